"""Digests of a publication and of a round's files, to compare them with an edition's."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from ptsite.document.blocks import Document
from ptsite.document.files import file_names
from ptsite.document.publication import Publication
from ptsite.editions.encoding import encode
from ptsite.editions.manifest import Manifest, Subject
from ptsite.editions.store import checksum
from ptsite.model.round import ROUND_FILE, Round

# Accepting a doubt after an issue changes nothing that the edition holds.
_ACCEPTANCES = re.compile(rb"(?<=\n)\n?accept[ _-]doubts *:.*\n?(?:[ \t-].*\n?)*")


def documents_of(publication: Publication, subject: Subject) -> dict[str, tuple[Document, ...]]:
    """The protocol, or the report followed by the participants' pages, by language."""
    if subject == "protocol":
        return {language: (each,) for language, each in publication.protocols.items()}
    return {
        language: (report, *publication.participants.get(language, ()))
        for language, report in publication.reports.items()
    }


def content_digests(working: Publication, subject: Subject) -> dict[str, str]:
    """A digest of the documents and of the files that they name, by language.

    `working` must have been written with no `EditionInfo`, which differs in every edition.
    """
    return {
        language: _digest([encode(each), *(working.files[name] for name in file_names(*each))])
        for language, each in documents_of(working, subject).items()
    }


def same_contents(issued: Mapping[str, str], working: Mapping[str, str]) -> bool:
    """Whether the digests agree in every language that both have, and there is one."""
    shared = issued.keys() & working.keys()
    return bool(shared) and all(issued[language] == working[language] for language in shared)


def source_digest(round_: Round) -> str | None:
    """A digest of the round's files that ignores their paths, line ends and accepted doubts."""
    contents = map(_source, round_.sources)
    return _digest(sorted(checksum(each).encode() for each in contents)) if round_.sources else None


def is_untouched(manifest: Manifest, round_: Round) -> bool:
    """Whether the round's files are those that an edition was issued from."""
    return manifest.sources is not None and manifest.sources == source_digest(round_)


def _source(path: Path) -> bytes:
    content = path.read_bytes().replace(b"\r\n", b"\n")
    return _ACCEPTANCES.sub(b"", content) if path.name == ROUND_FILE else content


def _digest(parts: Iterable[bytes]) -> str:
    return checksum(" ".join(map(checksum, parts)).encode("ascii"))
