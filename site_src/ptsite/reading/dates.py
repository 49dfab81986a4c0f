"""Reads dates in the usual Spanish, English and Portuguese spellings, never guessing the month."""

import re
from collections.abc import Iterable
from datetime import date
from typing import Literal

from ptsite.reading.matching import MONTHS, fold
from ptsite.reading.numbers import DASHES, Unreadable

DateOrder = Literal["day-first", "month-first"]

_TIME = re.compile(
    r"(?:T|,? )\s*\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?\s*(?:[ap]\.?\s?m\.?)?\s*"
    r"(?:Z|UTC|[-+]\d\d(?::?\d\d)?)?$",
    re.IGNORECASE,
)
_YEAR_FIRST = re.compile(r"(\d{4})[-/. ](\d\d?)[-/. ](\d\d?)|(\d{4})(\d\d)(\d\d)", re.ASCII)
_YEAR_LAST = re.compile(r"(\d\d?)([-/. ])(\d\d?)\2(\d{4}|\d\d)", re.ASCII)
_SHORT_DASHED = re.compile(r"(\d\d)-\d\d?-(\d\d)", re.ASCII)
_STOP_WORDS = re.compile(
    r"de|del|of|the|st|nd|rd|th|o|ro|feira|(?:mon|tues|wednes|thurs|fri|satur|sun)day"
    r"|mon|tue|wed|thu|fri|sat|sun|lunes|martes|miercoles|jueves|viernes|sabado|domingo"
    r"|segunda|terca|quarta|quinta|sexta"
)
_YEARS = range(1900, 2200)


def parse_date(text: str, order: DateOrder | None = None) -> date:
    """Parse a date. One such as 03/04/2026 is refused unless `order` is given."""
    plain = _plain(text)
    if found := _YEAR_FIRST.fullmatch(plain):
        year, month, day = (part for part in found.groups() if part)
    elif found := _YEAR_LAST.fullmatch(plain):
        first, between, second, year = found.groups()
        # 22-03-30 may start with its year.
        year_in_doubt = len(year) == 2 and between == "-"
        order = order or (None if year_in_doubt else order_shown_by(text))
        if order is None and (year_in_doubt or int(first) != int(second)):
            raise Unreadable("date-ambiguous", text=text)
        day, month = (second, first) if order == "month-first" else (first, second)
    else:
        year, month, day = _with_month_name(plain, text)
    try:
        parsed = date(_full_year(year), int(month), int(day))
    except ValueError:
        raise Unreadable("not-a-date", text=text) from None
    if parsed.year not in _YEARS:
        raise Unreadable("not-a-date", text=text)
    return parsed


def order_shown(texts: Iterable[str]) -> DateOrder | None:
    """The order of day and month, if some of these dates show it and none contradicts it."""
    texts = list(texts)
    orders = set(map(order_shown_by, texts)) - {None}
    return orders.pop() if len(orders) == 1 and not _may_start_with_years(texts) else None


def _may_start_with_years(texts: Iterable[str]) -> bool:
    """Whether the dates lie years closer if the year comes first, as 26-03-25 and 26-04-01 do."""
    short = [each for each in map(_SHORT_DASHED.fullmatch, map(_plain, texts)) if each]
    firsts, lasts = ([int(each[group]) for each in short] or [0] for group in (1, 2))
    return max(firsts) - min(firsts) < max(lasts) - min(lasts) - 1


def order_shown_by(text: str) -> DateOrder | None:
    """The order of day and month, if the date allows only one, as 25/03/2026 does."""
    if found := _YEAR_LAST.fullmatch(_plain(text)):
        if int(found[1]) > 12:
            return "day-first"
        if int(found[3]) > 12:
            return "month-first"
    return None


def _plain(text: str) -> str:
    spaced = re.sub(f"[{DASHES}]", "-", " ".join(text.split()))
    return re.sub(r" ?([-/.]) ?", r"\1", _TIME.sub("", spaced).strip())


def _with_month_name(plain: str, text: str) -> tuple[str, str, str]:
    parts = [
        p for p in re.findall(r"[0-9]+|[^\s0-9]+", fold(plain)) if not _STOP_WORDS.fullmatch(p)
    ]
    numbers = [part for part in parts if re.fullmatch("[0-9]{1,4}", part)]
    months = [MONTHS[part] for part in parts if part in MONTHS]
    if (len(parts), len(numbers), len(months)) != (3, 2, 1):
        raise Unreadable("not-a-date", text=text)
    year, day = numbers if len(numbers[0]) == 4 else reversed(numbers)
    return year, str(months[0]), day


def _full_year(year: str) -> int:
    """The year in four digits. Two are read by the POSIX rule, which does not depend on today."""
    if len(year) != 2:
        return int(year)
    return int(year) + (1900 if int(year) >= 69 else 2000)
