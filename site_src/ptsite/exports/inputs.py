"""What went into a measurand's evaluation, as round.json records it.

An edition keeps this beside the outcome, which tells changed data from a changed program.
"""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from ptsite.exports.spelling import number, text
from ptsite.model.evaluation import MeasurandEvaluation
from ptsite.model.measurand import (
    BudgetLine,
    Calibration,
    DriftRule,
    GivenValue,
    ItemStudy,
    Measurand,
    Result,
    SigmaRule,
)

_Fields = dict[str, Any]


def criteria_of(measurand: Measurand) -> _Fields:
    """The settings that decide the verdicts, under their names in round.yml."""
    homogeneity, stability = measurand.homogeneity, measurand.stability
    model = measurand.drift_model
    return {
        "convention": measurand.convention,
        **({} if measurand.definition == "indication" else {"definition": measurand.definition}),
        **({"relative": True} if measurand.relative else {}),
        "method": measurand.method,
        "drift": {"model": model} if model else measurand.drift and _drift(measurand.drift),
        **({"publish_order": measurand.publish_order} if measurand.follows_item else {}),
        "by": measurand.by,
        "fewest": measurand.fewest and str(measurand.fewest),
        "added": [
            {"name": text(each.name), "standard_uncertainty": _by_point(measurand, each.by_point)}
            for each in measurand.added
        ],
        "score": list(measurand.scores),
        "limit": measurand.limit,
        "judge": measurand.judge,
        "coverage": measurand.coverage,
        "sigma_pt": measurand.sigma_pt and _sigma(measurand, measurand.sigma_pt),
        "pairwise": measurand.pairwise,
        "homogeneity": homogeneity and {"add_uncertainty": homogeneity.add_uncertainty},
        "stability": stability and {"add_uncertainty": stability.add_uncertainty},
    }


def inputs_of(evaluated: MeasurandEvaluation) -> _Fields:
    measurand = evaluated.measurand
    order = {point.key: index for index, point in enumerate(measurand.points)}
    rulings = sorted(measurand.rulings.items(), key=lambda item: (item[0][0], order[item[0][1]]))
    return {
        "results": [_result(result) for result in measurand.results],
        "rulings": [
            {
                "participant": participant,
                "point": point,
                "excluded": text(ruling.excluded),
                "contributes": ruling.contributes,
                "convention": ruling.convention,
                **({"absence": ruling.absence} if ruling.absence else {}),
            }
            for (participant, point), ruling in rulings
        ],
        **_references(evaluated),
        "homogeneity": _readings(measurand.homogeneity, order),
        "stability": _readings(measurand.stability, order),
        "budgets": [_line(each.line) for review in evaluated.budgets for each in review.lines],
    }


def _references(evaluated: MeasurandEvaluation) -> _Fields:
    """The provider's own tables. A participant's own given value is in its scores instead."""
    measurand, given = evaluated.measurand, []
    for key in (point.key for point in measurand.points):
        given += [_given(key, measurand.given[key])] if key in measurand.given else []
        if measurand.by == "loop":
            rows = sorted(measurand.given_by.get(key, {}).items())
            given += [_given(key, row) | {"loop": name} for name, row in rows]
    steps = evaluated.drift.points if evaluated.drift else ()
    calibrations = [_calibration(each) for step in steps for each in step.calibrations]
    return {"given": given, "calibrations": calibrations}


def _given(point: str, given: GivenValue) -> _Fields:
    return {
        "point": point,
        "value": number(given.value),
        "U": number(given.expanded_uncertainty),
        "k": number(given.k),
    }


def _drift(rule: DriftRule) -> _Fields:
    return {
        "scope": rule.scope,
        "divisor": rule.divisor,
        "points": list(rule.points),
        "difference": rule.difference,
    }


def _sigma(measurand: Measurand, rule: SigmaRule) -> _Fields | str:
    if rule.form == "table":
        return {"table": _by_point(measurand, rule.table)}
    if rule.form != "formula":
        return rule.form
    parts = {"relative": number(rule.relative), "absolute": number(rule.absolute)}
    return parts if rule.combine == "sum" else parts | {"combine": rule.combine}


def _by_point(measurand: Measurand, figures: Mapping[str, Decimal]) -> _Fields:
    return {each.key: number(figures[each.key]) for each in measurand.points if each.key in figures}


def _result(result: Result) -> _Fields:
    return {
        "participant": result.participant,
        "point": result.point,
        "bound": result.bound,
        "value": number(result.value),
        "U": number(result.expanded_uncertainty),
        "k": number(result.k),
        "rejected": result.rejected,
    }


def _calibration(calibration: Calibration) -> _Fields:
    return {
        "calibration": calibration.calibration,
        "date": calibration.day and calibration.day.isoformat(),
        "point": calibration.point,
        "value": number(calibration.value),
        "U": number(calibration.expanded_uncertainty),
        "k": number(calibration.k),
        **({"loop": calibration.loop} if calibration.loop else {}),
    }


def _readings(study: ItemStudy | None, order: dict[str, int]) -> list[_Fields]:
    readings = sorted(
        study.readings if study else (),
        key=lambda each: (order[each.point], each.sample, each.value, str(each.value)),
    )
    return [
        {"point": each.point, "sample": each.sample, "value": number(each.value)}
        for each in readings
    ]


def _line(line: BudgetLine) -> _Fields:
    return {
        "participant": line.participant,
        "point": line.point,
        "component": line.component,
        "value": number(line.value),
        "divisor": number(line.divisor),
        "sensitivity": number(line.sensitivity),
        "review": line.review,
        "corrected_value": number(line.corrected_value),
        "corrected_divisor": number(line.corrected_divisor),
    }
