"""Figures and points in another unit of the same kind."""

from decimal import Decimal
from fractions import Fraction

import pytest

from helpers.table_files import expectation, outcome_of, results_of, write_text
from ptsite.model.measurand import Point
from ptsite.reading.tables.assigned_values import read_calibrations, read_given, read_sigma
from ptsite.reading.tables.budgets import read_budgets
from ptsite.reading.tables.results import read_results
from ptsite.reading.tables.source import GridSource, TableSource
from ptsite.reading.tables.studies import read_samples

WEIGHTS = (
    Point("1 g", Decimal(1), "g", result_unit="µg"),
    Point("100 g", Decimal(100), "g"),
    Point("1 kg", Decimal(1), "kg"),
)


@pytest.fixture
def table(tmp_path):
    return lambda text, name="a.csv": TableSource(write_text(tmp_path / name, text))


def weights():
    return expectation(WEIGHTS, unit="mg")


@pytest.mark.parametrize(
    "text",
    [
        "code;point;error (mK);U (mK)\n7A21;0;120;50",
        "code;point;error (mK);U\n7A21;0;120;50",
        "code;point;error (°C);U (mK)\n7A21;0;0.120;50",
        "code;point;error;U\n;°C;°C;mK\n7A21;0;0.120;50",
        "code;point;error;U;unit\n7A21;0;120;50;mK",
        "code;point;error (°C);U (°C)\n7A21;0;120 mK;0.050",
        "code;point;error\n7A21;0;(120 ± 50) m°C",
    ],
)
def test_a_unit_in_a_header_a_cell_or_a_column_is_converted(table, text):
    assert results_of(table(text).path).valid_rows() == [("7A21", "0", "0.120", "0.050")]


def test_each_point_has_its_own_unit(table):
    text = "code;point;error (mg);U (mg)\n7A21;0.001 kg;0.031;0.010\n7A21;1000 g;0.031;0.010"
    assert results_of(table(text).path, weights()).valid_rows() == [
        ("7A21", "1 g", "31", "10"),
        ("7A21", "1 kg", "0.031", "0.010"),
    ]


def test_a_bare_figure_is_not_taken_for_an_earlier_one_with_the_same_digits(table):
    text = "code;point;error;U;unit\n7A21;1 kg;1;5;\n0815;1 kg;1;5;g\n3E10;1 kg;1;5;"
    outcome = results_of(table(text).path, weights())
    assert [row[3] for row in outcome.rows] == ["5000", "5", "5"]
    assert outcome.names == ["unit-assumed"]


def test_a_factor_that_never_ends_is_exact(table):
    expected = expectation(["0"], unit="kPa")
    outcome = results_of(table("code;error (Torr)\n7A21;1.0").path, expected)
    assert outcome.valid_rows()[0][2] == "0.13"
    assert outcome.read[0].value.exact == Fraction(101_325, 760_000)


def test_replicates_lend_their_unit_to_a_bare_uncertainty(table):
    text = "code;point;error 1 (mK);error 2 (mK);U\n7A21;0;110;130;50"
    outcome = results_of(table(text).path, replicates="mean")
    assert outcome.valid_rows() == [("7A21", "0", "0.120", "0.050")]


def test_a_share_of_the_nominal_value_is_converted(table):
    path = table("code;point;error;U\n7A21;1 kg;1;2 ppm").path
    assert results_of(path, weights(), relative_to="nominal").valid_rows()[0][3] == "2"


@pytest.mark.parametrize(
    ("text", "row"),
    [
        ("code;point;error;U (mK)\n7A21;0;0.12;50", ("0.12", "0.050")),
        ("code;point;error;U\n7A21;0;120 mK;50", ("0.120", "0.050")),
        ("code;point;error (°C)\n7A21;0;0.12 ± 50 mK", ("0.00012", "0.050")),
    ],
)
def test_a_bare_figure_beside_a_converted_one_is_a_doubt(table, text, row):
    outcome = results_of(table(text).path)
    assert (outcome.rows[0][2:], outcome.names) == (row, ["unit-assumed"])


@pytest.mark.parametrize(
    ("text", "convention", "name"),
    [
        ("code;point;value (K)\n7A21;0;273.2", "value", "other-unit"),
        ("code;point;value (mK)\n7A21;0;12", "value", "other-unit"),
        ("code;point;error\n7A21;0;1 °F", "error", "other-unit"),
        ("code;point;error;unit\n7A21;0;1;g", "error", "other-unit"),
        ("code;point;error (°C);unit\n7A21;0;1;mK", "error", "units-disagree"),
    ],
)
def test_an_offset_another_kind_or_two_units_are_refused(table, text, convention, name):
    assert results_of(table(text).path, expectation(convention=convention)).names == [name]


def test_a_number_is_no_misspelling_of_a_point(table):
    outcome = results_of(table("code;point;error\n7A21;1000 g;1").path, expectation(WEIGHTS[:2]))
    assert (outcome.names, outcome.problems[0].suggestion) == (["unknown-point"], None)


def test_a_point_that_may_be_a_gram_or_a_kilogram_is_refused(table):
    path = table("code;point;error\n7A21;1,000 g;1").path
    assert results_of(path, weights()).names == ["point-ambiguous"]


def test_the_header_of_the_points_may_have_another_unit(table):
    outcome = results_of(table("code;point (g);error\n7A21;1000;1").path, weights())
    assert outcome.valid_rows()[0][1] == "1 kg"


def test_grids_are_converted(table):
    values = table("Error (mg);7A21\n1 g;0.031\n1 kg;0.3")
    uncertainties = table("U (µg);7A21\n1 g;10\n1 kg;500", "u.csv")
    outcome = outcome_of(read_results, [GridSource(values, uncertainties)], weights())
    assert [row[2:] for row in outcome.valid_rows()] == [("31", "10"), ("0.3", "0.500")]


def test_every_other_kind_of_table_is_converted(table):
    def read(reader, source):
        outcome = outcome_of(reader, source, weights())
        assert outcome.message == ""
        return outcome.read

    given = read(read_given, table("point;value;U;unit\n1 g;0.012;0.006;mg"))["1 g"]
    assert (given.value.exact, given.expanded_uncertainty.exact) == (12, 6)
    pilot = table("calibration;point;reference (g);indication (g);U (mg)\n1;1 g;1;1.000012;0.006")
    calibration = read(read_calibrations, pilot)[0]
    assert (calibration.value.exact, calibration.expanded_uncertainty.exact) == (12, 6)
    assert read(read_sigma, table("point;sigma (mg)\n1 g;0.004")) == {"1 g": 4}
    assert read(read_samples, table("point;sample;value (mg)\n1 g;A;0.004"))[0].value == 4
    budget = "code;point;component;value;unit;divisor;sensitivity\n7A21;1 g;a;0.004;mg;1;"
    lines = read(
        read_budgets, [table(f"{budget}\n7A21;1 g;b;0.004;mg;1;1000\n7A21;1 g;c;4;mg;1;1 µg/mg")]
    )
    assert [line.value.exact * Fraction(line.sensitivity) for line in lines] == [4, 4, 4]


@pytest.mark.parametrize(
    "rows",
    [
        ["7A21;0;500;mK;", "7A21;0;0,5;K;0,1"],
        ["7A21;0;500;mK;100", "7A21;0;0,5;K;0,1"],
        ["7A21;0;500;mK;", "7A21;0;;K;0,1"],
    ],
)
def test_a_replicates_uncertainty_is_in_the_unit_of_its_own_row(results, rows):
    for ordered in (rows, rows[::-1]):
        text = "\n".join(["Código;Punto;Error;Unidad;U", *ordered])
        (result,) = results(text, replicates="mean").read
        assert result.expanded_uncertainty.exact == Fraction(1, 10)


def test_a_bare_uncertainty_beside_a_later_converted_replicate_is_a_doubt(results):
    text = "Código;Punto;Error;U\n7A21;0;0,5 K;\n7A21;0;500 mK;100"
    outcome = results(text, replicates="mean")
    assert outcome.names == ["unit-assumed"]
    assert outcome.read[0].expanded_uncertainty.exact == Fraction(1, 10)


@pytest.mark.parametrize(
    ("headers", "cells", "read"),
    [
        ("Error", "0,30;0,32;0,31 ± 0,12", ("0.31", "0.12", 2, None)),
        ("Error", "0,30;0,32;(310 ± 120) mK", ("0.31", "0.120", 2, None)),
        ("Error", "0,30;0,32;0,31 ± 0,12 (k=3)", ("0.31", "0.12", 3, None)),
        ("Error (mK);U", "0,30;0,32;310;120", ("0.31", "0.120", 2, None)),
        ("Error;U", "0,05;0,06;<0,1;0,02", ("0.1", "0.02", 2, "<")),
        ("Notas", "0,31 ± 0,12;;", ("0.31", "0.12", 2, None)),
    ],
)
def test_replicates_keep_what_is_written_with_their_mean(results, headers, cells, read):
    outcome = results(f"Código;Punto;Error 1;Error 2;{headers}\n7A21;0;{cells}", replicates="mean")
    (result,) = outcome.read
    assert (*outcome.rows[0][2:], result.k, result.bound) == read
