"""Deadlines counted in working days."""

from collections.abc import Collection
from datetime import date, timedelta

_SATURDAY = 5


def add_working_days(day: date, count: int, holidays: Collection[date] = ()) -> date:
    """The `count`-th working day after `day`: Monday to Friday, less the holidays.

    A count that runs off the calendar ends on its last day.
    """
    closed = frozenset(holidays)
    while count > 0 and day < date.max:
        day += timedelta(days=1)
        if day.weekday() < _SATURDAY and day not in closed:
            count -= 1
    return day
