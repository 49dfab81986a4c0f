"""The commands that start a project or a round, and take in the participants' results."""

from datetime import datetime
from pathlib import Path

from click import IntRange, argument, command, option, pass_obj

from ptsite.cli.console import Console, shell_path
from ptsite.cli.paperwork import REPLICATES, open_paperwork, prepare_forms
from ptsite.cli.parameters import (
    DATE,
    force_option,
    language_option,
    round_argument,
)
from ptsite.messages import phrase
from ptsite.model.problems import Problems
from ptsite.model.round import ROUND_FILE


@command()
@argument("new_project", type=Path, metavar="folder")
@pass_obj
def init(console: Console, new_project: Path) -> None:
    from ptsite.workflow.new_project import start_project

    console.wrote(start_project(new_project, console.language))
    console.say("init.next", folder=shell_path(new_project))


@command()
@argument("round_code", metavar="code")
@option("--template", "field", metavar="field")
@option("--from", "earlier", type=Path, metavar="round-folder")
@option("--laboratories", "with_laboratories", is_flag=True)
@option("--start", type=DATE, metavar="date")
@pass_obj
def new(
    console: Console,
    round_code: str,
    field: str | None,
    earlier: Path | None,
    with_laboratories: bool,
    start: datetime | None,
) -> None:
    from ptsite.reading.identities import IDENTITIES
    from ptsite.site.project import settings_file
    from ptsite.workflow.new_round import round_folder_of, start_round

    root = settings_file(Path.cwd()).parent
    with console.collecting() as problems:
        written = start_round(
            root,
            round_code,
            console.language,
            problems,
            field=field,
            earlier=earlier,
            with_laboratories=with_laboratories,
            start=start.date() if start else None,
        )
    console.wrote(written)
    folder = round_folder_of(root, round_code)
    console.say("new.review" if earlier else "new.describe", path=folder / ROUND_FILE)
    step = "new.next-with-codes" if with_laboratories else "new.next"
    console.say(step, path=folder / IDENTITIES, folder=shell_path(folder))


@command()
@round_argument
@pass_obj
def codes(console: Console, round_folder: Path) -> None:
    from ptsite.workflow.codes import enrol

    with console.collecting() as problems:
        enrolled = enrol(round_folder, phrase("laboratories.code", console.language), problems)
    console.say("codes.counts", drawn=enrolled.drawn, kept=enrolled.kept)
    for path in enrolled.written:
        console.wrote([path])
    console.say("codes.next", folder=shell_path(round_folder))


@command()
@round_argument
@language_option
@option("--replicates", type=IntRange(0, 10), default=REPLICATES, metavar="number")
@force_option
@pass_obj
def forms(
    console: Console, round_folder: Path, language: str | None, replicates: int, force: bool
) -> None:
    from ptsite.reading.forms.form import RETURNED

    with console.collecting() as problems, console.progress() as progress:
        opened = open_paperwork(round_folder, language, problems)
        written = prepare_forms(
            opened, console, problems, progress, replicates=replicates, force=force
        )
    _report_written(console, written)
    console.say("forms.next", returned=round_folder / RETURNED, folder=shell_path(round_folder))


@command()
@round_argument
@language_option
@force_option
@pass_obj
def confirm(console: Console, round_folder: Path, language: str | None, force: bool) -> None:
    from ptsite.workflow.confirmations import write_confirmations

    with console.collecting() as problems, console.progress() as progress:
        opened = open_paperwork(round_folder, language, problems)
        written = write_confirmations(*opened, problems, force=force, progress=progress)
    _report_written(console, written)
    console.say("confirm.next", folder=shell_path(round_folder))


@command("import")
@round_argument
@force_option
@pass_obj
def import_(console: Console, round_folder: Path, force: bool) -> None:
    from ptsite.reading.round_file.round import read_round
    from ptsite.workflow.form_import import import_forms

    with console.collecting() as problems:
        found = Problems()
        round_ = read_round(round_folder.resolve(), found)
        problems.extend(each for each in found if each.severity != "note")
        imported = import_forms(round_, force=force)
    _report_written(console, imported.written)
    for measurand, lines in imported.entries.items():
        console.say("import.name", measurand=measurand, path=round_folder / ROUND_FILE)
        console.lines(f"    {line}" for line in lines)
    for item, line in imported.controls.items():
        console.say("import.control", item=item, path=round_folder / ROUND_FILE)
        console.lines([f"    {line}"])
    console.say("import.next")


def _report_written(console: Console, paths: list[Path]) -> None:
    console.wrote(paths)
    if not paths:
        console.say("written.nothing")


COMMANDS = (init, new, codes, forms, confirm, import_)
