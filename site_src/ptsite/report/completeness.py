"""Tells what a final report still lacks of the contents listed in ISO/IEC 17043:2023, 7.4.3.

Status, statistical procedures, acceptable ranges, criteria and comments on performance are written
from the data, and so are never lacking.
"""

from collections.abc import Iterator, Mapping

from ptsite.evaluation.methods import method_of
from ptsite.evaluation.scores import by_uncertainty
from ptsite.model.evaluation import Evaluation, MeasurandEvaluation
from ptsite.model.problems import Problems
from ptsite.model.round import SectionName
from ptsite.model.site import Site
from ptsite.report.context import Context
from ptsite.report.publication import has_report
from ptsite.report.texts.section_texts import section_text
from ptsite.wording.language import Wording

_TEXTS: tuple[SectionName, ...] = (
    "subcontracting",
    "confidentiality",
    "interpretation",
    "recommendations",
)


def check_contents(
    evaluation: Evaluation, site: Site, wordings: Mapping[str, Wording], problems: Problems
) -> None:
    """Reports each missing item of the contents.

    Each is a warning in a final report, and a note in one that is not final or not official.
    """
    this = evaluation.round
    if not this.measurands or not has_report(this):
        return
    binding = this.status == "final" and this.origin != "re-evaluation"
    tell = problems.warn if binding else problems.note
    for wording in wordings.values():
        # What is wrong within a text is told when the text is published.
        context = Context(evaluation, site, wording, Problems())
        for name in _lacking(context):
            tell(f"contents-{name}", this.location)
        for evaluated in evaluation.measurands:
            location = evaluated.measurand.location or this.location
            for name in () if evaluated.withdrawn else _lacking_in(context, evaluated):
                tell(f"contents-{name}", location, measurand=evaluated.measurand.id)
    grouped = [each for each in evaluation.measurands if any(p.groups for p in each.points)]
    if grouped and not this.publish_methods:
        # To leave them out protects the participants, so it is never a warning.
        measurands = [each.measurand.id for each in grouped]
        problems.note("contents-methods-withheld", this.location, measurands=measurands)


def _lacking(context: Context) -> Iterator[str]:
    this, provider = context.round, context.provider
    present: dict[str, object] = {
        "contact": provider.contact or provider.address,
        "authoriser": this.approved_by,
        "date": this.issued,
        "number": this.report_number,
        "items": this.items
        and all(each.description or each.characteristics for each in this.items),
        "design": this.circulation or section_text(context, "design"),
    }
    present.update((name, section_text(context, name)) for name in _TEXTS)
    return (name for name, there in present.items() if not there)


def _lacking_in(context: Context, evaluated: MeasurandEvaluation) -> Iterator[str]:
    this, measurand = context.round, evaluated.measurand
    results = [each for each in measurand.results if not each.rejected]
    reported = {each.point for each in results}
    points = [each for each in evaluated.points if each.point.key in reported]
    if measurand.by == "method":
        points = [
            part for each in points for part in [p for p in each.parts if p.assigned] or [each]
        ]
    assigned = [each.assigned for each in points]
    method = method_of(measurand)
    by_reference = method.is_independent
    explained = by_reference and section_text(context, "traceability")
    needs_uncertainty = not method.has_value or any(map(by_uncertainty, measurand.scores))
    named = {each.method is not None for each in results}
    lacking = {
        "stability": not _shown_stable(context, evaluated),
        "results": not results,
        "uncertainties": needs_uncertainty
        and any(each.expanded_uncertainty is None and not each.bound for each in results),
        "assigned-values": method.has_value
        and any(each is None or each.standard_uncertainty is None for each in assigned),
        "traceability": by_reference and not (this.standards or explained),
        "derivation": method.source == "given" and not (measurand.calibrations or explained),
        "methods": False in named and (True in named or not section_text(context, "method")),
    }
    return (name for name, lacks in lacking.items() if lacks)


def _shown_stable(context: Context, evaluated: MeasurandEvaluation) -> bool:
    """Whether the report holds any study of the item: drift, control, or stability."""
    measurand = evaluated.measurand
    controlled = any(
        measurand.item in (None, review.item.id) and (review.checks or review.readings)
        for review in context.evaluation.controls
    )
    calibrations = {each.calibration for each in measurand.calibrations}
    return controlled or len(calibrations) > 1 or measurand.stability is not None
