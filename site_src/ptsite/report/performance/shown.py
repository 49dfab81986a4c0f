"""A round's figures as one language shows them, each written out once for every table and chart."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import TypeVar, cast

from ptsite.document.blocks import Cell
from ptsite.document.inlines import Code, Verdict
from ptsite.model.evaluation import (
    VERDICTS,
    Assessment,
    MeasurandEvaluation,
    Outcome,
    PointEvaluation,
    Reason,
)
from ptsite.model.measurand import Measurand
from ptsite.report.composing import NOTHING
from ptsite.report.context import Context
from ptsite.report.performance.anchors import Stems
from ptsite.report.performance.cells import figure_cell, reported_cell
from ptsite.report.performance.phrasing import MEANS, SCORE_LETTERS, Phrasing, told_apart
from ptsite.wording.language import NO_BREAK
from ptsite.wording.rounding import significant, with_uncertainty

_Shared = TypeVar("_Shared")


@dataclass(slots=True)
class ShownResult:
    """One participant at one point. `y` and `bar` are None where there is nothing to draw."""

    assessment: Assessment
    verdict: Cell
    scores: tuple[Cell, ...]
    value: Cell = NOTHING
    uncertainty: Cell = NOTHING
    k: Cell = NOTHING
    y: float | None = None
    bar: float | None = None
    hover: tuple[str, ...] = ()


@dataclass(slots=True)
class ShownPoint:
    """`value`, `uncertainty` and `sigma` are rounded for display. `results` go by code."""

    evaluation: PointEvaluation
    name: str
    cell: Cell
    stem: str
    value: Decimal | None = None
    uncertainty: Decimal | None = None
    sigma: Decimal | None = None
    results: dict[str, ShownResult] = field(default_factory=dict)
    reported: int = 0

    @property
    def key(self) -> str:
        return self.evaluation.point.key

    def codes(self, *outcomes: Outcome) -> list[str]:
        return [
            each.participant for each in self.evaluation.assessments if each.outcome in outcomes
        ]


@dataclass(slots=True)
class ShownMeasurand:
    """`word` is what its results are: values, errors or corrections.

    `has_k` tells that some coverage factor is not 2, so that tables must show it.
    """

    evaluation: MeasurandEvaluation
    measurand: Measurand
    name: str
    stem: str
    unit: str
    word: str
    has_k: bool
    has_uncertainty: bool
    points: list[ShownPoint] = field(default_factory=list)

    @property
    def scored(self) -> bool:
        return self.measurand.method != "none" and not self.evaluation.withdrawn

    @property
    def at_k2(self) -> bool:
        """Whether uncertainties are rescaled to k = 2, for error bars as for En."""
        return self.measurand.coverage == "k2" or self.measurand.method in MEANS

    @property
    def in_unit(self) -> str:
        """What follows a column's heading or an axis's title."""
        return f" ({self.unit})" if self.unit else ""

    @property
    def after_number(self) -> str:
        return f"{NO_BREAK}{self.unit}" if self.unit else ""


class ShownRound(Phrasing):
    """`published` leaves out the measurands of withdrawn items, and they hold no results.

    Beside the pilot's dated checks, coded results of an item that drifted would give away who had
    it when. So would the mere fact of having reported before it was withdrawn.
    """

    def __init__(self, context: Context) -> None:
        evaluated = context.evaluation.measurands
        super().__init__(context, [each.measurand for each in evaluated])
        self.codes = context.round.participants
        self._verdicts: dict[tuple[Outcome, Reason | None], tuple[Cell, str]] = {}
        self._point_stems = Stems()
        stems = Stems()
        self.measurands = [self._measurand(each, stems) for each in evaluated]
        self.published = [each for each in self.measurands if not each.evaluation.withdrawn]
        self.code_cells = [Cell((Code(code),)) for code in self.codes]
        self._shared: dict[object, object] = {}
        self.places = [
            (first, second)
            for first, measurand in enumerate(self.published)
            for second in range(len(measurand.points))
        ]
        """Indices of measurand and point, in the order of each participant's `outcomes`."""
        self.outcomes: dict[str, list[Outcome]] = {code: [] for code in self.codes}
        for measurand in self.published:
            for point in measurand.points:
                for each in point.evaluation.assessments:
                    self.outcomes[each.participant].append(each.outcome)

    @classmethod
    def of(cls, context: Context) -> "ShownRound":
        shown = context.memo.get("performance")
        if not isinstance(shown, cls):
            shown = context.memo["performance"] = cls(context)
        return shown

    def once(self, work: Callable[["ShownRound"], _Shared]) -> _Shared:
        """What the report and the participants' pages both need, worked out for the first."""
        if work not in self._shared:
            self._shared[work] = work(self)
        return cast(_Shared, self._shared[work])

    def count(self, *outcomes: Outcome) -> int:
        return sum(own.count(outcome) for own in self.outcomes.values() for outcome in outcomes)

    def verdicts_of(self, code: str) -> list[Outcome]:
        return [outcome for outcome in self.outcomes[code] if outcome in VERDICTS]

    def place(self, measurand: ShownMeasurand, points: Sequence[ShownPoint]) -> str:
        """Points by name, with their measurand's where the round has several."""
        names = "".join(map(str, self.series([point.name for point in points])))
        if len(self.measurands) == 1 or measurand.name == names:
            return names
        key = "all-points" if len(points) == len(measurand.points) > 2 else "points-of"
        return self.say(f"performance.{key}", measurand=measurand.name, points=names)

    def _measurand(self, evaluation: MeasurandEvaluation, stems: Stems) -> ShownMeasurand:
        measurand = evaluation.measurand
        with_uncertainties = [each for each in measurand.results if each.expanded_uncertainty]
        shown = ShownMeasurand(
            evaluation,
            measurand,
            name=self.names[measurand.id],
            stem=stems.take(measurand.id),
            unit="" if measurand.unit == "1" else measurand.unit,
            word=self.say(f"performance.convention.{measurand.convention}"),
            has_k=any(each.k != 2 for each in with_uncertainties),
            has_uncertainty=bool(with_uncertainties),
        )
        points = [each.point for each in evaluation.points]
        names = told_apart(
            {each.key: self.context.point_name(each) for each in points},
            {each.key: self.context.plain(each.conditions) for each in points if each.conditions},
        )
        for each in evaluation.points:
            key = each.point.key
            stem = self._point_stems.take(key, shown.stem)
            point = ShownPoint(each, names[key], Cell((names[key],)), stem)
            shown.points.append(point)
            if not evaluation.withdrawn:
                _round_assigned(measurand, point)
                point.results = {
                    one.participant: self._result(shown, point, one) for one in each.assessments
                }
                point.reported = sum(one.result is not None for one in each.assessments)
        return shown

    def _result(self, measurand: ShownMeasurand, point: ShownPoint, one: Assessment) -> ShownResult:
        # Where the round has no assigned value at all, that reason would fill every row.
        idle = one.reason == "no-assigned-value" and not measurand.scored
        verdict, word = self.verdict(one.outcome, None if idle else one.reason)
        shown = ShownResult(one, verdict, (NOTHING,) * len(one.scores))
        result, value = one.result, one.value
        if result is None or value is None:
            return shown
        unit = measurand.after_number
        shown.value = reported_cell(self, value)
        digits = shown.value.content[0]
        if one.bound:
            digits = f"{one.bound}{NO_BREAK}{digits}"
            shown.value = Cell((digits,), shown.value.sort)
        else:
            shown.y = shown.value.sort
        hover = [f"{one.participant} · {point.name}", f"{measurand.word}: {digits}{unit}"]
        if uncertainty := result.expanded_uncertainty:
            shown.uncertainty = reported_cell(self, uncertainty)
            digits, shown.bar = shown.uncertainty.content[0], shown.uncertainty.sort
            if measurand.has_k:
                shown.k = figure_cell(self, result.k)
                if shown.bar and measurand.at_k2:
                    shown.bar *= 2 / float(result.k)
                unit += f" (k = {self.number(result.k)})"
            hover.append(f"U = {digits}{unit}")
        cells = []
        for score in one.scores:
            cell = figure_cell(self, score.printed)
            if score.printed is not None:
                hover.append(f"{SCORE_LETTERS[score.statistic]} = {cell.content[0]}")
                if len(one.scores) > 1:
                    cell = Cell(cell.content, cell.sort, score.outcome)
            cells.append(cell)
        shown.scores = tuple(cells)
        shown.hover = (*hover, word)
        return shown

    def verdict(self, outcome: Outcome, reason: Reason | None = None) -> tuple[Cell, str]:
        """An outcome as a table's cell and as plain words."""
        key = (outcome, reason if outcome == "not-evaluated" else None)
        if key not in self._verdicts:
            word = self.say(f"language.outcome.{outcome}")
            if key[1]:
                why = self.say(f"performance.reason.{reason}")
                word = self.say("performance.with-reason", outcome=word, reason=why)
            self._verdicts[key] = Cell((Verdict(outcome, word),)), word
        return self._verdicts[key]


def _round_assigned(measurand: Measurand, point: ShownPoint) -> None:
    """What was given keeps its own digits; what was computed is rounded by its uncertainty."""
    assigned, sigma = point.evaluation.assigned, point.evaluation.sigma_pt
    if sigma is not None:
        point.sigma = sigma if sigma_is_written(measurand) else significant(sigma)
    if assigned is None:
        return
    point.value, point.uncertainty = with_uncertainty(assigned.value, assigned.expanded_uncertainty)
    if measurand.method == "given":
        given = measurand.given[point.key]
        point.value = given.value.shown
        if given.expanded_uncertainty and not assigned.computed:
            point.uncertainty = given.expanded_uncertainty.shown


def sigma_is_written(measurand: Measurand) -> bool:
    rule = measurand.sigma_pt
    return rule is not None and rule.form != "robust" and not rule.relative
