"""Brings each figure of a table to the unit of its point."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Literal

from ptsite.model.problems import Location
from ptsite.model.values import Conversion, ReportedNumber
from ptsite.reading.tables.cell_numbers import CellNumber
from ptsite.reading.tables.columns import is_relative
from ptsite.reading.tables.computed import converted, decimal_of
from ptsite.reading.tables.headers import UNCERTAINTIES, Header
from ptsite.reading.tables.layout import Column
from ptsite.reading.tables.source import ColumnName
from ptsite.reading.tables.table import Row, Table
from ptsite.reading.units import conversion_factor, is_unit, relative_scale

_SPREADS = (*UNCERTAINTIES, "cmc")


class Converter:
    """Finds the unit that a table states for a figure: in its cell, its row or its header."""

    def __init__(self, table: Table, columns: Mapping[ColumnName, Column]) -> None:
        self.table, self.expected = table, table.expected
        self._unit_column = columns.get("unit")
        self._value_units = {""}
        """Those that the headers of values state."""
        self._doubted: set[str] = set()
        self._unitless: Row | None = None
        self._other = ""

    def check_header(self, header: Header, location: Location) -> None:
        """Refuse a header with a unit that cannot be converted, or with two units."""
        units = self._header_units(header)
        if header.role not in _SPREADS:
            self._value_units.update(units)
        for unit in units:
            factors = [self.factor(unit, own, header) for own in self.table.units]
            if not any(factors) or self.factor(unit, units[0], header) not in (None, 1):
                name = "other-unit" if is_unit(unit) else "header-not-understood"
                details = {"text": header.text, "found": unit, "unit": self.expected.unit}
                self.table.error(name, location, None, **details)

    def factor(self, written: str, unit: str, header: Header) -> Fraction | None:
        """The factor between two units for the figures under a header."""
        signed = self.expected.convention in ("error", "correction")
        difference = header.role in (*_SPREADS, "sigma_pt") or (header.role == "value" and signed)
        text = header.text
        any_case = written in header.units and len(text) > 8 and (text.isupper() or text.islower())
        if any_case and conversion_factor(written, unit, difference=difference, any_case=True) == 1:
            return Fraction(1)
        # A header in small letters keeps its m for milli; one in capitals has lost the difference.
        capitals = any_case and (text.isupper() or "mohm" in text)
        return conversion_factor(written, unit, difference=difference, any_case=capitals)

    def value(self, row: Row, column: Column, number: CellNumber) -> CellNumber:
        """A value in its point's unit."""
        own, header = self.table.unit_at(row.point), column.header
        shared = number.beside.unit if number.beside else ""
        in_cell = number.unit or (shared if shared and self.factor(shared, own, header) else "")
        in_header = next(iter(self._header_units(header)), "") if header.units else ""
        in_row = row.text(self._unit_column) or ""
        written = in_cell or in_header or in_row
        if header.units and not in_header:
            row.error("other-unit", column, text=header.text, found=header.units[0], unit=own)
        if self._unit_column:
            self._doubt_empty_unit(row, written, header)
        if not written:
            return number._replace(unit=own)
        if (
            in_header
            and in_cell
            and not number.unit
            and self.factor(in_cell, in_header, header) != 1
        ):
            self._doubt(row, header, in_header, in_cell)
        if in_row and not self.factor(in_row, own, header):
            row.error("other-unit", self._unit_column, text=in_row, found=in_row, unit=own)
        elif in_row and self.factor(written, in_row, header) not in (None, 1):
            row.error("units-disagree", self._unit_column, first=written, second=in_row)
        return number._replace(
            written=self._convert(row, column, header, number, written), unit=own, stated=written
        )

    def spread(
        self, row: Row, column: Column, number: CellNumber, value: CellNumber | None
    ) -> ReportedNumber:
        """An absolute uncertainty or CMC in its point's unit. A bare one is in its value's."""
        own, is_beside = self.table.unit_at(row.point), column.header.role not in _SPREADS
        header = Header("", "U") if is_beside else column.header
        stated = number.unit or next(iter(self._header_units(header)), "")
        of_row = row.text(self._unit_column) or ""
        if value and not is_beside:
            if stated and not value.stated:
                self._doubt_bare(row, column, stated, own, header)
            elif not (stated or of_row or value.stated in self._value_units):
                self._doubt_bare(row, column, value.stated, value.stated, header)
        written = stated or of_row or (value.stated if value else "")
        return self._convert(row, column, header, number, written) if written else number.written

    def _doubt_bare(self, row: Row, column: Column, beside: str, read: str, header: Header) -> None:
        """Doubt a figure with no unit, beside one that had to be converted."""
        if self.factor(beside, self.table.unit_at(row.point), header) not in (None, 1):
            self._doubt(row, column.header, beside, read)

    def _doubt_empty_unit(self, row: Row, written: str, header: Header) -> None:
        """Doubt a row with no unit, where another row's had to be converted."""
        if not written:
            self._unitless = self._unitless or row
        elif not self._other and self.factor(written, self.table.unit_at(row.point), header) != 1:
            self._other = written
        if self._unitless and self._other:
            self._doubt(
                self._unitless, header, self._other, self.table.unit_at(self._unitless.point)
            )

    def _doubt(self, row: Row, header: Header, beside: str, read: str) -> None:
        case = f"{header.text} ({beside}, {read})"
        if case not in self._doubted:
            self._doubted.add(case)
            self.table.doubt("unit-assumed", row.location(), case, beside=beside, unit=read)

    def _convert(
        self, row: Row, column: Column, header: Header, number: CellNumber, written: str
    ) -> ReportedNumber:
        own = self.table.unit_at(row.point)
        factor = self.factor(written, own, header)
        if factor is None:
            self._refuse(row, column, number, written)
        elif factor != 1:
            row.conversions += (Conversion(_figure(header), decimal_of(number.written), written),)
            return converted(number.written, factor)
        return number.written

    def _refuse(self, row: Row, column: Column, number: CellNumber, written: str) -> None:
        own = self.table.unit_at(row.point)
        if written == number.unit and not is_unit(written):
            row.error("not-a-number", column, text=number.text)
        elif written == number.unit:
            row.error("other-unit", column, text=number.text, found=written, unit=own)
        # A unit that fits no point has been reported already, in its header or its own cell.
        elif row.point and any(
            self.factor(written, unit, column.header) for unit in self.table.units
        ):
            row.error("other-unit", column, text=written, found=written, unit=own)

    def _header_units(self, header: Header) -> list[str]:
        """The units in a header, but for those that make an uncertainty relative."""
        return [
            unit
            for unit in header.units
            if not (header.role == "relative_uncertainty" and relative_scale(unit))
            and not (header.role in _SPREADS and is_relative(unit, self.expected.unit))
        ]


def _figure(header: Header) -> Literal["value", "uncertainty", "cmc"]:
    if header.role == "cmc":
        return "cmc"
    return "uncertainty" if header.role in UNCERTAINTIES else "value"
