"""Warns of figures and codes that could reveal the order of circulation."""

import re
from collections.abc import Iterator, Sequence

from ptsite.evaluation.drift import full_range, has_moved
from ptsite.evaluation.estimators import median
from ptsite.evaluation.exact import claimed_variances
from ptsite.evaluation.measurand import evaluate_measurand
from ptsite.model.evaluation import MeasurandEvaluation
from ptsite.model.problems import Location, Problems
from ptsite.model.round import Round

_NUMBERED = re.compile(r"(.*?)([0-9]+)")


def warn_of_circulation_order(
    round: Round, measurands: Sequence[MeasurandEvaluation], location: Location, problems: Problems
) -> None:
    for evaluated in measurands:
        if evaluated.withdrawn:
            continue
        measurand = evaluated.measurand
        where = measurand.location or location
        _warn_of_dates_outside(evaluated, where, problems)
        if measurand.hides_order and (points := tuple(_told_apart(round, evaluated))):
            case = f"{measurand.id} {', '.join(points)}"
            problems.doubt(
                "reference-tells-apart", where, case, measurand=measurand.id, points=points
            )
        drift_shows = not (measurand.drift_model or measurand.by == "participant")
        points = tuple(dict.fromkeys(_ranked_by_drift(evaluated)))
        if points and drift_shows and not measurand.publish_order:
            case = f"{measurand.id} {', '.join(points)}"
            problems.doubt(
                "drift-reveals-order", where, case, measurand=measurand.id, points=points
            )
    turns = any(slot.holder == "participant" for slot in round.circulation)
    if (turns or round.participant_names) and _in_sequence(round.participants):
        problems.note("codes-in-sequence", location)


def _warn_of_dates_outside(
    evaluated: MeasurandEvaluation, location: Location, problems: Problems
) -> None:
    """A result with no reference on its date came first or last, as the report will show."""
    measurand = evaluated.measurand
    for row in evaluated.by_participant():
        if outside := [each for each in row if each.reason == "outside-calibrations"]:
            code, where = outside[0].participant, outside[0].location or location
            points = [each.point for each in outside]
            details = {"code": code, "measurand": measurand.id, "points": points}
            case = f"{code} {measurand.id}"
            problems.doubt("outside-calibrations", where, case, None, **details)


def _told_apart(round: Round, evaluated: MeasurandEvaluation) -> Iterator[str]:
    """Points where what is published would still differ between loops or laboratories."""
    measurand = evaluated.measurand
    carried = [measurand.points_in(loop) for loop in measurand.loops]
    for point in evaluate_measurand(round, measurand, withdrawn=False, one_reference=True).points:
        key = point.point.key
        if point.part_by_code or len({key in points for points in carried}) > 1:
            yield key


def _ranked_by_drift(evaluated: MeasurandEvaluation) -> Iterator[str]:
    """Points where the item moved by more than both the pilot's U and the participants' median U.

    There the results, in order of size, are roughly in order of time. Each U is taken at k = 2.
    """
    results = evaluated.measurand.results
    for step in evaluated.drift.points if evaluated.drift else ():
        if has_moved(step):
            theirs = claimed_variances(each for each in results if each.point == step.point)
            if len(theirs) > 1 and full_range(step.calibrations) ** 2 > 4 * median(theirs):
                yield step.point


def _in_sequence(codes: Sequence[str]) -> bool:
    """Whether they count up, as LAB-01, LAB-02, LAB-03 do: such codes are seldom drawn by lot."""
    matches = [match for code in codes if (match := _NUMBERED.fullmatch(code))]
    if len(codes) < 2 or len(matches) < len(codes) or len({each[1] for each in matches}) > 1:
        return False
    numbers = [int(each[2]) for each in matches]
    return max(numbers) - min(numbers) < len(codes)
