"""Sums up how some rows of a table were read: their units, coverage factors and signs."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal

from ptsite.model.measurand import TWO, Convention
from ptsite.reading.numbers import Unreadable
from ptsite.reading.spreadsheets.cells import Cell, Line
from ptsite.reading.tables.cell_numbers import CellNumber
from ptsite.reading.tables.computed import decimal_of
from ptsite.reading.tables.headers import UNCERTAINTIES
from ptsite.reading.tables.layout import Column
from ptsite.reading.tables.long_table import LongTable
from ptsite.reading.tables.statements import Subject


@dataclass
class AsRead:
    units: dict[Subject, set[str]] = field(
        default_factory=lambda: {"value": set(), "U": set(), "point": set()}
    )
    factors: set[Decimal] = field(default_factory=set)
    """The k of each expanded uncertainty."""
    conventions: set[Convention | None] = field(default_factory=set)
    bounded: bool = False

    def has_figures(self) -> bool:
        return bool(self.units["value"] or self.units["U"])


def as_read(table: LongTable, lines: Sequence[Line], partners: Sequence[LongTable] = ()) -> AsRead:
    """`partners` hold what the table lacks, as a grid of values lacks its uncertainties."""
    read = AsRead()
    read.units["point"] = {point.unit for point in table.expected.points if point.unit}
    for line in _one_of_each_form(table, lines):
        _add_line(read, table, line)
    lacking: Subject = "U" if read.units["value"] else "value"
    for partner in partners if read.has_figures() else ():
        other = as_read(partner, partner.account.entries)
        read.units[lacking] |= other.units[lacking]
        read.factors |= other.factors
    return read


def number_in(table: LongTable, column: Column, cell: Cell) -> CellNumber | None:
    """A cell's number. One that is faulty has been reported already, or is not read."""
    if isinstance(known := column.read.get(cell), CellNumber):
        return known
    with suppress(Unreadable):
        return table.number(cell, column)
    return None


def _one_of_each_form(table: LongTable, lines: Sequence[Line]) -> Iterable[Line]:
    """One line for all those that differ only in their digits."""
    roles = ("point", "unit", "k", "participant" if table.expected.conventions else "")
    forms: list[Sequence[object]] = [
        [line.at(column.index) for line in lines]
        for role, column in table.columns.items()
        if role in roles
    ]
    for column in table.figures:
        cells = [line.at(column.index) for line in lines]
        known = {cell: _form(number_in(table, column, cell)) for cell in set(cells)}
        forms.append([known[cell] for cell in cells])
    return dict(zip(zip(*forms, strict=True), lines, strict=True)).values()


def _form(number: CellNumber | None) -> object:
    return number and (number.unit, number.bound, number.k, number.concise, _form(number.beside))


def _add_line(read: AsRead, table: LongTable, line: Line) -> None:
    expected, keys = table.expected, table.keys_of(line)
    unit = table.text(line, "unit") or table.unit_at(keys[1])
    for column in sorted(table.figures, key=lambda column: column.header.role in UNCERTAINTIES):
        if not (number := number_in(table, column, line.at(column.index))):
            continue
        own = number.unit or next(iter(column.header.units), unit)
        if column.header.role in UNCERTAINTIES:
            read.units["U"].add(own)
            read.factors |= _factors(table, line, column, number)
            continue
        # An uncertainty with no unit of its own is in that of its value.
        unit = own
        read.units["value"].add(own)
        read.bounded |= bool(number.bound)
        read.conventions.add(expected.conventions.get(keys, expected.convention))
        if beside := number.beside:
            read.units["U"].add(beside.unit or own)
            read.factors |= _factors(table, line, column, beside._replace(k=beside.k or number.k))


def _factors(table: LongTable, line: Line, column: Column, number: CellNumber) -> set[Decimal]:
    """The k of an uncertainty, if it is an expanded one."""
    standard = number.concise or column.header.role == "standard_uncertainty"
    if standard or not table.kind.has("k") or table.kind.has("component"):
        return set()
    of_k = table.columns.get("k")
    own = of_k and number_in(table, of_k, line.at(of_k.index))
    k = decimal_of(own.written) if own else number.k
    return {k or column.header.k or table.source.k or TWO}
