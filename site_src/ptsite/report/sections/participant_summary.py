"""The summary that opens a participant's page: its verdicts, its hints, and where it failed."""

from collections.abc import Sequence
from typing import Literal

from ptsite.document.blocks import Block, Blocks, Callout, Facts, Paragraph
from ptsite.document.inlines import Inlines
from ptsite.evaluation.hints.rules import Hint
from ptsite.model.evaluation import OUTCOMES, VERDICTS, WITHOUT_RESULT, Outcome
from ptsite.report.helpers.blocks import joined
from ptsite.report.sections.advice import hint_titles
from ptsite.report.sections.remarks import withdrawn_line
from ptsite.report.view_model import RoundView


def participant_summary(view: RoundView, code: str, hints: Sequence[Hint]) -> Blocks:
    outcomes, verdicts = view.outcomes[code], view.verdicts_of(code)
    tone: Literal["note", "caution", "good"] = "note"
    if verdicts:
        tone = "good" if set(verdicts) == {"satisfactory"} else "caution"
        line = _verdicts(view, code, verdicts)
    else:
        line = view.line(_why_unjudged(view, code), code=code)
    blocks: list[Block] = [Paragraph(joined([line, view.once(withdrawn_line)]))]
    if hints:
        blocks.append(Paragraph(hint_titles(view, code, hints)))
    if len(set(outcomes)) > 1:
        blocks.append(_where(view, outcomes))
    return (Callout(tuple(blocks), tone),)


def _verdicts(view: RoundView, code: str, verdicts: list[Outcome]) -> Inlines:
    if len(set(verdicts)) == 1:
        return view.line(f"participant.standing.all.{verdicts[0]}", count=len(verdicts), code=code)
    parts = [
        view.say(f"participant.standing.part.{outcome}", count=verdicts.count(outcome))
        for outcome in VERDICTS
        if outcome in verdicts
    ]
    return view.line(
        "participant.standing.mixed", code=code, total=len(verdicts), parts=view.series(parts)
    )


def _why_unjudged(view: RoundView, code: str) -> str:
    """The wording key of the sentence for a participant that has no verdict."""
    reported = set(view.outcomes[code]).difference(WITHOUT_RESULT)
    scored = (point for each in view.published if each.scored for point in each.points)
    if not view.published:
        why = "nothing"
    elif view.reported_nothing(code):
        why = "silent" if len(view.published) == len(view.measurands) else "silent-remaining"
    elif not reported:
        return f"enrolment.standing.{'withdrew' if view.withdrew(code) else 'not-enrolled'}"
    elif reported == {"excluded"}:
        why = "excluded"
    else:
        why = "unevaluated" if any(point.results[code].hover for point in scored) else "pairs"
    return f"participant.standing.{why}"


def _where(view: RoundView, outcomes: list[Outcome]) -> Facts:
    """The points at which each outcome was reached, the worst verdict first."""
    order = (*reversed(VERDICTS), *OUTCOMES)
    positions: dict[Outcome, list[tuple[int, int]]] = {outcome: [] for outcome in order}
    for position, outcome in zip(view.positions, outcomes, strict=True):
        positions[outcome].append(position)
    return Facts(
        tuple(
            (view.verdict(outcome)[0].content, view.name_positions(tuple(some)))
            for outcome, some in positions.items()
            if some
        )
    )
