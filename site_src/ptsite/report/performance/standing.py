"""How one participant fared, in plain words."""

from typing import Literal

from ptsite.document.blocks import Block, Blocks, Callout, Facts, Paragraph
from ptsite.document.inlines import Inlines
from ptsite.model.evaluation import VERDICTS, Outcome
from ptsite.report.performance.axes import OUTCOMES
from ptsite.report.performance.phrasing import run_on
from ptsite.report.performance.remarks import describe, is_silent
from ptsite.report.performance.shown import ShownRound
from ptsite.report.performance.whole_round import withdrawn


def standing(shown: ShownRound, code: str) -> Blocks:
    outcomes, verdicts = shown.outcomes[code], shown.verdicts_of(code)
    tone: Literal["note", "caution", "good"] = "note"
    if verdicts:
        tone = "good" if set(verdicts) == {"satisfactory"} else "caution"
        line = _verdicts(shown, code, verdicts)
    else:
        line = shown.line(f"participant.standing.{_why_unjudged(shown, code)}", code=code)
    blocks: list[Block] = [Paragraph(run_on(line, shown.once(withdrawn)))]
    if len(set(outcomes)) > 1:
        blocks.append(_where(shown, outcomes))
    return (Callout(tuple(blocks), tone),)


def _verdicts(shown: ShownRound, code: str, verdicts: list[Outcome]) -> Inlines:
    if len(set(verdicts)) == 1:
        return shown.line(f"participant.standing.all.{verdicts[0]}", count=len(verdicts), code=code)
    parts = [
        shown.say(f"participant.standing.part.{outcome}", count=verdicts.count(outcome))
        for outcome in VERDICTS
        if outcome in verdicts
    ]
    return shown.line(
        "participant.standing.mixed", code=code, total=len(verdicts), parts=shown.series(parts)
    )


def _why_unjudged(shown: ShownRound, code: str) -> str:
    reported = set(shown.outcomes[code]) - {"not-reported"}
    if not shown.published:
        return "nothing"
    if is_silent(shown, code):
        return "silent" if len(shown.published) == len(shown.measurands) else "silent-remaining"
    if reported == {"excluded"}:
        return "excluded"
    scored = (point for each in shown.published if each.scored for point in each.points)
    return "unevaluated" if any(point.results[code].hover for point in scored) else "pairs"


def _where(shown: ShownRound, outcomes: list[Outcome]) -> Facts:
    """The points at which each outcome was reached."""
    places: dict[Outcome, list[tuple[int, int]]] = {outcome: [] for outcome in OUTCOMES}
    for place, outcome in zip(shown.places, outcomes, strict=True):
        places[outcome].append(place)
    return Facts(
        tuple(
            (shown.verdict(outcome)[0].content, describe(shown, tuple(some)))
            for outcome, some in places.items()
            if some
        )
    )
