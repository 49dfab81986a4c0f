"""Takes an edition's content off the site, and leaves a notice and the checksums in its place."""

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from ptsite.anonymity.guard import names_in
from ptsite.editions.changes import anonymous_figures
from ptsite.editions.disclosure import reference_digests
from ptsite.editions.manifest import Manifest, Subject
from ptsite.editions.store import (
    EDITIONS,
    clear_leftovers,
    edition_folders,
    read_edition,
    read_manifest,
    withdrawn_content,
    write_withdrawal,
)
from ptsite.messages import phrase
from ptsite.model.editions import EditionInfo
from ptsite.model.problems import Location, Problems, Refusal
from ptsite.model.round import Provider
from ptsite.model.values import Text


@dataclass(frozen=True, slots=True)
class Withdrawn:
    """The result of `withdraw`. `standing` are the numbers of the editions still published.

    `reason` is the edition's own, if the next edition is to repeat it.
    """

    info: EditionInfo
    standing: tuple[int, ...]
    reason: Text | None

    def lines(self, language: str) -> list[str]:
        details = {"number": self.info.number, "identifier": self.info.identifier}
        names = ("withdrawal.done", *(["withdrawal.others"] if self.standing else []))
        said = [phrase(name, language, standing=self.standing, **details) for name in names]
        if self.reason:
            said.append(phrase("withdrawal.reason", language, reason=self.reason))
        return [*said, phrase("withdrawal.next", language)]


def withdraw(
    folder: Path, number: int, notice: Text, problems: Problems, *, forget_reason: bool = False
) -> Withdrawn:
    """Replace an edition with a notice.

    It reads none of the round's data, so no error there can stop it. Withdrawing again replaces the
    notice, and finishes a withdrawal that was interrupted.
    """
    folders = edition_folders(folder)
    if number not in folders:
        name = "withdraw-unknown-edition" if folders else "withdraw-no-editions"
        raise Refusal.of(name, Location(folder / EDITIONS), number=number, known=list(folders))
    if not all(words.strip() for _, words in notice.versions):
        raise Refusal.of("withdraw-needs-notice")
    manifest = read_manifest(folders[number])
    found = _names_in(notice, folder, manifest)
    if found.open_doubts():
        found.error("withdraw-doubts", None)
    found.refuse_on_errors()
    reason = None if forget_reason else manifest.info.reason or manifest.remembered_reason
    if reason and list(_names_in(reason, folder, manifest)):
        reason = None
    remembered = manifest.remembered
    if manifest.withdrawn is None:
        # A damaged edition can be withdrawn too. The next one then lists all its figures as new.
        with suppress(Refusal):
            edition = read_edition(folders[number])
            remembered = {**anonymous_figures(edition), **reference_digests(edition)}
    write_withdrawal(folders[number], manifest.after_withdrawal(notice, remembered, reason))
    clear_leftovers(folder)
    if withdrawn_content(folders[number]):
        problems.warn("withdrawal-unfinished", Location(folders[number]))
    subjects = {n: _published_subject(each) for n, each in folders.items()}
    replaced = any(n > number and each == manifest.subject for n, each in subjects.items())
    standing = tuple(n for n, each in subjects.items() if each)
    return Withdrawn(manifest.info, standing, None if replaced else reason)


def _names_in(notice: Text, folder: Path, manifest: Manifest) -> Problems:
    provider = manifest.listing and manifest.listing.provider
    providers = [Provider(provider)] if provider else []
    return names_in(notice, folder, providers, list(manifest.checksums))


def _published_subject(folder: Path) -> Subject | Literal["unknown"] | None:
    """What an edition is of, or None if it is withdrawn."""
    try:
        manifest = read_manifest(folder)
    except Refusal:
        return "unknown"
    return None if manifest.withdrawn else manifest.subject
