"""`withdraw` itself takes an edition out of the built site."""

import shutil
from types import SimpleNamespace

import pytest

from helpers.issued_rounds import blank_pdf
from helpers.projects import files_of
from helpers.read_only import as_on_windows
from ptsite.site.cache import clear_cache
from ptsite.site.record import RECORD, SiteRecord

pytestmark = pytest.mark.slow

ROUND = "rounds/ea-01"
NOTICE = "It showed too much."
PDFS = "*/rounds/ea-01/editions/{}/*.pdf"


@pytest.fixture
def amended(project, monkeypatch):
    """A built site of two rounds, in which only edition 2 of EA-01 holds a value and a word."""
    monkeypatch.setattr("ptsite.editions.issuing.render_pdf", blank_pdf)
    project.add_round("EA-02")
    assert project.run("issue", ROUND).code == 0
    project.edit(f"{ROUND}/results.csv", "0.41", "0.47319")
    project.write(f"{ROUND}/zorzal.txt", "Notes.")
    project.edit(
        f"{ROUND}/round.yml", "origin:", "documents: [{file: zorzal.txt, title: Notes}]\norigin:"
    )
    ran = project.run("issue", ROUND, "--reason", "Zorzal complained.", "--date", "2026-04-01")
    assert ran.code == 0, ran.err
    project.build()
    project.write("site/en/rounds/ea-01/editions/2/.htaccess", "Options -Indexes")
    return project


def withdraw(project, number=2):
    return project.run("withdraw", ROUND, number, "--reason", NOTICE)


def traces(site):
    files = files_of(site)
    found = [name for name, body in files.items() if b"47319" in body or b"Zorzal" in body]
    found += [name for name in files if "zorzal" in name or "ea-01/participants" in name]
    found += [name for name in files if name.endswith("scores.json") and b"EA-01" in files[name]]
    return found + list(site.glob(PDFS.format(2)))


@pytest.mark.parametrize(("number", "split"), [(1, False), (2, False), (1, True), (2, True)])
def test_the_site_is_left_as_a_build_would_leave_it(amended, monkeypatch, number, split):
    if split:
        monkeypatch.setattr("ptsite.web.paging._WHOLE", 0)
        clear_cache(amended.site.parent)
        amended.build()
        assert list(amended.site.glob("en/rounds/ea-01/sections/*/index.html"))
    assert "It has been taken out of site." in withdraw(amended, number).out
    left, listed = files_of(amended.site), SiteRecord.read(amended.site).files
    amended.build()
    built = files_of(amended.site) | {RECORD: left[RECORD]}
    assert listed == SiteRecord.read(amended.site).files
    assert [name for name in left | built if left.get(name) != built.get(name)] == []


@pytest.mark.parametrize(
    ("name", "text", "notice"),
    [
        (f"{ROUND}/round.yml", "title: Mass: weights", True),
        ("rounds/ea-02/results.csv", "nonsense", True),
        ("mkdocs.yml", "plugins: [", True),
        ("templates/site/base.html", "{{ no_such_value }}", True),
        (f"site/{RECORD}", "The mark of version 1.0.", True),
        (f"{ROUND}/editions/1/report.es.json", "damaged", False),
    ],
)
def test_no_fault_keeps_an_edition_online(amended, name, text, notice):
    assert traces(amended.site)
    kept = {
        name: body
        for name, body in files_of(amended.site).items()
        if "ea-02" in name or name.endswith((".htaccess", "edition-1-en.pdf"))
    }
    amended.write(name, text)
    assert withdraw(amended).code == 0
    left = files_of(amended.site)
    assert traces(amended.site) == [] and left.items() >= kept.items()
    assert (NOTICE.encode() in left.get("en/rounds/ea-01/editions/2/index.html", b"")) == notice
    assert ("en/rounds/ea-01/editions/1/index.html" in left) == notice


def test_a_read_only_site_in_a_folder_of_its_own_is_reached(amended, monkeypatch):
    amended.write("mkdocs.yml", amended.read("mkdocs.yml") + "site_dir: public  # for the web\n")
    public = amended.site.rename(amended.root / "public")
    for path in (*public.glob(PDFS.format(2)), public / "en/rounds/ea-01/editions/2"):
        path.chmod(0o555)
    as_on_windows(monkeypatch)
    assert withdraw(amended).code == 0 and traces(public) == []


def test_a_file_that_is_open_is_named_and_deleted_the_next_time(amended, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr("ptsite.site.takedown.remove", lambda path: None)
        ran = withdraw(amended)
    assert ran.code == 1 and "ea-01-edition-2-en.pdf: the edition is withdrawn" in ran.err
    assert withdraw(amended).code == 0 and traces(amended.site) == []


def test_a_site_that_ptsite_did_not_build_is_left_alone(amended):
    shutil.rmtree(amended.site)
    amended.write("site/en/rounds/ea-01/index.html", "Written by hand.")
    assert withdraw(amended).code == 0
    assert files_of(amended.site) == {"en/rounds/ea-01/index.html": b"Written by hand."}


def test_a_copy_of_the_pdf_that_the_user_put_in_the_site_is_kept_and_named(amended):
    for number in (1, 2):
        shutil.copy(next(amended.site.glob(PDFS.format(number))), amended.site / f"{number}.PDF")
    ran = withdraw(amended)
    (warning,) = (line for line in ran.err.splitlines() if "[withdrawn-copy-left]" in line)
    assert ran.code == 0 and "2.PDF" in warning and (amended.site / "2.PDF").exists()


def test_a_withdrawn_protocol_leaves_no_name_of_its_attachments(project, monkeypatch):
    monkeypatch.setattr("ptsite.editions.issuing.render_pdf", blank_pdf)
    attached = blank_pdf(SimpleNamespace(round_code="", identifier=""))
    (project.root / ROUND / "zorzal.pdf").write_bytes(attached)
    announced = "announced\nprotocol: {k: 2}\ndocuments: [{file: zorzal.pdf, title: Notes}]"
    project.edit(f"{ROUND}/round.yml", "final", announced)
    ran = project.run("issue", ROUND)
    assert ran.code == 0, ran.err
    project.build()
    assert withdraw(project, 1).code == 0
    assert [name for name, body in files_of(project.site).items() if b"zorzal" in body] == []
