import subprocess
import sys
from pathlib import Path

import pytest

from helpers.projects import files_of
from ptsite.model.problems import Refusal
from ptsite.site import output
from ptsite.site.record import RECORD

pytestmark = pytest.mark.slow

# Dies without any clean-up, as a killed process does, at the first file operation that matches.
KILLED_BUILD = """
import os, sys
from ptsite.cli.main import run
event, part = sys.argv[1:]
sys.addaudithook(lambda name, given: name == event and part in str(given[0]) and os._exit(9))
run(["build", "--no-pdf"])
"""


@pytest.mark.parametrize(
    ("event", "part", "swapped"),
    [
        ("os.rename", "ea-01.all", False),
        ("open", "scores.csv", False),
        ("open", "sitemap.xml", False),
        ("open", RECORD, False),
        ("os.remove", "scores.csv", True),
    ],
)
def test_a_killed_build_leaves_a_whole_site_and_the_next_one_works(project, event, part, swapped):
    project.build()
    project.write("site/en/rounds/ea-01/minutes.txt", "Ours.")
    before = files_of(project.site)
    project.edit("rounds/ea-01/results.csv", "0.41", "0.14")
    killed = subprocess.run([sys.executable, "-c", KILLED_BUILD, event, part], cwd=project.root)
    assert killed.returncode == 9
    left = files_of(project.site)
    project.build()
    after = files_of(project.site)
    assert after != before and "en/rounds/ea-01/minutes.txt" in after
    assert left == (after if swapped else before)
    assert not list(project.root.glob(".site*")) and not list(project.root.rglob("*.part"))


@pytest.fixture
def in_two_steps(tmp_path, monkeypatch):
    """A new site ready to replace an old one, on a system that cannot exchange two folders."""
    monkeypatch.setattr(output, "_exchange", lambda *_: False)
    for content in (b"old", b"new"):
        site = output.Output(tmp_path / "site")
        site.open()
        (site.staging / "index.html").write_bytes(content)
        (site.staging / RECORD).touch()
        if content == b"old":
            site.swap()
    return site


def test_the_swap_works_in_two_steps(in_two_steps):
    in_two_steps.swap()
    assert (in_two_steps.folder / "index.html").read_bytes() == b"new"


@pytest.mark.parametrize("locked", ["site", ".site.new"])
def test_a_folder_in_use_is_explained_and_the_old_site_stays(in_two_steps, monkeypatch, locked):
    def rename(path, target, real=Path.replace):
        if path.name == locked:
            raise PermissionError(13, "Access is denied")
        return real(path, target)

    monkeypatch.setattr(Path, "replace", rename)
    monkeypatch.setattr("time.sleep", lambda _: None)
    with pytest.raises(Refusal, match="site-in-use"):
        in_two_steps.swap()
    assert (in_two_steps.folder / "index.html").read_bytes() == b"old"


def test_a_site_stranded_between_the_two_steps_is_put_back(in_two_steps):
    in_two_steps.folder.rename(in_two_steps.folder.with_name(".site.old"))
    in_two_steps.open()
    assert (in_two_steps.folder / "index.html").read_bytes() == b"old"


def test_an_old_site_that_cannot_be_deleted_blocks_nothing(in_two_steps, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(output, "remove", lambda path: None)
        in_two_steps.swap()
        in_two_steps.open()
        (in_two_steps.staging / RECORD).touch()
        in_two_steps.swap()
    assert not (in_two_steps.folder / "index.html").exists()
    in_two_steps.recover()
    assert [each.name for each in in_two_steps.folder.parent.iterdir()] == ["site"]


def test_a_site_that_ptsite_did_not_build_is_refused(project):
    project.write("site/reports/2009.pdf", "The only copy.")
    before = files_of(project.root)
    for command in ("build", "check"):
        ran = project.run(command, "--no-pdf")
        assert ran.code == 1 and "[site-over-other-files]" in ran.err
    assert files_of(project.root) == before


@pytest.mark.parametrize("folder", ["rounds", "rounds/ea-01/out", "papers", "papers/thesis.txt"])
def test_a_build_never_replaces_the_users_files(project, folder):
    project.write("papers/thesis.txt", "years of work")
    before = files_of(project.root)
    ran = project.run("build", "--no-pdf", "--site-dir", folder)
    assert ran.code == 1 and ("[site-over-" in ran.err or "[mkdocs-says]" in ran.err)
    assert files_of(project.root) == before


def test_nothing_behind_a_link_is_deleted_with_the_old_site(project):
    project.build()
    (project.site / "sources").symlink_to(project.root, target_is_directory=True)
    before = files_of(project.root / "rounds")
    project.build()
    assert before and files_of(project.root / "rounds") == before
