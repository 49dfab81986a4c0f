"""A round's results, rounded and formatted in one language for every table and chart."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import TypeVar, cast

from ptsite.document.blocks import Cell
from ptsite.document.inlines import Inlines, Verdict
from ptsite.evaluation.methods import method_of
from ptsite.evaluation.scores import SCORES
from ptsite.model.evaluation import (
    ABSENCES,
    VERDICTS,
    WITHOUT_RESULT,
    Assessment,
    MeasurandEvaluation,
    Outcome,
    PointEvaluation,
    Reason,
)
from ptsite.model.measurand import Measurand, Statistic
from ptsite.report.context import Context, unique_names
from ptsite.report.helpers.anchors import UniqueSlugs
from ptsite.report.helpers.definitions import result_word
from ptsite.report.helpers.tables import EMPTY_CELL, number_cell, result_cell, unit_suffix
from ptsite.wording.language import NO_BREAK
from ptsite.wording.rounding import significant, with_uncertainty

Positions = tuple[tuple[int, int], ...]
"""Points of a round, each as the indices of its published measurand and of the point."""

_Shared = TypeVar("_Shared")
_MOST_RESULTS = 300
"""A round of more participants times points than this is large."""


@dataclass(slots=True)
class ResultView:
    """One participant at one point. `y` and `bar` are None where there is nothing to draw."""

    assessment: Assessment
    verdict: Cell
    scores: tuple[Cell, ...]
    value: Cell = EMPTY_CELL
    uncertainty: Cell = EMPTY_CELL
    k: Cell = EMPTY_CELL
    y: float | None = None
    bar: float | None = None
    hover: tuple[str, ...] = ()


@dataclass(slots=True)
class PointView:
    """One point, with its results by code.

    `value`, `uncertainty` and `sigma` are rounded for display. Where the reference differs between
    participants, `own` gives the same three for one of them.
    """

    evaluation: PointEvaluation
    name: str
    cell: Cell
    slug: str
    unit: str
    value: Decimal | None = None
    uncertainty: Decimal | None = None
    sigma: Decimal | None = None
    results: dict[str, ResultView] = field(default_factory=dict)
    reported: int = 0
    part_by_code: dict[str, "PointView"] = field(default_factory=dict)

    def own(self, code: str) -> "PointView":
        return self.part_by_code.get(code, self)

    @property
    def is_uniform(self) -> bool:
        """Whether one U_pt and one σ_pt hold for everybody, so that a chart can draw them."""
        every = (self, *self.part_by_code.values())
        return len({(e.uncertainty, e.sigma) for e in every if e.value is not None}) < 2

    @property
    def key(self) -> str:
        return self.evaluation.point.key

    @property
    def in_unit(self) -> str:
        """What follows a column's heading or an axis's title."""
        return unit_suffix(self.unit)

    @property
    def after_number(self) -> str:
        """The unit as it follows a number, with its space."""
        return f"{NO_BREAK}{self.unit}" if self.unit else ""

    @property
    def deciding(self) -> set[Statistic]:
        """The statistics that give its verdicts: z-auto may settle differently in each part."""
        return {each for part in self.evaluation.parts for each in part.statistics[:1]}

    def codes(self, *outcomes: Outcome) -> list[str]:
        """The participants that have one of these outcomes at this point."""
        return [
            each.participant for each in self.evaluation.assessments if each.outcome in outcomes
        ]


@dataclass(slots=True)
class MeasurandView:
    """One measurand and its points.

    A part of a measurand, from `by_scale`, holds only some of its points.

    `word` names its results: values, errors or corrections. `has_k` is set if some coverage factor
    is not 2, so that tables must show it. `stacked` sets the last two fields, for a shared table.
    """

    evaluation: MeasurandEvaluation
    measurand: Measurand
    name: str
    slug: str
    word: str
    has_k: bool
    has_uncertainty: bool
    points: list[PointView] = field(default_factory=list)
    name_in_rows: bool = False
    unit_in_rows: bool = False

    @property
    def scored(self) -> bool:
        return method_of(self.measurand).has_value and not self.evaluation.withdrawn

    @property
    def has_own_values(self) -> bool:
        """Whether x_pt differs between participants, so that only their differences compare."""
        return not self.evaluation.one_reference and any(each.part_by_code for each in self.points)

    @property
    def point_names(self) -> tuple[str, ...]:
        return tuple(point.name for point in self.points)

    @property
    def at_k2(self) -> bool:
        """Whether uncertainties are rescaled to k = 2, for error bars as for En."""
        return self.measurand.coverage == "k2" or method_of(self.measurand).is_mean

    @property
    def in_unit(self) -> str:
        """What follows a heading over all the points. Empty if `point_columns` gives the units."""
        units = {point.in_unit for point in self.points}
        return units.pop() if len(units) == 1 and not self.unit_in_rows else ""


class RoundView(Context):
    """A context that also holds every result, formatted for display.

    `published` leaves out the measurands of withdrawn items, which have no results.
    """

    def __init__(self, context: Context) -> None:
        super().__init__(
            context.evaluation,
            context.site,
            context.wording,
            context.problems,
            context.files,
            context.edition,
            context.criteria_changes,
            context.text_anchors,
        )
        evaluated = context.evaluation.measurands
        self.codes = context.round.participants
        self._verdicts: dict[tuple[Outcome, Reason | None], tuple[Cell, str]] = {}
        self._point_slugs = UniqueSlugs()
        slugs = UniqueSlugs()
        self.measurands = [self._measurand(each, slugs) for each in evaluated]
        self.published = [each for each in self.measurands if not each.evaluation.withdrawn]
        self._shared: dict[object, object] = {}
        self.positions = [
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
    def of(cls, context: Context) -> "RoundView":
        """The context's view, which the report and the participants' pages share."""
        view = context.memo.get("view")
        if not isinstance(view, cls):
            view = context.memo["view"] = cls(context)
        return view

    @property
    def is_large(self) -> bool:
        """Whether the report must avoid showing a result twice."""
        return len(self.codes) * len(self.positions) > _MOST_RESULTS

    def once(self, work: Callable[["RoundView"], _Shared]) -> _Shared:
        """Calls `work` with this view the first time, and returns that result from then on."""
        if work not in self._shared:
            self._shared[work] = work(self)
        return cast(_Shared, self._shared[work])

    def count(self, *outcomes: Outcome) -> int:
        """The number of published results that have one of these outcomes."""
        return sum(own.count(outcome) for own in self.outcomes.values() for outcome in outcomes)

    def verdicts_of(self, code: str) -> list[Outcome]:
        return [outcome for outcome in self.outcomes[code] if outcome in VERDICTS]

    def name_points(self, measurand: MeasurandView, points: Sequence[PointView]) -> str:
        """Points by name, with their measurand's where the round has several."""
        names = "".join(map(str, self.series([point.name for point in points])))
        if len(self.measurands) == 1 or measurand.name == names:
            return names
        key = "all-points" if len(points) == len(measurand.points) > 2 else "points-of"
        return self.say(f"performance.{key}", measurand=measurand.name, points=names)

    def name_positions(self, positions: Positions) -> Inlines:
        """The points in words: "10 °C and 20 °C", or "1 g and 1 kg (Mass); 1 L (Volume)"."""
        points: dict[int, list[PointView]] = {}
        for measurand, point in positions:
            points.setdefault(measurand, []).append(self.published[measurand].points[point])
        names = "; ".join(self.name_points(self.published[key], points[key]) for key in points)
        return (names,) if names else ()

    def reported_nothing(self, code: str) -> bool:
        """Whether the participant reported nothing that is published."""
        return set(self.outcomes[code]).difference(ABSENCES) == {"not-reported"}

    def withdrew(self, code: str) -> bool:
        """Whether the participant withdrew from all that it was enrolled in."""
        return set(self.outcomes[code]) - {"not-enrolled"} == {"withdrew"}

    def key_at(self, key: str, positions: Positions) -> str:
        """`key_for` the measurands at these positions."""
        return self.key_for(key, *(self.published[first].measurand for first, _ in positions))

    def _measurand(self, evaluation: MeasurandEvaluation, slugs: UniqueSlugs) -> MeasurandView:
        measurand = evaluation.measurand
        with_uncertainties = [each for each in measurand.results if each.expanded_uncertainty]
        view = MeasurandView(
            evaluation,
            measurand,
            name=self.measurand_names[measurand.id],
            slug=slugs.take(measurand.id),
            word=result_word(self, measurand, "performance.convention"),
            has_k=any(each.k != 2 for each in with_uncertainties),
            has_uncertainty=bool(with_uncertainties),
        )
        points = [each.point for each in evaluation.points]
        named = self.names_points(measurand)
        names = unique_names(
            {each.key: self.point_name(each) if named else view.name for each in points},
            {each.key: self.plain(each.conditions) for each in points if each.conditions},
        )
        for each in evaluation.points:
            key = each.point.key
            slug = self._point_slugs.take(key, view.slug if each.point.named else "")
            unit = measurand.unit_at(key)
            point = PointView(
                each, names[key], Cell((names[key],)), slug, "" if unit == "1" else unit
            )
            view.points.append(point)
            if evaluation.withdrawn:
                continue
            for part in each.parts if each.part_by_code else ():
                own = PointView(part, point.name, point.cell, slug, point.unit)
                _round_assigned(measurand, own)
                point.part_by_code |= {one.participant: own for one in part.assessments}
            _round_assigned(measurand, point)
            point.results = {
                one.participant: self._result(view, point, one) for one in each.assessments
            }
            point.reported = sum(one.outcome not in WITHOUT_RESULT for one in each.assessments)
        return view

    def _result(self, measurand: MeasurandView, point: PointView, one: Assessment) -> ResultView:
        # Where the round has no assigned value at all, that reason would fill every row.
        idle = one.reason == "no-assigned-value" and not measurand.scored
        verdict, word = self.verdict(one.outcome, None if idle else one.reason)
        view = ResultView(one, verdict, (EMPTY_CELL,) * len(one.scores))
        result, value = one.result, one.value
        if result is None or value is None:
            return view
        unit = point.after_number
        view.value = result_cell(self, value)
        digits = view.value.content[0]
        if one.bound:
            digits = f"{one.bound}{NO_BREAK}{digits}"
            view.value = Cell((digits,), view.value.sort)
        else:
            view.y = view.value.sort
        hover = [f"{one.participant} · {point.name}", f"{measurand.word}: {digits}{unit}"]
        if uncertainty := result.expanded_uncertainty:
            view.uncertainty = result_cell(self, uncertainty)
            digits, view.bar = view.uncertainty.content[0], view.uncertainty.sort
            if measurand.has_k:
                view.k = number_cell(self, result.k)
                if view.bar and measurand.at_k2:
                    view.bar *= 2 / float(result.k)
                unit += f" (k = {self.number(result.k)})"
            hover.append(f"U = {digits}{unit}")
        cells = []
        for score in one.scores:
            cell = number_cell(self, score.printed)
            if score.printed is not None:
                hover.append(f"{SCORES[score.statistic].letters} = {cell.content[0]}")
                if len(one.scores) > 1:
                    cell = Cell(cell.content, cell.sort, score.outcome)
            cells.append(cell)
        view.scores = tuple(cells)
        view.hover = (*hover, word)
        return view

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


def _round_assigned(measurand: Measurand, point: PointView) -> None:
    """Rounds the assigned value by its uncertainty. A given value keeps its own digits."""
    assigned, sigma = point.evaluation.assigned, point.evaluation.sigma_pt
    if sigma is not None:
        point.sigma = sigma if sigma_is_written(measurand) else significant(sigma)
    if assigned is None:
        return
    point.value, point.uncertainty = with_uncertainty(assigned.value, assigned.expanded_uncertainty)
    if given := point.evaluation.given:
        point.value = given.value.shown
        if given.expanded_uncertainty and not assigned.computed:
            point.uncertainty = given.expanded_uncertainty.shown


def sigma_is_written(measurand: Measurand) -> bool:
    """Whether σ_pt is a number typed in round.yml, and so keeps its digits."""
    rule = measurand.sigma_pt
    return rule is not None and rule.form in ("table", "formula") and not rule.relative
