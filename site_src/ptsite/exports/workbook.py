"""Lays out a round's tables as a workbook in each language."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from functools import lru_cache
from typing import Any

from ptsite.exports.scores import deciding_scores, statistics_at, unit_of
from ptsite.exports.xlsx import CellStyle, NumberCell, Row, TextCell, Workbook
from ptsite.model.values import Text
from ptsite.wording.language import Wording

_Fields = Mapping[str, Any]
_DIGITS_IN_A_CELL = 15
_STYLES: dict[str, CellStyle] = {"questionable": "questionable", "unsatisfactory": "unsatisfactory"}


def workbooks(figures: _Fields, wordings: Mapping[str, Wording]) -> dict[str, bytes]:
    """The .xlsx files, by language. A withdrawn item's measurand is left out."""
    measurands = [each for each in figures["measurands"] if not each["withdrawn"]]
    books = {}
    for language, wording in wordings.items():
        sheets, book, name = _Sheets(wording), Workbook(), wording.say
        book.add_sheet(name("exports.sheet.matrix"), sheets.matrices(measurands), freeze="column")
        book.add_sheet(name("exports.sheet.results"), sheets.results(measurands), freeze="row")
        book.add_sheet(name("exports.sheet.assigned"), sheets.assigned(measurands), freeze="row")
        if any(point["pairs"] for each in measurands for point in each["points"]):
            book.add_sheet(name("exports.sheet.pairs"), sheets.pairs(measurands), freeze="row")
            matrices = sheets.pair_matrices(measurands)
            book.add_sheet(name("exports.sheet.pair-matrices"), matrices, freeze="column")
        about = [*sheets.round(figures["round"]), *sheets.notices(measurands)]
        book.add_sheet(name("exports.sheet.round"), iter(about), freeze="column")
        books[language] = book.content()
    return books


class _Sheets:
    def __init__(self, wording: Wording) -> None:
        self._wording = wording
        self._say = wording.say

    def matrices(self, measurands: Sequence[_Fields]) -> Iterator[Row]:
        """For each measurand, the score that decides each verdict, or else the outcome."""
        for measurand in measurands:
            points, deciding = measurand["points"], deciding_scores(measurand)
            yield [_heading(self._text(measurand["name"])), *map(_heading, self._points(points))]
            columns = zip(points, *deciding.values(), strict=True)
            used = (map(self._statistic, statistics_at(point, rows)) for point, *rows in columns)
            yield [*self._headings("participant"), *(_heading(", ".join(each)) for each in used)]
            for code, rows in deciding.items():
                yield [code, *(_score(row) or self._outcome(row) for row in rows)]
            yield []

    def results(self, measurands: Sequence[_Fields]) -> Iterator[Row]:
        has_own = any("assigned" in row for each in measurands for row in each["scores"])
        own = ("assigned", "U_assigned", "sigma_pt") if has_own else ()
        yield self._headings(
            *("measurand", "participant", "point", "value", "U", "k", "unit"),
            *("statistic", "score", "outcome", "reason", *own),
        )
        for measurand in measurands:
            name, points = self._text(measurand["name"]), measurand["points"]
            named = dict(zip((each["point"] for each in points), self._points(points), strict=True))
            units = {each["point"]: unit_of(measurand, each) for each in points}
            for row in measurand["scores"]:
                yield [
                    name,
                    row["participant"],
                    named[row["point"]],
                    self._value(row),
                    _number(row["U"]),
                    _number(row["k"]),
                    units[row["point"]],
                    row["statistic"] and self._statistic(row["statistic"]),
                    _score(row),
                    self._outcome(row),
                    self._reason(row),
                    *(_number(row.get(column)) for column in own),
                ]

    def assigned(self, measurands: Sequence[_Fields]) -> Iterator[Row]:
        columns = ("assigned", "U_assigned", "k_assigned", "sigma_pt")
        yield self._headings("measurand", "point", *columns, "unit", "reason")
        for name, label, unit, point in self._each_point(measurands):
            for row in point.get("peer_groups", [point]):
                figures = (_number(row[column]) for column in columns)
                where = label if row is point else self._peer_group(label, row)
                yield [name, where, *figures, unit, self._reason(row)]

    def pairs(self, measurands: Sequence[_Fields]) -> Iterator[Row]:
        yield self._headings("measurand", "point", "first", "second", "d", "U_d", "ratio", "unit")
        for name, label, unit, point in self._each_point(measurands):
            for pair in point["pairs"]:
                figures = (_number(pair[column]) for column in ("d", "U_d", "ratio"))
                yield [name, label, pair["first"], pair["second"], *figures, unit]

    def pair_matrices(self, measurands: Sequence[_Fields]) -> Iterator[Row]:
        for name, label, _, point in self._each_point(measurands):
            if point["pairs"]:
                matrix = pair_matrix(point["pairs"])
                yield [_heading(name), _heading(label)]
                yield [*self._headings("row-minus-column"), *map(_heading, matrix)]
                for code, ratios in matrix.items():
                    yield [code, *(NumberCell(ratio, 2) if ratio else None for ratio in ratios)]
                yield []

    def round(self, round: _Fields) -> Iterator[Row]:
        """The round's code, title and source, since a workbook is passed on without its page."""
        facts = {
            "code": round["code"],
            "title": self._text(round["title"]),
            "status": self._say(f"language.status.{round['status']}"),
            "issued": round["issued"],
            "provider": round["provider"] and self._text(round["provider"]),
            "source": round["source"] and self._text(round["source"]),
        }
        if round["origin"] != "own":
            facts["origin"] = self._say(f"exports.origin.{round['origin']}")
        return ([*self._headings(name), fact] for name, fact in facts.items() if fact)

    def notices(self, measurands: Sequence[_Fields]) -> Iterator[Row]:
        for each in measurands:
            if each.get("one_reference"):
                yield [_heading(self._text(each["name"])), self._say("reference.hidden.brief")]

    def _headings(self, *names: str) -> Row:
        return [_heading(self._say(f"exports.column.{name}")) for name in names]

    def _text(self, words: str | dict[str, str]) -> str:
        return Text.of(words).words(self._wording.language)

    def _each_point(self, measurands: Sequence[_Fields]) -> Iterator[tuple[str, str, str, _Fields]]:
        """Each point, after its measurand's name, its own and its unit."""
        for measurand in measurands:
            name, points = self._text(measurand["name"]), measurand["points"]
            for point, label in zip(points, self._points(points), strict=True):
                yield name, label, unit_of(measurand, point), point

    def _points(self, points: Sequence[_Fields]) -> Iterator[str]:
        for point in points:
            if not point.get("named", True):
                yield ""
            elif point["label"]:
                yield self._text(point["label"])
            elif point["nominal"] is None:
                yield point["point"]
            else:
                yield self._wording.quantity(Decimal(point["nominal"]), point["unit"])

    def _peer_group(self, point: str, group: _Fields) -> str:
        name = group["method"] or self._say("peers.numbered", number=group["number"])
        return self._say("peers.at", point=point, group=name) if point else name

    def _value(self, row: _Fields) -> str | NumberCell | None:
        if row["bound"]:
            return f"{row['bound']}{self._wording.number(Decimal(row['value']))}"
        return _number(row["value"])

    def _statistic(self, statistic: str) -> str:
        return self._say(f"exports.statistic.{statistic}")

    def _outcome(self, row: _Fields) -> str:
        return self._say(f"language.outcome.{row['outcome']}")

    def _reason(self, row: _Fields) -> str | None:
        return self._say(f"exports.reason.{row['reason']}") if row["reason"] else None


def _heading(text: str) -> TextCell:
    return TextCell(text, "heading")


@lru_cache(maxsize=4096)
def _number(digits: str | None) -> NumberCell | None:
    return None if digits is None else NumberCell(digits, places_shown(digits))


def _score(row: _Fields) -> NumberCell | None:
    """The cell holds the unrounded score, and shows it as the report prints it."""
    if row["score"] is None:
        return None
    return NumberCell(
        row["score"], places_shown(row["printed"]), _STYLES.get(row["outcome"], "plain")
    )


def places_shown(digits: str) -> int | None:
    """The decimal places to show, trailing zeros included. None for a long, computed number."""
    return len(digits.partition(".")[2]) if len(digits) <= _DIGITS_IN_A_CELL else None


def pair_matrix(pairs: Sequence[Mapping[str, Any]]) -> dict[str, list[str | None]]:
    """For each code, d/U(d) of its result minus each other's, in the order of the codes.

    The list holds each pair once. The other half of the matrix has the sign turned.
    """
    # Imported here: pandas is slow to load, and few rounds compare pairs.
    import pandas as pd

    # As objects, so that no code or digit is retyped.
    listed = pd.DataFrame(list(pairs), columns=["first", "second", "ratio"], dtype=object)
    turned = listed.rename(columns={"first": "second", "second": "first"})
    turned["ratio"] = listed["ratio"].map(_negated, na_action="ignore")
    matrix = pd.concat([listed, turned]).pivot(index="first", columns="second", values="ratio")
    return {
        str(code): [ratio if isinstance(ratio, str) else None for ratio in row]
        for code, row in matrix.iterrows()
    }


def _negated(digits: str) -> str:
    if not digits.strip("-0."):
        return digits
    return digits[1:] if digits.startswith("-") else f"-{digits}"
