"""A participant's table of worked scores, each with its criterion and verdict."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import groupby
from typing import NamedTuple

from ptsite.document.blocks import Block, Cell
from ptsite.document.inlines import Math
from ptsite.evaluation.hints.observations import scaled
from ptsite.model.evaluation import Outcome, Score
from ptsite.model.measurand import Statistic
from ptsite.report.helpers.blocks import paragraph
from ptsite.report.helpers.points import point_columns
from ptsite.report.helpers.stacks import Rows, stack_name, stacked, stacked_table
from ptsite.report.helpers.tables import plain_column
from ptsite.report.sections.scoring import verdict_conditions
from ptsite.report.sections.worked_scores import WorkedScores
from ptsite.report.view_model import MeasurandView, PointView, RoundView

_MOST_SCORES = 24
"""With more, a result's further scores are left out, but for the largest of each kind."""


class _Entry(NamedTuple):
    measurand: MeasurandView
    point: PointView
    score: Score
    printed: str
    is_first: bool


class WorkedTable:
    """Writes any participant's table, and computes once what they all share."""

    def __init__(self, view: RoundView) -> None:
        self._view = view
        self._workings = {
            id(own): WorkedScores(view, each, own)
            for each in view.published
            for point in each.points
            for own in (point, *point.part_by_code.values())
        }
        self._headings = [plain_column(view, key) for key in ("working", "criterion", "outcome")]

    def blocks(self, code: str, reported: Sequence[MeasurandView]) -> Iterator[Block]:
        view = self._view
        every = list(_entries(code, stacked(reported)))
        if not every:
            return
        shown = every if len(every) <= _MOST_SCORES else _abridged(every)
        by_measurand = groupby(shown, lambda each: each.measurand.slug)
        parts = [self._rows(code, list(entries)) for _, entries in by_measurand]
        measurands = [each.measurand for each in parts]
        caption = view.say("participant.worked-caption", measurand=stack_name(view, measurands))
        anchors = [f"table-worked-{each.slug}" for each in measurands]
        yield paragraph(view, f"participant.worked{'' if len(shown) == len(every) else '-some'}")
        yield stacked_table(view, anchors, (caption + measurands[0].in_unit,), parts)

    def _rows(self, code: str, entries: Sequence[_Entry]) -> Rows:
        view, measurand = self._view, entries[0].measurand
        limit = measurand.measurand.limit
        sums = [self._working(code, each) for each in entries]
        tests = [_condition(each.score.statistic, limit, each.score.outcome) for each in entries]
        verdicts = [view.verdict(each.score.outcome)[0] for each in entries]
        # Units cancel in a score, and a phone has no room for a third column of names.
        names = point_columns(view, measurand, [each.point for each in entries])[:2]
        return Rows(measurand, [*names, *zip(self._headings, (sums, tests, verdicts), strict=True)])

    def _working(self, code: str, entry: _Entry) -> Cell:
        working = self._workings[id(entry.point.own(code))]
        return Cell((working.math(entry.point.results[code], entry.score, entry.printed),))


def _entries(code: str, measurands: Sequence[MeasurandView]) -> Iterator[_Entry]:
    for measurand in measurands:
        for point in measurand.points:
            one = point.results[code]
            pairs = zip(one.assessment.scores, one.scores, strict=True)
            scored = ((score, cell) for score, cell in pairs if score.printed is not None)
            for index, (score, cell) in enumerate(scored):
                yield _Entry(measurand, point, score, str(cell.content[0]), index == 0)


def _abridged(entries: Sequence[_Entry]) -> list[_Entry]:
    further = sorted((e for e in entries if not e.is_first), key=lambda e: abs(scaled(e.score)))
    largest = {each.score.statistic: each for each in further}
    return [each for each in entries if each.is_first or largest[each.score.statistic] is each]


@cache
def _condition(statistic: Statistic, limit: str, verdict: Outcome) -> Cell:
    return Cell((Math(verdict_conditions(statistic, limit)[verdict]),))
