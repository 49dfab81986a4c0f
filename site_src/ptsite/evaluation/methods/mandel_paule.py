"""`mandel-paule`: a random-effects mean, with the τ² that makes χ² equal to p − 1."""

from collections.abc import Sequence
from decimal import Decimal, localcontext
from fractions import Fraction

from ptsite.evaluation.exact import WORKING
from ptsite.evaluation.methods.description import Formula, Method, Notation
from ptsite.evaluation.methods.weighting import (
    RANDOM_EFFECTS,
    WEIGHT_SYMBOLS,
    WeightedMean,
    random_effects_mean,
)

_TOLERANCE = Decimal("1e-55")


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


def _decimal(number: Fraction) -> Decimal:
    return Decimal(number.numerator) / number.denominator


METHOD = Method(
    name="mandel-paule",
    source="consensus",
    weights="random-effects",
    assign=lambda inputs: random_effects_mean(inputs, mandel_paule),
    notation=Notation(
        equations={
            **RANDOM_EFFECTS,
            "-tau": Formula(r"\sum_{i=1}^{p} \frac{(x_i - x_{@})^2}{u_i^2 + \tau^2} = p - 1"),
        },
        symbols={**WEIGHT_SYMBOLS, r"\tau": "tau"},
    ),
    spread_symbol=None,
)
