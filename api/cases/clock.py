"""The time. Instants are UTC; the procedure's days are Peru's."""

from datetime import UTC, date, datetime
from zoneinfo import ZoneInfo

PERU = ZoneInfo("America/Lima")


def now() -> datetime:
    return datetime.now(UTC)


def today() -> date:
    return now().astimezone(PERU).date()
