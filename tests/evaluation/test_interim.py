"""The answers are worked by hand, from calibrations on days 0, 10 and 20 with U = 0.6."""

import pytest

from ptsite.evaluation.interim import evaluate_interim
from ptsite.model.problems import Problems
from ptsite.reading.round_file.round import read_round

ROUND = """\
format: 1
code: V
title: Invented
status: announced
participants: [C7KM, D4RW]
measurands:
  - id: v
    name: Voltage
    unit: µV
    points: [10 V]
    results: results.csv
    assigned_value: {method: pilot, table: pilot.csv, by: loop, drift: DRIFT}
    score: En
"""
CALIBRATIONS = ["A,1,2026-03-01,1.0,0.6", "A,2,2026-03-11,2.0,0.6", "A,3,2026-03-21,3.6,0.6"]
RULE = "{scope: per-point, divisor: sqrt3}"


def interim(folder, drift, calibrations, day, other="50.0", change=("", "")):
    rows = [
        "loop,calibration,date,value,U",
        "B,1,2026-03-01,40.0,9.0",
        *CALIBRATIONS[:calibrations],
    ]
    results = f"participant,loop,date,value,U\nC7KM,A,2026-03-{day:02},2.0,0.8\n"
    results += f"D4RW,B,2026-03-02,{other},0.8\n"
    definition = ROUND.replace("DRIFT", drift).replace(*change)
    for name, text in {
        "round.yml": definition,
        "pilot.csv": "\n".join(rows),
        "results.csv": results,
    }.items():
        (folder / name).write_text(text, encoding="utf-8")
    return evaluate_interim(read_round(folder, Problems(), awaiting=True), "C7KM")


@pytest.mark.parametrize(
    ("drift", "calibrations", "day", "footing", "value", "variance"),
    [
        (RULE, 1, 6, "single", 1.0, 0.09),
        (RULE, 2, 6, "mean", 1.5, 0.09 + 1 / 3),
        ("{model: interpolated}", 1, 6, "single", 1.0, 0.09),
        ("{model: interpolated}", 3, 16, "interpolated", 2.8, 0.09),
        ("{model: interpolated}", 2, 17, "extrapolated", 2.6, 0.09 + 0.36 / 3),
        ("{model: regression}", 2, 4, "interpolated", 1.3, 0.09),
        # The line is 2.2 + 0.13·(t − 10), with residuals 0.1, −0.2 and 0.1.
        ("{model: regression}", 3, 16, "regression", 2.85, 0.09 + 0.06),
        ("{model: regression}", 3, 31, "extrapolated", 4.8, 0.09 + 0.06 + 1.69 / 3),
    ],
)
def test_the_reference_so_far(tmp_path, drift, calibrations, day, footing, value, variance):
    found = interim(tmp_path, drift, calibrations, day)
    (point,) = found.evaluation.measurands[0].points
    assigned = point.own("C7KM").assigned
    assert found.footings == {"v": (footing,)}
    assert float(assigned.value) == pytest.approx(value)
    assert float(assigned.standard_uncertainty) ** 2 == pytest.approx(variance)
    (assessment,) = point.assessments
    assert float(assessment.scores[0].value) == pytest.approx(
        (2 - value) / (0.64 + 4 * variance) ** 0.5
    )


def test_nothing_of_another_laboratory_or_loop_enters(tmp_path):
    first, second = (interim(tmp_path, "{model: regression}", 3, 6, x) for x in ("50.0", "7.0"))
    assert first == second
    assert "D4RW" not in repr(first) and "40.0" not in repr(first)


@pytest.mark.parametrize(
    "change",
    [
        ("score: En", "score: z\n    sigma_pt: robust"),
        ("pilot, table: pilot.csv, by: loop, drift: none", "mean"),
    ],
)
def test_what_needs_the_others_results_waits(tmp_path, change):
    found = interim(tmp_path, "none", 2, 6, change=change)
    assert ([each.id for each in found.awaited], found.evaluation.measurands) == (["v"], ())


def at_one_of_two_points(folder, method, table):
    """The laboratory has yet to report at 1 V."""
    definition = ROUND.replace("[10 V]", "[1 V, 10 V]")
    for name, text in {
        "round.yml": definition.replace("pilot, table: pilot.csv, by: loop, drift: DRIFT", method),
        "table.csv": table,
        "results.csv": "participant,point,value,U\nC7KM,10 V,2.5,0.8",
    }.items():
        (folder / name).write_text(text, encoding="utf-8")
    found = evaluate_interim(read_round(folder, Problems(), awaiting=True), "C7KM")
    return found, *found.evaluation.measurands[0].points


def test_the_largest_drift_may_be_at_a_point_that_the_laboratory_left_out(tmp_path):
    method = "pilot, table: table.csv, drift: {scope: largest, divisor: sqrt3}"
    table = "calibration,point,value,U\n1,1 V,7,0.6\n2,1 V,10,0.6\n1,10 V,1,0.6\n2,10 V,1,0.6"
    found, awaited, reported = at_one_of_two_points(tmp_path, method, table)
    assert float(reported.assigned.standard_uncertainty) ** 2 == pytest.approx(0.09 + 9 / 3)
    assert reported.assessments[0].outcome == "satisfactory"
    assert awaited.assigned is None
    assert {each.point for each in found.calibrations["v"]} == {"10 V"}


def test_a_given_value_is_not_told_before_the_laboratory_reports_at_its_point(tmp_path):
    table = "point,value,U\n1 V,7.0,0.6\n10 V,2.0,0.6"
    _, awaited, reported = at_one_of_two_points(tmp_path, "given, table: table.csv", table)
    assert (awaited.assigned, reported.assigned.value) == (None, 2)
