"""Renders a table's cells with the macros `table_head` and `table_body` of parts/blocks.html."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import groupby, pairwise
from typing import Any, NamedTuple

from markupsafe import Markup

from ptsite.document.blocks import Cell, Column, Table
from ptsite.document.inlines import Inlines, Verdict
from ptsite.model.evaluation import Outcome
from ptsite.web.inlines import SELF_CONTAINED, InlineRenderer, plain_text
from ptsite.web.narrow_tables import NarrowLayout, narrow_layout

_LAST_NUMBER = re.compile(r"\d(?:[.,](\d+))?\D*$")
_MOST_PADDING = 6


class CellView(NamedTuple):
    """One cell. `hidden_word` names, for screen readers, an outcome shown only by its shape."""

    is_heading: bool
    html: Markup
    classes: str
    sort: str
    hidden_word: str


class Grid(NamedTuple):
    """A table's head and body as HTML, the key to its shapes, and its layout on a phone."""

    head: Markup
    body: Markup
    key: list[tuple[Outcome, str]]
    narrow: NarrowLayout | None


class GridRenderer:
    """Renders the tables of one round in one language.

    A participant's table is in the report and on its own page, and is rendered once.
    """

    def __init__(self, macros: Any, outcome_words: Mapping[Outcome, str]) -> None:
        self._macros, self._words = macros, outcome_words
        self._kept: dict[str, tuple[Table, Grid]] = {}

    def render(self, table: Table, inlines: InlineRenderer) -> Grid:
        if (kept := self._kept.get(table.anchor)) and kept[0] == table:
            return kept[1]
        view = TableView(table, inlines, self._words)
        head = self._macros.table_head(view.groups(), view.headings())
        grid = Grid(head, self._macros.table_body(view.rows()), view.key(), view.narrow)
        if _is_self_contained(table):
            self._kept[table.anchor] = table, grid
        return grid


def _is_self_contained(table: Table) -> bool:
    """Whether the table's head and body are the same on every page."""
    for row in table.rows:
        for cell in row.cells:
            if cell.link:
                return False
            for part in cell.content:
                if not isinstance(part, SELF_CONTAINED):
                    return False
    return all(isinstance(part, SELF_CONTAINED) for each in table.columns for part in each.heading)


class TableView:
    """One table's headings and cells, with the digits of a column aligned at the decimal mark."""

    def __init__(
        self, table: Table, inlines: InlineRenderer, outcome_words: Mapping[Outcome, str]
    ) -> None:
        self._table = table
        self._inlines = inlines
        self._words = outcome_words
        self.narrow = narrow_layout(table)

    def groups(self) -> tuple[tuple[str, int], ...]:
        """The headings above the columns' own, each with the number of columns that it spans."""
        names = [column.group for column in self._table.columns]
        if not any(names):
            return ()
        ends = [0, len(names)]
        if self.narrow and self.narrow.kind == "verdicts-first":
            # A phone moves the names and the scores, each with their piece of this row.
            ends[1:1] = [self.narrow.names, self.narrow.names + self.narrow.others]
        pieces = (names[start:end] for start, end in pairwise(ends))
        return tuple((name, len(list(run))) for piece in pieces for name, run in groupby(piece))

    def headings(self) -> tuple[tuple[Markup, str], ...]:
        """Each column's heading and kind."""
        return tuple((self._heading(each), each.kind) for each in self._table.columns)

    def rows(self) -> list[tuple[str | None, tuple[CellView, ...]]]:
        """Each row's participant and cells."""
        rows = self._table.rows
        by_column = zip(*(row.cells for row in rows), strict=True)
        columns = (self._column(index, cells) for index, cells in enumerate(by_column))
        return list(zip((row.participant for row in rows), zip(*columns, strict=True), strict=True))

    def key(self) -> list[tuple[Outcome, str]]:
        """The outcomes that the table shows by shape, and that no cell or note puts into words."""
        cells = [cell for row in self._table.rows for cell in row.cells]
        judged = [cell for cell in cells if cell.outcome and not _verdicts(cell.content)]
        by_shape = {cell.outcome for cell in judged if self._hidden_word(cell)}
        if not by_shape:
            return []
        texts = (*self._table.notes, *(cell.content for cell in cells))
        by_word: set[Outcome | None] = {
            part.outcome for text in texts for part in text if isinstance(part, Verdict)
        }
        by_word |= {cell.outcome for cell in judged if not self._hidden_word(cell)}
        return [pair for pair in self._words.items() if pair[0] in by_shape - by_word]

    def _heading(self, column: Column) -> Markup:
        html = self._inlines.render(column.heading)
        if column.group and self.narrow and self.narrow.kind == "wrapped":
            return Markup('<span class="group">{} </span>').format(column.group) + html
        return html

    def _column(self, index: int, cells: Sequence[Cell]) -> Iterator[CellView]:
        render, link, sortable = self._inlines.render, self._inlines.link, self._table.sortable
        is_number = self._table.columns[index].kind == "number"
        alignments = _alignments(cells) if is_number else [""] * len(cells)
        for cell, classes in zip(cells, alignments, strict=True):
            html = link(cell.link, cell.content) if cell.link else render(cell.content)
            hidden_word = ""
            if cell.outcome:
                classes = f"{classes} {cell.outcome}".lstrip()
                # A Verdict brings its own shape and words. Any other cell gets them from "judged".
                if not _verdicts(cell.content):
                    classes += " judged"
                    hidden_word = self._hidden_word(cell)
            # Adding zero drops the sign of −0.0.
            sort = f"{cell.sort + 0:.12g}" if sortable and cell.sort is not None else ""
            yield CellView(index == 0, html, classes, sort, hidden_word)

    def _hidden_word(self, cell: Cell) -> str:
        word = self._words[cell.outcome] if cell.outcome else ""
        return "" if plain_text(cell.content).startswith(word) else word


def _verdicts(content: Inlines) -> list[Outcome]:
    return [part.outcome for part in content if isinstance(part, Verdict)]


def _alignments(cells: Sequence[Cell]) -> list[str]:
    """The classes that align each cell of a column of numbers."""
    decimals = [_decimals(cell.content) for cell in cells]
    most = max(filter(None, decimals), default=0)
    classes = {each: _alignment(each, most) for each in set(decimals)}
    return [classes[each] for each in decimals]


@lru_cache(maxsize=8192)
def _decimals(content: Inlines) -> int | None:
    """The decimal places of a cell's last number, or None if it holds no number."""
    number = _LAST_NUMBER.search(plain_text(content))
    return len(number[1] or "") if number else None


def _alignment(decimals: int | None, most: int) -> str:
    """The class `d2` leaves room for two more digits, and `w2` for the decimal mark as well."""
    if decimals is None or decimals == most:
        return "n"
    return f"n {'d' if decimals else 'w'}{min(most - decimals, _MOST_PADDING)}"
