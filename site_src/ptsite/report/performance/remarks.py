"""What sets some results apart: exclusions, late ones, turned signs, and why one has no verdict."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import get_args

from ptsite.document.blocks import Block, Bullets, Paragraph
from ptsite.document.inlines import Code, Inlines, Strong
from ptsite.model.evaluation import Assessment, Reason
from ptsite.model.values import Text
from ptsite.report.performance.phrasing import CONSENSUS, run_on
from ptsite.report.performance.shown import ShownMeasurand, ShownPoint, ShownRound

Where = tuple[tuple[int, int], ...]
"""Results of one participant, as indices of measurand and point."""

_BARRED = "excluded-silent"
_APART = ("not-contributing", "unweighted")
"""The kinds that the report lists beside the consensus."""
_WEIGHTED = ("weighted-mean", "dersimonian-laird", "mandel-paule")
_KINDS = (
    "excluded",
    _BARRED,
    *get_args(Reason),
    "sign-turned",
    "replicates",
    "standard",
    "relative",
    *_APART,
)
_MOST_ENTRIES = 12


@dataclass(frozen=True, slots=True)
class Remark:
    """`where` is empty when the remark holds for all that the participant reported."""

    kind: str
    reason: Text | None
    where: Where


def who_is_silent(shown: ShownRound) -> Iterator[Inlines]:
    if silent := [code for code in shown.codes if is_silent(shown, code)]:
        key = "silent" if len(shown.published) == len(shown.measurands) else "silent-remaining"
        yield shown.about(f"performance.remarks.{key}", silent)


def report_remarks(shown: ShownRound) -> Iterator[Block]:
    yield from map(Paragraph, who_is_silent(shown))
    for kind in _KINDS:
        if kind not in _APART:
            yield from _listed(shown, kind)


def left_out_of_consensus(shown: ShownRound) -> Iterator[Block]:
    for kind in _APART:
        yield from _listed(shown, kind)


def own_remarks(shown: ShownRound, code: str) -> Iterator[Block]:
    for remark in shown.once(_collect).get(code, ()):
        places = describe(shown, remark.where)
        scope = "where" if places else "everywhere"
        yield Paragraph(
            run_on(
                _heading(shown, remark.kind),
                shown.line(f"participant.remark.{scope}", where=places)
                if remark.kind != _BARRED
                else (),
                _reason(shown, remark),
            )
        )


def is_silent(shown: ShownRound, code: str) -> bool:
    outcomes = shown.outcomes[code]
    return bool(outcomes) and outcomes.count("not-reported") == len(outcomes)


def describe(shown: ShownRound, places: Where) -> Inlines:
    """The places in words: "10 °C and 20 °C", or "1 g and 1 kg (Mass); 1 L (Volume)"."""
    points: dict[int, list[ShownPoint]] = {}
    for measurand, point in places:
        points.setdefault(measurand, []).append(shown.published[measurand].points[point])
    names = "; ".join(shown.place(shown.published[key], points[key]) for key in points)
    return (names,) if names else ()


def _kinds(measurand: ShownMeasurand, one: Assessment) -> Iterator[str]:
    if one.outcome == "excluded":
        yield "excluded"
    elif one.reason and (measurand.scored or one.reason != "no-assigned-value"):
        yield one.reason
    if one.sign_turned:
        yield "sign-turned"
    if result := one.result:
        if len(result.replicates) > 1:
            yield "replicates"
        if result.uncertainty_form != "expanded":
            yield result.uncertainty_form
    method = measurand.measurand.method
    if method in CONSENSUS and one.difference is not None:
        if not one.contributes:
            yield "not-contributing"
        elif method in _WEIGHTED and not one.weight:
            yield "unweighted"


def _collect(shown: ShownRound) -> dict[str, list[Remark]]:
    found: dict[tuple[str, str, Text | None], list[tuple[int, int]]] = {}
    silent = {code for code in shown.codes if is_silent(shown, code)}
    for first, measurand in enumerate(shown.published):
        results = measurand.measurand.results
        doubled = {
            (each.participant, each.point) for each in results if each.rejected == "second-set"
        }
        for second, point in enumerate(measurand.points):
            for one in point.evaluation.assessments:
                if one.result is None:
                    # An exclusion is worth telling even of somebody who reported nothing.
                    if one.excluded and one.participant in silent:
                        found.setdefault((one.participant, _BARRED, one.excluded), [])
                    continue
                kinds = list(_kinds(measurand, one))
                if (one.participant, one.point) in doubled and "second-set" not in kinds:
                    kinds.append("second-set")
                for kind in kinds:
                    reason = one.excluded if kind == "excluded" else None
                    found.setdefault((one.participant, kind, reason), []).append((first, second))
    remarks: dict[str, list[Remark]] = {}
    for (code, kind, reason), places in sorted(found.items(), key=lambda e: _KINDS.index(e[0][1])):
        outcomes = shown.outcomes[code]
        everywhere = len(places) == len(outcomes) - outcomes.count("not-reported")
        remarks.setdefault(code, []).append(
            Remark(kind, reason, () if everywhere else tuple(places))
        )
    return remarks


def _listed(shown: ShownRound, kind: str) -> Iterator[Block]:
    remarks = shown.once(_collect)
    groups: dict[Remark, list[str]] = {}
    for code in shown.codes:
        for remark in remarks.get(code, ()):
            if remark.kind == kind:
                groups.setdefault(remark, []).append(code)
    if not groups:
        return
    heading = _heading(shown, kind)
    # The coordinator's own decisions are always listed in full.
    decided = kind in ("excluded", _BARRED, "not-contributing")
    if len(groups) > _MOST_ENTRIES and not decided:
        count = len({code for codes in groups.values() for code in codes})
        yield Paragraph(run_on(heading, shown.line("performance.remarks.many", count=count)))
        return
    entries = []
    for remark, codes in groups.items():
        who = shown.series([Code(code) for code in codes]) if decided else shown.who(codes)
        scope = "where" if remark.where else "who" if kind == _BARRED else "everywhere"
        places = describe(shown, remark.where)
        line = shown.line(f"performance.remarks.{scope}", count=len(codes), who=who, where=places)
        entries.append((Paragraph(run_on(shown.sentence(line), _reason(shown, remark))),))
    yield Paragraph(heading)
    yield Bullets(tuple(entries))


def _heading(shown: ShownRound, kind: str) -> Inlines:
    title = Strong(shown.line(f"performance.remarks.kind.{kind}.title"))
    return (title, " ", *shown.line(f"performance.remarks.kind.{kind}.text"))


def _reason(shown: ShownRound, remark: Remark) -> Inlines:
    if remark.reason is None:
        return ()
    return shown.line("performance.remarks.reason", reason=shown.context.inline(remark.reason))
