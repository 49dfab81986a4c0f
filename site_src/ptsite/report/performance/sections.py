"""The numerical sections, for the report and the protocol to place among their own."""

from collections.abc import Sequence

from ptsite.document.blocks import Blocks, Section
from ptsite.model.measurand import Measurand
from ptsite.report.context import Context
from ptsite.report.performance.assigned import assigned_section
from ptsite.report.performance.derivation import assignment, drift_treatment
from ptsite.report.performance.drift import drift_section
from ptsite.report.performance.homogeneity import homogeneity_section
from ptsite.report.performance.phrasing import Phrasing
from ptsite.report.performance.results import result_sections
from ptsite.report.performance.scoring import scoring
from ptsite.report.performance.shown import ShownRound
from ptsite.report.performance.whole_round import closing, opening
from ptsite.report.prose import prose


def summary(context: Context) -> Blocks:
    return opening(ShownRound.of(context)) if context.evaluation.measurands else ()


def assigned_values(context: Context) -> Blocks:
    """The studies of the items, and the assigned values that rest on them."""
    shown = ShownRound.of(context)
    assigned = (assigned_section(shown),) if any(each.scored for each in shown.published) else ()
    return (*homogeneity_section(shown), *drift_section(shown), *assigned)


def scoring_method(context: Context) -> Blocks:
    shown = ShownRound.of(context)
    return _scoring_section(shown, [each.measurand for each in shown.published])


def results(context: Context) -> Blocks:
    return result_sections(ShownRound.of(context))


def criteria(context: Context, measurands: Sequence[Measurand]) -> Blocks:
    """How a round will be evaluated. It holds no result and no assigned value."""
    phrasing = Phrasing(context, measurands)
    sections: list[Section] = []
    if any(each.method != "none" for each in measurands):
        pilots = [each for each in measurands if each.method == "pilot"]
        blocks = (*assignment(phrasing, measurands), *drift_treatment(phrasing, pilots))
        sections.append(
            Section("assigned-values", phrasing.line("performance.assigned.title"), blocks)
        )
    return (*sections, *_scoring_section(phrasing, measurands))


def conclusions(context: Context) -> Blocks:
    """The commentary on the whole round, with the coordinator's after it or in its place."""
    own = context.round.commentary
    written = prose(context, own.text) if own else ()
    if (own and own.replaces) or not context.evaluation.measurands:
        return written
    return (*closing(ShownRound.of(context)), *written)


def _scoring_section(phrasing: Phrasing, measurands: Sequence[Measurand]) -> Blocks:
    if not measurands:
        return ()
    title = phrasing.line("performance.title.scoring")
    return (Section("scoring", title, tuple(scoring(phrasing, measurands))),)
