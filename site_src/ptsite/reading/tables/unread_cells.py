"""Tells the coordinator of whatever a table's account shows as not read.

A doubt is raised where the cell may change a result. Anything else that holds a figure is named
in a note. So is a remark that may bear on the figures.
"""

import re
from collections.abc import Iterable, Sequence

from ptsite.reading.limits import MOST_LISTED
from ptsite.reading.matching import fold
from ptsite.reading.spreadsheets.cells import Line, Sheet, column_letters, text_of
from ptsite.reading.tables.account import ReshapedSheet, original_of, place_in
from ptsite.reading.tables.layout import KEYS
from ptsite.reading.tables.long_table import LongTable
from ptsite.reading.tables.loose_headers import is_about_coverage, is_caption
from ptsite.reading.tables.remarks import review_remarks
from ptsite.reading.tables.rows import holds_figure, shape_of
from ptsite.reading.tables.source import ColumnName
from ptsite.reading.tables.statement_checks import StatementChecker
from ptsite.reading.tables.summaries import mentions_statistic, summary_label
from ptsite.reading.tables.unread_columns import ColumnReview

_OPEN_KEYS: tuple[ColumnName, ...] = ("participant", "calibration", "sample")
_LIKE_A_CODE = re.compile(r"(?:\w+[ .-]?)?\w*\d\w*")
_NUMBER = re.compile(r"(?<![\w.,/:-])-?\d+(?:[.,]\d+)?(?![.,/:-]?\d)")


def review(
    table: LongTable, partners: Sequence[LongTable] = (), notes: Sequence[Sheet] = ()
) -> None:
    """Go through the account of a table that has been read, and its workbook's sheets of notes."""
    checker = StatementChecker(table, partners)
    table.warn_of_ambiguities()
    _review_concealed(table)
    _review_rows(table)
    for line in table.account.lines("note"):
        checker.check_remark(line)
    if not table.account.entries or table.has_errors():
        return
    for column in table.figures:
        checker.check_header(column)
    ColumnReview(table, checker).run()
    review_remarks(table, checker, notes)


def _review_concealed(table: LongTable) -> None:
    """What is hidden or struck through was probably not meant to count."""
    sheet, account = original_of(table.sheet), table.account
    if not (sheet.hidden_rows or sheet.hidden_columns or sheet.struck):
        return
    lines = (*table.layout.head, *account.entries)
    places = {
        place: account.columns.get(index)
        for line in lines
        for index, cell in enumerate(line.cells)
        if cell and (place := place_in(table.sheet, line.number, index))
    }
    if rows := sorted(sheet.hidden_rows.intersection(row for row, _ in places)):
        table.doubt("rows-hidden", sheet.location(), _listed(rows), count=len(rows), row=rows[0])
    read = {index for (_, index), use in places.items() if use in ("value", "U", "detail")}
    if letters := [column_letters(index) for index in sorted(sheet.hidden_columns & read)]:
        table.doubt("columns-hidden", sheet.location(), _listed(letters), columns=letters)
    if struck := sorted(sheet.struck & places.keys()):
        cells = _listed(f"{column_letters(index)}{row}" for row, index in struck)
        table.doubt("cells-struck", sheet.location(*struck[0]), cells, count=len(struck))


def _review_rows(table: LongTable) -> None:
    """Name each row under the header that holds a figure and is no entry."""
    account, problems = table.account, table.problems
    _review_summaries(table)
    for line in account.lines("note"):
        if line in table.layout.titles:
            continue
        text = line.text(" | ")[:120]
        location = table.sheet.location(line.number)
        own = [line.at(column.index) for column in table.figures]
        rest = [cell for cell in line.cells if cell][1:]
        # What a caption says of the coverage is held against the table.
        may_be_entry = _open_keys(table, line) and not is_about_coverage(_label(line))
        if is_caption(_label(line)) and not may_be_entry:
            continue
        codes, is_label = table.expected.tables.codes, _label(line).endswith(":")
        code = table.text(line, "participant") if table.is_in_rows("participant") else ""
        like_a_code = _label(line) in codes if codes.listed else _LIKE_A_CODE.fullmatch(code)
        like_a_code = like_a_code or code in codes
        at_point = table.is_in_rows("point") and table.points.holds(table.text(line, "point"))
        slid = (like_a_code or at_point) and any(map(holds_figure, rest))
        like_a_result = any(_NUMBER.search(text_of(cell)) for cell in own if cell in rest)
        if slid or (like_a_result and not (is_label and codes.listed)):
            table.doubt("row-not-read", location, text, text=text)
        elif any(map(holds_figure, rest)) or (rest and any(own) and ":" not in _label(line)):
            problems.note("row-read-as-note", location, text=text)
    if not table.expected.tables.codes.listed:
        _review_odd_keys(table, "participant")
    _review_odd_keys(table, "sample")


def _review_summaries(table: LongTable) -> None:
    """Name the summaries, in a doubt if one may be a name that round.yml does not list."""
    lines = sorted(table.account.lines("summary"))
    if not lines:
        return
    labels = list(dict.fromkeys(map(_label, lines)))[:MOST_LISTED]
    location = table.sheet.location(lines[0].number)
    short = [line for line in lines if summary_label(_label(line)) == "perhaps"]
    plain = {line.number for line in lines if line not in short}
    alone = [line for line in short if plain.isdisjoint(range(line.number - 3, line.number + 4))]
    unlisted = "participant" in table.columns and not table.expected.tables.codes.listed
    if doubted := (alone if unlisted else []) or _like_entries(table, lines):
        table.doubt("summary-rows", location, _listed(map(_label, doubted)), labels=labels)
    else:
        table.problems.note("summary-rows", location, labels=labels)


def _like_entries(table: LongTable, lines: list[Line]) -> list[Line]:
    """The summaries that are filled in like entries, unless their names set them apart."""
    shapes = {
        role: {shape_of(key) for key in {table.text(line, role) for line in table.account.entries}}
        for role in _OPEN_KEYS
    }
    return [
        line
        for line in lines
        if all(line.at(column.index) for column in table.figures)
        and any(
            summary_label(key)
            and (role == "calibration" or shape_of(key) in shapes[role] or not shapes[role])
            for role, key in _open_keys(table, line).items()
        )
    ]


def _open_keys(table: LongTable, line: Line) -> dict[ColumnName, str]:
    """The keys of a line that round.yml does not list, if the line has all its keys."""
    keys = {role: table.text(line, role) for role in KEYS if table.is_in_rows(role)}
    if table.expected.tables.codes.listed and keys.get("participant"):
        del keys["participant"]
    return {role: keys[role] for role in _OPEN_KEYS if role in keys and all(keys.values())}


def _review_odd_keys(table: LongTable, role: ColumnName) -> None:
    """Doubt a word among numbered laboratories or bottles, where no list says what is one."""
    firsts: dict[str, Line] = {}
    for line in table.account.entries if role in table.columns else ():
        firsts.setdefault(table.text(line, role), line)
    words = [code for code in firsts if not re.search(r"\d", code)]
    # Across a header, any column of figures passes for a laboratory.
    few = len(firsts) > len(words) * (1 if isinstance(table.sheet, ReshapedSheet) else 3)
    for code in firsts:
        is_odd = few and code in words and len(code) > 4 and not code.isupper()
        # A stability study keeps reference bottles.
        is_kept = role == "sample" and re.match("ref|control|testigo|testemunh", fold(code))
        if (is_odd or mentions_statistic(code)) and not is_kept:
            location = table.sheet.location(firsts[code].number)
            table.doubt("row-may-be-summary", location, code, text=code)


def _label(line: Line) -> str:
    """The text that opens a line, or the first of its words if numbers come before them."""
    texts = [text_of(cell) for cell in line.cells if cell]
    return next((text for text in texts if summary_label(text)), texts[0])[:60]


def _listed(parts: Iterable[object]) -> str:
    return ", ".join(map(str, parts))
