"""The private record of a round's certificates: their numbers, and each one that was written."""

import json
from pathlib import Path
from typing import Self

from pydantic import BaseModel, TypeAdapter, ValidationError

from ptsite.model.problems import Location, Refusal
from ptsite.model.values import code_key
from ptsite.storage import write_whole

_NUMBERS = "private/certificate-numbers.json"
_ISSUED = "private/certificates-issued.json"


class IssuedCertificate(BaseModel, frozen=True):
    """One certificate, in all its languages.

    `report` is the identifier of the report that it cites. `contents` are digests of what it says,
    by language. `checksums` are those of every PDF written for it, signed or not, and
    `report_checksums` those of the individual reports written with it. With `before_issue`, the
    last of those came from no edition, though it may bear the identifier that one took later.
    """

    code: str
    identifier: str
    replaces: str | None = None
    report: str | None = None
    contents: dict[str, str] = {}
    checksums: tuple[str, ...] = ()
    report_checksums: tuple[str, ...] = ()
    before_issue: bool = False

    def with_file(self, kind: str, digest: str) -> Self:
        """The record with the checksum of one more `certificate` or `report`."""
        name = "checksums" if kind == "certificate" else "report_checksums"
        return self.model_copy(update={name: tuple(dict.fromkeys([*getattr(self, name), digest]))})


_RECORDS = TypeAdapter(list[IssuedCertificate])


def read_issued(round_folder: Path) -> list[IssuedCertificate]:
    """The certificates, each after the one that it replaces."""
    path = round_folder / _ISSUED
    try:
        return _RECORDS.validate_json(path.read_bytes()) if path.exists() else []
    except ValidationError as error:
        raise Refusal.of("certificate-register-unreadable", Location(path)) from error


def write_issued(round_folder: Path, issued: list[IssuedCertificate]) -> None:
    write_whole(round_folder / _ISSUED, _RECORDS.dump_json(issued, indent=1) + b"\n")


def issued_to(issued: list[IssuedCertificate], code: str) -> list[IssuedCertificate]:
    return [each for each in issued if code_key(each.code) == code_key(code)]


def read_numbers(round_folder: Path) -> dict[str, int]:
    """Each participant's number, by `code_key`."""
    path = round_folder / _NUMBERS
    if not path.exists():
        return {}
    try:
        register = json.loads(path.read_bytes())
    except ValueError as error:
        raise Refusal.of("certificate-numbers-unreadable", Location(path)) from error
    numbers = list(register.values()) if isinstance(register, dict) else [None]
    if not all(type(each) is int for each in numbers) or len(set(numbers)) < len(numbers):
        raise Refusal.of("certificate-numbers-unreadable", Location(path))
    return dict(register)


def write_numbers(round_folder: Path, numbers: dict[str, int]) -> None:
    write_whole(round_folder / _NUMBERS, f"{json.dumps(numbers, indent=1)}\n".encode("ascii"))
