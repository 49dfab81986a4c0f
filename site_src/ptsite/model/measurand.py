"""What is measured in a round, what was reported for it, and how it is to be judged."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from ptsite.model.problems import Location
from ptsite.model.values import Conversion, ReportedNumber, Text

Convention = Literal["value", "error", "correction"]
Statistic = Literal["En", "zeta", "z", "z-prime"]
ScoreChoice = Literal["En", "zeta", "z", "z-prime", "z-auto"]
Combination = Literal["sum", "larger"]
Rejection = Literal["late", "second-set"]
Definition = Literal[
    "indication", "conventional-mass", "measured-minus-nominal", "nominal-minus-measured"
]
Bound = Literal["<", ">", "≤", "≥"]
UncertaintyForm = Literal["expanded", "standard", "relative"]
RelativeTo = Literal["value", "nominal"]
Scope = Literal["per-point", "largest"]
Divisor = Literal["sqrt3", "2sqrt3", "sqrt6"]
Difference = Literal["range", "successive"]
Review = Literal["ok", "inconsistent", "review"]
Limit = Literal["inclusive", "exclusive"]
Judge = Literal["unrounded", "rounded"]
Coverage = Literal["k2", "as-reported"]
CorrectedFigure = Literal["value", "U", "k"]
Absence = Literal["not-enrolled", "withdrew"]
DriftModel = Literal["interpolated", "regression"]
Grouping = Literal["loop", "participant", "method"]
"""What tells which of a point's several references is a result's own."""
TWO = Decimal(2)
OWN_COMPONENT = "other-"
"""With a number, it stands for a component named in a form, where the words could unmask."""


@dataclass(frozen=True, slots=True)
class Point:
    """A measuring point. `key` is its spelling in round.yml; `unit` is that of `nominal`."""

    key: str
    nominal: Decimal | None = None
    unit: str = ""
    label: Text | None = None
    conditions: Text | None = None
    result_unit: str | None = None
    """The unit of its figures, where it is not the measurand's. Ask `Measurand.unit_at`."""
    scale: Fraction | None = Fraction(1)
    """The size of that unit in the measurand's. None if the two are of different kinds."""
    accuracy: Decimal | None = None
    """The item's ± limit at this point, where round.yml states one for it alone."""
    named: bool = True
    """False where round.yml left `points` out. It then has the measurand's id and name."""

    def result_unit_or(self, measurand_unit: str) -> str:
        return measurand_unit if self.result_unit is None else self.result_unit


@dataclass(frozen=True, slots=True)
class Result:
    """What one participant reported at one point, in its own sign convention.

    A point that was not reported has no Result. The uncertainty is always expanded and absolute:
    `uncertainty_form` tells how it was written. With a `bound`, the result reads "<value".
    """

    participant: str
    point: str
    value: ReportedNumber
    expanded_uncertainty: ReportedNumber | None = None
    k: Decimal = TWO
    uncertainty_form: UncertaintyForm = "expanded"
    bound: Bound | None = None
    replicates: tuple[Decimal, ...] = ()
    method: str | None = None
    cmc: Decimal | None = None
    rejected: Rejection | None = None
    location: Location | None = field(default=None, compare=False)
    day: date | None = None
    loop: str | None = None
    conversions: tuple[Conversion, ...] = ()
    relative_to: RelativeTo | None = None
    """What the uncertainty was written as a share of, be it an expanded or a standard one."""


@dataclass(frozen=True, slots=True)
class Correction:
    """A recorded change to one result. `before` is None where the participant had left it out.

    The public view keeps no `before`, and no `day` on which the item was still travelling.
    """

    participant: str
    point: str
    figures: tuple[CorrectedFigure, ...]
    reason: Text
    day: date | None = None
    before: Result | None = None


@dataclass(frozen=True, slots=True)
class Ruling:
    """What the coordinator decided about one participant at one point."""

    excluded: Text | None = None
    contributes: bool = True
    convention: Convention | None = None
    absence: Absence | None = None
    """Why no result is expected here."""


@dataclass(frozen=True, slots=True)
class GivenValue:
    value: ReportedNumber
    expanded_uncertainty: ReportedNumber | None = None
    k: Decimal = TWO


@dataclass(frozen=True, slots=True)
class Calibration:
    """One point of one of the pilot's calibrations. `value` follows the measurand's convention."""

    calibration: str
    point: str
    value: ReportedNumber
    expanded_uncertainty: ReportedNumber
    k: Decimal = TWO
    day: date | None = None
    reference: ReportedNumber | None = None
    indication: ReportedNumber | None = None
    loop: str | None = None


@dataclass(frozen=True, slots=True)
class DriftRule:
    """How drift enters the assigned value's uncertainty. No `points` means all of them."""

    scope: Scope
    divisor: Divisor
    points: tuple[str, ...] = ()
    difference: Difference | None = None


@dataclass(frozen=True, slots=True)
class AddedUncertainty:
    """A named standard uncertainty whose square is added to u_pt², such as that of transport."""

    name: Text
    by_point: Mapping[str, Decimal]
    """In each point's own unit."""
    standard_uncertainty: Decimal | None = None
    """The figure in the measurand's unit, where one serves every point in place of a table."""


@dataclass(frozen=True, slots=True)
class SigmaRule:
    """σ_pt from the parts relative·|x_pt| and absolute, a table by point, s*, or Horwitz's rule."""

    form: Literal["formula", "table", "robust", "horwitz"]
    relative: Decimal = Decimal(0)
    absolute: Decimal = Decimal(0)
    table: Mapping[str, Decimal] = field(default_factory=dict)
    combine: Combination = "sum"
    mass_fractions: Mapping[str, Fraction] = field(default_factory=dict)
    """For Horwitz's function: what one unit of each point is in g/g."""


@dataclass(frozen=True, slots=True)
class SampleReading:
    """One measurement of one distributed unit, in a homogeneity or stability study."""

    point: str
    sample: str
    value: Decimal


@dataclass(frozen=True, slots=True)
class ItemStudy:
    readings: tuple[SampleReading, ...]
    add_uncertainty: bool = False


@dataclass(frozen=True, slots=True)
class BudgetLine:
    """One component of a participant's uncertainty budget: u = |sensitivity|·value/divisor.

    `component` is the id of a component that the protocol requires, else the participant's own
    name for it. The review fields are the coordinator's. A line with no `value` holds a review
    alone.
    """

    participant: str
    point: str
    component: str
    value: ReportedNumber | None = None
    divisor: Decimal = Decimal(1)
    sensitivity: Decimal = Decimal(1)
    review: Review | None = None
    corrected_value: ReportedNumber | None = None
    corrected_divisor: Decimal | None = None
    note: Text | None = None
    location: Location | None = field(default=None, compare=False)
    conversions: tuple[Conversion, ...] = field(default=(), compare=False)


@dataclass(frozen=True, slots=True)
class Commentary:
    """The coordinator's Markdown, after the computed commentary or in its place."""

    text: Text
    replaces: bool = False


@dataclass(frozen=True, slots=True)
class Measurand:
    """One quantity, evaluated by itself.

    Mappings go by point key. `results` are sorted by code, then point, with rejected ones last;
    `calibrations` are in order of time. A `given` measurand may have calibrations too: they are
    then shown, and change nothing.
    """

    id: str
    name: Text
    unit: str
    points: tuple[Point, ...]
    method: str
    """The name of one of `evaluation.methods.METHODS`."""
    scores: tuple[ScoreChoice, ...] = ()
    item: str | None = None
    convention: Convention = "value"
    definition: Definition = "indication"
    """What a result is the difference of. With `relative`, it is divided by the reference."""
    relative: bool = False
    accuracies: Mapping[str, Decimal] = field(default_factory=dict)
    """The item's ± limit in each point's unit, where it is known."""
    limit: Limit = "inclusive"
    judge: Judge = "unrounded"
    coverage: Coverage | None = None
    pairwise: bool = False
    youden: tuple[tuple[str, str], ...] = ()
    """Pairs of points whose scores are plotted against each other."""
    results: tuple[Result, ...] = ()
    corrections: tuple[Correction, ...] = ()
    """In order of date. `results` hold the corrected figures."""
    rulings: Mapping[tuple[str, str], Ruling] = field(default_factory=dict)
    """By (participant, point); absent where nothing was decided."""
    given: Mapping[str, GivenValue] = field(default_factory=dict)
    calibrations: tuple[Calibration, ...] = ()
    drift: DriftRule | None = None
    drift_model: DriftModel | None = None
    by: Grouping | None = None
    given_by: Mapping[str, Mapping[str, GivenValue]] = field(default_factory=dict)
    """In place of `given` under `by`: by point, then by a loop, a method or a `code_key`."""
    publish_order: bool = False
    fewest: int | None = None
    """How many results a peer group needs for a consensus of its own."""
    added: tuple[AddedUncertainty, ...] = ()
    sigma_pt: SigmaRule | None = None
    homogeneity: ItemStudy | None = None
    stability: ItemStudy | None = None
    budgets: tuple[BudgetLine, ...] = ()
    commentary: Mapping[str, Commentary] = field(default_factory=dict)
    location: Location | None = field(default=None, compare=False)

    @property
    def follows_item(self) -> bool:
        """Whether x_pt depends on which item a participant had, or when."""
        return self.by in ("loop", "participant") or self.drift_model is not None

    @property
    def hides_order(self) -> bool:
        """Whether its results are published brought to one reference."""
        return self.follows_item and not self.publish_order

    @property
    def has_robust_sigma(self) -> bool:
        """Whether σ_pt comes from the results."""
        return self.sigma_pt is not None and self.sigma_pt.form == "robust"

    @property
    def loops(self) -> tuple[str, ...]:
        """The loops that have a reference, by name."""
        calibrated = {each.loop for each in self.calibrations if each.loop}
        return tuple(sorted(calibrated.union(self.given_groups))) if self.by == "loop" else ()

    @property
    def given_groups(self) -> tuple[str, ...]:
        """The loops, methods or participants that have a given value at some point."""
        return tuple(sorted({name for rows in self.given_by.values() for name in rows}))

    def points_in(self, loop: str | None) -> set[str]:
        """The points at which a loop has a reference."""
        given = {point for point, by_loop in self.given_by.items() if loop in by_loop}
        return given or {each.point for each in self.calibrations if each.loop == loop}

    @property
    def is_difference(self) -> bool:
        """Whether results are errors, corrections or other differences, which stay near zero."""
        return self.convention != "value" or self.definition != "indication"

    @property
    def has_points(self) -> bool:
        """Whether round.yml lists its points, so that documents name them."""
        return all(point.named for point in self.points)

    @property
    def common_unit(self) -> str | None:
        """The unit of every figure. None if the points differ in it."""
        units = {self.unit_at(point.key) for point in self.points}
        return units.pop() if len(units) == 1 else None

    @property
    def uncorrected(self) -> list[Result]:
        """The results as the forms and tables hold them."""
        first = {(each.participant, each.point): each.before for each in reversed(self.corrections)}
        found = (
            each
            if each.rejected == "second-set"
            else first.pop((each.participant, each.point), each)
            for each in self.results
        )
        return [each for each in found if each]

    def point(self, key: str) -> Point:
        return next(each for each in self.points if each.key == key)

    def unit_at(self, point: str) -> str:
        """The unit of every figure at the point with this key."""
        return self.point(point).result_unit_or(self.unit)

    def scale_at(self, point: str) -> Fraction:
        """The factor that turns a difference at a point into the measurand's unit.

        Reading refuses a setting that needs it where there is none: see `require_one_kind`.
        """
        scale = self.point(point).scale
        assert scale is not None
        return scale

    def points_for(self, participant: str) -> list[Point]:
        """The points at which a result is expected of a participant."""
        return [point for point in self.points if self.expects(participant, point.key)]

    def expects(self, participant: str, point: str) -> bool:
        """Whether a participant is enrolled at a point, and has not withdrawn from it."""
        ruling = self.rulings.get((participant, point))
        return ruling is None or ruling.absence is None
