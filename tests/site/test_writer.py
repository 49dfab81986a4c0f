"""A rebuild links the files that did not change, and the old site never suffers for it."""

import os
from pathlib import Path

import pytest

from helpers.projects import files_of
from ptsite.site.writer import SiteWriter

REPORT = "site/en/rounds/ea-01/index.html"
EDITING_HOOK = """
from pathlib import Path

def on_post_build(config):
    for page in Path(config.site_dir).rglob("*.html"):
        page.write_bytes(b"Minified.")
"""


@pytest.fixture
def old(tmp_path):
    SiteWriter(tmp_path / "old").write({"a/page": b"same"})
    return tmp_path / "old/a/page"


def rewritten(old, content=b"same"):
    previous = old.parents[1]
    SiteWriter(previous.with_name("new"), previous).write({"a/page": memoryview(content)})
    return previous.with_name("new") / "a/page"


def test_the_same_bytes_are_linked(old):
    assert rewritten(old).samefile(old)


@pytest.mark.parametrize("content", [b"sane", b"sam", b"same and more"])
def test_other_bytes_are_written(old, content):
    assert (rewritten(old, content).read_bytes(), old.read_bytes()) == (content, b"same")


@pytest.mark.parametrize("state", ["read-only", "hard link", "symbolic link", "no links"])
def test_a_file_that_cannot_be_shared_is_written(old, state, monkeypatch):
    def refuse(*_):
        raise OSError(95, "Operation not supported")

    if state == "read-only":
        old.chmod(0o444)
    elif state == "hard link":
        os.link(old, old.with_name("mine"))
    elif state == "symbolic link":
        old.symlink_to(old.rename(old.with_name("mine")).name)
    else:
        monkeypatch.setattr(Path, "hardlink_to", refuse)
    new = rewritten(old)
    assert new.read_bytes() == b"same" and not new.samefile(old) and not new.is_symlink()


@pytest.mark.slow
def test_a_rebuild_leaves_an_unchanged_page_as_it_is(project):
    project.build()
    os.utime(project.root / REPORT, (1000, 1000))
    project.add_round("EA-02")
    project.build()
    found = (project.root / REPORT).stat()
    assert (found.st_mtime, found.st_nlink) == (1000, 1)


@pytest.mark.slow
def test_a_second_round_at_the_same_address_does_not_reach_the_old_site(project):
    project.build()
    before = files_of(project.site)
    project.add_round("EA-01", folder="ea-01-copy")
    project.edit("rounds/ea-01-copy/results.csv", "0.41", "0.14")
    assert "[round-address-taken]" in project.run("build", "--no-pdf").err
    assert files_of(project.site) == before


@pytest.mark.slow
def test_a_hook_that_edits_pages_does_not_reach_the_old_site(project):
    project.build()
    project.write("site/en/news/index.html", "In the way of the page below.")
    project.write("site_src/pages/en/news.md", "---\ntitle: News\n---\n")
    project.edit("mkdocs.yml", "plugins:", "hooks: [hook.py]\nplugins:")
    project.write("hook.py", EDITING_HOOK)
    before = files_of(project.site)
    assert "[site-file-in-the-way]" in project.run("build", "--no-pdf").err
    assert files_of(project.site) == before
