"""Turns returned forms into ordinary tables of results and budgets.

Each cell keeps its row and column, so that an error names its place in the form. Method,
traceability, ambient conditions and remarks are never read: they could identify a laboratory. Nor
are dates, unless the reference depends on them.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal

from ptsite.model.problems import Location
from ptsite.reading.forms.form import (
    COVERAGE,
    DIVISOR,
    EXPANDED,
    FIRST_REPLICATE,
    SENSITIVITY,
    SIZE,
    UNIT,
    VALUE,
    FormAnswer,
    ReturnedForm,
)
from ptsite.reading.forms.returned import ReturnedForms, mark_of
from ptsite.reading.numbers import Unreadable, split_number
from ptsite.reading.spreadsheets.cells import Cell, Line, Sheet, is_unreported
from ptsite.reading.tables.cell_numbers import NumberReader
from ptsite.reading.tables.source import Expectation, GridSource, TableSource
from ptsite.reading.units import same_unit

_RESULTS = ["participant", "point", "value", "U", "k"]
_BUDGETS = ["participant", "point", "value", "unit", "divisor", "sensitivity", "component"]


class FormTables:
    """Replaces the forms among a measurand's sources with tables. Other sources are unchanged."""

    def __init__(self, returned: ReturnedForms, expected: Expectation) -> None:
        self._returned, self._expected, self._problems = returned, expected, returned.problems
        self._first_forms: dict[tuple[str, str], Location] = {}
        self._with_budget: dict[str, tuple[ReturnedForm, TableSource]] = {}

    def results(
        self, sources: Sequence[TableSource | GridSource]
    ) -> list[TableSource | GridSource]:
        read: list[TableSource | GridSource] = []
        for source in sources:
            if isinstance(source, TableSource) and (
                form := self._returned.form(source, self._expected)
            ):
                read += self._results(form, source)
            else:
                read.append(source)
        return read

    def budgets(self, sources: Sequence[TableSource]) -> list[TableSource]:
        """The budget tables, with those of the forms that `results` read. Call `results` first."""
        tables = []
        for source in sources:
            if (form := self._returned.form(source, self._expected)) is None:
                tables.append(source)
            elif code := self._returned.code(form, source, self._expected):
                self._with_budget.setdefault(code, (form, source))
        own = (self._budget(code, *held) for code, held in self._with_budget.items())
        return [*filter(None, own), *tables]

    def _results(self, form: ReturnedForm, source: TableSource) -> Iterator[TableSource]:
        code = self._returned.code(form, source, self._expected)
        answers = self._own(form.answers("result"), code) if code else []
        if not code or not answers or not self._is_first(code, answers, source):
            return
        if source.rejected != "second-set":
            self._with_budget.setdefault(code, (form, source))
            self._returned.accepted.setdefault(code, (form, source))
        replicates = answers[0].stamp.replicates if source.replicates else 0
        lines = []
        for answer in answers:
            at, location = answer.row.line.at, answer.row.location
            if not (replicates or at(VALUE)) and any(map(at, answer.replicate_columns())):
                self._problems.error("form-replicates-alone", location(VALUE))
                continue
            if at(EXPANDED) and not (at(COVERAGE) or source.k):
                self._problems.doubt("form-without-k", Location(form.path), code, code=code)
            if not replicates and _far_from_replicates(answer):
                self._problems.warn("form-replicates-disagree", location(VALUE), code=code)
            lines.append(Line(answer.row.line.number, result_cells(answer, code, replicates)))
        header = result_header(replicates)
        if (column := answers[0].stamp.cmc_column) and any(a.row.line.at(column) for a in answers):
            # Replicates that are not read leave empty columns, so that the CMC keeps its own.
            gap, typed = [""] * (column - len(header)), {a.row.line.number: a for a in answers}
            header = [*header, *gap, "cmc"]
            for line in lines:
                line.cells.extend(
                    [*gap, with_decimal_point(typed[line.number].row.line.at(column))]
                )
        if self._expected.dated and (day := self._day(form, source)):
            header = [*header, "date"]
            lines = [Line(each.number, [*each.cells, day.isoformat()]) for each in lines]
        if lines:
            yield form_table(source, answers[0], header, lines)

    def _day(self, form: ReturnedForm, source: TableSource) -> date | None:
        """The day halfway between the start and the end of the measurements, or the one given."""
        days: list[date] = []
        for row in form.filled("started", "ended"):
            try:
                day = form.day(row, source.date_order)
            except Unreadable as fault:
                self._problems.error(fault.name, row.location(VALUE), None, **fault.details)
                continue
            if days and day < days[0]:
                self._problems.error("dates-reversed", row.location(VALUE), first=days[0], then=day)
            days.append(day)
        return days[0] + (days[-1] - days[0]) // 2 if days else None

    def _budget(self, code: str, form: ReturnedForm, source: TableSource) -> TableSource | None:
        answers = self._own(form.answers("budget"), code)
        lines = [Line(each.row.line.number, _budget_cells(each, code)) for each in answers]
        return form_table(source, answers[0], _BUDGETS, lines) if answers else None

    def _own(self, answers: list[FormAnswer], code: str) -> list[FormAnswer]:
        """The answers for this measurand. None if round.yml has since changed its unit or sign."""
        expected = self._expected
        own = [each for each in answers if each.stamp.measurand == expected.measurand]
        points = {point.key: point for point in expected.points}
        for answer in own:
            stamp, location = answer.stamp, Location(answer.row.sheet.path)
            units = []
            if point := points.get(stamp.point):
                result_unit = point.result_unit_or(expected.unit)
                units = [(stamp.unit, result_unit), (stamp.point_unit, point.unit)]
            for asked, unit in units:
                if asked != unit and not same_unit(asked, unit):
                    self._problems.error("form-other-unit", location, asked=asked, unit=unit)
                    return []
            allowed = (expected.convention, expected.conventions.get((code, stamp.point)))
            if stamp.row == "result" and stamp.convention not in allowed:
                details = {"code": code, "asked": stamp.convention, "now": expected.convention}
                self._problems.error("form-other-convention", location, None, **details)
                return []
        return own

    def _is_first(self, code: str, answers: list[FormAnswer], source: TableSource) -> bool:
        """Whether no earlier form has these results. A second is an error: neither is preferred."""
        location = Location(source.path)
        for cell in () if source.rejected else ((code, each.stamp.point) for each in answers):
            first = self._first_forms.setdefault(cell, location)
            if first != location and cell not in self._expected.second_sets:
                self._problems.error("form-twice", location, code=code, first=first)
                return False
        return True


def form_table(
    source: TableSource, first: FormAnswer, header: Sequence[str], lines: list[Line]
) -> TableSource:
    own = first.row.sheet
    rows = [Line(0, list(header)), *lines]
    sheet = Sheet(own.path, own.name, lines=rows, hidden_rows=own.hidden_rows, struck=own.struck)
    return replace(source, prepared=sheet, decimal=".", columns={}, ignore=())


def _far_from_replicates(answer: FormAnswer) -> bool:
    """Whether the value is over U outside its replicates' range, as with a mistyped sign."""
    typed = (with_decimal_point(answer.row.line.at(index)) for index in answer.quantity_columns())
    try:
        value, expanded, *others = (NumberReader({}, ".").read(cell, 0) for cell in typed)
    except Unreadable:
        return False
    replicates = [each.written.exact for each in others if each]
    if not (value and expanded and replicates) or value.bound or expanded.unit:
        return False
    exact, margin = value.written.exact, expanded.written.exact
    return not min(replicates) - margin <= exact <= max(replicates) + margin


def result_header(replicates: int) -> list[str]:
    return [*_RESULTS, *(f"value {number + 1}" for number in range(replicates))]


def result_cells(answer: FormAnswer, code: str, replicates: int) -> list[Cell]:
    columns = range(VALUE, FIRST_REPLICATE + replicates)
    return [
        code,
        answer.stamp.point,
        *(with_decimal_point(answer.row.line.at(at)) for at in columns),
    ]


def _budget_cells(answer: FormAnswer, code: str) -> list[Cell]:
    at = answer.row.line.at
    size, divisor, sensitivity = (
        with_decimal_point(at(index)) for index in (SIZE, DIVISOR, SENSITIVITY)
    )
    stamp = answer.stamp
    return [code, stamp.point, size, at(UNIT), divisor, sensitivity, stamp.component]


def with_decimal_point(cell: Cell) -> Cell:
    """Rewrite a typed number with a decimal point. Each laboratory types its own mark."""
    if not isinstance(cell, str) or is_unreported(cell) or not (numeral := split_number(cell)):
        return cell
    try:
        number = numeral.value(mark_of(numeral))
    except Unreadable:
        return cell
    before = "±" if numeral.plus_minus else numeral.bound or ""
    return f"{before}{digits_of(number)} {numeral.unit}".strip()


def digits_of(number: Decimal) -> str:
    """A number without an exponent, unless that would add zeros, as 1200 does to 1.2E+3."""
    return str(number) if int(number.as_tuple().exponent) > 0 else f"{number:f}"
