"""Tells who has reported in a round."""

from collections import defaultdict
from typing import Literal

from ptsite.model.round import Round

Reported = Literal["complete", "partial", "awaited", "withdrew"]
Attendance = dict[str, Reported]


def attendance_of(round_: Round) -> Attendance:
    """Whether each participant has reported at every point that is asked of it, at some or none."""
    measurands = round_.active_measurands
    given = defaultdict(set)
    for measurand in measurands:
        for result in measurand.results:
            given[result.participant].add((measurand.id, result.point))

    def reported(code: str) -> Reported:
        asked = {(each.id, point.key) for each in measurands for point in each.points_for(code)}
        if given[code]:
            return "complete" if asked <= given[code] else "partial"
        return "withdrew" if round_.measurands and not asked else "awaited"

    return {code: reported(code) for code in round_.participants}
