"""Builds a site beside its folder and then swaps the two, so a failed build changes nothing."""

import ctypes
import os
import secrets
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from glob import escape
from pathlib import Path

from ptsite.messages import explain, phrase
from ptsite.model.problems import Location, Refusal
from ptsite.site.context import BuildContext
from ptsite.site.project import SOURCE_FOLDERS
from ptsite.site.record import RECORD, SiteRecord
from ptsite.storage import copy_permissions, make_writable, remove, rename
from ptsite.web.theme import Theme

_DELETIONS_AT_ONCE = 4
"""More threads spend longer waiting for each other than they save."""


class Output:
    """The site's folder. The new site is written to `staging`, and `swap` puts it in place.

    Only the holder of the project's lock may use it.
    """

    def __init__(self, folder: Path) -> None:
        self.folder = folder.resolve()
        self.staging = self.folder.with_name(f".{self.folder.name}.new")
        self._previous = self.folder.with_name(f".{self.folder.name}.old")

    def recover(self) -> None:
        """Clear up after a build that was killed."""
        if self._previous.is_dir() and not (self.folder / RECORD).exists():
            if self.folder.exists():
                self.folder.rmdir()
            rename(self._previous, self.folder)
        self.discard()

    def open(self) -> None:
        """Start an empty site."""
        self.recover()
        self.staging.mkdir(parents=True)
        if self.folder.is_dir():
            # New files take their group from a folder that says so.
            copy_permissions(self.folder.stat(), self.staging)
            make_writable(self.staging)

    def swap(self) -> None:
        """Put the new site in place, and delete the old one."""
        try:
            if not self.folder.exists():
                rename(self.staging, self.folder)
            elif not _exchange(self.staging, self.folder):
                self._swap_in_two_steps()
        except OSError as error:
            raise Refusal.of("site-in-use", Location(self.folder), cause=error.strerror) from error
        self.discard()

    def discard(self) -> None:
        # Until there is a site again, the previous one is the only one.
        spare = [self.staging, *([self._previous] if (self.folder / RECORD).exists() else [])]
        stuck = f".{self.folder.name}.stuck-"
        for leftover in (*self.folder.parent.glob(f"{escape(stuck)}*"), *spare):
            _remove_site(leftover)
        # What cannot be deleted yet, such as another user's files, must not block the next build.
        for leftover in filter(Path.exists, spare):
            with suppress(OSError):
                rename(leftover, leftover.with_name(stuck + secrets.token_hex(4)))

    def _swap_in_two_steps(self) -> None:
        rename(self.folder, self._previous)
        try:
            rename(self.staging, self.folder)
        except BaseException:
            rename(self._previous, self.folder)
            raise


def refuse_unless_replaceable(folder: Path, root: Path) -> None:
    """Refuse a folder among the sources, or one that holds a site that ptsite did not build."""
    sources = (root / name for name in SOURCE_FOLDERS)
    if root.is_relative_to(folder) or any(folder.is_relative_to(each) for each in sources):
        raise Refusal.of("site-over-sources", Location(folder))
    if folder.is_file() or (not (folder / RECORD).exists() and any(folder.glob("[!.]*"))):
        raise Refusal.of("site-over-other-files", Location(folder))


def _remove_site(site: Path) -> None:
    """Delete several rounds at once, since a deletion is mostly a wait for the disk."""
    # What lies behind a link is not the site's.
    rounds = [each for each in site.glob("*/rounds/*") if os.path.realpath(each) == str(each)]
    with ThreadPoolExecutor(_DELETIONS_AT_ONCE) as pool:
        list(pool.map(remove, rounds))
    remove(site)


def _exchange(first: Path, second: Path) -> bool:
    """Swap two folders in one step where the system can, so that no instant lacks a site."""
    if sys.platform != "linux":
        return False
    rename_at = getattr(ctypes.CDLL(None), "renameat2", None)
    from_working_folder, exchange = -100, 2
    paths = (from_working_folder, os.fsencode(first), from_working_folder, os.fsencode(second))
    return rename_at is not None and rename_at(*paths, exchange) == 0


def show_errors(folder: Path, context: BuildContext) -> None:
    """Replace every page of a preview with the list of errors, so the browser keeps its address."""
    errors = [
        explain(each, context.language) for each in context.problems if each.severity == "error"
    ]
    page = Theme.error_page(phrase("serve.faults", context.language), errors, context.language)
    folder.mkdir(parents=True, exist_ok=True)
    files = SiteRecord.read(folder).files | {"index.html", "404.html"}
    SiteRecord(files).write(folder)
    for name in files:
        if name.endswith(".html"):
            (folder / name).write_bytes(page.encode("utf-8"))
