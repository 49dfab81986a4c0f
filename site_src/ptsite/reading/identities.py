"""Reads who the participants are, from the one file that pairs codes with names."""

from pathlib import Path

from ptsite.model.problems import Location, Problems, Refusal
from ptsite.model.round import Identity
from ptsite.model.values import code_key
from ptsite.reading.limits import HEADER_WITHIN
from ptsite.reading.matching import Codes
from ptsite.reading.numbers import Unreadable
from ptsite.reading.paths import Files
from ptsite.reading.spreadsheets.cells import Line, Sheet, column_letters, text_of
from ptsite.reading.spreadsheets.files import read_sheets
from ptsite.reading.tables.source import TableSource
from ptsite.reading.tables.table import collecting
from ptsite.reading.tables.vocabulary import HEADERS, NAMES, words_of

IDENTITIES = "private/participants.csv"


def read_identities(round_folder: Path, problems: Problems) -> tuple[Identity, ...] | None:
    """The laboratories in the order of their rows; None where the round has no such file.

    An unreadable file is an error and an empty list, so that it is never taken for an absent one.
    """
    named = round_folder / IDENTITIES
    if not (named.exists() or named.is_symlink()):
        return None
    identities: tuple[Identity, ...] = ()
    if path := Files(round_folder, problems).path(IDENTITIES, Location(named)):
        with collecting(problems):
            sheets = read_sheets(TableSource(path))
            sheet = next((sheet for sheet in sheets if sheet.lines), Sheet(path))
            identities = _identities(sheet, problems)
    return identities


def find_header(sheet: Sheet) -> tuple[Line, int | None, int]:
    """The header, and the indices of the codes' column, if there is one, and of the names'."""
    for line in sheet.lines[:HEADER_WITHIN]:
        words = [words_of(text_of(cell)) for cell in line.cells]
        names = [
            i for kind in ("name", "holder") for i, w in enumerate(words) if NAMES.get(w) == kind
        ]
        if names:
            codes = [i for i, w in enumerate(words) if HEADERS.get(w) == "participant"]
            codes.sort(key=lambda index: words[index] in NAMES)
            return line, next((index for index in codes if index != names[0]), None), names[0]
    raise Refusal.of("identities-header", sheet.location())


def _identities(sheet: Sheet, problems: Problems) -> tuple[Identity, ...]:
    header, code_at, name_at = find_header(sheet)
    body = [line for line in sheet.lines if line.number > header.number]
    labels = _labels(header, max((len(line.cells) for line in body), default=0))
    identities, rows, codes = [], dict[str, int](), Codes()
    for line in body:
        location = sheet.location(line.number)
        texts = [" ".join(text_of(cell).split()) for cell in line.cells]
        code = text_of(line.at(code_at)) if code_at is not None else ""
        name = texts[name_at] if name_at < len(texts) else ""
        try:
            if code:
                codes.match(code)
        except Unreadable as unreadable:
            problems.error(unreadable.name, location, None, **unreadable.details)
        if code and (first := rows.setdefault(code_key(code), line.number)) != line.number:
            problems.error("row-repeated", location, keys=[code], first=sheet.location(first))
        if not name:
            problems.error("cell-empty", location, header=text_of(header.at(name_at)))
        elif sheet.separator == "," and any(line.cells[len(header.cells) :]):
            problems.error("identities-comma", location)
        others = (i for i, text in enumerate(texts) if text and i not in (code_at, name_at))
        identities.append(
            Identity(code or None, name, {labels[i]: texts[i] for i in others}, location)
        )
    return tuple(identities)


def _labels(header: Line, width: int) -> list[str]:
    """A distinct name for every column, so that the guard searches for the contents of each."""
    labels: list[str] = []
    for index in range(width):
        text = text_of(header.at(index))
        labels.append(
            text if text and text not in labels else f"{text} {column_letters(index)}".strip()
        )
    return labels
