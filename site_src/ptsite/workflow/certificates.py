"""Writes each participant's certificate and individual report, as PDFs under private/."""

import secrets
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from pathlib import Path

from ptsite.anonymity.guard import Guard
from ptsite.document.addresses import RoundAddresses
from ptsite.document.blocks import Document
from ptsite.document.publication import Publication
from ptsite.editions.certificate_register import (
    IssuedCertificate,
    issued_to,
    read_issued,
    read_numbers,
    write_issued,
    write_numbers,
)
from ptsite.editions.digests import same_contents
from ptsite.editions.encoding import encode
from ptsite.editions.published import publication_of
from ptsite.editions.store import checksum
from ptsite.model.evaluation import Evaluation
from ptsite.model.problems import Location, Problems, Refusal
from ptsite.model.round import Round
from ptsite.model.site import Site
from ptsite.model.values import PartialDate, code_key
from ptsite.pdf.batches import Progress, render_each
from ptsite.pdf.compiler import render_pdf
from ptsite.pdf.signing import SigningKey, certify
from ptsite.reading.identities import IDENTITIES, read_identities
from ptsite.report.context import Context
from ptsite.report.documents.certificate import describe_certificate
from ptsite.report.documents.individual_report import describe_individual_report
from ptsite.storage import refuse_to_replace
from ptsite.wording.language import Wording
from ptsite.workflow.files import save
from ptsite.workflow.laboratories import certificate_path


def write_certificates(
    evaluation: Evaluation,
    site: Site,
    wordings: Mapping[str, Wording],
    problems: Problems,
    *,
    day: date | None = None,
    key: SigningKey | None = None,
    force: bool = False,
    progress: Progress | None = None,
) -> list[Path]:
    """Write the PDFs, and return their paths. Without a `day`, they bear the report's date.

    A certificate that would say anything else than the last one replaces it, under an identifier
    of its own.
    """
    round_ = evaluation.round
    if round_.status in ("draft", "announced") or not round_.measurands:
        raise Refusal.of("certificates-need-report", round_.location)
    names = _names(round_, problems)
    publication = publication_of(evaluation, site, wordings, problems)
    _check_report(publication, round_, problems)
    # An individual report must not name one laboratory to another.
    Guard.of_round(round_, site, problems).search_publication(publication)
    problems.refuse_on_errors()
    if not force:
        refuse_to_replace([path for code in names for path in _paths(round_, code, wordings)])

    earlier_numbers = read_numbers(round_.folder)
    numbers, register = _with_new_numbers(earlier_numbers, round_), read_issued(round_.folder)
    known = {each.identifier for each in register}
    issued = day or publication.listing.date or date.today()
    contexts = {key: Context(evaluation, site, each, problems) for key, each in wordings.items()}
    pages = {
        (page.participant, language): describe_individual_report(page, contexts[language])
        for language in wordings
        for page in publication.participants.get(language, ())
    }
    records, documents = {}, {}
    for code, name in names.items():
        number = f"{round_.code}-C{numbers[code_key(code)]:03}"
        if code_key(code) in earlier_numbers and not issued_to(register, code):
            register.append(_unrecorded(round_, code, number, wordings))
        contents = {
            language: checksum(encode(_certificate(context, publication, code, name, issued)))
            for language, context in contexts.items()
        }
        record = records[code] = _record(
            issued_to(register, code), code, number, contents, publication
        )
        documents[code] = [
            (kind, document)
            for language, context in contexts.items()
            for kind, document in (
                ("certificate", _certificate(context, publication, code, name, issued, record)),
                ("report", pages[code, language]),
            )
        ]

    def render(code: str) -> list[bytes]:
        files = publication.files
        return [render_pdf(it, site, wordings[it.language], files) for _, it in documents[code]]

    pdfs = {}
    for code, rendered in render_each(names, render, progress).items():
        record = records[code]
        for (kind, document), unsigned in zip(documents[code], rendered, strict=True):
            pdf = certify(unsigned, key) if key else unsigned
            pdfs[certificate_path(round_, code, kind, document.language)] = pdf
            record = record.with_file(kind, checksum(pdf))
        register = [*(each for each in register if each.identifier != record.identifier), record]
        if record.replaces and record.identifier not in known:
            details = {"new": record.identifier, "old": record.replaces, "name": names[code]}
            problems.note("certificate-replaced", None, **details)
    # The register goes first, so that no certificate can exist that it does not know.
    write_issued(round_.folder, register)
    write_numbers(round_.folder, numbers)
    save(pdfs, replace=True)
    return list(pdfs)


def _record(
    earlier: Sequence[IssuedCertificate],
    code: str,
    number: str,
    contents: dict[str, str],
    publication: Publication,
) -> IssuedCertificate:
    """The participant's last certificate if it says the same, and else the one that follows it."""
    before_issue = publication.report_edition is None
    if earlier and same_contents(earlier[-1].contents, contents):
        update = {"contents": earlier[-1].contents | contents, "before_issue": before_issue}
        return earlier[-1].model_copy(update=update)
    return IssuedCertificate(
        code=code,
        identifier=f"{earlier[0].identifier}-R{len(earlier)}" if earlier else number,
        replaces=earlier[-1].identifier if earlier else None,
        report=next(iter(publication.reports.values())).identifier,
        contents=contents,
        before_issue=before_issue,
    )


def _unrecorded(
    round_: Round, code: str, number: str, wordings: Mapping[str, Wording]
) -> IssuedCertificate:
    """A certificate that has a number and no record, as those of version 1.0 have."""
    record = IssuedCertificate(code=code, identifier=number)
    for language in wordings:
        if (path := certificate_path(round_, code, "certificate", language)).is_file():
            record = record.with_file("certificate", checksum(path.read_bytes()))
    return record


def _certificate(
    context: Context,
    publication: Publication,
    code: str,
    name: str,
    issued: date | PartialDate,
    record: IssuedCertificate | None = None,
) -> Document:
    """Without its `record`, a certificate has no identifier, so that two can be compared."""
    round_, language = context.round, context.wording.language
    addresses, edition = RoundAddresses(round_.code, language), publication.report_edition
    address = addresses.edition(edition) if edition else addresses.report
    link = context.site.url and context.site.url + address
    report = publication.reports[language].identifier
    identifier, replaces = (record.identifier, record.replaces) if record else ("", None)
    return describe_certificate(context, code, name, identifier, issued, report, link, replaces)


def _check_report(publication: Publication, round_: Round, problems: Problems) -> None:
    location = round_.location
    if not publication.reports:
        problems.error("certificates-report-withdrawn", location, number=publication.report_edition)
    elif publication.report_edition is None:
        problems.warn("certificates-before-issue", location)
    elif round_.status == "final" and publication.listing.status != "final":
        # The certificates would pass for final, and cite a preliminary report.
        problems.error("certificates-final-not-issued", location)


def _names(round_: Round, problems: Problems) -> dict[str, str]:
    """Each participant's name, by its code as the round spells it."""
    location = Location(round_.folder / IDENTITIES)
    identities = read_identities(round_.folder, problems)
    if identities is None:
        raise Refusal.of("certificates-need-names", location)
    problems.refuse_on_errors()
    known = {code_key(each.code): each.name for each in identities if each.code}
    if missing := [code for code in round_.participants if code_key(code) not in known]:
        raise Refusal.of("certificate-name-missing", location, codes=missing)
    taking_part = {code_key(code) for code in round_.participants}
    for each in identities:
        if code_key(each.code or "") not in taking_part:
            problems.warn("certificate-not-participant", each.location or location, name=each.name)
    return {code: known[code_key(code)] for code in round_.participants}


def _with_new_numbers(numbers: dict[str, int], round_: Round) -> dict[str, int]:
    """Numbers are drawn at random, since any order would reveal identities."""
    new = [code_key(code) for code in round_.participants if code_key(code) not in numbers]
    secrets.SystemRandom().shuffle(new)
    first = max(numbers.values(), default=0) + 1
    return numbers | {code: number for number, code in enumerate(new, first)}


def _paths(round_: Round, code: str, wordings: Mapping[str, Wording]) -> Iterator[Path]:
    for language in wordings:
        for kind in ("certificate", "report"):
            yield certificate_path(round_, code, kind, language)
