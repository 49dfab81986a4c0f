"""The commands that evaluate rounds and build the site."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from click import IntRange, argument, command, option, pass_obj
from click.exceptions import Exit

from ptsite.cli.console import Console
from ptsite.cli.parameters import (
    drafts_option,
    force_option,
    no_pdf_option,
    project_argument,
    round_argument,
    strict_option,
)
from ptsite.model.attendance import Attendance
from ptsite.model.problems import Problems, Refusal
from ptsite.model.round import ROUND_FILE
from ptsite.site.context import BuildContext, Options


@command()
@round_argument
@option("--output", "scores_file", type=Path, metavar="file")
@force_option
@pass_obj
def evaluate(console: Console, round_folder: Path, scores_file: Path | None, force: bool) -> None:
    from ptsite.exports.scores import scores_table
    from ptsite.site.project import evaluate_folder

    with console.collecting() as problems:
        evaluation = evaluate_folder(round_folder, problems)
    if scores_file is None:
        sys.stdout.buffer.write(scores_table(evaluation).encode("utf-8"))
        return
    from ptsite.workflow.scores_file import save_scores

    save_scores(evaluation, scores_file, console.language, force=force)
    console.wrote([scores_file])


@command()
@argument("target", type=Path, default=".", metavar="folder")
@strict_option
@no_pdf_option
@option("--reading", is_flag=True)
@pass_obj
def check(console: Console, target: Path, strict: bool, no_pdf: bool, reading: bool) -> None:
    job = BuildContext(console.language, Options(pdf=not no_pdf, check=True), strict)
    pages: list[Path] = []
    with _running(job, console):
        if reading:
            pages = _write_reading_pages(target, console.language)
        _rehearse(target, job)
        job.refuse_if_failed()
    for code, attendance in job.attendance or ():
        _say_who_reported(console, code, attendance)
    counts = {kind: job.problems.count(kind) for kind in ("error", "warning", "note")}
    console.say("check.counts", rounds=job.counts["rounds"], **counts)
    console.lines(job.guard_summary())
    for page in pages:
        console.wrote([page])
    raise Exit(bool(counts["error"]))


@command()
@project_argument
@drafts_option
@no_pdf_option
@strict_option
@option("--site-dir", type=Path, metavar="folder")
@pass_obj
def build(
    console: Console, project: Path, drafts: bool, no_pdf: bool, strict: bool, site_dir: Path | None
) -> None:
    from ptsite.plugin import commands
    from ptsite.site.project import settings_file

    settings = settings_file(project)
    job = BuildContext(console.language, Options(drafts=drafts, pdf=not no_pdf), strict)
    folder = None
    with _running(job, console):
        folder = commands.build(settings, job, site_dir)
    if folder is None:
        print(job.summary(), file=sys.stderr)
        raise Exit(1)
    console.lines([job.summary()])
    console.say("build.done", folder=folder)


@command()
@project_argument
@drafts_option
@option("--port", type=IntRange(1, 65535), default=8000, metavar="number")
@pass_obj
def serve(console: Console, project: Path, drafts: bool, port: int) -> None:
    from ptsite.plugin import commands
    from ptsite.site.project import settings_file

    def built(job: BuildContext, url: str) -> None:
        console.report(job.problems)
        console.lines([job.summary()])
        console.say("serve.address", url=url)

    options = Options(drafts=drafts, live=True)
    commands.serve(
        settings_file(project), port, lambda: BuildContext(console.language, options), built
    )


def _write_reading_pages(target: Path, language: str) -> list[Path]:
    from ptsite.reading.paths import project_of
    from ptsite.reading.round_folders import round_folders
    from ptsite.site.lock import project_lock
    from ptsite.workflow.reading_page import write_reading_page

    target = target.resolve()
    root = project_of(target)
    folders = [target] if (target / ROUND_FILE).is_file() else round_folders(root, Problems())
    with project_lock(root, language):
        return [page for folder in folders if (page := write_reading_page(folder, language))]


def _rehearse(target: Path, job: BuildContext) -> None:
    """Run the very build that `build` would. If it stops before the rounds, check those alone."""
    from ptsite.plugin import commands
    from ptsite.site.checking import check_rounds
    from ptsite.site.project import settings_file

    if not (target / ROUND_FILE).is_file():
        try:
            commands.build(settings_file(target), job)
        except Refusal as refusal:
            job.problems.extend(refusal.problems)
    if job.attendance is None:
        check_rounds(target, job)


def _say_who_reported(console: Console, round_code: str, attendance: Attendance) -> None:
    groups = {
        name: [code for code, reported in attendance.items() if reported == name]
        for name in ("complete", "partial", "awaited", "withdrew")
    }
    if total := len(attendance) - len(groups["withdrew"]):
        reported = total - len(groups["awaited"])
        console.say("check.reported", code=round_code, reported=reported, total=total)
        for name, codes in groups.items():
            if codes:
                console.say(f"check.{name}", codes=codes)


@contextmanager
def _running(job: BuildContext, console: Console) -> Iterator[None]:
    """Show the progress and then the problems, including those of a Refusal."""
    try:
        with console.progress() as job.progress:
            yield
    except Refusal as refusal:
        job.problems.extend(refusal.problems)
    console.report(job.problems)


COMMANDS = (check, evaluate, build, serve)
