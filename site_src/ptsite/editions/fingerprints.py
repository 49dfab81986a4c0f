"""Digests that tell whether anything has changed since an edition was issued."""

from collections.abc import Iterable, Mapping

from ptsite.document.blocks import Document
from ptsite.document.files import file_names
from ptsite.document.publication import Publication
from ptsite.editions.encoding import encode
from ptsite.editions.manifest import Subject
from ptsite.editions.store import checksum
from ptsite.model.round import Round


def documents_of(publication: Publication, subject: Subject) -> dict[str, tuple[Document, ...]]:
    """By language: the protocol, or the report followed by the participants' pages."""
    if subject == "protocol":
        return {language: (each,) for language, each in publication.protocols.items()}
    return {
        language: (report, *publication.participants.get(language, ()))
        for language, report in publication.reports.items()
    }


def contents_of(working: Publication, subject: Subject) -> dict[str, str]:
    """By language. The documents must be those with no imprint, which is new in each edition."""
    return {
        language: _digest([encode(each), *(working.files[name] for name in file_names(*each))])
        for language, each in documents_of(working, subject).items()
    }


def same_contents(issued: Mapping[str, str], working: Mapping[str, str]) -> bool:
    """Languages that only one side has are not compared."""
    shared = issued.keys() & working.keys()
    return bool(shared) and all(issued[language] == working[language] for language in shared)


def sources_of(round_: Round) -> str | None:
    """The same wherever the project lies, and whichever line ends git gave its files."""
    contents = (path.read_bytes().replace(b"\r\n", b"\n") for path in round_.sources)
    return _digest(sorted(checksum(each).encode() for each in contents)) if round_.sources else None


def _digest(parts: Iterable[bytes]) -> str:
    return checksum(" ".join(map(checksum, parts)).encode("ascii"))
