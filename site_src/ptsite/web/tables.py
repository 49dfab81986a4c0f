"""The rows of a table as HTML, with digits aligned at the decimal mark."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import groupby, repeat
from typing import NamedTuple

from markupsafe import Markup

from ptsite.document.blocks import Cell, Table
from ptsite.document.inlines import Math, Verdict
from ptsite.model.evaluation import Outcome
from ptsite.web.inlines import Lines, escape, plain

_LAST_NUMBER = re.compile(r"\d(?:[.,](\d+))?\D*$")
_MOST_PADDING = 6

_Kind = tuple[int | None, str]
"""A cell's decimals, None where it holds no number, and its classes."""


class _Cell(NamedTuple):
    """What a cell is wherever it stands."""

    html: str
    kind: _Kind
    sort: str = ""
    by_shape: Outcome | None = None
    by_word: Outcome | None = None


class _Style(NamedTuple):
    numbers: bool
    sortable: bool
    heads: bool


class _Column(NamedTuple):
    cells: list[str]
    by_shape: Sequence[Outcome | None]
    by_word: Sequence[Outcome | None]


class Tables:
    """Draws the tables of one page."""

    def __init__(self, lines: Lines, outcome_words: Mapping[Outcome, str]) -> None:
        self._lines = lines
        self._words = outcome_words

    def draw(self, table: Table) -> tuple[Markup, Markup, list[tuple[Outcome, str]]]:
        """The head, the rows, and a key to the outcomes that no cell or note puts into words."""
        head = self._lines.once(("head", *map(id, table.columns)), table, self._head)
        same = (id(table.rows), id(table.columns), table.sortable)
        body, shaped = self._lines.once(same, table, self._body)
        if not shaped:
            return head, body, []
        noted = {part.outcome for note in table.notes for part in note if isinstance(part, Verdict)}
        return head, body, [pair for pair in self._words.items() if pair[0] in shaped - noted]

    def _head(self, table: Table) -> Markup:
        """The last row holds every column, also where there are groups: sorting counts on that."""
        headings = []
        for column in table.columns:
            kind = ' class="n"' if column.kind == "number" else ""
            words = self._lines.html(column.heading)
            headings.append(f'<th scope="col"{kind}>{words}</th>' if words else "<td></td>")
        return Markup(f"{_groups(table)}<tr>{''.join(headings)}</tr>")

    def _body(self, table: Table) -> tuple[Markup, set[Outcome | None]]:
        by_column = zip(*(row.cells for row in table.rows), strict=True)
        columns = []
        for index, cells in enumerate(by_column):
            # Many tables have the same column: the codes, the points, the assigned values.
            style = _Style(table.columns[index].kind == "number", table.sortable, not index)
            same = (style, *map(id, cells))
            columns.append(self._lines.once_on_page(same, (cells, style), self._column))
        rows = zip(
            map(_opening, [row.participant for row in table.rows]),
            *(column.cells for column in columns),
            repeat("</tr>"),
        )
        shaped = set().union(*(column.by_shape for column in columns)) - {None}
        if shaped:
            shaped = shaped.difference(*(column.by_word for column in columns))
        return Markup("\n".join(map("".join, rows))), shaped

    def _column(self, described: tuple[Sequence[Cell], _Style]) -> _Column:
        cells, (numbers, sortable, heads) = described
        drawn = self._lines.each_once(cells, self._cell)
        htmls, kinds, sorts, by_shape, by_word = zip(*drawn, strict=True)
        openings = _openings(frozenset(kinds), numbers, heads)
        end = "</th>" if heads else "</td>"
        parts = zip(kinds, sorts if sortable else repeat(""), htmls, strict=False)
        whole = [f"{openings[kind]}{sort}>{html}{end}" for kind, sort, html in parts]
        return _Column(whole, by_shape, by_word)

    def _cell(self, cell: Cell) -> _Cell:
        content, outcome = cell.content, cell.outcome
        if not (outcome or cell.link) and len(content) == 1:
            if isinstance(content[0], str):
                return _plain_cell(content[0], cell.sort)
            if isinstance(content[0], Math):
                return _Cell(self._lines.html(content), (None, ""), _sort_key(cell.sort))
        html = self._lines.linked(cell.link, content) if cell.link else self._lines.html(content)
        text = plain(content)
        decimals = _decimals(text)
        sort = _sort_key(cell.sort)
        for part in content:
            if isinstance(part, Verdict):
                return _Cell(html, (decimals, outcome or ""), sort, by_word=part.outcome)
        if outcome is None:
            return _Cell(html, (decimals, ""), sort)
        if text.startswith(self._words[outcome]):
            return _Cell(html, (decimals, f"{outcome} judged"), sort, by_word=outcome)
        html += f'<span class="unseen"> {escape(self._words[outcome])}</span>'
        return _Cell(html, (decimals, f"{outcome} judged"), sort, by_shape=outcome)


@lru_cache(maxsize=8192)
def _plain_cell(text: str, sort: float | None) -> _Cell:
    return _Cell(escape(text), (_decimals(text), ""), _sort_key(sort))


@lru_cache(maxsize=4096)
def _sort_key(sort: float | None) -> str:
    # Adding zero drops the sign of −0.0, which a cache takes for 0.0.
    return "" if sort is None else f' data-sort="{sort + 0:.12g}"'


@lru_cache(maxsize=4096)
def _decimals(text: str) -> int | None:
    number = _LAST_NUMBER.search(text)
    return len(number[1] or "") if number else None


def _groups(table: Table) -> str:
    if not any(column.group for column in table.columns):
        return ""
    cells = []
    for group, columns in groupby(table.columns, lambda column: column.group):
        span = f'colspan="{len(list(columns))}"'
        cells.append(
            f'<th {span} scope="col">{escape(group)}</th>' if group else f"<td {span}></td>"
        )
    return f'<tr class="groups">{"".join(cells)}</tr>'


@lru_cache(maxsize=1024)
def _opening(code: str | None) -> str:
    return f'<tr data-code="{escape(code)}">' if code else "<tr>"


@lru_cache(maxsize=1024)
def _openings(kinds: frozenset[_Kind], numbers: bool, heads: bool) -> dict[_Kind, str]:
    """How each kind of cell in one column begins."""
    start = '<th scope="row"' if heads else "<td"
    most = max(decimals or 0 for decimals, _ in kinds)
    openings = {}
    for decimals, classes in kinds:
        names = f"{_alignment(decimals, most)} {classes}".strip() if numbers else classes
        openings[decimals, classes] = f'{start} class="{names}"' if names else start
    return openings


def _alignment(decimals: int | None, most: int) -> str:
    """The class `d2` leaves room for two more digits, and `w2` for the decimal mark as well."""
    if decimals is None or decimals == most:
        return "n"
    return f"n {'d' if decimals else 'w'}{min(most - decimals, _MOST_PADDING)}"
