"""Writes the results in the returned forms as anonymous tables, which can be committed."""

import csv
import io
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from xlsxwriter import Workbook

from ptsite.exports.xlsx import ExactFloat
from ptsite.model.items import Control
from ptsite.model.measurand import BudgetLine, Measurand, Result
from ptsite.model.problems import Location, Problems, Refusal
from ptsite.model.round import Round
from ptsite.model.values import ReportedNumber, slug
from ptsite.reading.forms.form import DIVISOR, VALUE, FormAnswer, read_form
from ptsite.reading.forms.tables import digits_of, result_cells, result_header, with_decimal_point
from ptsite.reading.matching import Codes
from ptsite.reading.spreadsheets.cells import Cell, StoredNumber, text_of
from ptsite.reading.tables.budgets import read_budgets
from ptsite.reading.tables.computed import decimal_of
from ptsite.reading.tables.results import read_results
from ptsite.reading.tables.source import Expectation, RoundTables, TableSource
from ptsite.workflow.files import save
from ptsite.workflow.yaml_editor import quoted

_Rows = list[list[Cell]]
_Answers = Mapping[Location | None, FormAnswer]
_BUDGET_HEADER = ["participant", "point", "component", "value", "divisor", "sensitivity"]
_FURTHER: dict[str, Callable[[Result], str]] = {
    "date": lambda result: result.day.isoformat() if result.day else "",
    "rejected": lambda result: result.rejected or "",
}
"""The columns that a table of results has only if some result fills them."""


@dataclass(frozen=True, slots=True)
class Imported:
    """The files written and, by measurand and by item, the lines of round.yml that name them."""

    written: list[Path]
    entries: dict[str, list[str]]
    controls: dict[str, str]


def import_forms(round_: Round, *, force: bool) -> Imported:
    forms = [form for form in map(read_form, round_.sources) if form]
    answers: _Answers = {
        each.row.location(): each
        for form in forms
        for each in (*form.answers("result"), *form.answers("budget"))
    }
    files: dict[Path, bytes] = {}
    named: dict[str, list[str]] = {}
    for measurand in round_.measurands:
        tables = {"results": _results(round_, measurand, answers)}
        tables["budgets"] = _budgets(round_, measurand, answers)
        for key, table in tables.items():
            if table:
                files[round_.folder / table.name] = table.content
                named.setdefault(measurand.id, []).append(f"{key}: {table.entry}")
    if not files:
        raise Refusal.of("import-without-forms", round_.location)
    controls = {}
    in_forms = {each.stamp.item for form in forms for each in form.answers("control")}
    for item in round_.items:
        if item.control and item.id in in_forms:
            table = _readings(item.id, item.control)
            files[round_.folder / table.name] = table.content
            controls[item.id] = f"readings: {table.entry}"
    for path in files.keys() & set(round_.sources):
        if path.read_bytes() != files[path]:
            raise Refusal.of("import-table-in-use", Location(path))
    return Imported(save(files, replace=force), named, controls)


@dataclass(frozen=True, slots=True)
class _Table:
    name: str
    content: bytes
    averaged: bool = False

    @property
    def entry(self) -> str:
        """The table's entry in round.yml. Its settings are explicit, to override `tables`."""
        settings = ", separator: comma" if self.name.endswith(".csv") else ""
        settings += ", replicates: mean" if self.averaged else ""
        return f"{{file: {quoted(self.name)}, decimal: point{settings}}}"

    def source(self, folder: str) -> TableSource:
        (path := Path(folder, self.name)).write_bytes(self.content)

        return TableSource(
            path, decimal=".", separator=",", replicates="mean" if self.averaged else None
        )


def _results(round_: Round, measurand: Measurand, answers: _Answers) -> _Table | None:
    # A CMC is public under the laboratory's name, so no table that is committed may hold it.
    # A loop or a method comes from round.yml, and stays there.
    anonymous = (
        replace(
            each,
            cmc=None,
            loop=None,
            method=None,
            day=each.day if measurand.drift_model else None,
            conversions=tuple(c for c in each.conversions if c.figure != "cmc"),
        )
        for each in measurand.uncorrected
    )
    imported = [(each, answers[each.location]) for each in anonymous if each.location in answers]
    if not imported:
        return None
    averaged = any(each.replicates or not answer.row.line.at(VALUE) for each, answer in imported)
    width = max(answer.stamp.replicates for _, answer in imported) if averaged else 0
    further = [name for name in _FURTHER if any(_FURTHER[name](each) for each, _ in imported)]
    rows: _Rows = [[*result_header(width), *further]]
    for result, answer in imported:
        own = answer.stamp.replicates if averaged else 0
        cells = [*result_cells(answer, result.participant, own), *[""] * (width - own)]
        cells[rows[0].index("k")] = digits_of(result.k)
        rows.append([*cells, *(_FURTHER[name](result) for name in further)])
    table = _table(f"results-{slug(measurand.id)}", rows, averaged=averaged)
    with TemporaryDirectory(prefix="ptsite-") as folder:
        again = read_results([table.source(folder)], _expected(round_, measurand), Problems())
    _require_same([each for each, _ in imported], again)
    return table


def _budgets(round_: Round, measurand: Measurand, answers: _Answers) -> _Table | None:
    imported = [
        (each, answers[each.location]) for each in measurand.budgets if each.location in answers
    ]
    if not imported:
        return None
    rows: _Rows = [[*_BUDGET_HEADER]]
    for line, answer in imported:
        divisor = with_decimal_point(answer.row.line.at(DIVISOR))
        if isinstance(divisor, StoredNumber):
            divisor = digits_of(line.divisor)
        numbers = (_cell_of(line.value), divisor, digits_of(line.sensitivity))
        rows.append([line.participant, line.point, line.component, *numbers])
    table = _table(f"budgets-{slug(measurand.id)}", rows)
    with TemporaryDirectory(prefix="ptsite-") as folder:
        again = read_budgets([table.source(folder)], _expected(round_, measurand), Problems())
    # The coordinator's review is in a table of its own, and stays there.
    unreviewed = (
        BudgetLine(
            b.participant,
            b.point,
            b.component,
            b.value,
            b.divisor,
            b.sensitivity,
            location=b.location,
        )
        for b, _ in imported
    )
    _require_same(unreviewed, again)
    return table


def _readings(item: str, control: Control) -> _Table:
    """All of an item's control readings, with those of any table that round.yml names."""
    rows: _Rows = [["participant", "value", "U"]]
    rows += (
        [each.participant, _cell_of(each.value), _cell_of(each.expanded_uncertainty)]
        for each in control.readings
    )
    return _table(f"control-{slug(item)}", rows)


def _cell_of(number: ReportedNumber | None) -> Cell:
    return StoredNumber(digits_of(number.shown), decimal_of(number), number.shown) if number else ""


def _expected(round_: Round, measurand: Measurand) -> Expectation:
    return Expectation(
        measurand.id,
        measurand.unit,
        measurand.convention,
        measurand.points,
        components=round_.components,
        dated=measurand.drift_model is not None,
        tables=RoundTables(Codes(round_.participants)),
    )


def _require_same(
    read: Iterable[Result | BudgetLine], again: Iterable[Result | BudgetLine]
) -> None:
    """Refuse unless the written table reads back the same, digit for digit: 0.10 is not 0.1."""
    spelled = {repr(replace(each, location=None)) for each in again}
    for each in read:
        if repr(replace(each, location=None)) not in spelled:
            raise Refusal.of("import-inexact", each.location)


def _table(stem: str, rows: _Rows, *, averaged: bool = False) -> _Table:
    """A CSV file, or a workbook if a cell displays fewer digits than it stores."""
    if any(
        isinstance(cell, StoredNumber) and cell.exact != cell.shown for row in rows for cell in row
    ):
        return _Table(f"{stem}.xlsx", _workbook(rows), averaged)
    stream = io.StringIO()
    csv.writer(stream, lineterminator="\n").writerows([map(_text, row) for row in rows])
    return _Table(f"{stem}.csv", stream.getvalue().encode("utf-8-sig"), averaged)


def _text(cell: Cell) -> str:
    if isinstance(cell, StoredNumber):
        return f"{digits_of(cell.shown)} {cell.unit}".strip()
    return text_of(cell)


def _workbook(rows: Sequence[Sequence[Cell]]) -> bytes:
    stream = io.BytesIO()
    book = Workbook(stream, {"in_memory": True})
    book.set_properties({"created": datetime(2000, 1, 1)})
    sheet = book.add_worksheet()
    for number, row in enumerate(rows):
        for index, cell in enumerate(row):
            if isinstance(cell, StoredNumber) and cell.exact != cell.shown:
                places = -int(cell.shown.as_tuple().exponent)
                style = book.add_format({"num_format": f"0.{'0' * places}".rstrip(".")})
                sheet.write_number(number, index, ExactFloat(cell.exact), style)
            elif cell:
                sheet.write_string(number, index, _text(cell))
    book.close()
    return stream.getvalue()
