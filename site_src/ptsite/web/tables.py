"""The rows of a table as HTML, with digits aligned at the decimal mark."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup

from ptsite.document.blocks import Cell, Row, Table
from ptsite.document.inlines import Verdict
from ptsite.model.evaluation import Outcome
from ptsite.web.inlines import Lines, escape, plain

_LAST_NUMBER = re.compile(r"\d(?:[.,](\d+))?\D*$")
_MOST_PADDING = 6


class _Cell(NamedTuple):
    """What a cell is wherever it stands. `decimals` is None where it holds no number."""

    html: str
    decimals: int | None
    classes: str = ""
    sort: str = ""
    by_shape: Outcome | None = None
    by_word: Outcome | None = None


class Tables:
    """Draws the tables of one page."""

    def __init__(self, lines: Lines, outcome_words: Mapping[Outcome, str]) -> None:
        self._lines = lines
        self._words = outcome_words

    def draw(self, table: Table) -> tuple[Markup, Markup, list[tuple[Outcome, str]]]:
        """The head, the rows, and a key to the outcomes that no cell or note puts into words."""
        head = self._lines.once(("head", id(table.columns)), table, self._head)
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
        columns = [self._lines.each_once(cells, self._cell) for cells in by_column]
        drawn = [
            _column(cells, table.columns[index].kind == "number", table.sortable, heads=not index)
            for index, cells in enumerate(columns)
        ]
        rows = zip(table.rows, map("".join, zip(*drawn, strict=True)), strict=True)
        html = "\n".join([f"{_opening(row)}{cells}</tr>" for row, cells in rows])
        shaped = {cell.by_shape for cells in columns for cell in cells} - {None}
        if shaped:
            shaped -= {cell.by_word for cells in columns for cell in cells}
        return Markup(html), shaped

    def _cell(self, cell: Cell) -> _Cell:
        content, outcome = cell.content, cell.outcome
        if not (outcome or cell.link) and len(content) == 1 and isinstance(content[0], str):
            return _plain_cell(content[0], cell.sort)
        html = self._lines.linked(cell.link, content) if cell.link else self._lines.html(content)
        text = plain(content)
        decimals = _decimals(text)
        sort = _sort_key(cell.sort)
        for part in content:
            if isinstance(part, Verdict):
                return _Cell(html, decimals, outcome or "", sort, by_word=part.outcome)
        if outcome is None:
            return _Cell(html, decimals, "", sort)
        if text.startswith(self._words[outcome]):
            return _Cell(html, decimals, f"{outcome} judged", sort, by_word=outcome)
        html += f'<span class="unseen"> {escape(self._words[outcome])}</span>'
        return _Cell(html, decimals, f"{outcome} judged", sort, by_shape=outcome)


@lru_cache(maxsize=8192)
def _plain_cell(text: str, sort: float | None) -> _Cell:
    return _Cell(escape(text), _decimals(text), "", _sort_key(sort))


def _sort_key(sort: float | None) -> str:
    # Adding zero drops the sign of −0.0, which a cache takes for 0.0.
    return "" if sort is None else f' data-sort="{sort + 0:.12g}"'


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


def _opening(row: Row) -> str:
    return f'<tr data-code="{escape(row.participant)}">' if row.participant else "<tr>"


def _column(cells: Sequence[_Cell], numbers: bool, sortable: bool, *, heads: bool) -> list[str]:
    start, end = ('<th scope="row"', "</th>") if heads else ("<td", "</td>")
    kinds = {(cell.decimals, cell.classes) for cell in cells}
    most = max(decimals or 0 for decimals, _ in kinds)
    openings = {}
    for decimals, classes in kinds:
        names = f"{_alignment(decimals, most)} {classes}".strip() if numbers else classes
        openings[decimals, classes] = f'{start} class="{names}"' if names else start
    return [
        f"{openings[decimals, classes]}{sort if sortable else ''}>{html}{end}"
        for html, decimals, classes, sort, _, _ in cells
    ]


def _alignment(decimals: int | None, most: int) -> str:
    """The class `d2` leaves room for two more digits, and `w2` for the decimal mark as well."""
    if decimals is None or decimals == most:
        return "n"
    return f"n {'d' if decimals else 'w'}{min(most - decimals, _MOST_PADDING)}"
