"""Gives each column its role, and refuses a table where a wrong choice could go unnoticed."""

import difflib
import re
from collections.abc import Callable, Collection
from dataclasses import dataclass, field, replace

from ptsite.model.problems import Problem, Refusal
from ptsite.reading.matching import Points, fold, suggest
from ptsite.reading.spreadsheets.cells import text_of
from ptsite.reading.tables.headers import UNCERTAINTIES, as_mapped
from ptsite.reading.tables.layout import Column, TableKind, TableLayout, unheaded_columns
from ptsite.reading.tables.loose_headers import is_harmless, loose_header, names_quantities
from ptsite.reading.tables.naming import Keys, named_column
from ptsite.reading.tables.source import ColumnName, Expectation, TableSource
from ptsite.reading.tables.summaries import summary_label
from ptsite.reading.tables.value_columns import ValueColumns
from ptsite.reading.tables.vocabulary import (
    HEADER_HINTS,
    HEADERS,
    REJECTIONS,
    words_of,
)
from ptsite.reading.units import is_unit, relative_scale, same_unit, spelling

_SAMPLE = 2000
"""Rows looked at to tell a column by what it holds."""
_OTHER_KEYS = ("sample", "item", "calibration", "reference")
_CHANGES_A_RESULT: tuple[ColumnName, ...] = (*HEADER_HINTS, "divisor", "corrected_divisor", "unit")


@dataclass
class Columns:
    by_role: dict[ColumnName, Column] = field(default_factory=dict)
    replicates: list[Column] = field(default_factory=list)
    notes: list[Column] = field(default_factory=list)
    unknown: list[Column] = field(default_factory=list)


def assign_columns(
    layout: TableLayout,
    kind: TableKind,
    source: TableSource,
    expected: Expectation,
    *,
    by_name: bool = False,
) -> Columns:
    """With `by_name`, a key that has no column may come from a title, the tab or the file."""
    return _Assigner(layout, kind, source, expected).assign(by_name=by_name)


def rival_role(column: Column, roles: Collection[ColumnName]) -> ColumnName | None:
    """The role, among those that are read, that a column left unread could have had."""
    header = column.header if column.header.role else loose_header(column.header.text)
    role = header.role if header and not _is_providers(column) else None
    if role == "corrected_value":
        role = "value"
    if role in UNCERTAINTIES:
        return next((own for own in (role, *UNCERTAINTIES) if own in roles), None)
    return role if role in roles else None


def _is_providers(column: Column) -> bool:
    """Whether a header is that of the assigned value's uncertainty, which is no participant's."""
    return bool(re.match(r"u ?(?:x ?)?(?:ref|pt)\b", words_of(column.header.text)))


def is_relative(unit: str, round_unit: str) -> bool:
    """Whether a unit makes an uncertainty relative by itself.

    "(1)" may be a footnote, and to a chemist ppm is mg/kg, and % is g/100 g.
    """
    scale = relative_scale(unit)
    if scale is None or scale == 1 or same_unit(unit, round_unit):
        return False
    return "/100" not in spelling(round_unit) if "%" in unit else "/" not in spelling(round_unit)


class _Assigner:
    def __init__(
        self, layout: TableLayout, kind: TableKind, source: TableSource, expected: Expectation
    ):
        self.layout, self.kind, self.source, self.expected = layout, kind, source, expected
        self.points = Points(expected.points, expected.unit)
        self.values = ValueColumns(layout, kind, source, expected)
        self.found = Columns()
        self.errors: list[Problem] = []
        self.headers = [column.header.text for column in layout.columns]

    def assign(self, *, by_name: bool) -> Columns:
        self._check_mapping()
        candidates: dict[ColumnName, list[Column]] = {}
        for column in self.layout.columns:
            role = self._role(column)
            if role is None:
                self.found.unknown.append(column)
            elif role == "note":
                self.found.notes.append(column)
            elif self.kind.has(role) and (column.mapped or role not in self.source.columns):
                candidates.setdefault(role, []).append(column)
        self._take_loose(candidates)
        self._take_sample_for_point(candidates)
        self.values.take_readings(candidates)
        replicates = self.found.replicates = self.values.take_replicates(candidates)
        if replicates and not (self.source.replicates or self.kind.has("sample")):
            headers = [column.header.text for column in replicates]
            self._error("replicates-undeclared", replicates[0], headers=headers)
        self._check_lone_u(candidates)
        for role, columns in candidates.items():
            if columns:
                self._choose(role, columns)
        for role in self.kind.required:
            if role not in self.found.by_role and role not in self.source.columns:
                self._find_missing(role, by_name=by_name)
        self._find_measurand()
        self._check_rows_of_headers()
        self._check_unknown()
        if self.errors:
            raise Refusal(self.errors)
        return self.found

    def _role(self, column: Column) -> ColumnName | None:
        header = column.header
        if header.role == "indication" and (header.number or not self.kind.has("indication")):
            # A reading is a value, and never an error or a correction.
            header = replace(header, role="value", convention="value")
        elif header.role == "U" and any(is_relative(u, self.expected.unit) for u in header.units):
            header = replace(header, role="relative_uncertainty")
        elif self.kind.has("participant") and _is_providers(column) and not column.mapped:
            header = replace(header, role=None, lone_u=False)
        column.header = header
        return header.role

    def _check_mapping(self) -> None:
        for role, headers in self.source.mapping():
            reading = self.kind.subtracts and role in ("reference", "indication")
            if not (self.kind.has(role) or role == "note" or reading):
                known = (*self.kind.required, *self.kind.optional)
                self._error("column-not-used", None, column=role, columns=known)
            elif sum(c.mapped and c.header.role == role for c in self.layout.columns) < len(
                headers
            ):
                lost = next((h for h in headers if h not in self.headers), headers[0])
                meant = suggest(lost, self.headers)
                self._error("column-mapped-missing", None, meant, header=lost, headers=self.headers)

    def _take_loose(self, candidates: dict[ColumnName, list[Column]]) -> None:
        """Give a role that no known header has to the columns whose headers come close to it."""
        taken = {*candidates, *self.source.columns}
        if taken.intersection(UNCERTAINTIES):
            taken.update(UNCERTAINTIES)
        if taken.intersection(self.kind.value_forms):
            taken.add("value")
        headers = ((column, loose_header(column.header.text)) for column in self.found.unknown)
        close = [(column, loose) for column, loose in headers if loose and not loose.is_negated()]
        # Whether a reference is wanted depends on the others.
        for column, loose in sorted(close, key=lambda pair: pair[1].role == "reference"):
            own, column.header = column.header, loose
            role = self._role(column)
            wanted = (*self.kind.required, *self.kind.value_forms, *UNCERTAINTIES, "k")
            if role == "reference" and self.values.are_readings(candidates):
                self.found.unknown.remove(column)
            elif role and role in wanted and role not in taken and self._may_be(column, role):
                candidates.setdefault(role, []).append(column)
                self.found.unknown.remove(column)
            else:
                column.header = own

    def _take_sample_for_point(self, candidates: dict[ColumnName, list[Column]]) -> None:
        """Beside "Bottle", the column "Sample" may hold the points."""
        samples = candidates.get("sample", [])
        holding = [column for column in samples if self._holds(column, "point")]
        if len(samples) > 1 and len(holding) == 1 and "point" not in candidates:
            samples.remove(holding[0])
            candidates["point"] = holding

    def _may_be(self, column: Column, role: ColumnName) -> bool:
        checked = role == "point" or (role == "participant" and self.expected.tables.codes.listed)
        return self.kind.has(role) and (not checked or self._holds(column, role))

    def _check_lone_u(self, candidates: dict[ColumnName, list[Column]]) -> None:
        lone = [c for role in UNCERTAINTIES for c in candidates.get(role, ()) if c.header.lone_u]
        for role in UNCERTAINTIES:
            candidates[role] = [c for c in candidates.get(role, ()) if c not in lone]
        for column in lone:
            column.outranked = True
        needed = "U" in self.kind.optional or not candidates.get("value")
        if lone and needed and self.kind.has("U") and not any(map(candidates.get, UNCERTAINTIES)):
            self._error("which-uncertainty", lone[0], header=lone[0].header.text)

    def _choose(self, role: ColumnName, columns: list[Column]) -> None:
        for column in columns:
            column.outranked = True
        for preferred in self._preferences(role, columns):
            if len(columns) > 1:
                columns = [column for column in columns if preferred(column)] or columns
        if len(columns) > 1:
            headers = [column.header.text for column in columns]
            self._error("column-twice", columns[1], column=role, headers=headers)
        columns[0].outranked = False
        self.found.by_role[role] = columns[0]

    def _preferences(
        self, role: ColumnName, candidates: list[Column]
    ) -> list[Callable[[Column], bool]]:
        wanted, unit = self.expected.convention, self.expected.unit

        def in_unit(column: Column) -> bool:
            return all(same_unit(written, unit) for written in column.header.units)

        if role == "value":
            # Beside "Error", a bare "Value" may be a reading or the error: only the user knows.
            def signed(column: Column) -> bool:
                is_signed = column.header.convention in ("error", "correction")
                return is_signed or column.words() in ("value", "valor")

            def agreeing(column: Column) -> bool:
                return column.header.convention in (None, wanted)

            opposed = wanted != "value" and not any(
                c.header.convention == wanted for c in candidates
            )
            if opposed and any(c.header.convention in ("error", "correction") for c in candidates):
                return [signed]
            return [agreeing, in_unit] if wanted == "value" else [signed, agreeing, in_unit]
        if role in ("participant", "point"):
            return [lambda c: self._holds(c, role), lambda c: "cod" in fold(c.header.text)]
        return [in_unit] if role in UNCERTAINTIES else []

    def _holds(self, column: Column, role: ColumnName) -> bool:
        """Whether a column holds the round's own codes, or this measurand's points."""
        texts = self._texts(column)
        if role == "participant":
            known = {text for text in texts if text in self.expected.tables.codes}
        else:
            units = ("", *filter(is_unit, column.header.units))
            known = {text for text in texts if any(self.points.holds(text, u) for u in units)}
            if any(other.header.role == "measurand" for other in self.layout.columns):
                return len(known) * 2 > len(self.expected.points)
        return len(known) > sum(summary_label(text) != "surely" for text in texts - known)

    def _find_missing(self, role: ColumnName, *, by_name: bool) -> None:
        found = self.found
        forms = (*self.kind.value_forms, "indication")
        if role == "value" and (found.replicates or any(form in found.by_role for form in forms)):
            return
        if role in ("participant", "point"):
            # Under "Sample" or "Item" there may be points, in a table that has no such column.
            unused = [c for c in self.layout.columns if c.header.role in _OTHER_KEYS]
            unused = [c for c in unused if not self.kind.has(c.header.role)]
            lone = role == "point" and len(self.expected.points) == 1
            for columns in (found.unknown, [] if lone else unused):
                plausible = (c for c in columns if not (lone and is_harmless(c.header.text)))
                holding = [column for column in plausible if self._holds(column, role)]
                if len(holding) == 1:
                    found.by_role[role] = holding[0]
                    columns.remove(holding[0])
                    return
        others = [column for column in found.unknown if not _resembles(column, "U")]
        if role == "value" and (column := self.values.named_after_measurand(others)):
            column.header = as_mapped(column.header.text, "value")
            found.by_role[role] = column
            found.unknown.remove(column)
            return
        needed = role != "point" or len(self.expected.points) > 1
        if by_name and needed and (named := named_column(self.layout, role, self.expected)):
            found.by_role[role] = named
            return
        alike = next((c for c in self.found.unknown if _resembles(c, role)), None)
        if role == "point" and len(self.expected.points) == 1 and not alike:
            return
        meant = alike.header.text if alike else None
        nameable = role in ("participant", "point") and not self.found.unknown
        name = "key-not-named" if nameable and by_name else "column-missing"
        self._error(name, None, meant, column=role, headers=self.headers)

    def _check_rows_of_headers(self) -> None:
        """Refuse a table whose rows are its quantities, where a U would pass for a value."""
        if self.kind.has("component") or self.found.by_role.keys() & set(UNCERTAINTIES):
            return
        for column in (*self.layout.columns, *unheaded_columns(self.layout)):
            if names_quantities(self._texts(column)) and names_quantities(self._labels(column)):
                self._error("quantities-in-rows", column)

    def _labels(self, column: Column) -> set[str]:
        """A column's texts, without notes and the round's own names: a point may be called "U"."""
        keys = Keys(self.expected)
        rows = (line for line in self.layout.body[:_SAMPLE] if sum(map(bool, line.cells)) > 1)
        texts = {text_of(line.at(column.index)) for line in rows} - {""}
        roles: tuple[ColumnName, ...] = ("participant", "point", "measurand")
        return {text for text in texts if not any(keys.holds(role, text) for role in roles)}

    def _find_measurand(self) -> None:
        """Take a column for `measurand` if it holds several of their ids, and nothing else."""
        if not self.kind.has("measurand") or "measurand" in self.found.by_role:
            return
        keys = Keys(self.expected)
        for column in self.found.unknown if len(self.expected.measurands) > 1 else ():
            texts = {fold(text) for text in self._texts(column)}
            if len(texts) > 1 and all(keys.holds("measurand", text) for text in texts):
                self.found.by_role["measurand"] = column
                self.found.unknown.remove(column)
                return

    def _check_unknown(self) -> None:
        """Report an unknown header that resembles an optional column, which would be ignored."""
        present = set(self.found.by_role)
        if present.intersection(UNCERTAINTIES) or any(c.header.lone_u for c in self.layout.columns):
            present.add("U")
        for role in _CHANGES_A_RESULT:
            if role in self.kind.optional and role not in present:
                for column in self.found.unknown:
                    if _resembles(column, role) or (role == "rejected" and self._rejects(column)):
                        self._error(
                            "column-doubtful", column, header=column.header.text, column=role
                        )

    def _rejects(self, column: Column) -> bool:
        words = map(words_of, self._texts(column))
        return any(REJECTIONS.get(each) or HEADERS.get(each) == "rejected" for each in words)

    def _texts(self, column: Column) -> set[str]:
        return {text_of(line.at(column.index)) for line in self.layout.body[:_SAMPLE]} - {""}

    def _error(
        self, name: str, at: Column | None, /, suggestion: str | None = None, **details: object
    ) -> None:
        location = at.location if at else self.layout.sheet.location(self.layout.head[0].number)
        self.errors.append(Problem(name, "error", location, details, suggestion))


def _resembles(column: Column, role: ColumnName) -> bool:
    words = column.words()
    if role == "measurand" and is_harmless(column.header.text):
        return False
    if any(f" {start}" in f" {words} " for start in HEADER_HINTS.get(role, ())):
        return True
    roles = UNCERTAINTIES if role == "U" else (role,)
    known = [header for header, meaning in HEADERS.items() if meaning in roles and len(header) > 3]
    return bool(difflib.get_close_matches(words, known, 1, 0.8))
