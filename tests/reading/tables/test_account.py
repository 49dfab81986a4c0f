"""Whatever is not read is named, in every kind of table."""

import openpyxl
import pytest

from helpers.table_files import expectation, outcome_of, results_of, write_text, write_workbook
from ptsite.model.measurand import Point
from ptsite.reading.tables.assigned_values import read_calibrations, read_given
from ptsite.reading.tables.budgets import read_budgets
from ptsite.reading.tables.source import TableSource
from ptsite.reading.tables.studies import read_control_readings, read_pilot_checks, read_samples

LEAD = "Lab;Result;U\nL1;5.1;0.2\nL2;4.9;0.3\n"
ONE = [["Código", "Punto", "Error", "U"], ["7A21", 0, 1, 2]]
KINDS = {
    read_given: "point;value;U\n0;1;2",
    read_calibrations: "calibration;point;value;U\n1;0;1;2",
    read_samples: "point;sample;value\n0;1;2",
    read_pilot_checks: "date;value;U\n2026-01-02;1;2",
    read_control_readings: "code;value;U\n7A21;1;2",
    read_budgets: "code;point;component;value;divisor\n7A21;0;a;1;2",
}


def lead(**more):
    return expectation([Point("A")], None, "mg/kg", convention="value", **more)


@pytest.fixture
def table(tmp_path):
    def read(reader, text):
        source = TableSource(write_text(tmp_path / "table.csv", text))
        return outcome_of(reader, [source] if reader is read_budgets else source, expectation())

    return read


@pytest.mark.parametrize("reader", KINDS)
def test_every_kind_of_table_is_reviewed(table, reader):
    header, row = KINDS[reader].split("\n")
    assert table(reader, KINDS[reader]).names == []
    assert table(reader, f"{header}\n{row}\nNota: todo en mK").names == ["remark-doubtful"]
    assert table(reader, f"{header};Info\n{row};anulado").names == ["aside-doubtful"]
    assert table(reader, f"Info;{header}\n0.5;{row}").names == ["columns-not-read"]


@pytest.mark.parametrize(
    ("reader", "row"),
    [
        (read_given, "Promedio;1;2"),
        (read_calibrations, "Promedio;0;1;2"),
        (read_samples, "0;Mean;2\n0;s;0.1"),
        (read_control_readings, "Media;1;2"),
        (read_budgets, "7A21;0;Incertidumbre combinada;1;1"),
    ],
)
def test_a_summary_is_no_entry(table, reader, row):
    outcome = table(reader, f"{KINDS[reader]}\n{row}")
    assert (len(outcome.read), outcome.names) == (1, ["summary-rows"])


def test_a_mean_is_not_one_more_replicate(results):
    text = "Lab;Réplica;Result\nL1;1;5\nL1;2;7\nL1;Media;6\nL1;DE;1.4"
    outcome = results(text, lead(), replicates="mean")
    assert (outcome.read[0].replicates, outcome.names) == ((5, 7), ["summary-rows"])


def test_letters_that_are_codes_are_no_summaries(results):
    assert len(results("Lab;Result\nM;1\nN;2\nP;3\nS;4", lead()).valid_rows()) == 4


@pytest.mark.parametrize(
    ("row", "name"),
    [
        ("L 3;≈5.3", "not-a-number"),
        ("Lab Norte;<LOQ", "not-a-number"),
        ("Lab Norte;aprox. 5", "row-not-read"),
        ("L3;;;5.1", "row-not-read"),
        ("Humedad relativa;45", "row-not-read"),
        ("Between-lab CV;3", "row-may-be-summary"),
        ("Lab Norte;pendiente", "row-read-as-note"),
        ("Factor de cobertura;3", "k-unstated"),
        ("U: one standard deviation", "k-unstated"),
        ("Resultados en mg/kg, incertidumbres en %", "remark-doubtful"),
        ("All results are in micrograms", "remark-doubtful"),
        ("Confidence level;68%", "remark-doubtful"),
        ("Valores x 1000", "remark-doubtful"),
        ("99 %", "remark-doubtful"),
        ("Uncertainties quoted as RSD", "remark-doubtful"),
        ("Incertidumbre combinada, no expandida", "remark-doubtful"),
        ("All figures in thousands", "remark-doubtful"),
        ("Valores en décimas de mg/kg", "remark-doubtful"),
        ("U = 1u", "remarks-not-read"),
        ("Results are on a dry basis", "remarks-not-read"),
        ("L3;5;1;dry basis", "remarks-not-read"),
    ],
)
def test_a_row_that_may_matter_is_named(results, row, name):
    assert results(LEAD + row, lead()).names == [name]


@pytest.mark.parametrize(
    "row",
    [
        "Temperatura ambiente: 23 °C",
        "Humedad relativa (%): 45",
        "Results on 10 g samples, in mg/kg",
        "k = 2, 95 %",
        "U = k·u, siendo u la incertidumbre estándar",
        "Coeficiente de dilatación: 9,9 x 10^-6 /°C",
        "Página 1 de 1",
        "Elaborado por: MT",
        "Los resultados anulados no se incluyen",
    ],
)
def test_a_harmless_row_is_quiet(results, row):
    assert len(results(LEAD + row, lead()).valid_rows()) == 2


@pytest.mark.parametrize(
    ("cell", "names"),
    [
        *(
            (text, ["aside-doubtful"])
            for text in (
                "<",
                "< LOQ",
                "µg/kg",
                "ppb",
                "×10³",
                "relative",
                "u",
                "99 %",
                "x10",
                "U=0.3",
            )
        ),
        *(
            (text, [])
            for text in ("Cd", "I", "ICP-MS", "k=2", "mg/kg", "diluted to 10 ml", "95 %", "U=0,20")
        ),
    ],
)
def test_a_cell_beside_a_result(results, cell, names):
    assert results(f"Lab;Info;Result;U\nL1;{cell};5.1;0.2", lead()).names == names


def test_a_column_of_measurands_is_known_by_its_ids(results):
    text = "Lab;Element;Result\nL1;lead;5\nL1;zinc;20"
    expected = lead(measurand="zinc", measurands=("lead", "zinc"))
    assert results(text, expected, replicates="mean").valid_rows() == [("L1", "A", "20", None)]


def test_replicates_under_two_headings(results):
    text = "Lab;Result\nL1;5\nZinc in solder\nL1;20"
    assert results(text, lead(), replicates="mean").names == ["replicates-apart"]


def test_a_draft_sheet_is_doubted_until_one_is_named(workbook):
    path = workbook(
        {"Final": [["Código", "Temperatura", "Error"], ["7A21", 0, 9]], "Borrador": ONE}
    )
    assert results_of(path).names == ["sheet-not-read"]
    assert results_of(path, sheet="Final").valid_rows() == [("7A21", "0", "9", None)]


def test_a_hidden_column_and_a_comment(tmp_path):
    path = write_workbook(tmp_path / "a.xlsx", ONE)
    book = openpyxl.load_workbook(path)
    book.active.column_dimensions["C"].hidden = True
    book.active["D2"].comment = openpyxl.comments.Comment("con k = 1", "")
    book.save(path)
    assert results_of(path).names == ["columns-hidden", "comment-doubtful"]


def test_a_case_follows_what_is_doubted_and_not_its_row(results):
    def case(text):
        (problem,) = results(text, lead()).problems
        return problem.case

    note = "Nota: todo en µg/kg\n"
    assert case(LEAD + note) == case(LEAD + "L3;5;1\n" + note)
    assert case(LEAD + note) != case(LEAD + note.replace("µg", "g"))


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Lab;Punto;Error;U;Incertidumbre estándar;U (%)\n7A21;0;1;2;1;", []),
        ("Lab;Punto;Error;U;U ref\n7A21;0;1;2;1", ["columns-not-read"]),
        ("Lab;Punto;Error;U;Tipo\n7A21;0;1;2;Estándar", ["aside-doubtful"]),
        ("Lab;Punto;Error;U;Exponente\n7A21;0;1;2;-3", ["aside-doubtful"]),
        ("Incertidumbres\nPunto;7A21;0815\n0;1;2", ["remark-doubtful"]),
        ("Punto (°F);0;;50\nLab;Error;U;Error;U\n7A21;1;2;3;4", ["point-other-unit"]),
    ],
)
def test_what_the_headers_leave_unsaid(results, text, names):
    assert results(text).names == names


@pytest.mark.parametrize("tab", ["Correcciones", "Datos (mK)"])
def test_a_tab_is_held_against_the_round(tmp_path, tab):
    path = write_workbook(tmp_path / "a.xlsx", {tab: [["Lab", "Punto", "Valor"], ["7A21", 0, 1]]})
    assert results_of(path).names == ["remark-doubtful"]


@pytest.mark.parametrize(
    ("reader", "row"),
    [
        (read_budgets, "7A21;0;Incertidumbre expandida del patrón;1;2"),
        (read_budgets, "7A21;0;Desviación estándar;1;1"),
        (read_samples, "0;Referencia;2"),
        (read_calibrations, "Serie;0;1;2"),
        (read_calibrations, "Fecha final;0;1;2"),
    ],
)
def test_what_only_sounds_like_a_summary_is_an_entry(table, reader, row):
    outcome = table(reader, f"{KINDS[reader]}\n{row}")
    assert (len(outcome.read), outcome.names) == (2, [])


@pytest.mark.parametrize(
    ("reader", "text", "count"),
    [
        (read_calibrations, "calibration;value;U\nSerie;1;2\nFecha final;3;2\nk;2;95 %", 2),
        (read_samples, "sample;point;value\nTime zero;0;1\n;0;2\nWeek one;0;3", 3),
        (read_pilot_checks, "Info;date;value\nSerie;2026-01-02;1\nClase;2026-01-03;1", 2),
        (read_given, "Info;value;U\nHumedad relativa;45;2", 1),
        (read_control_readings, "code;value\n7A21;1\nHumedad relativa;45", 1),
    ],
)
def test_keys_tell_an_entry_from_a_caption(tmp_path, reader, text, count):
    source = TableSource(write_text(tmp_path / "table.csv", text))
    outcome = outcome_of(reader, source, expectation(["0"]))
    assert len(outcome.read) == count
    assert {problem.severity for problem in outcome.problems} <= {"note"}


@pytest.mark.parametrize(
    ("reader", "text", "name"),
    [
        (read_calibrations, "calibration;value;U\n1;1;2\nMedia;5;2\n3;1;2", "summary-rows"),
        (read_calibrations, "point;Inicial;Media;Final;U\n0;1;5;1;2", "summary-columns"),
        (read_samples, "sample;value\nNorte;1\nTotal;2", "summary-rows"),
        (read_samples, "sample;value\nTime zero;1\nWeek one;2", "row-not-read"),
        (read_control_readings, "code;value\nNORTE;1\nTOTAL;2", "summary-rows"),
    ],
)
def test_a_name_that_no_list_settles_is_left_out_with_a_doubt(tmp_path, reader, text, name):
    source = TableSource(write_text(tmp_path / "table.csv", text))
    (problem,) = outcome_of(reader, source, expectation(["0"], None)).problems
    assert (problem.name, problem.severity) == (name, "warning")


def test_a_dated_calibration_is_no_summary(table):
    text = "calibration;date;point;value;U\n1;2026-01-02;0;1;2\nMedia;2026-02-02;0;5;2"
    outcome = table(read_calibrations, text)
    assert ([each.calibration for each in outcome.read], outcome.names) == (["1", "Media"], [])


def test_a_laboratorys_own_file_holds_no_summary_in_silence(results):
    assert [row[0] for row in results("Lab;Result\nDE;1", lead()).valid_rows()] == ["DE"]
    severities = {p.name: p.severity for p in results("Lab;Result\nTOTAL;1", lead()).problems}
    assert severities["summary-rows"] == "warning"


def test_sigma_among_greek_letters_is_a_code(results):
    rows = results("Lab;Result\nALFA;1\nSIGMA;2", lead()).valid_rows()
    assert [row[0] for row in rows] == ["ALFA", "SIGMA"]


@pytest.mark.parametrize(
    ("points", "text"),
    [
        ([Point("min"), Point("max")], "sample;Carga;value\n1;min;1\n1;max;2"),
        ([Point("U"), Point("X")], "sample;point;value\n1;U;1\n1;X;2"),
        (["0"], "sample;value\nM1;1\nM2;2\nU con k = 2"),
        (["0"], "sample;replicate;value;Analista\n1;1;1;MT\n1;2;2;JK"),
        (["0"], "sample;Temperatura ambiente;value\n1;20.1;1\n1;20.4;2"),
    ],
)
def test_an_ordinary_study_is_read_without_a_doubt(tmp_path, points, text):
    source = TableSource(write_text(tmp_path / "table.csv", text))
    outcome = outcome_of(read_samples, source, expectation(points))
    assert [reading.value for reading in outcome.read] == [1, 2]
    assert {problem.severity for problem in outcome.problems} <= {"note"}


def test_a_lone_short_label_may_be_an_unlisted_code(results):
    (alone,) = results(LEAD + "SD;5.0;0.2", lead()).problems
    (among,) = results(LEAD + "Mean;5.0\nSD;0.2", lead()).problems
    assert (alone.name, alone.severity, among.severity) == ("summary-rows", "warning", "note")


def test_a_stray_column_of_a_wide_table_is_no_laboratory_in_silence(results):
    outcome = results("Punto;L1;L2;Histéresis\n0;1;2;3", expectation(codes=None))
    assert outcome.names == ["row-may-be-summary"]


@pytest.mark.parametrize(
    ("header", "one", "other"),
    [("Blank", "<LOD", "0.1"), ("Recuperación", "99 %", "99 %"), ("Spike", "99 %", "97 %")],
)
def test_a_column_of_another_quantity_states_nothing(results, header, one, other):
    text = f"Lab;Result;U;{header}\nL1;5;1;{one}\nL2;5;1;{other}"
    assert {problem.severity for problem in results(text, lead()).problems} <= {"note"}


@pytest.mark.parametrize(
    ("note", "names"),
    [
        ("El laboratorio 7A21 informó correcciones", ["remark-doubtful"]),
        ("El laboratorio 0815 informó correcciones", []),
        ("El laboratorio 7A21 se retiró de la ronda", ["remark-doubtful"]),
        ("El laboratorio 3E10 se retiró de la ronda", []),
        ("7A21 tiene el signo invertido", ["remark-doubtful"]),
        ("0815 tiene el signo invertido", []),
        ("Error = patrón - indicación", ["remark-doubtful"]),
        ("Error = indicación - patrón", []),
    ],
)
def test_a_note_is_held_against_the_laboratories_that_it_names(results, note, names):
    expected = expectation(conventions={("0815", "0"): "correction"})
    rows = "7A21;0;1;2" + ("\n0815;0;3;4" if "=" not in note else "")
    problems = results(f"Lab;Punto;Valor;U\n{rows}\n{note}", expected).problems
    assert [problem.name for problem in problems if problem.severity != "note"] == names
    assert len(problems) == ("indicación - patrón" not in note)


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("Lab;Error\n7A21;1\n;;0815;2", "row-not-read"),
        ("0815;2\nLab;Error\n7A21;1", "row-above-header"),
        ("Lab / mK;Error\n7A21;1", "remark-doubtful"),
        ("Lab;Patrón;Lectura;Error\n7A21;0.00;0.25;-0.25", "sign-against-readings"),
    ],
)
def test_what_stands_out_of_place_is_told(results, text, name):
    assert name in results(text, expectation(["0"])).names


def test_a_word_unlike_the_rest_of_its_column_is_quoted(results):
    outcome = results("Lab;Result;Basis\nL1;5;wet\nL2;5;dry\nL3;5;wet", lead())
    assert outcome.names == ["remarks-not-read"]
    assert '"dry"' in outcome.message


def test_the_corner_of_a_grid_is_held_against_the_round(results):
    assert results("mK;7A21;0815\n0;1;2").names == ["remark-doubtful"]


@pytest.mark.parametrize(("tab", "names"), [("7A21", []), ("0815", ["code-against-name"])])
def test_a_tab_is_held_against_the_codes(tmp_path, tab, names):
    assert results_of(write_workbook(tmp_path / "a.xlsx", {tab: ONE})).names == names


def test_a_hidden_laboratory_is_not_left_out_in_silence(tmp_path):
    rows = [["Punto", "Error"], [0, 1]]
    path = write_workbook(tmp_path / "a.xlsx", {"7A21": rows, "0815": rows}, hidden=["0815"])
    assert results_of(path).names == ["sheet-not-read"]


@pytest.mark.parametrize(
    ("note", "names"), [("U con k = 1", ["remark-doubtful"]), ("U con k = 2", [])]
)
def test_a_sheet_of_notes_is_held_against_the_table(tmp_path, note, names):
    path = write_workbook(tmp_path / "a.xlsx", {"Datos": ONE, "Notas": [[note]]})
    assert results_of(path).names == names


def test_a_word_among_numbered_bottles_is_doubted(table):
    rows = "".join(f"0;{bottle};5\n" for bottle in (1, 2, 3, 4, "Global"))
    assert table(read_samples, f"point;sample;value\n{rows}").names == ["row-may-be-summary"]
