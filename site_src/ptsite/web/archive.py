"""The pages about all rounds: the archive with its look-up, My codes, and the checksums."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import partial
from itertools import groupby
from typing import get_args

from ptsite.document.addresses import RoundAddresses
from ptsite.document.publication import Listing
from ptsite.evaluation.scores import SCORES
from ptsite.model.evaluation import OUTCOMES
from ptsite.model.round import Status
from ptsite.model.values import slug
from ptsite.web.index import ArchiveEntry, ScoredPoint, quantity_key, quantity_names
from ptsite.web.offline import script_twin
from ptsite.web.pages import Page, PageRenderer

_File = tuple[str, bytes]


@dataclass(frozen=True, slots=True)
class Checksum:
    checksum: str
    standing: str
    address: str
    name: str
    about: str


def pages(renderer: PageRenderer, rounds: Sequence[ArchiveEntry]) -> Iterator[_File]:
    yield _archive(renderer, rounds)
    yield from _json(renderer, "codes.json", _codes(renderer, rounds))
    yield _page(renderer, "my-codes")
    yield from _json(renderer, "my-codes/scores.json", _scores(renderer, rounds))
    yield _page(
        renderer, "verify", sums=[each for one in rounds for each in _checksums(renderer, one)]
    )


def _page(renderer: PageRenderer, name: str, **values: object) -> _File:
    title, about = renderer.say(f"site.{name}.name"), renderer.say(f"site.{name}.about")
    page = Page(f"{renderer.home}{name}/", title, about, renderer.trail)
    return renderer.file(f"{name}.html", page, here=title, **values)


def _archive(renderer: PageRenderer, rounds: Sequence[ArchiveEntry]) -> _File:
    listings = [entry.listing for entry in rounds]
    past = [entry for entry in rounds if entry.listing.status != "announced"]
    announced = [entry for entry in rounds if entry.listing.status == "announced"]
    main = renderer.site.languages[0]
    years = sorted({listing.date.year for listing in listings if listing.date}, reverse=True)
    statuses = [each for each in get_args(Status) if any(one.status == each for one in listings)]
    return renderer.file(
        "archive.html",
        Page(
            renderer.home,
            renderer.site.title.words(renderer.language),
            renderer.say("site.archive.about"),
        ),
        here=renderer.say("site.archive.name"),
        announced=sorted(announced, key=_deadline),
        years=[(year, list(entries)) for year, entries in groupby(past, _year)],
        total=len(rounds),
        has_codes=any(listing.codes for listing in listings),
        choices={
            "year": [(year, year) for year in years],
            "quantity": list(quantity_names(listings, main, renderer.language).items()),
            "status": [(each, renderer.say(f"language.status.{each}")) for each in statuses],
        },
        quantity_key=partial(quantity_key, main_language=main),
        addresses=partial(RoundAddresses, language=renderer.language),
    )


def _year(entry: ArchiveEntry) -> int | None:
    return entry.listing.date.year if entry.listing.date else None


def _deadline(entry: ArchiveEntry) -> date:
    return entry.listing.registration_closes or entry.listing.results_due or date.max


def _heading(renderer: PageRenderer, entry: ArchiveEntry) -> dict[str, object]:
    listing = entry.listing
    return {
        "code": listing.code,
        "address": RoundAddresses(listing.code, renderer.language).report,
        "title": listing.title.words(renderer.language),
        "year": _year(entry),
    }


def _codes(renderer: PageRenderer, rounds: Sequence[ArchiveEntry]) -> object:
    """A code carries its slug only where that is not the code in lower case."""
    return [
        _heading(renderer, entry)
        | {"codes": [[c] if slug(c) == c.lower() else [c, slug(c)] for c in entry.listing.codes]}
        for entry in rounds
    ]


def _scores(renderer: PageRenderer, rounds: Sequence[ArchiveEntry]) -> object:
    """Everybody's scores in one file, so that no request shows whose a reader wants."""
    return {
        "decimalMark": renderer.wording.decimal_mark,
        "outcomes": [[each, renderer.say(f"language.outcome.{each}")] for each in OUTCOMES],
        "rounds": [
            _heading(renderer, entry)
            | {
                "caveat": _caveat(renderer, entry.listing),
                "points": [_point(renderer, point) for point in entry.points],
                "codes": list(entry.scores.items()),
            }
            for entry in rounds
            if entry.scores
        ],
    }


def _caveat(renderer: PageRenderer, listing: Listing) -> str:
    status = (
        [renderer.say(f"language.status.{listing.status}")] if listing.status != "final" else []
    )
    origin = [renderer.say(f"site.origin.{listing.origin}")] if listing.origin != "own" else []
    return " · ".join(status + origin)


def _point(renderer: PageRenderer, point: ScoredPoint) -> tuple[str, str, int]:
    if point.label:
        name = point.label.words(renderer.language)
    else:
        name = renderer.wording.quantity(Decimal(point.nominal or 0), point.unit)
    if point.measurand:
        name = f"{point.measurand.words(renderer.language)} · {name}"
    kinds = [each for key, each in SCORES.items() if key in point.statistics]
    return name, ", ".join(each.letters for each in kinds), kinds[0].warning if kinds else 1


def _checksums(renderer: PageRenderer, entry: ArchiveEntry) -> Iterator[Checksum]:
    at = RoundAddresses(entry.listing.code, renderer.language)
    for edition in reversed(entry.editions):
        kind, day = (
            renderer.say(f"site.editions.kind.{edition.kind}"),
            renderer.wording.date(edition.issued),
        )
        for language, checksum in edition.checksums.items():
            name = f"{edition.identifier} ({language})"
            address = at.edition(edition.number)
            yield Checksum(checksum, edition.standing, address, name, f"{kind} · {day}")
    for name, checksum in entry.attachments.items():
        yield Checksum(checksum, "document", at.report, entry.listing.code, name)


def _json(renderer: PageRenderer, name: str, content: object) -> Iterator[_File]:
    text = json.dumps(content, ensure_ascii=False, separators=(",", ":"))
    file = renderer.home + name, text.encode("utf-8")
    yield file
    if not renderer.site.directory_urls:
        yield script_twin(*file)
