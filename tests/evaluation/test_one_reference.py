"""What is published of results that each have their own reference."""

import csv
import io
import random
from datetime import date, timedelta
from decimal import Decimal

import pytest

from helpers.builders import measurand, result, round_of
from helpers.evaluating import told
from helpers.own_references import INTERPOLATED, PILOT, evaluated
from ptsite.evaluation.public import public_view
from ptsite.evaluation.round import evaluate
from ptsite.exports.round_json import figures_of
from ptsite.exports.scores import scores_table
from ptsite.model.measurand import Calibration, SigmaRule
from ptsite.model.values import ReportedNumber

START = date(2026, 1, 1)


def published(evaluation, *columns):
    rows = csv.DictReader(io.StringIO(scores_table(public_view(evaluation))))
    return [[row[name] for name in columns] for row in rows]


def dated(*rows):
    return "participant,date,value,U\n" + "".join(f"{row}\n" for row in rows)


def test_results_are_brought_to_the_mean_and_rounded_to_their_own_last_place(tmp_path):
    # The mean is 14/3. The differences are 0.5 and −1.00.
    results = dated("A1,2026-01-05,2.5,1.6", "B2,2026-01-21,6.00,1.6")
    rows = published(
        evaluated(tmp_path, INTERPOLATED, PILOT, results), "value", "assigned", "score"
    )
    assert [row[0] for row in rows] == ["5.2", "3.67"]
    for value, assigned, score in ([float(each) for each in row] for row in rows):
        assert (assigned, score) == pytest.approx((14 / 3, (value - 14 / 3) / 2))


def test_a_result_is_rounded_to_the_side_of_its_verdict(tmp_path):
    # D = 2.0 passes, on the limit, and the nearest figure, 6.7, would fail.
    evaluation = evaluated(tmp_path, INTERPOLATED, PILOT, dated("A1,2026-01-05,4.0,1.6"))
    assert published(evaluation, "value", "outcome") == [["6.6", "satisfactory"]]


def test_what_cannot_be_brought_over_has_no_figure(tmp_path):
    results = dated("A1,2026-03-01,2.5,1.6", "B2,2026-01-21,<6.0,")
    assert published(evaluated(tmp_path, INTERPOLATED, PILOT, results), "value", "reason") == [
        ["", "outside-calibrations"],
        ["", "censored"],
    ]


def test_publish_order_gives_each_results_own_figures(tmp_path):
    results = dated("A1,2026-01-05,2.5,1.6")
    evaluation = evaluated(tmp_path, f"{INTERPOLATED}, publish_order: true", PILOT, results)
    (row,) = figures_of(public_view(evaluation))["measurands"][0]["scores"]
    assert [row[key] for key in ("value", "assigned", "date")] == ["2.5", "2", "2026-01-05"]


@pytest.mark.parametrize(
    ("other", "more", "doubts"),
    [("0.6", "", 0), ("0.8", "", 1), ("0.8", ", publish_order: true", 0)],
)
def test_an_uncertainty_that_tells_loops_apart_is_a_doubt(tmp_path, other, more, doubts):
    given = f"loop,value,U\nn,10.0,0.6\ns,20.0,{other}\n"
    results = "participant,loop,value,U\nA1,n,10.5,0.8\nB2,s,18.0,0.8\n"
    evaluation = evaluated(tmp_path, f"method: given, by: loop{more}", given, results)
    assert [each.case for each in told(evaluation, "reference-tells-apart")] == [
        "voltage 10 V"
    ] * doubts
    assert [float(row[0]) for row in published(evaluation, "U_assigned")] == [0.6, float(other)]


def random_round(generator, days):
    """The same seed gives the same differences on any `days`. The item gains 0.25 every day."""
    calibrations = tuple(
        Calibration(
            str(day),
            "1",
            ReportedNumber.of(Decimal("50.00") + Decimal("0.25") * day),
            ReportedNumber.of("0.30"),
            day=START + timedelta(day),
        )
        for day in (0, 37, 100)
    )
    results = []
    for index, day in enumerate(days):
        value = 50 + Decimal("0.25") * day + Decimal(generator.randint(-150, 150)).scaleb(-2)
        claim = generator.choice(["0.01", "0.40", "0.72"])
        method = generator.choice("ab")
        results.append(
            result(f"L{index}", "1", value, claim, day=START + timedelta(day), method=method)
        )
    scores, sigma = generator.choice(
        [
            (("En",), None),
            (("zeta", "z"), SigmaRule("formula", absolute=Decimal("0.4"))),
            (("z-prime", "En"), SigmaRule("robust")),
        ]
    )
    settings = {
        "scores": scores,
        "sigma_pt": sigma,
        "judge": generator.choice(["rounded", "unrounded"]),
    }
    own = measurand(
        results,
        method="pilot",
        calibrations=calibrations,
        drift_model="regression",
        pairwise=True,
        **settings,
    )
    return evaluate(round_of(own, publish_methods=True))


@pytest.mark.parametrize("seed", range(20))
def test_other_dates_change_no_figure_and_every_verdict_is_the_true_one(seed):
    calendar = random.Random(-seed)
    one, other = (
        random_round(random.Random(seed), calendar.sample(range(101), 8)) for _ in range(2)
    )
    assert scores_table(one) != scores_table(other)
    assert figures_of(public_view(one)) == figures_of(public_view(other))
    true = [[row["outcome"]] for row in csv.DictReader(io.StringIO(scores_table(one)))]
    assert published(one, "outcome") == true


def test_a_relative_sigma_tells_no_date(tmp_path):
    def sigmas(day, value):
        changes = {"score: En": "score: z\n    sigma_pt: {relative: 0.3}"}
        results = dated(f"A1,{day},{value},1.6")
        evaluation = evaluated(tmp_path, INTERPOLATED, PILOT, results, changes=changes)
        shown = public_view(evaluation).measurands[0].points[0].own("A1")
        return evaluation.measurands[0].points[0].own("A1").sigma_pt, shown.sigma_pt

    assert sigmas("2026-01-05", "2.1") == (Decimal("0.6"), Decimal("1.4"))
    assert sigmas("2026-01-21", "7.1") == (Decimal("2.1"), Decimal("1.4"))


@pytest.mark.parametrize(("more", "codes"), [("", [None]), (", publish_order: true", ["A1"])])
def test_control_readings_lose_their_codes_where_the_order_is_hidden(tmp_path, more, codes):
    (tmp_path / "readings.csv").write_text("participant,value\nA1,0.2\n", encoding="utf-8")
    item = "items: [{id: A, name: A, control: {name: Zero, readings: readings.csv}}]\n"
    given, results = "loop,value,U\nn,10.0,0.6\n", "participant,loop,value,U\nA1,n,10.5,0.8\n"
    evaluation = evaluated(tmp_path, f"method: given, by: loop{more}", given, results, item)
    assert [each.participant for each in public_view(evaluation).controls[0].readings] == codes


def shown_with_relative_uncertainty(folder, day, value, base, header="U (%)", share=25):
    changes = {
        "results: results.csv": f"results: {{file: results.csv, relative_to: {base}}}",
        "[10 V]": "[10]",
    }
    results = f"participant,date,value,{header}\nA1,{day},{value},{share}\n"
    evaluation = evaluated(folder, INTERPOLATED, PILOT, results, changes=changes)
    return published(evaluation, "value", "U"), figures_of(public_view(evaluation))


@pytest.mark.parametrize(("base", "uncertainty"), [("value", "1.2"), ("nominal", "2.5")])
def test_a_relative_uncertainty_tells_no_date(tmp_path, base, uncertainty):
    # D = 0.1 on both days, and a quarter of 14/3 + 0.1 is 1.19.
    early = shown_with_relative_uncertainty(tmp_path, "2026-01-05", "2.1", base)
    assert early == shown_with_relative_uncertainty(tmp_path, "2026-01-21", "7.1", base)
    assert early[0] == [["4.8", uncertainty]]


def test_a_relative_standard_uncertainty_tells_no_date(tmp_path):
    written = ("value", "standard uncertainty (%)", 12.5)
    early = shown_with_relative_uncertainty(tmp_path, "2026-01-05", "2.1", *written)
    assert early == shown_with_relative_uncertainty(tmp_path, "2026-01-21", "7.1", *written)


def test_a_bound_needs_no_date(tmp_path):
    evaluation = evaluated(tmp_path, INTERPOLATED, PILOT, dated("A1,,<6.0,"))
    assert published(evaluation, "reason") == [["censored"]]
