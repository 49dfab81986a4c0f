"""Suggests a drift model where one assigned value for every date would weaken the test."""

from fractions import Fraction
from itertools import pairwise

from ptsite.evaluation.drift import full_range
from ptsite.evaluation.drift_models import fit
from ptsite.evaluation.estimators import median
from ptsite.evaluation.exact import claimed_variances
from ptsite.evaluation.methods import method_of
from ptsite.evaluation.scores import SCORES
from ptsite.model.evaluation import VERDICTS, MeasurandEvaluation, PointEvaluation
from ptsite.model.measurand import DriftModel
from ptsite.model.problems import Location, Problems
from ptsite.model.studies import PointDrift


def suggest_drift_model(
    evaluated: MeasurandEvaluation, location: Location, problems: Problems
) -> None:
    measurand, study = evaluated.measurand, evaluated.drift
    if not study or measurand.drift_model or method_of(measurand).source != "pilot":
        return
    models = [
        (point.point.key, model)
        for point in evaluated.points
        for step in study.at(point.point.key)
        if _weakens(step, point) and (model := _model_for(step))
    ]
    if models:
        points = tuple(dict.fromkeys(key for key, _ in models))
        straight = all(model == "regression" for _, model in models)
        model = "regression" if straight else "interpolated"
        problems.note(
            "drift-is-steady", location, measurand=measurand.id, points=points, model=model
        )


def _model_for(step: PointDrift) -> DriftModel | None:
    """A line if the scatter about it is within u_cal; segments if every step goes the same way.

    It takes three dated calibrations to tell a steady drift from a jump.
    """
    line = fit("regression", step.calibrations)
    if line is None or line.scatter_squared is None:
        return None
    if line.scatter_squared <= Fraction(step.pilot_uncertainty) ** 2:
        return "regression"
    steps = [b.value.exact - a.value.exact for a, b in pairwise(step.calibrations)]
    return "interpolated" if min(steps) * max(steps) > 0 else None


def _weakens(step: PointDrift, point: PointEvaluation) -> bool:
    """Whether u_d² exceeds half of what the score's variance would be without it.

    u_d² is at least range²/12, which a steady drift adds to the results whatever the rule says.
    """
    scored = [each for each in point.assessments if each.outcome in VERDICTS]
    if not scored:
        return False
    tested = Fraction(point.sigma_pt or 0) ** 2
    if SCORES[scored[0].scores[0].statistic].tests_uncertainty:
        claims = claimed_variances(each.result for each in scored)
        tested = median(claims) + Fraction(step.pilot_uncertainty) ** 2
    drift = max(Fraction(step.drift_uncertainty or 0) ** 2, full_range(step.calibrations) ** 2 / 12)
    return 2 * drift > tested
