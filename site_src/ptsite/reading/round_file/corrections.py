"""Applies the corrections that round.yml records, and leaves the forms and tables as they came."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ptsite.model.measurand import TWO, CorrectedFigure, Correction, Measurand, Result
from ptsite.model.problems import Problems
from ptsite.model.values import ReportedNumber
from ptsite.reading.matching import Points
from ptsite.reading.round_file.ids import find_id
from ptsite.reading.round_file.keys.people import CorrectionKeys, ParticipantKeys
from ptsite.reading.round_file.points import find_points

_FIGURES: tuple[CorrectedFigure, ...] = ("value", "U", "k")


@dataclass(frozen=True, slots=True)
class Recorded:
    """A correction in round.yml, with the result that it names."""

    participant: str
    measurand: str
    point: str
    keys: CorrectionKeys


def recorded_corrections(
    participants: Sequence[ParticipantKeys],
    measurands: Sequence[Measurand],
    ids: Sequence[str],
    problems: Problems,
) -> Iterator[Recorded]:
    """A round's only measurand, and a measurand's only point, need not be named."""
    for participant in participants:
        for keys in (each for each in participant.corrections if not each.has_error()):
            if all(getattr(keys, name) is None for name in _FIGURES):
                problems.error("correction-empty", keys.location())
            elif (measurand := _measurand(keys, measurands, ids, problems)) and (
                point := _point(keys, measurand, problems)
            ):
                yield Recorded(str(participant.code), measurand.id, point, keys)


def _measurand(
    keys: CorrectionKeys, measurands: Sequence[Measurand], ids: Sequence[str], problems: Problems
) -> Measurand | None:
    if keys.measurand is None and len(ids) != 1:
        problems.error("missing-key", keys.location(), key="measurand")
        return None
    named = find_id(keys.measurand, ids, keys, "measurands", problems) if keys.measurand else ids[0]
    return next((each for each in measurands if each.id == named), None)


def _point(keys: CorrectionKeys, measurand: Measurand, problems: Problems) -> str | None:
    if keys.point is not None:
        points = Points(measurand.points, measurand.unit)
        return next(iter(find_points([keys.point], points, keys, problems)), None)
    if len(measurand.points) == 1:
        return measurand.points[0].key
    problems.error("missing-key", keys.location(), key="point")
    return None


def with_corrections(
    measurand: Measurand, recorded: Sequence[Recorded], problems: Problems, *, complete: bool
) -> Measurand:
    """Apply corrections in order of date. Unless `complete`, a result may be yet to be read."""
    if not recorded:
        return measurand
    results, corrections = list(measurand.results), []
    for each in sorted(recorded, key=lambda each: (each.keys.date, each.participant, each.point)):
        own = (r for r in results if (r.participant, r.point) == (each.participant, each.point))
        before = next((result for result in own if result.rejected != "second-set"), None)
        if before is None and not complete:
            continue
        if (after := _corrected(each, before, measurand, problems)) is None:
            continue
        figures = tuple(n for n in _FIGURES if _figure(before, n) != _figure(after, n))
        if not figures:
            problems.warn("correction-changes-nothing", each.keys.location(), code=each.participant)
            continue
        # In its own place, so that the next correction finds it before a late one.
        results = [after if r is before else r for r in results] if before else [*results, after]
        corrections.append(
            Correction(
                each.participant, each.point, figures, each.keys.reason, each.keys.date, before
            )
        )
    order = {point.key: index for index, point in enumerate(measurand.points)}
    results.sort(key=lambda each: (each.participant, order[each.point], bool(each.rejected)))
    return replace(measurand, results=tuple(results), corrections=tuple(corrections))


def _corrected(
    recorded: Recorded, before: Result | None, measurand: Measurand, problems: Problems
) -> Result | None:
    """The result with the corrected figures, or None after reporting why there can be none."""
    keys, code, location = recorded.keys, recorded.participant, recorded.keys.location()
    where = {"code": code, "measurand": measurand.id, "points": [recorded.point]}
    if not measurand.expects(code, recorded.point):
        problems.error("correction-not-expected", location, None, **where)
        return None
    if before is None and keys.value is None:
        problems.error("correction-without-result", location, None, **where)
        return None
    result = before or Result(code, recorded.point, ReportedNumber.of("0"), location=location)
    # A U that was worked out from the figure being corrected would silently go stale.
    by_value = keys.value is not None and result.relative_to
    by_k = keys.k and (result.uncertainty_form == "standard" or not result.expanded_uncertainty)
    if keys.U is None and (by_value or by_k):
        problems.error("correction-needs-uncertainty", location, code=code)
        return None
    if keys.value is not None:
        kept = tuple(each for each in result.conversions if each.figure != "value")
        value = ReportedNumber.of(keys.value)
        result = replace(result, value=value, bound=None, replicates=(), conversions=kept)
    if keys.U is not None:
        kept = tuple(each for each in result.conversions if each.figure != "uncertainty")
        result = replace(
            result,
            expanded_uncertainty=ReportedNumber.of(keys.U),
            uncertainty_form="expanded",
            relative_to=None,
            conversions=kept,
        )
    return replace(result, k=keys.k or result.k)


def _figure(result: Result | None, name: CorrectedFigure) -> object:
    """A figure with its digits, since 0.10 corrects 0.1."""
    if name == "k":
        return result.k if result else TWO
    if result is None:
        return None
    number = result.value if name == "value" else result.expanded_uncertainty
    return number and (number.exact, str(number.shown), result.bound if name == "value" else None)
