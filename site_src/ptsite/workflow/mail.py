"""Packs each laboratory's files as an unsent e-mail draft, and as a folder. It sends nothing."""

import json
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from email.message import EmailMessage
from email.policy import SMTP
from functools import partial
from pathlib import Path
from typing import Literal

from ptsite.editions.certificate_register import IssuedCertificate, issued_to, read_issued
from ptsite.editions.manifest import Manifest
from ptsite.editions.store import checksum, latest, read_editions
from ptsite.editions.verifying import claimed_by
from ptsite.messages import Phrase
from ptsite.model.problems import Location, Problems, Refusal
from ptsite.model.round import Round
from ptsite.model.values import code_key
from ptsite.reading.forms.form import read_form
from ptsite.reading.identities import IDENTITIES
from ptsite.reading.matching import fold
from ptsite.reading.round_file.faulty_forms import codes_unconfirmable
from ptsite.report.context import Context
from ptsite.storage import files_below, is_left_by_programs, remove, write_whole
from ptsite.workflow.confirmations import SHEETS
from ptsite.workflow.files import pdf_pages, save
from ptsite.workflow.forms import gets_form, require_participants
from ptsite.workflow.interim import REPORTS
from ptsite.workflow.laboratories import (
    Laboratory,
    certificate_path,
    confirmation_path,
    file_stem,
    form_path,
    interim_path,
)
from ptsite.workflow.status import status_of

Kind = Literal["forms", "confirmations", "interim", "certificates"]

_RECORD = ".written.json"
_TYPES = {
    ".pdf": "pdf",
    ".xlsx": "vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


@dataclass(frozen=True, slots=True)
class _Parcel:
    """A laboratory's files, under the names that they travel with."""

    laboratory: Laboratory
    files: Mapping[str, Path]


def mail_folder(round_: Round, kind: Kind) -> Path:
    return round_.folder / "private" / "mail" / kind


def is_packed(round_: Round, code: str, kind: Kind, file: Path) -> bool:
    """Whether a laboratory's folder holds this very file."""
    content, folder = file.read_bytes(), mail_folder(round_, kind) / file_stem(round_, code)
    return any(each.read_bytes() == content for each in files_below(folder))


def has_attachments(round_: Round, laboratories: Iterable[Laboratory], kind: Kind) -> bool:
    """Whether any file of this kind has been written."""
    return any(path.is_file() for each in laboratories for _, path in _files(round_, each, kind))


def write_mail(
    round_: Round,
    contexts: Mapping[str, Context],
    by_code: Mapping[str, Laboratory],
    problems: Problems,
    kind: Kind,
) -> list[Laboratory]:
    """Write the drafts and folders in place of the earlier ones, and return whom they are for."""
    require_participants(round_)
    laboratories = list(by_code.values())
    if not (round_.folder / IDENTITIES).exists():
        raise Refusal.of("mail-needs-list", Location(round_.folder / IDENTITIES))
    parcels = _parcels(round_, laboratories, kind, problems)
    if kind == "confirmations" and round_.status in ("draft", "announced"):
        parcels = _without_turns_to_come(next(iter(contexts.values())), parcels, problems)
    for parcel in parcels:
        _check_owner(round_, parcel, laboratories, problems)
    if kind == "certificates":
        _check_certificates(round_, parcels, problems)
    outdated = SHEETS.outdated(round_) if kind == "confirmations" else set()
    if codes := [each.laboratory.code for each in parcels if each.laboratory.code in outdated]:
        problems.error("mail-confirmations-outdated", Location(round_.folder), codes=codes)
    _check_addresses([each.laboratory for each in parcels], laboratories, problems)
    problems.refuse_on_errors()

    folder, files = mail_folder(round_, kind), {}
    for parcel in parcels:
        laboratory, stem = parcel.laboratory, file_stem(round_, parcel.laboratory.code)
        subject, body = _letter(contexts[laboratory.language], laboratory, kind)
        attached = {name: path.read_bytes() for name, path in parcel.files.items()}
        files[folder / f"{stem}-{kind}.eml"] = _draft(laboratory.addresses, subject, body, attached)
        files |= {folder / stem / name: content for name, content in attached.items()}
        text = _as_text(contexts[laboratory.language], laboratory, subject, body)
        files[folder / stem / f"{stem}-message.txt"] = text
    _replace(folder, files, problems)
    return [each.laboratory for each in parcels]


def _parcels(
    round_: Round, laboratories: Sequence[Laboratory], kind: Kind, problems: Problems
) -> list[_Parcel]:
    """A parcel for each laboratory whose files have been written."""
    unread = (
        codes_unconfirmable(round_, problems) if kind in ("confirmations", "interim") else set()
    )
    wanted = [
        _Parcel(each, dict(_files(round_, each, kind)))
        for each in laboratories
        if code_key(each.code) not in unread and (kind != "forms" or gets_form(round_, each.code))
    ]
    ready = [each for each in wanted if all(path.is_file() for path in each.files.values())]
    command = Phrase(f"mail.command.{kind}")
    if not ready:
        raise Refusal.of("mail-nothing-written", Location(round_.folder), command=command)
    # Interim reports are written one at a time, for those who ask.
    if kind == "interim":
        return _without_outdated(round_, ready, problems)
    lacking = [each.laboratory.code for each in wanted if each not in ready]
    if lacking:
        problems.warn("mail-files-missing", Location(round_.folder), codes=lacking, command=command)
    return ready


def _without_turns_to_come(
    context: Context, parcels: list[_Parcel], problems: Problems
) -> list[_Parcel]:
    """A sheet that says "no results were received" must not reach those still to get the item."""
    waiting = status_of(context.evaluation, context.site, Problems(), date.today()).awaiting_turn
    due = [each for each in parcels if each.laboratory.code not in waiting]
    if codes := [each.laboratory.code for each in parcels if each not in due]:
        report = problems.note if due else problems.error
        report("mail-turn-awaited", Location(context.round.folder), codes=codes)
    return due


def _without_outdated(round_: Round, parcels: list[_Parcel], problems: Problems) -> list[_Parcel]:
    """Each calibration outdates the reports sent before it, which must not hold up a new one."""
    outdated = REPORTS.outdated(round_)
    current = [each for each in parcels if each.laboratory.code not in outdated]
    if codes := [each.laboratory.code for each in parcels if each not in current]:
        report = problems.warn if current else problems.error
        report("mail-interim-outdated", Location(round_.folder), codes=codes)
    return current


def _files(round_: Round, laboratory: Laboratory, kind: Kind) -> Iterator[tuple[str, Path]]:
    code, language = laboratory.code, laboratory.language
    stem = file_stem(round_, code)
    if kind == "forms":
        yield f"{stem}.xlsx", form_path(round_, code)
    elif kind == "confirmations":
        yield f"{stem}-confirmation.pdf", confirmation_path(round_, code)
    elif kind == "interim":
        yield f"{stem}-interim.pdf", interim_path(round_, code)
    else:
        for part in ("certificate", "report"):
            yield f"{stem}-{part}-{language}.pdf", certificate_path(round_, code, part, language)


def _check_owner(
    round_: Round, parcel: _Parcel, laboratories: Sequence[Laboratory], problems: Problems
) -> None:
    """Look inside each file: it may have been renamed, or the list changed since it was written."""
    own = parcel.laboratory
    for path in parcel.files.values():
        if path.suffix == ".xlsx":
            form = read_form(path)
            is_own = form is not None and form.owners() == {(round_.code, own.code)}
        else:
            page = fold("".join(pdf_pages(path.read_bytes(), 1)))
            is_own = _is_addressed_to(page, own, laboratories)
        if not is_own:
            problems.error("mail-file-not-own", Location(path), laboratory=own.label)


def _is_addressed_to(page: str, own: Laboratory, laboratories: Sequence[Laboratory]) -> bool:
    """Whether a page has a laboratory's code, and names no other laboratory in its place."""
    if not re.search(rf"\b{_spaced(_letters(own.code))}\b", page):
        return False
    letters, named = page.replace(" ", ""), set()
    names = {name for each in laboratories if (name := _letters(each.name or "")) in letters}
    # The longest goes first, since one name may lie within another.
    for name in sorted(filter(None, names), key=len, reverse=True):
        # A name of a few letters could be found within any word.
        pattern = _spaced(name) if len(name) > 6 else rf"\b{_spaced(name)}\b"
        page, count = re.subn(pattern, "|", page)
        if count:
            named.add(name)
    return not named or _letters(own.name or "") in named


def _letters(text: str) -> str:
    return fold(text).replace(" ", "")


def _spaced(letters: str) -> str:
    """A pattern for letters among which kerning may have made the reader put spaces."""
    return " ?".join(map(re.escape, letters))


def _check_certificates(round_: Round, parcels: Sequence[_Parcel], problems: Problems) -> None:
    """Refuse a certificate that was replaced, or that cites a report which no longer stands."""
    edition, issued = latest(read_editions(round_.folder), "report"), read_issued(round_.folder)
    for parcel in parcels:
        records = issued_to(issued, parcel.laboratory.code)
        outdated = edition is not None and not _are_from(edition.manifest, parcel, records)
        for path in parcel.files.values() if records else ():
            digest = checksum(path.read_bytes())
            if digest not in (*records[-1].checksums, *records[-1].report_checksums):
                if any(digest in each.checksums for each in records):
                    outdated = True
                else:
                    problems.warn("mail-certificate-changed", Location(path))
        if outdated:
            problems.error("mail-certificates-outdated", Location(round_.folder))


def _are_from(edition: Manifest, parcel: _Parcel, records: Sequence[IssuedCertificate]) -> bool:
    """Whether the files were written from this edition, and it stands."""
    if edition.withdrawn:
        return False
    identifier = edition.info.identifier
    if records:
        return records[-1].report == identifier and not records[-1].before_issue
    # Version 1.0 kept no record, but an individual report names its edition.
    claim = (edition.round_code, f"{identifier}/{parcel.laboratory.code}")
    return any(claimed_by(path.read_bytes()) == claim for path in parcel.files.values())


def _check_addresses(
    addressees: Sequence[Laboratory], laboratories: Sequence[Laboratory], problems: Problems
) -> None:
    holders: dict[str, list[Laboratory]] = {}
    for laboratory in laboratories:
        for address in laboratory.addresses:
            holders.setdefault(address.casefold(), []).append(laboratory)
    for laboratory in addressees:
        if not laboratory.addresses:
            problems.warn("mail-no-address", laboratory.location, laboratory=laboratory.label)
        for address in laboratory.addresses:
            if not address.isascii():
                problems.error("mail-address-unusable", laboratory.location, address=address)
            elif len(sharing := dict.fromkeys(holders[address.casefold()])) > 1:
                names = [each.label for each in sharing]
                location = next(iter(sharing)).location
                problems.warn("mail-address-shared", location, address=address.lower(), names=names)


def _phrases(context: Context, laboratory: Laboratory) -> Callable[..., str]:
    """Words a phrase of the mail, any of which may use the round's and the laboratory's details."""
    round_, provider = context.round, context.provider
    return partial(
        context.wording.say,
        round=round_.code,
        title=context.plain(round_.title),
        code=laboratory.code,
        name=laboratory.name or laboratory.code,
        institute=context.plain(provider.name),
        contact=context.plain(provider.contact) if provider.contact else "",
    )


def _letter(context: Context, laboratory: Laboratory, kind: Kind) -> tuple[str, str]:
    """The subject and the text."""
    say, protocol = _phrases(context, laboratory), context.round.protocol
    paragraphs = [say("mail.greeting"), say(f"mail.{kind}.text")]
    if kind == "forms" and protocol and protocol.deadline:
        paragraphs.append(say("mail.forms.deadline", date=context.wording.date(protocol.deadline)))
    elif kind == "forms" and protocol and protocol.working_days:
        paragraphs.append(say("mail.forms.working-days", count=protocol.working_days))
    elif kind == "certificates":
        for last in issued_to(read_issued(context.round.folder), laboratory.code)[-1:]:
            if last.replaces:
                details = {"identifier": last.identifier, "replaced": last.replaces}
                paragraphs.append(say("mail.certificates.replaces", **details))
    paragraphs.append(say("mail.closing"))
    subject = " ".join(say(f"mail.{kind}.subject").split())
    return subject, "\n\n".join(filter(None, map(str.strip, paragraphs))) + "\n"


def _draft(addresses: Sequence[str], subject: str, body: str, files: Mapping[str, bytes]) -> bytes:
    """A message with no sender, date or identifier, which the mail program adds on sending it."""
    message = EmailMessage(policy=SMTP)
    # Outlook and Thunderbird open a message with this header for editing, with a Send button.
    message["X-Unsent"] = "1"
    if addresses:
        message["To"] = ", ".join(addresses)
    message["Subject"] = subject
    message.set_content(body, cte="base64")
    for name, content in files.items():
        subtype = _TYPES[Path(name).suffix]
        message.add_attachment(content, "application", subtype, filename=name)
    # Base64 has no hyphen, so a fixed boundary is safe, and gives the same bytes on every run.
    message.set_boundary("ptsite-part")
    return message.as_bytes()


def _as_text(context: Context, laboratory: Laboratory, subject: str, body: str) -> bytes:
    """The message to paste into webmail, as Notepad opens it."""
    addresses = ", ".join(laboratory.addresses)
    head = _phrases(context, laboratory)("mail.head", addresses=addresses, subject=subject)
    return f"{head}\n\n{body}".replace("\n", "\r\n").encode("utf-8-sig")


def _replace(folder: Path, files: Mapping[Path, bytes], problems: Problems) -> None:
    """Write the files, and delete those of the last run that nobody is to get any more."""
    names = {path.relative_to(folder).as_posix() for path in files}
    earlier = _recorded(folder / _RECORD)
    save(files, replace=True)
    for path in files_below(folder):
        name = path.relative_to(folder).as_posix()
        if name in earlier - names:
            remove(path)
            with suppress(OSError):
                path.parent.rmdir()
        elif name not in names and not is_left_by_programs(path):
            problems.warn("mail-foreign-file", Location(path))
    write_whole(folder / _RECORD, json.dumps(sorted(names), indent=1).encode("ascii"))


def _recorded(record: Path) -> set[str]:
    with suppress(OSError, ValueError, TypeError):
        return set(json.loads(record.read_bytes()))
    return set()
