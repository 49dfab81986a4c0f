"""The public view of an evaluation: the one place that decides what may be published.

Pages, PDFs, open data and lists of changes are made from a `PublicEvaluation` alone. Secrets are
removed from it rather than flagged, so that no later step can leak them.
"""

from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from decimal import MAX_PREC, Context, Decimal, localcontext
from typing import Literal, NamedTuple

from ptsite.evaluation.exact import WORKING, last_place
from ptsite.evaluation.measurand import evaluate_measurand
from ptsite.model.evaluation import (
    Assessment,
    Evaluation,
    Finding,
    Group,
    MeasurandEvaluation,
    PointEvaluation,
    Score,
)
from ptsite.model.items import Item
from ptsite.model.measurand import Correction, Measurand, Result
from ptsite.model.round import Round
from ptsite.model.studies import BudgetReview, ControlReview, ShownReading
from ptsite.model.values import ReportedNumber


@dataclass(frozen=True, slots=True)
class PublicEvaluation(Evaluation):
    """An evaluation with no secret left in it. Only `public_view` makes one."""


class Secret(NamedTuple):
    """Something that the public view hides on purpose, and that an earlier edition may show.

    `subject` is an item's id for the codes of its control readings, and else a measurand's.
    """

    kind: Literal["results", "codes", "budgets", "methods", "order", "shifts"]
    subject: str


def secrets_of(evaluation: Evaluation, former: Mapping[str, str | None]) -> Iterator[Secret]:
    """What `public_view` hides in this round, whether or not its tables still hold it.

    `former` gives the item of each measurand of an earlier edition, which the round may now lack.
    """
    round_ = evaluation.round
    lost = {item.id for item in round_.items if item.withdrawn}
    withdrawn = {name: item in lost for name, item in former.items()}
    withdrawn |= {each.measurand.id: each.withdrawn for each in evaluation.measurands}
    unordered = {each.id for each in round_.measurands if each.hides_order}
    for name, is_withdrawn in withdrawn.items():
        if is_withdrawn:
            yield Secret("results", name)
            continue
        if not round_.publish_budgets:
            yield Secret("budgets", name)
        if not round_.publish_methods:
            yield Secret("methods", name)
        if name in unordered:
            yield Secret("order", name)
    drifted = {each.item.id for each in evaluation.controls if each.drifted}
    yield from (Secret("codes", item) for item in sorted(lost | drifted))


def public_view(evaluation: Evaluation) -> PublicEvaluation:
    """What readers may know of an evaluation."""
    measurands = tuple(_measurand(each, evaluation.round) for each in evaluation.measurands)
    round_ = replace(
        evaluation.round,
        measurands=tuple(each.measurand for each in measurands),
        items=tuple(map(_item, evaluation.round.items)),
        sources=(),
    )
    controls = tuple(map(_control, evaluation.controls))
    return PublicEvaluation(round_, measurands, controls, _findings(evaluation))


def _findings(evaluation: Evaluation) -> tuple[Finding, ...]:
    """The findings that the coordinator chose.

    A CMC is public under the laboratory's name, so even "below its CMC" would help to unmask it.
    """
    chosen = evaluation.round.published_findings - {"uncertainty-below-cmc"}
    withdrawn = {each.measurand.id for each in evaluation.measurands if each.withdrawn}
    # Whether −x would pass depends on the laboratory's own x_pt.
    hidden = {each.measurand.id for each in evaluation.measurands if each.measurand.hides_order}
    return tuple(
        each
        for each in evaluation.findings
        if each.name in chosen and each.measurand not in withdrawn
        if each.name != "sign-turned" or each.measurand not in hidden
    )


def _measurand(evaluated: MeasurandEvaluation, round_: Round) -> MeasurandEvaluation:
    """A measurand with its standing results alone: a set that was set aside leaves no figure."""
    if evaluated.measurand.hides_order:
        evaluated = _without_order(evaluated, round_)
    withdrawn, results = evaluated.withdrawn, evaluated.measurand.results
    doubled = {(each.participant, each.point) for each in results if each.rejected == "second-set"}
    points = tuple(
        _withheld(point) if withdrawn else _point(point, doubled) for point in evaluated.points
    )
    if not round_.publish_methods:
        points = tuple(map(_without_methods, points))
    if evaluated.measurand.by == "method":
        points = _peer_groups(points, named=round_.publish_methods)
    budgets = tuple(map(_budget, evaluated.budgets)) if round_.publish_budgets else ()
    by_code = zip(*(point.assessments for point in points), strict=True)
    measurand = replace(
        evaluated.measurand,
        results=tuple(each.result for own in by_code for each in own if each.result),
        corrections=() if withdrawn else _corrections(evaluated.measurand, round_),
        rulings={} if withdrawn else evaluated.measurand.rulings,
        given_by={} if evaluated.measurand.by == "method" else evaluated.measurand.given_by,
        budgets=tuple(each.line for review in budgets for each in review.lines),
    )
    return replace(evaluated, measurand=measurand, points=points, budgets=budgets)


def _corrections(measurand: Measurand, round_: Round) -> tuple[Correction, ...]:
    """Corrections by code and point. One dated during the circulation tells who came early."""
    ends = [slot.end or slot.start for slot in round_.circulation]
    ends += [each.day for each in measurand.calibrations]
    ends.append(round_.ended.latest() if round_.ended else None)
    last = max(filter(None, ends), default=date.min)
    order = [point.key for point in measurand.points]
    public = (
        replace(each, before=None, day=each.day if each.day and each.day > last else None)
        for each in measurand.corrections
    )
    return tuple(sorted(public, key=lambda each: (each.participant, order.index(each.point))))


def _without_order(evaluated: MeasurandEvaluation, round_: Round) -> MeasurandEvaluation:
    """A measurand with its results brought to one reference, and no participant's own row."""
    measurand = evaluated.measurand
    if not evaluated.withdrawn:
        with localcontext(WORKING):
            evaluated = evaluate_measurand(round_, measurand, withdrawn=False, one_reference=True)
    if measurand.by == "participant":
        measurand = replace(measurand, given_by={})
    return replace(evaluated, measurand=measurand)


def _withheld(point: PointEvaluation) -> PointEvaluation:
    """A point of a withdrawn item, at which every participant reads the same.

    Beside the pilot's dated checks, coded results of an item that drifted would give away who had
    it when. So would the mere fact of having reported before it was withdrawn.
    """
    scores = tuple(Score(each, "not-evaluated", "item-withdrawn") for each in point.statistics)
    assessments = tuple(
        Assessment(each.participant, each.point, "not-evaluated", scores, "item-withdrawn")
        for each in point.assessments
    )
    return replace(point, assessments=assessments)


def _point(point: PointEvaluation, doubled: Container[tuple[str, str]]) -> PointEvaluation:
    assessments = tuple(
        replace(
            each,
            result=each.result and _result(each.result),
            has_second_set=(each.participant, each.point) in doubled,
        )
        for each in point.assessments
    )
    by_code = {each.participant: each for each in assessments}
    part_by_code: dict[str, PointEvaluation] = {}
    for part in point.parts if point.part_by_code else ():
        own = tuple(by_code[each.participant] for each in part.assessments)
        part_by_code |= dict.fromkeys((e.participant for e in own), replace(part, assessments=own))
    return replace(point, assessments=assessments, part_by_code=part_by_code)


def _without_methods(point: PointEvaluation) -> PointEvaluation:
    """A point with no statistic of a method group.

    A group's extremes and median are coded results. Its mean picks out the results that add up to
    it, and even its size changes at a point that one laboratory did not report.
    """
    return replace(point, groups=tuple(each for each in point.groups if each.method is None))


def _peer_groups(points: Sequence[PointEvaluation], *, named: bool) -> tuple[PointEvaluation, ...]:
    """Points with their peer groups numbered in the order of their first codes, not of their names.

    A value and its score give away x_pt, so who shares a group cannot be hidden. Its method can,
    and is unless `named` and two laboratories share it. A group that has no assigned value is not
    published at all, so that its members cannot be told from those of any other such group.
    """
    members: dict[Group | None, set[str]] = {}
    for point in points:
        for code, part in point.part_by_code.items():
            if part.assigned:
                members.setdefault(part.group, set()).add(code)
    ordered = sorted(members, key=lambda group: min(members[group]))
    public = {
        group: Group(group.name if group and named and len(members[group]) > 1 else None, number=n)
        for n, group in enumerate(ordered, start=1)
    }

    def renamed(point: PointEvaluation) -> PointEvaluation:
        kept = {code: part for code, part in point.part_by_code.items() if part.assigned}
        parts = {part.group: replace(part, group=public[part.group]) for part in kept.values()}
        return replace(point, part_by_code={code: parts[part.group] for code, part in kept.items()})

    return tuple(map(renamed, points))


def _result(result: Result) -> Result:
    """The public fields of a result. Any other, such as its method, CMC or file, is left behind."""
    return Result(
        result.participant,
        result.point,
        result.value,
        expanded_uncertainty=result.expanded_uncertainty,
        k=result.k,
        uncertainty_form=result.uncertainty_form,
        bound=result.bound,
        replicates=result.replicates,
        rejected=result.rejected,
    )


def _budget(review: BudgetReview) -> BudgetReview:
    lines = (
        replace(each, line=replace(each.line, location=None, conversions=()))
        for each in review.lines
    )
    return replace(review, lines=tuple(lines))


def _item(item: Item) -> Item:
    """An item without its coded control readings. Its `ControlReview` has what may be shown."""
    return replace(item, control=item.control and replace(item.control, readings=()))


def _control(review: ControlReview) -> ControlReview:
    readings = _uncoded(review.readings) if review.drifted and review.readings else review.readings
    return replace(review, item=_item(review.item), readings=readings)


def _uncoded(readings: Sequence[ShownReading]) -> tuple[ShownReading, ...]:
    """Readings of an item that drifted, which by their size alone tell the order of the round.

    A laboratory states much the same U, to the same last place, beside its code in the results, so
    both would give it away as the code does. So would digits that its workbook stores unshown.
    """
    finest = Decimal(1).scaleb(min(last_place(each.value.shown) for each in readings))
    padded = (each.value.shown.quantize(finest, context=Context(MAX_PREC)) for each in readings)
    uncoded = (
        ShownReading(None, ReportedNumber.of(value or value.copy_abs()), None, each.breach)
        for value, each in zip(padded, readings, strict=True)
    )
    return tuple(sorted(uncoded, key=lambda each: (each.value.exact, each.breach)))
