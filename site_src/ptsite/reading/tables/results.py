"""Reads the participants' results, from long tables and from grids."""

import gc
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from datetime import date
from decimal import Decimal

from ptsite.model.measurand import TWO, Rejection, Result
from ptsite.model.problems import Problems
from ptsite.model.values import code_key
from ptsite.reading.limits import MOST_ERRORS
from ptsite.reading.tables.cell_numbers import CellNumber
from ptsite.reading.tables.computed import agree, decimal_of, from_readings, mean_of
from ptsite.reading.tables.grids import read_grids
from ptsite.reading.tables.headers import UNCERTAINTIES
from ptsite.reading.tables.layout import Column, TableKind
from ptsite.reading.tables.long_table import LongTable
from ptsite.reading.tables.opening import open_tables
from ptsite.reading.tables.quantities import Quantities, Uncertainty
from ptsite.reading.tables.source import ColumnName, Expectation, GridSource, TableSource
from ptsite.reading.tables.table import Row, collecting
from ptsite.reading.tables.vocabulary import REJECTIONS

_RESULTS = TableKind(
    ("participant", "point", "value"),
    (
        *UNCERTAINTIES,
        "k",
        "cmc",
        "measurand",
        "method",
        "rejected",
        "replicate",
        "unit",
        "convention",
    ),
    foreign=("calibration", "component", "sample"),
    subtracts=True,
)
_Details = tuple[Uncertainty, str | None, Decimal | None]
"""A result's uncertainty, method and CMC."""


def read_results(
    sources: Sequence[TableSource | GridSource], expected: Expectation, problems: Problems
) -> tuple[Result, ...]:
    """The results in all the sources, by code and point, with rejected ones last."""
    tables = []
    with _gc_paused():
        for source in sources:
            with collecting(problems):
                if isinstance(source, GridSource):
                    tables.append(read_grids(source, expected, problems))
                else:
                    opened = open_tables(source, _kind(expected), expected, problems)
                    tables.append([each for table in opened for each in _Results(table).read()])
        return _combine(tables, expected, problems)


def _kind(expected: Expectation) -> TableKind:
    """A date or a loop is read only where round.yml makes the reference depend on it."""
    asked: dict[ColumnName, bool] = {"date": expected.dated, "loop": expected.by == "loop"}
    optional = (*_RESULTS.optional, *(key for key in asked if asked[key]))
    return replace(_RESULTS, optional=optional, subtracts=not expected.relative)


def _combine(
    tables: Iterable[list[Result]], expected: Expectation, problems: Problems
) -> tuple[Result, ...]:
    """Join the results of several tables. Only one is accepted for each participant and point."""
    accepted: dict[tuple[str, str], tuple[int, Result]] = {}
    rejected, repeats = [], 0
    for number, results in enumerate(tables):
        for result in results:
            if result.rejected:
                rejected.append(result)
                continue
            key = (code_key(result.participant), result.point)
            table, first = accepted.setdefault(key, (number, result))
            if first is result:
                continue
            if table < number and (result.participant, result.point) in expected.second_sets:
                rejected.append(replace(result, rejected="second-set"))
            elif (repeats := repeats + 1) <= MOST_ERRORS:
                details = {"code": first.participant, "point": first.point, "first": first.location}
                problems.error("two-results", result.location, None, **details)
    order = {point.key: index for index, point in enumerate(expected.points)}
    rejected.sort(
        key=lambda result: (result.rejected, repr(replace(result, location=None)).casefold())
    )
    kept = [result for _, result in accepted.values()] + rejected
    return expected.tables.codes.normalise(sorted(kept, key=lambda result: order[result.point]))


@contextmanager
def _gc_paused() -> Iterator[None]:
    """Pause the garbage collector, which takes a third of the time on a million new cells."""
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if enabled:
            gc.enable()


class _Results:
    def __init__(self, table: LongTable) -> None:
        self.table, self.columns = table, table.columns
        # With no column for their mean, a U written beside a replicate is in that one's.
        first: dict[ColumnName, Column] = {"value": table.replicates[0]} if table.replicates else {}
        self.quantities = Quantities(table, first | table.columns)
        for column in table.replicates:
            self.quantities.check_header(column.header, column.location)
        self._uncertainty_columns = [
            table.columns[role] for role in UNCERTAINTIES if role in table.columns
        ]
        self._without_k: dict[str, Row] = {}
        roles = (*UNCERTAINTIES, "k", "cmc", "method", "unit")
        self._detail_indices = [
            table.columns[role].index for role in roles if role in table.columns
        ]
        self._known_details: dict[tuple[object, ...], _Details] = {}

    def read(self) -> list[Result]:
        table = self.table
        keyed = ((row, table.participant_of(row), table.point_of(row)) for row in table.rows())
        if table.source.replicates:
            groups: dict[object, list[tuple[Row, str, str]]] = {}
            for row, code, point in keyed:
                key = (code_key(code or ""), point, self._rejection(row))
                groups.setdefault(key, []).append((row, code or "", point or ""))
            results = [
                self._averaged([row for row, _, _ in group], *min(keys[1:] for keys in group))
                for group in groups.values()
            ]
        else:
            results = [self._single(row, code or "", point or "") for row, code, point in keyed]
        found = [result for result in results if result]
        self._doubt_empty_k(found)
        return found

    def _value(self, row: Row, code: str, point: str) -> CellNumber | None:
        """The row's value, or the one that follows from its reference and its indication."""
        columns = self.columns
        if "indication" not in columns:
            return self.quantities.value(row, columns.get("value"), bounded=True)
        return self._difference(row, columns["indication"], code, point)

    def _difference(self, row: Row, column: Column, code: str, point: str) -> CellNumber | None:
        columns, expected = self.columns, self.table.expected
        reference = self.quantities.value(row, columns["reference"])
        indication = self.quantities.value(row, column)
        if reference and reference.beside:
            row.error("not-a-number", columns["reference"], text=reference.text)
        elif indication and not (reference or row.has_error):
            row.error("cell-empty", columns["reference"], header=columns["reference"].header.text)
        own = expected.conventions.get((code, point), expected.convention)
        return from_readings(own, reference, indication)

    def _single(self, row: Row, code: str, point: str) -> Result | None:
        value = self._value(row, code, point)
        if value is None:
            self._check_unreported(row)
            return None
        self.quantities.check_row(row, code, point)
        (expanded, k, form, base), method, cmc = self._details(row, value, code, point)
        numbers = (value.written, expanded, k, form, value.bound, (), method, cmc)
        rejected = self._rejection(row)
        day, loop = self._circumstances([row])
        if row.has_error:
            return None
        self.table.record(row, (code, point), value.written, expanded, k, value.bound)
        rest = (rejected, row.location(), day, loop, row.conversions)
        return Result(code, point, *numbers, *rest, base)

    def _averaged(self, rows: list[Row], code: str, point: str) -> Result | None:
        """The result of the rows that hold one point's replicates."""
        typed = [self._value(row, code, point) for row in rows]
        by_row = [self._readings(*each, code, point) for each in zip(rows, typed, strict=True)]
        readings = [reading for own in by_row for reading in own]
        if not readings:
            for row in rows:
                self._check_unreported(row)
            return None
        value = readings[0]
        replicates: tuple[Decimal, ...] = ()
        if len(readings) > 1:
            value = self._mean(rows, readings, code, point)
            replicates = tuple(sorted((decimal_of(r.written) for r in readings), key=_by_size))
        parts = [
            self._details(row, _as_written(value, cell or (own or readings)[0]), code, point)
            for row, cell, own in zip(rows, typed, by_row, strict=True)
        ]
        (expanded, k, form, base), method, cmc = self._shared(rows, parts)
        day, loop = self._circumstances(rows)
        if any(row.has_error for row in rows):
            return None
        self.table.check_alike(rows)
        self.table.record(rows[0], (code, point), value.written, expanded, k, value.bound)
        numbers = (value.written, expanded, k, form, value.bound, replicates, method, cmc)
        rejected, location = self._rejection(rows[0]), rows[0].location()
        conversions = tuple(sorted({each for row in rows for each in row.conversions}))
        rest = (rejected, location, day, loop, conversions)
        return Result(code, point, *numbers, *rest, base)

    def _readings(
        self, row: Row, value: CellNumber | None, code: str, point: str
    ) -> list[CellNumber]:
        numbers = [
            self._difference(row, column, code, point)
            if "reference" in self.columns
            else self.quantities.value(row, column)
            for column in self.table.replicates
        ]
        readings = [number for number in numbers if number]
        if value and readings:
            mean = mean_of([reading.written for reading in readings])
            if not agree(mean, value.written):
                row.error("mean-differs", self.columns["value"], text=value.text, mean=mean.shown)
        if value and (value.bound or not readings):
            readings = [value]
        if readings and not row.has_error:
            self.quantities.check_row(row, code, point)
        return readings

    def _mean(
        self, rows: list[Row], readings: list[CellNumber], code: str, point: str
    ) -> CellNumber:
        if odd := next((r for r in readings if r.bound or r.beside), None):
            rows[0].error("replicate-not-plain", None, text=odd.text)
        seen: dict[str, Row] = {}
        for row in rows:
            # Rows that each hold a whole set of replicates are two results.
            label = "" if self.table.replicates else row.text(self.columns.get("replicate"))
            if label is not None and seen.setdefault(label, row) is not row and not row.has_error:
                row.error("two-results", None, code=code, point=point, first=seen[label].location())
        return readings[0]._replace(written=mean_of([reading.written for reading in readings]))

    def _details(self, row: Row, value: CellNumber, code: str, point: str) -> _Details:
        """A row's details, cached since most rows repeat them."""
        units = (self.table.unit_at(point), value.stated)
        cells = (*map(row.line.at, self._detail_indices), *units, value.k)
        if not value.beside and (known := self._known_details.get(cells)):
            return known
        uncertainty = self.quantities.uncertainty(row, value, point)
        cmc, relative = None, False
        if number := row.number(self.columns.get("cmc")):
            cmc, relative = self.quantities.absolute(row, self.columns["cmc"], number, value, point)
        method = row.text(self.columns.get("method"))
        details = (uncertainty, method, decimal_of(cmc) if cmc else None)
        if (
            uncertainty.expanded
            and "k" in self.columns
            and not row.line.at(self.columns["k"].index)
        ):
            self._without_k.setdefault(code, row)
        elif uncertainty.form == "expanded" and not (
            relative or value.beside or row.conversions or row.has_error
        ):
            self._known_details[cells] = details
        return details

    def _shared(self, rows: list[Row], parts: list[_Details]) -> _Details:
        """The details of a set of replicate rows, which must be written once or agree."""
        if len(parts) == 1:
            return parts[0]
        uncertainties = sorted({each for each, _, _ in parts if each.expanded}, key=repr)
        methods = sorted({method for _, method, _ in parts if method})
        cmcs = sorted({cmc for _, _, cmc in parts if cmc is not None})
        if len(uncertainties) > 1 or len(methods) > 1 or len(cmcs) > 1:
            rows[-1].error("replicates-disagree", None, first=rows[0].location())
        uncertainty = next(iter(uncertainties), Uncertainty(None, TWO))
        return uncertainty, next(iter(methods), None), next(iter(cmcs), None)

    def _circumstances(self, rows: list[Row]) -> tuple[date | None, str | None]:
        """A result's date and loop. Replicates of several days have the mean of their dates."""
        dates, names = self.columns.get("date"), self.columns.get("loop")
        if not dates and not names:
            return None, None
        days = [day.toordinal() for row in rows if (day := row.read(dates, self.table.day))]
        loops = {loop for row in rows if (loop := row.text(names))}
        if len(loops) > 1:
            rows[-1].error("replicates-disagree", names, first=rows[0].location())
        return date.fromordinal(sum(days) // len(days)) if days else None, min(loops, default=None)

    def _rejection(self, row: Row) -> Rejection | None:
        column = self.columns.get("rejected")
        if column is None:
            return self.table.source.rejected
        own = row.choice(column, REJECTIONS, ("late", "second-set"))
        return own or self.table.source.rejected

    def _check_unreported(self, row: Row) -> None:
        for column in self._uncertainty_columns if not row.has_error else ():
            if number := row.number(column):
                row.error("uncertainty-without-value", column, text=number.text)

    def _doubt_empty_k(self, results: list[Result]) -> None:
        for code in sorted({r.participant for r in results if r.k != TWO} & self._without_k.keys()):
            self.table.doubt("k-left-empty", self._without_k[code].location(), code, code=code)


def _as_written(mean: CellNumber, cell: CellNumber) -> CellNumber:
    """A mean with the U and the k in a row's own cell, and its unit, which a bare U is in."""
    return mean._replace(stated=cell.stated, beside=cell.beside or mean.beside, k=cell.k or mean.k)


def _by_size(number: Decimal) -> tuple[Decimal, str]:
    return number, str(number)
