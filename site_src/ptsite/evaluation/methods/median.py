"""`median`: the median of the participants' results, with MADe as their spread."""

from collections.abc import Sequence
from fractions import Fraction

from ptsite.evaluation.estimators import median, twice_the_median
from ptsite.evaluation.exact import whole_numbers
from ptsite.evaluation.methods.description import (
    CONSENSUS_SYMBOLS,
    Formula,
    Method,
    Notation,
    PointInputs,
)
from ptsite.evaluation.reference import ROBUST_FACTOR, Reference, robust_reference
from ptsite.model.evaluation import Reason

_MADE_FACTOR = "1.483"


def assign(inputs: PointInputs) -> Reference | Reason:
    return robust_reference(inputs.values, lambda values: (median(values), made_squared(values)))


def made_squared(values: Sequence[Fraction]) -> Fraction:
    """MADe = 1.483·median|xᵢ − median(x)|."""
    numbers, denominator = whole_numbers(values)
    centre = twice_the_median(numbers)
    deviation = twice_the_median([abs(2 * number - centre) for number in numbers])
    return (Fraction(_MADE_FACTOR) * Fraction(deviation, 4 * denominator)) ** 2


METHOD = Method(
    name="median",
    source="consensus",
    weights="none",
    assign=assign,
    notation=Notation(
        equations={
            "": Formula(r"x_{@} = \mathrm{med}(x_i)"),
            "-spread": Formula(
                r"\mathrm{MADe} = #1 \cdot \mathrm{med}(|x_i - x_{@}|)", (_MADE_FACTOR,)
            ),
            "-uncertainty": Formula(
                r"u_{@} = \frac{#1 \cdot \mathrm{MADe}}{\sqrt{p}}", (ROBUST_FACTOR,)
            ),
        },
        symbols={**CONSENSUS_SYMBOLS, r"\mathrm{MADe}": "made"},
    ),
    spread_symbol=r"\mathrm{MADe}",
)
