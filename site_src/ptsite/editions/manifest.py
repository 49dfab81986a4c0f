"""What an edition's folder says about itself, in manifest.json or in withdrawal.json."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

from ptsite import __version__
from ptsite.document.publication import Listing
from ptsite.editions.encoding import UnknownPart, decode, encode
from ptsite.editions.format_1 import MANIFEST, OPTIONAL_IN_MANIFEST
from ptsite.model.editions import EditionInfo
from ptsite.model.values import Text

FORMAT = 1

Subject = Literal["report", "protocol"]


@dataclass(frozen=True, slots=True)
class Manifest:
    """An edition's identity and digests.

    `checksums` are the PDFs' SHA-256 sums, and `contents` digests of the documents, by language.
    `sources` is a digest of the files that the round was read from, and `secrets` has one for
    each thing that the edition hid.

    Once `withdrawn`, the manifest keeps no words of the round. For the next edition alone,
    `remembered` then holds its figures, under digests of their codes and points, and digests of
    its references. `remembered_reason` is why it was issued.
    """

    round_code: str
    info: EditionInfo
    checksums: Mapping[str, str]
    contents: Mapping[str, str]
    signed: bool = False
    ptsite: str = __version__
    sources: str | None = None
    listing: Listing | None = None
    withdrawn: Text | None = None
    remembered: Mapping[str, Mapping[str, str]] | None = None
    remembered_reason: Text | None = None
    secrets: tuple[str, ...] = ()

    @property
    def subject(self) -> Subject:
        return "protocol" if self.info.kind == "protocol" else "report"

    def after_withdrawal(
        self, notice: Text, remembered: Mapping[str, Mapping[str, str]] | None, reason: Text | None
    ) -> "Manifest":
        return replace(
            self,
            info=replace(self.info, reason=None, changes=(), withdrawn_since=()),
            listing=None,
            withdrawn=notice,
            remembered=remembered,
            remembered_reason=reason,
        )

    def encoded(self) -> bytes:
        entries = {key: getattr(self, attribute) for key, attribute in MANIFEST.items()}
        kept = {
            key: each for key, each in entries.items() if each or key not in OPTIONAL_IN_MANIFEST
        }
        return encode({"format": FORMAT} | kept, indent=1)


def decode_manifest(content: bytes) -> Manifest:
    """Read a manifest. Raises UnknownPart for a later format, and ValueError for any damage."""
    entries = decode(content)
    if not isinstance(entries, dict) or not isinstance(entries.get("format"), int):
        raise ValueError("no format")
    if entries.pop("format") > FORMAT:
        raise UnknownPart("format")
    try:
        manifest = Manifest(**{MANIFEST[key]: value for key, value in entries.items()})
    except (KeyError, TypeError) as error:
        raise ValueError("other fields") from error
    if not isinstance(manifest.info, EditionInfo) or not isinstance(manifest.checksums, dict):
        raise ValueError("no edition info")
    return manifest
