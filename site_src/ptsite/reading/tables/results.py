"""Reads the participants' results, from long tables and from grids."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from decimal import Decimal

from ptsite.model.measurand import TWO, Rejection, Result
from ptsite.model.problems import Problems
from ptsite.model.values import Written, code_key
from ptsite.reading.limits import MOST_FAULTS
from ptsite.reading.tables.cells import Sheet, column_letters
from ptsite.reading.tables.display import agree, decimal_of, mean_of
from ptsite.reading.tables.figures import Figure
from ptsite.reading.tables.folders import each_file
from ptsite.reading.tables.grids import read_grids
from ptsite.reading.tables.headers import UNCERTAINTIES
from ptsite.reading.tables.layout import Kind, looks_numeric
from ptsite.reading.tables.listing import Listing, find_sheet
from ptsite.reading.tables.quantities import Form, Quantities
from ptsite.reading.tables.source import Expectation, GridSource, TableSource
from ptsite.reading.tables.table import Row, collecting
from ptsite.reading.tables.vocabulary import REJECTIONS

RESULTS = Kind(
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
)
_Rest = tuple[Written | None, Decimal, Form, str | None, Decimal | None]
"""A result's U, k, form of uncertainty, method and CMC."""


def read_results(
    sources: Sequence[TableSource | GridSource], expected: Expectation, problems: Problems
) -> tuple[Result, ...]:
    """The results in all the sources, by code and point, with rejected ones last."""
    tables = []
    for named in sources:
        if isinstance(named, GridSource):
            with collecting(problems):
                tables.append(read_grids(named, expected, problems))
            continue
        for source in each_file([named], problems):
            with collecting(problems):
                sheet = find_sheet(source, RESULTS, expected)
                tables.append(results_in(sheet, source, expected, problems))
    return gather(tables, expected, problems)


def results_in(
    sheet: Sheet, source: TableSource, expected: Expectation, problems: Problems
) -> list[Result]:
    """The results in one sheet's long table. Raises Refusal if its header cannot be read."""
    return _Results(Listing(sheet, RESULTS, source, expected, problems)).read()


def gather(
    tables: Iterable[list[Result]], expected: Expectation, problems: Problems
) -> tuple[Result, ...]:
    """Join the results of several tables, of which only one may stand for each point."""
    standing: dict[tuple[str, str], tuple[int, Result]] = {}
    rejected, repeats = [], 0
    for number, results in enumerate(tables):
        for result in results:
            if result.rejected:
                rejected.append(result)
                continue
            key = (code_key(result.participant), result.point)
            table, first = standing.setdefault(key, (number, result))
            if first is result:
                continue
            if table < number and (result.participant, result.point) in expected.second_sets:
                rejected.append(replace(result, rejected="second-set"))
            elif (repeats := repeats + 1) <= MOST_FAULTS:
                details = {"code": first.participant, "point": first.point, "first": first.place}
                problems.fault("two-results", result.place, None, **details)
    order = {point.key: index for index, point in enumerate(expected.points)}
    rejected.sort(
        key=lambda result: (result.rejected, repr(replace(result, place=None)).casefold())
    )
    kept = [result for _, result in standing.values()] + rejected
    return expected.tables.codes.settle(sorted(kept, key=lambda result: order[result.point]))


class _Results:
    def __init__(self, table: Listing) -> None:
        self.table, self.columns = table, table.columns
        self.quantities = Quantities(table, table.columns, table.remarks)
        for column in table.replicates:
            self.quantities.check_header(column.header, column.place)
        self._spreads = [table.columns[role] for role in UNCERTAINTIES if role in table.columns]
        self._without_k: dict[str, Row] = {}

    def read(self) -> list[Result]:
        groups: dict[object, list[tuple[Row, str, str]]] = {}
        results = []
        for row in self.table.rows():
            code, point = self.table.participant_of(row), self.table.point_of(row)
            if self.table.source.replicates:
                key = (code_key(code or ""), point, self._rejection(row))
                groups.setdefault(key, []).append((row, code or "", point or ""))
            else:
                results.append(self._result([row], code or "", point or ""))
        for group in groups.values():
            results.append(self._result([row for row, _, _ in group], *group[0][1:]))
        found = [result for result in results if result]
        self._warn_of_omissions(found)
        return found

    def _result(self, rows: list[Row], code: str, point: str) -> Result | None:
        """The result of one row, or of the rows that hold one point's replicates."""
        readings = [reading for row in rows for reading in self._readings(row, code, point)]
        if not readings:
            self._check_unreported(rows)
            return None
        value = readings[0]
        replicates: tuple[Decimal, ...] = ()
        if len(readings) > 1:
            value = self._mean(rows, readings, code, point)
            replicates = tuple(sorted((decimal_of(r.written) for r in readings), key=_by_size))
        parts = [self._rest(row, value, point) for row in rows]
        expanded, k, form, method, cmc = parts[0] if len(rows) == 1 else self._shared(rows, parts)
        rejected = self._rejection(rows[0])
        if any(row.faulty for row in rows):
            return None
        place = rows[0].place()
        figures = (value.written, expanded, k, form, value.bound, replicates)
        return Result(code, point, *figures, method, cmc, rejected, place)

    def _readings(self, row: Row, code: str, point: str) -> list[Figure]:
        value = self.quantities.value(row, self.columns.get("value"), bounded=True)
        figures = [self.quantities.value(row, column) for column in self.table.replicates]
        readings = [figure for figure in figures if figure]
        if value and readings:
            mean = mean_of([reading.written for reading in readings])
            if not agree(mean, value.written):
                row.fault("mean-differs", self.columns["value"], text=value.text, mean=mean.shown)
        elif value:
            readings = [value]
        if readings and not row.faulty:
            self.quantities.check_row(row, code, point)
        return readings

    def _mean(self, rows: list[Row], readings: list[Figure], code: str, point: str) -> Figure:
        if odd := next((r for r in readings if r.bound or r.beside), None):
            rows[0].fault("replicate-not-plain", None, text=odd.text)
        seen: dict[str, Row] = {}
        for row in rows:
            # Rows that each hold a whole set of replicates are two results.
            label = "" if self.table.replicates else row.text(self.columns.get("replicate"))
            if label is not None and seen.setdefault(label, row) is not row and not row.faulty:
                row.fault("two-results", None, code=code, point=point, first=seen[label].place())
        return Figure("", mean_of([reading.written for reading in readings]), readings[0].unit)

    def _rest(self, row: Row, value: Figure, point: str) -> _Rest:
        expanded, k, form = self.quantities.uncertainty(row, value, point)
        if expanded and "k" in self.columns and not row.line.at(self.columns["k"].index):
            self._without_k.setdefault(self.table.participant_of(row) or "", row)
        cmc = None
        if figure := row.figure(self.columns.get("cmc")):
            written, _ = self.quantities.absolute(row, self.columns["cmc"], figure, value, point)
            cmc = decimal_of(written) if written else None
        return expanded, k, form, row.text(self.columns.get("method")), cmc

    def _shared(self, rows: list[Row], parts: list[_Rest]) -> _Rest:
        """What replicate rows say besides their values: written once, or alike in all."""
        spreads = sorted({part[:3] for part in parts if part[0]}, key=repr)
        methods = sorted({part[3] for part in parts if part[3]})
        cmcs = sorted({part[4] for part in parts if part[4] is not None})
        if len(spreads) > 1 or len(methods) > 1 or len(cmcs) > 1:
            rows[-1].fault("replicates-disagree", None, first=rows[0].place())
        expanded, k, form = spreads[0] if spreads else (None, TWO, "expanded")
        return expanded, k, form, next(iter(methods), None), next(iter(cmcs), None)

    def _rejection(self, row: Row) -> Rejection | None:
        own = row.choice(self.columns.get("rejected"), REJECTIONS, ("late", "second-set"))
        return own or self.table.source.rejected

    def _check_unreported(self, rows: list[Row]) -> None:
        for row in rows:
            for column in self._spreads if not row.faulty else ():
                if figure := row.figure(column):
                    row.fault("uncertainty-without-value", column, text=figure.text)

    def _warn_of_omissions(self, results: list[Result]) -> None:
        """Say where a default stands in for something that the table seems to give."""
        problems, layout = self.table.problems, self.table.layout
        for code in sorted({r.participant for r in results if r.k != TWO} & self._without_k.keys()):
            problems.warn("k-left-empty", self._without_k[code].place(), code=code)
        if not results or any(result.expanded_uncertainty for result in results) or self._spreads:
            return
        row = results[0].place.row if results[0].place else None
        first = next(line for line in layout.body if line.number == row)
        headed = {index for line in layout.head for index, cell in enumerate(line.cells) if cell}
        names = {column.index: column.header.text for column in self.table.unknown}
        for index, cell in enumerate(first.cells):
            if (index in names or index not in headed) and cell and looks_numeric(cell):
                place = self.table.sheet.place(layout.head[0].number, index)
                problems.warn(
                    "column-unread", place, header=names.get(index, column_letters(index))
                )


def _by_size(number: Decimal) -> tuple[Decimal, str]:
    return number, str(number)
