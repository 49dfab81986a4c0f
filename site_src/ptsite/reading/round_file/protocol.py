"""Builds the protocol from its keys."""

from collections.abc import Sequence
from datetime import date
from typing import get_args

from ptsite.evaluation.methods import METHODS
from ptsite.model.measurand import Convention, Coverage, Judge, Limit, Measurand, ScoreChoice
from ptsite.model.problems import Location, Problems
from ptsite.model.protocol import Activity, Departure, Protocol
from ptsite.reading.round_file.ids import find_id
from ptsite.reading.round_file.keys.protocol import DepartureKeys, ProtocolKeys
from ptsite.reading.round_file.people import people_of
from ptsite.reading.yaml.keys import InvalidValue, choose

_OPTIONS: dict[str, Sequence[str]] = {
    "convention": get_args(Convention),
    "limit": get_args(Limit),
    "judge": get_args(Judge),
    "coverage": get_args(Coverage),
    "score": get_args(ScoreChoice),
    "method": list(METHODS),
}


def protocol_of(
    keys: ProtocolKeys,
    measurands: Sequence[Measurand],
    ids: Sequence[str],
    problems: Problems,
    *,
    is_draft: bool,
) -> Protocol:
    opens, closes = keys.registration_opens, keys.registration_closes
    check_order(opens, closes, keys.location("registration_closes"), problems)
    for activity in keys.schedule:
        check_order(activity.start, activity.end, activity.location("end"), problems)
        if activity.start is None and not activity.has_error():
            if is_draft:
                problems.note("activity-undated", activity.location("start"), name=activity.name)
            else:
                problems.error("missing-key", activity.location("start"), key="start")
    if keys.deadline and keys.working_days is not None:
        problems.error("one-of-keys", keys.location("deadline"), keys=["deadline", "working_days"])
    return keys.build(
        Protocol,
        schedule=tuple(
            Activity(each.name, each.start, each.end or each.start)
            for each in keys.schedule
            if each.start
        ),
        documents=tuple((form.name, form.number) for form in keys.forms),
        prepared_by=people_of(keys.prepared_by, problems),
        approved_by=people_of(keys.approved_by, problems),
        holidays=tuple(sorted(set(keys.holidays))),
        departures=tuple(_departure(each, measurands, ids, problems) for each in keys.departures),
    )


def check_order(
    first: date | None, then: date | None, location: Location, problems: Problems
) -> None:
    if first and then and then < first:
        problems.error("dates-reversed", location, first=first, then=then)


def _departure(
    keys: DepartureKeys, measurands: Sequence[Measurand], ids: Sequence[str], problems: Problems
) -> Departure:
    named = keys.measurand and find_id(keys.measurand, ids, keys, "measurands", problems)
    if keys.setting is None or keys.planned is None:
        if (keys.setting or keys.planned) and not keys.has_error():
            problems.error(
                "missing-key", keys.location(), key="planned" if keys.setting else "setting"
            )
        return Departure(keys.reason, measurand=named)
    try:
        planned = choose(_OPTIONS[keys.setting])(keys.planned)
    except InvalidValue as error:
        location = keys.location("planned")
        problems.error(error.name, location, error.suggestion, key="planned", **error.details)
        return Departure(keys.reason)
    used = {
        each.scores if keys.setting == "score" else (getattr(each, keys.setting),)
        for each in measurands
        if named in (None, each.id)
    }
    if used == {(planned,)}:
        problems.warn("departure-is-none", keys.location(), setting=keys.setting, planned=planned)
    return Departure(keys.reason, keys.setting, planned, named)
