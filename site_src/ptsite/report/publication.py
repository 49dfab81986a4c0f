"""Gathers all that the site publishes about a round, in every language."""

from collections.abc import Mapping
from dataclasses import replace

from ptsite.document.blocks import Document
from ptsite.document.publication import Listing, Publication
from ptsite.evaluation.hints.rules import hints_of
from ptsite.evaluation.public import PublicEvaluation
from ptsite.model.editions import Change, EditionInfo
from ptsite.model.problems import Problems, Refusal
from ptsite.model.round import Round, SectionName
from ptsite.model.site import Site
from ptsite.model.values import PartialDate
from ptsite.report.context import Context, TextAnchors
from ptsite.report.documents.participant_page import describe_participants
from ptsite.report.documents.protocol import describe_protocol
from ptsite.report.documents.report import describe_report
from ptsite.report.sections.schedule import last_deadline
from ptsite.report.texts.section_texts import check_institute_texts
from ptsite.wording.language import Wording

_PROTOCOL_ONLY: tuple[SectionName, ...] = (
    "registration",
    "distribution",
    "handling",
    "reporting",
    "collusion",
    "publication",
    "other",
)


def publish(
    evaluation: PublicEvaluation,
    site: Site,
    wordings: Mapping[str, Wording],
    problems: Problems,
    *,
    edition: EditionInfo | None = None,
    criteria_changes: tuple[Change, ...] = (),
) -> Publication:
    """The round's documents and files. `edition` goes to the kind of document that it names.

    Warnings go into `problems`. Faults in texts and pictures are raised together, as a Refusal.
    """
    this, found = evaluation.round, Problems()
    of_protocol = edition if edition and edition.kind == "protocol" else None
    of_report = None if of_protocol else edition
    has_protocol = this.protocol is not None or not has_report(this)
    reports: dict[str, Document] = {}
    protocols: dict[str, Document] = {}
    participants: dict[str, tuple[Document, ...]] = {}
    files: dict[str, bytes] = {}
    hints = hints_of(evaluation)
    for language, wording in wordings.items():
        context = Context(evaluation, site, wording, found, files, of_report, criteria_changes)
        if has_report(this):
            reports[language] = describe_report(context)
            participants[language] = describe_participants(context, hints)
        if has_protocol:
            protocols[language] = describe_protocol(
                replace(context, edition=of_protocol, text_anchors=TextAnchors()),
                with_attachments=not has_report(this),
            )
    check_institute_texts(site, found)
    for name in () if has_protocol else _PROTOCOL_ONLY:
        if name in this.texts:
            found.warn("text-unpublished", this.texts[name].location, section=name)
    problems.extend(found)
    if found.count("error"):
        raise Refusal(found)
    listing = _listing(this, of_report)
    return Publication(listing, reports, protocols, participants, files=dict(sorted(files.items())))


def has_report(this: Round) -> bool:
    """Whether the round has a report: not if it is announced, or a draft with no results."""
    if this.status == "draft" and this.measurands:
        return any(measurand.results for measurand in this.measurands)
    return this.status != "announced"


def _listing(this: Round, edition: EditionInfo | None) -> Listing:
    protocol = this.protocol
    announced = protocol.issued if protocol else None
    if has_report(this):
        day = PartialDate.of(edition.issued) if edition else this.issued or this.ended
        count = len(this.participants) or this.enrolled
    else:
        day, count = this.started or announced or this.issued, None
    return Listing(
        this.code,
        this.title,
        this.status,
        this.origin,
        this.quantity,
        this.provider.name if this.provider else None,
        day or this.started or announced,
        count,
        this.participants if has_report(this) and this.measurands else (),
        protocol.registration_closes if protocol else None,
        last_deadline(this),
    )
