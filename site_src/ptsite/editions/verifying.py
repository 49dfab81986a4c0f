"""Tells whether a PDF is intact, which edition or certificate it is, and who signed it."""

import io
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC
from pathlib import Path
from typing import Any

from ptsite.editions.certificate_register import IssuedCertificate, issued_to, read_issued
from ptsite.editions.manifest import Manifest
from ptsite.editions.store import checksum, edition_folders, read_manifest
from ptsite.messages import Phrase, phrase
from ptsite.model.problems import Location, Problems, Refusal
from ptsite.pdf.signatures import Signature, signature_of
from ptsite.pdf.signing import printable, silence_pyhanko
from ptsite.reading.round_folders import round_folders


@dataclass(frozen=True, slots=True)
class KnownCertificate:
    """The certificate that a file is, or whose individual report it is.

    `successor` is the participant's latest. `report` is the edition that it cites, if there is one.
    """

    record: IssuedCertificate
    is_report: bool
    successor: IssuedCertificate | None
    report: Manifest | None
    report_superseded: bool

    @property
    def withdrawn(self) -> bool:
        return self.report is not None and self.report.withdrawn is not None

    def statements(self) -> Iterator[tuple[str, dict[str, object]]]:
        record = self.record
        name = "individual-report" if self.is_report else "certificate"
        yield name, {"identifier": record.identifier, "code": record.code}
        if self.successor:
            yield "certificate-replaced", {"identifier": self.successor.identifier}
        if self.withdrawn:
            yield "report-withdrawn", {"identifier": record.report}
        elif self.report_superseded:
            yield "report-superseded", {"identifier": record.report}
        elif not self.successor:
            yield "certificate-current", {}


@dataclass(frozen=True, slots=True)
class Verification:
    """The result of `verify`.

    `edition` is the one that has the file's checksum, and `successor` the latest of its kind.
    `claimed` is the round's code and the identifier that the file's own metadata gives. With
    `contradicted`, the project has that edition or certificate, and this file is none of its PDFs.
    """

    checksum: str
    signature: Signature | None
    searched: bool
    edition: Manifest | None = None
    successor: Manifest | None = None
    claimed: tuple[str, str] | None = None
    contradicted: bool = False
    certificate: KnownCertificate | None = None

    @property
    def altered(self) -> bool:
        broken = self.signature is not None and not self.signature.intact
        return not (self.edition or self.certificate) and (broken or self.contradicted)

    @property
    def passed(self) -> bool:
        """Whether the project or a trusted signer vouches for the file: anybody can sign one."""
        if self.edition:
            return self.edition.withdrawn is None
        if self.certificate:
            return not self.certificate.withdrawn
        return not self.altered and self.signature is not None and self.signature.trusted

    def lines(self, language: str) -> list[str]:
        said = (*self._integrity(), *self._identity(), *self._signer(), *self._conclusion())
        return [phrase(f"verify.{name}", language, **details) for name, details in said]

    def _integrity(self) -> Iterator[tuple[str, dict[str, object]]]:
        if self.edition or self.certificate:
            name = "intact-by-checksum"
        elif self.signature and not self.signature.intact:
            name = "altered"
        elif self.contradicted:
            name = "not-as-issued"
        else:
            name = "intact-by-signature" if self.signature else "integrity-unknown"
        yield name, {}
        yield "checksum", {"checksum": self.checksum}

    def _identity(self) -> Iterator[tuple[str, dict[str, object]]]:
        if self.edition:
            yield "edition", _described(self.edition)
            if self.edition.withdrawn:
                yield "withdrawn", {"notice": self.edition.withdrawn}
            if self.successor:
                yield "superseded", _described(self.successor)
            elif not self.edition.withdrawn:
                yield "current", {}
            return
        if self.certificate:
            yield from self.certificate.statements()
            return
        if self.claimed:
            yield "claimed", {"round": self.claimed[0], "identifier": self.claimed[1]}
        yield "not-in-project" if self.searched else "no-project", {}

    def _signer(self) -> Iterator[tuple[str, dict[str, object]]]:
        signature = self.signature
        if signature is None:
            yield "unsigned", {}
        elif signature.holder is None:
            yield "signature-unreadable", {}
        elif not signature.intact:
            yield "signature-broken", {"holder": signature.holder}
        else:
            moment = signature.moment and f"{signature.moment.astimezone(UTC):%Y-%m-%d %H:%M} UTC"
            yield "signed", {"holder": signature.holder, "moment": moment or "—"}
            name = "trusted" if signature.trusted else "untrusted"
            yield name, {"fingerprint": signature.fingerprint}

    def _conclusion(self) -> Iterator[tuple[str, dict[str, object]]]:
        if self.passed and self.certificate and self.certificate.successor:
            yield "passed-replaced", {}
        elif self.passed:
            yield "passed-superseded" if self.successor else "passed", {}
        elif self.edition or self.certificate:
            yield "failed-withdrawn", {}
        else:
            yield "failed-altered" if self.altered else "failed-unconfirmed", {}


def verify(file: Path, root: Path | None, trusted: Sequence[Path] = ()) -> Verification:
    """Check a PDF against what the project at `root` issued, and against `trusted` signers."""
    try:
        pdf = file.read_bytes()
    except OSError as error:
        raise Refusal.of("verify-unreadable", Location(file)) from error
    signature, digest = signature_of(pdf, trusted), checksum(pdf)
    if signature is None and b"%PDF-" not in pdf[:1024] and b"%%EOF" not in pdf[-1024:]:
        raise Refusal.of("verify-not-a-pdf", Location(file))
    folders = round_folders(root, Problems()) if root else []
    rounds = [_manifests(folder) for folder in folders]
    for manifests in rounds:
        for edition in manifests:
            if digest in edition.checksums.values():
                last = [each for each in manifests if each.subject == edition.subject][-1]
                return Verification(
                    digest, signature, True, edition, None if last is edition else last
                )
    registers = [_register(folder) for folder in folders]
    for register, manifests in zip(registers, rounds, strict=True):
        if certificate := _certificate(digest, register, manifests):
            return Verification(digest, signature, True, certificate=certificate)
    claimed = claimed_by(pdf)
    known = {(each.round_code, each.info.identifier) for one in rounds for each in one}
    # A certificate's identifier holds its round's code.
    numbers = {each.identifier for one in registers for each in one if each.contents}
    contradicted = claimed in known or (claimed is not None and claimed[1] in numbers)
    return Verification(
        digest, signature, root is not None, claimed=claimed, contradicted=contradicted
    )


def _register(round_folder: Path) -> list[IssuedCertificate]:
    with suppress(Refusal):
        return read_issued(round_folder)
    return []


def _certificate(
    digest: str, register: list[IssuedCertificate], manifests: Sequence[Manifest]
) -> KnownCertificate | None:
    for record in reversed(register):
        if digest in (*record.checksums, *record.report_checksums):
            last = issued_to(register, record.code)[-1]
            reports = [each for each in manifests if each.subject == "report"]
            cited = next((each for each in reports if each.info.identifier == record.report), None)
            return KnownCertificate(
                record,
                is_report=digest in record.report_checksums,
                successor=None if last is record else last,
                report=cited,
                report_superseded=cited is not None and cited is not reports[-1],
            )
    return None


def _manifests(round_folder: Path) -> list[Manifest]:
    """The round's readable manifests. Damage is for `check` to report, and stops nothing here."""
    manifests = []
    for folder in edition_folders(round_folder).values():
        with suppress(Refusal):
            manifests.append(read_manifest(folder))
    return manifests


def claimed_by(pdf: bytes) -> tuple[str, str] | None:
    """The round's code and the identifier in a PDF's metadata."""
    from pypdf import PdfReader

    # A damaged file can make the parser raise an error of any kind.
    with suppress(Exception), silence_pyhanko():
        metadata: Any = PdfReader(io.BytesIO(pdf)).metadata
        code, identifier = str(metadata["/Keywords"]).split(", ", 1)
        return printable(code), printable(identifier)
    return None


def _described(edition: Manifest) -> dict[str, object]:
    info = edition.info
    return {
        "number": info.number,
        "round": edition.round_code,
        "kind": Phrase(f"edition.kind.{info.kind}"),
        "identifier": info.identifier,
        "day": info.issued,
    }
