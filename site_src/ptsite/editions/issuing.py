"""Freezes a round's report or protocol as its next edition."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date
from pathlib import Path

from ptsite.anonymity.guard import Guard, names_in
from ptsite.document.files import file_names
from ptsite.document.publication import Publication
from ptsite.editions.changes import planned_criteria
from ptsite.editions.deadline import check_report_date
from ptsite.editions.digests import content_digests, documents_of, source_digest
from ptsite.editions.disclosure import exposures, secret_digests
from ptsite.editions.doubts import refuse_if_doubted
from ptsite.editions.encoding import encode
from ptsite.editions.last_calibration import check_last_calibration
from ptsite.editions.manifest import Manifest, Subject
from ptsite.editions.numbering import next_edition_info
from ptsite.editions.other_versions import is_only_reworded
from ptsite.editions.published import check_round_code
from ptsite.editions.store import (
    CRITERIA,
    FIGURES,
    FILES,
    StoredEdition,
    checksum,
    file_name,
    latest,
    read_editions,
    write_edition,
)
from ptsite.editions.working import working_publication
from ptsite.messages import Phrase, phrase
from ptsite.model.editions import EditionInfo
from ptsite.model.evaluation import Evaluation
from ptsite.model.problems import Location, Problems, Refusal
from ptsite.model.round import Round
from ptsite.model.site import Site
from ptsite.model.values import PartialDate, Text
from ptsite.pdf.batches import Progress, render_each
from ptsite.pdf.compiler import render_pdf
from ptsite.pdf.signing import SigningKey, certify
from ptsite.wording.language import Wording


@dataclass(frozen=True, slots=True)
class Issued:
    """The result of `issue`. `guarded` is false if there was no list of identities to look for.

    `accepted` counts the doubts that round.yml let pass.
    """

    info: EditionInfo
    folder: Path
    pdfs: tuple[Path, ...]
    signed: bool
    guarded: bool
    accepted: int

    def lines(self, language: str) -> list[str]:
        info = self.info
        details = {
            "number": info.number,
            "kind": Phrase(f"edition.kind.{info.kind}"),
            "identifier": info.identifier,
            "day": info.issued,
            "folder": self.folder,
            "replaced": info.replaces,
            "count": len(info.changes),
        }
        # After a doubt, even an accepted one, there is no all-clear.
        guarded = "doubt.guarded" if self.accepted else "edition.guarded"
        names = (
            "edition.issued",
            *(["edition.replaces"] if info.replaces else []),
            "edition.signed" if self.signed else "edition.unsigned",
            guarded if self.guarded else "edition.unguarded",
        )
        lines = [phrase(name, language, **details) for name in names]
        if self.accepted:
            lines.append(phrase("doubt.accepted", language, count=self.accepted))
        return [*lines, phrase("edition.next", language, **details)]


def issue(
    evaluation: Evaluation,
    site: Site,
    wordings: Mapping[str, Wording],
    problems: Problems,
    *,
    day: date | None = None,
    reason: Text | None = None,
    protocol: bool = False,
    key: SigningKey | None = None,
    strict: bool = False,
    progress: Progress | None = None,
) -> Issued:
    """Write the next edition, unless there is an error or open doubt, here or in `problems`."""
    round_ = evaluation.round
    editions = read_editions(round_.folder)
    check_round_code(editions, round_, problems)
    subject = _subject(round_, protocol, editions)
    working = working_publication(evaluation, site, wordings, problems, editions)
    contents = content_digests(working, subject)
    if not contents:
        raise Refusal.of("issue-no-protocol", round_.location)
    _refuse_repetition(round_, editions, subject, contents, working, signing=key is not None)
    info = next_edition_info(evaluation, editions, subject, working.figures, day, reason)
    info = _without_leaked_reasons(info, round_, site, problems)
    if subject == "report":
        # A later date on the cover does not keep the report from going out today.
        check_report_date(evaluation, PartialDate.of(min(info.issued, date.today())), problems)
        problems.extend(exposures(editions, evaluation, "warning"))
        check_last_calibration(evaluation, problems)
    issued = _only(
        subject, working_publication(evaluation, site, wordings, problems, editions, info)
    )

    guard = Guard.of_round(round_, site, problems)
    if info.reason:
        guard.search_notice(info.reason)
    guard.search_publication(issued)
    refuse_if_doubted(round_, problems, strict=strict)
    documents = issued.reports or issued.protocols
    pdfs = render_each(
        documents,
        lambda language: render_pdf(documents[language], site, wordings[language], issued.files),
        progress and (lambda done, total, _: progress(done, total, "PDF")),
    )
    guard.search_pdfs(issued, {(subject, language): pdf for language, pdf in pdfs.items()})
    refuse_if_doubted(round_, problems, strict=strict)

    if key:
        pdfs = {language: certify(pdf, key) for language, pdf in pdfs.items()}
    manifest = Manifest(
        round_.code,
        info,
        {language: checksum(pdf) for language, pdf in pdfs.items()},
        contents,
        signed=key is not None,
        sources=source_digest(round_),
        listing=issued.listing,
        secrets=secret_digests(evaluation) if subject == "report" else (),
    )
    named = {file_name(subject, language, "pdf"): pdf for language, pdf in pdfs.items()}
    folder = write_edition(round_.folder, manifest, named | _edition_files(issued, subject, round_))
    paths = tuple(map(folder.joinpath, named))
    accepted = len({(each.name, each.case) for each in problems.accepted()})
    return Issued(info, folder, paths, manifest.signed, guard.ran, accepted)


def _subject(round_: Round, protocol: bool, editions: tuple[StoredEdition, ...]) -> Subject:
    location = round_.location
    if round_.status == "draft":
        raise Refusal.of("issue-draft", location)
    if round_.status == "announced" and latest(editions, "report"):
        raise Refusal.of("editions-would-vanish", location, status=round_.status)
    return "protocol" if protocol or round_.status == "announced" else "report"


def _without_leaked_reasons(
    info: EditionInfo, round_: Round, site: Site, problems: Problems
) -> EditionInfo:
    """Leave out a withdrawn edition's reason where the guard finds, or suspects, a name in it."""
    withdrawn, providers = [], [site.institute, *filter(None, [round_.provider])]
    for each in info.withdrawn_since:
        leaked = each.reason and list(
            names_in(each.reason, round_.folder, providers, site.languages)
        )
        if leaked:
            problems.note("issue-reason-left-out", round_.location, identifier=each.identifier)
        withdrawn.append(replace(each, reason=None) if leaked else each)
    return replace(info, withdrawn_since=tuple(withdrawn))


def _refuse_repetition(
    round_: Round,
    editions: tuple[StoredEdition, ...],
    subject: Subject,
    contents: Mapping[str, str],
    working: Publication,
    *,
    signing: bool,
) -> None:
    """Refuse to issue again what the latest edition or a withdrawn one holds."""
    for edition in editions:
        # What was withdrawn may hold a leak that the guard cannot see, such as a photograph.
        if _repeats_withdrawn(edition.manifest, round_, subject, contents):
            raise Refusal.of(
                "issue-same-as-withdrawn", Location(edition.folder), number=edition.number
            )
    previous = latest(editions, subject)
    if previous is None or previous.manifest.contents != contents:
        return
    issued, figures = previous.figures, working.figures
    # round.json has digits that no document shows.
    refigured = issued and figures and issued["measurands"] != figures["measurands"]
    # So has criteria.json: a protocol prints no table of σ_pt, which could hint at the values.
    refigured = refigured or (
        subject == "protocol" and previous.criteria != planned_criteria(round_)
    )
    if not refigured and (previous.manifest.signed or not signing):
        identifier = previous.manifest.info.identifier
        raise Refusal.of("issue-nothing-changed", Location(previous.folder), identifier=identifier)


def _repeats_withdrawn(
    manifest: Manifest, round_: Round, subject: Subject, contents: Mapping[str, str]
) -> bool:
    if manifest.withdrawn is None or manifest.subject != subject:
        return False
    return bool(manifest.contents.items() & contents.items()) or is_only_reworded(manifest, round_)


def _only(subject: Subject, publication: Publication) -> Publication:
    """The part of the publication that the edition is to hold."""
    documents = [each for group in documents_of(publication, subject).values() for each in group]
    files = {name: publication.files[name] for name in file_names(*documents)}
    if subject == "protocol":
        return Publication(publication.listing, protocols=publication.protocols, files=files)
    return replace(publication, protocols={}, files=files)


def _edition_files(issued: Publication, subject: Subject, round_: Round) -> dict[str, bytes]:
    content = {FILES + name: each for name, each in issued.files.items()}
    for language, (document, *pages) in documents_of(issued, subject).items():
        content[file_name(subject, language, "json")] = encode(document)
        if subject == "report":
            content[file_name("participants", language, "json")] = encode(tuple(pages))
    if subject == "protocol":
        content[CRITERIA] = _json(planned_criteria(round_))
    elif issued.figures:
        content[FIGURES] = _json(issued.figures)
    return content


def _json(values: object) -> bytes:
    return f"{json.dumps(values, ensure_ascii=False, separators=(',', ':'))}\n".encode()
