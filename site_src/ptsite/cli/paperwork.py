"""The commands that follow a round while it runs, and prepare what each laboratory is sent."""

from datetime import date, datetime
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Literal, get_args

from click import Choice, argument, command, option, pass_obj
from click.exceptions import Exit

from ptsite.cli.console import Console, shell_path
from ptsite.cli.parameters import (
    DATE,
    date_option,
    language_option,
    round_argument,
)
from ptsite.model.problems import Location, Problems, Refusal
from ptsite.model.round import Round

if TYPE_CHECKING:
    from ptsite.pdf.batches import Progress
    from ptsite.report import context as report
    from ptsite.workflow.laboratories import Laboratory

    Paperwork = tuple[Round, dict[str, report.Context], dict[str, Laboratory]]

REPLICATES = 5
MailKind = Literal["forms", "confirmations", "interim", "certificates"]


@command()
@argument("rounds", type=Path, default=".", metavar="round-folder")
@option("--date", "as_of", type=DATE, metavar="date")
@option("--page", is_flag=True)
@pass_obj
def status(console: Console, rounds: Path, as_of: datetime | None, page: bool) -> None:
    from ptsite.reading.round_folders import round_folders
    from ptsite.site.project import settings_file

    day = as_of.date() if as_of else date.today()
    root = settings_file(rounds).parent
    if rounds.resolve() not in (root, root / "rounds"):
        _tell_status(rounds, day, console, page=page, brief=False)
        return
    found, failed = Problems(), False
    folders = round_folders(root, found)
    console.report(found)
    for folder in folders:
        try:
            _tell_status(folder, day, console, page=page, brief=True)
        except Refusal as refusal:
            console.report(refusal.problems)
            failed = True
        console.lines([""])
    if not folders:
        console.say("status.no-rounds")
    raise Exit(failed)


@command()
@round_argument
@argument("kind", type=Choice(get_args(MailKind)), metavar="mail-kind")
@pass_obj
def mail(console: Console, round_folder: Path, kind: MailKind) -> None:
    from ptsite.workflow.confirmations import write_confirmations
    from ptsite.workflow.mail import has_attachments, mail_folder, write_mail

    with console.collecting() as problems, console.progress() as progress:
        # Interim reports are compared with the round as `interim` reads it.
        notes = Problems() if kind == "interim" else None
        opened = open_paperwork(round_folder, None, problems, notes=notes)
        round_, _, laboratories = opened
        # Certificates need a key and a date, and an interim report a code, so they have to exist.
        if not has_attachments(round_, laboratories.values(), kind):
            if kind == "forms":
                prepare_forms(opened, console, problems, progress)
            elif kind == "confirmations":
                write_confirmations(*opened, problems, force=False, progress=progress)
        addressees = write_mail(*opened, problems, kind)
    for each in sorted(addressees, key=lambda each: each.label.casefold()):
        console.lines([f"  {each.label}: {', '.join(each.addresses) or '—'}"])
    console.say("mail.written", count=len(addressees), folder=mail_folder(round_, kind))


@command()
@round_argument
@argument("participant", metavar="code")
@language_option
@date_option
@pass_obj
def interim(
    console: Console,
    round_folder: Path,
    participant: str,
    language: str | None,
    day: datetime | None,
) -> None:
    from ptsite.workflow.interim import write_interim

    with console.collecting() as problems:
        found = Problems()
        opened = open_paperwork(round_folder, language, problems, notes=found)
        dated = day.date() if day else date.today()
        path = write_interim(*opened, participant, found, problems, day=dated)
    console.wrote([path])
    console.say("interim.next", folder=shell_path(round_folder))


def open_paperwork(
    round_folder: Path, language: str | None, problems: Problems, *, notes: Problems | None = None
) -> "Paperwork":
    """A round without its faulty forms, its context in each language, and its laboratories.

    With `notes`, tables may be missing whatever the status, and the notes of the reading go there.
    """
    from ptsite.reading.round_file.faulty_forms import read_despite_forms
    from ptsite.report.context import Context
    from ptsite.site.project import open_round
    from ptsite.workflow.laboratories import laboratories_of

    def read(folder: Path, own: Problems) -> Round:
        round_ = read_despite_forms(folder, own, awaiting=notes is not None)
        if notes is not None:
            notes.extend(each for each in own if each.severity == "note")
        return round_

    found = Problems()
    evaluation, site, wordings = open_round(round_folder, found, read)
    # Before the evaluation is due, a result with no assigned value is expected.
    problems.extend(each for each in found if each not in evaluation.problems)
    if language is not None and language not in wordings:
        location = Location(site.root / "mkdocs.yml")
        raise Refusal.of("language-not-in-site", location, language=language, known=site.languages)
    contexts = {key: Context(evaluation, site, each, problems) for key, each in wordings.items()}
    laboratories = laboratories_of(evaluation.round, site.languages, problems, language=language)
    return evaluation.round, contexts, laboratories


def prepare_forms(
    opened: "Paperwork",
    console: Console,
    problems: Problems,
    progress: "Progress",
    *,
    replicates: int = REPLICATES,
    force: bool = False,
) -> list[Path]:
    """Write the forms, start the logbook, and return the forms that were written."""
    from ptsite.workflow.forms import write_forms
    from ptsite.workflow.logbook import start_logbook

    round_, _, laboratories = opened
    written = write_forms(*opened, problems, replicates=replicates, force=force, progress=progress)
    if logbook := start_logbook(round_, laboratories.values(), console.language):
        console.say("logbook.started", path=logbook)
    return written


def _tell_status(folder: Path, day: date, console: Console, *, page: bool, brief: bool) -> None:
    """With `brief`, a round whose work is done takes one line, and warnings are only counted."""
    from ptsite.reading.round_file.faulty_forms import read_despite_forms
    from ptsite.site.lock import project_lock
    from ptsite.site.project import open_round
    from ptsite.workflow.next_step import next_step
    from ptsite.workflow.status import is_expected_meanwhile, status_of
    from ptsite.workflow.status_page import write_status_page
    from ptsite.workflow.status_text import StatusText

    found, problems = Problems(), Problems()
    read = partial(read_despite_forms, awaiting=True)
    evaluation, site, wordings = open_round(folder, found, read)
    problems.accept(found.acceptances)
    problems.extend(each for each in found if not is_expected_meanwhile(each, evaluation))
    state = status_of(evaluation, site, problems, day)
    problems.refuse_on_errors()
    step = next_step(state, site, wordings)
    text = StatusText(state, step, shell_path(folder), console.language)
    if brief and step.name == "publish":
        console.lines([text.done()])
        return
    if not brief:
        console.report(problems)
    console.lines(text.lines())
    if brief and (count := problems.count("warning")):
        console.say("status.warnings", count=count, folder=shell_path(folder))
    if page:
        with project_lock(site.root, console.language):
            console.wrote([write_status_page(text, site, problems)])


COMMANDS = (status, mail, interim)
