"""Keeps a number on one line with its unit, in any text that a page or a PDF shows.

It is done as a document is rendered, so it also reaches users' texts and issued editions, and
leaves stored documents and open data as they are.
"""

import re
from bisect import bisect
from collections.abc import Callable
from functools import lru_cache

from ptsite.reading.units import UNIT_SYMBOL
from ptsite.wording.language import NO_BREAK

_LETTER = r"[^\W\d²³]"
# After a number, "in" is far more often the English word than the inch.
_COMMON = rf"(?!in\b){UNIT_SYMBOL}(?!{_LETTER})"
_BY_ITS_SHAPE = rf"[%‰°º℃µμΩ\u2126]|{_LETTER}{{1,5}}[/·]\w"
_UNIT = rf"(?:{_COMMON}|{_BY_ITS_SHAPE})"
# Each pattern starts with one fixed character, which is three times quicker to search for than
# either of two. Most gaps are followed by a tag or a chart's coordinate, and are given up at once.
_GAPS = tuple(
    re.compile(
        rf"{gap}(?<=[\d>%].)(?![\d<])(?:(?<!%.)(?={_UNIT})|(?<=%.)(?=(?:HR|RH)\b))", re.DOTALL
    )
    for gap in " \n"
)
_ENDS_IN_NUMBER = re.compile(r"[\d%](?:</(?:strong|em|mn|mrow|math)>)*\Z")
_LOOK_BACK = 40
_VERBATIM = re.compile(r"<(script|style|pre|code|textarea|title)\b[^<]*(?:<(?!/\1>)[^<]*)*</\1>")
_ANGLE_BRACKET = re.compile("[<>]")


def keep_units(text: str, before: str = "") -> str:
    """The text with a no-break space between each number and its unit. `before` precedes it."""
    return _replace_gaps(_bound, before[-1:] + text)[len(before[-1:]) :]


def keep_units_in_html(html: str) -> str:
    """The same for the text of a page. Its tags, scripts and code samples stay as they are."""
    return _replace_gaps(_bound_in_page, html)


def _replace_gaps(replacement: Callable[[re.Match[str]], str], text: str) -> str:
    for gap in _GAPS:
        text = gap.sub(replacement, text)
    return text


def _bound(gap: re.Match[str]) -> str:
    start = gap.start()
    after_number = _ENDS_IN_NUMBER.search(gap.string, max(start - _LOOK_BACK, 0), start)
    return NO_BREAK if after_number else gap[0]


def _bound_in_page(gap: re.Match[str]) -> str:
    bracket = _ANGLE_BRACKET.search(gap.string, gap.end())
    in_tag = bracket and bracket[0] == ">"
    return gap[0] if in_tag or bisect(_verbatim_edges(gap.string), gap.start()) % 2 else _bound(gap)


@lru_cache(maxsize=1)
def _verbatim_edges(html: str) -> list[int]:
    """Where each element that stays as it is begins and ends. Only a page with a gap asks."""
    return [edge for element in _VERBATIM.finditer(html) for edge in element.span()]
