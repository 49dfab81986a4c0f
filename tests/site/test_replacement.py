"""What a build keeps of the site that it replaces."""

import shutil
import stat

import pytest

from helpers.issued_rounds import blank_pdf
from helpers.projects import files_of
from helpers.read_only import as_on_windows
from ptsite.site.record import RECORD

pytestmark = pytest.mark.slow

OWN = ("CNAME", ".git/objects/ab/cd", "en/rounds/ea-02/.htaccess", "data/ea-02/minutes.pdf")
MARK_OF_1_0 = "ptsite replaces all that this folder holds, except names that start with a dot.\n"


def mode(path):
    return stat.S_IMODE(path.stat().st_mode)


@pytest.mark.parametrize("record", [None, MARK_OF_1_0, '{"files": ["CNA'])
def test_only_what_ptsite_wrote_is_deleted(project, record):
    project.build()
    alone = files_of(project.site)
    project.add_round("EA-02")
    project.write("site_src/pages/en/old.md", "# Old")
    project.build()
    own = {name: name.encode() for name in (*OWN, "en/history/index.html")}
    for name in own:
        project.write(f"site/{name}", name)
    (project.site / "uploads").mkdir()
    if record:
        project.write(f"site/{RECORD}", record)
    shutil.rmtree(project.root / "rounds/ea-02")
    (project.root / "site_src/pages/en/old.md").unlink()
    assert ("[site-files-kept]" in project.build("--strict").err) == bool(record)
    assert not project.build("--strict").err
    assert files_of(project.site) == alone | own
    assert (project.site / "uploads").is_dir() and not (project.site / "es/rounds/ea-02").exists()


def test_a_link_stays_a_link(project):
    project.write("papers/thesis.txt", "Years of work.")
    project.build()
    (project.site / "papers").symlink_to(project.root / "papers", target_is_directory=True)
    project.build()
    assert (project.site / "papers").is_symlink()
    assert project.read("papers/thesis.txt") == "Years of work."


@pytest.mark.parametrize("name", ["en/news/index.html", "en/news", "en/news/index.html/a.txt"])
def test_a_users_file_is_not_replaced_by_a_new_page(project, name):
    project.build()
    project.write(f"site/{name}", "Written by hand.")
    before = files_of(project.site)
    project.write("site_src/pages/en/news.md", "# News")
    for command in ("check", "build"):
        ran = project.run(command, "--no-pdf")
        assert ran.code == 1 and "[site-file-in-the-way]" in ran.err
    assert files_of(project.site) == before


def test_a_file_that_moves_unchanged_to_the_pages_becomes_ptsites(project):
    project.build()
    for folder in ("site", "site_src/pages"):
        project.write(f"{folder}/robots.txt", "User-agent: *")
    project.build()
    (project.root / "site_src/pages/robots.txt").unlink()
    project.build()
    assert not (project.site / "robots.txt").exists()


def test_permissions_are_kept_and_read_only_files_block_nothing(project, monkeypatch):
    project.build()
    project.write("site/.git/objects/ab/cd", "An object.")
    asked = {".git/objects/ab/cd": 0o444, "data/ea-01/scores.csv": 0o440, "data/ea-01": 0o555}
    asked |= {"index.html": 0o664, "": 0o750}
    for name, bits in asked.items():
        (project.site / name).chmod(bits)
    modes = {name: mode(project.site / name) for name in asked}
    as_on_windows(monkeypatch)
    for old, new in (("0.41", "0.14"), ("0.14", "0.44")):
        project.edit("rounds/ea-01/results.csv", old, new)
        project.build()
        assert new in project.read("site/data/ea-01/scores.csv")
        assert {name: mode(project.site / name) for name in asked} == modes
        assert not list(project.root.glob(".site*"))


@pytest.mark.parametrize("lost", ["rounds/ea-01", "rounds/ea-01/editions/1"])
def test_the_pdfs_of_a_vanished_edition_stay_until_they_are_deleted(project, monkeypatch, lost):
    monkeypatch.setattr("ptsite.editions.issuing.render_pdf", blank_pdf)
    assert project.run("issue", "rounds/ea-01").code == 0
    project.build()
    before = files_of(project.site)
    pdfs = {name: content for name, content in before.items() if name.endswith(".pdf")}
    shutil.rmtree(project.root / lost)
    assert "[editions-vanished]" in project.run("check", "--no-pdf").err
    assert project.run("build", "--no-pdf", "--strict").code == 1
    assert files_of(project.site) == before
    for _ in range(2):
        assert "ea-01-edition-1-es.pdf" in project.build().err
        assert len(pdfs) == 2 and files_of(project.site).items() >= pdfs.items()
    for name in pdfs:
        (project.site / name).unlink()
    assert "[editions-vanished]" not in project.build().err


@pytest.mark.parametrize("built_between", [False, True])
def test_an_edition_issued_again_under_its_number_does_not_replace_the_pdfs(
    project, monkeypatch, built_between
):
    monkeypatch.setattr("ptsite.editions.issuing.render_pdf", blank_pdf)
    assert project.run("issue", "rounds/ea-01").code == 0
    project.build()
    before, pdfs = files_of(project.site), list(project.site.rglob("*.pdf"))
    pdfs[0].write_bytes(b"Damaged.")
    project.build()
    shutil.rmtree(project.root / "rounds/ea-01/editions")
    if built_between:
        assert "[editions-vanished]" in project.build().err
        before = files_of(project.site)
    project.edit("rounds/ea-01/results.csv", "0.41", "0.14")
    assert project.run("issue", "rounds/ea-01").code == 0
    ran = project.run("build", "--no-pdf")
    assert ran.code == 1 and ran.err.count("[edition-issued-twice]") == len(pdfs) == 2
    assert files_of(project.site) == before
    for pdf in pdfs:
        pdf.unlink()
    project.build()
