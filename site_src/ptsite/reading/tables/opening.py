"""Opens the tables that a source holds: chooses its sheets, and reshapes those that are wide."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass

from ptsite.model.problems import Location, Problems, Refusal
from ptsite.reading.limits import HEADER_WITHIN
from ptsite.reading.matching import fold
from ptsite.reading.spreadsheets.cells import Sheet, text_of
from ptsite.reading.spreadsheets.files import sheets_of
from ptsite.reading.tables.account import Account
from ptsite.reading.tables.alignment import starts_a_number
from ptsite.reading.tables.columns import Columns, assign_columns
from ptsite.reading.tables.headers import UNCERTAINTIES
from ptsite.reading.tables.layout import KEYS, TableKind, TableLayout, lay_out
from ptsite.reading.tables.long_table import LongTable
from ptsite.reading.tables.naming import Keys, blocks_of, names_of
from ptsite.reading.tables.reshaping import long_layouts, refuse_strays
from ptsite.reading.tables.sheets import (
    best_sheet,
    candidate_sheets,
    fitness,
    header_roles,
    is_other_version,
)
from ptsite.reading.tables.source import Expectation, TableSource
from ptsite.reading.tables.table import case_in
from ptsite.reading.tables.unread_cells import review
from ptsite.reading.tables.wide import WideTable, wide_tables

_NOT_LONG = {"header-not-found", "column-twice"}
_NOT_WIDE = {"column-missing", "key-not-named", "column-twice", "replicates-undeclared"}


@dataclass
class Prepared:
    """A sheet as one or more long tables with their columns assigned."""

    sheet: Sheet
    parts: list[tuple[TableLayout, Columns]]
    wide: WideTable | None = None


def open_tables(
    source: TableSource, kind: TableKind, expected: Expectation, problems: Problems
) -> Iterator[LongTable]:
    """The source's tables. Once each has been read, whatever was not read in it is reported."""
    chosen = _SheetChooser(source, kind, expected, problems).choose()
    sheets = [] if source.prepared else sheets_of(source, expected.tables)
    notes = [sheet for sheet in sheets if _holds_notes(sheet, kind, source)]
    for table in tables_of(chosen, source, kind, expected, problems):
        yield table
        review(table, notes=[sheet for sheet in notes if sheet.name != table.sheet.name])


def _holds_notes(sheet: Sheet, kind: TableKind, source: TableSource) -> bool:
    """Whether a visible sheet has only sentences and facts, each alone or after its label."""
    if not sheet.is_wanted(source.sheet) or any(sum(map(bool, e.cells)) > 2 for e in sheet.lines):
        return False
    labels = [
        text_of(next(filter(None, line.cells)))
        for line in sheet.lines
        if any(map(starts_a_number, line.cells[1:]))
    ]
    # Figures after codes or points, or under a header, are a table's.
    is_table = any(map(str.isdigit, "".join(labels))) or header_roles(sheet, kind, source)
    return not (labels and is_table)


def tables_of(
    chosen: Iterable[Prepared],
    source: TableSource,
    kind: TableKind,
    expected: Expectation,
    problems: Problems,
) -> Iterator[LongTable]:
    first_rows: dict[tuple[str, ...], Location] = {}
    for prepared in chosen:
        if wide := prepared.wide:
            refuse_strays(wide)
            if summaries := [group for group in wide.groups if group.left_out == "summary"]:
                location = wide.sheet.location(*summaries[0].place)
                labels = [text_of(group.key) for group in summaries]
                # Between "Inicial" and "Final", "Media" may be the one in the middle.
                last = max((g.place for g in wide.groups if not g.left_out), default=(0, 0))
                if wide.role == "calibration" and summaries[0].place < last:
                    case = case_in(source, location, ", ".join(labels))
                    problems.doubt("summary-columns", location, case, labels=labels)
                else:
                    problems.note("summary-columns", location, labels=labels)
        for layout, columns in prepared.parts:
            table = LongTable(layout, columns, kind, source, expected, problems)
            table.first_rows = first_rows
            _doubt_anothers_sheet(table)
            yield table


def _doubt_anothers_sheet(table: LongTable) -> None:
    """Doubt a sheet that is named after another measurand, unless something says whose it is."""
    source, own, name = table.source, table.expected.measurand, table.sheet.name
    is_chosen = source.sheet or source.prepared or "value" in source.columns
    has_owners = table.columns.keys() & {"measurand", "item"}
    if name and fold(name) in _other_ids(table.expected) and not (is_chosen or has_owners):
        table.doubt("sheet-of-another", table.sheet.location(), own, sheet=name, measurand=own)


def _other_ids(expected: Expectation) -> set[str]:
    return set(map(fold, expected.measurands)) - {fold(expected.measurand)}


def prepare(sheet: Sheet, kind: TableKind, source: TableSource, expected: Expectation) -> Prepared:
    """Read a sheet's header as that of a long table, else of a wide one, else of a named one."""
    try:
        layout = lay_out(sheet, kind, source, expected.unit)
        return Prepared(sheet, [(layout, assign_columns(layout, kind, source, expected))])
    except Refusal as as_long:
        refusal = as_long
    for wide in wide_tables(sheet, kind, source, expected):
        try:
            parts = [
                part
                for layout in long_layouts(wide, source, expected)
                for part in _named_parts(layout, kind, source, expected)
            ]
        except Refusal as as_wide:
            # Advice about one column is no use for a header that is no long table's.
            if _names(refusal) & _NOT_LONG or not _names(as_wide) & _NOT_WIDE:
                refuse_strays(wide)
                raise
        else:
            return Prepared(sheet, parts, wide)
    if _names(refusal) != {"column-missing"}:
        raise refusal
    layout = lay_out(sheet, kind, source, expected.unit)
    return Prepared(sheet, _named_parts(layout, kind, source, expected))


def _named_parts(
    layout: TableLayout, kind: TableKind, source: TableSource, expected: Expectation
) -> list[tuple[TableLayout, Columns]]:
    headed = {column.header.role for column in layout.columns}
    missing = [role for role in kind.required if role in KEYS and role not in headed]
    return [
        (block, assign_columns(block, kind, source, expected, by_name=True))
        for block in blocks_of(layout, missing, expected)
    ]


def _names(refusal: Refusal) -> set[str]:
    return {problem.name for problem in refusal.problems}


class _SheetChooser:
    def __init__(
        self, source: TableSource, kind: TableKind, expected: Expectation, problems: Problems
    ) -> None:
        self._source, self._kind, self._expected, self._problems = source, kind, expected, problems

    def choose(self) -> list[Prepared]:
        source, expected = self._source, self._expected
        if source.prepared is not None:
            return [self._prepare(source.prepared)]
        every = sheets_of(source, expected.tables)
        sheets = candidate_sheets(every, source)
        others = _other_ids(expected)
        own = [sheet for sheet in every if fold(sheet.name or "") == fold(expected.measurand)]
        if source.sheet is None and not all(sheet.hidden for sheet in own):
            sheets = [sheet for sheet in sheets if fold(sheet.name or "") not in others]
            if not sheets:
                self._problems.warn("table-without-rows", own[0].location())
                return []
        chosen = [self._prepare(sheets[0])] if len(sheets) == 1 else self._among(sheets)
        names = [each.sheet.name for each in chosen]
        for sheet in every if source.sheet is None else ():
            is_candidate = any(sheet is each for each in sheets)
            if sheet.name not in names and (
                (is_candidate and self._is_rival(sheet, chosen[0]))
                or ((is_candidate or sheet.hidden) and self._is_one_more(sheet, chosen))
            ):
                location = sheet.location()
                case = case_in(source, location, ", ".join(map(str, names)))
                self._problems.doubt("sheet-not-read", location, case, sheets=names)
        return chosen

    def _among(self, sheets: Sequence[Sheet]) -> list[Prepared]:
        scores = [fitness(sheet, self._kind, self._source) for sheet in sheets]
        best = [sheet for sheet, score in zip(sheets, scores, strict=True) if score == max(scores)]
        tabs = [self._tab(sheet) for sheet in best]
        if max(scores) > 1 and all(tabs) and len(set(tabs)) > 1:
            # Each is plainly one of a set, so a fault in it is reported as such.
            return list(map(self._prepare, best))
        readable = [] if max(scores) == 3 else list(filter(None, map(self._try, sheets)))
        names = [self._name(each) for each in readable]
        if any(names):
            family = [each for each, name in zip(readable, names, strict=True) if name]
            if all(names) and len(set(names)) == len(names):
                return family
            readable = [each for each in readable if each not in family] or readable
        if len(readable) == 1:
            return readable
        if readable:
            sheets, scores = [each.sheet for each in readable], [1] * len(readable)
        return [self._prepare(best_sheet(sheets, scores, self._expected))]

    def _tab(self, sheet: Sheet) -> tuple[str, ...]:
        """The keys that a sheet's tab names."""
        keys = Keys(self._expected)
        return tuple(
            keys.canonical(role, key)
            for role in self._kind.required
            for key in sorted(keys.within(role, sheet.name or ""))
        )

    def _name(self, prepared: Prepared) -> tuple[str, ...]:
        """The keys that a sheet has from its title, tab or file."""
        keys = Keys(self._expected)
        found = [columns.by_role for _, columns in prepared.parts]
        return tuple(
            keys.canonical(role, column.named)
            for columns in found
            for role, column in columns.items()
            if column.named
        )

    def _is_one_more(self, sheet: Sheet, chosen: Sequence[Prepared]) -> bool:
        """Whether a sheet is named after a key, as those that are read are, whatever it holds."""
        by_role = (columns.by_role.items() for _, columns in chosen[0].parts)
        roles = {role for columns in by_role for role, column in columns if column.named}
        if (roles or len(chosen) > 1) and self._tab(sheet):
            return True
        keys, lines = Keys(self._expected), sheet.lines[:HEADER_WITHIN]
        titled = {
            keys.canonical(role, name.cell)
            for role in roles
            for name in names_of(sheet, lines, role, keys)
            if name.place
        }
        return len(titled) == 1 and all(titled.isdisjoint(self._name(each)) for each in chosen)

    def _is_rival(self, sheet: Sheet, chosen: Prepared) -> bool:
        """Whether a sheet that is not read looks like a table of the same kind."""
        kind = self._kind
        roles = header_roles(sheet, kind, self._source)
        if roles.intersection(kind.foreign):
            return False
        figures = roles.intersection(("value", "indication", *UNCERTAINTIES, *kind.value_forms))
        has_keys = roles >= set(kind.required) - {"value"}
        if figures and (has_keys or self._name(chosen)):
            return True
        return self._try(sheet) is not None or any(
            is_other_version(sheet, layout, columns) for layout, columns in chosen.parts
        )

    def _try(self, sheet: Sheet) -> Prepared | None:
        if not header_roles(sheet, self._kind, self._source).intersection(self._kind.foreign):
            with suppress(Refusal):
                return prepare(sheet, self._kind, self._source, self._expected)
        return None

    def _prepare(self, sheet: Sheet) -> Prepared:
        expected = self._expected
        try:
            return prepare(sheet, self._kind, self._source, expected)
        except Refusal:
            expected.tables.keep(Account(sheet, expected.measurand))
            raise
