"""Chooses round numbers along an axis, and labels them in the reader's language."""

import math
from decimal import Decimal
from functools import lru_cache

from ptsite.drawing.scale import Extent
from ptsite.wording.language import Wording

Ticks = tuple[tuple[float, str], ...]

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_LONGEST_PLAIN = 8


def round_ticks(extent: Extent, most: int, wording: Wording, *, whole: bool = False) -> Ticks:
    """Multiples of 1, 2 or 5 times a power of ten, which cut the extent into up to `most` steps."""
    low, high = extent
    least = max((high - low) / most, 1 if whole else 0)
    exponent = math.floor(math.log10(least))
    digit = next((each for each in (1, 2, 5) if each * 10.0**exponent >= least * 0.999), 10)
    if digit == 10:
        digit, exponent = 1, exponent + 1
    step = digit * 10.0**exponent
    first, last = math.ceil(low / step - 1e-6), math.floor(high / step + 1e-6)
    return _ticks(range(first * digit, last * digit + 1, digit), exponent, wording)


@lru_cache(maxsize=256)
def _ticks(multiples: range, exponent: int, wording: Wording) -> Ticks:
    """Cached, since many charts of a round have the same."""
    numbers = [Decimal(multiple).scaleb(exponent) for multiple in multiples]
    return tuple(zip(map(float, numbers), _labels(numbers, wording), strict=True))


def short_label(number: Decimal, wording: Wording) -> str:
    return _labels([number], wording)[0]


def _labels(numbers: list[Decimal], wording: Wording) -> list[str]:
    """The numbers written out, or with one power of ten where that saves a long run of zeros."""
    labels = [wording.number(number) if number else "0" for number in numbers]
    longest = max(map(len, labels), default=0)
    if longest <= _LONGEST_PLAIN:
        return labels
    power = max(map(abs, numbers)).adjusted()
    times = "×10" + str(power).translate(_RAISED)
    short = [wording.number(n.scaleb(-power)) + times if n else "0" for n in numbers]
    return short if max(map(len, short)) < longest else labels
