"""Municipalities, access, cases, the log and the outbox."""

from typing import Any

from alembic import op
from sqlalchemy import JSON, Boolean, Column, Date, DateTime, ForeignKey, Integer, LargeBinary, Text

revision = "0001"
down_revision = None

APPEND_ONLY = ("log", "blocks", "files")
FILTERED = "number state modality filed_on heritage words"
INDEXES = {
    "ix_login_attempts_username_digest": "login_attempts: username_digest",
    "ix_login_attempts_address_digest": "login_attempts: address_digest",
    "cases_by_number": "cases: municipality_id number place_in_inbox id",
    "cases_by_opening": f"cases: municipality_id opened_at id place_in_inbox {FILTERED}",
    "cases_by_state": "cases: municipality_id state place_in_inbox id",
    "cases_by_term": "cases: state due_on municipality_id",
    "cases_in_inbox": f"cases: municipality_id place_in_inbox id {FILTERED}",
    "ix_files_case_id": "files: case_id",
    "log_by_case": "log: case_id seq",
    "deliveries_due": "deliveries: state next_attempt_at",
    "deliveries_by_webhook": "deliveries: webhook_id seq",
}


def upgrade() -> None:
    # A column is a type, or the name of the table that it refers to.
    owned: dict[str, Any] = {"id": Text, "municipality_id": "municipalities"}
    holder = {**owned, "role": Text, "name": Text, "colegiatura": Text}
    holder |= {"created_at": DateTime, "ended_at": DateTime}
    _table(
        "municipalities",
        {"id": Text, "name": Text, "folded_name": Text, "log_length": Integer, "log_head": Text},
        unique="folded_name",
    )
    _table("keys", {**holder, "digest": Text}, nullable="colegiatura ended_at", unique="digest")
    _table(
        "users",
        {**holder, "username": Text, "password": Text},
        nullable="colegiatura ended_at",
        unique="username",
    )
    _table("logins", {"digest": Text, "user_id": "users", "csrf": Text, "expires_at": DateTime}, key="digest")
    _table("login_attempts", {"id": Text, "username_digest": Text, "address_digest": Text, "at": DateTime})
    _table(
        "holidays",
        {"municipality_id": "municipalities", "day": Date, "name": Text},
        key="municipality_id day",
    )
    case = {"number": Text, "title": Text, "modality": Text, "filed_on": Date, "edition": Text}
    flags = {"heritage": Boolean, "integral": Boolean, "opened_at": DateTime}
    progress = {"state": Text, "round": Integer, "verdict": Text, "due_on": Date}
    _table(
        "cases",
        {**owned, **case, **flags, **progress, "place_in_inbox": Integer, "words": Text},
        nullable="title verdict due_on",
    )
    _table(
        "blocks",
        {"case_id": "cases", "round": Integer, "position": Integer, "description": JSON, "report": JSON},
        key="case_id round position",
    )
    _table("files", {"id": Text, "case_id": "cases", "content": LargeBinary})
    _table(
        "log",
        {
            "municipality_id": "municipalities",
            "seq": Integer,
            "case_id": "cases",
            "entry": Text,
            "hash": Text,
        },
        key="municipality_id seq",
        nullable="case_id",
    )
    _table(
        "webhooks",
        {**owned, "url": Text, "secret": Text, "events": JSON, "created_at": DateTime, "ended_at": DateTime},
        nullable="ended_at",
    )
    attempts = {"state": Text, "attempts": Integer, "next_attempt_at": DateTime, "last_error": Text}
    _table(
        "deliveries",
        {"id": Text, "webhook_id": "webhooks", "seq": Integer, **attempts},
        nullable="last_error",
    )
    for name, index in INDEXES.items():
        table, columns = index.split(": ")
        op.create_index(name, table, columns.split())
    _forbid_changes()


def _table(name: str, columns: dict[str, Any], key: str = "id", nullable: str = "", unique: str = "") -> None:
    op.create_table(
        name,
        *(
            Column(
                column,
                *((Text, ForeignKey(f"{kind}.id")) if isinstance(kind, str) else (kind,)),
                primary_key=column in key.split(),
                nullable=column in nullable.split(),
                unique=column == unique,
            )
            for column, kind in columns.items()
        ),
    )


def _forbid_changes() -> None:
    if op.get_bind().dialect.name == "sqlite":
        for table in APPEND_ONLY:
            for change in ("update", "delete"):
                op.execute(
                    f"CREATE TRIGGER {table}_no_{change} BEFORE {change} ON {table} "
                    "BEGIN SELECT RAISE(ABORT, 'append-only'); END"
                )
        return
    op.execute(
        "CREATE OR REPLACE FUNCTION append_only() RETURNS trigger LANGUAGE plpgsql "
        "AS 'BEGIN RAISE EXCEPTION ''append-only''; END'"
    )
    for table in APPEND_ONLY:
        op.execute(
            f"CREATE TRIGGER {table}_no_change BEFORE UPDATE OR DELETE OR TRUNCATE ON {table} "
            "EXECUTE FUNCTION append_only()"
        )
