"""Summarises a round for the archive, the feed and the sitemap. The summary is cached."""

import hashlib
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date
from functools import cache
from typing import Any, Literal

from pydantic import TypeAdapter

from ptsite.document.blocks import Document
from ptsite.document.publication import Edition, Listing, Publication
from ptsite.exports.scores import Row, deciding_scores, statistics_at
from ptsite.model.editions import EditionKind
from ptsite.model.evaluation import OUTCOMES
from ptsite.model.values import PartialDate, Text, slug

EditionStatus = Literal["current", "superseded", "withdrawn"]
_Deciding = list[dict[str, list[Row]]]
"""For each measurand, its `deciding_scores`."""


@dataclass(frozen=True, slots=True)
class IssuedEdition:
    """`checksums` go by language."""

    number: int
    kind: EditionKind
    identifier: str
    issued: date
    standing: EditionStatus
    checksums: dict[str, str]


@dataclass(frozen=True, slots=True)
class ScoredPoint:
    """`measurand` is None where the round has only one. A point with no label has a `nominal`."""

    measurand: Text | None
    label: Text | None
    nominal: str | None
    unit: str
    statistics: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class ArchiveEntry:
    """`attachments` gives the checksum of each attached PDF, by its name.

    `scores` gives each code one word for each of `points`: the place of its outcome in OUTCOMES,
    followed by its score as printed.
    """

    listing: Listing
    published: date | None
    has_protocol: bool
    withdrawn: bool
    editions: tuple[IssuedEdition, ...]
    attachments: dict[str, str]
    points: tuple[ScoredPoint, ...]
    scores: dict[str, str]


def archive_entry(publication: Publication) -> dict[str, Any]:
    measurands = publication.figures["measurands"] if publication.figures else []
    measurands = [each for each in measurands if not each["withdrawn"]]
    deciding = [deciding_scores(each) for each in measurands]
    entry = ArchiveEntry(
        listing=_listing(publication),
        published=_day_published(publication),
        has_protocol=bool(publication.protocols),
        withdrawn=publication.report_edition is not None and not publication.reports,
        editions=tuple(_issued(edition) for edition in publication.editions),
        attachments={
            name: hashlib.sha256(content).hexdigest()
            for name, content in sorted(publication.files.items())
            if name.lower().endswith(".pdf")
        },
        points=tuple(_points(measurands, deciding)),
        scores=_scores(deciding, publication.listing.codes),
    )
    stored: dict[str, Any] = _adapter().dump_python(entry, mode="json")
    return stored


def read_entries(stored: Iterable[Mapping[str, Any]]) -> list[ArchiveEntry]:
    """The newest round first, and those with no date last."""
    entries = sorted(map(_adapter().validate_python, stored), key=lambda entry: entry.listing.code)
    return sorted(entries, key=_day_listed, reverse=True)


def quantity_key(listing: Listing, main_language: str) -> str:
    """One name for a quantity in all languages, however its rounds capitalise or accent it."""
    return slug(listing.quantity.words(main_language)) if listing.quantity else ""


def quantity_names(
    listings: Iterable[Listing], main_language: str, language: str
) -> dict[str, str]:
    """The quantities' names by their keys, in alphabetical order."""
    names = {
        quantity_key(each, main_language): each.quantity.words(language)
        for each in listings
        if each.quantity
    }
    return dict(
        sorted(names.items(), key=lambda pair: unicodedata.normalize("NFKD", pair[1]).casefold())
    )


def edition_status(edition: Edition) -> EditionStatus:
    return (
        "withdrawn" if edition.withdrawn else "superseded" if edition.superseded_by else "current"
    )


@cache
def _adapter() -> TypeAdapter[ArchiveEntry]:
    return TypeAdapter(ArchiveEntry)


def _listing(publication: Publication) -> Listing:
    """A round keeps the date of its first final report, however late it is amended."""
    finals = [each.info.issued for each in publication.editions if each.info.kind == "final"]
    listing = publication.listing
    return replace(listing, date=PartialDate.of(min(finals))) if finals else listing


def _day_listed(entry: ArchiveEntry) -> date:
    return entry.listing.date.earliest() if entry.listing.date else date.min


def _day_published(publication: Publication) -> date | None:
    """An announced round is listed by its start, which is still to come: its protocol is older."""
    documents: Iterable[Document] = (publication.reports or publication.protocols).values()
    for document in documents:
        if document.date:
            return date.fromisoformat(f"{document.date}-01-01"[:10])
    return publication.listing.date.earliest() if publication.listing.date else None


def _issued(edition: Edition) -> IssuedEdition:
    info = edition.info
    return IssuedEdition(
        info.number,
        info.kind,
        info.identifier,
        info.issued,
        edition_status(edition),
        dict(sorted(edition.checksums.items())),
    )


def _points(measurands: list[Mapping[str, Any]], deciding: _Deciding) -> Iterator[ScoredPoint]:
    for measurand, by_code in zip(measurands, deciding, strict=True):
        for point, *rows in zip(measurand["points"], *by_code.values(), strict=True):
            # A point that stands for its measurand has that name as its label.
            qualified = len(measurands) > 1 and point.get("named", True)
            name = Text.of(measurand["name"]) if qualified else None
            label = point["label"] or (point["point"] if point["nominal"] is None else None)
            statistics = tuple(statistics_at(point, rows))
            yield ScoredPoint(
                name, label and Text.of(label), point["nominal"], point["unit"] or "", statistics
            )


def _scores(deciding: _Deciding, codes: Iterable[str]) -> dict[str, str]:
    def words(code: str) -> Iterator[str]:
        for row in (row for by_code in deciding for row in by_code[code]):
            yield f"{OUTCOMES.index(row['outcome'])}{row['printed'] or ''}"

    return {code: " ".join(words(code)) for code in codes} if deciding else {}
