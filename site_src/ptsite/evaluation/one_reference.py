"""Brings a point's results to one reference, so that none tells when its laboratory measured.

A laboratory's own x_pt tells it. So does its reported value beside its difference, and so do the
last digits of an exact difference. What comes out here depends on the differences alone, rounded.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from math import floor

from ptsite.evaluation.exact import decimal_of, last_place, root, standard_variance
from ptsite.evaluation.groups import Basis, PointBases
from ptsite.evaluation.reference import Reference
from ptsite.evaluation.scores import Limits
from ptsite.evaluation.scoring import Scorer
from ptsite.evaluation.standing_results import StandingResult
from ptsite.model.evaluation import VERDICTS, Reason, Score
from ptsite.model.measurand import Measurand
from ptsite.model.values import ReportedNumber

_MOST_FURTHER_PLACES = 12
_HALF = Fraction(1, 2)


def to_one_reference(measurand: Measurand, point: str, bases: PointBases) -> PointBases:
    """The point as it may be published. Each verdict follows from it, and is the true one.

    A result that cannot be brought over is `withheld`. Results keep bases of their own only where
    u_pt or σ_pt differs between them, and those bases then name no group.
    """
    common = bases.whole.reference
    entries, own = {}, {}
    distinct: dict[tuple[object, ...], Basis] = {}
    for code, entry in bases.entries.items():
        true, value = bases.own[code], bases.brought(code)
        # A limit of detection is a round number, which would show by how much it was moved.
        if value is None or entry.bound or not isinstance(common, Reference):
            entries[code] = _withheld(entry, true.reference)
            continue
        basis = _moved(measurand, true, common)
        scores = true.scorer(measurand, point).assess(code, entry).scores
        entries[code] = _rounded(measurand, entry, value, basis.scorer(measurand, point), scores)
        if entry.usable:
            own[code] = distinct.setdefault(_traits(basis), basis)
    widest = max(distinct.values(), key=_traits, default=_moved(measurand, bases.whole, common))
    checks = bases.checks
    return PointBases(entries, widest, checks, own if len(distinct) > 1 else {})


def _moved(measurand: Measurand, basis: Basis, common: Reference | Reason) -> Basis:
    """A basis with the common value, and its own uncertainty. An s* loses its telltale digits."""
    reference, sigma = basis.reference, basis.undated_sigma_squared or basis.sigma_squared
    if isinstance(reference, Reference) and isinstance(common, Reference):
        reference = Reference(common.value, reference.variance, reference.k)
    if isinstance(sigma, Fraction) and measurand.has_robust_sigma:
        sigma = _significant(root(sigma), 2).exact ** 2
    return Basis(reference, sigma, basis.base_variance)


def _traits(basis: Basis) -> tuple[Fraction, Decimal, Fraction]:
    reference, sigma = basis.reference, basis.sigma_squared
    assert isinstance(reference, Reference)
    variance = Fraction(-1) if reference.variance is None else reference.variance
    return variance, reference.k, sigma if isinstance(sigma, Fraction) else Fraction(0)


def _withheld(entry: StandingResult, own: Reference | Reason) -> StandingResult:
    obstacle = entry.obstacle or ("no-assigned-value" if isinstance(own, Reference) else own)
    return replace(_with_uncertainty_at(entry, entry.value.exact), obstacle=obstacle, withheld=True)


def _rounded(
    measurand: Measurand,
    entry: StandingResult,
    value: Fraction,
    scorer: Scorer,
    true_scores: Sequence[Score],
) -> StandingResult:
    """The result at the nearest figure, in its own last place, that gives its true verdicts.

    It takes further places only where no figure in that place gives them.
    """
    result = entry.result
    place = min(map(last_place, result.replicates or (result.value.shown,)))
    verdicts = [score.outcome for score in true_scores]
    exact = ReportedNumber(value, decimal_of(value))
    short = _with_uncertainty_at(entry, value)
    assessed = scorer.assess(result.participant, _with_value(short, exact))
    if difference := assessed.difference:
        size = _size_within(measurand, abs(difference), assessed.scores, true_scores)
        value += Fraction(size.copy_sign(difference) - difference)
    for figure in _figures_near(value, place):
        rounded = _with_value(short, figure)
        if [each.outcome for each in scorer.assess(result.participant, rounded).scores] == verdicts:
            return rounded
    # Two scores lie exactly on their limits, and pull opposite ways.
    return _with_value(entry, exact)


def _size_within(
    measurand: Measurand, size: Decimal, scores: Sequence[Score], true_scores: Sequence[Score]
) -> Decimal:
    """The |D| nearest to `size` that keeps the verdicts, under the U and σ_pt that are shown."""
    for score, true in zip(scores, true_scores, strict=True):
        if score.outcome != true.outcome and true.outcome in VERDICTS and score.denominator:
            edges = Limits.of(measurand, score.statistic).edges()
            too_good = VERDICTS.index(score.outcome) < VERDICTS.index(true.outcome)
            edge = VERDICTS.index(true.outcome) - too_good
            size = edges[min(edge, len(edges) - 1)] * score.denominator
    return size


def _figures_near(value: Fraction, place: int) -> Iterator[ReportedNumber]:
    """The nearest figure in a decimal place, then its neighbours, then those of finer places."""
    for finer in range(place, place - _MOST_FURTHER_PLACES, -1):
        units = value / Fraction(10) ** finer
        nearest = floor(abs(units) + _HALF) * (-1 if units < 0 else 1)
        side = 1 if units > nearest else -1
        for count in (nearest, nearest + side, nearest - side):
            if abs(count - units) <= 1:
                yield ReportedNumber.of(f"{count}E{finer}")


def _with_value(entry: StandingResult, value: ReportedNumber) -> StandingResult:
    as_reported = -value if entry.sign_turned and value.exact else value
    # Replicates would show by how much their mean was moved.
    result = replace(entry.result, value=as_reported, replicates=(), day=None, loop=None)
    return replace(entry, result=result, value=value)


def _with_uncertainty_at(entry: StandingResult, value: Fraction) -> StandingResult:
    """A U that was given as a share of the reported value would give that value away.

    It becomes the same share of `value`, to two digits.
    """
    result = entry.result
    if result.relative_to != "value" or not result.expanded_uncertainty or not entry.value.exact:
        return entry
    share = result.expanded_uncertainty.exact / abs(entry.value.exact)
    short = _significant(decimal_of(share * abs(value)), 2)
    variance = standard_variance(short, result.k)
    return replace(entry, result=replace(result, expanded_uncertainty=short), variance=variance)


def _significant(number: Decimal, digits: int) -> ReportedNumber:
    return next(_figures_near(Fraction(number), number.adjusted() - digits + 1))
