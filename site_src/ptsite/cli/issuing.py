"""The commands that issue, withdraw and verify editions, and write certificates."""

import os
import re
import sys
from datetime import datetime
from getpass import getpass
from pathlib import Path
from typing import TYPE_CHECKING

from click import argument, command, option, pass_obj
from click.exceptions import Exit

from ptsite.cli.console import Console, shell_path
from ptsite.cli.parameters import (
    date_option,
    force_option,
    key_option,
    round_argument,
    strict_option,
)
from ptsite.messages import phrase
from ptsite.model.problems import Location, Refusal
from ptsite.model.values import Text

if TYPE_CHECKING:
    from ptsite.pdf.signing import SigningKey

_PASSWORD_VARIABLE = "PTSITE_KEY_PASSWORD"
_IN_LANGUAGE = re.compile(r"([a-z]{2,3}(?:[-_][A-Z]{2})?): *(\S.*)", re.DOTALL)


@command()
@round_argument
@option("--protocol", is_flag=True)
@option("--reason", multiple=True, metavar="text")
@date_option
@key_option
@strict_option
@pass_obj
def issue(
    console: Console,
    round_folder: Path,
    protocol: bool,
    reason: tuple[str, ...],
    day: datetime | None,
    key: Path | None,
    strict: bool,
) -> None:
    from ptsite.editions import issuing
    from ptsite.reading.forms.unread import check_unread_forms
    from ptsite.report.completeness import check_contents
    from ptsite.site.project import open_round

    with console.collecting() as problems:
        evaluation, site, wordings = open_round(round_folder, problems)
        if not protocol:
            check_unread_forms(evaluation.round, problems)
            check_contents(evaluation, site, wordings, problems)
        signing_key = _load_key(key, console)
        with console.progress() as progress:
            issued = issuing.issue(
                evaluation,
                site,
                wordings,
                problems,
                day=day.date() if day else None,
                reason=_text_of(reason) if reason else None,
                protocol=protocol,
                key=signing_key,
                strict=strict,
                progress=progress,
            )
    console.lines(issued.lines(console.language))


@command()
@round_argument
@argument("edition", type=int, metavar="number")
@option("--reason", "notice", multiple=True, required=True, metavar="text")
@option("--forget-reason", is_flag=True)
@pass_obj
def withdraw(
    console: Console, round_folder: Path, edition: int, notice: tuple[str, ...], forget_reason: bool
) -> None:
    from ptsite.editions import withdrawing
    from ptsite.site.takedown import take_down

    with console.collecting() as problems:
        withdrawn = withdrawing.withdraw(
            round_folder, edition, _text_of(notice), problems, forget_reason=forget_reason
        )
        sites = take_down(round_folder, edition, problems)
    done, *advice = withdrawn.lines(console.language)
    taken = (phrase("withdrawal.taken-down", console.language, folder=each) for each in sites)
    console.lines([done, *taken, *advice])


@command()
@argument("pdf", type=Path, metavar="file")
@option("--trust", type=Path, multiple=True, metavar="file")
@pass_obj
def verify(console: Console, pdf: Path, trust: tuple[Path, ...]) -> None:
    from ptsite.editions import verifying
    from ptsite.reading.paths import project_of

    near = (project_of(Path.cwd()), project_of(pdf.parent))
    root = next((each for each in near if (each / "mkdocs.yml").is_file()), None)
    verification = verifying.verify(pdf, root, trust)
    console.lines(verification.lines(console.language))
    raise Exit(0 if verification.passed else 1)


@command()
@round_argument
@date_option
@key_option
@force_option
@pass_obj
def certificates(
    console: Console, round_folder: Path, day: datetime | None, key: Path | None, force: bool
) -> None:
    from ptsite.site.project import open_round
    from ptsite.workflow.certificates import write_certificates

    with console.collecting() as problems:
        opened = open_round(round_folder, problems)
        signing_key = _load_key(key, console)
        with console.progress() as progress:
            written = write_certificates(
                *opened,
                problems,
                day=day.date() if day else None,
                key=signing_key,
                force=force,
                progress=progress,
            )
    console.wrote(written)
    console.say("certificates.next", folder=shell_path(round_folder))


def _text_of(typed: tuple[str, ...]) -> Text:
    """Read --reason: one text for all readers, or one for each language, as in "es: Motivo"."""
    from babel.localedata import exists

    marked = [found for each in typed if (found := _IN_LANGUAGE.fullmatch(each.strip()))]
    # A text may open with a short word and a colon, as in "ver: tabla 3".
    versions = {found[1]: found[2] for found in marked if exists(found[1].replace("-", "_"))}
    if len(versions) == len(typed):
        return Text.of(versions)
    if len(typed) > 1 or not typed[0].strip():
        raise Refusal.of("reason-unclear")
    return Text.of(typed[0].strip())


def _load_key(path: Path | None, console: Console) -> "SigningKey | None":
    """Load the signing key, with its password from the environment or a prompt.

    The password is never an argument, which other programs and the shell's history can see.
    """
    if path is None:
        return None
    from ptsite.pdf.signing import load_key

    password = os.environ.get(_PASSWORD_VARIABLE)
    if password is None and path.is_file():
        if not sys.stdin.isatty():
            raise Refusal.of("key-password-needed", Location(path), variable=_PASSWORD_VARIABLE)
        password = getpass(phrase("key.prompt", console.language, name=path.name))
    return load_key(path, password or "")


COMMANDS = (issue, withdraw, verify, certificates)
