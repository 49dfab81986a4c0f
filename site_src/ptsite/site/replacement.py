"""Compares a new site with the one that it replaces, and carries over what must not be lost."""

import json
import os
import re
import shutil
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from ptsite.editions.store import checksum
from ptsite.model.problems import Location, Problems
from ptsite.site.record import EDITION_PDF, RECORD, SiteRecord, contents_of, is_folder
from ptsite.storage import copy_permissions, hard_link

_MOST_NAMED = 8


class Replacement:
    """The replacement of the site in `old` by the finished one in `new`. `old` is only read."""

    def __init__(self, old: Path, new: Path, *, preview: bool = False) -> None:
        self._old, self._new = old, new
        self._record = SiteRecord.read(old)
        self._present, self._written = contents_of(old), contents_of(new)
        issued = (EDITION_PDF.fullmatch(name) for name in self._record.files & self._present.keys())
        self._pdfs = [] if preview else sorted(filter(None, issued), key=lambda each: each[0])
        self._vanished = self._vanished_pdfs()
        self._own = list(self._users_own())

    def check(self, problems: Problems) -> None:
        """Report the user's files that the new site would replace, and editions that it lacks."""
        for name in self._own:
            if self._is_in_the_way(name):
                problems.error("site-file-in-the-way", Location(self._old / name))
        for pdf in filter(self._is_issued_again, self._pdfs):
            problems.error(
                "edition-issued-twice", Location(self._old / pdf[0]), number=pdf["number"]
            )
        by_round = defaultdict(list)
        for name, round_ in sorted(self._vanished.items()):
            by_round[round_].append(self._old / name)
        for round_, pdfs in by_round.items():
            problems.warn("editions-vanished", Location(self._old), round=round_, pdfs=pdfs)
        kept = [name for name in self._own if name not in self._written and name[0] != "."]
        kept = sorted(name for name in kept if not is_folder(self._present[name]))
        if self._record.inferred and kept:
            named = [*kept[:_MOST_NAMED], *(["…"] if kept[_MOST_NAMED:] else [])]
            problems.note("site-files-kept", Location(self._old), files=named)

    def complete(self, rounds: Mapping[str, Any]) -> None:
        """Give the new site its record, the files to keep, and the old site's permissions."""
        written = (name for name, entry in self._written.items() if not is_folder(entry))
        SiteRecord(frozenset({*written, *self._vanished}), rounds).write(self._new)
        for name in (*self._own, *self._vanished):
            if name not in self._written:
                _carry(self._present[name], self._new / name)
        # Contents go before their folder, which may be read-only.
        for name, entry in reversed(self._present.items()):
            target = self._written.get(name) or self._new / name
            same_kind = target.is_dir() if is_folder(entry) else target.is_file()
            if same_kind and not entry.is_symlink():
                copy_permissions(entry.stat(), target)
        if self._old.is_dir():
            copy_permissions(self._old.stat(), self._new)

    def _users_own(self) -> Iterator[str]:
        """What ptsite did not write: files, links, and folders that hold nothing of ptsite's."""
        ours = {RECORD, *self._record.files}
        if self._record.inferred:
            ours.update(name for name, entry in self._written.items() if not is_folder(entry))
        folders = set()
        for name in ours:
            while (name := name.rpartition("/")[0]) and name not in folders:
                folders.add(name)
        for name, entry in self._present.items():
            if name not in (folders if is_folder(entry) else ours):
                yield name

    def _is_in_the_way(self, name: str) -> bool:
        # The file system is asked, since it may take "Logo.png" and "logo.png" for one name.
        entry, target = self._present[name], self._new / name
        if any((self._new / folder).is_file() for folder in Path(name).parents):
            return not is_folder(entry)
        if is_folder(entry) or not target.exists():
            return False
        same = entry.is_file() and target.is_file()
        return not (same and Path(entry).read_bytes() == target.read_bytes())

    def _is_issued_again(self, pdf: re.Match[str]) -> bool:
        """Whether another edition has taken a vanished one's number. A damaged PDF is neither."""
        old, new = self._old / pdf[0], self._new / pdf[0]
        if not (old.is_file() and new.is_file()) or old.samefile(new):
            return False
        content, recorded = old.read_bytes(), self._record.rounds.get(pdf["round"])
        if content == new.read_bytes():
            return False
        # The record has no checksum of an edition that had vanished by the previous build.
        was_kept = _page_of(pdf) not in _edition_pages(self._record.files)
        return was_kept or checksum(content) in json.dumps(recorded)

    def _vanished_pdfs(self) -> dict[str, str]:
        """The issued PDFs whose edition has no page in the new site, each with its round."""
        pages = _edition_pages(self._written)
        return {each[0]: each["round"] for each in self._pdfs if _page_of(each) not in pages}


def _edition_pages(addresses: Iterable[str]) -> set[str]:
    """The addresses that belong to editions, without their language."""
    return {name.partition("/")[2] for name in addresses if "/editions/" in name}


def _page_of(pdf: re.Match[str]) -> str:
    return f"rounds/{pdf['round']}/editions/{pdf['number']}/index.html"


def _carry(entry: os.DirEntry[str], target: Path) -> None:
    """Put a file in the new site too, so that each site is whole whenever the build is killed."""
    if os.path.lexists(target):
        return
    if is_folder(entry):
        with suppress(NotADirectoryError):
            target.mkdir(parents=True)
        return
    target.parent.mkdir(parents=True, exist_ok=True)
    if entry.is_symlink() or not hard_link(Path(entry), target, entry.stat()):
        shutil.copy2(entry, target, follow_symlinks=False)
