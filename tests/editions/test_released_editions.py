"""Rounds that release 1.0.0 issued build and verify with no warning, however they are worded today.

tests/samples/edition-1-secrets is `helpers.secret_round` as that release issued it, with blank
PDFs: first with nothing hidden, then with an item withdrawn and another declared to have drifted.
"""

import shutil

import pytest

from helpers import builders
from helpers.issued_rounds import Desk, blank_pdf, refused
from helpers.projects import ptsite
from ptsite.editions.changes import protocol_changes
from ptsite.editions.store import read_editions
from ptsite.model.problems import Problems
from ptsite.reading.round_file.round import read_round

SAMPLES = builders.CHECKOUT / "tests" / "samples"
REWORDED = "report:\n  end: Otro final.\nprotocol:\n  end: Otro final.\n"


@pytest.mark.slow
@pytest.mark.parametrize("sample", ["edition-1", "edition-1-full", "edition-1-secrets"])
@pytest.mark.parametrize("edit", ["", "# A comment.\n"], ids=["untouched", "commented"])
def test_the_project_builds_and_its_reports_verify(tmp_path, sample, edit):
    root = shutil.copytree(SAMPLES / sample, tmp_path / "project")
    (root / "site_src" / "pages").mkdir(parents=True)
    (root / "templates" / "wording").mkdir(parents=True)
    (root / "templates" / "wording" / "es.yml").write_text(REWORDED, encoding="utf-8")
    (definition,) = root.glob("rounds/*/round.yml")
    definition.write_bytes(definition.read_bytes() + edit.encode())
    ran = ptsite("build", "--strict", folder=root)
    assert ran.code == 0, ran.err
    assert "[edition-wording-changed]" in ran.out + ran.err
    pdfs = sorted(root.glob("site/**/*.pdf"))
    assert {ptsite("verify", each, folder=root).code for each in pdfs} == {0}


@pytest.fixture
def released(project, monkeypatch):
    monkeypatch.setattr("ptsite.editions.issuing.render_pdf", blank_pdf)
    shutil.copytree(SAMPLES / "edition-1-secrets", project.root, dirs_exist_ok=True)
    return Desk(project)


@pytest.mark.parametrize(
    "lines",
    ["commentary: Bien *hecho*.", "ended: 2026-02-20", "approved_by: {name: Fulana Inexistente}"],
)
def test_an_edit_of_the_coordinators_is_still_a_warning(released, lines):
    released.add(lines)
    released.publication()
    assert list(released.told("warning")) == ["edition-texts-changed"]


def test_changed_data_is_still_an_error(released):
    released.edit("0.0987", "0.0988", "budgets.csv")
    released.publication()
    assert "edition-data-changed" in released.told("error")


def test_so_is_a_criterion_that_the_release_did_not_have(released):
    added = "added: {name: Transporte, standard_uncertainty: 0.2}"
    released.edit("method: given,", f"method: given, {added},")
    released.publication()
    assert "edition-data-changed" in released.told("error")


def test_issue_names_what_each_edition_shows_in_its_figures_or_its_changes(released):
    changes = released.issue("Sin estadísticos por método").info.changes
    assert [each.field for each in changes] == ["withheld.methods"]
    exposed = [each.details for each in released.problems if each.name == "edition-shows-secret"]
    assert [(each["number"], each["what"].name.rpartition(".")[2]) for each in exposed] == [
        (1, "codes"),
        (1, "methods"),
        (1, "results"),
        (2, "methods"),
        (2, "results"),
    ]


def test_what_was_withdrawn_cannot_be_issued_again_in_todays_words(released):
    released.withdraw(2)
    assert "issue-same-as-withdrawn" in refused(released.issue, "Otra vez")


def test_a_preview_takes_todays_words_for_no_change(released):
    assert released.publication(preview=True).report_edition == 2
    released.add("commentary: Bien hecho.")
    assert released.publication(preview=True).report_edition is None


def test_a_protocol_of_the_release_has_todays_criteria():
    folder = SAMPLES / "edition-1" / "rounds" / "sample"
    assert protocol_changes(read_editions(folder)[0], read_round(folder, Problems())) == ()
