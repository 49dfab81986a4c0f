"""Parameters that several commands share. A metavar names a phrase, as does a parameter's name."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Context, Option

from ptsite.cli.console import Console

RoundFolder = Annotated[Path, Argument(metavar="round-folder")]
ProjectFolder = Annotated[Path, Argument(metavar="project")]
Strict = Annotated[bool, Option("--strict")]
Drafts = Annotated[bool, Option("--drafts")]
NoPdf = Annotated[bool, Option("--no-pdf")]
Force = Annotated[bool, Option("--force")]


def console_of(context: Context) -> Console:
    console: Console = context.obj
    return console
