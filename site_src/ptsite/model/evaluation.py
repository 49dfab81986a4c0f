"""What the evaluation found. Computed numbers are unrounded; verdicts were decided exactly."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Literal, get_args

from ptsite.model.measurand import Bound, GivenValue, Measurand, Point, Result, Statistic
from ptsite.model.problems import Location, Problem
from ptsite.model.round import FindingName, Round
from ptsite.model.studies import (
    BudgetReview,
    ControlReview,
    DriftStudy,
    Homogeneity,
    Stability,
)
from ptsite.model.values import ReportedNumber, Text

Outcome = Literal[
    "satisfactory",
    "questionable",
    "unsatisfactory",
    "not-reported",
    "excluded",
    "not-evaluated",
    "not-enrolled",
    "withdrew",
]
OUTCOMES: tuple[Outcome, ...] = get_args(Outcome)
VERDICTS: tuple[Outcome, ...] = ("satisfactory", "questionable", "unsatisfactory")
ABSENCES: tuple[Outcome, ...] = ("not-enrolled", "withdrew")
"""The outcomes where no result was expected."""
WITHOUT_RESULT: tuple[Outcome, ...] = ("not-reported", *ABSENCES)

Reason = Literal[
    "late",
    "second-set",
    "item-withdrawn",
    "censored",
    "no-uncertainty",
    "zero-uncertainty",
    "no-assigned-value",
    "no-assigned-uncertainty",
    "no-sigma-pt",
    "too-few-results",
    "zero-spread",
    "outside-calibrations",
]
"""Why a reported result has no verdict. `zero-uncertainty` means a denominator of zero."""

Band = Literal["inside", "overlaps", "outside"]


@dataclass(frozen=True, slots=True)
class Consistency:
    """The χ² test of a weighted mean, at 95 %."""

    chi_squared: Decimal
    degrees_of_freedom: int
    critical: Decimal
    consistent: bool


@dataclass(frozen=True, slots=True)
class AssignedValue:
    """x_pt at one point. `expanded_uncertainty` is the U_pt that En uses, with its `k`.

    `computed` is false where value and U stand as they were given, and are shown with their own
    digits. `base_uncertainty` is u before homogeneity and stability were added.
    """

    value: Decimal
    computed: bool
    standard_uncertainty: Decimal | None = None
    expanded_uncertainty: Decimal | None = None
    k: Decimal = Decimal(2)
    base_uncertainty: Decimal | None = None
    contributors: int = 0
    spread: Decimal | None = None
    """s, MADe or s*, by method."""
    tau: Decimal | None = None
    consistency: Consistency | None = None


@dataclass(frozen=True, slots=True)
class Score:
    """One statistic of one result: value = (x − x_pt)/denominator.

    `printed` has two decimals, or as many more as it takes to agree with the verdict, so that a
    failing 1.004 never reads 1.00. `uncertainty` is the participant's term in the denominator:
    U for En (rescaled under `coverage: k2`), and u for zeta or wherever the result has weight.
    """

    statistic: Statistic
    outcome: Outcome
    reason: Reason | None = None
    value: Decimal | None = None
    printed: Decimal | None = None
    denominator: Decimal | None = None
    uncertainty: Decimal | None = None


@dataclass(frozen=True, slots=True)
class Assessment:
    """One participant at one point, reported or not.

    `value` is in the measurand's convention. `scores` follow the measurand's list, and the first
    gives `outcome` and `reason`. `band` compares with x_pt ± U_pt: the value lies inside it, only
    its bar overlaps it, or the whole bar lies outside.
    """

    participant: str
    point: str
    outcome: Outcome
    scores: tuple[Score, ...] = ()
    reason: Reason | None = None
    result: Result | None = None
    value: ReportedNumber | None = None
    sign_turned: bool = False
    excluded: Text | None = None
    contributes: bool = True
    """False only where the coordinator said so."""
    weight: Decimal = Decimal(0)
    difference: Decimal | None = None
    difference_uncertainty: Decimal | None = None
    """U(d) of the degree of equivalence d = `difference`, at k = 2."""
    band: Band | None = None
    bound: Bound | None = None
    """The result's bound as it reads before `value`: it turns with the sign."""
    has_second_set: bool = False
    """All that the public view keeps of a rejected second set."""

    @property
    def location(self) -> Location | None:
        return self.result.location if self.result else None


@dataclass(frozen=True, slots=True)
class Pair:
    """`first` minus `second`, with first < second by code; `ratio` is d/U(d), at k = 2."""

    first: str
    second: str
    difference: Decimal
    expanded_uncertainty: Decimal | None
    ratio: Decimal | None


@dataclass(frozen=True, slots=True)
class GroupSummary:
    """The usable results of one method group, or of all of them where `method` is None."""

    method: str | None
    count: int
    mean: Decimal
    median: Decimal
    standard_deviation: Decimal | None
    minimum: Decimal
    maximum: Decimal


@dataclass(frozen=True, slots=True)
class Group:
    """The results at a point that share a reference. `name` is what the measurand goes `by`."""

    name: str | None = None
    day: date | None = None
    number: int | None = None
    """What the public view calls a peer group, the same at every point. It may withhold `name`."""


@dataclass(frozen=True, slots=True)
class PointEvaluation:
    """`assessments` hold every participant of the round, by code.

    `reason` tells why `assigned` is None. `statistics` are the measurand's, with z-auto settled.

    Where the reference differs between participants, each `Group` is a part of the point: a
    `PointEvaluation` of its members alone. `assigned` is then the mean of the references, or None
    for peer groups.
    """

    point: Point
    assessments: tuple[Assessment, ...]
    statistics: tuple[Statistic, ...] = ()
    assigned: AssignedValue | None = None
    reason: Reason | None = None
    sigma_pt: Decimal | None = None
    pairs: tuple[Pair, ...] = ()
    groups: tuple[GroupSummary, ...] = ()
    """All results, then each method that two or more name; empty if there is no such method."""
    given: GivenValue | None = None
    """The row of the table that x_pt comes from."""
    group: Group | None = None
    part_by_code: Mapping[str, "PointEvaluation"] = field(default_factory=dict)

    def own(self, code: str) -> "PointEvaluation":
        """The part that holds a participant's x_pt and σ_pt, or else the whole point."""
        return self.part_by_code.get(code, self)

    @property
    def peer_groups(self) -> list["PointEvaluation"]:
        """The parts that the public view has numbered as peer groups, in that order."""
        numbered = {p.group.number: p for p in self.parts if p.group and p.group.number}
        return [numbered[number] for number in sorted(numbered)]

    @property
    def parts(self) -> list["PointEvaluation"]:
        """Each part once, or the whole point if it has none."""
        return list({id(each): each for each in self.part_by_code.values()}.values()) or [self]


@dataclass(frozen=True, slots=True)
class MeasurandEvaluation:
    measurand: Measurand
    points: tuple[PointEvaluation, ...]
    withdrawn: bool = False
    drift: DriftStudy | None = None
    homogeneity: tuple[Homogeneity, ...] = ()
    stability: tuple[Stability, ...] = ()
    budgets: tuple[BudgetReview, ...] = ()
    one_reference: bool = False
    """Whether the results were brought to one reference, and so are not as reported."""

    def by_participant(self) -> Iterator[tuple[Assessment, ...]]:
        """Each participant's assessments, in the order of the points."""
        return zip(*(point.assessments for point in self.points), strict=True)


@dataclass(frozen=True, slots=True)
class Finding:
    """Something worth a look, at the `points` listed. It never changes a verdict."""

    name: FindingName
    measurand: str
    points: tuple[str, ...]
    participant: str | None = None


@dataclass(frozen=True, slots=True)
class Evaluation:
    round: Round
    measurands: tuple[MeasurandEvaluation, ...] = ()
    controls: tuple[ControlReview, ...] = ()
    findings: tuple[Finding, ...] = ()
    problems: tuple[Problem, ...] = field(default=(), compare=False)
    """Warnings for the coordinator, and a note for each finding. Never published."""
