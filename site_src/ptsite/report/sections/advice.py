"""What a participant's own figures suggest about a poor score, and what to do about it."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from ptsite.document.blocks import Block
from ptsite.document.inlines import Inlines, Link, Strong, Target
from ptsite.evaluation.hints.observations import Observation, scaled
from ptsite.evaluation.hints.patterns import constant_fit
from ptsite.evaluation.hints.rules import Hint, in_one_unit
from ptsite.report.helpers.blocks import bullets, joined, paragraph, sentences
from ptsite.report.helpers.phrases import score_symbol
from ptsite.report.view_model import PointView, RoundView
from ptsite.wording.markdown import Filling
from ptsite.wording.rounding import significant, to_place

ADVICE_ANCHOR = "advice"
_MOST_NAMED = 6
"""A sentence counts results instead of naming them when they are more than this."""


def advice_blocks(view: RoundView, code: str, hints: Sequence[Hint]) -> Iterator[Block]:
    """Nothing where every verdict is satisfactory and the figures show no pattern."""
    outcomes = view.outcomes[code]
    worst = next((each for each in ("unsatisfactory", "questionable") if each in outcomes), None)
    if hints:
        yield paragraph(view, "hints.lead" if worst else "hints.lead-satisfactory")
        yield from bullets(_HintLine(view, each).line() for each in hints)
    if worst:
        steps = ("record", "impact", "verify") if worst == "unsatisfactory" else ("record", "watch")
        yield from sentences(*(view.line(f"participant.advice.{key}") for key in (worst, *steps)))


def hint_titles(view: RoundView, code: str, hints: Sequence[Hint]) -> Inlines:
    """The name of each hint, and a link to their reasons."""
    kinds = dict.fromkeys(each.kind for each in hints)
    link = Link(Target("participant", code, ADVICE_ANCHOR), view.line("hints.link"))
    return joined([*(view.line(f"hints.{kind}.title") for kind in kinds), (link,)])


def _indices(view: RoundView) -> dict[str, int]:
    return {each.measurand.id: index for index, each in enumerate(view.published)}


class _HintLine:
    """One hint in words: its name, the figures that suggest it, and where to look."""

    def __init__(self, view: RoundView, hint: Hint) -> None:
        self._view, self._hint, self._results = view, hint, hint.results

    def line(self) -> Inlines:
        title = (Strong(self._say("title")),)
        return joined([title, *self._evidence(), self._say("cause"), self._covering()])

    def _say(self, key: str, **values: Filling) -> Inlines:
        return self._view.line(f"hints.{self._hint.kind}.{key}", **values)

    def _evidence(self) -> Iterator[Inlines]:
        view, figure, first = self._view, self._hint.figure, self._results[0]
        where = self._where(self._results)
        match self._hint.kind:
            case "offset":
                yield from self._offset()
            case "trend":
                last = self._results[-1]
                yield self._say(
                    "rising" if figure > 0 else "falling",
                    first=self._difference(first),
                    start=self._where([first]),
                    last=self._difference(last),
                    end=self._where([last]),
                )
            case "stray":
                yield self._say("seen", where=where, difference=self._difference(first))
            case "factor":
                times = view.number(Decimal(10 ** abs(int(figure))))
                yield self._say("above" if figure > 0 else "below", where=where, times=times)
            case "small-u":
                share = max(to_place(Decimal(100 * figure), 0), Decimal(1))
                yield self._say("seen", where=where, share=view.wording.quantity(share, "%"))
            case "sign":
                yield self._say("seen", count=len(self._results), measurand=self._name(first))
            case _:
                assert first.fitness and first.claim
                z, zeta = (score_symbol(view, e.statistic) for e in (first.fitness, first.claim))
                yield self._say("seen", where=where, z=z, zeta=zeta)

    def _offset(self) -> Iterator[Inlines]:
        view, results, side = self._view, self._results, self._hint.figure
        count = sum(each.score * side > 0 for each in results)
        key = f"{'high' if side > 0 else 'low'}.{'all' if count == len(results) else 'most'}"
        seen = self._say(key, count=count, total=len(results))
        names = list(dict.fromkeys(map(self._name, results)))
        if len(names) < len(view.published) and len(names) <= _MOST_NAMED:
            seen = view.line("hints.of-measurands", measurands=view.series(names), sentence=seen)
        yield seen
        # Differences at 1 g and at 1 kg have no mean worth stating.
        scales = [each.scale for each in results]
        if in_one_unit(results) and max(scales) <= 10 * min(scales):
            level = constant_fit([each.score for each in results], scales).level
            yield self._say("size", difference=self._quantity(Decimal(level), results[0]))

    def _covering(self) -> Inlines:
        """The U that would have passed, at the result that is furthest from passing."""
        if self._hint.kind not in ("small-u", "understated"):
            return ()
        found = [
            (abs(scaled(each.claim)), each, needed)
            for each in self._results
            if each.claim and (needed := each.covering_uncertainty())
        ]
        if not found:
            return ()
        _, one, needed = max(found, key=lambda entry: entry[0])
        point = self._point(one)
        stated = point.results[one.assessment.participant].uncertainty.content[0]
        return self._view.line(
            "hints.covering",
            count=len(self._results),
            where=self._where([one]),
            needed=self._view.number(needed) + point.after_number,
            stated=f"{stated}{point.after_number}",
        )

    def _where(self, results: Sequence[Observation]) -> Inlines:
        if len(results) > _MOST_NAMED:
            return (self._view.say("performance.results", count=len(results)),)
        return self._view.name_positions(tuple((self._index(e), e.point) for e in results))

    def _difference(self, one: Observation) -> str:
        return self._quantity(one.assessment.difference or Decimal(0), one)

    def _quantity(self, difference: Decimal, one: Observation) -> str:
        digits = self._view.number(significant(difference))
        return f"{'+' if difference > 0 else ''}{digits}{self._point(one).after_number}"

    def _index(self, one: Observation) -> int:
        return self._view.once(_indices)[one.measurand.measurand.id]

    def _name(self, one: Observation) -> str:
        return self._view.published[self._index(one)].name

    def _point(self, one: Observation) -> PointView:
        return self._view.published[self._index(one)].points[one.point]
