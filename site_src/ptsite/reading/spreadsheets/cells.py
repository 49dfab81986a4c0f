"""The sheets, rows and cells that every kind of file is first read into."""

import re
import unicodedata
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import lru_cache, reduce
from pathlib import Path
from typing import Any, NamedTuple

from ptsite.model.problems import Location, Refusal
from ptsite.reading.limits import MOST_CELLS, MOST_COLUMNS, MOST_ROWS
from ptsite.reading.matching import fold
from ptsite.reading.numbers import DASHES


class StoredNumber(NamedTuple):
    """A workbook's number. A percentage is held as it is displayed: 0.5 with the unit %."""

    text: str
    exact: Decimal
    shown: Decimal
    unit: str = ""
    before: str = ""
    after: str = ""
    """What its format writes around the digits, other than a sign or a unit."""
    scale: Decimal = Decimal(1)
    """What its format multiplies it by for display, such as −1 or 0.001."""
    instead: str | None = None
    """What the sheet shows in place of any digits: words, or the empty text."""
    format_unknown: bool = False
    """The sheet may show it in a way that could not be worked out."""
    stored: float = 0


@dataclass(frozen=True, slots=True)
class CellError:
    """An error such as #DIV/0!, or, with no `error`, a formula that was never calculated."""

    error: str = ""


class Unreported(str):
    """A text that round.yml lists as a way of saying "not reported"."""

    __slots__ = ()


Cell = str | StoredNumber | date | CellError
"""Text is trimmed, and an empty cell is the empty text."""


class Line(NamedTuple):
    """A row that holds something, with the number that a spreadsheet shows beside it."""

    number: int
    cells: list[Cell]

    def at(self, index: int) -> Cell:
        return self.cells[index] if index < len(self.cells) else ""

    def text(self, between: str = " ") -> str:
        """Its filled cells as one sentence."""
        return between.join(text_of(cell) for cell in self.cells if cell)

    def filled(self) -> list[Cell]:
        """The cells up to the last that holds something."""
        end = len(self.cells)
        while end and not self.cells[end - 1]:
            end -= 1
        return self.cells[:end]


class Merge(NamedTuple):
    """A merged cell, from its first row number and column index to its last."""

    top: int
    bottom: int
    left: int
    right: int


@dataclass
class Sheet:
    """A sheet of cells. That of a workbook has a `name`; that of a text file has a `separator`."""

    path: Path
    name: str | None = None
    separator: str | None = None
    hidden: bool = False
    lines: list[Line] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    struck: set[tuple[int, int]] = field(default_factory=set)
    """The (row number, column index) of each filled cell that is struck through, even in part."""
    merged: set[tuple[int, int]] = field(default_factory=set)
    """The (row number, column index) of each cell filled from a merged cell above it."""
    spans: dict[tuple[int, int], int] = field(default_factory=dict)
    """The last column index of each cell that is merged across, by (row number, column index)."""
    comments: dict[tuple[int, int], str] = field(default_factory=dict)
    """The note attached to a cell, by (row number, column index)."""
    floating: list[str] = field(default_factory=list)
    """The texts that are in no cell: those of text boxes, and of the page's header and footer."""
    derived: dict[int, dict[Hashable, Any]] = field(default_factory=dict, repr=False, compare=False)
    """What was worked out from each table, by its first row, for the next measurand to use."""

    def is_wanted(self, only: str | None) -> bool:
        """Whether it is the sheet called `only`, or, where none is named, is visible."""
        return not self.hidden if only is None else fold(only) == fold(self.name or "")

    def location(self, row: int | None = None, index: int | None = None) -> Location:
        if self.name is None or row is None or index is None:
            return Location(self.path, None, row, self.name)
        return Location(self.path, None, row, self.name, f"{column_letters(index)}{row}")


class SheetBuilder:
    """Fills the sheets of one file, and stops as soon as a limit is passed."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._cells = 0

    def add(self, sheet: Sheet, number: int, cells: list[Cell], struck: Iterable[int] = ()) -> None:
        if any(cells):
            self.check_width(len(cells))
            self._count_cells(len(cells))
            if len(sheet.lines) >= MOST_ROWS:
                raise Refusal.of("table-too-long", sheet.location(), limit=MOST_ROWS)
            sheet.lines.append(line := Line(number, cells))
            for index in filter(line.at, struck):
                sheet.struck.add((number, index))

    def check_width(self, width: int) -> None:
        if width > MOST_COLUMNS:
            raise Refusal.of("table-too-wide", Location(self.path), limit=MOST_COLUMNS)

    def merge(self, sheet: Sheet, ranges: list[Merge]) -> None:
        """Copy each merged cell down its first column, and record how far it spans.

        It is never copied across, where a value would become its own uncertainty.
        """
        lines = {line.number: line for line in sheet.lines} if ranges else {}
        for first, last, index, right in ranges:
            if right > index:
                sheet.spans[first, index] = right
            cell = lines[first].at(index) if first in lines else ""
            below = range(first + 1, min(last, sheet.lines[-1].number) + 1) if cell else range(0)
            self._count_cells(len(below))
            for line in filter(None, map(lines.get, below)):
                missing = max(index + 1 - len(line.cells), 0)
                self._count_cells(missing)
                line.cells.extend([""] * missing)
                line.cells[index] = cell
                sheet.merged.add((line.number, index))

    def _count_cells(self, cells: int) -> None:
        self._cells += cells
        if self._cells > MOST_CELLS:
            raise Refusal.of("table-too-many-cells", Location(self.path), limit=MOST_CELLS)


_INVISIBLE = re.compile("[\u200b-\u200f\u202a-\u202e\u2060\ufeff\xad]")
_KEPT_AS_TEXT = re.compile(r"""="([^"]*)"|'([^']*)""")
# "N.D." and "no detectado" are left out: a result below the detection limit was reported.
_NOT_REPORTED = re.compile(
    rf"[{DASHES}_\s]*|[(\[]?(?:n\s*[./]?\s*[ra]|n\s*[./]\s*[itm]|s\s*[./]\s*[dri]"
    r"|(?:sin|sem|no|no hay) (?:datos?|dados?|resultados?|valor|respuesta|informaci[oó]n"
    r"|medici[oó]n|reporte|data|results?|value|response|answer|report|entry|submission)"
    r"(?: (?:submitted|reported|received|returned|provided|(?:report|inform|envi)ad[oa]s?))?"
    r"|(?:no|n[aã]o|sin)(?: se| fue)? (?:report|inform|med|mid|relat|realiz|analiz|analis|ensay"
    r"|ensai|determin|calibr|particip|present|entreg|envi|recib|evalu|efectu|respond)"
    r"(?:ad[oa]|id[oa]|i?[oó]|[aei]r?|ou)(?: (?:resultados?|datos|dados|valor(?:es)?))?"
    r"|no (?:aplica(?:ble)?|disponible)|n[aã]o se aplica"
    r"|not (?:reported|measured|tested|analy[sz]ed|determined|performed|submitted|provided"
    r"|received|calibrated|done|available|applicable|given|stated)|unreported|missing"
    r"|did not (?:report|participate|measure|submit|test)(?: (?:a result|results|data))?)\.?[)\]]?",
    re.IGNORECASE,
)
_RAISED = str.maketrans(
    "0123456789-−–+()abcdefghijklmnoprstuvwxyz", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻⁺⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ"
)


def raised(text: str) -> str:
    """A run of superscript in raised characters, so that 5¹ is never 51."""
    return text.translate(_RAISED)


def clean(text: str) -> str:
    """Trim a cell, and drop the marks with which people make a spreadsheet keep it as text."""
    text = (text if text.isascii() else _INVISIBLE.sub("", text)).strip()
    if text[:1] in "='" and (kept := _KEPT_AS_TEXT.fullmatch(text)):
        return (kept[1] or kept[2] or "").strip()
    return text


def workbook_text(text: str) -> str:
    """As `clean`, with its accents composed as those of a text file are when it is decoded."""
    return clean(unicodedata.normalize("NFC", text))


def text_of(cell: Cell) -> str:
    if isinstance(cell, str):
        return cell
    if isinstance(cell, StoredNumber):
        return cell.text
    return cell.error if isinstance(cell, CellError) else cell.isoformat()


def is_unreported(cell: Cell) -> bool:
    return isinstance(cell, str) and (
        isinstance(cell, Unreported) or bool(_NOT_REPORTED.fullmatch(cell))
    )


def mark_unreported(sheet: Sheet, spellings: Iterable[str]) -> None:
    """Make each cell with one of these texts, in any case, say "not reported"."""
    listed = {spelling.casefold() for spelling in spellings}
    for line in sheet.lines if listed else ():
        for index, text in enumerate(map(text_of, line.cells)):
            if text.casefold() in listed:
                line.cells[index] = Unreported(text)


@lru_cache(maxsize=8192)
def column_index(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError("not a cell's address")
    return reduce(lambda index, letter: index * 26 + ord(letter) - ord("@"), letters.upper(), 0) - 1


def column_letters(index: int) -> str:
    more, letter = divmod(index, 26)
    return (column_letters(more - 1) if more else "") + chr(ord("A") + letter)
