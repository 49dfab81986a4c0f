"""Reads the checks on the items: homogeneity, stability, and control readings."""

from collections.abc import Iterator

from ptsite.model.items import ControlReading, PilotCheck
from ptsite.model.measurand import SampleReading
from ptsite.model.problems import Problems
from ptsite.model.values import ReportedNumber
from ptsite.reading.matching import natural_order
from ptsite.reading.tables.computed import decimal_of
from ptsite.reading.tables.headers import UNCERTAINTIES
from ptsite.reading.tables.layout import TableKind
from ptsite.reading.tables.long_table import LongTable
from ptsite.reading.tables.opening import open_tables
from ptsite.reading.tables.quantities import Quantities
from ptsite.reading.tables.source import Expectation, TableSource
from ptsite.reading.tables.table import Row, collecting, plain_text

_SAMPLES = TableKind(
    ("point", "sample", "value"), ("replicate", "measurand", "unit"), foreign=("participant",)
)
_CHECKS = TableKind(
    ("date", "value"), (*UNCERTAINTIES, "k", "item", "unit"), foreign=("participant", "point")
)
_READINGS = TableKind(
    ("participant", "value"), (*UNCERTAINTIES, "k", "item", "unit"), foreign=("point",)
)


def read_samples(
    source: TableSource, expected: Expectation, problems: Problems
) -> tuple[SampleReading, ...]:
    """Every measurement of every unit, by point, sample and size. Replicates are not averaged."""
    readings: list[SampleReading] = []
    with collecting(problems):
        for table in open_tables(source, _SAMPLES, expected, problems):
            readings += _sample_readings(table)
    order = {point.key: index for index, point in enumerate(expected.points)}
    readings.sort(key=lambda r: (order[r.point], natural_order(r.sample), r.value, str(r.value)))
    return tuple(readings)


def _sample_readings(table: LongTable) -> Iterator[SampleReading]:
    columns = table.replicates or [table.columns["value"]]
    quantities = Quantities(table, table.columns)
    for column in table.replicates:
        quantities.check_header(column.header, column.location)
    replicates: dict[tuple[str, str], list[Row]] = {}
    for row in table.rows():
        point, sample = table.point_of(row), row.need(table.columns["sample"], plain_text)
        numbers = [number for column in columns if (number := quantities.value(row, column))]
        label = row.text(table.columns.get("replicate"))
        if numbers:
            quantities.check_row(row)
        if point and sample and (label is None or row.is_first(point, sample, label)):
            replicates.setdefault((point, sample), []).append(row)
            for number in numbers:
                table.record(row, (point, sample), number.written)
                yield SampleReading(point, sample, decimal_of(number.written))
    for rows in replicates.values():
        table.check_alike(rows)


def read_pilot_checks(
    source: TableSource, expected: Expectation, problems: Problems
) -> tuple[PilotCheck, ...]:
    checks = []
    with collecting(problems):
        for table in open_tables(source, _CHECKS, expected, problems):
            for row, value, expanded in _measured(table):
                if day := row.need(table.columns["date"], table.day):
                    checks.append(PilotCheck(day, value, expanded))
                    table.record(row, [day.isoformat()], value, expanded)
    return tuple(sorted(checks, key=lambda check: (check.day, check.value.exact, repr(check))))


def read_control_readings(
    source: TableSource, expected: Expectation, problems: Problems
) -> tuple[ControlReading, ...]:
    """Read control readings, by code and value: their order would show who had the item when."""
    readings = []
    with collecting(problems):
        for table in open_tables(source, _READINGS, expected, problems):
            for row, value, expanded in _measured(table):
                if code := table.participant_of(row):
                    readings.append(ControlReading(code, value, expanded))
                    table.record(row, [code], value, expanded)
    readings.sort(key=lambda r: (r.value.exact, repr((r.value, r.expanded_uncertainty))))
    return expected.tables.codes.normalise(readings)


def _measured(table: LongTable) -> Iterator[tuple[Row, ReportedNumber, ReportedNumber | None]]:
    quantities = Quantities(table, table.columns)
    for row in table.rows():
        value = quantities.value(row, table.columns["value"])
        expanded = quantities.uncertainty(row, value).expanded
        if value:
            quantities.check_row(row)
            yield row, value.written, expanded
        elif expanded and not row.has_error:
            row.error("uncertainty-without-value", None, text=expanded.shown)
