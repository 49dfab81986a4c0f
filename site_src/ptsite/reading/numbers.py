"""Reads numbers as people write them, keeping every written digit."""

import re
from decimal import Decimal
from typing import Literal, NamedTuple

from ptsite.model.measurand import Bound
from ptsite.reading.limits import LARGEST_EXPONENT, MOST_DIGITS

DecimalMark = Literal[".", ","]

DASHES = "-−–—‐‑‒﹣－"
_PLAIN = str.maketrans(dict.fromkeys(DASHES, "-") | dict.fromkeys("\xa0\u2007\u2009\u202f", " "))
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_BOUNDS: dict[str, Bound] = {"<": "<", ">": ">", "≤": "≤", "≥": "≥", "<=": "≤", ">=": "≥"}
_NUMERAL = re.compile(
    r"(?:(?P<bound>[<>]=?|[≤≥]) *)?"
    r"(?:(?P<plus_minus>±|\+/?-) *|(?P<sign>[-+]) *)?"
    r"(?P<digits>[0-9]+(?:[.,'’ ][0-9]+)*[.,]?|[.,][0-9]+)"
    r"(?:[eE](?P<power>[-+]?[0-9]+)"
    r"| *[×xX·*] *10(?:\^\(?(?P<caret>[-+]?[0-9]+)\)?|(?P<raised>[⁻⁺]?[⁰¹²³⁴-⁹]+|-[0-9]+)))?"
    r" *(?P<unit>(?:[^\W\d_]|[%‰°˚℃℉′″/]).*)?"
)
_AMBIGUOUS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_WHOLE = re.compile(r"[0-9]*|[1-9][0-9]{0,2}([.,'’ ])[0-9]{3}(?:\1[0-9]{3})*")
_FRACTION = re.compile(r"[0-9]*|(?:[0-9]{3} )+[0-9]{1,4}")
_LONGEST = 200


class Unreadable(ValueError):
    """A text is not the expected number, date or code. `name` is a message's name."""

    def __init__(self, name: str, /, suggestion: str | None = None, **details: object) -> None:
        super().__init__(name)
        self.name = name
        self.suggestion = suggestion
        self.details = details


class Numeral(NamedTuple):
    """A number taken apart, before its decimal mark is known."""

    text: str
    digits: str
    negative: bool
    power: int | None
    bound: Bound | None
    plus_minus: bool
    """It was written after ±."""
    unit: str
    mark: DecimalMark | None
    """The decimal mark, if the digits alone show it."""

    def is_ambiguous(self) -> bool:
        """Whether its mark could separate either decimals or thousands, as in 1,250."""
        return self.mark is None and ("." in self.digits or "," in self.digits)

    def value(self, decimal: DecimalMark | None = None) -> Decimal:
        """The number, reading an ambiguous one by `decimal`."""
        if self.is_ambiguous():
            if decimal is None:
                raise Unreadable("number-ambiguous", text=self.text)
            mark = decimal
        else:
            mark = self.mark or "."
        whole, _, fraction = self.digits.partition(mark)
        if not (whole.isdigit() and fraction.isdigit()):
            if not (_WHOLE.fullmatch(whole) and _FRACTION.fullmatch(fraction)):
                raise Unreadable("not-a-number", text=self.text)
            whole, fraction = "".join(filter(str.isdigit, whole)), fraction.replace(" ", "")
        sign = "-" if self.negative else ""
        return within_range(Decimal(f"{sign}{whole}.{fraction}E{self.power or 0}"), self.text)


def within_range(number: Decimal, text: str) -> Decimal:
    """Return the number, without the sign of -0. Raises Unreadable if it exceeds the limits."""
    if (
        not number.is_finite()
        or abs(number.adjusted()) > LARGEST_EXPONENT
        or (len(text) > MOST_DIGITS and len(number.as_tuple().digits) > MOST_DIGITS)
    ):
        raise Unreadable("number-out-of-range", text=text, limit=LARGEST_EXPONENT)
    return number if number else number.copy_abs()


def split_number(text: str) -> Numeral | None:
    """The parts of a number with its sign, bound and unit; None for any other text."""
    plain = (text if text.isascii() else text.translate(_PLAIN)).strip()
    found = _NUMERAL.fullmatch(plain) if len(plain) <= _LONGEST else None
    if not found:
        return None
    bound, plus_minus, sign, digits, power, caret, raised, unit = found.groups()
    power = power or caret or raised
    # Decimal itself overflows on a longer exponent, and all of these are refused later.
    exponent = max(-9999, min(int(power.translate(_SUPERSCRIPTS)), 9999)) if power else None
    ambiguous = power is None and bool(_AMBIGUOUS.fullmatch(digits))
    signs = (sign == "-", exponent, _BOUNDS.get(bound), bool(plus_minus), unit or "")
    return Numeral(text, digits, *signs, None if ambiguous else _mark_in(digits))


def _mark_in(digits: str) -> DecimalMark | None:
    point, comma = digits.rfind("."), digits.rfind(",")
    if point == comma:
        return None
    last: DecimalMark = "." if point > comma else ","
    if digits.count(last) > 1:
        return "," if last == "." else "."
    return last


def parse_number(text: str, decimal: DecimalMark | None = None) -> Decimal:
    """Parse a number with no bound or unit. 1,250 is refused unless `decimal` is given."""
    numeral = split_number(text)
    if numeral is None or numeral.bound or numeral.plus_minus or numeral.unit:
        raise Unreadable("not-a-number", text=text)
    return numeral.value(decimal)
