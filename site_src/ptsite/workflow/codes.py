"""Draws codes that nobody can guess, no spreadsheet retypes and no slip turns into another."""

import secrets
from collections.abc import Iterable
from itertools import combinations, cycle, islice
from math import prod

_LETTERS = "CDFHJKMPRTWXY"
"""No vowel, so no word or month; none that looks like a digit, or like another of them."""
_DIGITS = "2346789"
_ALIKE = str.maketrans("OQILZSGBUN", "00112568VM")
_ROOM = 100
"""Possible codes for each one in use."""


def draw_codes(count: int, given: Iterable[str]) -> list[str]:
    """Such as C7KM. A letter, a digit and two letters are never a number, a date or a cell."""
    given = list(given)
    taken = {variant for code in given for variant in _variants(code)}
    alphabets = _alphabets(count + len(given))
    codes: list[str] = []
    while len(codes) < count:
        code = "".join(map(secrets.choice, alphabets))
        if taken.isdisjoint(variants := _variants(code)):
            taken |= variants
            codes.append(code)
    return codes


def _alphabets(total: int) -> list[str]:
    length = 4
    while True:
        alphabets = list(islice(cycle((_LETTERS, _DIGITS, _LETTERS)), length))
        if prod(map(len, alphabets)) >= _ROOM * total:
            return alphabets
        length += 1


def _variants(code: str) -> set[str]:
    """Two codes share one of these if a character changed, added, lost or swapped joins them."""
    shape = code.strip().upper().translate(_ALIKE)
    shortened = (shape[:at] + shape[at + 1 :] for at in range(len(shape)))
    swapped = (
        shape[:a] + shape[b] + shape[a + 1 : b] + shape[a] + shape[b + 1 :]
        for a, b in combinations(range(len(shape)), 2)
    )
    return {shape, *shortened, *swapped}
