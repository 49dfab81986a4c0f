"""Chooses what the coordinator has to do next in a round."""

from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from ptsite.editions.certificate_register import issued_to, read_issued
from ptsite.editions.digests import is_untouched
from ptsite.editions.published import publication_of
from ptsite.editions.store import StoredEdition, latest, read_editions
from ptsite.model.problems import Problems
from ptsite.model.site import Site
from ptsite.wording.language import Wording
from ptsite.workflow.confirmations import SHEETS
from ptsite.workflow.laboratories import certificate_path, confirmation_path, form_path
from ptsite.workflow.mail import Kind, is_packed
from ptsite.workflow.status import Standing, Status


class Step(NamedTuple):
    """`name` selects its explanation. In `command`, {} stands for the round's folder."""

    name: str
    command: str


def next_step(status: Status, site: Site, wordings: Mapping[str, Wording]) -> Step:
    round_ = status.round
    editions = read_editions(round_.folder)
    if report := latest(editions, "report"):
        return _after_report(status, report, site, wordings)
    if not round_.measurands:
        return (
            Step("describe", "check {}") if round_.status == "draft" else Step("publish", "build")
        )
    if not round_.participants:
        return Step("codes", "codes {}")
    if status.set_aside:
        return Step("faulty", "check {}")
    if round_.status in ("preliminary", "final"):
        return Step("issue", "issue {}")
    if round_.protocol and not editions and not status.has_begun:
        name = "announce" if round_.status == "draft" else "protocol"
        return Step(name, "issue {}")
    return _while_measuring(status)


def _while_measuring(status: Status) -> Step:
    round_, awaited = status.round, status.with_results("awaited")
    unconfirmed = [each for each in status.reported if not each.confirmed]
    forms = _paths(awaited, lambda code: form_path(round_, code))
    sheets = _paths(unconfirmed, lambda code: confirmation_path(round_, code))
    if not all(path.is_file() for path in forms.values()):
        return Step("forms", "forms {}")
    if not status.has_begun and _unmailed(status, forms, "forms"):
        return Step("mail-forms", "mail {} forms")
    if SHEETS.outdated(round_):
        return Step("confirm", "confirm {} --force")
    if not all(path.is_file() for path in sheets.values()):
        return Step("confirm", "confirm {}")
    if _unmailed(status, sheets, "confirmations"):
        return Step("mail-confirmations", "mail {} confirmations")
    if any(not each.overdue for each in awaited):
        return Step("wait", "status {}")
    return Step("close" if awaited or unconfirmed else "evaluate", "check {}")


def _after_report(
    status: Status, report: StoredEdition, site: Site, wordings: Mapping[str, Wording]
) -> Step:
    round_, info = status.round, report.manifest.info
    if status.set_aside:
        return Step("faulty", "check {}")
    if report.manifest.withdrawn or _has_changed(status, report, site, wordings):
        if info.kind == "preliminary":
            return Step("issue", "issue {}")
        return Step("amend", 'issue {} --reason "…"')
    if info.kind == "preliminary":
        return Step("final", "issue {}")
    issued, standings = read_issued(round_.folder), status.standings.values()
    languages = {code: each.laboratory.language for code, each in status.standings.items()}
    paths = _paths(standings, lambda c: certificate_path(round_, c, "certificate", languages[c]))
    written = [path.is_file() for path in paths.values()]
    cited = {last.report for code in paths for last in issued_to(issued, code)[-1:]}
    if not all(written) or cited - {info.identifier}:
        return Step("certificates", "certificates {}" + " --force" * any(written))
    if _unmailed(status, paths, "certificates"):
        return Step("mail-certificates", "mail {} certificates")
    return Step("publish", "build")


def _has_changed(
    status: Status, report: StoredEdition, site: Site, wordings: Mapping[str, Wording]
) -> bool:
    if is_untouched(report.manifest, status.round):
        return False
    if report.manifest.info.kind == "preliminary" and status.round.status == "final":
        return True
    found = Problems()
    publication_of(status.evaluation, site, wordings, found)
    return any(each.name == "edition-data-changed" for each in found)


def _paths(standings: Iterable[Standing], path_of: Callable[[str], Path]) -> dict[str, Path]:
    return {each.laboratory.code: path_of(each.laboratory.code) for each in standings}


def _unmailed(status: Status, files: Mapping[str, Path], kind: Kind) -> bool:
    """Whether one of these files, by code, has yet to be packed for its laboratory."""
    return not all(is_packed(status.round, code, kind, path) for code, path in files.items())
