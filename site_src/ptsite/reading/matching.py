"""Matches the text of cells to a round's codes and points, and suggests close matches."""

import difflib
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import TypeVar

from ptsite.model.items import ControlReading
from ptsite.model.measurand import BudgetLine, Point, Result
from ptsite.model.values import code_key, without_case_or_accents
from ptsite.reading.limits import LONGEST_CODE
from ptsite.reading.numbers import DASHES, DecimalMark, Unreadable, split_number
from ptsite.reading.units import conversion_factor, is_unit, same_unit

_Coded = TypeVar("_Coded", Result, BudgetLine, ControlReading)

MONTHS = {
    name[:length]: number
    for number, names in enumerate(
        (
            "january enero janeiro",
            "february febrero fevereiro",
            "march marzo marco",
            "april abril",
            "may mayo maio",
            "june junio junho",
            "july julio julho",
            "august agosto",
            "september septiembre setiembre setembro sept",
            "october octubre outubro",
            "november noviembre novembro",
            "december diciembre dezembro",
        ),
        start=1,
    )
    for name in names.split()
    for length in (3, None)
}
_LOOKALIKES = str.maketrans("oil", "011")
_NUMERIC_CODE = re.compile(r"[0-9]{1,20}(?:\.[0-9]{1,20})?(?:[eE][-+]?[0-9]{1,3})?")
_SCIENTIFIC = re.compile(r"[1-9](?:[.,][0-9]{1,20})?[eE]\+[0-9]{2,3}")
_AS_A_SPREADSHEET_SAVES = re.compile(rf"[1-9][0-9]{{0,20}}(?:[.,]0+)?|{_SCIENTIFIC.pattern}")
_COMMENT_OR_NUMBER = re.compile(r"(?:# |//).*|-?[0-9]+,[0-9]+|-[0-9.]+")
_SUMMARY = re.compile(
    r"total(?:es)?|mean|average|median|promedio|media|mediana|(?:standard )?deviation"
    r"|(?:desviacion|desvio)\b.*|(?:valor (?:de )?)?(?:referencia|asignado)"
    r"|(?:reference|assigned)(?: value)?|m(?:ax|in)(?:imum|imo)?"
)


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """The words of a text, without case, accents or punctuation."""
    return " ".join(re.findall(r"[^\W_]+", without_case_or_accents(text)))


def suggest(typed: str, known: Iterable[str]) -> str | None:
    """The known word that `typed` most resembles, if any does."""
    by_shape = {_comparable(word): word for word in sorted(known, reverse=True)}
    shape = _comparable(typed[:LONGEST_CODE])
    swapped = [other for other in by_shape if sorted(other) == sorted(shape)]
    close = difflib.get_close_matches(shape, swapped, 1, 0.5) or difflib.get_close_matches(
        shape, by_shape, 1, 0.66
    )
    return by_shape[close[0]] if close else None


def _comparable(word: str) -> str:
    return (fold(word) or word).translate(_LOOKALIKES)


def natural_order(label: str) -> tuple[list[str | int], str]:
    """A sort key that puts 2 before 10."""
    parts = re.split(r"([0-9]{1,18})", label.casefold())
    return [int(part) if index % 2 else part for index, part in enumerate(parts)], label


class Codes:
    """The participants of one round: those that it lists, or else those that its tables name."""

    def __init__(self, listed: Iterable[str] | None = None) -> None:
        self.listed = listed is not None
        self._spellings = {code_key(code): code for code in listed or ()}
        self._by_number: dict[Decimal, list[str]] = {}
        for code in self._spellings.values():
            if _NUMERIC_CODE.fullmatch(code):
                self._by_number.setdefault(Decimal(code), []).append(code)

    def __contains__(self, text: str) -> bool:
        return self.listed and code_key(text) in self._spellings

    def all(self) -> tuple[str, ...]:
        """Every code, sorted, with those that reported nothing."""
        return tuple(sorted(self._spellings.values()))

    def match(self, text: str) -> str:
        """The code that a text names. If codes are not listed, call `normalise` on the results."""
        key = code_key(text)
        if not self.listed:
            return self._add(key, text.strip())
        if key in self._spellings:
            return self._spellings[key]
        if _AS_A_SPREADSHEET_SAVES.fullmatch(key):
            number = Decimal(key.replace(",", "."))
            if number in self._by_number:
                return self.match_number(number, text)
        suggestion = suggest(text, self._spellings.values())
        raise Unreadable("unknown-participant", suggestion, code=text)

    def match_number(self, number: Decimal, shown: str) -> str:
        """The code that a spreadsheet turned into a number."""
        # Leading zeros mean that somebody formatted the cell to bring them back.
        padded = len(shown) > 1 and shown.startswith("0") and shown.isdigit()
        if padded and (not self.listed or shown in self):
            return self.match(shown)
        if self.listed and number not in self._by_number:
            return self.match(shown)
        return self._only(self._by_number.get(number, []), shown)

    def match_date(self, day: date) -> str:
        """The code, such as 3-12 or MAR5, that a spreadsheet turned into a date."""
        pairs = [{day.month, other} for other in (day.day, day.year, day.year % 100)]
        fitting = []
        for code in self._spellings.values() if self.listed else ():
            parts = re.findall(r"[0-9]+|[^\s0-9]+", fold(code))
            numbers = {int(part) if part.isdecimal() else MONTHS.get(part, 0) for part in parts}
            if len(parts) == 2 and numbers in pairs:
                fitting.append(code)
        return self._only(fitting, day.isoformat())

    def normalise(self, entries: Iterable[_Coded]) -> tuple[_Coded, ...]:
        """Sort entries by code, and give each code one spelling throughout the round."""
        spelled = (
            entry
            if (code := self._spellings[code_key(entry.participant)]) == entry.participant
            else replace(entry, participant=code)
            for entry in entries
        )
        return tuple(sorted(spelled, key=lambda entry: entry.participant))

    def _add(self, key: str, code: str) -> str:
        if _SCIENTIFIC.fullmatch(code):
            raise Unreadable("code-retyped", shown=code)
        if len(code) > LONGEST_CODE or not code.isprintable() or not fold(code):
            raise Unreadable("not-a-code", code=code)
        if _SUMMARY.fullmatch(fold(code)) or _COMMENT_OR_NUMBER.fullmatch(code):
            raise Unreadable("not-a-code", code=code)
        # The first in alphabetical order, so that the order of rows cannot choose the spelling.
        self._spellings[key] = min(code, self._spellings.get(key, code))
        return code

    @staticmethod
    def _only(fitting: list[str], shown: str) -> str:
        if len(fitting) > 1:
            raise Unreadable("code-retyped-twice", shown=shown, codes=sorted(fitting))
        if not fitting:
            raise Unreadable("code-retyped", shown=shown)
        return fitting[0]


class Points:
    """The points of one measurand, found by key, by label or by nominal value."""

    def __init__(self, points: Iterable[Point], unit: str = "") -> None:
        self._points = tuple(points)
        self._unit = unit
        self._exact = {point.key: point for point in self._points}
        self._by_label: dict[str, list[Point]] = {}
        self._by_number: dict[Decimal, list[Point]] = {}
        self._quantities: list[tuple[Point, Decimal, str]] = []
        for point in self._points:
            labels = [words for _, words in point.label.versions] if point.label else []
            for label in {label_key(text) for text in (point.key, *labels)}:
                self._by_label.setdefault(label, []).append(point)
            if point.nominal is not None:
                self._by_number.setdefault(point.nominal, []).append(point)
                self._quantities.append((point, point.nominal, point.unit or unit))
            elif (named := split_number(point.key)) and named.unit and not named.bound:
                with suppress(Unreadable):
                    self._quantities.append((point, named.value(), named.unit))

    def match(self, text: str, unit: str = "", decimal: DecimalMark | None = None) -> str:
        """The key of the point that a cell names. `unit` is the one in its column's header."""
        found = self._find(text, unit, decimal)
        if len(found) > 1:
            raise Unreadable("point-ambiguous", point=text, points=[point.key for point in found])
        if not found:
            self._refuse_other_unit(text, unit, decimal)
            keys = list(self._exact)
            listed = keys if len(keys) <= 30 else [*keys[:30], "…"]
            meant = self._suggest(text, unit)
            raise Unreadable("unknown-point", meant, point=text, points=listed)
        return found[0].key

    def holds(self, text: str, unit: str = "") -> bool:
        return bool(self._find(text, unit, None))

    def _suggest(self, text: str, unit: str) -> str | None:
        """A number may have lost its sign, but 1000 g is no misspelling of 100 g."""
        numeral = split_number(text)
        if numeral is None or (numeral.unit and not is_unit(numeral.unit)):
            return suggest(text, self._exact)
        turned = self._find(text[1:] if numeral.negative else f"-{text}", unit, None)
        return turned[0].key if turned else None

    def _find(self, text: str, unit: str, decimal: DecimalMark | None) -> list[Point]:
        numeral = split_number(text)
        if numeral is None or numeral.bound or numeral.plus_minus:
            return self._labelled(text)
        if numeral.unit and (labelled := self._labelled(text)):
            return labelled
        unit = numeral.unit or unit
        if unit and (labelled := self._labelled(f"{text} {unit}")):
            return labelled
        if (
            text in self._exact
            and not numeral.is_ambiguous()
            and self._fits(self._exact[text], unit)
        ):
            return [self._exact[text]]
        marks: tuple[DecimalMark, ...] = (decimal,) if decimal else (".", ",")
        numbers = set()
        for mark in marks:
            with suppress(Unreadable):
                numbers.add(numeral.value(mark))
        found = [point for number in sorted(numbers) for point in self._at(number, unit)]
        if found or any(number in self._by_number for number in numbers):
            return found
        return [point for point in self._labelled(text) if self._fits(point, unit)]

    def _at(self, number: Decimal, unit: str) -> list[Point]:
        """The points with this nominal value, or else with exactly the same in another unit."""
        same = [point for point in self._by_number.get(number, ()) if self._fits(point, unit)]
        if same or not unit:
            return same
        return [
            point
            for point, nominal, own in self._quantities
            if (factor := conversion_factor(unit, own)) and Fraction(number) * factor == nominal
        ]

    def _refuse_other_unit(self, text: str, unit: str, decimal: DecimalMark | None) -> None:
        numeral = split_number(text)
        written = numeral and (numeral.unit or unit)
        if numeral and written and is_unit(written):
            bare = text.strip()[: -len(numeral.unit) or None].strip()
            for point in self._find(bare, "", decimal):
                own = point.unit or self._unit
                if not (numeral.unit and conversion_factor(written, own)):
                    raise Unreadable("point-other-unit", found=written, unit=own)

    def _labelled(self, text: str) -> list[Point]:
        if text in self._exact:
            return [self._exact[text]]
        return self._by_label.get(label_key(text), [])

    def _fits(self, point: Point, unit: str) -> bool:
        return not unit or same_unit(unit, point.unit or self._unit, any_case=True)


def label_key(text: str) -> str:
    """A label in comparable form. Signs and decimal marks stay: -20 °C is not 20 °C."""
    plain = re.sub(f"[{DASHES}]", "-", re.sub("[º˚]", "°", text)).replace(",", ".")
    return re.sub(r"%(?:hr|ur)", "%rh", "".join(without_case_or_accents(plain).split()))
