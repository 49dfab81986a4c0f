"""Reads and writes the editions in a round's folder.

Each file is checked against its SHA-256 sum. Each change is one rename, so a killed command leaves
the editions either as they were or as intended.
"""

import hashlib
import json
import os
import re
import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from ptsite.document.blocks import Document
from ptsite.editions.encoding import UnknownPart, decode
from ptsite.editions.manifest import Manifest, Subject, decode_manifest
from ptsite.model.problems import Location, Problems, Refusal
from ptsite.storage import make_writable, remove, rename

EDITIONS = "editions"
MANIFEST = "manifest.json"
WITHDRAWAL = "withdrawal.json"
SUMS = "SHA256SUMS"
FIGURES = "figures.json"
CRITERIA = "criteria.json"
FILES = "files/"

_NUMBER = re.compile(r"[1-9][0-9]*")
_SUM = re.compile(r"([0-9a-f]{64})  ((?:files/)?[^/\\:.][^/\\:]*)")


@dataclass(frozen=True)
class StoredEdition:
    """One edition as it is on disk. `content` is by file name, and is empty once withdrawn."""

    folder: Path
    manifest: Manifest
    content: Mapping[str, bytes]

    @property
    def number(self) -> int:
        return self.manifest.info.number

    @property
    def pdfs(self) -> dict[str, bytes]:
        return self._by_language(self.manifest.subject, "pdf")

    @property
    def files(self) -> dict[str, bytes]:
        named = self.content.items()
        return {name.removeprefix(FILES): each for name, each in named if name.startswith(FILES)}

    @cached_property
    def figures(self) -> Mapping[str, Any] | None:
        """A report's round.json, if it has one."""
        return json.loads(self.content[FIGURES]) if FIGURES in self.content else None

    @cached_property
    def criteria(self) -> list[dict[str, Any]]:
        """A protocol's criteria, by measurand."""
        return json.loads(self.content[CRITERIA]) if CRITERIA in self.content else []

    def documents(self, renamed: Mapping[str, str] | None = None) -> dict[str, Document]:
        stored = self._by_language(self.manifest.subject, "json")
        return {language: self._decoded(each, renamed) for language, each in stored.items()}

    def participants(self, renamed: Mapping[str, str]) -> dict[str, tuple[Document, ...]]:
        stored = self._by_language("participants", "json")
        return {language: self._decoded(each, renamed) for language, each in stored.items()}

    def _by_language(self, stem: str, suffix: str) -> dict[str, bytes]:
        names = {each: file_name(stem, each, suffix) for each in sorted(self.manifest.checksums)}
        return {each: self.content[name] for each, name in names.items() if name in self.content}

    def _decoded(self, content: bytes, renamed: Mapping[str, str] | None) -> Any:
        try:
            return decode(content, renamed)
        except UnknownPart as error:
            raise Refusal.of("edition-too-new", Location(self.folder)) from error


def file_name(stem: str, language: str, suffix: str) -> str:
    return f"{stem}.{language}.{suffix}"


def checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def edition_folders(round_folder: Path) -> dict[int, Path]:
    """The editions' folders by number, in order, without those that a killed `issue` left."""
    numbered = (
        each for each in (round_folder / EDITIONS).glob("*") if _NUMBER.fullmatch(each.name)
    )
    return dict(sorted((int(each.name), each) for each in numbered))


def read_editions(round_folder: Path) -> tuple[StoredEdition, ...]:
    """Every edition, in order. Refuses if one is missing or damaged."""
    folders = edition_folders(round_folder)
    problems, editions = Problems(), []
    if missing := next((n for n in range(1, len(folders) + 1) if n not in folders), None):
        problems.error("edition-missing", Location(round_folder / EDITIONS), number=missing)
    for folder in folders.values():
        try:
            editions.append(read_edition(folder))
        except Refusal as refusal:
            problems.extend(refusal.problems)
    problems.refuse_on_errors()
    return tuple(editions)


def read_edition(folder: Path) -> StoredEdition:
    if (folder / WITHDRAWAL).exists():
        return StoredEdition(folder, read_manifest(folder), {})
    content = _checked_files(folder)
    manifest = read_manifest(folder)
    stems = ((manifest.subject, "json"), (manifest.subject, "pdf"))
    needed = [file_name(stem, each, end) for each in manifest.checksums for stem, end in stems]
    if not {MANIFEST, *needed} <= content.keys():
        raise _damaged(folder / SUMS)
    return StoredEdition(folder, manifest, content)


def read_manifest(folder: Path) -> Manifest:
    """Read the manifest alone, or the withdrawal that replaces it, checking no sums."""
    path = folder / WITHDRAWAL if (folder / WITHDRAWAL).exists() else folder / MANIFEST
    try:
        manifest = decode_manifest(_read(path))
    except UnknownPart as error:
        raise Refusal.of("edition-too-new", Location(folder)) from error
    except (ValueError, KeyError, TypeError, RecursionError) as error:
        raise _damaged(path) from error
    if path.name == WITHDRAWAL and manifest.withdrawn is None:
        raise _damaged(path)
    if folder.name.isdigit() and manifest.info.number != int(folder.name):
        raise Refusal.of("edition-renumbered", Location(folder), number=manifest.info.number)
    return manifest


def _checked_files(folder: Path) -> dict[str, bytes]:
    """Read and check the files that SHA256SUMS lists, ignoring others such as Thumbs.db."""
    lines = _read(folder / SUMS).decode("utf-8", "replace").splitlines()
    # The last line counts the others, so that a list which was cut short does not pass.
    if lines[-1:] != [_last_line_of_sums(len(lines) - 1)]:
        raise _damaged(folder / SUMS)
    content = {}
    for line in lines[:-1]:
        entry = _SUM.fullmatch(line)
        if entry is None:
            raise _damaged(folder / SUMS)
        content[entry[2]] = _read(folder / entry[2])
        if checksum(content[entry[2]]) != entry[1]:
            raise _damaged(folder / entry[2])
    return content


def _last_line_of_sums(count: int) -> str:
    return f"# {count} files"


def latest(editions: tuple[StoredEdition, ...], subject: Subject) -> StoredEdition | None:
    return next((each for each in reversed(editions) if each.manifest.subject == subject), None)


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except (FileNotFoundError, NotADirectoryError, IsADirectoryError, ValueError) as error:
        raise _damaged(path) from error


def _damaged(path: Path) -> Refusal:
    return Refusal.of("edition-damaged", Location(path))


_ATTRIBUTES = ".gitattributes"
_NO_CONVERSION = (
    b"# These files are checked byte for byte, so git must leave their line ends.\n* -text\n"
)
_TEMPORARY_PREFIX = ".unfinished-"


def write_edition(round_folder: Path, manifest: Manifest, content: Mapping[str, bytes]) -> Path:
    """Write the edition in a temporary folder, check it, and rename the folder."""
    folder = round_folder / EDITIONS / str(manifest.info.number)
    files = {**content, MANIFEST: manifest.encoded()}
    sums = [f"{checksum(files[name])}  {name}" for name in sorted(files)]
    files[SUMS] = "\n".join([*sums, _last_line_of_sums(len(sums)), ""]).encode("utf-8")
    files[_ATTRIBUTES] = _NO_CONVERSION
    clear_leftovers(round_folder)
    aside = _temporary_folder(folder)
    try:
        for name, each in files.items():
            _write_synced(aside / name, each)
        _checked_files(aside)
        if folder.exists():
            raise Refusal.of("edition-issued-meanwhile", Location(folder))
        rename(aside, folder)
    finally:
        remove(aside)
    return folder


def write_withdrawal(folder: Path, manifest: Manifest) -> None:
    """Write withdrawal.json, after which nothing else in the folder is read."""
    aside = _temporary_folder(folder)
    _write_synced(aside / WITHDRAWAL, manifest.encoded())
    make_writable(folder)
    make_writable(folder / WITHDRAWAL)
    rename(aside / WITHDRAWAL, folder / WITHDRAWAL)


def clear_leftovers(round_folder: Path) -> None:
    """Delete what killed commands left, and withdrawn content, as far as the system allows."""
    folders = edition_folders(round_folder).values()
    leftovers = [path for folder in folders for path in withdrawn_content(folder)]
    for path in (*(round_folder / EDITIONS).glob(f"{_TEMPORARY_PREFIX}*"), *leftovers):
        remove(path)


def withdrawn_content(folder: Path) -> list[Path]:
    """What a withdrawn edition's folder still holds, and should not."""
    if not (folder / WITHDRAWAL).exists():
        return []
    return sorted(path for path in folder.iterdir() if path.name not in (WITHDRAWAL, _ATTRIBUTES))


def _temporary_folder(folder: Path) -> Path:
    return folder.with_name(f"{_TEMPORARY_PREFIX}{secrets.token_hex(4)}")


def _write_synced(path: Path, content: bytes) -> None:
    """Write a file through to the disk, or a power cut after the rename could leave it empty."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
