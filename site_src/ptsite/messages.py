"""Puts messages for the coordinator into words, from templates/wording/LANG/messages/.

A message has a stable name. Names with a dot are not problems but phrases: help, progress, or a
part of another message. The detail `count` picks the plural form. A message that has no `count`
and exactly one list among its details goes by the length of that list.
"""

import ctypes
import locale
import os
import sys
from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace
from datetime import date
from decimal import Decimal
from functools import cache
from os.path import relpath
from pathlib import Path
from typing import Any

from ptsite.model.problems import Location, Problem
from ptsite.model.values import Text, one_line
from ptsite.phrases import Phrases, choose_form, fill_text, load_file, packaged_files

LANGUAGES = ("es", "en")
_LANGUAGE_VARIABLES = ("PTSITE_LANG", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")


@dataclass(frozen=True, slots=True)
class Phrase:
    """A detail that is itself an entry of the catalogue."""

    name: str


def system_language() -> str:
    """The coordinator's language: Spanish if the environment or Windows says so, else English."""
    asked = next((os.environ[name] for name in _LANGUAGE_VARIABLES if os.environ.get(name)), None)
    return "es" if (asked or _display_language()).lower().startswith("es") else "en"


def _display_language() -> str:
    if sys.platform == "win32":
        return locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")
    return ""


@cache
def catalogue(language: str = "en") -> dict[str, Phrases]:
    """A language's messages by area and name. An area is a file, and is no part of a name."""
    return {file.stem: load_file(file) for file in packaged_files(f"{language}/messages")}


@cache
def _by_name(language: str) -> Phrases:
    return {name: forms for area in catalogue(language).values() for name, forms in area.items()}


def phrase(name: str, language: str, /, **details: object) -> str:
    """The text of a message or phrase, with its details filled in."""
    details = _completed(details)
    text = choose_form(_by_name(language)[name], details.get("count"), language)
    return fill_text(text, {key: _format(detail, language) for key, detail in details.items()})


def explain(problem: Problem, language: str) -> str:
    """The problem as one line: its location, what is wrong, how to fix it, and its name."""
    words = phrase(problem.name, language, **problem.details)
    if problem.suggestion is not None:
        words += " " + phrase("problem.suggestion", language, suggestion=problem.suggestion)
    if problem.case is not None and problem.severity == "warning":
        words += " " + phrase("doubt.how", language, line=acceptance_line(problem))
    if problem.severity != "error":
        words = f"{phrase(f'problem.{problem.severity}', language)}: {words}"
    location = f"{_format_location(problem.location, language)}: " if problem.location else ""
    return f"{location}{words} [{problem.name}]"


def acceptance_line(doubt: Problem) -> str:
    """The entry of `accept_doubts` that accepts this doubt."""
    case = one_line(doubt.case or "").replace("'", "''")
    return f"- {doubt.name}: '{case}'"


def portable(problem: Problem, root: Path) -> dict[str, Any]:
    """The problem as JSON data, which serves either language and survives moving the project."""
    # Integers stay integers, so that `count` still picks the plural form.
    details = {
        key: detail
        if isinstance(detail, int)
        else {language: _format(detail, language) for language in LANGUAGES}
        for key, detail in _completed(problem.details).items()
    }
    location = problem.location and asdict(problem.location) | {
        "path": relpath(problem.location.path, root)
    }
    return asdict(replace(problem, location=None, details=details)) | {"location": location}


def restore(stored: Mapping[str, Any], root: Path) -> Problem:
    """The problem that `portable` stored."""
    location = stored["location"] and Location(
        **stored["location"] | {"path": root / stored["location"]["path"]}
    )
    details = {
        key: detail if isinstance(detail, int) else Text.of(detail)
        for key, detail in stored["details"].items()
    }
    return Problem(**{**stored, "location": location, "details": details})


def _completed(details: Mapping[str, object]) -> dict[str, object]:
    """The details, with the length of their only list as `count` unless they have their own.

    The one point of a measurand that lists none has the measurand's id, and is not called by it.
    """
    points, measurand = details.get("points"), details.get("measurand")
    if isinstance(points, list | tuple) and list(points) == [measurand]:
        details = {**details, "points": [Phrase("problem.only-point")]}
    lists = [detail for detail in details.values() if isinstance(detail, list | tuple)]
    return {"count": len(lists[0]), **details} if len(lists) == 1 else dict(details)


def _format(detail: object, language: str) -> str:
    match detail:
        case Phrase():
            return phrase(detail.name, language)
        case Text():
            return detail.words(language)
        case Location():
            return _format_location(detail, language)
        case Path():
            return short_path(detail)
        case Decimal():
            return f"{detail:f}".replace(".", phrase("number.decimal-mark", language))
        case date():
            return detail.isoformat()
        case list() | tuple():
            return ", ".join(_format(part, language) for part in detail)
        case _:
            return str(detail)


def _format_location(location: Location, language: str) -> str:
    parts = {
        "line": location.line,
        "sheet": location.sheet,
        "row": location.row,
        "cell": location.cell,
    }
    if location.cell:
        del parts["row"]
    within = (phrase(f"place.{kind}", language, at=at) for kind, at in parts.items() if at)
    return ", ".join([short_path(location.path), *within])


def short_path(path: Path) -> str:
    """The path relative to the current folder, if it lies within it."""
    here = Path.cwd()
    return str(path.relative_to(here) if path.is_relative_to(here) else path)
