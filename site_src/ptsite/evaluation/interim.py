"""Evaluates one participant by itself, from the pilot's calibrations so far."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import localcontext
from fractions import Fraction
from typing import Literal, NamedTuple

from ptsite.evaluation.drift import Pilot
from ptsite.evaluation.drift_models import fit
from ptsite.evaluation.estimators import mean
from ptsite.evaluation.exact import WORKING, decimal_of, root, standard_variance
from ptsite.evaluation.measurand import evaluate_measurand
from ptsite.evaluation.methods import method_of
from ptsite.evaluation.scores import by_uncertainty
from ptsite.model.evaluation import Evaluation, MeasurandEvaluation
from ptsite.model.measurand import AddedUncertainty, Calibration, Measurand, Result
from ptsite.model.round import Round
from ptsite.model.values import ReportedNumber, Text

Footing = Literal["given", "single", "mean", "interpolated", "regression", "extrapolated"]
"""How a provisional reference was obtained."""


@dataclass(frozen=True, slots=True)
class Interim:
    """An evaluation whose round has one participant. The mappings go by measurand id.

    `awaited` are the measurands that it reported and that cannot be judged without the others.
    """

    evaluation: Evaluation
    footings: Mapping[str, tuple[Footing, ...]]
    calibrations: Mapping[str, tuple[Calibration, ...]]
    awaited: tuple[Measurand, ...]


class _Estimate(NamedTuple):
    footing: Footing
    value: Fraction
    drift_variance: Fraction = Fraction(0)


def evaluate_interim(round_: Round, code: str) -> Interim:
    """No other participant's result enters the calculation, so none can be worked out from it."""
    reported = [own for each in round_.active_measurands if (own := _alone(each, code)).results]
    awaited = tuple(each for each in reported if not _is_independent(each))
    judged = [each for each in reported if _is_independent(each)]
    with localcontext(WORKING):
        settled = [_provisional(each) for each in judged]
        measurands = tuple(measurand for measurand, _ in settled)
        alone = replace(round_, participants=(code,), participant_names=(), measurands=measurands)
        evaluated = tuple(evaluate_measurand(alone, each, withdrawn=False) for each in measurands)
    return Interim(
        Evaluation(alone, tuple(map(_where_reported, evaluated))),
        {measurand.id: footings for measurand, footings in settled},
        {each.id: _own_calibrations(each) for each in judged if method_of(each).source == "pilot"},
        awaited,
    )


def _alone(measurand: Measurand, code: str) -> Measurand:
    """A measurand with one participant's results, and the calibrations of its own loop."""
    results = tuple(each for each in measurand.results if each.participant == code)
    loops = {each.loop for each in results}
    pooled = measurand.has_robust_sigma
    return replace(
        measurand,
        results=results,
        rulings={cell: each for cell, each in measurand.rulings.items() if cell[0] == code},
        calibrations=tuple(c for c in measurand.calibrations if c.loop in loops),
        scores=tuple(each for each in measurand.scores if by_uncertainty(each) or not pooled),
        sigma_pt=None if pooled else measurand.sigma_pt,
        fewest=None,
        pairwise=False,
        youden=(),
        budgets=(),
    )


def _own_calibrations(measurand: Measurand) -> tuple[Calibration, ...]:
    """Those at the points reported. The others serve only to find the largest drift."""
    reported = {(each.point, each.loop) for each in measurand.results}
    return tuple(each for each in measurand.calibrations if (each.point, each.loop) in reported)


def _where_reported(evaluated: MeasurandEvaluation) -> MeasurandEvaluation:
    """The evaluation without x_pt and σ_pt at the points that the participant may yet report."""
    points = (
        each
        if each.assessments[0].result
        else replace(each, assigned=None, reason="no-assigned-value", sigma_pt=None, given=None)
        for each in evaluated.points
    )
    return replace(evaluated, points=tuple(points))


def _is_independent(measurand: Measurand) -> bool:
    return method_of(measurand).is_independent and bool(measurand.scores)


def _provisional(measurand: Measurand) -> tuple[Measurand, tuple[Footing, ...]]:
    """The measurand as it can be evaluated today, and how its references were obtained.

    Where the calibrations do not yet suffice for its drift rule or model, each point gets one
    calibration that holds the estimate, and an added uncertainty for the drift.
    """
    if method_of(measurand).source != "pilot":
        return measurand, ("given",)
    estimates = dict(_estimates(measurand))
    footings = tuple(dict.fromkeys(each.footing for each in estimates.values()))
    if measurand.drift_model is None and "single" not in footings:
        return measurand, footings
    drift = {point: root(each.drift_variance) for point, each in estimates.items()}
    added = [AddedUncertainty(Text.of(""), drift)] if any(drift.values()) else []
    calibrations = tuple(_as_calibration(measurand, *each) for each in estimates.items())
    results = tuple(replace(each, day=None, loop=None) for each in measurand.results)
    plain = replace(measurand, drift=None, drift_model=None, by=None, results=results)
    return replace(plain, calibrations=calibrations, added=(*measurand.added, *added)), footings


def _estimates(measurand: Measurand) -> Iterator[tuple[str, _Estimate]]:
    study, own = Pilot(measurand).study(), _own_calibrations(measurand)
    for step in (each for each in study.points if each.calibrations[0] in own) if study else ():
        values = [each.value.exact for each in step.calibrations]
        if len(values) == 1:
            yield step.point, _Estimate("single", values[0])
        elif measurand.drift_model is None:
            variance = Fraction(step.drift_uncertainty or 0) ** 2
            yield step.point, _Estimate("mean", mean(values), variance)
        elif (day := _day(measurand.results, step.point)) and (
            estimate := _on_day(measurand, step.calibrations, day)
        ):
            yield step.point, estimate


def _day(results: Sequence[Result], point: str) -> date | None:
    return next((each.day for each in results if each.point == point), None)


def _on_day(measurand: Measurand, found: Sequence[Calibration], day: date) -> _Estimate | None:
    """The model's value on a day. Two calibrations are joined by a line whatever the model.

    Beyond the nearest calibration, at t₀, x = x(t₀) + Δ with Δ = b·(t − t₀), where b is the mean
    rate. The item may have stopped drifting, or drifted twice as fast, so Δ²/3 joins u_pt².
    """
    line = fit("regression", found) if measurand.drift_model == "regression" else None
    footing: Footing = "regression" if line else "interpolated"
    if (line := line or fit("interpolated", found)) is None:
        return None
    scatter = line.scatter_squared or Fraction(0)
    if line.covers(day):
        return _Estimate(footing, line.value_on(day), scatter)
    time, value = min(line.knots, key=lambda knot: abs(knot[0] - day.toordinal()))
    change = line.rate * (day.toordinal() - time)
    return _Estimate("extrapolated", value + change, scatter + change**2 / 3)


def _as_calibration(measurand: Measurand, point: str, estimate: _Estimate) -> Calibration:
    """The estimate, with the largest uncertainty among the calibrations behind it."""
    found = (each for each in _own_calibrations(measurand) if each.point == point)
    widest = max(found, key=lambda each: standard_variance(each.expanded_uncertainty, each.k))
    shown = decimal_of(estimate.value)
    return replace(widest, value=ReportedNumber(estimate.value, shown), loop=None)
