"""What the protocol promises: dates, forms, reporting rules, and declared departures."""

from typing import Annotated

from ptsite.model.protocol import Setting
from ptsite.reading.round_file.keys.carry_over import (
    Emptied,
    EmptiedWithComment,
    Kept,
    KeptIfOwn,
    KeptWithoutComments,
    Moved,
)
from ptsite.reading.round_file.keys.people import PersonKeys
from ptsite.reading.yaml.keys import Keys
from ptsite.reading.yaml.values import (
    Count,
    Day,
    DayMonthOrYear,
    Name,
    OneLine,
    OneOrMany,
    Positive,
    PositiveCount,
    TextByLanguage,
    keyword,
)


class ActivityKeys(Keys):
    name: Kept[TextByLanguage]
    start: Moved[Day | None] = None
    """Only a draft may lack it."""
    end: Moved[Day | None] = None


class SlotKeys(Keys):
    shorthand_key = "holder"

    holder: Kept[Name]
    loop: Kept[OneLine | None] = None
    start: Moved[Day | None] = None
    end: Moved[Day | None] = None


class PlanKeys(Keys):
    start: Moved[Day | None] = None
    stay_days: Kept[PositiveCount]
    transit_days: Kept[Count] = 0
    pilot_days: Kept[PositiveCount | None] = None
    pilot_every: Kept[PositiveCount | None] = None
    laboratories: Emptied[PositiveCount | None] = None


class ComponentKeys(Keys):
    id: Kept[Name]
    name: Kept[TextByLanguage]


class FormKeys(Keys):
    name: Kept[TextByLanguage]
    number: Kept[OneLine]


class DepartureKeys(Keys):
    reason: TextByLanguage
    setting: Annotated[Setting, keyword(Setting)] | None = None
    planned: Name | None = None
    measurand: Name | None = None


class ProtocolKeys(Keys):
    """The protocol's keys. Use no `Dropped` here: a protocol with no key is not published."""

    number: Emptied[OneLine | None] = None
    issued: Emptied[DayMonthOrYear | None] = None
    prepared_by: KeptIfOwn[OneOrMany[PersonKeys]] = ()
    approved_by: KeptIfOwn[OneOrMany[PersonKeys]] = ()
    registration_opens: Moved[Day | None] = None
    registration_closes: Moved[Day | None] = None
    fee: Kept[TextByLanguage | None] = None
    schedule: KeptWithoutComments[OneOrMany[ActivityKeys]] = ()
    forms: Kept[OneOrMany[FormKeys]] = ()
    k: Kept[Positive | None] = None
    deadline: Moved[Day | None] = None
    working_days: Kept[Count | None] = None
    holidays: EmptiedWithComment[OneOrMany[Day]] = ()
    departures: EmptiedWithComment[OneOrMany[DepartureKeys]] = ()
