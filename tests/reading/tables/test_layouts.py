"""Layouts other than the long table, and the advice given where one cannot be read."""

from decimal import Decimal

import pytest

from helpers.table_files import expectation, outcome_of, results_of, write_text, write_workbook
from ptsite.model.measurand import Point
from ptsite.reading.tables.assigned_values import read_calibrations
from ptsite.reading.tables.source import TableSource

BODY = "\n0;1;2;3;4"
ROWS = [("0815", "0", "3", "4"), ("7A21", "0", "1", "2")]
SMALL = [["Punto", "Error", "U"], [0, 1, 2]]


@pytest.mark.parametrize(
    "header",
    [
        "Laboratorio;7A21;;0815\nPunto;Error;U;Error;U",
        "Ronda 7\n;Lab 7A21;;Lab 0815\nPunto (°C);Valor;Incertidumbre;Valor;Incertidumbre",
        "Punto;7A21;7A21;815;815\n;E;U;E;U\n°C;°C;K;°C;K",
        "Temperatura;7A21 Error;U(7A21);Error_0815;U_0815",
        ";7A21;±;0815;±",
    ],
)
def test_headers_of_a_wide_table(results, header):
    assert results(header + BODY).valid_rows() == ROWS


@pytest.mark.parametrize(
    "text",
    [
        "Lab;7A21;0815\nError;1;3\nU;2;4",
        "Lab;7A21;0815\nError de temperatura (°C);1;3\nU;2;4",
        "Punto;Dato;7A21;0815\n0;Error;1;3\n;En;0.5;0.7\n;U;2;4",
        "Lab;Punto;Error de temperatura (°C);Expanded MU\n7A21;0;1;2\n0815;0;3;4",
        "Lab;Temperatura del patrón;Lectura IBC;U\n7A21;1;2;2\n0815;1;4;4",
    ],
)
def test_other_ways_to_give_one_point(results, text):
    assert results(text, expectation(["0"])).valid_rows() == ROWS


def test_a_row_of_uncertainties_has_its_own_unit_and_k(results):
    outcome = results("Lab;;0;50\n7A21;Error;1;\n0815;Error;3;\n7A21;U (mK);2;\n0815;U (k=3);4;")
    assert [(r.expanded_uncertainty.exact * 1000, r.k) for r in outcome.read] == [(4000, 3), (2, 2)]


def test_a_summary_under_rows_of_uncertainties(results):
    outcome = results("Lab;;0;50\n7A21;Error;1;\n;U;2;\n0815;Error;3;\n;U;4;\nMedia;;2;")
    assert (outcome.rows, outcome.names) == (ROWS, ["summary-rows"])


def test_calibrations_may_share_their_uncertainty(tmp_path):
    path = write_text(tmp_path / "a.csv", "Punto;Error inicial;Error final;U;Deriva\n0;1;3;5;2")
    outcome = outcome_of(read_calibrations, TableSource(path), expectation())
    assert [(c.value.exact, c.expanded_uncertainty.exact) for c in outcome.read] == [(1, 5), (3, 5)]


def test_tabs_of_laboratories_may_repeat_their_codes(tmp_path):
    tabs = {code: [["Lab", *SMALL[0]], [code, *row]] for code, *row in ROWS}
    assert results_of(write_workbook(tmp_path / "a.xlsx", tabs)).valid_rows() == ROWS


def test_each_group_has_its_own_unit_and_k(results):
    outcome = results("Punto;7A21;;0815\n;Error (°C);U (mK);Error;U (k=3)" + BODY)
    assert [(r.expanded_uncertainty.exact * 1000, r.k) for r in outcome.read] == [(4000, 3), (2, 2)]


def test_an_error_in_a_wide_table_names_its_own_cell(results):
    assert "results.csv, cell E2" in results("Punto;7A21;U;0815;U\n0;1;2;3;x").message


def test_measurands_across(results):
    expected = expectation(["0"], measurand="zinc", measurands=("lead", "zinc"))
    assert results("Lab;lead;U;zinc;U\n0815;1;2;3;4", expected).valid_rows() == ROWS[:1]


def test_calibrations_across_or_in_tabs(tmp_path):
    wide = write_text(tmp_path / "a.csv", "Punto;Final;;Inicial\n;Error;U;Error;U" + BODY)
    tabs = write_workbook(tmp_path / "a.xlsx", {"Final": SMALL, "Inicial": [SMALL[0], [0, 3, 4]]})
    for path in (wide, tabs):
        outcome = outcome_of(read_calibrations, TableSource(path), expectation())
        assert [(c.calibration, c.value.exact) for c in outcome.read] == [
            ("Inicial", 3),
            ("Final", 1),
        ]


@pytest.mark.parametrize(("convention", "value"), [("error", "0.15"), ("correction", "-0.15")])
def test_replicate_readings_take_their_reference(results, convention, value):
    text = "Lab;Punto;Patrón;Lectura 1;Lectura 2\n7A21;50;50.00;50.10;50.20"
    outcome = results(text, expectation(convention=convention), replicates="mean")
    assert outcome.valid_rows() == [("7A21", "50", value, None)]


def test_the_assigned_value_is_no_participants_reference(results):
    assert results("Lab;Punto;Valor asignado;Lectura\n7A21;50;0.1;50.2").names == [
        "other-convention"
    ]


def test_a_unit_may_complete_the_point(results):
    masses = expectation(
        [Point("1 kg", Decimal(1), "kg"), Point("1 g", Decimal(1), "g")], unit="mg"
    )
    outcome = results("Lab;Nominal;Unidad;Error\n7A21;1;g;2\n7A21;1;kg;3", masses)
    assert [row[1:3] for row in outcome.valid_rows()] == [("1 kg", "3"), ("1 g", "2")]


def test_points_in_another_unit_under_an_unknown_header(results):
    outcome = results("Presión (bar);7A21;0815\n1;2;3", expectation(["100", "500"], unit="kPa"))
    assert [row[:3] for row in outcome.valid_rows()] == [("0815", "100", "3"), ("7A21", "100", "2")]


def test_a_name_is_no_code_unless_the_round_lists_it(tmp_path):
    path = write_text(tmp_path / "ACME1.csv", "Laboratorio: ACME1\nPunto;Error\n0;1")
    assert results_of(path, expectation(codes=None)).names == ["key-not-named"]


@pytest.mark.parametrize(("tab", "title"), [("0815", "Datos"), ("Hoja2", "Código: 0815")])
def test_a_laboratorys_unreadable_sheet_is_not_left_out_in_silence(tmp_path, tab, title):
    path = write_workbook(tmp_path / "a.xlsx", {"7A21": SMALL, tab: [[title], [0, 1, 2]]})
    assert results_of(path).names == ["sheet-not-read"]


def test_a_code_in_a_title_is_no_header_of_a_replicate(results):
    outcome = results("Código:;M2\nTemperatura;Error ± U\n0;1 ± 2", expectation(codes=["M2"]))
    assert outcome.valid_rows() == [("M2", "0", "1", "2")]


@pytest.mark.parametrize("name", ["Portion", "Repetición", "Réplica N°"])
def test_numbered_replicates(results, name):
    outcome = results(f"Lab;Punto;{name} 1;{name} 2\n7A21;0;1;3", replicates="mean")
    assert outcome.read[0].value.exact == 2


def test_a_mistyped_tab_is_not_left_out_in_silence(tmp_path):
    path = write_workbook(tmp_path / "a.xlsx", {"7A21": SMALL, "3E01": SMALL, "Portada": [["EA"]]})
    assert results_of(path).names == ["sheet-not-read"]


@pytest.mark.parametrize(
    "header",
    [
        "Lab No.;Resultado obtenido;Inc. expandida",
        "Nº de laboratorio;Concentración (mg/kg);MU",
        "Participant ID;Reported conc.;Exp. uncertainty",
        "Laboratory;Pb (mg/kg);U del participante",
    ],
)
def test_wordier_and_shorter_headers(results, header):
    expected = expectation([Point("A")], None, "mg/kg", convention="value")
    assert results(f"{header}\nL1;5.1;0.2", expected).valid_rows() == [("L1", "A", "5.1", "0.2")]


LONG = "Lab;Punto;Error;U\n7A21;0;1;2\n0815;0;3;4"
ADVICE = {
    # The message; the table that gets it; the table and settings once its advice is followed.
    "column-without-key": (
        "Punto;;7A21;;0815\n;Error;U;Error;U" + BODY,
        "Punto;7A21;;0815;\n;Error;U;Error;U" + BODY,
        {},
    ),
    "column-missing": (
        "Punto;7A21;;0815\n;Desvío;U;Desvío;U" + BODY,
        None,
        {"columns": {"value": "Desvío"}},
    ),
    "header-not-found": (
        "Quién;Dónde;Qué;Margen\n7A21;0;1;2\n0815;0;3;4",
        None,
        {"columns": {"participant": "Quién", "point": "Dónde", "value": "Qué", "U": "Margen"}},
    ),
    "unknown-participant": (
        "Punto;7A12;;0815\n;Error;U;Error;U" + BODY,
        "Punto;7A21;;0815\n;Error;U;Error;U" + BODY,
        {},
    ),
    "which-uncertainty": ("Punto;7A21;u;0815;u" + BODY, "Punto;7A21;U;0815;U" + BODY, {}),
    "key-not-named": (
        "Lab;Error;U\n7A21;1;2\n0815;3;4",
        "Point: 0\nLab;Error;U\n7A21;1;2\n0815;3;4",
        {},
    ),
    "quantities-in-rows": ("Lab;Punto;Dato;Valor\n7A21;0;Error;1\n7A21;0;U;2", LONG, {}),
    "column-twice": (
        "Lab;Punto;Error;U;;Lab;Punto;Error;U\n7A21;0;1;2;;0815;0;3;4",
        "Lab;Punto;Error;U\n7A21;0;1;2\n\nLab;Punto;Error;U\n0815;0;3;4",
        {},
    ),
    "unit-outside-header": (
        "U en mK\nLab;Punto;Error;U\n7A21;0;1;2000\n0815;0;3;4000",
        "U en mK\nLab;Punto;Error (°C);U (mK)\n7A21;0;1;2000\n0815;0;3;4000",
        {},
    ),
    "remark-doubtful": (
        LONG + "\nNivel de confianza: 99 %",
        LONG.replace(";U", ";U (k=2.58)") + "\nNivel de confianza: 99 %",
        {},
    ),
    "column-rival": (
        "Lab;Punto;Error;Error final;U\n7A21;0;9;1;2\n0815;0;3;3;4",
        None,
        {"columns": {"value": "Error final"}},
    ),
    "uncertainty-of-reference": (
        "Lab;Punto;Referencia;U;Error\n7A21;0;0;2;1\n0815;0;0;4;3",
        None,
        {"columns": {"U": "U"}},
    ),
    "row-not-read": (LONG + "\nVersión usada;;rev 3", "Versión usada;;rev 3\n" + LONG, {}),
    "replicates-differ": (
        "Lab;Punto;Día;Error;U\n7A21;0;a;0;2\n7A21;0;b;2;2\n0815;0;a;3;4",
        None,
        {"ignore": ("Día",)},
    ),
    "replicate-not-read": (
        "Lab;Punto;Error;Duplicado;U\n7A21;0;0;2;2\n0815;0;3;3;4",
        "Lab;Punto;Result 1;Result 2;U\n7A21;0;0;2;2\n0815;0;3;3;4",
        {},
    ),
}


@pytest.mark.parametrize("name", ADVICE)
def test_following_a_messages_advice_gives_the_results(results, name):
    before, after, settings = ADVICE[name]
    given = {"replicates": "mean"} if name.startswith("replicate") else {}
    assert name in results(before, **given).names
    outcome = results(after or before, **given, **settings)
    assert outcome.message == ""
    figures = [(r.participant, r.value.exact, r.expanded_uncertainty.exact) for r in outcome.read]
    assert figures == [("0815", 3, 4), ("7A21", 1, 2)]


def test_the_advice_on_sheets_that_are_laboratories(tmp_path):
    path = write_workbook(tmp_path / "a.xlsx", {"7A21": SMALL, "0815": [SMALL[0], [0, 3, 4]]})
    assert '"participants"' in results_of(path, expectation(codes=None)).message
    assert results_of(path).valid_rows() == ROWS


def test_each_block_has_its_own_rows_of_a_measurand(results):
    head = "Mensurando;Punto;Error;U"
    text = f"Código: 7A21\n{head}\nt;0;1;2\nh;0;5;6\nCódigo: 0815\n{head}\nt;0;3;4\nh;0;7;8"
    assert results(text, expectation(measurand="t", measurands=("t", "h"))).valid_rows() == ROWS


def test_a_relative_error_is_no_difference_of_readings(results, tmp_path):
    relative = expectation(unit="%", relative=True)
    outcome = results("Código;Punto;Patrón;Indicación;U\n7A21;0;200,0;201,0;0,2", relative)
    assert (outcome.names, outcome.rows) == (["other-convention"], [])

    def calibrations(headers, cells):
        text = f"calibration;point;reference;indication;{headers}\n1;0;200.0;201.0;{cells}"
        source = TableSource(write_text(tmp_path / "pilot.csv", text))
        return outcome_of(read_calibrations, source, expectation(unit="%", relative=True))

    assert calibrations("U", "0.1").names == ["other-convention"]
    (stated,) = calibrations("error;U", "0.50;0.1").read
    assert stated.value.shown == Decimal("0.50")


def test_a_measurand_does_not_silently_take_anothers_sheet(tmp_path):
    def read(sheets, hidden=(), **settings):
        path = write_workbook(tmp_path / "7A21.xlsx", sheets, hidden=hidden)
        return results_of(path, expectation(measurand="h", measurands=("t", "h")), **settings)

    empty = read({"t": SMALL, "h": []})
    assert (empty.names, empty.rows) == (["table-without-rows"], [])
    assert read({"t": SMALL}).names == ["sheet-of-another"]
    assert read({"t": SMALL, "h": SMALL}, hidden=["h"]).names == ["sheet-of-another"]
    assert read({"t": SMALL}, sheet="t").valid_rows() == ROWS[1:]
    assert read({"t": [["Mensurando", *SMALL[0]], ["h", *SMALL[1]]]}).valid_rows() == ROWS[1:]


@pytest.mark.parametrize(
    "text",
    [
        "Mensurando;Código;Punto;Error;U\nt;7A21;0;5;6\nHumedad relativa;7A21;0;1;2",
        "Código;Punto;t;;humedad-relativa;\n;;Error;U;Error;U\n7A21;0;5;6;1;2",
        "Código: 7A21\nMensurando;Punto;Error;U\nt;0;5;6\nhumedad-relativa;0;1;2",
    ],
)
def test_a_measurand_named_like_an_ambient_condition_is_no_note(results, text):
    expected = expectation(measurand="humedad-relativa", measurands=("t", "humedad-relativa"))
    assert results(text, expected).valid_rows() == ROWS[1:]


def test_a_listed_codes_row_under_a_mistaken_measurand_is_refused(results):
    text = "Mensurando;Código;Punto;Error;U\nt;7A21;0;5;6\nHumedad relativa;7A21;0;1;2"
    expected = expectation(measurand="h", measurands=("t", "h"))
    assert results(text, expected).names == ["unknown-measurand"]


def test_a_method_named_like_a_caption_is_no_note(results):
    text = "Method;Code;Point;Error;U\nTime of flight;7A21;0;1;2\nICP;0815;0;3;4"
    assert results(text, expectation(codes=None)).valid_rows() == ROWS
