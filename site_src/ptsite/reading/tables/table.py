"""The base of every table reader: rows, the parsing of their cells, and the reporting of errors."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from datetime import date
from typing import TypeVar

from ptsite.model.doubts import case_of
from ptsite.model.measurand import Point
from ptsite.model.problems import Location, Problems, Refusal
from ptsite.model.values import Conversion, one_line
from ptsite.reading.limits import MOST_ERRORS
from ptsite.reading.matching import Points, fold, suggest
from ptsite.reading.numbers import Unreadable, split_number
from ptsite.reading.spreadsheets.cells import Cell, Line, StoredNumber, is_unreported, text_of
from ptsite.reading.tables.account import Account
from ptsite.reading.tables.cell_doubts import doubt_cells
from ptsite.reading.tables.cell_numbers import CellNumber, NumberReader, refuse_cell_error
from ptsite.reading.tables.layout import Column, TableLayout
from ptsite.reading.tables.source import Expectation, TableSource
from ptsite.reading.tables.vocabulary import words_of
from ptsite.reading.units import is_unit

_Value = TypeVar("_Value")
_UNREAD = object()
# One fix resolves all the cases of each of these, so only the first is reported.
_ONCE_PER_TABLE = frozenset(
    {"number-ambiguous", "date-ambiguous", "code-retyped", "relative-to-needed", "k-contradicted"}
    | {"concise-undeclared", "percent-ambiguous", "decimal-commas-unquoted", "k-unstated"}
)
_ONCE_PER_TEXT = frozenset(
    {"unknown-participant", "unknown-point", "unknown-measurand", "other-unit", "other-convention"}
    | {
        "code-retyped-twice",
        "point-ambiguous",
        "not-a-code",
        "point-other-unit",
        "points-not-listed",
        "relative-scale-needed",
    }
)


@contextmanager
def collecting(problems: Problems) -> Iterator[None]:
    """Add the problems of a Refusal to `problems`, so that the other tables are still read."""
    try:
        yield
    except Refusal as refusal:
        problems.extend(refusal.problems)


def case_in(source: TableSource, location: Location, doubted: str) -> str:
    """The case of a doubt about a table. It names no row, so that moving one keeps it accepted."""
    folder = source.location.path.parent if source.location else source.path.parent
    path = source.path.relative_to(folder) if source.path.is_relative_to(folder) else source.path
    return case_of(path.parts[-3:], location.sheet, doubted, path=path)


class Table:
    def __init__(
        self,
        layout: TableLayout,
        numeric: Iterable[Column],
        source: TableSource,
        expected: Expectation,
        problems: Problems,
    ) -> None:
        self.layout, self.sheet = layout, layout.sheet
        self.source, self.expected, self.problems = source, expected, problems
        self.points = Points(expected.points, expected.unit)
        self._point_units = {p.key: p.result_unit_or(expected.unit) for p in expected.points}
        self.units = {self.unit_at(point.key) for point in expected.points} or {expected.unit}
        """The units in which the figures of its points are evaluated."""
        self.first_rows: dict[tuple[str, ...], Location] = {}
        self.account = Account(self.sheet, expected.measurand)
        expected.tables.keep(self.account)
        self._error_count = 0
        self._reported: set[tuple[str, str]] = set()
        indices = tuple(column.index for column in numeric)
        first = next(iter(layout.body), layout.head[0]).number
        self.derived = self.sheet.derived.setdefault(first, {})
        """What has been worked out from this table, which may be one block of its sheet."""
        key = ("numbers", indices, source.decimal)
        if key not in self.derived:
            cells = {i: dict.fromkeys([line.at(i) for line in layout.body]) for i in indices}
            self.derived[key] = NumberReader(cells, source.decimal)
        self.numbers: NumberReader = self.derived[key]

    def error(
        self, name: str, location: Location, /, suggestion: str | None = None, **details: object
    ) -> None:
        if name in _ONCE_PER_TABLE or name in _ONCE_PER_TEXT:
            reported = (name, "" if name in _ONCE_PER_TABLE else repr(details))
            if reported in self._reported:
                return
            self._reported.add(reported)
        self._error_count += 1
        if self._error_count > MOST_ERRORS:
            raise Refusal.of("table-too-many-faults", self.sheet.location(), limit=MOST_ERRORS)
        self.problems.error(name, location, suggestion, **details)

    def doubt(
        self,
        name: str,
        location: Location,
        doubted: str,
        /,
        suggestion: str | None = None,
        **details: object,
    ) -> None:
        """Raise a doubt, whose case changes with what is `doubted`."""
        case = case_in(self.source, location, doubted)
        self.problems.doubt(name, location, case, suggestion, **details)

    def unit_at(self, point: str | None) -> str:
        return self._point_units.get(point or "", self.expected.unit)

    def has_errors(self) -> bool:
        return self._error_count > 0

    def warn_of_ambiguities(self) -> None:
        """Warn of anything that was read in the likeliest way, but could be read in another."""
        location, numbers = self.sheet.location(), self.numbers
        doubt_cells(numbers, self.layout, self.units, self.problems)
        if len(numbers.examples) > 1 and not self.source.decimal:
            point, comma = numbers.examples["."], numbers.examples[","]
            self.doubt("decimal-marks-mixed", location, "", point=point, comma=comma)
        for name, texts in (
            ("read-as-thousands", numbers.grouped),
            ("thousands-among-text", numbers.regrouped),
        ):
            if texts:
                self.doubt(name, location, " ".join(sorted(set(texts))), text=texts[0])

    def code(self, cell: Cell, _: Column | None = None) -> str:
        refuse_cell_error(cell)
        codes = self.expected.tables.codes
        if isinstance(cell, StoredNumber):
            return codes.match_number(cell.exact, cell.text)
        return codes.match_date(cell) if isinstance(cell, date) else codes.match(text_of(cell))

    def point(self, cell: Cell, column: Column) -> str:
        refuse_cell_error(cell)
        unit = next((unit for unit in column.header.units if is_unit(unit)), "")
        points = self.expected.points
        if points and not points[0].named and not self.points.holds(text_of(cell)):
            own = cell.unit if isinstance(cell, StoredNumber) else ""
            self._require_one_name(text_of(cell), own or unit, column)
            return points[0].key
        if isinstance(cell, StoredNumber):
            # By ten digits, since a formula that steps through the range leaves rounding errors.
            return self.points.match(f"{float(cell.exact):.10g}", cell.unit or unit, ".")
        text = text_of(cell)
        try:
            return self.points.match(text, unit)
        except Unreadable as unreadable:
            if unreadable.name != "point-ambiguous" or not self.numbers.mark:
                raise
        return self.points.match(text, unit, self.numbers.mark)

    def _require_one_name(self, text: str, unit: str, column: Column) -> None:
        """Where round.yml lists no points, tables may name the only one, if they all agree."""
        expected = self.expected
        numeral = split_number(text)
        name = f"{text} {unit}".strip() if numeral and not numeral.unit else text
        first = expected.measurand
        if fold(text) not in map(fold, expected.measurands):
            first = expected.tables.point_names.setdefault(expected.measurand, name)
        if Points([Point(first)]).holds(name):
            texts = (text_of(line.at(column.index)) for line in self.layout.body)
            rival = next(filter(self.points.holds, dict.fromkeys(texts)), "")
        else:
            rival = first
        if rival:
            raise Unreadable(
                "points-not-listed", measurand=expected.measurand, point=name, other=rival
            )

    def number(self, cell: Cell, column: Column) -> CellNumber | None:
        return self.numbers.read(cell, column.index)


class Row:
    """One row of a table. Reading an invalid cell reports it, gives None, and sets `has_error`."""

    __slots__ = ("conversions", "has_error", "line", "point", "table")

    def __init__(self, table: Table, line: Line) -> None:
        self.table, self.line, self.has_error = table, line, False
        self.point: str | None = None
        """The key of its point, which sets the unit of its figures. Set it before reading them."""
        self.conversions: tuple[Conversion, ...] = ()

    def location(self, column: Column | None = None) -> Location:
        if column and column.named:
            return column.location
        return self.table.sheet.location(self.line.number, column.index if column else None)

    def error(
        self, name: str, at: Column | None, /, suggestion: str | None = None, **details: object
    ) -> None:
        self.has_error = True
        self.table.error(name, self.location(at), suggestion, **details)

    def read(self, column: Column | None, parse: Callable[[Cell, Column], _Value]) -> _Value | None:
        """A cell, parsed once for all the rows that repeat it. An empty cell gives None."""
        if column is None:
            return None
        cell = column.named or self.line.at(column.index)
        if not cell:
            return None
        known = column.read.get(cell, _UNREAD)
        if known is _UNREAD:
            try:
                known = parse(cell, column)
            except Unreadable as unreadable:
                known = unreadable
            column.read[cell] = known
        if isinstance(known, Unreadable):
            self.error(known.name, column, known.suggestion, **known.details)
            return None
        return known  # type: ignore[no-any-return]

    def need(self, column: Column, parse: Callable[[Cell, Column], _Value | None]) -> _Value | None:
        """As `read`, for a cell that may not be left out."""
        value = self.read(column, parse)
        if value is None and is_unreported(column.named or self.line.at(column.index)):
            self.error("cell-empty", column, header=column.header.text)
        return value

    def is_first(self, *keys: str) -> bool:
        """Whether this row is valid and no earlier one has these keys. A repeat is an error."""
        location = self.location()
        first = self.table.first_rows.setdefault(keys, location)
        if first != location:
            self.error("row-repeated", None, keys=keys, first=first)
        return not self.has_error

    def number(self, column: Column | None) -> CellNumber | None:
        return self.read(column, self.table.number)

    def text(self, column: Column | None) -> str | None:
        return self.read(column, plain_text)

    def choice(
        self, column: Column | None, meanings: Mapping[str, _Value], options: tuple[str, ...]
    ) -> _Value | None:
        """Read a cell as one of the words in `meanings`. The error lists the `options`."""

        if column is None:
            return None

        def choose(cell: Cell, column: Column) -> _Value | None:
            text = plain_text(cell, column)
            if text is None or words_of(text) in meanings:
                return meanings.get(words_of(text or ""))
            details = {"text": text, "header": column.header.text, "options": options}
            raise Unreadable("cell-not-a-choice", suggest(text, options), **details)

        return self.read(column, choose)


def plain_text(cell: Cell, _: Column) -> str | None:
    refuse_cell_error(cell)
    return None if is_unreported(cell) else one_line(text_of(cell))
