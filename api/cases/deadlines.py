"""Terms in working days. Pure arithmetic: nothing here reads a database or a clock."""

from calendar import monthrange
from collections.abc import Iterable
from datetime import date, timedelta
from functools import cache

import numpy as np

from api.cases.forms import FIRST_DAY, LAST_DAY

_DAY = timedelta(days=1)


@cache
def _national() -> list[date]:
    import holidays

    return list(holidays.country_holidays("PE", years=range(FIRST_DAY.year, LAST_DAY.year + 3)))


@cache
def _calendar(local: frozenset[date]) -> np.busdaycalendar:
    return np.busdaycalendar(holidays=[*_national(), *local])


class Calendar:
    """Monday to Friday, less Peru's holidays and a municipality's own."""

    def __init__(self, local: Iterable[date] = ()) -> None:
        self._days = _calendar(frozenset(local))

    def add(self, start: date, days: int) -> date:
        """The last day of a term that begins on the day after `start`."""
        last = np.busday_offset(start, days, "backward" if days else "forward", busdaycal=self._days)
        return date.fromisoformat(str(last))

    def between(self, start: date, end: date) -> int:
        """Working days after `start`, up to and including `end`; negative if `end` comes first."""
        if end < start:
            return -self.between(end, start)
        return int(np.busday_count(start + _DAY, end + _DAY, busdaycal=self._days))

    def due(self, start: date, days: int, pauses: Iterable[tuple[date, date]] = ()) -> date:
        """The last day of a term whose clock stops at the end of one day and resumes after another."""
        for stopped, resumed in pauses:
            if stopped > self.add(start, days):
                break  # it had run out already
            days -= max(0, self.between(start, stopped))
            start = max(start, resumed)
        return self.add(start, days)


def add_months(start: date, months: int) -> date:
    """From date to date; a month that lacks the date ends on its last day."""
    year, month = divmod(start.year * 12 + start.month - 1 + months, 12)
    return date(year, month + 1, min(start.day, monthrange(year, month + 1)[1]))
