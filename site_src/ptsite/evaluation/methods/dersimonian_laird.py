"""`dersimonian-laird`: a random-effects mean, with τ² by the method of moments."""

from collections.abc import Sequence
from fractions import Fraction

from ptsite.evaluation.methods.description import Formula, Method, Notation
from ptsite.evaluation.methods.weighting import (
    RANDOM_EFFECTS,
    WEIGHT_SYMBOLS,
    WeightedMean,
    random_effects_mean,
)


def dersimonian_laird(values: Sequence[Fraction], variances: Sequence[Fraction]) -> Fraction:
    """τ² = (χ² − (p − 1))/(Σ(1/uᵢ²) − Σ(1/uᵢ⁴)/Σ(1/uᵢ²)), or zero if that is negative."""
    plain = WeightedMean(values, variances)
    excess = plain.chi_squared - (len(values) - 1)
    return max(Fraction(0), excess * plain.variance / (1 - plain.concentration()))


METHOD = Method(
    name="dersimonian-laird",
    source="consensus",
    weights="random-effects",
    assign=lambda inputs: random_effects_mean(inputs, dersimonian_laird),
    notation=Notation(
        equations={
            **RANDOM_EFFECTS,
            "-tau": Formula(
                r"\tau^2 = \max \left( 0, \frac{\chi^2 - (p - 1)}"
                r"{\sum u_i^{-2} - \sum u_i^{-4} / \sum u_i^{-2}} \right)"
            ),
        },
        symbols={**WEIGHT_SYMBOLS, r"\tau": "tau", r"\chi^2": "chi-squared"},
    ),
    spread_symbol=None,
)
