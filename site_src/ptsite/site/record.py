"""The record that a built site keeps of itself. ptsite deletes no file that it does not list."""

import json
import os
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ptsite.storage import write_whole

RECORD = ".ptsite-site"
EDITION_PDF = re.compile(
    r"[^/]+/rounds/(?P<round>[^/]+)/editions/(?P<number>\d+)/(?P=round)-edition-\d+-[^/]+\.pdf"
)

_ABOUT = "ptsite wrote the files listed here, and a build replaces them. It keeps any other file."
_GENERATED = re.compile(
    r"sitemap\.xml|[^/]+/(feed\.xml|codes\.json|my-codes/scores\.json)"
    r"|[^/]+/rounds/(?P<round>[^/]+)/(protocol/)?(?P=round)-(report|protocol)-[\w-]+\.pdf"
    r"|data/[^/]+/(scores\.csv|round\.json|tables-[\w-]+\.xlsx)"
)
_ROUND_PAGE = re.compile(r"[^/]+/rounds/([^/]+)/index\.html")
_ROUND_FILE = re.compile(r"data/([^/]+)/files/[^/.][^/]*")
_STYLE_SHEET = b"assets/site.css?v="


@dataclass(frozen=True, slots=True)
class SiteRecord:
    """`files` are addresses. `rounds` are the rounds' entries in the archive, by their slugs.

    Version 1.0 marked a site as its own and listed nothing. The record of such a site, or a
    damaged one, is `inferred` from the addresses and the pages.
    """

    files: frozenset[str] = frozenset()
    rounds: Mapping[str, Any] = field(default_factory=dict)
    inferred: bool = False

    @classmethod
    def read(cls, site: Path) -> "SiteRecord":
        if not (site / RECORD).is_file():
            return cls()
        with suppress(ValueError, KeyError, TypeError):
            stored = json.loads((site / RECORD).read_bytes())
            return cls(frozenset(stored["files"]), dict(stored["rounds"]))
        return cls(frozenset(_recognised(site)), inferred=True)

    def write(self, site: Path) -> None:
        stored = {"about": _ABOUT, "files": sorted(self.files), "rounds": self.rounds}
        text = json.dumps(stored, separators=(",", ":"), sort_keys=True)
        write_whole(site / RECORD, f"{text}\n".encode("ascii"))


def contents_of(folder: Path) -> dict[str, os.DirEntry[str]]:
    """All that a folder holds by address, each folder before its contents. No link is followed."""
    return dict(_entries(str(folder), ""))


def _entries(folder: str, prefix: str) -> Iterator[tuple[str, os.DirEntry[str]]]:
    with suppress(FileNotFoundError), os.scandir(folder) as entries:
        for entry in entries:
            yield prefix + entry.name, entry
            if is_folder(entry):
                yield from _entries(entry.path, f"{prefix}{entry.name}/")


def is_folder(entry: os.DirEntry[str]) -> bool:
    return entry.is_dir(follow_symlinks=False)


def _recognised(site: Path) -> Iterator[str]:
    """The files at addresses that only ptsite uses, and the pages that use its style sheet."""
    files = [name for name, entry in contents_of(site).items() if entry.is_file()]
    rounds = {found[1] for found in map(_ROUND_PAGE.fullmatch, files) if found}
    for name in files:
        if name.rpartition("/")[2] in ("index.html", "404.html"):
            ours = _STYLE_SHEET in (site / name).read_bytes()
        elif attached := _ROUND_FILE.fullmatch(name):
            ours = attached[1] in rounds
        else:
            ours = bool(_GENERATED.fullmatch(name) or EDITION_PDF.fullmatch(name))
        if ours:
            yield name
