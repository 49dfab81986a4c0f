"""The axes, limits and series that these sections' charts share."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Literal, get_args

from ptsite.document.charts import Axis, Mark, Rule, Series
from ptsite.model.evaluation import Outcome, PointEvaluation
from ptsite.model.measurand import Statistic
from ptsite.report.performance.shown import ShownMeasurand, ShownRound

OUTCOMES: tuple[Outcome, ...] = get_args(Outcome)


def point_axis(shown: ShownRound, measurand: ShownMeasurand) -> Axis:
    names = tuple(point.name for point in measurand.points)
    return Axis(shown.say("performance.column.point"), names)


def value_axis(measurand: ShownMeasurand) -> Axis:
    return Axis(measurand.word + measurand.in_unit)


def shares_a_scale(measurand: ShownMeasurand) -> bool:
    """Errors and corrections stay near zero, but values such as 1 g and 1 kg dwarf each other."""
    return measurand.measurand.convention != "value" or len(measurand.points) == 1


def accuracy_limits(shown: ShownRound, measurand: ShownMeasurand) -> tuple[Rule, ...]:
    item = shown.item_of(measurand.measurand)
    if not item or not item.accuracy or measurand.measurand.convention == "value":
        return ()
    if item.unit not in ("", measurand.measurand.unit):
        return ()
    limit = shown.number(item.accuracy) + measurand.after_number
    name = shown.say("performance.chart.accuracy", limit=limit)
    return (Rule(name, (-float(item.accuracy), float(item.accuracy)), "warning"),)


def score_limits(shown: ShownRound, statistic: Statistic) -> tuple[Rule, ...]:
    if statistic == "En":
        return (Rule(shown.say("performance.chart.limit"), (-1.0, 1.0), "limit"),)
    return (
        Rule(shown.say("performance.chart.warning-limit"), (-2.0, 2.0), "warning"),
        Rule(shown.say("performance.chart.action-limit"), (-3.0, 3.0), "limit"),
    )


def acceptable_deviation(point: PointEvaluation) -> Decimal | None:
    """How far from the assigned value a result is satisfactory, where z or z′ decides."""
    assigned, sigma = point.assigned, point.sigma_pt
    if assigned is None or not sigma or not point.statistics:
        return None
    if point.statistics[0] == "z":
        return 2 * sigma
    if point.statistics[0] == "z-prime" and assigned.standard_uncertainty is not None:
        return 2 * (sigma**2 + assigned.standard_uncertainty**2).sqrt()
    return None


def by_outcome(
    shown: ShownRound, marks: Iterable[Mark], style: Literal["points", "bars"] = "points"
) -> tuple[Series, ...]:
    groups: dict[Outcome | None, list[Mark]] = {outcome: [] for outcome in OUTCOMES}
    for mark in marks:
        groups[mark.outcome].append(mark)
    return tuple(
        Series(shown.verdict(outcome)[1], tuple(groups[outcome]), style)
        for outcome in OUTCOMES
        if groups[outcome]
    )
