"""The commentary on each point, in sentences computed from its results."""

from collections import Counter
from collections.abc import Iterator
from decimal import Decimal

from ptsite.document.blocks import Block, Blocks, Paragraph
from ptsite.document.inlines import Inlines, Link, Target
from ptsite.evaluation.scores import by_uncertainty
from ptsite.model.evaluation import ABSENCES, VERDICTS
from ptsite.report.helpers.blocks import bullets, joined, paragraph
from ptsite.report.helpers.phrases import (
    participant_list,
    participants_sentence,
    without_leading_count,
)
from ptsite.report.texts.section_texts import commentary_text
from ptsite.report.view_model import MeasurandView, PointView, RoundView
from ptsite.wording.rounding import significant, to_place


class PointCommentary:
    """One measurand's commentary. What holds at most of its points is said once, before them."""

    def __init__(self, view: RoundView, measurand: MeasurandView) -> None:
        self._view, self._measurand = view, measurand
        points = [point for point in measurand.points if point.reported]
        self._topics = {point.slug: dict(_topics(view, measurand, point)) for point in points}
        written = measurand.measurand.commentary
        self._replaced = {
            point.slug for point in points if (own := written.get(point.key)) and own.replaces
        }
        self._usual = dict(self._find_usual())
        self._said: dict[Inlines, PointView] = {}

    def opening(self) -> Iterator[Block]:
        everywhere: list[Inlines] = []
        mostly: list[Inlines] = []
        for topic, line in self._usual.items():
            always = all(topics[topic] == line for topics in self._topics.values())
            (everywhere if always else mostly).append(line)
        whole = len(self._topics) == len(self._measurand.points)
        for key, lines in (("everywhere" if whole else "measured", everywhere), ("mostly", mostly)):
            if lines:
                yield paragraph(self._view, f"performance.usual.{key}")
                yield from bullets(lines)

    def at(self, point: PointView) -> Blocks:
        own = self._measurand.measurand.commentary.get(point.key)
        written = (
            commentary_text(self._view, own.text, self._measurand.measurand.location) if own else ()
        )
        topics = {} if point.slug in self._replaced else self._topics.get(point.slug, {})
        lines = [line for topic, line in topics.items() if line != self._usual.get(topic)]
        if not lines:
            return written
        content = joined(lines)
        first = self._said.setdefault(content, point)
        if first is not point and len(lines) > 1:
            link = Link(Target("report", anchor=f"point-{first.slug}"), (first.name,))
            content = self._view.line("performance.usual.same", point=link)
        return (Paragraph(content), *written)

    def _find_usual(self) -> Iterator[tuple[str, Inlines]]:
        """Finds the sentences to say once, before the points.

        One qualifies only if every point where it is untrue has a sentence of its own instead.
        """
        computed = [topics for slug, topics in self._topics.items() if slug not in self._replaced]
        if len(computed) < 2:
            return
        for topic in computed[0]:
            if any(topic not in topics for topics in self._topics.values()):
                continue
            line, count = Counter(topics[topic] for topics in computed).most_common(1)[0]
            common = count == len(computed) or count > max(2, len(computed) / 2)
            if common and all(self._topics[slug][topic] == line for slug in self._replaced):
                yield topic, line


def _topics(
    view: RoundView, measurand: MeasurandView, point: PointView
) -> Iterator[tuple[str, Inlines]]:
    yield "measured", _measured(view, measurand, point)
    if not measurand.scored:
        return
    yield "verdicts", _verdicts(view, point)
    if by_uncertainty(measurand.measurand.scores[0]):
        for topic, line in (
            ("band", _band(view, point)),
            ("sizes", _sizes(view, measurand, point)),
        ):
            if line:
                yield topic, line


def _measured(view: RoundView, measurand: MeasurandView, point: PointView) -> Inlines:
    total = len(view.codes) - len(point.codes(*ABSENCES))
    absent = point.codes("not-reported")
    prefix = "performance.point" if total == len(view.codes) else "enrolment"
    key = view.key_for(f"{prefix}.measured.{'some' if absent else 'all'}", measurand.measurand)
    line = view.line(key, count=point.reported, total=total)
    named = (
        participants_sentence(view, "performance.point.measured.absent", absent) if absent else ()
    )
    return joined(
        [
            line,
            named,
            *(
                participants_sentence(view, f"performance.point.{outcome}", codes)
                for outcome in ("excluded", "not-evaluated")
                if (codes := point.codes(outcome)) and point.codes(*VERDICTS)
            ),
        ]
    )


def _verdicts(view: RoundView, point: PointView) -> Inlines:
    judged, passed = len(point.codes(*VERDICTS)), len(point.codes("satisfactory"))
    reasons = {each.reason for each in point.evaluation.assessments} - {None}
    if not judged and len(reasons) == 1:
        why = view.line(f"performance.remarks.kind.{reasons.pop()}.text")
        return joined([view.line("performance.point.verdicts.clean", count=0), why])
    if judged == passed:
        return view.line("performance.point.verdicts.clean", count=judged)
    return joined(
        [
            view.line("performance.point.verdicts.passed", count=passed, total=judged)
            if judged > 1
            else (),
            *(
                participants_sentence(view, f"performance.point.verdicts.{outcome}", codes)
                for outcome in ("questionable", "unsatisfactory")
                if (codes := point.codes(outcome))
            ),
        ]
    )


def _band(view: RoundView, point: PointView) -> Inlines:
    codes: dict[str, list[str]] = {"inside": [], "overlaps": [], "outside": []}
    for each in point.evaluation.assessments:
        if each.band and each.outcome in VERDICTS:
            codes[each.band].append(each.participant)
    if not codes["overlaps"] and not codes["outside"]:
        count = len(codes["inside"])
        return view.line("performance.point.band.all-inside", count=count) if count else ()
    parts = (
        view.line(
            f"performance.point.band.{side}", count=len(some), who=participant_list(view, some)
        )
        for side, some in codes.items()
        if some or side != "overlaps"
    )
    return without_leading_count(view, (*joined(parts, "; "), "."))


def _sizes(view: RoundView, measurand: MeasurandView, point: PointView) -> Inlines:
    """The largest and smallest uncertainty against the assigned value's, at one coverage factor."""
    assigned = point.evaluation.assigned
    if not assigned or not assigned.standard_uncertainty or not point.is_uniform:
        return ()
    sizes: dict[float, list[str]] = {}
    factors = {assigned.k}
    for code, one in point.results.items():
        result = one.assessment.result
        if result and one.uncertainty.sort is not None and one.assessment.outcome in VERDICTS:
            factors.add(result.k)
            # Rounded, so that 0.3/3 and 0.2/2 are one size.
            size = float(f"{one.uncertainty.sort / float(result.k):.12g}")
            sizes.setdefault(size, []).append(code)
    if not sizes:
        return ()
    expanded = len(factors) == 1 or measurand.at_k2
    reference = (
        view.math("U_{@}")
        if expanded
        else view.line("performance.point.sizes.standard", u=view.math("u_{@}"))
    )
    standard = assigned.standard_uncertainty

    def ratio(size: float) -> str:
        times = Decimal(repr(size)) / standard
        return view.number(significant(times) if times < 10 else to_place(times, 0))

    least, most = min(sizes), max(sizes)
    if least == most:
        key = "performance.point.sizes.same"
        return participants_sentence(view, key, sizes[most], ratio=ratio(most), reference=reference)
    return view.line(
        "performance.point.sizes.extremes",
        most=ratio(most),
        largest=participant_list(view, sizes[most]),
        least=ratio(least),
        smallest=participant_list(view, sizes[least]),
        reference=reference,
    )
