"""What a round promises its participants before it starts."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import date, timedelta
from decimal import Decimal
from typing import Literal

from ptsite.model.people import Person
from ptsite.model.values import PartialDate, Text

Setting = Literal["convention", "limit", "judge", "coverage", "score", "method"]
_SATURDAY = 5


@dataclass(frozen=True, slots=True)
class Activity:
    name: Text
    start: date
    end: date


@dataclass(frozen=True, slots=True)
class Slot:
    """A stay of the item. It names no code: a place in the order would unmask a laboratory."""

    holder: Literal["pilot", "participant"]
    start: date | None = None
    end: date | None = None
    loop: str | None = None


@dataclass(frozen=True, slots=True)
class Component:
    """A source of uncertainty that every budget must hold."""

    id: str
    name: Text


@dataclass(frozen=True, slots=True)
class Departure:
    """A deliberate difference between the protocol and the evaluation.

    With a `setting`, the protocol shows `planned` for it, in `measurand` or else in all of them.
    """

    reason: Text
    setting: Setting | None = None
    planned: str | None = None
    measurand: str | None = None


@dataclass(frozen=True, slots=True)
class Protocol:
    """Results are due by `deadline`, or `working_days` after each participant returns the item."""

    number: str | None = None
    issued: PartialDate | None = None
    registration_opens: date | None = None
    registration_closes: date | None = None
    fee: Text | None = None
    schedule: tuple[Activity, ...] = ()
    documents: tuple[tuple[Text, str], ...] = ()
    """Each form's name and number."""
    k: Decimal | None = None
    deadline: date | None = None
    working_days: int | None = None
    holidays: tuple[date, ...] = ()
    departures: tuple[Departure, ...] = ()
    prepared_by: tuple[Person, ...] = ()
    approved_by: tuple[Person, ...] = ()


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
