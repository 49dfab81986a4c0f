"""Decides what the site shows of a round: its editions as issued, else its present files."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path, PurePosixPath
from typing import TypeVar

from ptsite.document.blocks import Callout, Document, Paragraph
from ptsite.document.files import file_names
from ptsite.document.publication import Edition, Publication
from ptsite.editions.comparison import check_protocol, check_report
from ptsite.editions.deadline import check_report_date
from ptsite.editions.digests import content_digests, documents_of, same_contents
from ptsite.editions.disclosure import exposures
from ptsite.editions.last_calibration import check_last_calibration
from ptsite.editions.manifest import Subject
from ptsite.editions.other_versions import is_only_reworded
from ptsite.editions.store import (
    StoredEdition,
    edition_folders,
    latest,
    read_editions,
    withdrawn_content,
)
from ptsite.editions.working import working_publication
from ptsite.model.evaluation import Evaluation
from ptsite.model.problems import Location, Problems
from ptsite.model.round import ROUND_FILE, Round
from ptsite.model.site import Site
from ptsite.wording.language import Wording

_SUBJECTS: tuple[Subject, ...] = ("report", "protocol")
_Held = TypeVar("_Held")


def publication_of(
    evaluation: Evaluation,
    site: Site,
    wordings: Mapping[str, Wording],
    problems: Problems,
    *,
    preview: bool = False,
) -> Publication:
    """What the site shows of a round.

    With `preview`, a document that has changed since its issue is shown as it is now.
    """
    round_ = evaluation.round
    editions = read_editions(round_.folder)
    working = working_publication(evaluation, site, wordings, problems, editions)
    if latest(editions, "report") is None:
        if _gives_own_verdicts(round_):
            problems.note("report-not-issued", round_.location)
            working = _marked_as_unissued(working, wordings)
        check_report_date(evaluation, round_.issued, problems)
        check_last_calibration(evaluation, problems)
    if not editions:
        return working
    check_round_code(editions, round_, problems)
    frozen = _latest(editions)
    if preview:
        for subject, edition in list(frozen.items()):
            present = content_digests(working, subject)
            differs = present and not same_contents(edition.manifest.contents, present)
            if differs and not is_only_reworded(edition.manifest, round_):
                del frozen[subject]
                working = _marked_as_draft(working, subject, wordings)
    else:
        _check(frozen, round_, working, wordings, problems)
    problems.extend(exposures(editions, evaluation, "note"))
    for edition in editions:
        if withdrawn_content(edition.folder):
            problems.warn("withdrawal-unfinished", Location(edition.folder))
    return _assembled(working, editions, frozen, wordings)


def issued_publication(
    unissued: Publication, editions: tuple[StoredEdition, ...], wordings: Mapping[str, Wording]
) -> Publication:
    """The editions, compared with nothing, and of `unissued` whatever they do not replace."""
    return _assembled(unissued, editions, _latest(editions), wordings)


def check_left_out(folder: Path, problems: Problems) -> None:
    """Report a draft that has editions: the build skips it, so they would leave the site."""
    if edition_folders(folder):
        problems.error("editions-would-vanish", Location(folder / ROUND_FILE), status="draft")


def check_round_code(
    editions: tuple[StoredEdition, ...], round_: Round, problems: Problems
) -> None:
    """Report editions issued under another code, since the code is the round's address."""
    for edition in editions[:1]:
        if (code := edition.manifest.round_code) != round_.code:
            location = Location(edition.folder.parent)
            problems.error("editions-of-another-round", location, issued=code, code=round_.code)


def _latest(editions: tuple[StoredEdition, ...]) -> dict[Subject, StoredEdition]:
    return {subject: each for subject in _SUBJECTS if (each := latest(editions, subject))}


def _check(
    frozen: Mapping[Subject, StoredEdition],
    round_: Round,
    working: Publication,
    wordings: Mapping[str, Wording],
    problems: Problems,
) -> None:
    if round_.status == "draft" or (round_.status == "announced" and "report" in frozen):
        location = round_.location
        problems.error("editions-would-vanish", location, status=round_.status)
        return
    for subject, edition in frozen.items():
        if edition.manifest.withdrawn:
            problems.note("edition-none-standing", Location(edition.folder), number=edition.number)
            continue
        check = check_report if subject == "report" else check_protocol
        check(edition, round_, working, wordings, problems)
        for language in sorted(documents_of(working, subject).keys() - edition.pdfs.keys()):
            problems.note("edition-lacks-language", Location(edition.folder), language=language)


def _assembled(
    working: Publication,
    editions: tuple[StoredEdition, ...],
    frozen: Mapping[Subject, StoredEdition],
    wordings: Mapping[str, Wording],
) -> Publication:
    unfrozen = (documents_of(working, each) for each in _SUBJECTS if each not in frozen)
    shown = [document for each in unfrozen for group in each.values() for document in group]
    files = {name: working.files[name] for name in file_names(*shown)}
    publication, online = working, {}
    # The newest goes first, so that of two files with one name it is the older that moves.
    for stored in reversed(editions):
        renamed = _add_files(stored, files)
        online[stored.number] = edition = _edition(stored, editions, renamed, wordings)
        documents = {each: edition.documents[each] for each in wordings if edition.documents}
        if stored is frozen.get("protocol"):
            publication = replace(publication, protocols=documents, protocol_edition=stored.number)
        elif stored is frozen.get("report"):
            publication = replace(
                publication,
                listing=stored.manifest.listing or replace(working.listing, codes=()),
                reports=documents,
                participants=_participants(stored.participants(renamed), wordings),
                figures=stored.figures,
                report_edition=stored.number,
            )
    listed = tuple(online[number] for number in sorted(online))
    return replace(publication, files=dict(sorted(files.items())), editions=listed)


def _add_files(edition: StoredEdition, files: dict[str, bytes]) -> dict[str, str]:
    """Add the edition's files to `files`, and return the new names of those that clashed."""
    renamed = {}
    for name, content in edition.files.items():
        if files.setdefault(name, content) != content:
            path = PurePosixPath(name)
            renamed[name] = f"{path.stem}.edition-{edition.number}{path.suffix}"
            files[renamed[name]] = content
    return renamed


def _edition(
    stored: StoredEdition,
    editions: tuple[StoredEdition, ...],
    renamed: Mapping[str, str],
    wordings: Mapping[str, Wording],
) -> Edition:
    manifest, documents = stored.manifest, stored.documents(renamed)
    later = (
        each for each in editions[stored.number :] if each.manifest.subject == manifest.subject
    )
    for language, original in _for_added_languages(documents, wordings).items():
        documents[language] = _untranslated(original, wordings[language])
    return Edition(
        manifest.info,
        documents,
        stored.pdfs,
        manifest.checksums,
        manifest.signed,
        next((each.number for each in later), None),
        manifest.withdrawn,
    )


def _participants(
    issued: dict[str, tuple[Document, ...]], wordings: Mapping[str, Wording]
) -> dict[str, tuple[Document, ...]]:
    pages = issued | {
        language: tuple(_untranslated(page, wordings[language]) for page in original)
        for language, original in _for_added_languages(issued, wordings).items()
    }
    return {language: pages[language] for language in wordings if language in pages}


def _for_added_languages(
    issued: Mapping[str, _Held], wordings: Mapping[str, Wording]
) -> dict[str, _Held]:
    """For each language added since the issue, what its readers get instead."""
    first = next((each for each in (*wordings, *issued) if each in issued), None)
    return {each: issued[first] for each in wordings if each not in issued} if first else {}


def _untranslated(document: Document, wording: Wording) -> Document:
    words = Paragraph(wording.line("editions.other-language"))
    notice = Callout((words,), language=wording.language)
    return replace(document, notices=(notice, *document.notices))


def _gives_own_verdicts(round_: Round) -> bool:
    """Whether readers would take the report for the institute's word on its participants."""
    reported = round_.status in ("preliminary", "final") and bool(round_.measurands)
    return reported and round_.origin == "own"


def _marked_as_unissued(working: Publication, wordings: Mapping[str, Wording]) -> Publication:
    def marked(document: Document) -> Document:
        wording = wordings[document.language]
        words = Paragraph(wording.line("editions.unissued.text"))
        notice = Callout((words,), "caution", wording.say("editions.unissued.title"))
        return replace(document, notices=(notice, *document.notices))

    return _with_reports(working, marked)


def _with_reports(working: Publication, change: Callable[[Document], Document]) -> Publication:
    return replace(
        working,
        reports={language: change(each) for language, each in working.reports.items()},
        participants={k: tuple(map(change, v)) for k, v in working.participants.items()},
    )


def _marked_as_draft(
    working: Publication, subject: Subject, wordings: Mapping[str, Wording]
) -> Publication:
    def marked(document: Document) -> Document:
        wording = wordings[document.language]
        notice = Callout((Paragraph(wording.line("editions.not-issued")),), "caution")
        mark = wording.say("editions.draft")
        return replace(document, mark=mark, notices=(notice, *document.notices))

    if subject == "protocol":
        return replace(working, protocols={k: marked(v) for k, v in working.protocols.items()})
    return replace(_with_reports(working, marked), listing=replace(working.listing, status="draft"))
