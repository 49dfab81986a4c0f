"""The commands that start a project or a round, and take in the participants' results."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Context

from ptsite.cli.parameters import console_of


def init(context: Context, new_project: Annotated[Path, Argument(metavar="folder")]) -> None:
    from ptsite.workflow.starting import start_project

    console = console_of(context)
    console.wrote(start_project(new_project, console.language))
    console.say("init.next", folder=_as_typed(new_project))


def _as_typed(path: Path) -> str:
    """A path as it can be pasted into a command."""
    here = Path.cwd()
    short = str(path.relative_to(here) if path.is_relative_to(here) else path)
    return short if all(c.isalnum() or c in "-_./\\:" for c in short) else f'"{short}"'


COMMANDS = (init,)
