import pytest

from helpers.table_files import expectation, outcome_of, write_text
from ptsite.reading.tables.results import read_results
from ptsite.reading.tables.source import GridSource, TableSource

VALUES = "Valor nominal (°C);7A21;0815\n-20;-0,120;-0,07\n50;0,31;N.R.\n"
SPREADS = "Valor nominal (°C);7A21;0815\n-20;0,10;0,07\n50;0,12;N.R.\n"
ROWS = [("0815", "-20", "-0.07", "0.07"), ("7A21", "-20", "-0.120", "0.10")]
ROWS += [("7A21", "50", "0.31", "0.12")]


@pytest.fixture
def grids(tmp_path):
    def read(values=VALUES, spreads=SPREADS, expected=None, **settings):
        first = TableSource(write_text(tmp_path / "values.csv", values), **settings)
        second = TableSource(write_text(tmp_path / "U.csv", spreads), **settings)
        return outcome_of(read_results, [GridSource(first, second)], expected or expectation())

    return read


@pytest.mark.parametrize(
    "spreads",
    [
        SPREADS,
        ";815;7a21\n50;;0,12\n-20;0,07;0,10\n",
        "Tabla 2. Incertidumbres (°C)\n;Laboratorios;\n" + SPREADS + "\nNota: con k=2\n",
        "Punto;7A21;0815;Notas\n°C;°C;°C\n-20;0,10;0,07;a\n50;0,12;-;b\n",
        "Punto;7A21 (°C);0815 (°C)\n-20;0,10;0,07\n50;0,12;-\n",
        "Código;-20;50\n7A21;0,10;0,12\n0815;0,07;\n",
    ],
)
def test_two_grids_are_paired_by_code_and_point(grids, spreads):
    assert grids(spreads=spreads).valid_rows() == ROWS


def test_grids_in_two_sheets_of_a_workbook(workbook):
    path = workbook({"E": [[None, "7A21", 815], [0, 1, 2]], "U": [[None, 815, "7A21"], [0, 4, 3]]})
    source = GridSource(TableSource(path, sheet="E"), TableSource(path, sheet="U"))
    outcome = outcome_of(read_results, [source], expectation())
    assert outcome.valid_rows() == [("0815", "0", "2", "4"), ("7A21", "0", "1", "3")]


def test_one_grid_cannot_be_both(tmp_path):
    both = TableSource(write_text(tmp_path / "values.csv", VALUES))
    assert outcome_of(read_results, [GridSource(both, both)], expectation()).names == [
        "grids-alike"
    ]


def test_a_grid_of_values_may_stand_alone(tmp_path):
    source = GridSource(TableSource(write_text(tmp_path / "values.csv", VALUES)))
    outcome = outcome_of(read_results, [source], expectation())
    assert outcome.valid_rows() == [(*row[:3], None) for row in ROWS]


def test_a_title_may_state_k(grids):
    outcome = grids(spreads="U (k=3)\n" + SPREADS)
    assert outcome.valid_rows() == ROWS
    assert {result.k for result in outcome.read} == {3}


def test_a_column_of_means_is_named_until_ignored(grids):
    values = "Punto;7A21;0815;Media\n-20;-0,120;-0,07;1\n50;0,31;;1\n"
    assert (grids(values).rows, grids(values).names) == (ROWS, ["summary-columns"])
    assert grids(values, ignore=("media",)).valid_rows() == ROWS


@pytest.mark.parametrize(
    ("values", "spreads", "name"),
    [
        (VALUES.replace("7A21", "7A12"), SPREADS, "unknown-participant"),
        (VALUES.replace("50", "55"), SPREADS, "unknown-point"),
        (VALUES.replace("-20", "-25"), SPREADS, "unknown-point"),
        (VALUES + "50;1;\n", SPREADS, "two-results"),
        (VALUES + "0;1;1;1\n", SPREADS, "row-too-long"),
        (VALUES.replace("0,31", "O,31"), SPREADS, "not-a-number"),
        ("Tabla 1. Correcciones\n" + VALUES, SPREADS, "other-convention"),
        ("Errores (°F)\n" + VALUES, SPREADS, "other-unit"),
        (VALUES, SPREADS.replace("N.R.", "0,2"), "uncertainty-without-value"),
        (VALUES, "u\n" + SPREADS, "which-uncertainty"),
        (VALUES, SPREADS + "Todas con k = 1\n", "k-unstated"),
        ("Punto,7A21,0815\n-20,-0,12,0,07\n", SPREADS, "decimal-commas-unquoted"),
        ("nothing;here\n", SPREADS, "grid-not-found"),
    ],
)
def test_errors(grids, values, spreads, name):
    assert grids(values, spreads).names == [name]


@pytest.mark.parametrize(
    "values", ["-Error (°C)\n" + VALUES, VALUES.replace("Valor nominal", "-Error")]
)
def test_a_dash_before_a_title_or_corner_may_be_a_minus_sign(grids, values):
    assert grids(values).names == ["header-negated"]


def test_an_uncertainty_beside_its_value_stands_where_the_other_grid_has_none(grids):
    outcome = grids(VALUES.replace("0,31", "0,31 ± 0,12"), SPREADS.replace("0,12", "-"))
    assert outcome.valid_rows() == ROWS
