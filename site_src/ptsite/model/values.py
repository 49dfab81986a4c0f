"""The smallest values of a round: texts for readers, written numbers, dates and addresses."""

import re
import unicodedata
from calendar import monthrange
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Literal

EVERY_LANGUAGE = ""


@dataclass(frozen=True, slots=True)
class Text:
    """A text for readers, as (language, words) pairs sorted by language."""

    versions: tuple[tuple[str, str], ...]

    @classmethod
    def of(cls, words: str | dict[str, str]) -> "Text":
        """One string serves every language; a mapping gives each language its own."""
        if isinstance(words, str):
            return cls(((EVERY_LANGUAGE, words),))
        return cls(tuple(sorted(words.items())))

    def version(self, language: str) -> tuple[str, str]:
        """The words for a reader of `language`, after the language that they are really in."""
        known = dict(self.versions)
        for candidate in (language, EVERY_LANGUAGE):
            if candidate in known:
                return language, known[candidate]
        return self.versions[0]

    def words(self, language: str) -> str:
        return self.version(language)[1]


@dataclass(frozen=True, slots=True)
class ReportedNumber:
    """A number that somebody reported: its exact value, and the digits to show for it.

    The two differ for a workbook cell that displays fewer digits than it stores, and for a mean
    of replicates. Scores use `exact`; readers see `shown`.
    """

    exact: Fraction
    shown: Decimal

    @classmethod
    def of(cls, number: Decimal | str) -> "ReportedNumber":
        digits = Decimal(number)
        return cls(Fraction(digits), digits)

    def __neg__(self) -> "ReportedNumber":
        return ReportedNumber(-self.exact, self.shown.copy_negate())


@dataclass(frozen=True, slots=True, order=True)
class Conversion:
    """A figure as it was written, in another unit than the one in which it is evaluated."""

    figure: Literal["value", "uncertainty", "cmc"]
    number: Decimal
    unit: str


@dataclass(frozen=True, slots=True)
class PartialDate:
    """A date of which an old report may give only the month or the year."""

    year: int
    month: int | None = None
    day: int | None = None

    @classmethod
    def of(cls, day: date) -> "PartialDate":
        return cls(day.year, day.month, day.day)

    def earliest(self) -> date:
        return date(self.year, self.month or 1, self.day or 1)

    def latest(self) -> date:
        month = self.month or 12
        return date(self.year, month, self.day or monthrange(self.year, month)[1])

    def isoformat(self) -> str:
        return "-".join(f"{part:02}" for part in (self.year, self.month, self.day) if part)


def one_line(text: str) -> str:
    """A text as one line of printable characters, with single spaces."""
    return " ".join("".join(each if each.isprintable() else " " for each in text).split())


def without_case_or_accents(text: str) -> str:
    letters = (c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))
    return "".join(letters).casefold()


def code_key(code: str) -> str:
    """What two spellings of one code share: neither case nor outer spaces matter."""
    return code.strip().casefold()


_WINDOWS_DEVICES = re.compile(r"con|prn|aux|nul|com\d|lpt\d")


@lru_cache(maxsize=4096)
def slug(code: str) -> str:
    """A code as it stands in an address: lower case, and safe as a folder name anywhere."""
    letters = unicodedata.normalize("NFKD", code).encode("ascii", "ignore").decode("ascii")
    safe = re.sub(r"[^a-z0-9_]+", "-", letters.lower()).strip("-")
    if not safe:
        return code_key(code).encode("utf-8").hex()
    return f"{safe}_" if _WINDOWS_DEVICES.fullmatch(safe) else safe
