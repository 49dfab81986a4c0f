"""The cells for the CMC, the control reading and the item's state on arrival."""

import pytest

from helpers.returned_forms import cell_saying
from helpers.travelling_round import RESULTS, ROUND, TravellingRound
from ptsite.evaluation.round import evaluate
from ptsite.model.problems import Problems
from ptsite.reading.round_file.round import read_round

pytestmark = pytest.mark.slow


@pytest.fixture
def round_(project):
    return TravellingRound(project)


def with_cmc(cmc):
    return RESULTS | {"0": [*RESULTS["0"], *[None] * 6, cmc]}


def typing(label, *values):
    def change(book):
        for column, value in enumerate(values, 1):
            cell_saying(book.worksheets[0], label).offset(column=column).value = value

    return change


def readings(round_):
    control = read_round(round_.folder, Problems()).items[0].control
    return [(each.participant, str(each.value.shown)) for each in control.readings]


@pytest.mark.parametrize(
    "results", ["private/returned", "{file: private/returned, replicates: mean}"]
)
def test_a_cmc_gives_its_finding_and_is_never_imported(round_, results):
    round_.edit("results: private/returned", f"results: {results}")
    round_.send_back("F9TH", with_cmc("0,0777"))
    findings = evaluate(read_round(round_.folder, Problems())).findings
    assert [f.points for f in findings if f.name == "uncertainty-below-cmc"] == [("0",)]
    assert round_.run("import").code == 0
    assert "777" not in round_.project.read("rounds/ea-02/results-t.csv")


def test_an_error_names_the_cell_of_the_cmc_or_the_control_reading(round_):
    round_.send_back("F9TH", with_cmc("good"))
    round_.send_back("D4RW", RESULTS, change=typing("Ice point", "cold"))
    told = round_.run("evaluate").err
    assert 'cell K10: "good"' in told and 'cell C17: "cold"' in told


def test_a_mistyped_figure_is_quoted_as_it_was_typed(round_):
    round_.send_back("F9TH", RESULTS | {"0": ["0,2O", "0,1"]})
    round_.send_back("D4RW", RESULTS | {"0": ["0,2 °C", "50 mK"]})
    told = round_.run("evaluate").err
    assert 'cell C10: "0,2O"' in told and told.count("[not-a-number]") == 1


def test_control_readings_come_from_forms_unless_the_table_has_them(round_):
    round_.send_back("F9TH", RESULTS, change=typing("Ice point", "0,010", "0,02"))
    round_.send_back("D4RW", RESULTS, change=typing("Ice point", "-0.02"))
    assert readings(round_) == [("D4RW", "-0.02"), ("F9TH", "0.010")]
    assert "readings: {file: control-a.csv" in round_.run("import").out
    round_.edit("name: Ice point", "name: Ice point, readings: control-a.csv")
    round_.project.edit("rounds/ea-02/control-a.csv", "-0.02", "-0.03")
    assert readings(round_) == [("D4RW", "-0.03"), ("F9TH", "0.010")]


@pytest.mark.parametrize(("state", "notes"), [("sin daños", 0), ("Con daños", 1)])
def test_any_state_but_undamaged_gets_a_note(round_, state, notes):
    round_.send_back("F9TH", RESULTS, change=typing("Estado del ítem al recibirlo", state))
    read_round(round_.folder, found := Problems())
    assert [each.name for each in found].count("form-item-not-sound") == notes


def test_a_number_listed_under_not_reported_is_no_result(round_):
    round_.edit("status: announced", "status: announced\ntables: {not_reported: [-999]}")
    round_.send_back("F9TH", RESULTS | {"0": [-999]})
    assert [each.point for each in round_.measurand().results] == ["50"]


def test_each_measurand_reads_a_form_by_its_own_not_reported(project):
    results = "{file: private/returned, not_reported: [-999]}"
    second = f"  - {{id: h, name: H, unit: °C, results: {results}, assigned_value: none}}\n"
    round_ = TravellingRound(project, ROUND.replace("protocol:", f"{second}protocol:"))
    round_.send_back("F9TH", RESULTS | {"h": [-999]})
    assert round_.measurand(1).results == ()
