"""Says how each column that was not read may bear on the results."""

import re

from ptsite.messages import Phrase
from ptsite.reading.limits import MOST_LISTED
from ptsite.reading.matching import fold
from ptsite.reading.spreadsheets.cells import Cell, Line, is_unreported, text_of
from ptsite.reading.tables.alignment import starts_a_number
from ptsite.reading.tables.as_read import number_in
from ptsite.reading.tables.columns import rival_role
from ptsite.reading.tables.computed import agree, from_readings
from ptsite.reading.tables.headers import UNCERTAINTIES
from ptsite.reading.tables.layout import Column, looks_numeric, name_of
from ptsite.reading.tables.long_table import LongTable
from ptsite.reading.tables.loose_headers import is_other_quantity, is_revision
from ptsite.reading.tables.statement_checks import StatementChecker
from ptsite.reading.tables.statements import Subject, is_about_confidence, is_level
from ptsite.reading.tables.table import Row
from ptsite.reading.units import conversion_factor, is_unit, relative_scale

_MOST_PER_COLUMN = 10
_SCALES = re.compile(r"\b(?:exponente?|potencia de 10|power of (?:ten|10)|multipli\w+|x ?10)\b")


class ColumnReview:
    def __init__(self, table: LongTable, checker: StatementChecker) -> None:
        self._table, self._checker = table, checker
        self._entries = table.account.entries
        self._beside: dict[int, Subject] = {
            column.index + 1: "U" if column.header.role in UNCERTAINTIES else "value"
            for column in table.figures
        }
        if "point" in table.columns:
            self._beside[table.columns["point"].index + 1] = "point"

    def run(self) -> None:
        table = self._table
        unread: list[Column] = []
        numeric: set[int] = set()
        for column in table.spare:
            cells = {line.at(column.index) for line in self._entries}
            filled = [cell for cell in cells if not is_unreported(cell)]
            is_numeric = sum(map(looks_numeric, filled)) * 2 > len(filled)
            if is_numeric:
                numeric.add(column.index)
            if table.account.columns[column.index] == "ignored":
                continue
            if self._holds_signs(column, set(map(text_of, cells))):
                self._doubt("column-of-signs", column)
            elif not any(cells):
                self._checker.check_text(column.header.text, column.location)
            elif is_about_confidence(column.header.text) or self._holds_levels(column, filled):
                self._review_cells(column, numbers=True)
            else:
                if is_numeric and not self._review_figures(column):
                    unread.append(column)
                if not is_other_quantity(column.header.text):
                    # A unit that follows a column of other figures is theirs.
                    self._review_cells(column, lone_units=column.index - 1 not in numeric)
        self._review_neighbours()
        self._review_readings()
        # Where round.yml picks the value, the other columns are likely another measurand's.
        if unread and "value" not in table.source.columns:
            headers = [name_of(column, table.layout) for column in unread][:MOST_LISTED]
            table.problems.note("columns-not-read", unread[0].location, headers=headers)

    def _review_neighbours(self) -> None:
        """Doubt an uncertainty that follows the reference, and comes before the result."""
        table = self._table
        value = table.columns.get("value")
        references = {c.index for c in table.spare if c.header.role == "reference"}
        for column in table.figures if value and "participant" in table.columns else ():
            own = column.mapped or column.header.role not in UNCERTAINTIES
            if value and not own and column.index - 1 in references and column.index < value.index:
                self._doubt("uncertainty-of-reference", column)

    def _review_readings(self) -> None:
        """Doubt a value whose sign is the opposite of what its reference and indication give."""
        table, convention = self._table, self._table.expected.convention
        spare = {column.header.role: column for column in table.spare}
        readings = [c for c in table.spare if c.outranked and c.header.convention == "value"]
        value, reference = table.columns.get("value"), spare.get("reference")
        if not (value and reference and readings and table.kind.subtracts) or convention == "value":
            return
        for line in self._entries:
            stated, *pair = (
                number_in(table, c, line.at(c.index)) for c in (value, reference, readings[0])
            )
            own = table.expected.conventions.get(keys := table.keys_of(line), convention)
            if stated and (found := from_readings(own, *pair)) and not table.is_rejected(line):
                opposite = -found.written
                if agree(stated.written, opposite) and not agree(stated.written, found.written):
                    location, doubted = Row(table, line).location(value), " ".join(keys)
                    details = {"text": stated.text, "computed": found.written.shown}
                    table.doubt("sign-against-readings", location, doubted, None, **details)

    @staticmethod
    def _holds_levels(column: Column, cells: list[Cell]) -> bool:
        """Among other figures, or as a recovery, "99 %" is no level of confidence."""
        figures = [
            text_of(cell) for cell in cells if is_level(text_of(cell)) or starts_a_number(cell)
        ]
        are_levels = bool(figures) and all(map(is_level, figures))
        return are_levels and not is_other_quantity(column.header.text)

    def _holds_signs(self, column: Column, texts: set[str]) -> bool:
        signs = texts - {""}
        before_value = self._table.account.columns.get(column.index + 1) == "value"
        if not signs or not signs <= set("+-−") or not before_value:
            return False
        return signs != {"+"} and ("+" in signs or not column.header.text)

    def _review_figures(self, column: Column) -> bool:
        """Say how a column of figures may bear on the results. False if it does not seem to."""
        table = self._table
        role = rival_role(column, table.columns.keys() | ({"value"} if table.replicates else set()))
        if not role and is_revision(column.header.text) and self._holds_results(column):
            role = "value"
        chosen = table.columns.get(role) if role else None
        if chosen and not chosen.mapped:
            if any(line.at(column.index) != line.at(chosen.index) for line in self._entries):
                details = {"column": role, "chosen": chosen.header.text}
                if column.outranked:
                    other = column.header.text
                    table.problems.note("column-chosen", column.location, header=other, **details)
                else:
                    self._doubt("column-rival", column, **details)
            return True
        if column.header.role:
            return False
        if _SCALES.search(fold(column.header.text)):
            text, found = column.header.text, Phrase("remark.scale")
            table.doubt("aside-doubtful", column.location, text, text=text, found=found)
            return True
        follows_value = table.account.columns.get(column.index - 1) == "value"
        if table.takes_replicates() and (role == "value" or follows_value):
            self._doubt("replicate-not-read", column)
        elif self._may_be_uncertainty(column) and not self._has_uncertainties():
            self._doubt("column-unread", column)
        elif not column.header.text and (column.index in self._beside or self._has_slid(column)):
            self._doubt("column-without-header", column)
        else:
            return False
        return True

    def _holds_results(self, column: Column) -> bool:
        """Whether a column has numbers that could be results, which dates cannot."""
        cells = {line.at(column.index) for line in self._entries}
        numbers = filter(None, (number_in(self._table, column, cell) for cell in cells))
        return any(not number.unit or is_unit(number.unit) for number in numbers)

    def _may_be_uncertainty(self, column: Column) -> bool:
        """Whether the table could have a U, and the header is not plainly another quantity's."""
        kind, own = self._table.kind, self._table.expected.unit
        foreign = is_other_quantity(column.header.text) or any(
            is_unit(unit)
            and not (relative_scale(unit) or conversion_factor(unit, own, difference=True))
            for unit in column.header.units
        )
        return kind.has("U") and "k" in kind.optional and not foreign

    def _precedes_figures(self, column: Column) -> bool:
        return self._table.account.columns.get(column.index + 1) in ("value", "U")

    def _has_slid(self, column: Column) -> bool:
        """Whether a row has a figure in this column, and none where it should."""
        own = [each.index for each in self._table.figures]
        return any(line.at(column.index) and not any(map(line.at, own)) for line in self._entries)

    def _has_uncertainties(self) -> bool:
        table = self._table
        if any(role in table.columns for role in UNCERTAINTIES) or table.kind.has("component"):
            return True
        return any(getattr(n, "beside", None) for c in table.figures for n in c.read.values())

    def _review_cells(
        self, column: Column, *, lone_units: bool = True, numbers: bool = False
    ) -> None:
        """Doubt once for each text, since a remark is often copied down the rows."""
        table = self._table
        doubted: dict[str, tuple[object, list[Line]]] = {}
        subject = self._beside.get(column.index)
        lone_units = lone_units or self._precedes_figures(column)
        telling = {
            cell
            for cell in {line.at(column.index) for line in self._entries}
            if (text := text_of(cell))
            and (numbers or not is_level(text))
            and (numbers or text == "1" or not (starts_a_number(cell) and text[-1].isdigit()))
            and (lone_units or not is_unit(text))
            and self._checker.states_anything(text, column, subject)
        }
        for line in self._entries if telling else ():
            cell = line.at(column.index)
            counts = cell in telling and not table.is_rejected(line)
            if counts and (found := self._checker.in_aside(column, line, subject)):
                doubted.setdefault(text_of(cell), (found, []))[1].append(line)
        for text, (first, lines) in list(doubted.items())[:_MOST_PER_COLUMN]:
            location = table.sheet.location(lines[0].number, column.index)
            rows = ", ".join(sorted(" ".join(table.keys_of(line)).strip() for line in lines))
            table.doubt("aside-doubtful", location, f"{text} {rows}", text=text[:120], found=first)

    def _doubt(self, name: str, at: Column, /, **details: object) -> None:
        header = name_of(at, self._table.layout)
        self._table.doubt(name, at.location, header, None, header=header, **details)
