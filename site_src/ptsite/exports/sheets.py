"""What each sheet of a round's workbook says, in one language."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from functools import cache
from typing import Any, NamedTuple

from ptsite.exports.matrices import Matrix
from ptsite.model.values import Text
from ptsite.wording.language import Wording

_Fields = Mapping[str, Any]


class Number(NamedTuple):
    """A decimal string. A score carries its verdict, and is shown to the places of `printed`."""

    digits: str
    outcome: str | None = None
    printed: str | None = None


class Heading(str):
    pass


Row = Sequence[str | Number | None]


class Sheets:
    def __init__(self, wording: Wording) -> None:
        self._wording = wording
        self._say = cache(wording.say)

    def matrices(self, measurands: Sequence[_Fields], matrices: Sequence[Matrix]) -> Iterator[Row]:
        """For each measurand, the score that decides each verdict, or else the outcome."""
        for measurand, matrix in zip(measurands, matrices, strict=True):
            points = measurand["points"]
            yield [Heading(self._text(measurand["name"])), *map(Heading, self._points(points))]
            statistics = (self._statistic(next(iter(each["statistics"]), None)) for each in points)
            yield [*self._headings("participant"), *(Heading(name or "") for name in statistics)]
            for code, rows in matrix.items():
                yield [code, *(_score(row) or self._outcome(row) for row in rows)]
            yield []

    def results(self, measurands: Sequence[_Fields]) -> Iterator[Row]:
        yield self._headings(
            *("measurand", "participant", "point", "value", "U", "k", "unit"),
            *("statistic", "score", "outcome", "reason"),
        )
        for measurand in measurands:
            name, points = self._text(measurand["name"]), measurand["points"]
            named = dict(zip((each["point"] for each in points), self._points(points), strict=True))
            for row in measurand["scores"]:
                yield [
                    *(name, row["participant"], named[row["point"]], self._value(row)),
                    *(_number(row["U"]), _number(row["k"]), measurand["unit"]),
                    *(self._statistic(row["statistic"]), _score(row), self._outcome(row)),
                    self._reason(row),
                ]

    def assigned(self, measurands: Sequence[_Fields]) -> Iterator[Row]:
        columns = ("assigned", "U_assigned", "k_assigned", "sigma_pt")
        yield self._headings("measurand", "point", *columns, "unit", "reason")
        for measurand in measurands:
            name, points = self._text(measurand["name"]), measurand["points"]
            for point, label in zip(points, self._points(points), strict=True):
                figures = (_number(point[column]) for column in columns)
                yield [name, label, *figures, measurand["unit"], self._reason(point)]

    def pairs(self, measurands: Sequence[_Fields]) -> Iterator[Row]:
        yield self._headings("measurand", "point", "first", "second", "d", "U_d", "ratio", "unit")
        for measurand in measurands:
            name, points = self._text(measurand["name"]), measurand["points"]
            for point, label in zip(points, self._points(points), strict=True):
                for pair in point["pairs"]:
                    figures = (_number(pair[column]) for column in ("d", "U_d", "ratio"))
                    yield [name, label, pair["first"], pair["second"], *figures, measurand["unit"]]

    def round(self, round: _Fields) -> Iterator[Row]:
        """A workbook travels without its page, so it says what it is and where it comes from."""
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

    def _headings(self, *names: str) -> Row:
        return [Heading(self._say(f"exports.column.{name}")) for name in names]

    def _text(self, words: str | dict[str, str]) -> str:
        return Text.of(words).words(self._wording.language)

    def _points(self, points: Sequence[_Fields]) -> Iterator[str]:
        for point in points:
            if point["label"]:
                yield self._text(point["label"])
            elif point["nominal"] is None:
                yield point["point"]
            else:
                yield self._wording.quantity(Decimal(point["nominal"]), point["unit"])

    def _value(self, row: _Fields) -> str | Number | None:
        if row["bound"]:
            return f"{row['bound']}{self._wording.number(Decimal(row['value']))}"
        return _number(row["value"])

    def _statistic(self, statistic: str | None) -> str | None:
        return statistic and self._say(f"exports.statistic.{statistic}")

    def _outcome(self, row: _Fields) -> str:
        return self._say(f"language.outcome.{row['outcome']}")

    def _reason(self, row: _Fields) -> str | None:
        return self._say(f"exports.reason.{row['reason']}") if row["reason"] else None


def _number(digits: str | None) -> Number | None:
    return None if digits is None else Number(digits)


def _score(row: _Fields) -> Number | None:
    return None if row["score"] is None else Number(row["score"], row["outcome"], row["printed"])
