"""Tells whether two spellings name one unit. Nothing is ever converted."""

import re
import unicodedata
from decimal import Decimal
from functools import lru_cache

_RESPELLINGS = tuple(
    (re.compile(pattern), spelling)
    for pattern, spelling in (
        (r"(?i)^(?:deg(?:rees?)?|grados?|graus?|o)?_?(?:c|celsius|cent[ií]grados?)$", "°C"),
        (r"(?i)^(?:deg(?:rees?)?|grados?|graus?|o)_?(?:f|fahrenheit)$", "°F"),
        (r"(?i)^(?:%(?:rh|hr|ur)|(?:rh|hr|ur)%)$", "%RH"),
        (r"(?i)^(?:percent|pct|porcentaje)$", "%"),
        (r"(?i)^kelvin$", "K"),
        (r"(?i)ohm(?:s|ios?)?", "Ω"),
        (r"(?<![A-Za-z])u(?=[A-Za-zΩ])", "μ"),
        (r"^([^/]+?)[·*]([^·*/]+)-1$", r"\1/\2"),
        (r"[·*]", ""),
    )
)
_SYMBOL = (
    r"(?:[fpnμmcdhkMGT]?(?:m|g|s|A|K|mol|cd|Hz|N|Pa|J|W|Wh|VA|V|F|Ω|S|T|H|lx|lm|Bq|Gy|Sv|l|L|bar"
    r"|rad|Torr|eV|gf)|°[CF]?|%(?:RH)?|‰|pp[mbt]|psi|mmHg|inHg|[cm]mH2O|atm|dBm?|min|h|t|lbf?|oz"
    r"|in|ft|gal|rpm|pH|NTU)-?[1-4]?"
)
_UNIT = re.compile(rf"(?:1/)?{_SYMBOL}(?:/?{_SYMBOL}){{0,2}}")
_SCALES = {"%": "0.01", "‰": "0.001", "ppm": "1e-6", "ppb": "1e-9", "1": "1"}


@lru_cache(maxsize=1024)
def spelling(unit: str) -> str:
    """What the usual ways of typing a unit have in common."""
    # The ordinal sign is next to hand on a Spanish keyboard, and NFKC would make it a letter.
    plain = unicodedata.normalize("NFKC", re.sub("[º˚]", "°", unit)).replace("−", "-")
    plain = re.sub(r"[\s.^]", "", re.sub(r"(?<=\w)\s+(?=\w+\^?-1$)", "·", plain.strip()))
    for pattern, replacement in _RESPELLINGS:
        plain = pattern.sub(replacement, plain)
    return plain


def is_unit(text: str) -> bool:
    """Whether a text is a common unit's symbol. A round's own unit need not be one."""
    plain = spelling(text)
    return bool(_UNIT.fullmatch(plain) or _UNIT.fullmatch(plain.lower()) or plain in ("°c", "°f"))


@lru_cache(maxsize=1024)
def same_unit(written: str, unit: str, *, difference: bool = False, any_case: bool = False) -> bool:
    """A `difference` of temperatures is the same in K as in °C.

    Case matters only where it tells milli from mega, unless the unit stands in a text that is
    written in one case throughout.
    """
    one, other = spelling(written), spelling(unit)
    if difference and {one, other} == {"K", "°C"}:
        return True
    if one == "%" and other.startswith("%"):
        return True
    if one.casefold() != other.casefold():
        return False
    return any_case or re.findall("[mM](?=[^/])", one) == re.findall("[mM](?=[^/])", other)


def relative_scale(unit: str) -> Decimal | None:
    """What a figure in %, ‰, ppm, ppb or 1 is multiplied by to give a fraction."""
    scale = _SCALES.get(spelling(unit).lower())
    return Decimal(scale) if scale else None
