"""The control of a travelling item: breaches of its accuracy limit, and whether codes may show."""

from collections.abc import Sequence
from fractions import Fraction

from ptsite.evaluation.drift import has_moved
from ptsite.model.evaluation import MeasurandEvaluation
from ptsite.model.items import Control, Item
from ptsite.model.problems import Location, Problems
from ptsite.model.studies import ControlReview, ShownReading
from ptsite.model.values import ReportedNumber


def review_control(
    item: Item,
    control: Control,
    measurands: Sequence[MeasurandEvaluation],
    location: Location,
    problems: Problems,
) -> ControlReview:
    """Reviews an item's control readings. `measurands` are those measured on the item.

    Beside the pilot's dated checks, the readings of an item that drifted tell who had it when. So
    any sign of drift sets `drifted`, on which the public view drops the codes, declared or not.
    So does a measurand that hides the order, since its items differ from each other or in time.
    """
    checks = tuple(
        (check, _breaches(check.value, item, control))
        for check in sorted(control.checks, key=lambda check: (check.day, repr(check)))
    )
    declared = control.drifted or item.withdrawn is not None
    breach_days = [check.day for check, breach in checks if breach]
    moved = _moved(control, measurands)
    hides_order = any(each.measurand.hides_order for each in measurands)
    drifted = declared or bool(breach_days) or moved or hides_order
    readings = [
        ShownReading(
            reading.participant,
            reading.value,
            reading.expanded_uncertainty,
            _breaches(reading.value, item, control),
        )
        for reading in control.readings
    ]
    readings.sort(key=lambda reading: (reading.participant, reading.value.exact, repr(reading)))
    if breach_days and not declared:
        problems.warn("control-breach", location, item=item.id, days=breach_days)
    elif moved and not declared and readings:
        problems.note("control-codes-hidden", location, item=item.id)
    beyond = {each.participant for each in readings if each.participant and each.breach}
    if beyond and not declared:
        problems.note("control-reading-breach", location, item=item.id, codes=sorted(beyond))
    return ControlReview(item, checks, tuple(readings), drifted)


def _breaches(value: ReportedNumber, item: Item, control: Control) -> bool:
    """|reading − expected| > accuracy. Both are in the item's unit."""
    if item.accuracy is None:
        return False
    return abs(value.exact - Fraction(control.expected)) > Fraction(item.accuracy)


def _moved(control: Control, measurands: Sequence[MeasurandEvaluation]) -> bool:
    """Whether the pilot's checks, or its calibrations at a point, span more than its largest U.

    Checks that state no U are held to the participants' smallest; with none, any change counts.
    """
    values = [check.value.exact for check in control.checks]
    own, theirs = (
        [each.expanded_uncertainty.exact for each in found if each.expanded_uncertainty]
        for found in (control.checks, control.readings)
    )
    if values and max(values) - min(values) > max(own, default=min(theirs, default=0)):
        return True
    return any(has_moved(step) for each in measurands if each.drift for step in each.drift.points)
