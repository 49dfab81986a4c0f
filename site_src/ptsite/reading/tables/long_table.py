"""Reads a table with one entry in each row, and keeps the account of its rows and columns."""

from bisect import bisect
from collections.abc import Iterator, Sequence
from datetime import date
from decimal import Decimal
from functools import cached_property

from ptsite.model.problems import Problems
from ptsite.model.values import ReportedNumber
from ptsite.reading.dates import DateOrder, order_shown, parse_date
from ptsite.reading.matching import fold, suggest
from ptsite.reading.numbers import Unreadable
from ptsite.reading.spreadsheets.cells import Cell, Line, is_unreported, text_of
from ptsite.reading.tables.account import Outcome, Use
from ptsite.reading.tables.alignment import aligned, check_remark
from ptsite.reading.tables.cell_numbers import refuse_cell_error
from ptsite.reading.tables.columns import Columns
from ptsite.reading.tables.headers import UNCERTAINTIES
from ptsite.reading.tables.layout import (
    KEYS,
    Column,
    TableKind,
    TableLayout,
    name_of,
    unheaded_columns,
)
from ptsite.reading.tables.loose_headers import is_ambient, is_computed, is_harmless
from ptsite.reading.tables.rows import RowSorter
from ptsite.reading.tables.source import ColumnName, Expectation, TableSource
from ptsite.reading.tables.split_points import join_points
from ptsite.reading.tables.table import Row, Table
from ptsite.reading.tables.vocabulary import REJECTIONS, words_of

_VALUES: tuple[ColumnName, ...] = ("value", "reference", "indication", "sigma_pt")
_NUMERIC: tuple[ColumnName, ...] = (
    *(*_VALUES, *UNCERTAINTIES, "k", "cmc"),
    *("divisor", "sensitivity", "corrected_value", "corrected_divisor"),
)
_MAY_DIFFER = (*_NUMERIC, "date", "loop")
"""Unread columns in which the replicates of one result may well differ."""
_USES: dict[ColumnName, Use] = {
    "participant": "code",
    "point": "point",
    **dict.fromkeys(_VALUES, "value"),
    **dict.fromkeys(UNCERTAINTIES, "U"),
}
_REMARKS = ("note", "rejected", "convention", "review", "unit")
"""Columns whose words may bear on a row, in a kind of table that does not read them."""


class LongTable(Table):
    """A table with one entry in each row."""

    def __init__(
        self,
        layout: TableLayout,
        found: Columns,
        kind: TableKind,
        source: TableSource,
        expected: Expectation,
        problems: Problems,
    ) -> None:
        self.kind, self.columns, self.replicates = kind, found.by_role, found.replicates
        self.notes = found.notes if kind.has("note") else []
        self.figures = self._with_roles((*_VALUES, *UNCERTAINTIES))
        """The columns of values and uncertainties."""
        self._numeric = self._with_roles(_NUMERIC)
        super().__init__(layout, self._numeric, source, expected, problems)
        self.spare = self._open_account()
        """The columns that are not read, apart from those that round.yml ignores."""
        self._order: DateOrder | None = source.date_order or self._order_shown()
        self.account.entries = self._with_whole_points(self._own_lines())

    def rows(self) -> Iterator[Row]:
        """The rows that belong to this measurand."""
        return (Row(self, line) for line in self.account.entries)

    def participant_of(self, row: Row) -> str | None:
        return row.need(self.columns["participant"], self.code)

    def point_of(self, row: Row) -> str | None:
        column = self.columns.get("point")
        row.point = row.need(column, self.point) if column else self.expected.points[0].key
        return row.point

    def day(self, cell: Cell, _: Column) -> date | None:
        refuse_cell_error(cell)
        if isinstance(cell, date):
            return cell
        return None if is_unreported(cell) else parse_date(text_of(cell), self._order)

    def text(self, line: Line, role: ColumnName) -> str:
        column = self.columns.get(role)
        return text_of(column.named or line.at(column.index)) if column else ""

    def is_in_rows(self, role: ColumnName) -> bool:
        return role in self.columns and not self.columns[role].named

    def keys_of(self, line: Line) -> tuple[str, str]:
        """The code and the point of a line that has been read. One that it lacks is empty."""
        columns = (self.columns.get("participant"), self.columns.get("point"))
        read = (c.read.get(c.named or line.at(c.index)) if c else None for c in columns)
        code, point = (key if isinstance(key, str) else "" for key in read)
        points = self.expected.points
        return code, point or (points[0].key if len(points) == 1 else "")

    def is_rejected(self, line: Line) -> bool:
        return bool(self.source.rejected or REJECTIONS.get(words_of(self.text(line, "rejected"))))

    def takes_replicates(self) -> bool:
        return bool(self.source.replicates or self.kind.has("sample"))

    def check_alike(self, rows: Sequence[Row]) -> None:
        """Doubt the rows that are taken as replicates, if they differ in anything else."""
        if len(rows) < 2:
            return
        headings = self._headings
        at = bisect(headings, rows[0].line.number, key=lambda line: line.number)
        if at < len(headings) and headings[at].number < rows[-1].line.number:
            text = text_of(next(filter(None, headings[at].cells)))[:60]
            self.doubt(
                "replicates-apart", self.sheet.location(headings[at].number), text, text=text
            )
        # Rows that the table itself numbers as replicates are replicates.
        labels = {self.text(row.line, "replicate") for row in rows} - {""}
        for column in self.spare if len(labels) < len(rows) else ():
            header = column.header.text
            if is_computed(header) or is_ambient(header) or column.header.role in _MAY_DIFFER:
                continue
            first = rows[0].line.at(column.index)
            cells = (row for row in rows if row.line.at(column.index) not in (first, ""))
            if (other := next(cells, None)) and column not in self._differing:
                self._differing.add(column)
                header, text = name_of(column, self.layout), text_of(other.line.at(column.index))
                details = {"header": header, "text": text[:60], "first": rows[0].location()}
                self.doubt("replicates-differ", other.location(column), header, None, **details)

    def record(
        self,
        row: Row,
        keys: Sequence[str | None],
        value: ReportedNumber | None,
        expanded: ReportedNumber | None = None,
        k: Decimal | None = None,
        bound: str | None = None,
    ) -> None:
        """Put what a row gave into the account, if the reading is to be shown."""
        if self.expected.tables.accounts is not None:
            named = tuple(filter(None, keys))
            unit = self.unit_at(row.point)
            outcome = Outcome(row.location(), named, unit, value, expanded, k, bound)
            self.account.outcomes.append(outcome)

    @cached_property
    def _headings(self) -> list[Line]:
        """The notes that may head a part of the table, without being the key of its rows."""
        keys = {row for row, _ in self.account.cells}
        return sorted(line for line in self.account.lines("note") if line.number not in keys)

    def _with_roles(self, roles: Sequence[ColumnName]) -> list[Column]:
        return [c for role, c in self.columns.items() if role in roles] + self.replicates

    def _open_account(self) -> list[Column]:
        """Enter the titles, the header and the use of each column. Gives those not read."""
        account, layout = self.account, self.layout
        self._differing: set[Column] = set()
        account.others += [(line, "note") for line in layout.titles]
        account.others += [(line, "header") for line in layout.head]
        account.columns |= dict.fromkeys(layout.ignored, "ignored")
        account.columns |= {column.index: "detail" for column in self.notes}
        account.columns |= {column.index: "value" for column in self.replicates}
        for role, column in self.columns.items():
            account.columns[column.index] = _USES.get(role, "detail")
            if column.named_at:
                account.cells[column.named_at] = account.columns[column.index]
        every = (*layout.columns, *unheaded_columns(layout))
        spare = [column for column in every if column.index not in account.columns]
        account.columns |= {column.index: self._spare_use(column) for column in spare}
        return spare

    def _spare_use(self, column: Column) -> Use:
        role = column.header.role
        if role in _REMARKS:
            return "note"
        if role is None:
            return "ignored" if is_harmless(column.header.text) else "unread"
        return "unread" if self.kind.has(role) or role == "corrected_value" else "ignored"

    def _order_shown(self) -> DateOrder | None:
        if not (column := self.columns.get("date")):
            return None
        return order_shown({text_of(line.at(column.index)) for line in self.layout.body})

    def _own_lines(self) -> list[Line]:
        owner = self.columns.get("measurand") or self.columns.get("item")
        if owner is None:
            return self._entries()
        indices = (c.index for role, c in self.columns.items() if role in (*KEYS, *_NUMERIC))
        key = ("owners", self.expected.measurands or self.expected.measurand, *indices)
        if key not in self.derived:
            grouped: dict[str | None, list[Line]] = {}
            for line in self._entries():
                grouped.setdefault(Row(self, line).need(owner, self._owner), []).append(line)
            self.derived[key] = (grouped, self.account.others)
        grouped, self.account.others = self.derived[key]
        return list(grouped.get(self.expected.measurand, ()))

    def _owner(self, cell: Cell, _: Column) -> str:
        refuse_cell_error(cell)
        text, ids = text_of(cell), self.expected.measurands or (self.expected.measurand,)
        matching = [text] if text in ids else [known for known in ids if fold(known) == fold(text)]
        if len(matching) != 1:
            raise Unreadable("unknown-measurand", suggest(text, ids), text=text, ids=ids)
        return matching[0]

    def _entries(self) -> list[Line]:
        content = [*self._numeric, *filter(None, [self.columns.get("review")]), *self.notes]
        sorter = RowSorter(self, self.columns, content)
        entries = aligned(self, sorter.entries(), self._numeric)
        for line in self.account.lines("note"):
            check_remark(self, line, self.columns.get("point"), self._numeric)
        if not entries and not self.has_errors():
            self.problems.warn("table-without-rows", self.sheet.location())
        return sorter.completed(entries)

    def _with_whole_points(self, lines: list[Line]) -> list[Line]:
        if (point := self.columns.get("point")) and not point.named:
            unit = self.columns.get("unit")
            beside = [unit] if unit and unit.index == point.index + 1 else []
            lines, second = join_points(self, lines, point, [*self.spare, *beside])
            if second:
                if second is unit:
                    del self.columns["unit"]
                self.account.columns[second.index] = "point"
                self.spare = [column for column in self.spare if column is not second]
        return lines
