"""The table of scores: one row for each participant, point and statistic."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import Any

from ptsite.exports.spelling import number
from ptsite.model.evaluation import (
    Assessment,
    Evaluation,
    MeasurandEvaluation,
    PointEvaluation,
    Score,
)
from ptsite.model.measurand import Point

Row = dict[str, Any]

_COLUMNS = (
    "measurand,participant,point,value,U,k,assigned,U_assigned,statistic,score,outcome,reason"
)
# A spreadsheet set to Spanish splits a line at semicolons, so a cell can also start after one.
_FORMULA_START = re.compile(r"""(?:^|(?<=[;\t\r\n]))(?=[\s"]*[=+\-@＝＋－＠])""")
# A signed number, alone or before a unit or words, with no operator and no function call.
_SIGNED_QUANTITY = re.compile(r"[+-][.,]?\d[\d.,]*(?:[eE][+-]?\d+)?(?:[\w .,°%/)]|(?<= )\()*")


def scores_table(evaluation: Evaluation) -> str:
    """What `ptsite evaluate` prints."""
    return scores_csv(
        [
            {
                "id": each.measurand.id,
                "unit": each.measurand.unit,
                "points": [assigned_row(one) | result_unit_row(one.point) for one in each.points],
                "scores": score_rows(each),
            }
            for each in evaluation.measurands
        ]
    )


def scores_csv(measurands: Sequence[Row]) -> str:
    """From the measurands as round.json has them.

    A last column gives the unit, only where some point has its own.
    """
    table = io.StringIO()
    writer = csv.writer(table, lineterminator="\n")
    with_unit = any("result_unit" in point for each in measurands for point in each["points"])
    table.write(f"{_COLUMNS},unit\n" if with_unit else f"{_COLUMNS}\n")
    plain = cache(without_formula)
    for measurand in measurands:
        by_key = {point["point"]: point for point in measurand["points"]}
        writer.writerows(
            (
                *(plain(measurand["id"]), plain(row["participant"]), plain(row["point"])),
                *(bounded_value(row), row["U"], row["k"], *_assigned(row, by_key[row["point"]])),
                *(row["statistic"], row["score"], row["outcome"], row["reason"]),
                *([plain(unit_of(measurand, by_key[row["point"]]))] if with_unit else ()),
            )
            for row in measurand["scores"]
        )
    return table.getvalue()


def result_unit_row(point: Point) -> Row:
    return {} if point.result_unit is None else {"result_unit": point.result_unit}


def unit_of(measurand: Mapping[str, Any], point: Mapping[str, Any]) -> str:
    """The unit of a point's figures, from both as round.json has them."""
    unit: str = point.get("result_unit", measurand["unit"])
    return unit


def deciding_scores(measurand: Mapping[str, Any]) -> dict[str, list[Row]]:
    """For each code, the first row at each point, which gives the verdict."""
    found: dict[str, dict[str, Row]] = {}
    for row in measurand["scores"]:
        found.setdefault(row["participant"], {}).setdefault(row["point"], row)
    return {code: list(rows.values()) for code, rows in found.items()}


def statistics_at(point: Mapping[str, Any], rows: Iterable[Row]) -> list[str]:
    """The statistics of a point's deciding rows: z-auto may settle differently in each part."""
    scored = {row["statistic"] for row in rows if row["score"] is not None}
    return sorted(scored) or point["statistics"][:1]


def bounded_value(row: Mapping[str, Any]) -> str | None:
    """The value, as "<0.1" where it is only a bound."""
    value: str | None = row["value"]
    return f"{row['bound']}{value}" if row["bound"] else value


def _assigned(row: Row, point: Row) -> tuple[str | None, str | None]:
    """A score's own x_pt and U_pt if it has any, or else its point's."""
    own = row if "assigned" in row else point
    return own["assigned"], own["U_assigned"]


def assigned_row(point: PointEvaluation) -> Row:
    """x_pt and U_pt as they entered the scores, which may be more digits than a report shows."""
    value = uncertainty = None
    if point.assigned and point.assigned.computed:
        value = number(point.assigned.value)
        uncertainty = number(point.assigned.expanded_uncertainty)
    elif point.assigned and (given := point.given):
        value, uncertainty = number(given.value), number(given.expanded_uncertainty)
    return {"point": point.point.key, "assigned": value, "U_assigned": uncertainty}


def score_rows(evaluated: MeasurandEvaluation) -> Iterator[Row]:
    """By code, point and statistic. With no statistic, there is one row for each code and point."""
    for by_point in evaluated.by_participant():
        for point, assessment in zip(evaluated.points, by_point, strict=True):
            reported = _reported(assessment)
            if part := point.part_by_code.get(assessment.participant):
                reported |= _own_reference(evaluated, part)
            for score in assessment.scores or (None,):
                yield reported | _judged(assessment, score)


def _own_reference(evaluated: MeasurandEvaluation, part: PointEvaluation) -> Row:
    own, group = assigned_row(part) | {"sigma_pt": number(part.sigma_pt)}, part.group
    if group and group.day:
        own["date"] = group.day.isoformat()
    if group and group.name and evaluated.measurand.by == "loop":
        own["loop"] = group.name
    return own


def _reported(assessment: Assessment) -> Row:
    result = assessment.result
    uncertainty = result.expanded_uncertainty if result else None
    return {
        "participant": assessment.participant,
        "point": assessment.point,
        "bound": assessment.bound,
        "value": number(assessment.value),
        "U": number(uncertainty),
        "k": number(result.k) if result and uncertainty else None,
        "weight": number(assessment.weight) if assessment.weight else None,
        "d": number(assessment.difference),
        "U_d": number(assessment.difference_uncertainty),
        "band": assessment.band,
    }


def _judged(assessment: Assessment, score: Score | None) -> Row:
    return {
        "statistic": score and score.statistic,
        "score": score and number(score.value),
        "printed": score and number(score.printed),
        "outcome": (score or assessment).outcome,
        "reason": (score or assessment).reason,
    }


def without_formula(words: str) -> str:
    """An apostrophe goes before whatever a spreadsheet would run as a formula."""
    return words if _SIGNED_QUANTITY.fullmatch(words) else _FORMULA_START.sub("'", words)
