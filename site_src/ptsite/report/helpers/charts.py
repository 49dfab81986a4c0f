"""The axes, limits and series that several sections' charts share."""

from collections.abc import Iterable
from decimal import Decimal
from typing import Literal

from ptsite.document.charts import Axis, Band, Chart, Mark, Rule, Series
from ptsite.evaluation.scores import SCORES
from ptsite.model.evaluation import OUTCOMES, Outcome, PointEvaluation
from ptsite.model.measurand import Statistic
from ptsite.report.view_model import MeasurandView, PointView, RoundView


def point_axis(view: RoundView, measurand: MeasurandView) -> Axis:
    title = view.say("performance.column.point") if view.names_points(measurand.measurand) else ""
    return Axis(title, measurand.point_names)


def value_axis(measurand: MeasurandView, point: PointView | None = None) -> Axis:
    """The axis of the results at one point, or at all those of a part from `by_scale`."""
    return Axis(measurand.word + (point or measurand).in_unit)


def shares_a_scale(measurand: MeasurandView) -> bool:
    """Whether all the points fit on one axis.

    Errors and corrections stay near zero, but values such as 1 g and 1 kg dwarf each other.
    """
    return measurand.measurand.is_difference or len(measurand.measurand.points) == 1


def accuracy_limits(view: RoundView, measurand: MeasurandView) -> tuple[Rule, ...]:
    """Lines at plus and minus the item's accuracy, on a chart of differences that share one."""
    accuracy, *others = {measurand.measurand.accuracies.get(each.key) for each in measurand.points}
    if not accuracy or others or not measurand.measurand.is_difference:
        return ()
    limit = view.number(accuracy) + measurand.points[0].after_number
    name = view.say("performance.chart.accuracy", limit=limit)
    return (Rule(name, (-float(accuracy), float(accuracy)), "warning"),)


def score_axis(statistics: Iterable[Statistic]) -> Axis:
    return Axis(", ".join(SCORES[each].letters for each in sorted(statistics)))


def score_limits(view: RoundView, statistic: Statistic) -> tuple[Rule, ...]:
    kind = SCORES[statistic]
    warning, action = ((-float(each), float(each)) for each in (kind.warning, kind.action))
    if kind.has_one_limit:
        return (Rule(view.say("performance.chart.limit"), action, "limit"),)
    return (
        Rule(view.say("performance.chart.warning-limit"), warning, "warning"),
        Rule(view.say("performance.chart.action-limit"), action, "limit"),
    )


def acceptable_deviation(point: PointEvaluation) -> Decimal | None:
    """How far from the assigned value a result is satisfactory, where z or z′ decides."""
    assigned, sigma = point.assigned, point.sigma_pt
    if assigned is None or not sigma or not point.statistics:
        return None
    kind = SCORES[point.statistics[0]]
    if kind.tests_uncertainty:
        return None
    if not kind.includes_u_pt:
        return kind.warning * sigma
    if assigned.standard_uncertainty is None:
        return None
    return kind.warning * (sigma**2 + assigned.standard_uncertainty**2).sqrt()


def by_outcome(
    view: RoundView, marks: Iterable[Mark], style: Literal["points", "bars"] = "points"
) -> tuple[Series, ...]:
    """Groups the marks into one series for each outcome."""
    groups: dict[Outcome | None, list[Mark]] = {outcome: [] for outcome in OUTCOMES}
    for mark in marks:
        groups[mark.outcome].append(mark)
    return tuple(
        Series(view.verdict(outcome)[1], tuple(groups[outcome]), style)
        for outcome in OUTCOMES
        if groups[outcome]
    )


class RangeChart:
    """Results against the assigned values over the range, for everybody or for one participant.

    It takes one part of a measurand from `by_scale`. Where its values do not share a scale, it
    shows differences from the assigned values.
    """

    def __init__(self, view: RoundView, measurand: MeasurandView) -> None:
        self._view, self._measurand = view, measurand
        self.centred = measurand.scored and (
            measurand.has_own_values or not shares_a_scale(measurand)
        )
        self._x = point_axis(view, measurand)
        difference = Axis(view.say("performance.chart.difference") + measurand.in_unit)
        self._y = difference if self.centred else value_axis(measurand)
        self._offsets: dict[int, float] = {}
        by_sigma = any(acceptable_deviation(point.evaluation) for point in measurand.points)
        spans, marks = [], []
        name = view.say("performance.chart.assigned")
        for index, point in enumerate(measurand.points):
            assigned = point.evaluation.assigned
            if not self.centred:
                self._offsets[index] = 0.0
            elif assigned or point.part_by_code:
                self._offsets[index] = float(assigned.value) if assigned else 0.0
            if assigned is None or point.value is None:
                continue
            centre = float(assigned.value) - self._offsets[index]
            half = (
                acceptable_deviation(point.evaluation)
                if by_sigma
                else assigned.expanded_uncertainty
            )
            if half and point.is_uniform:
                spans.append((float(index), centre - float(half), centre + float(half)))
            hover = [f"{name} · {point.name}", view.number(point.value) + point.after_number]
            if point.uncertainty:
                hover.append(f"U = {view.number(point.uncertainty)}{point.after_number}")
            marks.append(Mark(index, centre, tuple(hover)))
        if len(spans) == 1 and len(measurand.points) > 1:
            # A lone span would be drawn across points that it does not belong to.
            spans *= 2
        band = view.say(f"performance.chart.{'acceptable' if by_sigma else 'band'}")
        self._bands = (Band(band, tuple(spans)),) if spans else ()
        self._reference: tuple[Series, ...] = ()
        self._rules = accuracy_limits(view, measurand)
        if self.centred and self._offsets:
            self._rules += (Rule(name, (0.0,), "reference"),)
        elif marks and len(measurand.points) == 1:
            self._rules += (Rule(name, (marks[0].y,), "reference"),)
        elif marks:
            self._reference = (Series(name, tuple(marks), "line", "reference"),)

    def marks(self, code: str, *, bars: bool = True) -> tuple[Mark, ...]:
        marks = []
        for index, offset in self._offsets.items():
            point = self._measurand.points[index]
            one, own = point.results[code], point.own(code).evaluation.assigned
            if one.y is not None and (own or not self.centred):
                centre = float(own.value) if own and self.centred else offset
                bar = one.bar if bars else None
                marks.append(
                    Mark(index, one.y - centre, one.hover, bar, code, one.assessment.outcome)
                )
        return tuple(marks)

    def chart(self, summary: str, series: tuple[Series, ...], *, spread: bool = False) -> Chart:
        every = (*self._reference, *series)
        return Chart(summary, self._x, self._y, every, self._bands, self._rules, spread)
