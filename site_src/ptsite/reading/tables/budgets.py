"""Reads the participants' uncertainty budgets, with the coordinator's review of them."""

import re
from collections.abc import Sequence
from dataclasses import replace
from decimal import Context, Decimal

from ptsite.model.measurand import BudgetLine
from ptsite.model.problems import Problems, Refusal
from ptsite.model.values import EVERY_LANGUAGE, Conversion, ReportedNumber, Text, code_key
from ptsite.reading.matching import fold, suggest
from ptsite.reading.numbers import Unreadable, parse_number
from ptsite.reading.spreadsheets.cells import Cell, is_unreported, text_of
from ptsite.reading.tables.computed import converted, decimal_of
from ptsite.reading.tables.headers import stated_k
from ptsite.reading.tables.layout import Column, TableKind
from ptsite.reading.tables.long_table import LongTable
from ptsite.reading.tables.opening import open_tables
from ptsite.reading.tables.source import Expectation, TableSource
from ptsite.reading.tables.table import Row, collecting, plain_text
from ptsite.reading.tables.vocabulary import DISTRIBUTIONS, REVIEWS, words_of
from ptsite.reading.units import conversion_factor, is_unit

_BUDGETS = TableKind(
    ("participant", "point", "component", "value"),
    (
        *("divisor", "distribution", "k", "sensitivity", "unit", "measurand"),
        *("review", "corrected_value", "corrected_divisor", "note"),
    ),
    value_forms=("standard_uncertainty", "U", "review"),
)
_ROOT = re.compile(
    r"([0-9]{1,2})?\s*[*·×x]?\s*(?:√|sqrt|ra[ií]z(?: de)?)\s*\(?\s*([0-9]{1,6})\s*\)?",
    re.IGNORECASE,
)
_PRECISE = Context(prec=28)
_UNSTATED = Decimal(1)
"""The divisor of a line that gives none. `is` distinguishes it from a written 1."""
_Key = tuple[str, str, str]


def read_budgets(
    sources: Sequence[TableSource], expected: Expectation, problems: Problems
) -> tuple[BudgetLine, ...]:
    """Read budget lines, sorted by code, point and component, with required components first."""
    reported: dict[_Key, BudgetLine] = {}
    reviews: dict[_Key, BudgetLine] = {}
    for source in sources:
        with collecting(problems):
            for table in open_tables(source, _BUDGETS, expected, problems):
                _check_sizes(table)
                for row in table.rows():
                    if line := _line(table, row):
                        key = (code_key(line.participant), line.point, line.component.casefold())
                        first = (reported if line.value else reviews).setdefault(key, line)
                        if first is not line:
                            row.error("row-repeated", None, keys=_keys(line), first=first.location)
                        table.record(row, _keys(line), line.value)
    lines = reported | {
        key: _reviewed(reported.get(key), review, problems) for key, review in reviews.items()
    }
    points = {point.key: index for index, point in enumerate(expected.points)}
    required = {component.id: index for index, component in enumerate(expected.components)}
    ordered = sorted(
        lines.values(),
        key=lambda b: (points[b.point], required.get(b.component, len(required)), b.component),
    )
    return expected.tables.codes.normalise(ordered)


def _keys(line: BudgetLine) -> list[str]:
    return [line.participant, line.point, line.component]


def _reviewed(line: BudgetLine | None, review: BudgetLine, problems: Problems) -> BudgetLine:
    """A participant's line with the review that the coordinator keeps in a row of its own."""
    if line is None:
        undivided = review.divisor is _UNSTATED and not review.corrected_divisor
        if undivided and review.corrected_value and review.corrected_value.exact:
            problems.error("divisor-needed", review.location)
        return review
    twice = line.review or line.corrected_value or line.corrected_divisor
    if twice or review.divisor is not _UNSTATED or review.sensitivity != 1:
        problems.error("row-repeated", review.location, keys=_keys(line), first=line.location)
    return replace(
        line,
        review=review.review,
        corrected_value=review.corrected_value,
        corrected_divisor=review.corrected_divisor,
        note=review.note or line.note,
    )


def _check_sizes(table: LongTable) -> None:
    """Refuse "Value" beside an uncertainty: it may be the input's estimate, as in the GUM."""
    columns = table.columns
    other = columns.get("U")
    if "divisor" not in columns:
        other = other or columns.get("standard_uncertainty")
    if other and "value" in columns and not columns["value"].mapped:
        headers = [columns["value"].header.text, other.header.text]
        raise Refusal.of("column-twice", other.location, column="value", headers=headers)


def _line(table: LongTable, row: Row) -> BudgetLine | None:
    columns = table.columns
    code, point = table.participant_of(row), table.point_of(row)
    component = row.need(columns["component"], lambda cell, at: _component(table, cell, at))
    sensitivity = row.read(
        columns.get("sensitivity"), lambda cell, at: _bare_number(table, cell, at)
    )
    column = columns.get("value") or columns.get("U") or columns.get("standard_uncertainty")
    value = _size(table, row, column, sensitivity)
    corrected = _size(table, row, columns.get("corrected_value"), sensitivity)
    corrected_divisor = row.read(
        columns.get("corrected_divisor"), lambda c, at: _divisor(table, c, at)
    )
    divisor = _own_divisor(table, row, column)
    # Nothing divides a zero, and a line that holds a review alone has nothing to divide.
    needs_divisor = value and (value.exact or (corrected and not corrected_divisor))
    if divisor is None and needs_divisor and not row.has_error:
        row.error("divisor-needed", None)
    review = row.choice(columns.get("review"), REVIEWS, ("ok", "inconsistent", "review"))
    notes = {at.header.language or EVERY_LANGUAGE: row.text(at) for at in table.notes}
    written = {language: words for language, words in notes.items() if words}
    if row.has_error or not (
        code and point and component and (value or corrected or review or written)
    ):
        return None
    return BudgetLine(
        code,
        point,
        component,
        value,
        divisor or _UNSTATED,
        Decimal(1) if sensitivity is None else sensitivity,
        review,
        corrected,
        corrected_divisor,
        Text.of(written) if written else None,
        row.location(),
        row.conversions,
    )


def _component(table: LongTable, cell: Cell, column: Column) -> str | None:
    """The id of the required component that a cell names, else the participant's own words."""
    text = plain_text(cell, column)
    names = {
        name: component.id
        for component in table.expected.components
        for name in (component.id, *(words for _, words in component.name.versions))
    }
    if text is None or text in names:
        return names.get(text or "")
    if same := [known for name, known in names.items() if fold(name) == fold(text)]:
        return same[0]
    if meant := suggest(text, names):
        table.doubt("component-alike", table.sheet.location(), text, meant, component=text)
    return text


def _size(
    table: LongTable, row: Row, column: Column | None, sensitivity: Decimal | None
) -> ReportedNumber | None:
    """A component's size. It may be in any unit, if a sensitivity converts it.

    With no sensitivity, or a plain ±1, a unit of the result's kind is converted.
    """
    number = row.number(column)
    if number is None or column is None:
        return None
    own = table.unit_at(row.point)
    unit = number.unit or row.text(table.columns.get("unit"))
    unit = unit or next(filter(is_unit, column.header.units), own)
    factor = conversion_factor(unit, own, difference=True)
    stray = number.bound or number.beside or number.k
    if stray or (number.unit and not (is_unit(unit) or factor)):
        row.error("not-a-number", column, text=number.text)
    elif number.written.exact < 0:
        row.error("uncertainty-negative", column, text=number.text)
    elif sensitivity is None and factor is None:
        row.error("sensitivity-needed", column, found=unit, unit=own)
    elif factor and factor != 1 and sensitivity in (None, 1, -1) and not _has_unit(table, row):
        if column.header.role != "corrected_value":
            row.conversions += (Conversion("value", decimal_of(number.written), unit),)
        return converted(number.written, factor)
    return number.written


def _has_unit(table: LongTable, row: Row) -> bool:
    """Whether the row's sensitivity has a unit, as 1 µm/mm does."""
    column = table.columns.get("sensitivity")
    cell = row.line.at(column.index) if column else ""
    return "/" in text_of(cell) and not is_unreported(cell)


def _own_divisor(table: LongTable, row: Row, sizes: Column | None) -> Decimal | None:
    if sizes and sizes.header.role == "standard_uncertainty":
        return Decimal(1)
    columns = table.columns
    return (
        row.read(columns.get("divisor"), lambda cell, at: _divisor(table, cell, at))
        or row.read(columns.get("distribution"), _of_distribution)
        or row.read(columns.get("k"), lambda cell, at: _divisor(table, cell, at))
    )


def _bare_number(table: LongTable, cell: Cell, column: Column) -> Decimal | None:
    number = table.number(cell, column)
    if number and (number.bound or number.beside or (number.unit and "/" not in number.unit)):
        raise Unreadable("not-a-number", text=number.text)
    return decimal_of(number.written) if number else None


def _divisor(table: LongTable, cell: Cell, column: Column) -> Decimal | None:
    text = text_of(cell)
    if root := _ROOT.fullmatch(text):
        divisor: Decimal | None = _PRECISE.sqrt(int(root[1] or 1) ** 2 * int(root[2]))
    elif re.fullmatch(r"[1-9][.,][0-9]{3}", text) and isinstance(cell, str):
        # No divisor is in the thousands, so 1,732 is not ambiguous.
        divisor = parse_number(text.replace(",", "."), ".")
    else:
        divisor = _bare_number(table, cell, column)
    if divisor is not None and divisor <= 0:
        raise Unreadable("cell-not-positive", text=text)
    return divisor


def _of_distribution(cell: Cell, column: Column) -> Decimal | None:
    text = plain_text(cell, column)
    if text is None:
        return None
    name = words_of(re.split(r"[(,]|\bk\s*=", text)[0])
    if name not in DISTRIBUTIONS:
        options = ("normal", "rectangular", "triangular", "u-shaped")
        details = {"text": text, "header": column.header.text, "options": options}
        raise Unreadable("cell-not-a-choice", suggest(text, options), **details)
    square = DISTRIBUTIONS[name]
    return _PRECISE.sqrt(square) if square else stated_k(text)
