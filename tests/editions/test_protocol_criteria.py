"""A protocol states its criteria before the tables that they apply to exist."""

from dataclasses import replace

import pytest

from helpers.full_round import rows_of, text_of
from helpers.issued_rounds import refused
from ptsite.editions.changes import protocol_changes
from ptsite.editions.store import read_editions
from ptsite.model.editions import Change

CRITERIA = """score: z
    sigma_pt: {table: sigma.csv}
    homogeneity: {table: before.csv, add_uncertainty: true}
    stability: {table: after.csv, add_uncertainty: true}"""
SAMPLES = "point,sample,value\n" + "".join(
    f"{point},{sample},{value}\n"
    for point in (0, 50)
    for sample, value in ((1, 0.01), (1, 0.02), (2, 0.02), (2, 0.01))
)
SIGMA = "point,sigma_pt\n0,0.1\n50,0.2\n"


@pytest.fixture
def announced(desk):
    desk.edit("status: final", "status: announced")
    desk.edit("score: En", CRITERIA)
    return desk


def finish(desk):
    for name, table in {"sigma.csv": SIGMA, "before.csv": SAMPLES, "after.csv": SAMPLES}.items():
        desk.write(name, table)
    desk.edit("status: announced", "status: final")


def test_tables_that_arrive_after_the_protocol_are_no_departure(announced):
    assert not [each for each in announced.open()[0].problems if "not-computed" in each.name]
    announced.edit("method: given,", "method: given, added: {name: Transport, table: added.csv},")
    announced.issue()
    announced.write("added.csv", "point,standard_uncertainty\n0,0.01\n50,0.02\n")
    stated = text_of(announced.publication().protocols["en"], "assigned-values")
    assert "inhomogeneity" in stated and "instability" in stated
    finish(announced)
    assert "table-criteria-changes" not in announced.publication().reports["en"].labels


def test_a_criterion_that_did_change_is_still_listed(announced):
    announced.issue()
    finish(announced)
    announced.edit("after.csv, add_uncertainty: true", "after.csv")
    assert "One evaluation criterion" in text_of(
        announced.publication().reports["en"], "departures"
    )


def test_a_changed_table_of_sigma_pt_alone_is_pointed_out_and_can_be_issued(announced):
    announced.write("sigma.csv", SIGMA)
    announced.issue()
    assert "issue-nothing-changed" in refused(announced.issue)
    announced.edit("0.2", "0.3", "sigma.csv")
    announced.publication()
    assert "protocol-changed-since-issue" in announced.told("warning")
    changes = announced.issue().info.changes
    assert changes == (Change("temperature", "sigma_pt", "0.2", "0.3", point="50"),)


@pytest.mark.parametrize("earlier", ["{table: sigma.csv}", "{relative: 0.05}"])
def test_a_revised_protocol_prints_no_figure_of_a_table_of_sigma_pt(announced, earlier):
    announced.write("sigma.csv", SIGMA.replace("0.2", "0.217"))
    announced.edit("{table: sigma.csv}", earlier)
    announced.issue()
    announced.edit(earlier, "{table: sigma.csv}")
    announced.edit("0.217", "0.319", "sigma.csv")
    announced.issue()
    changes = str(rows_of(announced.publication().protocols["en"], "table-changes"))
    assert "0.217" not in changes and "0.319" not in changes and "not published" in changes


def test_a_setting_that_the_protocol_did_not_record_is_listed_once_it_is_used(desk):
    desk.edit("status: final", "status: announced")
    desk.issue()
    desk.edit("    score: En", "    score: En\n    convention: error\n    relative: true")
    assert "relative" in [each.field for each in desk.issue().info.changes]


@pytest.mark.parametrize(("version", "departures"), [("1.0.0", 0), ("1.1.0", 2)])
def test_a_study_that_version_1_0_could_not_record_is_no_departure(desk, version, departures):
    desk.edit("status: final", "status: announced")
    desk.edit("score: En", CRITERIA.split("\n    homogeneity")[0])
    desk.issue()
    desk.add("    homogeneity" + CRITERIA.split("homogeneity")[1])
    finish(desk)
    (edition,) = read_editions(desk.folder)
    edition = replace(edition, manifest=replace(edition.manifest, ptsite=version))
    assert len(protocol_changes(edition, desk.open()[0].round)) == departures
