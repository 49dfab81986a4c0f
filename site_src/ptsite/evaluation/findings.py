"""Finds what deserves a second look in the results. No finding changes a verdict."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from statistics import median
from typing import get_args

from ptsite.evaluation.exact import decimal_of, digits_of, is_rounded_for_show, last_place
from ptsite.evaluation.methods import method_of
from ptsite.evaluation.scores import SCORES, Limits
from ptsite.model.evaluation import (
    VERDICTS,
    Assessment,
    Finding,
    MeasurandEvaluation,
    PointEvaluation,
)
from ptsite.model.items import Item
from ptsite.model.measurand import Result
from ptsite.model.problems import Location, Problems
from ptsite.model.round import FindingName
from ptsite.model.values import ReportedNumber

_ZERO = Decimal(0)
_HALF = Decimal("0.5")
_SAME = Decimal("1.000000000000000001")
"""A computed uncertainty has 20 digits: within this factor, it equals the one compared with it."""


def findings_of(
    evaluated: MeasurandEvaluation,
    item: Item | None,
    protocol_k: Decimal | None,
    location: Location,
    problems: Problems,
) -> list[Finding]:
    """One finding, and one note, for each participant and kind.

    What an excluded participant reported is looked at too: it is often why it was excluded.
    """
    if evaluated.withdrawn:
        return []
    measurand = evaluated.measurand
    share = item.uncertainty_share if item else Decimal(1)
    parts = (part for point in evaluated.points for part in (point, *point.parts))
    by_part = {id(part): _Inspector(evaluated, part, protocol_k, share) for part in parts}
    findings = []
    for row in evaluated.by_participant():
        inspectors = [by_part[id(point.own(row[0].participant))] for point in evaluated.points]
        found: dict[FindingName, list[Assessment]] = {}
        for inspector, assessment in zip(inspectors, row, strict=True):
            for name in inspector.inspect(assessment):
                found.setdefault(name, []).append(assessment)
        if measurand.is_difference and (fixed := _fixed_by_turning_signs(inspectors, row)):
            found["sign-turned"] = fixed
        for name in sorted(found, key=get_args(FindingName).index):
            first, points = found[name][0], tuple(each.point for each in found[name])
            findings.append(Finding(name, measurand.id, points, first.participant))
            details = {"measurand": measurand.id, "code": first.participant, "points": points}
            problems.note(name, first.location or location, **details)
    if weak := tuple(point.point.key for point in evaluated.points if _is_weak(point)):
        findings.append(Finding("weak-reference", measurand.id, weak))
        problems.note("weak-reference", location, measurand=measurand.id, points=weak)
    return findings


class _Inspector:
    """Looks at the results of one point."""

    def __init__(
        self,
        evaluated: MeasurandEvaluation,
        point: PointEvaluation,
        protocol_k: Decimal | None,
        share: Decimal,
    ) -> None:
        measurand, key = evaluated.measurand, point.point.key
        self._protocol_k = protocol_k
        # A z score does not use U, so no U can empty it.
        tests_u = not point.statistics or any(SCORES[s].tests_uncertainty for s in point.statistics)
        accuracy = measurand.accuracies.get(key) if tests_u else None
        self._largest_uncertainty = accuracy and accuracy * share
        self._edges = Limits.of(measurand, point.statistics[0]).edges() if point.statistics else ()
        self._pilot_uncertainty: Decimal | None = None
        # How far rounding may have moved x_pt, and the part of a score's variance that is u_pt's.
        self._value_error = self._variance_gain = self._variance_loss = _ZERO
        if point.assigned is None:
            return
        if given := point.given:
            self._pilot_uncertainty = point.assigned.base_uncertainty
            self._value_error = _rounding_error(given.value)
            kind = SCORES[point.statistics[0]] if point.statistics else None
            if kind and kind.includes_u_pt and self._pilot_uncertainty:
                k = point.assigned.k if kind.expanded else 1
                part = (k * self._pilot_uncertainty) ** 2
                self._variance_gain, self._variance_loss = _variance_range(
                    part, given.expanded_uncertainty
                )
        elif method_of(measurand).source == "pilot" and evaluated.drift:
            steps, loop = evaluated.drift.at(key), point.group and point.group.name
            step = next((each for each in steps if each.loop == loop), steps[0])
            self._pilot_uncertainty = step.pilot_uncertainty
            errors = [_rounding_error(calibration.value) for calibration in step.calibrations]
            self._value_error = sum(errors, _ZERO) / len(errors)

    def inspect(self, assessment: Assessment) -> Iterator[FindingName]:
        result = assessment.result
        if result is None or result.rejected:
            return
        if result.expanded_uncertainty is not None:
            yield from self._inspect_uncertainty(result, result.expanded_uncertainty)
        if assessment.outcome in VERDICTS and self._rounding_could_turn(assessment, result):
            yield "rounding-could-turn"

    def passes_turned(self, assessment: Assessment) -> bool:
        """Whether −x would be satisfactory against the same x_pt: −x − x_pt = D − 2x."""
        difference, denominator = assessment.difference, assessment.scores[0].denominator
        assert assessment.value and difference is not None and denominator is not None
        turned = difference - 2 * decimal_of(assessment.value.exact)
        return abs(turned) <= self._edges[0] * denominator

    def _inspect_uncertainty(
        self, result: Result, uncertainty: ReportedNumber
    ) -> Iterator[FindingName]:
        expanded = digits_of(uncertainty)
        if self._pilot_uncertainty and self._pilot_uncertainty > expanded / result.k * _SAME:
            yield "uncertainty-below-pilot"
        if result.cmc is not None and 2 * expanded < result.k * result.cmc:
            yield "uncertainty-below-cmc"
        if self._largest_uncertainty and 2 * expanded > result.k * self._largest_uncertainty:
            yield "uncertainty-beyond-accuracy"
        # The digits of a U worked out from another form, or of a mean, are not the laboratory's.
        if expanded and result.uncertainty_form == "expanded":
            written = (each.number for each in result.conversions if each.figure == "uncertainty")
            if min(map(_significant_digits, (uncertainty.shown, *written))) > 2:
                yield "too-many-digits"
            own_value = not result.replicates and not result.bound
            if own_value and not result.value.shown.same_quantum(uncertainty.shown):
                yield "last-places-differ"
        if self._protocol_k is not None and result.k != self._protocol_k:
            yield "other-coverage-factor"

    def _rounding_could_turn(self, assessment: Assessment, result: Result) -> bool:
        """Whether a limit lies between the scores that inputs which round to these could give."""
        score = assessment.scores[0]
        assert assessment.difference is not None and score.denominator is not None
        variance = score.denominator * score.denominator
        widest, narrowest = variance + self._variance_gain, variance - self._variance_loss
        if score.uncertainty and result.uncertainty_form == "expanded":
            part = (1 - 2 * assessment.weight) * score.uncertainty * score.uncertainty
            if assessment.weight and SCORES[score.statistic].expanded:
                part *= 4
            gain, loss = _variance_range(part, result.expanded_uncertainty)
            widest, narrowest = widest + gain, narrowest - loss
        size, error = abs(assessment.difference), _rounding_error(result.value) + self._value_error
        least, most = max(size - error, _ZERO) ** 2, (size + error) ** 2
        return any(least < edge**2 * widest and most > edge**2 * narrowest for edge in self._edges)


def _fixed_by_turning_signs(
    inspectors: Sequence[_Inspector], row: Sequence[Assessment]
) -> list[Assessment]:
    """The failing results that would pass, if turning every sign leaves fewer failing than now.

    One result alone may fit by chance, but a laboratory that mistook the convention did so
    throughout.
    """
    if not any(each.outcome in ("questionable", "unsatisfactory") for each in row):
        return []
    fixed, broken = [], 0
    for inspector, assessment in zip(inspectors, row, strict=True):
        if assessment.outcome == "satisfactory":
            broken += not inspector.passes_turned(assessment)
        elif assessment.outcome in VERDICTS and inspector.passes_turned(assessment):
            fixed.append(assessment)
    return fixed if len(fixed) > broken else []


def _is_weak(point: PointEvaluation) -> bool:
    """Whether u_pt exceeds what the score tests: σ_pt, or the median of the u that were claimed."""
    scored = [each.result for each in point.assessments if each.outcome in VERDICTS and each.result]
    if not scored or not point.assigned or point.assigned.standard_uncertainty is None:
        return False
    tested = point.sigma_pt
    if SCORES[point.statistics[0]].tests_uncertainty:
        claims = ((result.expanded_uncertainty, result.k) for result in scored)
        tested = median(digits_of(expanded) / k for expanded, k in claims if expanded)
    return tested is not None and point.assigned.standard_uncertainty > tested * _SAME


def _rounding_error(number: ReportedNumber) -> Decimal:
    """Half a unit of the last written place; none where the unrounded number is known."""
    return _ZERO if is_rounded_for_show(number) else _HALF.scaleb(last_place(number.shown))


def _variance_range(
    variance: Decimal, uncertainty: ReportedNumber | None
) -> tuple[Decimal, Decimal]:
    """What a variance could gain, and lose, by the rounding of the uncertainty behind it."""
    if uncertainty is None or not uncertainty.shown:
        return _ZERO, _ZERO
    share = _rounding_error(uncertainty) / uncertainty.shown
    step = variance * share
    larger, smaller = step * (2 + share), step * (2 - share)
    # A result with more than half of the weight in x_pt enters u²(D) with a minus sign.
    return (larger, smaller) if step > 0 else (-smaller, -larger)


def _significant_digits(number: Decimal) -> int:
    """The zeros that end a whole number, as in 1500, may only be holding its place."""
    place = last_place(number)
    return number.adjusted() + 1 - (place if place < 0 else last_place(number.normalize()))
