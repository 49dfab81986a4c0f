"""The rows of a table as HTML, with digits aligned at the decimal mark."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import groupby

from ptsite.document.blocks import Cell, Row, Table
from ptsite.document.inlines import Verdict
from ptsite.model.evaluation import Outcome
from ptsite.web.inlines import Lines, escape, plain

_NUMBER = re.compile(r"\d(?:[.,](\d+))?(?!.*\d)")
_MOST_PADDING = 6


def head(table: Table, lines: Lines) -> str:
    """The second row, where there are groups, holds every column: sorting counts on that."""
    groups = ""
    if any(column.group for column in table.columns):
        for group, columns in groupby(table.columns, lambda column: column.group):
            span = f'colspan="{len(list(columns))}"'
            groups += (
                f'<th {span} scope="col">{escape(group)}</th>' if group else f"<td {span}></td>"
            )
        groups = f'<tr class="groups">{groups}</tr>'
    headings = []
    for column in table.columns:
        kind = ' class="n"' if column.kind == "number" else ""
        words = lines.html(column.heading)
        headings.append(f'<th scope="col"{kind}>{words}</th>' if words else "<td></td>")
    return f"{groups}<tr>{''.join(headings)}</tr>"


def body(table: Table, lines: Lines, outcome_words: Mapping[Outcome, str]) -> str:
    columns = [
        _aligned(cells) if column.kind == "number" else [""] * len(cells)
        for column, cells in zip(table.columns, _by_column(table), strict=True)
    ]
    return "\n".join(
        _row(row, classes, table.sortable, lines, outcome_words)
        for row, classes in zip(table.rows, zip(*columns, strict=True), strict=True)
    )


def unexplained(table: Table, outcome_words: Mapping[Outcome, str]) -> list[Outcome]:
    """The outcomes that cells show by shape alone, where no note says what the shapes mean."""
    if any(isinstance(part, Verdict) for note in table.notes for part in note):
        return []
    shaped, worded = set(), set()
    for row in table.rows:
        for cell in row.cells:
            if _says_outcome(cell, outcome_words):
                worded.add(cell.outcome or _verdict_in(cell))
            elif cell.outcome:
                shaped.add(cell.outcome)
    return [outcome for outcome in outcome_words if outcome in shaped - worded]


def _by_column(table: Table) -> list[list[Cell]]:
    return [[row.cells[index] for row in table.rows] for index in range(len(table.columns))]


def _aligned(cells: Sequence[Cell]) -> list[str]:
    """Each cell's classes: `d2` leaves room for two more digits, and `w2` for the mark as well."""
    places = [
        _decimals(
            content[0] if len(content) == 1 and isinstance(content[0], str) else plain(content)
        )
        for content in (cell.content for cell in cells)
    ]
    most = max((each or 0 for each in places), default=0)
    return [
        "n"
        if own is None or own == most
        else f"n {'d' if own else 'w'}{min(most - own, _MOST_PADDING)}"
        for own in places
    ]


@lru_cache(maxsize=8192)
def _decimals(words: str) -> int | None:
    number = _NUMBER.search(words)
    return len(number[1] or "") if number else None


def _row(
    row: Row,
    alignments: Sequence[str],
    sortable: bool,
    lines: Lines,
    outcome_words: Mapping[Outcome, str],
) -> str:
    parts = [f'<tr data-code="{escape(row.participant)}">' if row.participant else "<tr>"]
    tag, scope = "th", ' scope="row"'
    for cell, classes in zip(row.cells, alignments, strict=True):
        words = lines.linked(cell.link, cell.content) if cell.link else lines.html(cell.content)
        if cell.outcome:
            classes = f"{classes} {cell.outcome}" if classes else cell.outcome
            if _verdict_in(cell) is None:
                classes += " judged"
                if not _says_outcome(cell, outcome_words):
                    words += f'<span class="unseen"> {escape(outcome_words[cell.outcome])}</span>'
        attributes = f'{scope} class="{classes}"' if classes else scope
        if sortable and cell.sort is not None:
            attributes += f' data-sort="{cell.sort:.12g}"'
        parts.append(f"<{tag}{attributes}>{words}</{tag}>")
        tag, scope = "td", ""
    parts.append("</tr>")
    return "".join(parts)


def _verdict_in(cell: Cell) -> Outcome | None:
    for part in cell.content:
        if isinstance(part, Verdict):
            return part.outcome
    return None


def _says_outcome(cell: Cell, outcome_words: Mapping[Outcome, str]) -> bool:
    if _verdict_in(cell):
        return True
    return cell.outcome is not None and cell.content[:1] == (outcome_words[cell.outcome],)
