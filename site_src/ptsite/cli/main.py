"""The ptsite command: picks the language, runs a command, and turns refusals into exit codes."""

import os
import sys
from pathlib import Path
from typing import Any

import click

from ptsite import __version__
from ptsite.cli import building, issuing, manual, paperwork, preparing
from ptsite.cli.console import Console
from ptsite.cli.streams import set_encodings
from ptsite.cli.usage import help_text, usage_error
from ptsite.messages import LANGUAGES, phrase, system_language
from ptsite.model.problems import Location, Problem, Refusal
from ptsite.site.context import tune_garbage_collector

_REFUSED, _WRONG_USAGE, _INTERRUPTED = 1, 2, 130
_UNLOCKED = {"init", "check", "evaluate", "verify", "status", "serve", "build", "manual"}
"""The commands that write to no existing project, or take the lock themselves when they do."""


def main() -> None:
    set_encodings((sys.stdout, sys.stderr))
    tune_garbage_collector()
    # pandas loads OpenBLAS, whose idle threads spin. ptsite does no linear algebra.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    code = run(sys.argv[1:])
    # Keeps the garbage collection at exit from walking every library's objects.
    tune_garbage_collector()
    sys.exit(code)


def commands() -> click.Group:
    group = click.Group(context_settings={"help_option_names": []})
    for module in (preparing, paperwork, building, issuing, manual):
        for command in module.COMMANDS:
            group.add_command(command if command.name in _UNLOCKED else _locked(command))
    return group


def _locked(command: click.Command) -> click.Command:
    """The command, run under the lock of the project that its round, or else the user, is in."""

    @click.pass_context
    def locked(context: click.Context, /, **arguments: Any) -> None:
        from ptsite.reading.paths import project_of
        from ptsite.site.lock import project_lock

        root = project_of(arguments.get("round_folder", Path()))
        with project_lock(root, context.obj.language):
            context.invoke(command, **arguments)

    return click.Command(command.name, callback=locked, params=command.params)


def run(arguments: list[str]) -> int:
    language, words = _take_language(arguments)
    if language not in LANGUAGES:
        print(phrase("usage.wrong-value", system_language(), name="--lang es|en"), file=sys.stderr)
        return _WRONG_USAGE
    if words == ["--version"]:
        print(f"ptsite {__version__}")
        return 0
    group = commands()
    if not words or {"--help", "-h"} & set(words):
        print(help_text(group, next(iter(words), ""), language))
        return 0 if words else _WRONG_USAGE
    return _run_command(group, words, Console(language))


def _run_command(group: click.Group, words: list[str], console: Console) -> int:
    try:
        code = group.main(
            words, "ptsite", standalone_mode=False, windows_expand_args=False, obj=console
        )
    except click.UsageError as error:
        print(usage_error(error, group, words, console.language), file=sys.stderr)
        return _WRONG_USAGE
    except click.Abort:
        return _INTERRUPTED
    except Refusal as refusal:
        console.report(refusal.problems)
        return _REFUSED
    except OSError as error:
        location = Location(Path(error.filename)) if isinstance(error.filename, str) else None
        console.report(
            [Problem("system-refused", location=location, details={"cause": error.strerror})]
        )
        return _REFUSED
    return int(code or 0)


def _take_language(arguments: list[str]) -> tuple[str, list[str]]:
    """Split --lang from the other arguments. It may be anywhere, and help and errors need it."""
    language, words = system_language(), []
    remaining = iter(arguments)
    for word in remaining:
        if word == "--lang":
            language = next(remaining, "")
        elif word.startswith("--lang="):
            language = word.removeprefix("--lang=")
        else:
            words.append(word)
    return language.lower(), words
