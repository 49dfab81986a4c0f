"""Sorts the rows under a header into entries, summaries and notes, and fills in their keys."""

import re
from collections.abc import Mapping, Sequence
from functools import cached_property
from itertools import pairwise

from ptsite.reading.matching import fold
from ptsite.reading.numbers import DASHES
from ptsite.reading.spreadsheets.cells import Cell, Line, text_of
from ptsite.reading.tables.account import Use
from ptsite.reading.tables.alignment import starts_a_number
from ptsite.reading.tables.headers import read_header
from ptsite.reading.tables.layout import KEYS, Column, looks_numeric
from ptsite.reading.tables.loose_headers import is_about_coverage, is_ambient, is_caption
from ptsite.reading.tables.source import ColumnName
from ptsite.reading.tables.summaries import is_budget_total, is_greek_code, summary_label
from ptsite.reading.tables.table import Table

_WORD = re.compile(r"[^\W\d_]{3}")
_ATTEMPT = re.compile(r"[<>≤≥#]|[^\w\s]{1,2} ?[-−+]?\d|n\.? ?d\.?$|no detect|not detect", re.I)
_RANGE_ENDS = re.compile(r"m(?:ax|in)\w*|total|ran\w+|ref\w+")


def holds_figure(cell: Cell) -> bool:
    """Whether a cell is a figure, an error, or an attempt at a figure such as "≈5.3" or "<LOQ"."""
    return bool(cell) and (looks_numeric(cell) or bool(_ATTEMPT.match(text_of(cell))))


def is_rule(line: Line) -> bool:
    return all(isinstance(cell, str) and not cell.strip(f"{DASHES}_= ") for cell in line.cells)


class RowSorter:
    """Finds a table's entries. Every other line goes into its account, with what it is."""

    def __init__(
        self, table: Table, columns: Mapping[ColumnName, Column], content: Sequence[Column]
    ) -> None:
        self._table = table
        self._columns = {role: column for role, column in columns.items() if not column.named}
        self._keys = {role: c for role, c in self._columns.items() if role in KEYS}
        self._content = [column.index for column in content]
        self._head = [line.filled() for line in table.layout.head]
        self._openers: list[Line] = []
        self._after_summary = False

    def entries(self) -> list[Line]:
        entries = []
        for line in self._table.layout.body:
            use = self._use(line)
            self._after_summary = use == "summary"
            if use is None:
                entries.append(line)
                continue
            self._table.account.others.append((line, use))
            if use != "header":
                self._openers.append(line)
        return entries

    def completed(self, entries: list[Line]) -> list[Line]:
        """The entries, each with the keys that were written once for its block."""
        for column in sorted(self._keys.values(), key=lambda key: key.index):
            if not all(line.at(column.index) for line in entries):
                entries = self._filled_down(entries, column)
        return self._without_means(entries)

    def _use(self, line: Line) -> Use | None:
        """What a line is, or None for an entry."""
        if any(map(starts_a_number, map(line.at, self._content))):
            if self._is_summary(line):
                return "summary"
            return "note" if self._is_labelled_note(line) else None
        if line.filled() in self._head or is_rule(line):
            return "header"
        roles = {read_header(cell).role for cell in line.cells if isinstance(cell, str)}
        if len(roles - {None}) > 1 and roles & {"value", "indication"}:
            self._table.error("header-again", self._table.sheet.location(line.number))
            return "header"
        cells = [cell for cell in map(line.at, self._content) if cell]
        if sum(map(bool, line.cells)) > 1 and self._is_summary(line):
            return "summary"
        return None if self._is_entry(line, cells) else "note"

    def _is_entry(self, line: Line, cells: list[Cell]) -> bool:
        """Whether a line with no plain number is an entry, be it a faulty one."""
        code, point = self._text(line, "participant"), self._text(line, "point")
        keyed = sum(bool(line.at(column.index)) for column in self._keys.values())
        known_point = self._is_known("point", point)
        if not cells:
            return known_point and keyed > 1
        first = next(text_of(cell) for cell in line.cells if cell)
        prose = _WORD.search(first) and (" " in first or ":" in first or not keyed)
        if not prose or known_point or self._is_known("participant", code):
            return True
        if ":" in first:
            return False
        return any(map(holds_figure, cells)) or shape_of(code) in self._shapes("participant")

    def _is_labelled_note(self, line: Line) -> bool:
        """Whether a line is a label with its number, such as "Ambient temperature:" or "k"."""
        label = line.cells[0]
        if not isinstance(label, str) or not (label.endswith(":") or is_caption(label)):
            return False
        if re.search(r"\d", label) or "component" in self._keys:
            return False
        return not self._is_keyed(line, label)

    def _is_keyed(self, line: Line, label: str) -> bool:
        """Whether a line with a figure is an entry by its keys, whatever words open it."""
        if any(self._is_known(role, self._text(line, role)) for role in self._keys):
            return True
        if label.endswith(":") or not all(line.at(key.index) for key in self._keys.values()):
            return False
        first = next((role for role, c in self._columns.items() if c.index == 0), None)
        if first not in self._keys and first != "date" and 0 not in self._content:
            return True
        # A caption has one figure, where the calibration "Serie" has its value and its U.
        figures = sum(map(holds_figure, map(line.at, self._content)))
        is_fact = is_ambient(label) or is_about_coverage(label)
        return first == "calibration" and figures > 1 and not is_fact

    def _is_known(self, role: ColumnName, text: str) -> bool:
        """Whether a text is one of the round's codes, points or ids."""
        expected = self._table.expected
        if role == "participant":
            return text in expected.tables.codes
        if role == "point":
            return bool(text) and self._table.points.holds(text)
        is_id = text[-1:] not in ("", ":") and fold(text) in map(fold, expected.measurands)
        return is_id and role in ("measurand", "item")

    def _is_summary(self, line: Line) -> bool:
        for role, column in self._keys.items():
            cell = line.at(column.index)
            if cell and isinstance(cell, str) and self._names_summary(cell, role, line):
                return True
        if all(line.at(column.index) for column in self._keys.values()):
            return False
        index = next(index for index, cell in enumerate(line.cells) if cell)
        outside = all(column.index != index for column in self._columns.values())
        return outside and summary_label(text_of(line.cells[index])) == "surely"

    def _names_summary(self, label: str, role: ColumnName, line: Line) -> bool:
        table = self._table
        if role == "component":
            required = (component.id for component in table.expected.components)
            return is_budget_total(label) and label not in required
        certainty = summary_label(label)
        if certainty is None or role in ("measurand", "item"):
            return False
        if role == "participant" and table.expected.tables.codes.listed:
            return label not in table.expected.tables.codes
        if role == "point":
            # "Max" may be a point that is mistyped, or that belongs to another measurand.
            if table.points.holds(label) or self._keys.keys() & {"measurand", "item"}:
                return False
            sure = certainty == "surely" and not _RANGE_ENDS.fullmatch(fold(label))
            return sure or self._after_summary
        if role == "calibration" and self._text(line, "date")[:1].isdigit():
            return False
        keys = self._plain_keys[role]
        # In a laboratory's own file, "DE" or "S" has nothing to summarise.
        if is_greek_code(label, keys) or (certainty == "perhaps" and keys == {label}):
            return False
        if certainty == "perhaps":
            return self._after_summary or shape_of(label) not in self._shapes(role)
        if role != "participant" and fold(label).startswith("ref"):
            # A stability study keeps reference bottles.
            return False
        if role != "participant" and fold(label) == "media" and shape_of("") in self._shapes(role):
            # Between "Inicial" and "Final", it may be the one in the middle.
            table.doubt("row-may-be-summary", table.sheet.location(line.number), label, text=label)
            return False
        return True

    def _shapes(self, role: ColumnName) -> set[str]:
        return self._all_shapes.get(role, set())

    @cached_property
    def _plain_keys(self) -> dict[ColumnName, set[str]]:
        """The keys in the rows that hold a number."""
        body = self._table.layout.body
        plain = [line for line in body if any(map(starts_a_number, map(line.at, self._content)))]
        return {role: {self._text(line, role) for line in plain} - {""} for role in self._keys}

    @cached_property
    def _all_shapes(self) -> dict[ColumnName, set[str]]:
        """The shapes of the keys in the rows that plainly are entries."""
        shapes = {
            role: {shape_of(text) for text in own if not summary_label(text)}
            for role, own in self._plain_keys.items()
        }
        shapes.get("participant", set()).discard(shape_of(""))
        return shapes

    def _text(self, line: Line, role: ColumnName) -> str:
        return text_of(line.at(self._columns[role].index)) if role in self._columns else ""

    def _without_means(self, entries: list[Line]) -> list[Line]:
        """Set apart each row that stands among its replicates as their mean or deviation."""
        if "replicate" not in self._columns:
            return entries
        indices = [column.index for column in self._keys.values()]
        labelled = {
            line.number
            for line in entries
            if summary_label(label := self._text(line, "replicate"))
            and (len(label) > 1 or label.islower())
        }
        plain = {tuple(map(line.at, indices)) for line in entries if line.number not in labelled}
        kept = []
        for line in entries:
            if line.number in labelled and tuple(map(line.at, indices)) in plain:
                self._table.account.others.append((line, "summary"))
            else:
                kept.append(line)
        return kept

    def _filled_down(self, entries: list[Line], column: Column) -> list[Line]:
        """Fill each empty key from the row above, if the table writes keys once per block.

        In any other table the key was forgotten, and filling it would give a result to another
        participant.
        """
        index, account = column.index, self._table.account
        merged = self._table.sheet.merged
        written = ["" if (line.number, index) in merged else line.at(index) for line in entries]
        if any(above and above == below for above, below in pairwise(written)):
            return entries
        once = len(set(written) - {""}) == sum(map(bool, written))
        outer = [key.index for key in self._keys.values() if key.index < index]
        inner = [key.index for key in self._keys.values() if key.index > index]
        opening = {line.number: line for line in self._openers if line.at(index)}
        summaries = {line.number for line in account.lines("summary")}
        filled: list[Line] = []
        carried: Cell = ""
        above = None
        for line in sorted([*entries, *opening.values()]):
            nested = above and outer and all(line.at(i) == above.at(i) for i in outer)
            continues = once or nested or not all(map(line.at, inner))
            carried = line.at(index) or (carried if continues else "")
            if line.number not in opening:
                filled.append(with_cell(line, index, carried))
                if above and above.number in opening and carried and not line.at(index):
                    account.cells[above.number, index] = account.columns[index]
            elif line.number in summaries and summary_label(text_of(carried)):
                carried = ""
            above = line
        return filled


def with_cell(line: Line, index: int, cell: Cell) -> Line:
    cells = line.cells + [""] * (index + 1 - len(line.cells))
    cells[index] = cell
    return Line(line.number, cells)


def shape_of(key: str) -> str:
    """A key's pattern, which "Lab 1" shares with "Lab 12", and "A" with "N". Words have one."""
    if re.search(r"\d", key):
        return re.sub(r"\d+", "9", key.casefold())
    return "A" * len(key) if 0 < len(key) <= 3 else "word"
