"""What the means weighted by uncertainty share: their arithmetic and their notation."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction
from math import ceil, lcm
from typing import NamedTuple

from ptsite.evaluation.exact import whole_numbers
from ptsite.evaluation.methods.description import CONSENSUS_SYMBOLS, Formula, PointInputs
from ptsite.evaluation.reference import Reference
from ptsite.model.evaluation import Reason

WEIGHTED_SUM = r"x_{@} = \sum_{i=1}^{p} w_i x_i, \quad w_i = \frac{u_{@}^2}{%s}"
WEIGHT_SYMBOLS = {**CONSENSUS_SYMBOLS, "u_i": "own-standard", "w_i": "weight"}
RANDOM_EFFECTS = {
    "": Formula(WEIGHTED_SUM % r"u_i^2 + \tau^2"),
    "-uncertainty": Formula(r"\frac{1}{u_{@}^2} = \sum_{i=1}^{p} \frac{1}{u_i^2 + \tau^2}"),
}

_EXACT_BITS = 1024
_ROUNDED_BITS = 200


class WeightedMean:
    """x = Σwᵢxᵢ, with wᵢ = (1/vᵢ)/Σ(1/vⱼ), u² = 1/Σ(1/vⱼ) and χ² = Σ(xᵢ − x)²/vᵢ. Every vᵢ > 0."""

    def __init__(self, values: Sequence[Fraction], variances: Sequence[Fraction]) -> None:
        self._shares, scale = _shares(variances)
        self._total = sum(self._shares)
        numbers, denominator = whole_numbers(values)
        terms = list(zip(self._shares, numbers, strict=True))
        first = sum(share * number for share, number in terms)
        second = sum(share * number * number for share, number in terms)
        self.value = Fraction(first, self._total * denominator)
        self.variance = scale / self._total
        scatter = Fraction(second * self._total - first**2, self._total * denominator**2)
        self.chi_squared = scatter / scale

    def weights(self) -> list[Fraction]:
        return [Fraction(share, self._total) for share in self._shares]

    def concentration(self) -> Fraction:
        """Σwᵢ²."""
        return Fraction(sum(share * share for share in self._shares), self._total**2)


class Weighable(NamedTuple):
    """The results that can be weighted, as parallel lists. `variances` are their u²."""

    codes: list[str]
    values: list[Fraction]
    variances: list[Fraction]

    def reference(self, mean: WeightedMean) -> Reference:
        weights = dict(zip(self.codes, mean.weights(), strict=True))
        return Reference(mean.value, mean.variance, weights=weights, contributors=len(weights))


def weighable(inputs: PointInputs) -> Weighable | None:
    """The contributors with U > 0, or None if they are fewer than two.

    A result with no uncertainty has no weight, and one with U = 0 would take all of it.
    """
    found = Weighable([], [], [])
    for each in inputs.contributors:
        if each.variance:
            found.codes.append(each.result.participant)
            found.values.append(each.value.exact)
            found.variances.append(each.variance)
    return found if len(found.codes) >= 2 else None


def random_effects_mean(
    inputs: PointInputs, estimator: Callable[[Sequence[Fraction], Sequence[Fraction]], Fraction]
) -> Reference | Reason:
    """The mean weighted by 1/(uᵢ² + τ²). `estimator` gives τ² from the values and their u²."""
    if (results := weighable(inputs)) is None:
        return "too-few-results"
    tau_squared = estimator(results.values, results.variances)
    weighted = WeightedMean(results.values, [each + tau_squared for each in results.variances])
    return replace(results.reference(weighted), tau_squared=tau_squared)


def _shares(variances: Sequence[Fraction]) -> tuple[list[int], Fraction]:
    """Whole numbers in proportion to 1/vᵢ, and the scale that makes each of them scale/vᵢ.

    Exact shares grow with every distinct uncertainty. Past 300 digits, they are cut to 60.
    """
    smallest = min(variances)
    ratios = [variance / smallest for variance in variances]
    multiple = 1
    for ratio in ratios:
        multiple = lcm(multiple, ratio.numerator)
        if multiple.bit_length() > _EXACT_BITS:
            multiple = ceil(max(ratios)) << _ROUNDED_BITS
            break
    shares = [multiple * ratio.denominator // ratio.numerator for ratio in ratios]
    return shares, multiple * smallest
