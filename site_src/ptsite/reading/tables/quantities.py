"""Reads values and their uncertainties, and checks their units, signs and k against the round's."""

from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from ptsite.model.measurand import TWO, Convention, RelativeTo, UncertaintyForm
from ptsite.model.problems import Location
from ptsite.model.values import ReportedNumber
from ptsite.reading.spreadsheets.cells import StoredNumber, text_of
from ptsite.reading.tables.cell_numbers import CellNumber
from ptsite.reading.tables.cell_text import split_cell
from ptsite.reading.tables.columns import is_relative
from ptsite.reading.tables.computed import decimal_of, to_digits
from ptsite.reading.tables.conversion import Converter
from ptsite.reading.tables.headers import UNCERTAINTIES, Header
from ptsite.reading.tables.layout import Column
from ptsite.reading.tables.source import ColumnName
from ptsite.reading.tables.table import Row, Table
from ptsite.reading.tables.vocabulary import CONVENTIONS
from ptsite.reading.units import conversion_factor, relative_scale

_LARGEST_K = 20
"""Student's t for 95.45 % with one degree of freedom is 14; a k of 95 is a probability."""


class Uncertainty(NamedTuple):
    expanded: ReportedNumber | None
    k: Decimal
    form: UncertaintyForm = "expanded"
    relative_to: RelativeTo | None = None


class Quantities:
    """Reads the value and uncertainty `columns` of a table. Creating it checks their headers."""

    def __init__(self, table: Table, columns: Mapping[ColumnName, Column]) -> None:
        self.table, self.columns, self.expected = table, columns, table.expected
        self._uncertainty_columns = [columns[role] for role in UNCERTAINTIES if role in columns]
        self._points = {point.key: point for point in self.expected.points}
        self.converter = Converter(table, columns)
        self._k = table.source.k
        self._signs: list[tuple[Header, Location]] = []
        for role in ("value", "reference", "indication", "sigma_pt", "cmc", *UNCERTAINTIES):
            if role in columns:
                self.check_header(columns[role].header, columns[role].location)

    def check_header(self, header: Header, location: Location) -> None:
        self.converter.check_header(header, location)
        wanted = self.expected.convention
        if wanted and header.convention not in (None, wanted):
            self._signs.append((header, location))
        if header.role == "standard_uncertainty" and header.k not in (None, 1):
            self.table.error("k-contradicted", location, text=header.text, k=Decimal(1))
        elif (
            header.k is not None and header.role != "standard_uncertainty" and header.role != "cmc"
        ):
            if self._k not in (None, header.k) or not 1 <= header.k <= _LARGEST_K:
                self.table.error("k-contradicted", location, text=header.text, k=self._k or TWO)
            self._k = header.k
        elif header.probability not in (None, 95) and not self._k and "k" not in self.columns:
            self.table.error("k-unstated", location, text=header.text)

    def value(self, row: Row, column: Column | None, *, bounded: bool = False) -> CellNumber | None:
        """Read a number, in the unit of the row's point.

        A bound such as "<0.1" is allowed only if `bounded`.
        """
        number = row.number(column) or self._hidden_zero(row, column)
        if number is None or column is None:
            return None
        if number.plus_minus or (number.bound and not bounded):
            row.error("not-a-number", column, text=number.text)
            return number
        return self.converter.value(row, column, number)

    def _hidden_zero(self, row: Row, column: Column | None) -> CellNumber | None:
        """A zero that the sheet does not show is a value only if it has an uncertainty."""
        cell = row.line.at(column.index) if column else ""
        if not isinstance(cell, StoredNumber) or cell.instead != "":
            return None
        zero = CellNumber(cell.text, ReportedNumber.of(cell.shown), cell.unit)
        return zero if any(map(row.number, self._uncertainty_columns)) else None

    def check_row(self, row: Row, participant: str = "", point: str = "") -> None:
        """Check the sign convention of a row that has a value."""
        column = self.columns.get("convention")
        if not (self._signs or column) or self.expected.convention is None:
            return
        own = self.expected.conventions.get((participant, point), self.expected.convention)
        stated: Convention | None = row.choice(
            column, CONVENTIONS, ("error", "correction", "value")
        )
        if column and stated not in (None, own):
            text = text_of(row.line.at(column.index))
            row.error("other-convention", column, text=text, convention=own)
        for header, location in self._signs:
            if header.convention != own:
                row.has_error = True
                self.table.error("other-convention", location, text=header.text, convention=own)

    def uncertainty(self, row: Row, value: CellNumber | None, point: str = "") -> Uncertainty:
        """The row's U, expanded and in its point's unit, however it was written."""
        column = self.columns.get("value") or self.columns.get("indication")
        number = value.beside if value else None
        for candidate in self._uncertainty_columns:
            if own := row.number(candidate):
                if number and (number.concise or number.written.exact != own.written.exact):
                    row.error("uncertainty-twice", candidate, first=number.text, second=own.text)
                column, number = candidate, own
                break
        if number is None or column is None:
            return Uncertainty(None, self._coverage_factor(row, [], standard=False))
        standard = column.header.role == "standard_uncertainty"
        if number.concise:
            standard = self.table.source.concise == "standard"
            if self.table.source.concise is None:
                row.error("concise-undeclared", column, text=number.text, read=number.written.shown)
        k = self._coverage_factor(row, [number, value], standard)
        uncertainty, relative = self.absolute(row, column, number, value, point)
        base = (self.table.source.relative_to or "value") if relative else None
        if uncertainty and standard:
            expanded = ReportedNumber(uncertainty.exact * Fraction(k), uncertainty.shown * k)
            return Uncertainty(expanded, k, "standard", base)
        return Uncertainty(uncertainty, k, "relative" if relative else "expanded", base)

    def absolute(
        self, row: Row, column: Column, number: CellNumber, value: CellNumber | None, point: str
    ) -> tuple[ReportedNumber | None, bool]:
        """An uncertainty or a CMC in its point's unit, and whether it was written as relative."""
        if number.bound or number.beside:
            row.error("not-a-number", column, text=number.text)
        elif number.written.shown < 0 or number.written.exact < 0:
            row.error("uncertainty-negative", column, text=number.text)
        header = column.header
        declared = header.role == "relative_uncertainty"
        unit = number.unit or (header.units[0] if header.units and header.role != "value" else "")
        own = self.table.unit_at(point)
        if header.role == "cmc" and number.k not in (None, TWO):
            row.error("k-contradicted", column, text=number.text, k=TWO)
        if not declared and not (unit and is_relative(unit, own)):
            if unit == "%" != own and not column.mapped and not self._in_percent(value):
                row.error("percent-ambiguous", column, header=header.text, unit=own)
            return self.converter.spread(row, column, number, value), False
        scale = relative_scale(unit)
        if scale is None:
            row.error("relative-scale-needed", column, header=header.text)
        base = self._base(row, column, value, point) if scale and value else None
        if scale is None or base is None:
            return (None if value else number.written), True
        exact = number.written.exact * Fraction(scale) * abs(base)
        return ReportedNumber(exact, to_digits(exact, 2)), True

    def _in_percent(self, value: CellNumber | None) -> bool:
        """Whether the values are written with a bare % for a unit such as %RH."""
        column = self.columns.get("value")
        return bool((value and value.stated == "%") or (column and "%" in column.header.units))

    def _base(self, row: Row, column: Column, value: CellNumber, point: str) -> Fraction | None:
        # A percentage of an error would be next to nothing, so errors have no default.
        plain = self.expected.convention in (None, "value")
        base = self.table.source.relative_to or ("value" if plain else None)
        if base == "value":
            return value.written.exact
        known, own = self._points.get(point), self.table.unit_at(point)
        if base is None:
            row.error("relative-to-needed", column)
        elif (
            known
            and known.nominal is not None
            and (factor := conversion_factor(known.unit or self.expected.unit, own))
        ):
            return Fraction(known.nominal) * factor
        elif not row.has_error:
            row.error("relative-without-nominal", column, point=point, unit=own)
        return None

    def _coverage_factor(
        self, row: Row, figures: list[CellNumber | None], standard: bool
    ) -> Decimal:
        """The row's k: in the cell of its uncertainty, in a column, in a header or in round.yml."""
        column = self.columns.get("k")
        stated = []
        text = text_of(row.line.at(column.index)) if column else ""
        if text[:1] in ("k", "K") and (parts := split_cell(text)).k and not parts.value:
            stated.append((parts.k, text))
        elif number := row.number(column):
            if number.unit or number.bound or number.beside:
                row.error("k-out-of-range", column, text=number.text, limit=_LARGEST_K)
            stated.append((decimal_of(number.written), number.text))
        for in_cell in filter(None, figures):
            if in_cell.k is not None and not standard:
                stated.append((in_cell.k, in_cell.text))
            elif in_cell.k not in (None, 1):
                row.error("k-contradicted", None, text=in_cell.text, k=Decimal(1))
        held = self._k if self._k != self.table.source.k else None
        for k, text in stated:
            if not 1 <= k <= _LARGEST_K:
                row.error("k-out-of-range", column, text=text, limit=_LARGEST_K)
            elif held not in (None, k):
                row.error("k-contradicted", column, text=text, k=held)
            held = k
        return held or self._k or TWO
