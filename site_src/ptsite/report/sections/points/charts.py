"""The charts of one point: results, scores, degrees of equivalence, and a histogram."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from math import floor

from ptsite.document.blocks import Figure
from ptsite.document.charts import Axis, Band, Chart, Mark, Rule, Series
from ptsite.evaluation.exact import last_place
from ptsite.evaluation.methods import method_of
from ptsite.report.helpers.charts import (
    acceptable_deviation,
    by_outcome,
    score_axis,
    score_limits,
    value_axis,
)
from ptsite.report.sections.points.tables import equivalence_cells
from ptsite.report.view_model import MeasurandView, PointView, ResultView, RoundView
from ptsite.wording.markdown import plain_text

_MANY = 30
"""Above this many results, charts go by size instead of by code, and a histogram joins them."""
_MOST_POINTS = 12


def is_brief(view: RoundView) -> bool:
    """Whether there are too many points to chart each one's results again, as scores or as d."""
    return view.is_large and len(view.positions) > _MOST_POINTS


class PointCharts:
    def __init__(self, view: RoundView, measurand: MeasurandView, point: PointView) -> None:
        self._view, self._measurand, self._point = view, measurand, point
        self._title = view.name_points(measurand, [point])
        self._drawn = [one for one in point.results.values() if one.y is not None]
        self._many = len(self._drawn) > _MANY
        assigned = point.evaluation.assigned
        self._origin = assigned.value if assigned and measurand.has_own_values else Decimal(0)

    def figures(self) -> Iterator[Figure]:
        if not self._drawn:
            return
        again = list(self._scores())
        if method_of(self._measurand.measurand).is_consensus:
            again += self._equivalence()
        if self._point.evaluation.peer_groups:
            yield from again
        elif is_brief(self._view):
            yield replace(self._results(), aliases=tuple(each.anchor for each in again))
        else:
            yield from (self._results(), *again)
        if self._many and not self._measurand.has_own_values:
            yield from self._histogram()

    def _figure(self, kind: str, chart: Chart, more: str = "") -> Figure:
        caption = (chart.summary + more,)
        slug = self._point.slug
        return Figure(f"figure-{kind}-{slug}", caption, chart, f"table-results-{slug}")

    def _caption(self, kind: str) -> str:
        key = self._view.key_for(f"performance.point.figure.{kind}", self._measurand.measurand)
        return self._view.say(key, point=self._title)

    def _across(
        self, entries: list[tuple[ResultView, float, float | None]]
    ) -> tuple[Axis, list[Mark]]:
        """Participants along the axis, each with its height and its error bar."""
        if self._many:
            entries = sorted(entries, key=lambda entry: entry[1])
        marks = [
            Mark(index, y, one.hover, bar, one.assessment.participant, one.assessment.outcome)
            for index, (one, y, bar) in enumerate(entries)
        ]
        key = "chart.sorted" if self._many else "column.participant"
        codes = tuple(one.assessment.participant for one, _, _ in entries)
        return Axis(self._view.say(f"performance.{key}"), codes), marks

    def _references(self, *, vertical: bool) -> tuple[Rule, ...]:
        assigned, say = self._point.evaluation.assigned, self._view.say
        if assigned is None:
            return ()
        centre = float(assigned.value - self._origin)
        rules = [Rule(say("performance.chart.assigned"), (centre,), "reference", vertical)]
        if self._point.is_uniform and (half := acceptable_deviation(self._point.evaluation)):
            limits = (centre - float(half), centre + float(half))
            rules.append(Rule(say("performance.chart.acceptable"), limits, "warning", vertical))
        return tuple(rules)

    def _results(self) -> Figure:
        view, assigned = self._view, self._point.evaluation.assigned
        kind, y = "results" if assigned else "bare", value_axis(self._measurand, self._point)
        entries = [(one, one.y or 0.0, one.bar) for one in self._drawn]
        summary = self._caption(kind)
        if self._measurand.has_own_values:
            summary = view.say("reference.caption.differences", subject=self._title)
            y = Axis(view.say("performance.chart.difference") + self._point.in_unit)
            differences = ((one, one.assessment.difference) for one in self._drawn)
            entries = [(one, float(d), one.bar) for one, d in differences if d is not None]
        x, marks = self._across(entries)
        bands: tuple[Band, ...] = ()
        if assigned and self._point.is_uniform and (half := assigned.expanded_uncertainty):
            centre = assigned.value - self._origin
            span = (0.0, float(centre - half), float(centre + half))
            bands = (Band(view.say("performance.chart.band"), (span,)),)
        chart = Chart(
            summary,
            x,
            y,
            by_outcome(view, marks),
            bands,
            self._references(vertical=False),
        )
        return self._figure("results", chart)

    def _scores(self) -> Iterator[Figure]:
        entries: list[tuple[ResultView, float, float | None]] = [
            (one, one.scores[0].sort, None)
            for one in self._drawn
            if one.scores and one.scores[0].sort is not None
        ]
        if entries:
            used = self._point.deciding
            x, marks = self._across(entries)
            series = by_outcome(self._view, marks, "bars")
            y, limits = score_axis(used), score_limits(self._view, min(used))
            yield self._figure("scores", Chart(self._caption("scores"), x, y, series, rules=limits))

    def _equivalence(self) -> Iterator[Figure]:
        entries: list[tuple[ResultView, float, float | None]] = [
            (one, float(one.assessment.difference), float(one.assessment.difference_uncertainty))
            for one in self._drawn
            if one.assessment.difference is not None and one.assessment.difference_uncertainty
        ]
        if entries:
            say = self._view.say
            x, marks = self._across(entries)
            marks = [replace(mark, hover=self._with_equivalence(mark)) for mark in marks]
            chart = Chart(
                self._caption("equivalence"),
                x,
                Axis(say("performance.chart.difference") + self._point.in_unit),
                by_outcome(self._view, marks),
                rules=(Rule(say("performance.chart.assigned"), (0.0,), "reference"),),
            )
            yield self._figure("equivalence", chart)

    def _with_equivalence(self, mark: Mark) -> tuple[str, ...]:
        cells = equivalence_cells(self._view, self._point.results[mark.participant or ""])
        unit = self._point.after_number
        difference, uncertainty = (f"{plain_text(cell.content)}{unit}" for cell in cells)
        return (*mark.hover[:-1], f"d = {difference}; U(d) = {uncertainty}", mark.hover[-1])

    def _histogram(self) -> Iterator[Figure]:
        view, measurand, point = self._view, self._measurand, self._point
        values = sorted(
            one.assessment.value.shown
            for one in self._drawn
            if one.assessment.value and one.assessment.outcome != "excluded"
            if one.assessment.reason not in ("late", "second-set")
        )
        bulk = _bulk(values)
        if len(set(bulk)) < 2:
            return
        width = _class_width(bulk)
        marks = []
        for step, count in sorted(Counter(floor(value / width) for value in bulk).items()):
            low, high = (view.number(edge * width) for edge in (step, step + 1))
            hover = (
                view.say("performance.chart.class", low=low, high=high + point.after_number),
                view.say("performance.results", count=count),
            )
            marks.append(Mark((step + 0.5) * float(width), count, hover))
        name = view.say("performance.chart.frequency")
        chart = Chart(
            self._caption("histogram"),
            value_axis(measurand, point),
            Axis(name),
            (Series(name, tuple(_without_gaps(marks, float(width))), "histogram", "distinct"),),
            rules=self._references(vertical=True),
        )
        beyond = len(values) - len(bulk)
        more = view.say("performance.point.figure.beyond", count=beyond) if beyond else ""
        yield self._figure("histogram", chart, more)


def _bulk(values: list[Decimal]) -> list[Decimal]:
    """Sorted values without those over five interquartile ranges off the middle half."""
    if not values:
        return values
    lower, upper = values[len(values) // 4], values[3 * len(values) // 4]
    reach = 5 * (upper - lower)
    return [each for each in values if lower - reach <= each <= upper + reach] if reach else values


def _class_width(values: list[Decimal]) -> Decimal:
    """A round width near Freedman and Diaconis's 2·IQR/∛n, for up to 40 classes.

    It is never finer than the results were written, which would leave classes empty by design.
    """
    count, span = len(values), values[-1] - values[0]
    wanted = 2 * (values[3 * count // 4] - values[count // 4]) / round(count ** (1 / 3))
    finest = Decimal(1).scaleb(last_place(values[count // 2]))
    wanted = max(min(wanted, span / 12), span / 40, finest)
    steps = (Decimal(step).scaleb(wanted.adjusted()) for step in (1, 2, 5, 10))
    return next(step for step in steps if step >= wanted).normalize()


def _without_gaps(marks: list[Mark], width: float) -> Iterator[Mark]:
    """With empty classes too, so that the bars' spacing tells their width."""
    for mark, following in zip(marks, [*marks[1:], marks[-1]], strict=True):
        yield mark
        for step in range(1, round((following.x - mark.x) / width)):
            yield Mark(mark.x + step * width, 0, ())
