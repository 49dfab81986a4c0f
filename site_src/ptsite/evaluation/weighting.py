"""Means weighted by uncertainty, and the between-laboratory variance τ² that can widen them."""

from collections.abc import Sequence
from decimal import Decimal, localcontext
from fractions import Fraction
from math import ceil, lcm

from ptsite.evaluation.exact import WORKING, whole_numbers

_EXACT_BITS = 1024
_ROUNDED_BITS = 200
_TOLERANCE = Decimal("1e-55")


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


def dersimonian_laird(values: Sequence[Fraction], variances: Sequence[Fraction]) -> Fraction:
    """τ² = (χ² − (p − 1))/(Σ(1/uᵢ²) − Σ(1/uᵢ⁴)/Σ(1/uᵢ²)), or zero if that is negative."""
    plain = WeightedMean(values, variances)
    excess = plain.chi_squared - (len(values) - 1)
    return max(Fraction(0), excess * plain.variance / (1 - plain.concentration()))


def mandel_paule(values: Sequence[Fraction], variances: Sequence[Fraction]) -> Fraction:
    """The τ² for which Σ(xᵢ − x)²/(uᵢ² + τ²) = p − 1, or zero if the sum is smaller without it."""
    if WeightedMean(values, variances).chi_squared <= len(values) - 1:
        return Fraction(0)
    # Sorted pure numbers are the same whatever the unit, the origin and the order of the results.
    origin = min(values)
    span = max(values) - origin
    with localcontext(WORKING):
        results = sorted(
            (_decimal((value - origin) / span), _decimal(variance / span**2))
            for value, variance in zip(values, variances, strict=True)
        )
        found = Fraction(_solve_mandel_paule(results))
    # Equal uncertainties, or two results, give a rational τ², and a score can then sit on a limit.
    simple = found.limit_denominator(10**20)
    return (simple if abs(simple - found) * 10**50 < found else found) * span**2


def _solve_mandel_paule(results: list[tuple[Decimal, Decimal]]) -> Decimal:
    """Newton's method on 1/χ², which is concave in τ²: from zero it climbs and never overshoots."""
    freedom = len(results) - 1
    tau_squared = Decimal(0)
    while True:
        weighted = [(value, 1 / (variance + tau_squared)) for value, variance in results]
        total = sum((weight for _, weight in weighted), Decimal(0))
        centre = sum(x * weight for x, weight in weighted) / total
        terms = [((x - centre) * (x - centre) * weight, weight) for x, weight in weighted]
        chi_squared = sum((term for term, _ in terms), Decimal(0))
        slope = sum(term * weight for term, weight in terms)
        step = (chi_squared - freedom) * chi_squared / (freedom * slope)
        if step <= _TOLERANCE * tau_squared:
            return tau_squared
        tau_squared += step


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


def _decimal(number: Fraction) -> Decimal:
    return Decimal(number.numerator) / number.denominator
