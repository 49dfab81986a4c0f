"""Where a table is and how to read it, and what the round expects to find in it."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path
from typing import Literal

from ptsite.model.measurand import Convention, Grouping, Point, Rejection, RelativeTo
from ptsite.model.problems import Location, Refusal
from ptsite.model.protocol import Component
from ptsite.reading.dates import DateOrder
from ptsite.reading.matching import Codes
from ptsite.reading.numbers import DecimalMark
from ptsite.reading.spreadsheets.cells import Sheet
from ptsite.reading.tables.account import Account

ColumnName = Literal[
    "measurand",
    "item",
    "participant",
    "point",
    "value",
    "U",
    "standard_uncertainty",
    "relative_uncertainty",
    "k",
    "unit",
    "convention",
    "cmc",
    "method",
    "rejected",
    "replicate",
    "calibration",
    "date",
    "loop",
    "reference",
    "indication",
    "sigma_pt",
    "sample",
    "component",
    "divisor",
    "distribution",
    "sensitivity",
    "review",
    "corrected_value",
    "corrected_divisor",
    "note",
]
Separator = Literal[",", ";", "\t", "|"]


@dataclass(frozen=True)
class TableSource:
    """A file, or for results a folder, with the settings that round.yml gives it at `location`."""

    path: Path
    location: Location | None = None
    sheet: str | None = None
    columns: Mapping[ColumnName, str | tuple[str, ...]] = field(default_factory=dict)
    """The header of each column that is not found by itself. Several for `value` are replicates."""
    ignore: tuple[str, ...] = ()
    decimal: DecimalMark | None = None
    encoding: str | None = None
    separator: Separator | None = None
    date_order: DateOrder | None = None
    not_reported: tuple[str, ...] = ()
    concise: Literal["standard", "expanded"] | None = None
    """The kind of uncertainty in the brackets of 5.12(15)."""
    k: Decimal | None = None
    relative_to: RelativeTo | None = None
    replicates: Literal["mean"] | None = None
    rejected: Rejection | None = None
    prepared: Sheet | None = field(default=None, compare=False)
    """The table itself, where it was made from a returned form."""

    def mapping(self) -> list[tuple[ColumnName, tuple[str, ...]]]:
        return [(name, (to,) if isinstance(to, str) else to) for name, to in self.columns.items()]

    def mapped_headers(self) -> tuple[str, ...]:
        return tuple(header for _, headers in self.mapping() for header in headers)


@dataclass(frozen=True)
class GridSource:
    """Results as two grids, with points down and codes across."""

    value: TableSource
    U: TableSource | None = None


@dataclass
class RoundTables:
    """What the tables of one round share: its codes, and each file parsed once."""

    codes: Codes = field(default_factory=Codes)
    files: set[Path] = field(default_factory=set)
    """Every file that was opened."""
    parsed: dict[Hashable, list[Sheet] | Refusal] = field(default_factory=dict)
    point_names: dict[str, str] = field(default_factory=dict)
    """For each measurand that lists no points, what its tables call the only one."""
    accounts: list[Account] | None = None
    """Collects the account of each table, where the reading is to be shown."""

    def keep(self, account: Account) -> None:
        if self.accounts is not None:
            self.accounts.append(account)


@dataclass(frozen=True)
class Expectation:
    """What a measurand expects of its tables.

    For an item's control, `measurand` and `measurands` are ids of items, there are no points, and
    `convention` is None, so that any header of a value will do.
    """

    measurand: str
    unit: str
    convention: Convention | None = "value"
    points: tuple[Point, ...] = ()
    measurands: tuple[str, ...] = ()
    """The ids of all the round's measurands."""
    conventions: Mapping[tuple[str, str], Convention] = field(default_factory=dict)
    """By (participant, point), where a participant has its own."""
    second_sets: frozenset[tuple[str, str]] = frozenset()
    """The (participant, point) for which a result in a later table is a rejected second set."""
    components: tuple[Component, ...] = ()
    by: Grouping | None = None
    """The column that tells which reference a row has."""
    dated: bool = False
    """Whether the reference depends on a result's date."""
    tables: RoundTables = field(default_factory=RoundTables, compare=False)
    relative: bool = False
    """Whether a result is a share of its reference, which no subtraction of readings gives."""
