"""Each finding, on either side of its threshold."""

from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import pytest

from helpers.builders import result
from helpers.evaluating import evaluation_of, results, told
from ptsite.model.measurand import Calibration, DriftRule, Result, SigmaRule
from ptsite.model.problems import Location
from ptsite.model.protocol import Protocol
from ptsite.model.values import Conversion, ReportedNumber

IN_PSI = Conversion("uncertainty", Decimal("0.15"), "psi")


def found(name, reported, assigned=("0.000", "0.030"), **more):
    findings = evaluation_of(reported, assigned, **more).findings
    return [(each.participant, each.points) for each in findings if each.name == name]


@pytest.mark.parametrize(
    ("name", "value", "uncertainty", "more", "expected"),
    [
        ("uncertainty-below-pilot", "0", "0.029", {}, True),
        ("uncertainty-below-pilot", "0", "0.030", {}, False),
        ("uncertainty-below-pilot", "0", "0.044", {"k": Decimal(3)}, True),
        ("uncertainty-below-cmc", "0", "0.52", {"cmc": Decimal("1.0")}, True),
        ("uncertainty-below-cmc", "0", "1.0", {"cmc": Decimal("1.0")}, False),
        ("too-many-digits", "0", "0.120", {}, True),
        ("too-many-digits", "0", "0.012", {}, False),
        ("too-many-digits", "0", "1500", {}, False),
        ("too-many-digits", "0", "1510", {}, True),
        ("too-many-digits", "0", "0.124", {"uncertainty_form": "standard"}, False),
        ("too-many-digits", "0", "0.124", {"rejected": "late"}, False),
        ("too-many-digits", "0", "1.03", {"conversions": (IN_PSI,)}, False),
        ("last-places-differ", "0.133", "0.1", {}, True),
        ("last-places-differ", "0.00", "0.16", {}, False),
        ("last-places-differ", "0.133", "0.1", {"replicates": (Decimal(0),) * 3}, False),
        ("other-coverage-factor", "0", "1", {"k": Decimal("2.1")}, True),
        ("other-coverage-factor", "0", "1", {"k": Decimal("2.00")}, False),
        # At most 0.047/√(0.0395² + 0.0295²) = 0.95; and up to 0.050/√(…) = 1.01.
        ("rounding-could-turn", "0.046", "0.040", {}, False),
        ("rounding-could-turn", "0.049", "0.040", {}, True),
        # At least 0.050/√(0.0405² + 0.0305²) = 0.99; and no less than 0.051/√(…) = 1.006.
        ("rounding-could-turn", "0.051", "0.040", {}, True),
        ("rounding-could-turn", "0.052", "0.040", {}, False),
        # U could be 0.05, which turns 0.67 into 1.2.
        ("rounding-could-turn", "0.070", "0.1", {}, True),
    ],
)
def test_one_result(name, value, uncertainty, more, expected):
    reported = [result("A", "1", value, uncertainty, **more)]
    settings = {"round": {"protocol": Protocol(k=Decimal(2))}, "coverage": "k2"}
    assert found(name, reported, **settings) == ([("A", ("1",))] if expected else [])


def test_a_stored_number_was_not_rounded():
    value = ReportedNumber(Fraction("0.0451"), Decimal("0.0"))
    assert not found("rounding-could-turn", [Result("A", "1", value, ReportedNumber.of("0.040"))])


@pytest.mark.parametrize(("value", "expected"), [("2.0", True), ("2.5", False), ("3.0", True)])
def test_rounding_near_both_limits_of_z(value, expected):
    more = {"scores": ("z",), "sigma_pt": SigmaRule("formula", absolute=Decimal(1))}
    assert bool(found("rounding-could-turn", results(value), **more)) == expected


def test_the_pilots_own_uncertainty_is_meant_and_not_the_one_with_drift():
    pilot = tuple(
        Calibration(x, "1", ReportedNumber.of(x), ReportedNumber.of("0.3")) for x in ("0", "1")
    )
    more = {"method": "pilot", "calibrations": pilot, "drift": DriftRule("largest", "sqrt3")}
    assert found("uncertainty-below-pilot", results("0 0", "0.3 0.2"), **more) == [("L001", ("1",))]


def test_a_turned_sign_must_mend_more_results_than_it_spoils():
    assigned = {"1": ("0.5", "0.1"), "2": ("0.7", "0.1"), "3": ("0", "0.1")}
    values = {"A": ("-0.5", "-0.7", "0"), "B": ("-0.5", "0.7", "0"), "C": ("3", "3", "3")}
    reported = [
        result(code, point, value, "0.1")
        for code, row in values.items()
        for point, value in zip(assigned, row, strict=True)
    ]
    assert found("sign-turned", reported, assigned, convention="error") == [("A", ("1", "2"))]
    assert not found("sign-turned", reported, assigned, convention="value")


@pytest.mark.parametrize(("expanded", "weak"), [("0.2", False), ("0.21", True)])
def test_a_weak_reference(expanded, weak):
    expected = [(None, ("1",))] if weak else []
    assert found("weak-reference", results("0 0 0", "0.1 0.2 9"), ("0", expanded)) == expected
    more = {"scores": ("z-prime",), "sigma_pt": SigmaRule("formula", absolute=Decimal("0.1"))}
    assert found("weak-reference", results("0"), ("0", expanded), **more) == expected


def test_one_note_lists_the_points_and_names_the_first_row():
    rows = {"1": Location(Path("results.csv"), row=2), "2": Location(Path("results.csv"), row=3)}
    reported = [result("A", point, "0.000", "0.123", location=row) for point, row in rows.items()]
    evaluation = evaluation_of(reported, dict.fromkeys(rows, ("0.000", "0.030")))
    (note,) = told(evaluation, "too-many-digits")
    assert (note.severity, note.location, note.details["points"]) == ("note", rows["1"], ("1", "2"))


@pytest.mark.parametrize(
    ("value", "expected"), [("1.995", False), ("2.005", True), ("2.995", True), ("3.005", False)]
)
def test_rounded_judging_moves_the_limits_by_half_a_hundredth(value, expected):
    sigma = SigmaRule("formula", absolute=Decimal(1))
    more = {"scores": ("z",), "sigma_pt": sigma, "judge": "rounded"}
    assert bool(found("rounding-could-turn", results(value), **more)) == expected


@pytest.mark.parametrize(("other", "expected"), [("0.350", True), ("0.450", False)])
def test_rounding_of_a_result_with_most_of_the_weight(other, expected):
    # w = 0.8, so U(d)² = 0.008 − 0.6·U². U = 0.05 would widen U(d) to 0.081; |D| is 0.07 or 0.09.
    reported = results(["0.000", other], "0.1 0.2")
    turned = found("rounding-could-turn", reported, method="weighted-mean")
    assert (("L000", ("1",)) in turned) == expected


@pytest.mark.parametrize(("value", "expected"), [("0.995", True), ("1.005", False)])
def test_a_rounded_exclusive_limit_lies_below_one(value, expected):
    more = {"judge": "rounded", "limit": "exclusive"}
    turned = found("rounding-could-turn", results(value, "0.8000"), ("0.0000", "0.6000"), **more)
    assert bool(turned) == expected


@pytest.mark.parametrize(("value", "expected"), [("0.130", True), ("0.160", False)])
def test_rounding_of_the_given_uncertainty(value, expected):
    # U_pt could be 0.15, and the denominator with it.
    assert bool(found("rounding-could-turn", results(value, "0.010"), ("0.000", "0.1"))) == expected
