"""The pilot's calibrations: the drift between them, and the assigned value that they give."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from fractions import Fraction
from itertools import pairwise

from ptsite.evaluation.drift_models import fit
from ptsite.evaluation.estimators import mean
from ptsite.evaluation.exact import decimal_of, root, standard_variance
from ptsite.evaluation.reference import Reference
from ptsite.model.evaluation import Group, Reason
from ptsite.model.measurand import Calibration, DriftRule, Measurand
from ptsite.model.studies import DriftStudy, PointDrift

_DIVISOR_SQUARED = {"sqrt3": 3, "2sqrt3": 12, "sqrt6": 6}


class Pilot:
    """Studies the pilot's calibrations. Each loop is studied with its own rows alone."""

    def __init__(self, measurand: Measurand) -> None:
        self._measurand = measurand
        self._series: dict[str | None, dict[str, _Series]] = {}
        for loop in measurand.loops or (None,):
            by_point: dict[str, list[Calibration]] = {point.key: [] for point in measurand.points}
            for calibration in measurand.calibrations:
                if calibration.loop == loop:
                    by_point[calibration.point].append(calibration)
            rule = measurand.drift
            drifts = {key: _drift(found, rule) for key, found in by_point.items() if len(found) > 1}
            self._series[loop] = {
                key: _Series(measurand, found, drifts) for key, found in by_point.items() if found
            }

    def study(self) -> DriftStudy | None:
        names = dict.fromkeys(each.calibration for each in self._measurand.calibrations)
        steps = (each.step for by_point in self._series.values() for each in by_point.values())
        return DriftStudy(tuple(names), tuple(steps)) if names else None

    def reference(self, point: str, group: Group | None) -> Reference | Reason:
        """A group's x_pt. With no group, the mean of all calibrations, with the largest u_pt."""
        if group is not None:
            series = self._series.get(group.name, {}).get(point)
            return series.reference_on(group.day) if series else "no-assigned-value"
        found = [by_point[point] for by_point in self._series.values() if point in by_point]
        if not found:
            return "no-assigned-value"
        values = [each.value.exact for series in found for each in series.step.calibrations]
        known = [series.variance for series in found if series.variance is not None]
        return Reference(mean(values), max(known, default=None))

    def undated(self, point: str, loop: str | None) -> Reference | None:
        """The mean of one loop's calibrations, which is the same on every date."""
        series = self._series.get(loop, {}).get(point)
        return Reference(series.mean, series.variance) if series else None


class _Series:
    """One loop's calibrations at one point, with u_pt² = max(Uᵢ/kᵢ)² + u_d².

    Under a rule, u_d = d/divisor. Under a model, it is the scatter about the line. Where there are
    too few calibrations for either, `variance` is unknown.
    """

    def __init__(
        self, measurand: Measurand, found: Sequence[Calibration], drifts: dict[str, Fraction]
    ) -> None:
        point, rule, self._model = found[0].point, measurand.drift, measurand.drift_model
        values = [each.value.exact for each in found]
        own = max(standard_variance(each.expanded_uncertainty, each.k) for each in found)
        used = _drift_used(measurand, point, drifts, rule) if rule else None
        self.mean, self._line = mean(values), fit(self._model, found) if self._model else None
        added = self._line.scatter_squared if self._line else None
        if rule and used is not None:
            added = used**2 / _DIVISOR_SQUARED[rule.divisor]
        total = own + (added or 0)
        lacking = used is None if rule else self._model is not None and self._line is None
        self.variance = None if lacking else total
        self.step = PointDrift(
            point,
            tuple(found),
            mean=decimal_of(self.mean),
            pilot_uncertainty=root(own),
            expanded_uncertainty=root(4 * total),
            drift=decimal_of(drifts[point]) if point in drifts else None,
            change=decimal_of(values[-1] - values[0]) if point in drifts else None,
            drift_used=None if used is None else decimal_of(used),
            drift_uncertainty=None if added is None else root(added),
            loop=found[0].loop,
        )
        if line := self._line:
            fitted = (line.value_on(each.day) for each in found if each.day)
            self.step = replace(
                self.step, fitted=tuple(map(decimal_of, fitted)), rate=decimal_of(line.rate)
            )

    def reference_on(self, day: date | None) -> Reference | Reason:
        if self._model is None:
            return Reference(self.mean, self.variance)
        if self._line is None or day is None:
            return "no-assigned-value"
        if not self._line.covers(day):
            return "outside-calibrations"
        return Reference(self._line.value_on(day), self.variance)


def full_range(calibrations: Sequence[Calibration]) -> Fraction:
    """The highest calibration minus the lowest."""
    values = [calibration.value.exact for calibration in calibrations]
    return max(values) - min(values)


def has_moved(step: PointDrift) -> bool:
    """Whether the calibrations span more than the pilot's U, at k = 2."""
    return full_range(step.calibrations) > 2 * Fraction(step.pilot_uncertainty)


def _drift(calibrations: Sequence[Calibration], rule: DriftRule | None) -> Fraction:
    if rule and rule.difference == "successive":
        return max(abs(b.value.exact - a.value.exact) for a, b in pairwise(calibrations))
    return full_range(calibrations)


def _drift_used(
    measurand: Measurand, point: str, drifts: dict[str, Fraction], rule: DriftRule
) -> Fraction | None:
    """d in the point's own unit. Drifts at different points are compared in the measurand's."""
    if rule.scope == "per-point":
        return drifts.get(point)
    among = [
        drifts[key] * measurand.scale_at(key) for key in rule.points or drifts if key in drifts
    ]
    return max(among) / measurand.scale_at(point) if among else None
