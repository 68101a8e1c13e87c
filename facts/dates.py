"""Dates as people in Peru and El Salvador type them: the day comes before the month."""

import re
from datetime import date, datetime, timedelta

from facts.problems import Misread, quoted
from facts.spelling import fold

_MONTHS = (
    "enero january", "febrero february", "marzo march", "abril april", "mayo", "junio june", "julio july",
    "agosto august", "septiembre setiembre september", "octubre october", "noviembre november",
    "diciembre december",
)  # fmt: skip
_TIME = re.compile(r"[T ]\s*[0-9]{1,2}:[0-9]{2}.*", re.IGNORECASE)
_YEAR_FIRST = re.compile(r"(?P<year>[0-9]{4}) (?P<month>[0-9]{1,2}) (?P<day>[0-9]{1,2})")
_PACKED = re.compile(r"(?P<year>20[0-9]{2})(?P<month>[0-9]{2})(?P<day>[0-9]{2})")
_DAY_FIRST = re.compile(
    r"(?P<day>[0-9]{1,2}) (?:de )?(?P<month>[0-9]{1,2}|[a-z]{3,}) (?:del? )?(?P<year>[0-9]{4}|[0-9]{2})"
)
_NAME_FIRST = re.compile(r"(?P<month>[a-z]{3,}) (?P<day>[0-9]{1,2}) (?P<year>[0-9]{4})")
_EXCEL_DAYS = range(36526, 73051)  # 2000 to 2099, as a cell that has lost its format shows them


def read_date(value: object) -> date:
    if isinstance(value, date):
        return value.date() if isinstance(value, datetime) else value
    text = fold(_TIME.sub("", str(value)[:60].strip()))
    if re.fullmatch("[0-9]{5}", text) and int(text) in _EXCEL_DAYS:
        return date(1899, 12, 30) + timedelta(int(text))
    for pattern in (_YEAR_FIRST, _PACKED, _DAY_FIRST, _NAME_FIRST):
        if found := pattern.fullmatch(text):
            year = int(found["year"]) + (2000 if len(found["year"]) == 2 else 0)
            try:
                return date(year, _month(found["month"]), int(found["day"]))
            except ValueError:
                break
    raise Misread(
        f"{quoted(value)} no es una fecha. Escriba día/mes/año, como 14/09/2026.",
        f"{quoted(value)} is not a date. Write day/month/year, such as 14/09/2026.",
    )


def _month(text: str) -> int:
    named = (number for number, names in enumerate(_MONTHS, 1) if f" {text}" in f" {names}")
    return int(text) if text.isdigit() else next(named, 0)
