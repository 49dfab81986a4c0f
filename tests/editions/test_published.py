"""What the site shows once a round has editions."""

import shutil
from dataclasses import replace

import pytest

from helpers.issued_rounds import refused
from helpers.own_references import INTERPOLATED, PILOT, write
from helpers.projects import files_of
from ptsite.document.files import file_names
from ptsite.editions.published import publication_of
from ptsite.messages import explain


def test_changed_data_is_a_fault_that_shows_the_difference_and_the_mend(desk):
    desk.issue()
    issued = desk.publication()
    desk.edit("0.41", "0.16", "results.csv")
    assert desk.publication() == issued
    faults = desk.told("error")
    verdict, value, score = faults["edition-difference"]
    assert "5EE8, 50, En, outcome: issued as unsatisfactory, now satisfactory" in verdict
    assert "5EE8, 50, value: issued as 0.41, now 0.16" in value
    spanish = "\n".join(explain(each, "es") for each in desk.problems)
    assert "En, evaluación: se emitió insatisfactorio" in spanish
    assert "En, estadístico de desempeño: " in spanish
    assert "issued as 2, now 0.076923077." in score
    assert "ptsite issue --reason" in faults["edition-data-changed"][0]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("0042]", "0042, Z9]"),
        ("[5EE8,", "[{code: 5EE8, excluded: Late},"),
        ("score: En", "score: zeta"),
        ("unit: °C", "unit: K"),
    ],
)
def test_so_is_a_setting_that_alters_what_is_published(desk, old, new):
    desk.issue()
    desk.edit(old, new)
    desk.publication()
    assert "edition-data-changed" in desk.told("error")


def test_so_is_a_changed_figure_that_no_score_rests_on(desk):
    desk.write("checks.csv", "date,value\n2026-01-05,0.01\n2026-02-05,0.02\n")
    desk.add("items:\n  - {id: A, name: A, unit: °C, control: {name: Ice, checks: checks.csv}}")
    desk.issue()
    desk.edit("0.02", "0.03", "checks.csv")
    desk.publication()
    assert "issued as 0.02, now 0.03" in desk.told("error")["edition-difference"][0]


@pytest.mark.parametrize(
    ("assigned", "reference", "edit"),
    [
        (INTERPOLATED, PILOT, ("01-05", "01-25", "results.csv")),
        (
            "method: given, by: participant",
            "participant,value,U\nA1,2.0,1.0\nB2,7.0,1.0\n",
            ("2.0", "9.0", "reference.csv"),
        ),
    ],
    ids=["date", "own value"],
)
def test_so_is_a_changed_datum_that_round_json_has_not_among_its_inputs(
    desk, assigned, reference, edit
):
    results = "participant,date,value,U\nA1,2026-01-05,2.5,1.6\nB2,2026-01-21,6.0,1.6\n"
    write(desk.folder, f"{assigned}, publish_order: true", reference, results)
    desk.issue()
    desk.edit(*edit)
    desk.publication()
    assert "issued as satisfactory, now unsat" in desk.told("error")["edition-difference"][0]


def test_a_reordered_table_changes_nothing(desk):
    desk.issue()
    header, *rows = desk.project.read("rounds/ea-01/results.csv").splitlines()
    desk.write("results.csv", "\r\n".join([header, *reversed(rows)]))
    desk.publication()
    assert not list(desk.problems)


@pytest.mark.slow
@pytest.mark.parametrize("edited", [False, True])
def test_a_newer_ptsite_that_computes_otherwise_only_warns(desk, monkeypatch, edited):
    desk.issue()
    issued = desk.publication()
    if edited:
        monkeypatch.setattr("ptsite.editions.comparison.__version__", "99.0.0")
        desk.add("# A comment.")
    evaluation, *rest = desk.open()
    (measurand,) = evaluation.measurands
    first, second = measurand.points
    one, *others = first.assessments
    one = replace(one, scores=(replace(one.scores[0], outcome="unsatisfactory"),))
    points = (replace(first, assessments=(one, *others)), second)
    newer = replace(evaluation, measurands=(replace(measurand, points=points),))
    assert publication_of(newer, *rest) == issued
    assert not desk.told("error")
    assert list(desk.told("warning")) == ["edition-difference", "edition-computed-differently"]


@pytest.mark.slow
def test_changes_that_await_their_issue_are_pointed_out(desk):
    desk.edit("status: final", "status: preliminary")
    desk.issue()
    desk.project.edit("mkdocs.yml", "Trial Institute", "Renamed Institute")
    assert desk.publication().reports["en"].issuer == "Trial Institute"
    assert list(desk.told("note")) == ["edition-wording-changed"]
    desk.add("commentary: Well done.")
    assert "Well done" not in repr(desk.publication().reports)
    assert list(desk.told("warning")) == ["edition-texts-changed"]
    desk.edit("status: preliminary", "status: final")
    assert desk.publication().listing.status == "preliminary"
    assert list(desk.told("warning")) == ["edition-final-not-issued"]


@pytest.mark.slow
def test_a_preview_shows_changes_as_a_draft_and_otherwise_the_edition(desk):
    desk.issue()
    assert desk.publication(preview=True) == desk.publication()
    desk.edit("0.41", "0.16", "results.csv")
    preview = desk.publication(preview=True)
    assert not desk.told("error")
    assert preview.report_edition is None and len(preview.editions) == 1
    assert {each.mark for each in (preview.reports["es"], *preview.participants["es"])} == {
        "Borrador"
    }
    assert "0.16" in repr(preview.figures)
    assert preview.listing.status == "draft"
    assert "have not been issued" in repr(preview.reports["en"].notices[0])


@pytest.mark.slow
def test_a_language_added_after_the_issue_gets_the_edition_as_issued(desk):
    desk.project.edit("mkdocs.yml", "      colour", "      languages: [es]\n      colour")
    desk.issue()
    desk.project.edit("mkdocs.yml", "[es]", "[es, en]")
    desk.project.build()
    for page in ("", "editions/1/", "participants/5ee8/"):
        assert "not issued in English" in desk.project.read(
            f"site/en/rounds/ea-01/{page}index.html"
        )
    assert list(desk.issue("Adds English").pdfs)[-1].name == "report.en.pdf"


@pytest.mark.slow
@pytest.mark.parametrize("status", ["draft", "announced"])
def test_a_status_turned_back_does_not_take_editions_off_the_site(desk, status):
    desk.issue()
    desk.edit("status: final", f"status: {status}")
    ran = desk.project.run("build", "--no-pdf")
    assert ran.code == 1 and "editions-would-vanish" in ran.err
    assert "round.yml" in ran.err and f'"status: {status}"' in ran.err


def test_editions_do_not_follow_a_round_to_another_code(desk):
    desk.issue()
    desk.edit("code: EA-01", "code: EA-02")
    desk.publication()
    assert "editions-of-another-round" in desk.told("error")


def test_each_edition_keeps_its_own_files(desk):
    desk.add("protocol:\n  deadline: 2026-02-02")
    desk.issue(protocol=True)
    desk.edit("2026-02-02", "2026-02-03")
    desk.issue(protocol=True)
    publication = desk.publication()
    for edition, day in zip(publication.editions, (b"20260202", b"20260203"), strict=True):
        (calendar,) = file_names(edition.documents["en"])
        assert day in publication.files[calendar]


@pytest.mark.slow
def test_damage_to_any_file_is_found_and_named(desk):
    desk.issue()
    folder = desk.editions / "1"
    (folder / "Thumbs.db").write_bytes(b"not ours")
    for name, content in files_of(folder).items():
        if name in ("Thumbs.db", ".gitattributes"):
            continue
        for damaged in (content[:-2], content[content.index(b"\n") + 1 :], None):
            (folder / name).unlink() if damaged is None else (folder / name).write_bytes(damaged)
            assert name in refused(desk.publication)["edition-damaged"][0]
        (folder / name).write_bytes(content)
    assert desk.publication().report_edition == 1


def test_a_moved_or_missing_edition_is_a_fault(desk):
    desk.issue()
    shutil.move(desk.editions / "1", desk.editions / "2")
    assert list(refused(desk.publication)) == ["edition-missing", "edition-renumbered"]


def test_a_later_format_asks_for_an_upgrade(desk, monkeypatch):
    with monkeypatch.context() as later:
        later.setattr("ptsite.editions.manifest.FORMAT", 2)
        desk.issue()
    assert list(refused(desk.publication)) == ["edition-too-new"]


def test_a_result_added_to_a_preliminary_report_needs_no_reason(desk):
    desk.edit("status: final", "status: preliminary")
    desk.issue()
    desk.edit("0042,0,", "0042,50,0.16,0.10\n0042,0,", "results.csv")
    desk.publication()
    errors = desk.told("error")
    assert "0042, 50, value: issued as —, now 0.16" in "".join(errors["edition-difference"])
    assert "--reason" not in errors["edition-data-changed"][0]
