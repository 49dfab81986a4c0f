"""The charts of a participant's page: all its scores, and its results over a measurand's range."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ptsite.document.blocks import Figure
from ptsite.document.charts import Axis, Chart, Mark, Rule
from ptsite.evaluation.scores import SCORES
from ptsite.report.helpers.charts import RangeChart, by_outcome, score_axis, score_limits
from ptsite.report.helpers.scales import by_scale
from ptsite.report.view_model import MeasurandView, RoundView

_FEWEST_POINTS = 3
_MOST_RANGES = 3
"""Beside the chart of scores, up to so many measurands of that many points keep their own."""


class ParticipantCharts:
    """Draws any participant's charts, and computes once what they all share."""

    def __init__(self, view: RoundView) -> None:
        self._view = view
        self._parts = {each.slug: by_scale(view, each) for each in view.published}
        self._ranges = {
            part.slug: RangeChart(view, part) for parts in self._parts.values() for part in parts
        }

    def figures(self, code: str, reported: Sequence[MeasurandView], table: str) -> list[Figure]:
        """The chart of scores takes the anchors of the charts that it stands in for."""
        scores = self._scores(code, reported, table) if len(reported) > 1 else None
        ranged = [each for each in reported if not scores or len(each.points) >= _FEWEST_POINTS]
        if scores and len(ranged) > _MOST_RANGES:
            ranged = []
        figures = [figure for each in ranged for figure in self._over_range(code, each, table)]
        if not scores:
            return figures
        left_out = [each for each in reported if not any(each is one for one in ranged)]
        aliases = (_anchor(part) for each in left_out for part in self._parts[each.slug])
        return [replace(scores, aliases=tuple(aliases)), *figures]

    def _scores(self, code: str, reported: Sequence[MeasurandView], table: str) -> Figure | None:
        """The deciding scores. Where their limits differ, each is divided by its own."""
        view = self._view
        entries = [
            (view.name_points(each, [point]), one, one.assessment.scores[0].statistic, score)
            for each in reported
            for point in each.points
            if (one := point.results[code]).scores and (score := one.scores[0].sort) is not None
        ]
        if len(entries) < 2:
            return None
        used = sorted({statistic for _, _, statistic, _ in entries})
        alike = len({SCORES[each].warning for each in used}) == 1
        marks = (
            Mark(
                index,
                score if alike else score / SCORES[statistic].warning,
                one.hover,
                participant=code,
                outcome=one.assessment.outcome,
            )
            for index, (_, one, statistic, score) in enumerate(entries)
        )
        if alike:
            y, limits = score_axis(used), score_limits(view, used[0])
        else:
            y = Axis(view.say("participant.figure.relative"))
            limits = (Rule(view.say("performance.chart.limit"), (-1.0, 1.0), "limit"),)
        caption = view.say("participant.figure.scores", code=code)
        x = Axis("", tuple(name for name, *_ in entries))
        chart = Chart(caption, x, y, by_outcome(view, marks, "bars"), rules=limits)
        return Figure("figure-scores", (caption,), chart, table)

    def _over_range(self, code: str, measurand: MeasurandView, table: str) -> Iterator[Figure]:
        view = self._view
        for part in self._parts[measurand.slug]:
            range_chart = self._ranges[part.slug]
            if measurand.measurand.by == "method":
                owns = [replace(each.own(code), results=each.results) for each in part.points]
                part = replace(part, points=owns)
                range_chart = RangeChart(view, part)
            marks = range_chart.marks(code)
            if marks and any(point.value is not None for point in part.points):
                kind = "differences" if range_chart.centred else "results"
                caption = view.say(f"participant.figure.{kind}", code=code, measurand=part.name)
                chart = range_chart.chart(caption, by_outcome(view, marks))
                yield Figure(_anchor(part), (caption,), chart, table)


def _anchor(part: MeasurandView) -> str:
    return f"figure-results-{part.slug}"
