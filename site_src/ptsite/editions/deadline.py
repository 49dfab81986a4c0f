"""Doubts a report that would hand the assigned values to laboratories that may still report."""

from datetime import date

from ptsite.messages import Phrase
from ptsite.model.doubts import case_of
from ptsite.model.evaluation import Evaluation
from ptsite.model.problems import Problems
from ptsite.model.protocol import add_working_days
from ptsite.model.round import Round
from ptsite.model.values import PartialDate
from ptsite.reading.identities import read_identities
from ptsite.report.sections.schedule import last_deadline


def check_report_date(
    evaluation: Evaluation, dated: PartialDate | None, problems: Problems
) -> None:
    """Doubt a report that goes out before results are due. An undated one goes out today."""
    round_, dated = evaluation.round, dated or PartialDate.of(date.today())
    if not round_.reveals_results:
        return
    deadline = _deadline(round_)
    if not (deadline and round_.measurands and dated.latest() < deadline):
        return
    codes, uncoded = _awaited(evaluation), _uncoded(round_)
    if codes or uncoded:
        case = f"{deadline.isoformat()} {case_of(codes, uncoded)}"
        shown = [*codes, *([Phrase("deadline.uncoded")] if uncoded else [])]
        details = {"day": dated.isoformat(), "deadline": deadline, "codes": shown}
        problems.doubt("report-before-deadline", round_.location, case, None, **details)


def _deadline(round_: Round) -> date | None:
    """The last day for results. Where the turns have no dates, the last ends with the round."""
    if (deadline := last_deadline(round_)) or not (protocol := round_.protocol):
        return deadline
    if protocol.working_days is None or round_.ended is None:
        return None
    return add_working_days(round_.ended.earliest(), protocol.working_days, protocol.holidays)


def _awaited(evaluation: Evaluation) -> list[str]:
    """The codes that lack a result where one is expected."""
    return sorted(
        {
            each.participant
            for measurand in evaluation.measurands
            if not measurand.withdrawn
            for point in measurand.points
            for each in point.assessments
            if each.outcome == "not-reported" and not each.excluded
        }
    )


def _uncoded(round_: Round) -> int:
    """How many more laboratories are enrolled, listed or given a turn than the round has codes."""
    counts = (
        round_.enrolled or 0,
        len(round_.participant_names),
        len(read_identities(round_.folder, Problems()) or ()),
        sum(slot.holder == "participant" for slot in round_.circulation),
    )
    return max(0, max(counts) - len(round_.participants))
