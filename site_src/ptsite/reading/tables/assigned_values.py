"""Reads the provider's own tables: assigned values, calibrations, σ_pt and added uncertainties."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from decimal import Decimal

from ptsite.model.measurand import Calibration, GivenValue, Grouping
from ptsite.model.problems import Problems, Refusal
from ptsite.model.values import code_key
from ptsite.reading.matching import fold, label_key, natural_order
from ptsite.reading.spreadsheets.cells import text_of
from ptsite.reading.tables.computed import agree, decimal_of, from_readings
from ptsite.reading.tables.headers import UNCERTAINTIES
from ptsite.reading.tables.layout import TableKind
from ptsite.reading.tables.long_table import LongTable
from ptsite.reading.tables.opening import open_tables
from ptsite.reading.tables.quantities import Quantities
from ptsite.reading.tables.source import ColumnName, Expectation, TableSource
from ptsite.reading.tables.table import Row, collecting, plain_text
from ptsite.reading.tables.vocabulary import STAGES, words_of

_GIVEN = TableKind(
    ("point", "value"),
    (*UNCERTAINTIES, "k", "measurand", "unit", "convention"),
    foreign=("participant", "calibration", "sample"),
    value_forms=("reference",),
)
_CALIBRATIONS = TableKind(
    ("calibration", "point", "value"),
    (*UNCERTAINTIES, "k", "date", "reference", "measurand", "unit", "convention"),
    foreign=("participant", "sample"),
    value_forms=("indication",),
)
_RELATIVE_CALIBRATIONS = replace(
    _CALIBRATIONS,
    optional=tuple(name for name in _CALIBRATIONS.optional if name != "reference"),
    value_forms=(),
)
_SIGMA = TableKind(
    ("point", "value"),
    ("measurand", "unit"),
    foreign=("participant", "calibration", "sample"),
    value_forms=("sigma_pt",),
)
_ADDED = replace(
    _SIGMA, required=("point", "standard_uncertainty"), value_forms=("standard_uncertainty",)
)


def _with_group(kind: TableKind, by: Grouping | None) -> TableKind:
    if by is None:
        return kind
    foreign = tuple(name for name in kind.foreign if name != by)
    return replace(kind, required=(by, *kind.required), foreign=foreign)


class _Groups:
    """Reads whose reference a row is: a participant's `code_key`, or a name in one spelling."""

    def __init__(self, by: Grouping | None) -> None:
        self._by = by
        # The loops A and A' are two, but the methods ICP-MS and ICP MS are one.
        self._key = label_key if by == "loop" else fold
        self._spellings: dict[str, str] = {}

    def of(self, table: LongTable, row: Row) -> str | None:
        if self._by is None:
            return None
        if self._by == "participant":
            return code_key(table.participant_of(row) or "")
        column = table.columns[self._by]
        name = row.need(column, plain_text)
        if name and self._key(name) not in self._spellings:
            # The first in alphabetical order, so that the order of rows cannot choose it.
            typed = (" ".join(text_of(line.at(column.index)).split()) for line in table.layout.body)
            alike = (each for each in typed if self._key(each) == self._key(name))
            self._spellings[self._key(name)] = min(alike, default=name)
        return name and self._spellings[self._key(name)]


def read_given(
    source: TableSource, expected: Expectation, problems: Problems
) -> dict[str, GivenValue]:
    return {key: own[""] for key, own in read_given_by(source, expected, problems).items()}


def read_given_by(
    source: TableSource, expected: Expectation, problems: Problems
) -> dict[str, dict[str, GivenValue]]:
    """The given values by point, then by the group that has them: "" where there is only one."""
    given: dict[str, dict[str, GivenValue]] = {}
    groups = _Groups(expected.by)
    with collecting(problems):
        for table in open_tables(source, _with_group(_GIVEN, expected.by), expected, problems):
            for point, group, value in _given_values(table, groups):
                given.setdefault(point, {})[group] = value
    return {point.key: given[point.key] for point in expected.points if point.key in given}


def _given_values(table: LongTable, groups: _Groups) -> Iterator[tuple[str, str, GivenValue]]:
    column = table.columns.get("value") or table.columns["reference"]
    if column.header.convention == "value" and "reference" in table.columns:
        headers = [column.header.text, table.columns["reference"].header.text]
        raise Refusal.of("column-twice", column.location, column="value", headers=headers)
    if "value" not in table.columns:
        column.header = replace(column.header, role="value")
    quantities = Quantities(table, {**table.columns, "value": column})
    for row in table.rows():
        point, value = table.point_of(row), quantities.value(row, column)
        expanded, k, *_ = quantities.uncertainty(row, value, point or "")
        if value:
            quantities.check_row(row)
        elif expanded and not row.has_error:
            row.error("uncertainty-without-value", None, text=expanded.shown)
        group = groups.of(table, row)
        if point and value and row.is_first(*filter(None, (group, point))):
            table.record(row, (group, point), value.written, expanded, k)
            yield point, group or "", GivenValue(value.written, expanded, k)


def read_sigma(
    source: TableSource, expected: Expectation, problems: Problems
) -> dict[str, Decimal]:
    return _by_point(source, _SIGMA, expected, problems)


def read_added(
    source: TableSource, expected: Expectation, problems: Problems
) -> dict[str, Decimal]:
    return _by_point(source, _ADDED, expected, problems)


def _by_point(
    source: TableSource, kind: TableKind, expected: Expectation, problems: Problems
) -> dict[str, Decimal]:
    """The σ_pt or the added uncertainty at each point that has one, in the order of the points."""
    found: dict[str, Decimal] = {}
    with collecting(problems):
        for table in open_tables(source, kind, expected, problems):
            found.update(_spreads(table))
    return {point.key: found[point.key] for point in expected.points if point.key in found}


def _spreads(table: LongTable) -> Iterator[tuple[str, Decimal]]:
    # One table may hold the assigned values too, with their uncertainties.
    (own,) = table.kind.value_forms
    role: ColumnName = own if own in table.columns else "value"
    column = table.columns[role]
    if role == "value" and any(c.header.role in UNCERTAINTIES for c in table.layout.columns):
        headers = [other.header.text for other in table.layout.columns]
        table.error("column-missing", column.location, column=own, headers=headers)
    used = {name: c for name, c in table.columns.items() if name in (role, "unit")}
    quantities = Quantities(table, used)
    for row in table.rows():
        point, spread = table.point_of(row), quantities.value(row, column)
        if spread:
            quantities.check_row(row)
            if own == "sigma_pt" and spread.written.exact <= 0:
                row.error("cell-not-positive", column, text=spread.text)
            elif spread.written.exact < 0:
                row.error("uncertainty-negative", column, text=spread.text)
            if point and row.is_first(point):
                table.record(row, [point], spread.written)
                yield point, decimal_of(spread.written)


def read_calibrations(
    source: TableSource, expected: Expectation, problems: Problems
) -> tuple[Calibration, ...]:
    """The pilot's calibrations by loop and in order of time, each in the order of the points."""
    found: list[Calibration] = []
    with collecting(problems):
        by: Grouping | None = "loop" if expected.by == "loop" else None
        loops = _Groups(by)
        by_loop: dict[str | None, list[Calibration]] = {}
        kind = _RELATIVE_CALIBRATIONS if expected.relative else _CALIBRATIONS
        for table in open_tables(source, _with_group(kind, by), expected, problems):
            quantities = Quantities(table, table.columns)
            _check_pilot_columns(table)
            for row in table.rows():
                loop = loops.of(table, row)
                if entry := _calibration(table, quantities, row, loop):
                    by_loop.setdefault(loop, []).append(entry)
        in_order = sorted(by_loop, key=lambda loop: natural_order(loop or ""))
        found = [entry for loop in in_order for entry in _in_order(table, by_loop[loop])]
    return tuple(found)


def _check_pilot_columns(table: LongTable) -> None:
    present = table.columns.keys()
    missing = [] if present & set(UNCERTAINTIES) else ["U"]
    if table.expected.dated and "date" not in present:
        missing.append("date")
    if not present & {"value", "reference"} and table.expected.convention != "value":
        missing.append("reference")
    headers = [column.header.text for column in table.layout.columns]
    location = table.sheet.location(table.layout.head[0].number)
    if missing:
        raise Refusal.of("column-missing", location, column=missing[0], headers=headers)


def _calibration(
    table: LongTable, quantities: Quantities, row: Row, loop: str | None
) -> Calibration | None:
    name, point = row.need(table.columns["calibration"], plain_text), table.point_of(row)
    day = row.read(table.columns.get("date"), table.day)
    stated, reference, indication = (
        quantities.value(row, table.columns.get(role))
        for role in ("value", "reference", "indication")
    )
    value = from_readings(table.expected.convention, reference, indication)
    signed = table.expected.convention != "value"
    if stated and value and signed and not agree(stated.written, value.written):
        column = table.columns["value"]
        row.error("pilot-value-differs", column, text=stated.text, computed=value.written.shown)
    value = stated or value
    expanded, k, *_ = quantities.uncertainty(row, value, point or "")
    if row.has_error or not (value or expanded or reference or indication):
        return None
    if value is None or expanded is None:
        row.error("cell-empty", None, header="U" if value else "value")
        return None
    quantities.check_row(row)
    if not (name and point and row.is_first(*filter(None, (loop, name, point)))):
        return None
    table.record(row, (loop, name, point), value.written, expanded, k)
    standard, shown = (number.written if number else None for number in (reference, indication))
    return Calibration(name, point, value.written, expanded, k, day, standard, shown, loop)


def _in_order(table: LongTable, calibrations: list[Calibration]) -> list[Calibration]:
    """Sort by date, else by name. A date written once applies to its whole calibration."""
    starts: dict[str, date] = {}
    for entry in calibrations:
        if entry.day:
            starts[entry.calibration] = min(entry.day, starts.get(entry.calibration, entry.day))
    undated = sorted({entry.calibration for entry in calibrations} - starts.keys())
    if starts and undated:
        table.error("calibration-undated", table.sheet.location(), calibrations=undated)
    points = {point.key: index for index, point in enumerate(table.expected.points)}
    return sorted(
        (replace(entry, day=entry.day or starts.get(entry.calibration)) for entry in calibrations),
        key=lambda entry: (
            starts.get(entry.calibration, date.min),
            STAGES.get(words_of(entry.calibration), 0),
            natural_order(entry.calibration),
            points[entry.point],
        ),
    )
