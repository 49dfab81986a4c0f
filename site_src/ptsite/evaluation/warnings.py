"""Warns the coordinator where a measurand's evaluation is doubtful or incomplete."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction

from ptsite.evaluation.drift import full_range
from ptsite.evaluation.estimators import median
from ptsite.evaluation.exact import claimed_variances, decimal_of
from ptsite.evaluation.methods import method_of
from ptsite.evaluation.methods.algorithm_a import algorithm_a
from ptsite.evaluation.reference import FEWEST_FOR_ROBUST, ROBUST_FACTOR_SQUARED
from ptsite.evaluation.scores import SCORES
from ptsite.evaluation.sigma_pt import NEGLIGIBLE
from ptsite.model.evaluation import (
    VERDICTS,
    Assessment,
    MeasurandEvaluation,
    PointEvaluation,
    Reason,
)
from ptsite.model.measurand import Measurand
from ptsite.model.problems import Location, Problem, Problems, Severity

_ENOUGH_FOR_A_SPREAD = 12
"""Among p results, no classical z exceeds (p − 1)/√p, which first passes 3 at p = 11."""
_ENOUGH_FOR_WEIGHTS = 6
_UNSCORED: dict[Reason | None, str] = {
    "no-assigned-value": "unscored-without-assigned-value",
    "no-assigned-uncertainty": "unscored-without-assigned-uncertainty",
    "no-sigma-pt": "unscored-without-sigma",
    "too-few-results": "unscored-too-few-results",
    "zero-spread": "unscored-zero-spread",
}


def warn_of_measurand(
    evaluated: MeasurandEvaluation, location: Location, problems: Problems
) -> None:
    """Each message comes once, with all its points. A point with no usable result raises none."""
    if evaluated.withdrawn:
        return
    measurand = evaluated.measurand
    found: dict[str, list[str]] = {}
    for point in evaluated.points:
        names = (
            name for part in _judged(measurand, point) for name in _point_warnings(evaluated, part)
        )
        for name in dict.fromkeys(names):
            found.setdefault(name, []).append(point.point.key)
    for name, points in found.items():
        problems.warn(name, location, measurand=measurand.id, points=tuple(points))
    _warn_of_small_groups(evaluated, location, problems)
    _warn_of_few_results(evaluated, location, problems)
    for row in evaluated.by_participant():
        problems.extend(_about_participant(measurand, row, location))


def _judged(measurand: Measurand, point: PointEvaluation) -> list[PointEvaluation]:
    """What is checked by itself: the whole point, or each peer group that is large enough."""
    if measurand.by != "method":
        return [point]
    return [each for each in point.parts if each.reason != "too-few-results"]


def _warn_of_small_groups(
    evaluated: MeasurandEvaluation, location: Location, problems: Problems
) -> None:
    """Names each method, since a misspelt one makes a group of its own."""
    small: dict[str, dict[str, list[str]]] = {}
    for point in evaluated.points if evaluated.measurand.by == "method" else ():
        for part in point.parts:
            codes = [e.participant for e in part.assessments if e.reason == "too-few-results"]
            if codes and part.assigned is None and part.group and part.group.name:
                small.setdefault(part.group.name, {})[point.point.key] = codes
    for method, by_point in sorted(small.items()):
        codes = sorted({code for some in by_point.values() for code in some})
        details = {"measurand": evaluated.measurand.id, "points": tuple(by_point), "codes": codes}
        problems.warn("peer-group-too-small", location, None, method=method, **details)


def _point_warnings(evaluated: MeasurandEvaluation, point: PointEvaluation) -> Iterator[str]:
    measurand, assigned = evaluated.measurand, point.assigned
    method = method_of(measurand)
    if not method.has_value:
        return
    reasons = {score.reason for each in point.assessments for score in each.scores}
    yield from (name for reason, name in _UNSCORED.items() if reason in reasons)
    if assigned is None or not any(each.outcome in VERDICTS for each in point.assessments):
        return
    if method.source == "pilot":
        yield from _drift_warnings(evaluated, point.point.key)
    if method.is_independent and _pilot_disagrees(point):
        yield "pilot-disagrees"
    if assigned.consistency and not assigned.consistency.consistent:
        yield "weighted-mean-inconsistent"
    uncertainty, sigma = assigned.standard_uncertainty, point.sigma_pt
    ignores_u = not SCORES[point.statistics[0]].includes_u_pt
    if ignores_u and uncertainty and sigma and uncertainty >= NEGLIGIBLE * sigma:
        yield "assigned-uncertainty-not-negligible"
    yield from _item_warnings(evaluated, point)


def _drift_warnings(evaluated: MeasurandEvaluation, key: str) -> Iterator[str]:
    """The whole range counts here, since the largest step understates a steady drift."""
    assert evaluated.drift is not None
    for step in () if evaluated.measurand.drift_model else evaluated.drift.at(key):
        drift = decimal_of(full_range(step.calibrations))
        if step.drift_used is not None:
            if drift > step.drift_used:
                yield "drift-understated"
        elif drift**2 > 3 * (NEGLIGIBLE * step.pilot_uncertainty) ** 2:
            yield "drift-ignored"


def _pilot_disagrees(point: PointEvaluation) -> bool:
    """Whether |x* − x_pt| > 2·√(u(x*)² + u_pt²), with x* by Algorithm A and u(x*) = 1.25·s/√p.

    s is the larger of s* and the participants' median u, as a few results can agree by luck.
    """
    assert point.assigned is not None
    contributors = _contributors(point)
    if len(contributors) < FEWEST_FOR_ROBUST:
        return False
    offset, spread = algorithm_a([Fraction(each.difference or 0) for each in contributors])
    own = Fraction(point.assigned.standard_uncertainty or 0) ** 2
    # The smallest s² that would explain the offset.
    needed = (offset**2 / 4 - own) * len(contributors) / ROBUST_FACTOR_SQUARED
    if spread >= needed:
        return False
    claims = claimed_variances(each.result for each in contributors)
    return not claims or median(claims) < needed


def _item_warnings(evaluated: MeasurandEvaluation, point: PointEvaluation) -> Iterator[str]:
    """An item that fails its check matters unless the score allows for it, which z never does."""
    measurand, key = evaluated.measurand, point.point.key
    ignores_u = not SCORES[point.statistics[0]].includes_u_pt
    between = next((each for each in evaluated.homogeneity if each.point == key), None)
    change = next((each for each in evaluated.stability if each.point == key), None)
    if measurand.homogeneity and measurand.homogeneity.readings and between is None:
        yield "homogeneity-not-computed"
    if measurand.stability and measurand.stability.readings and change is None:
        yield "stability-not-computed"
    uneven = between and between.sufficient is False and not between.sufficient_widened
    if between and uneven and (ignores_u or between.uncertainty_added is None):
        yield "items-not-homogeneous"
    if change and change.sufficient is False and (ignores_u or change.uncertainty_added is None):
        yield "items-not-stable"


def _warn_of_few_results(
    evaluated: MeasurandEvaluation, location: Location, problems: Problems
) -> None:
    measurand = evaluated.measurand
    robust_sigma = measurand.has_robust_sigma
    method = method_of(measurand)
    if not robust_sigma and not method.is_consensus:
        return
    counts = [
        (point.point.key, part.assigned.contributors or len(_contributors(part)))
        for point in evaluated.points
        for part in _judged(measurand, point)
        if part.assigned and any(each.outcome in VERDICTS for each in part.assessments)
    ]
    from_spread = robust_sigma or not method.weighs_by_uncertainty
    enough = _ENOUGH_FOR_A_SPREAD if from_spread else _ENOUGH_FOR_WEIGHTS
    few = tuple(dict.fromkeys(key for key, count in counts if count < enough))
    if not few:
        return
    count = min(count for _, count in counts)
    details = {"measurand": measurand.id, "points": few, "count": count, "enough": enough}
    if from_spread and count:
        ceiling = ((count - 1) / Decimal(count).sqrt()).quantize(Decimal("0.01"))
        problems.warn("few-results-for-spread", location, None, ceiling=ceiling, **details)
    else:
        problems.warn("few-results-for-consensus", location, None, **details)


def _contributors(point: PointEvaluation) -> list[Assessment]:
    return [each for each in point.assessments if each.difference is not None and each.contributes]


def _about_participant(
    measurand: Measurand, row: tuple[Assessment, ...], location: Location
) -> Iterator[Problem]:
    found: dict[tuple[str, Severity], list[Assessment]] = {}
    for each in row:
        result = each.result
        if result is None or each.excluded or result.rejected or result.bound:
            continue
        uncertainty = result.expanded_uncertainty
        if uncertainty is not None and uncertainty.exact:
            continue
        if uncertainty is not None:
            found.setdefault(("uncertainty-of-zero", "warning"), []).append(each)
        elif any(score.reason == "no-uncertainty" for score in each.scores):
            found.setdefault(("uncertainty-not-reported", "note"), []).append(each)
        if method_of(measurand).weighs_by_uncertainty and each.contributes:
            found.setdefault(("result-without-weight", "warning"), []).append(each)
    for (name, severity), (first, *others) in found.items():
        points = tuple(each.point for each in (first, *others))
        details = {"measurand": measurand.id, "code": first.participant, "points": points}
        yield Problem(name, severity, first.location or location, details)
