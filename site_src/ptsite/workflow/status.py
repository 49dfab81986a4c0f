"""Works out where a round stands on a day: the item, the results and their confirmation."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path
from typing import Literal

from ptsite.model.attendance import Reported, attendance_of
from ptsite.model.evaluation import Evaluation
from ptsite.model.problems import Location, Problem, Problems
from ptsite.model.protocol import add_working_days
from ptsite.model.round import Round
from ptsite.model.site import Site
from ptsite.model.values import code_key, slug
from ptsite.reading.forms.arrival import Arrival, arrival_in
from ptsite.reading.forms.form import RETURNED, read_form
from ptsite.reading.forms.unread import check_unread_forms
from ptsite.reading.logbook import Entry, read_logbook, stated_loops
from ptsite.reading.round_file.faulty_forms import codes_set_aside
from ptsite.report.sections.schedule import last_deadline
from ptsite.storage import entries_of
from ptsite.workflow.circulation import Loop, Stay, loops_of
from ptsite.workflow.laboratories import Laboratory, laboratories_of

CONFIRMED = "private/confirmed"

Results = Reported | Literal["faulty"]


@dataclass(frozen=True, slots=True)
class Standing:
    """One laboratory. `overdue` counts the days since its results were `due`, if none has come."""

    laboratory: Laboratory
    results: Results
    due: date | None
    overdue: int
    confirmed: bool
    arrival: Arrival | None

    @property
    def reported(self) -> bool:
        return self.results in ("complete", "partial")


@dataclass(frozen=True, slots=True)
class Status:
    evaluation: Evaluation
    day: date
    has_logbook: bool
    loops: Sequence[Loop]
    standings: Mapping[str, Standing]
    set_aside: Sequence[Path]
    """The returned files that have errors, including any whose sender is not known."""

    @property
    def round(self) -> Round:
        return self.evaluation.round

    @property
    def has_begun(self) -> bool:
        """Whether any laboratory has had the item, or has reported."""
        return any(each.last for each in self.loops) or bool(self.reported)

    @property
    def reported(self) -> list[Standing]:
        return [each for each in self.standings.values() if each.reported]

    @property
    def awaiting_turn(self) -> set[str]:
        """The codes with no result that the item, by the logbook's dates, has yet to reach."""
        stays = (stay for loop in self.loops if loop.last for stay in loop.stays)
        to_come = {stay.code for stay in stays if not (stay.begun or stay.over)}
        awaited = (each.laboratory.code for each in self.with_results("awaited"))
        return {code for code in awaited if code in to_come}

    def with_results(self, *results: Results) -> list[Standing]:
        return [each for each in self.standings.values() if each.results in results]


def status_of(evaluation: Evaluation, site: Site, problems: Problems, day: date) -> Status:
    """The logbook's dates after `day` are taken as not having happened yet."""
    round_ = evaluation.round
    check_unread_forms(round_, problems)
    laboratories = laboratories_of(round_, site.languages, problems)
    logbook, arrivals = read_logbook(round_, problems), dict(_arrivals(round_))
    entries = _with_form_dates(logbook or (), arrivals)
    placed = {r.participant: r.loop for m in round_.measurands for r in m.results if r.loop}
    loops = loops_of(round_, entries, placed | stated_loops(round_), day, problems)
    stays = {stay.code: stay for loop in loops for stay in loop.stays if loop.last}
    confirmed = {each.code for each in entries if _has_confirmed(each, day)}
    confirmed |= _signed_sheets(round_, problems)
    faulty, standings = codes_set_aside(round_, problems), {}
    attendance = attendance_of(round_)
    by_name = sorted(laboratories.values(), key=lambda each: each.label.casefold())
    for laboratory in by_name:
        code = laboratory.code
        results: Results = "faulty" if code_key(code) in faulty else attendance[code]
        due = None if results == "withdrew" else _due(round_, stays.get(code))
        overdue = max((day - due).days, 0) if due and results == "awaited" else 0
        standings[code] = Standing(
            laboratory, results, due, overdue, code in confirmed, arrivals.get(code)
        )
    set_aside = [p.location.path for p in problems if p.name == "form-set-aside" and p.location]
    return Status(evaluation, day, logbook is not None, loops, standings, set_aside)


def is_expected_meanwhile(problem: Problem, evaluation: Evaluation) -> bool:
    """Whether a warning only says that the pilot's next calibration, or its first, is awaited."""
    if evaluation.round.status not in ("draft", "announced"):
        return False
    if problem.name == "unscored-without-assigned-value":
        own = (m for m in evaluation.measurands if m.measurand.id == problem.details["measurand"])
        return not any(point.assigned for each in own for point in each.points)
    return problem.name in ("unscored-without-assigned-uncertainty", "outside-calibrations")


def _arrivals(round_: Round) -> Iterator[tuple[str, Arrival]]:
    """What each returned form says of the item, whether or not its results can be read."""
    codes = {(code_key(round_.code), code_key(code)): code for code in round_.participants}
    returned = entries_of(round_.folder / RETURNED)
    named = (path for path in round_.sources if path.suffix.lower() in (".xlsx", ".xls", ".ods"))
    for path in dict.fromkeys([*returned, *named]):
        form = read_form(path) if path.is_file() else None
        if form and len(owners := form.owners()) == 1:
            of, owner = owners.pop()
            if code := codes.get((code_key(of), code_key(owner))):
                yield code, arrival_in(form)


def _with_form_dates(logbook: Sequence[Entry], arrivals: Mapping[str, Arrival]) -> list[Entry]:
    """The logbook, with the dates in the laboratories' forms where it has none."""
    logged = {each.code for each in logbook}
    unlogged = (
        Entry(code) for code, each in arrivals.items() if code not in logged and each.received
    )
    return [
        replace(entry, received=entry.received or own.received, sent=entry.sent or own.sent)
        if (own := arrivals.get(entry.code or ""))
        else entry
        for entry in (*logbook, *unlogged)
    ]


def _has_confirmed(entry: Entry, day: date) -> bool:
    return entry.confirmed <= day if isinstance(entry.confirmed, date) else entry.confirmed


def _signed_sheets(round_: Round, problems: Problems) -> set[str]:
    """The participants whose code is in the name of a file in private/confirmed/."""
    signed = set()
    for path in entries_of(round_.folder / CONFIRMED):
        words = f"-{re.sub('_+', '-', slug(path.stem))}-".replace(f"-{slug(round_.code)}-", "-", 1)
        codes = [c for c in round_.participants if f"-{re.sub('_+', '-', slug(c))}-" in words]
        if len(codes) == 1:
            signed.add(codes[0])
        else:
            problems.warn("confirmed-whose", Location(path))
    return signed


def _due(round_: Round, stay: Stay | None) -> date | None:
    """The protocol's deadline, or its working days from the day the item left or was to leave."""
    protocol = round_.protocol
    if protocol is None or protocol.working_days is None or stay is None:
        return last_deadline(round_)
    left = stay.sent or (stay.due if stay.begun else None)
    return left and add_working_days(left, protocol.working_days, protocol.holidays)
