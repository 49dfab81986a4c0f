"""Reads results from two grids, one of values and one of uncertainties."""

from dataclasses import replace

from ptsite.model.measurand import Result
from ptsite.model.problems import Problems, Refusal
from ptsite.reading.limits import HEADER_WITHIN
from ptsite.reading.matching import Points
from ptsite.reading.spreadsheets.cells import Cell, Line, Sheet, is_unreported, text_of
from ptsite.reading.spreadsheets.files import sheets_of
from ptsite.reading.tables.account import Account
from ptsite.reading.tables.columns import Columns
from ptsite.reading.tables.headers import UNCERTAINTIES, Header, convention_named, read_header
from ptsite.reading.tables.layout import (
    Column,
    TableKind,
    TableLayout,
    lay_out_at,
    looks_numeric,
    unheaded_columns,
)
from ptsite.reading.tables.long_table import LongTable
from ptsite.reading.tables.opening import Prepared, tables_of
from ptsite.reading.tables.quantities import Quantities
from ptsite.reading.tables.reshaping import long_layouts
from ptsite.reading.tables.sheets import best_sheet, candidate_sheets
from ptsite.reading.tables.source import ColumnName, Expectation, GridSource, TableSource
from ptsite.reading.tables.summaries import is_greek_code, summary_label
from ptsite.reading.tables.table import Row
from ptsite.reading.tables.unread_cells import review
from ptsite.reading.tables.wide import Group, Slot, WideTable
from ptsite.reading.units import is_unit, same_unit

_GRID = TableKind(("participant", "point", "value"), ("k",))
_OWN: dict[ColumnName, tuple[ColumnName, ...]] = {"value": ("value",), "U": UNCERTAINTIES}
_Cells = dict[tuple[str, str], tuple[LongTable, Row, Column, Quantities]]


def read_grids(source: GridSource, expected: Expectation, problems: Problems) -> list[Result]:
    values = _Grid(source.value, "value", expected, problems)
    uncertainties = _Grid(source.U, "U", expected, problems) if source.U else None
    if uncertainties and uncertainties.sheet is values.sheet:
        raise Refusal.of("grids-alike", values.sheet.location())
    uncertainty_cells = uncertainties.cells() if uncertainties else {}
    results = []
    for (code, point), own in values.cells().items():
        table, row, column, quantities = own
        value = quantities.value(row, column, bounded=True)
        if value is None and not row.has_error:
            continue
        _, other, other_column, reader = uncertainty_cells.pop((code, point), own)
        if value:
            if value.beside and not other.number(other_column):
                other, reader = row, quantities
            quantities.check_row(row, code, point)
            expanded, k, form, base = reader.uncertainty(other, value, point)
            if not (row.has_error or other.has_error):
                numbers = (value.written, expanded, k, form, value.bound)
                result = Result(code, point, *numbers, relative_to=base)
                rejected, location = source.value.rejected, row.location(column)
                conversions = row.conversions + (other.conversions if other is not row else ())
                results.append(
                    replace(result, rejected=rejected, location=location, conversions=conversions)
                )
                table.record(row, (code, point), value.written, expanded, k, value.bound)
    if not any(table.has_errors() for table in values.tables):
        for _, row, column, _ in uncertainty_cells.values():
            if number := row.number(column):
                row.error("uncertainty-without-value", column, text=number.text)
    spreads = uncertainties.tables if uncertainties else []
    for own_tables, partners in ((values.tables, spreads), (spreads, values.tables)):
        for table in own_tables:
            review(table, partners)
    return results


class _Grid:
    """A wide table of one `role`, with points down and codes across, or the reverse."""

    def __init__(
        self, source: TableSource, role: ColumnName, expected: Expectation, problems: Problems
    ) -> None:
        self._role, self._expected = role, expected
        points = Points(expected.points, expected.unit)
        sheets = candidate_sheets(sheets_of(source, expected.tables), source)
        self.sheet = best_sheet(sheets, [bool(_locate(s, points)) for s in sheets], expected)
        if not (found := _locate(self.sheet, points)):
            expected.tables.keep(Account(self.sheet, expected.measurand))
            raise Refusal.of("grid-not-found", self.sheet.location())
        at, side, self._turned = found
        self._layout = lay_out_at(self.sheet, at, source, expected.unit)
        self._corner = next((c.header for c in self._layout.columns if c.index == side), Header(""))
        self._stated = self._stated_header()
        wide = self._wide(at, side)
        plain = replace(source, columns={}, ignore=())
        parts = [(each, self._columns(each)) for each in long_layouts(wide, plain, expected)]
        prepared = [Prepared(self.sheet, parts, wide)]
        self.tables = list(tables_of(prepared, source, _GRID, expected, problems))

    def cells(self) -> _Cells:
        """The table, row, column and reader of each cell, by participant and point."""
        found: _Cells = {}
        for table in self.tables:
            (column,) = table.figures
            quantities = Quantities(table, table.columns)
            for row in table.rows():
                code, point = table.participant_of(row), table.point_of(row)
                if code and point and row.line.at(column.index):
                    if (code, point) in found:
                        first = found[code, point][1].location()
                        row.error("two-results", column, code=code, point=point, first=first)
                    found[code, point] = (table, row, column, quantities)
        return found

    def _wide(self, at: int, side: int) -> WideTable:
        """The grid as a wide table. Every header to the right of the side is a key."""
        layout, expected = self._layout, self._expected
        head = layout.head[0]
        down = "participant" if self._turned else "point"
        # Its header is the role's name, and the unit of the points if the corner gives one.
        point = "point" + "".join(f" ({unit})" for unit in self._corner.units if is_unit(unit))
        self._point = read_header("point" if self._corner.role in _OWN[self._role] else point)
        slots = [Slot(side, down, (head.number, side))]
        groups = [
            Group("", (head.number, index), [Slot(index, "", (head.number, index))], "ignored")
            for index in layout.ignored
        ]
        for column in layout.columns:
            place, own, key = (head.number, column.index), column.header, head.at(column.index)
            listed = text_of(key) in expected.tables.codes
            if column.index < side or (not listed and own.role in ("note", "unit")):
                slots.append(Slot(column.index, "note", place))
            elif column.index > side:
                key, header = self._key_and_header(key, own)
                group = Group(key, place, [Slot(column.index, header, place)])
                is_code = listed or is_greek_code(text_of(key), map(text_of, head.cells))
                if not is_code and not self._turned and summary_label(text_of(key)) == "surely":
                    group.left_out = "summary"
                groups.append(group)
        role: ColumnName = "point" if self._turned else "participant"
        wide = WideTable(self.sheet, role, at, at + len(layout.head), slots, groups)
        for line in layout.head[1:]:
            cells = [
                cell if " " in text_of(cell) and "=" not in text_of(cell) else ""
                for cell in line.cells
            ]
            wide.remarks += [Line(line.number, cells)] if any(cells) else []
        for column in unheaded_columns(layout):
            below = (line.at(column.index) for line in layout.body)
            is_stray = column.index > side and any(map(looks_numeric, below))
            if column.index != side:
                slot = Slot(column.index, "", (head.number, column.index))
                (wide.strays if is_stray else wide.side).append(slot)
        return wide

    def _key_and_header(self, cell: Cell, own: Header) -> tuple[Cell, str]:
        """A column's code or point, and its header if that has a unit or a k of its own."""
        units = [u for u in own.units if is_unit(u) or same_unit(u, self._expected.unit)]
        if self._turned or text_of(cell) in self._expected.tables.codes:
            units = units if own.text != text_of(cell) else []
        elif isinstance(cell, str) and units:
            cell = cell.partition("(")[0].partition("[")[0].strip()
        k = [f"k={own.k}"] if own.k and "=" in own.text else []
        return cell, " ".join([self._role, *(f"({each})" for each in (*units, *k))])

    def _columns(self, layout: TableLayout) -> Columns:
        across, down, *notes, figures = layout.columns
        code, point = (down, across) if self._turned else (across, down)
        point.header = self._point
        own, stated = figures.header, self._stated
        text = own.text if own.units or own.k else stated.text or own.text
        units, k = own.units or stated.units, own.k or stated.k
        figures.header = replace(stated, text=text, units=units, k=k)
        if not (own.units or own.k):
            figures.location = self.sheet.location()
        by_role: dict[ColumnName, Column] = {"participant": code, "point": point}
        return Columns(by_role | {stated.role or self._role: figures}, notes=notes)

    def _stated_header(self) -> Header:
        """The header that the titles and the corner cell give to every number of the grid."""
        stated, own = Header("", self._role), _OWN[self._role]
        titles = [line.text() for line in self._layout.titles]
        if self._role == "U":
            for header in (self._corner, *map(read_header, titles)):
                if header.lone_u:
                    raise Refusal.of("which-uncertainty", self.sheet.location(), header=header.text)
        if self._corner.role in own:
            stated = self._corner
        for title in titles:
            header = read_header(title)
            if header.is_negated():
                raise Refusal.of("header-negated", self.sheet.location(), header=header.text)
            units = tuple(unit for unit in header.units if is_unit(unit))
            convention = convention_named(title) if self._role == "value" else None
            if header.role in own or units or convention:
                role = header.role if header.role in own else stated.role
                stated = Header(
                    title,
                    role,
                    (*stated.units, *units),
                    header.k or stated.k,
                    convention=convention or stated.convention,
                )
        return stated


def _is_number_or_unreported(cell: Cell) -> bool:
    return bool(cell) and (looks_numeric(cell) or is_unreported(cell))


def _locate(sheet: Sheet, points: Points) -> tuple[int, int, bool] | None:
    """The header's line, the index of the column down the side, and whether points run across."""
    lines = sheet.lines[:HEADER_WITHIN]
    for at, line in enumerate(lines[:-1]):
        below = [
            other
            for other in lines[at + 1 :]
            if any(map(_is_number_or_unreported, other.cells[1:]))
        ]
        if not below:
            return None
        side = next(index for index, cell in enumerate(below[0].cells) if cell)
        across = [text_of(cell) for cell in line.cells[side + 1 : 200] if cell]
        # A title, even one of two cells, is narrower than the header beneath it.
        following = lines[at + 1]
        narrow = len(across) * 2 <= sum(map(bool, below[0].cells[side + 1 : 200]))
        next_side = text_of(following.at(side))
        if not across or (narrow and not points.holds(next_side)):
            continue
        if read_header(next_side).role in ("point", "participant"):
            continue
        if read_header(text_of(line.at(side))).role != "participant":
            down = [text_of(other.at(side)) for other in below]
            if any(map(points.holds, down)) and not points.holds(text_of(line.at(side))):
                return at, side, False
        if sum(map(points.holds, across)) * 2 > len(across):
            return at, side, True
    return None
