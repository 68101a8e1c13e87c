"""The tables as they are today. A change here needs a revision in `migrations/versions`."""

import secrets
from datetime import UTC, datetime
from typing import Any

from sqlalchemy import (
    JSON,
    Boolean,
    Column,
    Date,
    DateTime,
    Dialect,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    Table,
    Text,
    TypeDecorator,
)

metadata = MetaData()


def new_id() -> str:
    return secrets.token_hex(12)


class Instant(TypeDecorator[datetime]):
    """Stored as UTC without a zone, which both databases can do."""

    impl = DateTime
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.astimezone(UTC).replace(tzinfo=None)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.replace(tzinfo=UTC)


def _required(name: str, kind: Any, **options: Any) -> Column[Any]:
    return Column(name, kind, nullable=False, **options)


def _id() -> Column[Any]:
    return Column("id", Text, primary_key=True)


def _owner(name: str, table: str, **options: Any) -> Column[Any]:
    return Column(name, Text, ForeignKey(f"{table}.id"), nullable=False, **options)


def _holder() -> list[Column[Any]]:
    """What keys and users share."""
    return [
        _id(),
        _owner("municipality_id", "municipalities"),
        _required("role", Text),
        _required("name", Text),
        Column("colegiatura", Text),
        _required("created_at", Instant),
        Column("ended_at", Instant),
    ]


municipalities = Table(
    "municipalities",
    metadata,
    _id(),
    _required("name", Text),
    _required("folded_name", Text, unique=True),
    # The end of its log, so that a log cut short is noticed.
    _required("log_length", Integer),
    _required("log_head", Text),
)

keys = Table("keys", metadata, *_holder(), _required("digest", Text, unique=True))

users = Table(
    "users", metadata, *_holder(), _required("username", Text, unique=True), _required("password", Text)
)

logins = Table(
    "logins",
    metadata,
    Column("digest", Text, primary_key=True),
    _owner("user_id", "users"),
    _required("csrf", Text),
    _required("expires_at", Instant),
)

login_attempts = Table(
    "login_attempts",
    metadata,
    _id(),
    _required("username_digest", Text, index=True),
    _required("address_digest", Text, index=True),
    _required("at", Instant),
)

holidays = Table(
    "holidays",
    metadata,
    _owner("municipality_id", "municipalities", primary_key=True),
    Column("day", Date, primary_key=True),
    _required("name", Text),
)

_FILTERED = ("number", "state", "modality", "filed_on", "heritage", "words")

cases = Table(
    "cases",
    metadata,
    _id(),
    _owner("municipality_id", "municipalities"),
    _required("number", Text),
    Column("title", Text),
    _required("modality", Text),
    _required("filed_on", Date),
    _required("edition", Text),
    _required("heritage", Boolean),
    _required("integral", Boolean),
    _required("opened_at", Instant),
    # What the log comes to, kept here for lists.
    _required("state", Text),
    _required("round", Integer),
    Column("verdict", Text),
    Column("due_on", Date),
    _required("place_in_inbox", Integer),
    _required("words", Text),
    Index("cases_by_number", "municipality_id", "number", "place_in_inbox", "id"),
    Index("cases_by_state", "municipality_id", "state", "place_in_inbox", "id"),
    Index("cases_by_term", "state", "due_on", "municipality_id"),
    # One for each order of a list. They hold what it filters on, so that it reads only the rows of its page.
    Index("cases_in_inbox", "municipality_id", "place_in_inbox", "id", *_FILTERED),
    Index("cases_by_opening", "municipality_id", "opened_at", "id", "place_in_inbox", *_FILTERED),
)

blocks = Table(
    "blocks",
    metadata,
    _owner("case_id", "cases", primary_key=True),
    Column("round", Integer, primary_key=True),
    Column("position", Integer, primary_key=True),
    _required("description", JSON),
    _required("report", JSON),
)

files = Table(
    "files",
    metadata,
    _id(),
    _owner("case_id", "cases", index=True),
    _required("content", LargeBinary),
)

log = Table(
    "log",
    metadata,
    _owner("municipality_id", "municipalities", primary_key=True),
    Column("seq", Integer, primary_key=True),
    Column("case_id", Text, ForeignKey("cases.id")),
    _required("entry", Text),  # the very JSON that was hashed
    _required("hash", Text),
    Index("log_by_case", "case_id", "seq"),
)

webhooks = Table(
    "webhooks",
    metadata,
    _id(),
    _owner("municipality_id", "municipalities"),
    _required("url", Text),
    _required("secret", Text),
    _required("events", JSON),
    _required("created_at", Instant),
    Column("ended_at", Instant),
)

deliveries = Table(
    "deliveries",
    metadata,
    _id(),
    _owner("webhook_id", "webhooks"),
    _required("seq", Integer),
    _required("state", Text),
    _required("attempts", Integer),
    _required("next_attempt_at", Instant),
    Column("last_error", Text),
    Index("deliveries_due", "state", "next_attempt_at"),
    Index("deliveries_by_webhook", "webhook_id", "seq"),
)
