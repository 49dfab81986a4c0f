"""Typst's processes, and what a command leaves when a PDF fails."""

from contextlib import suppress

import psutil
import pytest

from helpers.projects import files_of
from ptsite.pdf import typesetter

pytestmark = pytest.mark.slow

NAMES = "code,name\n5EE8,Primero Inventado\n1E10,Segundo Inventado\n0042,Tercero Inventado\n"
COMMANDS = [("build",), ("issue", "rounds/ea-01"), ("certificates", "rounds/ea-01")]


def running():
    found = []
    for child in psutil.Process().children():
        with suppress(psutil.Error):
            found += [child] if typesetter.__file__ in child.cmdline() else []
    return found


@pytest.fixture(autouse=True)
def none_running():
    typesetter.end_typesetters()


@pytest.fixture
def typeset(tmp_path):
    (tmp_path / "main.typ").write_text(
        "#set document(date: datetime(year: 2026, month: 1, day: 1))\nText",
        encoding="utf-8",
    )
    job = typesetter.Job(str(tmp_path), [], {}, tagged=True)
    return lambda size: typesetter.typeset(job, size)


def test_a_process_serves_while_it_has_room_beside_its_last_ten_documents(typeset):
    first = typeset(1)
    (process,) = running()
    assert {typeset(400_000) for _ in range(15)} == {first} and running() == [process]
    typeset(1_600_000)
    assert len(running()) == 1 and running() != [process]
    typeset(5_000_000)
    assert running() == []
    assert typeset(1) == first


def test_a_killed_process_is_reported_and_replaced(typeset):
    typeset(1)
    running()[0].kill()
    with pytest.raises(typesetter.TypesetterEnded):
        typeset(1)
    assert typeset(1).startswith(b"%PDF")


def kill_typst(project, monkeypatch):
    """As the system does when memory runs out, once the process has its document."""
    load = typesetter.pickle.load

    def killed(answers):
        for each in running():
            with suppress(psutil.Error):
                each.kill()
        return load(answers)

    monkeypatch.setattr(typesetter.pickle, "load", killed)
    return "[pdf-process-ended]"


def break_layout(project, monkeypatch):
    project.write("templates/pdf/page.typ", "#unheard-of")
    return "[pdf-not-drawn]"


@pytest.mark.parametrize("command", COMMANDS, ids=lambda words: words[0])
@pytest.mark.parametrize("fault", [kill_typst, break_layout])
def test_a_pdf_that_fails_is_explained_and_changes_nothing(project, monkeypatch, command, fault):
    project.write("rounds/ea-01/private/participants.csv", NAMES)
    project.build()
    before = files_of(project.site), files_of(project.root / "rounds")
    name = fault(project, monkeypatch)
    ran = project.run(*command)
    assert ran.code == 1 and name in ran.err and "EA-01" in ran.err
    assert (files_of(project.site), files_of(project.root / "rounds")) == before
    assert running() == []


@pytest.mark.parametrize("command", COMMANDS[:2], ids=lambda words: words[0])
def test_a_single_round_counts_off_its_pdfs(project, command):
    ran = project.run(*command)
    assert ran.code == 0 and "1 of 2: PDF\n2 of 2: PDF\n" in ran.err
