"""Reads a round without its faulty returned forms, so that one laboratory holds up no other."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from ptsite.model.problems import Location, Problem, Problems, Refusal
from ptsite.model.round import ROUND_FILE, Round
from ptsite.model.values import code_key, slug
from ptsite.reading.forms.form import RETURNED, is_form, read_form
from ptsite.reading.round_file.round import read_round
from ptsite.storage import entries_of


def read_despite_forms(folder: Path, problems: Problems, *, awaiting: bool = False) -> Round:
    """Read a round, with a warning for each form that is set aside and for each of its errors.

    The round may lack results, so it must never be evaluated for a report. `awaiting` is as for
    `read_round`.
    """
    set_aside: set[Path] = set()
    warnings = Problems()
    while True:
        try:
            round_ = read_round(folder, problems, set_aside=frozenset(set_aside), awaiting=awaiting)
        except Refusal as refusal:
            before = len(set_aside)
            for error in (each for each in refusal.problems if each.severity == "error"):
                if forms := set(_named_files(error, folder)) or set(_forms_of_code(error, folder)):
                    warnings.extend([replace(error, severity="warning")])
                    set_aside |= forms
            if len(set_aside) == before:
                raise
        else:
            problems.extend(warnings)
            for path in sorted(set_aside):
                problems.warn("form-set-aside", Location(path))
            return round_


def codes_set_aside(round_: Round, problems: Problems) -> set[str]:
    """The `code_key` of each participant that one of the forms set aside belongs to."""
    return {code for senders in _senders(round_, problems) for code in senders}


def codes_unconfirmable(round_: Round, problems: Problems) -> set[str]:
    """Those, and each participant with no result while a file set aside may be anybody's."""
    codes = codes_set_aside(round_, problems)
    if not all(_senders(round_, problems)):
        reported = {each.participant for m in round_.measurands for each in m.results}
        codes |= {code_key(code) for code in round_.participants if code not in reported}
    return codes


def _senders(round_: Round, problems: Problems) -> Iterator[set[str]]:
    """Whose each file set aside is: by its content, or else by the name that its blank form had."""
    listed = {code_key(code) for code in round_.participants}
    for path in (p.location.path for p in problems if p.name == "form-set-aside" and p.location):
        owners = form.owners() if (form := read_form(path)) else set()
        stated = {code_key(code) for of, code in owners if code_key(of) == code_key(round_.code)}
        yield stated & listed or {
            code_key(code)
            for code in round_.participants
            if f"-{slug(round_.code)}-{slug(code)}-" in f"-{slug(path.stem)}-"
        }


def _named_files(error: Problem, folder: Path) -> Iterator[Path]:
    """The returned files that an error names. Of two that disagree, neither is preferred."""
    for named in (error.location, *error.details.values()):
        path = named.path if isinstance(named, Location) else named
        if isinstance(path, Path) and path.is_file() and _is_returned(path, folder):
            yield path


def _forms_of_code(error: Problem, folder: Path) -> Iterator[Path]:
    """The forms of the participant that an error names, as one about its coverage factor does."""
    if error.name.startswith("correction-"):
        return
    named = {code_key(each) for each in error.details.values() if isinstance(each, str)}
    for path in entries_of(folder / RETURNED):
        if (form := read_form(path)) and any(code_key(code) in named for _, code in form.owners()):
            yield path


def _is_returned(path: Path, folder: Path) -> bool:
    """Whether a file came from a laboratory. One too damaged to tell is known by its folder."""
    if path.is_relative_to(folder / RETURNED):
        return True
    if path.parent == folder:
        return path.name != ROUND_FILE and is_form(path)
    return any(map(is_form, (path, *sorted(path.parent.glob("*.xlsx")))))
