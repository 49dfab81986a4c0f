"""A doubt stops `issue` until round.yml accepts that very case."""

import pytest

from helpers.issued_rounds import refused
from ptsite.editions.digests import source_digest
from ptsite.editions.issuing import issue
from ptsite.messages import acceptance_line
from ptsite.model.problems import Problem


def issue_with(desk, *cases):
    evaluation, site, wordings, problems = desk.open()
    for case in cases:
        problems.doubt("rows-hidden", None, case, count=1, row=4)
    return issue(evaluation, site, wordings, problems)


def test_the_lines_of_the_refusal_accept_the_doubts(desk):
    (said,) = refused(issue_with, desk, "a.csv 4", "b.csv 4")["issue-doubts"]
    assert not desk.editions.exists()
    desk.add(said.split("\n\n")[1])
    lines = issue_with(desk, "a.csv 4", "b.csv 4").lines("en")
    assert "It was issued with 2 doubts that round.yml accepts." in lines
    assert desk.told("warning") == {}


def test_an_acceptance_covers_no_other_case_and_no_other_message(desk):
    desk.add("accept_doubts:\n  - rows-hidden: a.csv 4\n  - cells-struck: b.csv 4")
    (said,) = refused(issue_with, desk, "a.csv 4", "b.csv 4")["issue-more-doubts"]
    assert said.split("\n\n")[1] == "  - rows-hidden: 'b.csv 4'"


@pytest.mark.slow
@pytest.mark.parametrize("case", ["O'Higgins", "a: b #1", "null", "0042", "x\ny\x07", "[Ñ]\\", ""])
def test_any_case_can_be_pasted(desk, case):
    desk.add(f"accept_doubts:\n  {acceptance_line(Problem('rows-hidden', case=case))}")
    assert issue_with(desk, case).accepted == 1


def test_there_is_no_all_clear_after_a_doubt(desk):
    desk.name_participants()
    desk.add("accept_doubts: {rows-hidden: a}")
    assert "found no identity" not in " ".join(issue_with(desk, "a").lines("en"))


@pytest.mark.parametrize("typed", ["rows-hidden", "[rows-hidden]", "[{rows-hidden: [a]}]"])
def test_a_message_cannot_be_accepted_as_a_whole(desk, typed):
    desk.add(f"accept_doubts: {typed}")
    assert list(refused(desk.open)) == ["acceptance-needs-case"]


def test_accepting_a_doubt_does_not_count_as_editing_an_issued_round(desk):
    def digest():
        return source_digest(desk.open()[0].round)

    issued = digest()
    desk.add("\naccept_doubts:\n  - rows-hidden: a")
    assert digest() == issued
    desk.add("quantity: Heat")
    assert digest() != issued


def test_words_that_yaml_drops_stop_the_issue(desk):
    desk.add("quantity: Bath #2")
    ran = desk.project.run("issue", desk.folder)
    assert ran.code == 1 and "\n  - yaml-cut-by-comment: " in ran.err


def test_accept_warnings_still_accepts_a_revealing_drift(desk):
    desk.edit(
        "{method: given, table: assigned.csv}",
        "{method: pilot, table: c.csv, drift: {scope: per-point, divisor: sqrt3}}",
    )
    rows = "1,0,0.0,0.05\n1,50,0.0,0.05\n2,0,0.9,0.05\n2,50,0.9,0.05\n"
    desk.write("c.csv", f"calibration,point,value,U\n{rows}")
    assert "drift-reveals-order" in desk.project.run("issue", desk.folder).err
    assert not desk.editions.exists()
    desk.add("accept_warnings: drift-reveals-order")
    assert desk.project.run("issue", desk.folder).code == 0


@pytest.mark.slow
def test_check_notes_each_acceptance_that_nothing_uses(desk):
    desk.name_participants()
    desk.project.write("site_src/pages/es/about.md", "# El Imaginario\n")
    words = ("Ñandú", "Imaginario", "Zorzal")
    desk.add(
        "pilot: El Ñandú\naccept_doubts:" + "".join(f"\n- identity-in-part: {w}" for w in words)
    )
    ran = desk.project.run("check", "--no-pdf")
    (note,) = (line for line in ran.err.splitlines() if "[acceptance-unused]" in line)
    assert ran.code == 0 and "note: " in note and "identity-in-part: Zorzal" in note
