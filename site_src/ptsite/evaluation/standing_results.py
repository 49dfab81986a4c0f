"""Which result stands for each participant at each point, and whether it can be used."""

from dataclasses import dataclass
from fractions import Fraction

from ptsite.evaluation.exact import standard_variance
from ptsite.model.evaluation import Reason
from ptsite.model.measurand import Bound, Measurand, Result, Ruling
from ptsite.model.values import ReportedNumber

_TURNED: dict[Bound, Bound] = {"<": ">", ">": "<", "≤": "≥", "≥": "≤"}
NO_RULING = Ruling()


@dataclass(slots=True)
class StandingResult:
    """A result in the measurand's convention. `variance` is u²; `obstacle` bars it from any use."""

    result: Result
    ruling: Ruling
    value: ReportedNumber
    bound: Bound | None
    sign_turned: bool
    variance: Fraction | None
    obstacle: Reason | None
    withheld: bool = False
    """Whether its figures must be left out of its assessment."""

    @property
    def usable(self) -> bool:
        return self.obstacle is None and self.ruling.excluded is None


def standing_results(
    measurand: Measurand, *, withdrawn: bool
) -> dict[str, dict[str, StandingResult]]:
    """Picks each participant's result. They are returned by point, then by participant."""
    entries: dict[str, dict[str, StandingResult]] = {point.key: {} for point in measurand.points}
    for result in measurand.results:
        at_point = entries[result.point]
        rival = at_point.get(result.participant)
        if rival is None or _precedence(result) < _precedence(rival.result):
            at_point[result.participant] = _standing(measurand, result, withdrawn)
    return entries


def _precedence(result: Result) -> tuple[object, ...]:
    """An accepted result comes first. Figures settle the rest, so the order of rows never does."""
    uncertainty = result.expanded_uncertainty
    figures = (result.value.exact, uncertainty.exact if uncertainty else -1, result.k)
    return (result.rejected or "", *figures, str(result.value.shown), result.bound or "")


def _standing(measurand: Measurand, result: Result, withdrawn: bool) -> StandingResult:
    ruling = measurand.rulings.get((result.participant, result.point), NO_RULING)
    turned = {ruling.convention, measurand.convention} == {"error", "correction"}
    obstacle: Reason | None = result.rejected
    if obstacle is None and (withdrawn or result.bound):
        obstacle = "item-withdrawn" if withdrawn else "censored"
    uncertainty = result.expanded_uncertainty
    return StandingResult(
        result,
        ruling,
        value=-result.value if turned and result.value.exact else result.value,
        bound=_TURNED[result.bound] if turned and result.bound else result.bound,
        sign_turned=turned,
        variance=None if uncertainty is None else standard_variance(uncertainty, result.k),
        obstacle=obstacle,
    )
