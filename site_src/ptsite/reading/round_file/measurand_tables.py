"""Reads a measurand's tables into its design, and checks the design against what they hold."""

from collections import Counter
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TypeVar

from ptsite.evaluation.methods import method_of
from ptsite.evaluation.scores import by_expanded_uncertainty
from ptsite.messages import Phrase
from ptsite.model.doubts import case_of
from ptsite.model.drift import FEWEST_CALIBRATIONS, can_fit
from ptsite.model.measurand import (
    TWO,
    AddedUncertainty,
    Calibration,
    GivenValue,
    ItemStudy,
    Measurand,
    Result,
    SigmaRule,
)
from ptsite.model.problems import Location, Problem, Problems, Severity
from ptsite.reading.forms.tables import FormTables
from ptsite.reading.round_file.corrections import with_corrections
from ptsite.reading.round_file.keys.measurand import DriftKeys, MeasurandKeys, SigmaKeys, StudyKeys
from ptsite.reading.round_file.keys.tables import TableKeys
from ptsite.reading.round_file.own_references import with_own_references
from ptsite.reading.round_file.rulings import Decisions
from ptsite.reading.round_file.sources import Sources
from ptsite.reading.tables.assigned_values import (
    read_added,
    read_calibrations,
    read_given,
    read_given_by,
    read_sigma,
)
from ptsite.reading.tables.budgets import read_budgets
from ptsite.reading.tables.results import read_results
from ptsite.reading.tables.source import Expectation, TableSource
from ptsite.reading.tables.studies import read_samples

_Read = TypeVar("_Read")


@dataclass(frozen=True)
class MeasurandTables:
    """Reads one measurand's tables. `gap` is the severity of a missing table or row.

    With `awaiting`, calibrations are kept even if they are too few for the drift rule.
    """

    keys: MeasurandKeys
    design: Measurand
    decisions: Decisions
    expectation: Expectation
    sources: Sources
    gap: Severity
    awaiting: bool

    @property
    def problems(self) -> Problems:
        return self.sources.files.problems

    def measurand(self) -> Measurand:
        keys, assigned = self.keys, self.keys.assigned_value
        self._require_tables()
        forms = FormTables(self.sources.forms, self.expectation)
        results = self._results(forms)
        budgets = forms.budgets(self.sources.budgets(keys.budgets))
        shown_only = self._read(read_calibrations, assigned.calibrations)[0] or ()
        source, by = method_of(self.design).source, self.design.by
        measurand = replace(
            self.design,
            results=results,
            rulings=self.decisions.rulings(),
            given=self._given(read_given) if source == "given" and not by else {},
            given_by=self._given(read_given_by) if source == "given" and by else {},
            calibrations=self._calibrations() if source == "pilot" else shown_only,
            added=self._added(),
            sigma_pt=self._sigma_pt(),
            homogeneity=self._study(keys.homogeneity),
            stability=self._study(keys.stability),
            budgets=read_budgets(budgets, self.expectation, self.problems) if budgets else (),
        )
        measurand = self._corrected(measurand)
        if by_expanded_uncertainty(measurand) and not keys.typed("coverage"):
            self._require_k2(measurand)
        return with_own_references(measurand, self.decisions.loops(), self.gap, self.problems)

    def _corrected(self, measurand: Measurand) -> Measurand:
        decisions = self.decisions
        if not decisions.corrections:
            return measurand
        complete = not (self.sources.files.set_aside or self.problems.count("error"))
        corrected = with_corrections(
            measurand, decisions.corrections, self.problems, complete=complete
        )
        # A result that a correction supplies is subject to the rulings too.
        return replace(corrected, results=decisions.place(decisions.mark_late(corrected.results)))

    def _read(
        self, reader: Callable[[TableSource, Expectation, Problems], _Read], keys: TableKeys | None
    ) -> tuple[_Read | None, Location | None]:
        """What a table holds, and its place if it was read whole, so that a gap in it is real."""
        if (source := self.sources.table(keys)) is None:
            return None, None
        own = Problems()
        held = reader(source, self.expectation, own)
        self.problems.extend(own)
        return held, None if own.count("error") else Location(source.path)

    def _require_tables(self) -> None:
        keys, assigned = self.keys, self.keys.assigned_value
        if self.gap != "error":
            return
        if not keys.results and not keys.has_error("results"):
            self.problems.error("missing-key", keys.location(), key="results")
        if "table" in method_of(self.design).required_keys and not assigned.typed("table"):
            cause = f"method: {assigned.method}"
            self.problems.error("key-needed-by", assigned.location(), key="table", cause=cause)

    def _results(self, forms: FormTables) -> tuple[Result, ...]:
        entries = self.sources.results(self.keys.results)
        sources = forms.results([source for entry in entries for source in entry])
        results = read_results(sources, self.expectation, self.problems)
        for entry in entries if self.expectation.second_sets else ():
            paths = {s.path for s in entry if isinstance(s, TableSource) and not s.rejected}
            self._refuse_sets_without_order(
                r for r in results if r.location and r.location.path in paths
            )
        return self.decisions.place(self.decisions.mark_late(results))

    def _refuse_sets_without_order(self, of_one_folder: Iterable[Result]) -> None:
        """Names do not tell which came first: "form (2).xlsx" sorts before "form.xlsx"."""
        first: dict[tuple[str, str], Path] = {}
        for each in of_one_folder:
            if each.location:
                other = first.setdefault((each.participant, each.point), each.location.path)
                if other != each.location.path and each.rejected == "second-set":
                    details = {"participant": each.participant, "other": other}
                    self.problems.error(
                        "sets-without-order", Location(each.location.path), None, **details
                    )

    def _given(
        self, reader: Callable[[TableSource, Expectation, Problems], dict[str, _Read]]
    ) -> dict[str, _Read]:
        given, whole = self._read(reader, self.keys.assigned_value.table)
        if whole:
            self._report_gaps("assigned-value-missing", whole, self._without(given or ()))
        return given or {}

    def _calibrations(self) -> tuple[Calibration, ...]:
        read, whole = self._read(read_calibrations, self.keys.assigned_value.table)
        calibrations = read or ()
        if whole is None:
            return calibrations
        calibrated = {each.point for each in calibrations}
        self._report_gaps("assigned-value-missing", whole, self._without(calibrated))
        loops = dict.fromkeys(each.loop for each in calibrations)
        by_loop = ([each for each in calibrations if each.loop == loop] for loop in loops)
        return tuple(each for own in by_loop for each in self._checked(own, whole))

    def _checked(self, calibrations: list[Calibration], whole: Location) -> list[Calibration]:
        """One loop's calibrations, or none if they are too few for the drift rule."""
        counts = Counter(each.point for each in calibrations)
        drift = self.keys.assigned_value.drift
        if model := self.design.drift_model:
            by_point = {key: [each for each in calibrations if each.point == key] for key in counts}
            unfitted = [
                f"{key} ({found[0].loop})" if found[0].loop else key
                for key, found in by_point.items()
                if not can_fit(model, found)
            ]
            fewest = FEWEST_CALIBRATIONS[model]
            self._report_gaps("drift-model-unfitted", whole, unfitted, model=model, fewest=fewest)
        elif isinstance(drift, DriftKeys) and self.design.drift:
            if max(counts.values(), default=0) > 2 and not drift.typed("difference"):
                self.problems.error("difference-needed", drift.location())
            if single := [point.key for point in self.design.points if counts[point.key] == 1]:
                self._report_gaps("drift-one-calibration", whole, single)
                # Better no assigned value yet than one whose uncertainty lacks its drift.
                return calibrations if self.awaiting else []
        for name in dict.fromkeys(each.calibration for each in calibrations):
            held = {each.point for each in calibrations if each.calibration == name}
            if absent := [point for point in self._without(held) if counts[point]]:
                case = f"{name} {case_of(whole, absent)}"
                self.problems.doubt(
                    "calibration-incomplete", whole, case, calibration=name, points=absent
                )
        return calibrations

    def _added(self) -> tuple[AddedUncertainty, ...]:
        added = []
        for keys, each in zip(self.keys.assigned_value.added, self.design.added, strict=True):
            table, whole = self._read(read_added, keys.table)
            if whole:
                self._report_gaps("added-missing", whole, self._without(table or ()))
            added.append(replace(each, by_point=table) if table else each)
        return tuple(added)

    def _sigma_pt(self) -> SigmaRule | None:
        rule, keys = self.design.sigma_pt, self.keys.sigma_pt
        if rule is None or not isinstance(keys, SigmaKeys):
            return rule
        table, whole = self._read(read_sigma, keys.table)
        if whole:
            self._report_gaps("sigma-missing", whole, self._without(table or ()))
        return replace(rule, table=table or {})

    def _study(self, keys: StudyKeys | None) -> ItemStudy | None:
        """A study whose table is awaited has no readings, and is still one of the criteria."""
        if keys is None:
            return None
        return ItemStudy(self._read(read_samples, keys.table)[0] or (), keys.add_uncertainty)

    def _require_k2(self, measurand: Measurand) -> None:
        assigned = Phrase("definition.assigned-value")
        factors: Iterable[tuple[object, str, GivenValue | Result]] = [
            *((each.participant, each.point, each) for each in measurand.results),
            *((assigned, *each) for each in measurand.given.items()),
            *(
                (assigned, key, row)
                for key, by in measurand.given_by.items()
                for row in by.values()
            ),
        ]
        for who, point, each in factors:
            if each.expanded_uncertainty is not None and each.k != TWO:
                location = self.keys.location("score")
                self.problems.error("coverage-needed", location, who=who, point=point, k=each.k)
                return

    def _without(self, held: Collection[str]) -> list[str]:
        return [point.key for point in self.design.points if point.key not in held]

    def _report_gaps(
        self, name: str, location: Location, points: list[str], **more: object
    ) -> None:
        if points:
            details = {"measurand": self.design.id, "points": points, **more}
            self.problems.extend([Problem(name, self.gap, location, details)])
