"""Takes a withdrawn edition out of the built site, whatever state the project is in.

It is no build: it reads no round.yml and no table, and publishes nothing but the notice. Whatever
may show the edition is rendered again from the editions that are left, or else deleted.
"""

import json
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any
from urllib.parse import quote

from ptsite.document.publication import Listing, Publication
from ptsite.editions.manifest import Manifest
from ptsite.editions.published import issued_publication
from ptsite.editions.store import checksum, edition_folders, read_editions, read_manifest
from ptsite.model.problems import Location, Problems, Refusal
from ptsite.model.site import Site
from ptsite.model.values import Text, slug
from ptsite.reading.paths import project_of
from ptsite.reading.site import read_site
from ptsite.reading.yaml.salvage import stated_values
from ptsite.site.cache import clear_cache
from ptsite.site.output import Output
from ptsite.site.project import nameless_site, wordings_of
from ptsite.site.record import RECORD, SiteRecord, contents_of
from ptsite.storage import copy_permissions, make_writable, remove, write_whole
from ptsite.web.index import read_entries
from ptsite.web.offline import script_twin
from ptsite.web.theme import Theme

_LOOK_UPS = re.compile(r"[^/]+/(codes|my-codes/scores)\.json")
_PROGRAMME_CSV = re.compile(r"([^/]+/(programme|rounds)/)programme\.csv")


def take_down(round_folder: Path, number: int, problems: Problems) -> list[Path]:
    """Take a withdrawn edition out of the cache and the site. Return the folders that had it."""
    root = project_of(round_folder)
    clear_cache(root)
    manifest = read_manifest(edition_folders(round_folder)[number])
    changed = []
    for name in sorted({"site", *stated_values(root / "mkdocs.yml", "site_dir")} - {""}):
        output = Output(root / name)
        output.recover()
        if (output.folder / RECORD).is_file() and output.folder not in changed:
            takedown = _Takedown(output.folder, round_folder, manifest)
            if takedown.is_needed():
                takedown.run(problems)
                changed.append(output.folder)
            for copy in _copies(output.folder, manifest):
                problems.warn("withdrawn-copy-left", Location(copy))
    return changed


def _copies(site: Path, withdrawn: Manifest) -> Iterator[Path]:
    """The edition's PDFs under other addresses, where somebody put them by hand."""
    for name, entry in sorted(contents_of(site).items()):
        with suppress(OSError):
            is_pdf = name.lower().endswith(".pdf") and entry.is_file()
            if is_pdf and checksum((site / name).read_bytes()) in withdrawn.checksums.values():
                yield site / name


class _Takedown:
    def __init__(self, site: Path, round_folder: Path, withdrawn: Manifest) -> None:
        self._site, self._round_folder, self._withdrawn = site, round_folder, withdrawn
        self._record = SiteRecord.read(site)
        self._slug = name = slug(withdrawn.round_code)
        number = withdrawn.info.number
        self._notice = re.compile(rf"[^/]+/rounds/{name}/editions/{number}/index\.html")
        self._part = re.compile(rf"[^/]+/rounds/{name}/sections/.+")
        self._of_round = {
            each for each in self._record.files if re.match(rf"([^/]+/rounds|data)/{name}/", each)
        }
        # Every edition's page lists the others, with the reason given for each.
        pages = rf"editions/{number}/.+|editions/\d+/index\.html"
        if withdrawn.subject == "protocol":
            shown = rf"[^/]+/rounds/{name}/({pages}|protocol/.+)"
        else:
            pages += r"|(editions/\d+/)?sections/.+"
            shown = rf"[^/]+/rounds/{name}/({pages}|participants/.+|[^/]+)|data/{name}/[^/]+"
        self._affected = {each for each in self._of_round if re.fullmatch(shown, each)}
        self._attached = {each for each in self._of_round if each.startswith(f"data/{name}/files/")}

    def is_needed(self) -> bool:
        return bool(self._affected)

    def run(self, problems: Problems) -> None:
        files, rounds = self._rendered_again()
        stale = set(self._affected)
        if self._withdrawn.subject == "report":
            files = dict(self._look_ups_without_round()) | files
            stale.update(self._programme_files())
        deleted = stale - files.keys()
        with _writable(self._site, self._of_round | stale | files.keys() | {RECORD}):
            self._delete(deleted)
            for name, content in files.items():
                write_whole(self._site / name, content)
            unlinked = self._unlinked_files(files, deleted)
            self._delete(unlinked)
            left = {name for name in deleted | unlinked if (self._site / name).exists()}
            if not self._record.inferred:
                kept = (self._record.files - deleted - unlinked) | left | files.keys()
                SiteRecord(frozenset(kept), rounds).write(self._site)
        for name in sorted(left):
            problems.error("takedown-unfinished", Location(self._site / name))

    def _rendered_again(self) -> tuple[dict[str, bytes], Mapping[str, Any]]:
        """The files to replace and the archive's entries, by the project's design or ptsite's."""
        root = project_of(self._round_folder)
        with suppress(Refusal, OSError):
            return self._render(read_site(root / "mkdocs.yml", Problems()), shared=True)
        languages = sorted({name.partition("/")[0] for name in self._of_round} - {"data"})
        # The round's folder holds no templates, so ptsite's own are used.
        plain = replace(nameless_site(self._round_folder), languages=tuple(languages))
        with suppress(Refusal, OSError):
            return self._render(plain, shared=False)
        return {}, {name: each for name, each in self._record.rounds.items() if name != self._slug}

    def _render(self, site: Site, *, shared: bool) -> tuple[dict[str, bytes], Mapping[str, Any]]:
        wordings = wordings_of(site, Problems())
        theme, rounds = Theme(site, wordings), dict(self._record.rounds)
        # An edition that was issued since the last build is left to the next.
        built = (re.search(r"/editions/(\d+)/", name) for name in self._of_round)
        last = max([self._withdrawn.info.number, *(int(each[1]) for each in built if each)])
        editions = read_editions(self._round_folder)[:last]
        publication = issued_publication(Publication(self._listing()), editions, wordings)
        files = {
            name: content
            for name, content in theme.round_files(publication, {})
            if name in self._affected | self._attached or self._is_missing(name)
        }
        if before := rounds.get(self._slug):
            after = theme.index_entry(publication)
            if self._withdrawn.subject == "report":
                rounds[self._slug] = after | {"has_protocol": before["has_protocol"]}
            else:
                changed = ("editions", "has_protocol", "attachments")
                rounds[self._slug] = before | {key: after[key] for key in changed}
            for name, content in theme.site_files(rounds.values()) if shared else ():
                if name in self._record.files:
                    files[name] = content
        return files, rounds

    def _listing(self) -> Listing:
        if entry := self._record.rounds.get(self._slug):
            return read_entries([entry])[0].listing
        code = self._withdrawn.round_code
        return Listing(code, Text.of(code), "final")

    def _is_missing(self, name: str) -> bool:
        """Whether the site lacks it: the notice, or a page of the report that is left."""
        is_part = self._withdrawn.subject == "report" and self._part.fullmatch(name)
        return bool(is_part or self._notice.fullmatch(name)) and not (self._site / name).exists()

    def _look_ups_without_round(self) -> Iterator[tuple[str, bytes]]:
        """The lists of all codes and scores, for when they cannot be rendered again."""
        for name in filter(_LOOK_UPS.fullmatch, self._record.files):
            with suppress(OSError, ValueError):
                content = json.loads((self._site / name).read_bytes())
                listed = content["rounds"] if isinstance(content, dict) else content
                listed[:] = [each for each in listed if slug(each["code"]) != self._slug]
                file = name, json.dumps(content, separators=(",", ":")).encode("ascii")
                both = (file, script_twin(*file))
                yield from (each for each in both if each[0] in self._record.files)

    def _programme_files(self) -> Iterator[str]:
        """The page and the table whose totals include the round."""
        for found in filter(None, map(_PROGRAMME_CSV.fullmatch, self._record.files)):
            yield from (found[0], f"{found[1]}index.html")

    def _unlinked_files(self, files: Mapping[str, bytes], deleted: set[str]) -> set[str]:
        """The round's pictures and attachments that none of its remaining pages refers to."""
        pages = (self._site / name for name in self._of_round - deleted if name.endswith(".html"))
        text = b"".join(page.read_bytes() for page in pages if page.is_file())
        return {
            name
            for name in self._attached - files.keys()
            if not any(f'{spelled}"'.encode() in text for spelled in (name, quote(name)))
        }

    def _delete(self, names: set[str]) -> None:
        for name in names:
            remove(self._site / name)
            for folder in Path(name).parents[:-1]:
                with suppress(OSError):
                    (self._site / folder).rmdir()


@contextmanager
def _writable(site: Path, names: set[str]) -> Iterator[None]:
    """Make the folders of these files writable for a while."""
    folders = {site / folder for name in names for folder in Path(name).parents}
    before = {folder: folder.stat() for folder in folders if folder.is_dir()}
    for folder in before:
        make_writable(folder)
    try:
        yield
    finally:
        for folder, permissions in before.items():
            if folder.is_dir():
                copy_permissions(permissions, folder)
