"""Converts a table into the data that templates/pdf/tables.typ measures and lays out."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

from ptsite.document.blocks import Cell, Column, Table
from ptsite.document.inlines import Inlines, Link, Target, Verdict
from ptsite.drawing.styles import OUTCOMES
from ptsite.model.evaluation import Outcome
from ptsite.pdf.inlines import InlineWriter, Json
from ptsite.wording.language import Wording

_NUMBER = re.compile(r"([^\w]{0,3}\d[\d\u202f]*)(.{0,24})")
"""What stands before the decimal mark, and the rest."""
_UNBROKEN = re.compile(r"[–—]?|[<>≤≥\u00a0−]*\d[\d\u202f.,]*")
_BREAK = re.compile(r"[ /–—-].")
_DIGIT = re.compile(r"\d")
_SHORT_ROWS, _SHORT_LETTERS = 14, 600
"""A short table is kept on one page, and a row too unless it is wordy. Longer ones may not fit."""
_AIRY_ROWS = 20
"""A longer table has smaller type and closer rows."""
_CANDIDATES = 4
"""Typst measures only so many of a column's longest cells and words."""


@dataclass(frozen=True, slots=True, eq=False)
class _WrittenCell:
    """A cell's data, and what the layout of its table goes by."""

    data: Json
    words: str
    verdicts: list[Outcome]
    has_formula: bool
    one_line: bool
    bare: str | None
    """Its text, if it needs no markup."""


class TableWriter:
    """Writes a document's tables. If `brief`, a cell that needs no markup is its text alone."""

    def __init__(
        self, writer: InlineWriter, wording: Wording, *, tagged: bool, brief: bool
    ) -> None:
        self._writer, self._wording, self._tagged, self._brief = writer, wording, tagged, brief
        # A report's tables repeat their headings, and most of their cells.
        self._heading = cache(partial(_heading, writer))
        self._cell = cache(partial(_written_cell, writer))

    def write(self, table: Table) -> Json:
        by_column = [self._cells(table, index) for index in range(len(table.columns))]
        distinct = [[*dict.fromkeys(own)] for own in by_column]
        cells = [cell for own in distinct for cell in own]
        columns = [
            self._heading(column) | _body(own)
            for column, own in zip(table.columns, distinct, strict=True)
        ]
        rows = [*zip(*by_column, strict=True)]
        lengths = [max(len(cell.words) for cell in row) for row in rows]
        notes = [*map(self._writer.write, (*_key(table, cells, self._wording), *table.notes))]
        letters = sum(lengths) + sum(len(_plain(note)) for note in notes) // 4
        dense = len(rows) > _AIRY_ROWS
        one_line = all(cell.one_line for cell in cells)
        return {
            "short": len(rows) <= _SHORT_ROWS and letters <= _SHORT_LETTERS,
            "dense": dense,
            "one-line": one_line and all(map(_is_measured, distinct, columns)),
            # Typst's time and memory go by cells, but a screen reader needs one for each figure.
            "banded": dense and not self._tagged and one_line,
            "wordy": max(lengths, default=0) > _SHORT_LETTERS // 2,
            "columns": columns,
            "rows": [*zip(*map(self._data, by_column, columns), strict=True)],
            "formulas": any(cell.has_formula for cell in cells),
            "notes": notes,
        }

    def _cells(self, table: Table, index: int) -> list[_WrittenCell]:
        """A column's cells. They do not repeat its heading's link, which a PDF pays dearly for."""
        column = table.columns[index]
        number = column.kind == "number"
        above = [inline.target for inline in column.heading if isinstance(inline, Link)]
        cells = (row.cells[index] if index < len(row.cells) else Cell(()) for row in table.rows)
        return [
            self._cell(
                each.content, each.outcome, None if each.link in above else each.link, number
            )
            for each in cells
        ]

    def _data(self, cells: list[_WrittenCell], column: Json) -> list[Json | str]:
        """A column's own settings place its words, or else its numbers with the most decimals."""
        tails = column["tails"]
        widest = [tail for tail in tails if all(map(tail.startswith, tails))]
        placed = (widest if column["number"] else [None]) if self._brief else []
        return [
            cell.bare if cell.bare and cell.data.get("tail") in placed else cell.data
            for cell in cells
        ]


def _written_cell(
    writer: InlineWriter,
    inlines: Inlines,
    outcome: Outcome | None,
    link: Target | None,
    number: bool,
) -> _WrittenCell:
    content = writer.write(inlines)
    words = _plain(content)
    kinds = {part["kind"] for part in content if not isinstance(part, str)}
    verdicts = [inline.outcome for inline in inlines if isinstance(inline, Verdict)]
    data: Json = {"content": content}
    if number and (parts := _NUMBER.fullmatch(words)):
        # Digits are all as wide as a zero, so a column has few shapes to measure.
        data["head"], data["tail"] = (_DIGIT.sub("0", part) for part in parts.groups())
    if outcome:
        data["outcome"] = outcome
        # A verdict brings its own shape, and a dash is already that of "not reported".
        dash = outcome == "not-reported" and words in ("–", "—")
        data["marked"] = not verdicts and not dash
    if link and (to := writer.destination(link)):
        data["to"] = to
    # Only plain words, codes, verdicts and numbers that cannot break are sure to take one line.
    plain = kinds <= {"code", "verdict"} and len(words.splitlines()) < 2
    one_line = plain and (not number or bool(_UNBROKEN.fullmatch(words)))
    bare = None if outcome or "to" in data else _bare_text(content)
    return _WrittenCell(data, words, verdicts, "formula" in kinds, one_line, bare)


def _is_measured(cells: list[_WrittenCell], column: Json) -> bool:
    """Whether Typst measures each cell that could break, and so knows if it has room not to."""
    return all(
        "head" in cell.data
        or cell.data["content"] in column["longest"]
        or not _BREAK.search(cell.words)
        for cell in cells
    )


def _bare_text(content: list[Any]) -> str | None:
    """The text of a cell that needs no markup: a string, or a code that has nowhere to break."""
    match content:
        case [str(text)]:
            return text
        case [{"kind": "code", "content": [str(text)]}] if text.isascii() and text.isalnum():
            return text
    return None


def _heading(writer: InlineWriter, column: Column) -> Json:
    heading = writer.write(column.heading)
    return {
        "heading": heading,
        "heading-words": _unbreakable([heading]),
        "group": column.group,
        "number": column.kind == "number",
    }


def _body(cells: list[_WrittenCell]) -> Json:
    """What Typst measures of a column's cells."""
    numbers = [cell.data for cell in cells if "head" in cell.data]
    texts = [cell.data["content"] for cell in cells if "head" not in cell.data]
    return {
        "marked": any(cell.data.get("marked") for cell in cells),
        "heads": sorted({number["head"] for number in numbers}),
        "tails": sorted({number["tail"] for number in numbers}),
        "longest": _longest(texts),
        "words": _unbreakable(texts),
    }


def _longest(contents: list[list[Any]]) -> list[list[Any]]:
    return sorted(contents, key=lambda content: -len(_plain(content)))[:_CANDIDATES]


def _unbreakable(contents: Iterable[list[Any]]) -> list[Any]:
    """The longest pieces that no line break can part."""
    found: list[list[Any]] = []
    for content in contents:
        word: list[Any] = []
        for part in content:
            if isinstance(part, str):
                first, *others = part.split(" ")
                word.append(first)
                for other in others:
                    found.append(word)
                    word = [other]
            elif part["kind"] == "long":
                word.append(part["text"][:12])
            elif " " in _plain([part]):
                found += [[part | {"text": w, "content": [w]}] for w in _plain([part]).split(" ")]
            else:
                word.append(part)
        found.append(word)
    return _longest(found)


def _plain(content: list[Any]) -> str:
    if len(content) == 1 and isinstance(content[0], str):
        return content[0]
    return "".join(part if isinstance(part, str) else _words(part) for part in content)


def _words(part: Json) -> str:
    """A formula set as SVG counts as one word, of about its width."""
    if part["kind"] == "formula":
        return "x" * round(2 * float(part["width"]))
    return str(part["text"]) if "text" in part else _plain(part["content"])


def _key(table: Table, cells: list[_WrittenCell], wording: Wording) -> list[Inlines]:
    """Paper has no hover: a line under the table names each shape that stands beside a number."""
    judged = [cell for cell in cells if "outcome" in cell.data]
    beside = {cell.data["outcome"] for cell in judged}
    named = {cell.data["outcome"] for cell in judged if sum(map(str.isalpha, cell.words)) > 4}
    named |= {part.outcome for note in table.notes for part in note if isinstance(part, Verdict)}
    named |= {outcome for cell in cells for outcome in cell.verdicts}
    verdicts = [
        Verdict(outcome, wording.say(f"language.outcome.{outcome}"))
        for outcome in OUTCOMES
        if outcome in beside - named
    ]
    return [tuple(part for verdict in verdicts for part in (verdict, "\u2003"))] if verdicts else []
