"""`q-hampel`: the Q method's s* and Hampel's x*, by the method of ISO 13528, annex C."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from itertools import pairwise
from math import ceil, sqrt
from statistics import NormalDist

from ptsite.evaluation.estimators import median
from ptsite.evaluation.exact import whole_numbers
from ptsite.evaluation.methods.description import CONSENSUS_SYMBOLS, Formula, Method, Notation
from ptsite.evaluation.reference import ROBUST_FACTOR, robust_reference

_CUT = "1.5"
_BENDS = {-3: 1, -2: -1, -1: -1, 1: 1, 2: 1, 3: -1}
"""How the slope of ψ((xᵢ − x)/s*) changes where x is so many times 1.5·s* from xᵢ."""


class _Differences:
    """The absolute differences between every two of some whole numbers, never listed in full."""

    def __init__(self, numbers: list[int]) -> None:
        self._numbers = sorted(numbers)
        self.total = len(numbers) * (len(numbers) - 1) // 2

    def up_to(self, limit: int) -> int:
        """How many are at most `limit`, which is not negative."""
        numbers = self._numbers
        return sum(bisect_right(numbers, x + limit) - i for i, x in enumerate(numbers, start=1))

    def at_rank(self, rank: int) -> int:
        """The `rank`th smallest, from 1. Rank 0 gives zero."""
        low, high = 0, self._numbers[-1] - self._numbers[0]
        while low < high:
            middle = (low + high) // 2
            low, high = (low, middle) if self.up_to(middle) >= rank else (middle + 1, high)
        return low

    def smoothed(self, difference: int) -> Fraction:
        """G at a difference that occurs: the middle of H's step there, or zero at zero."""
        if not difference:
            return Fraction(0)
        return Fraction(self.up_to(difference - 1) + self.up_to(difference), 2 * self.total)


def q_method(values: Sequence[Fraction]) -> Fraction:
    """s* = G⁻¹(0.25 + 0.75·H(0))/(√2·Φ⁻¹(0.625 + 0.375·H(0))), of two values or more.

    H(d) is the share of pairs of values that differ by at most d, so H(0) allows for ties. G runs
    in straight lines from the origin through the middle of each later step of H.
    """
    numbers, denominator = whole_numbers(values)
    differences = _Differences(numbers)
    ties = Fraction(differences.up_to(0), differences.total)
    if ties == 1:
        return Fraction(0)
    level = (1 + 3 * ties) / 4
    step = differences.at_rank(ceil(level * differences.total))
    if differences.smoothed(step) >= level:
        low, high = differences.at_rank(differences.up_to(step - 1)), step
    else:
        low, high = step, differences.at_rank(differences.up_to(step) + 1)
    start, end = differences.smoothed(low), differences.smoothed(high)
    quartile = low + (high - low) * (level - start) / (end - start)
    # Twelve digits are the same on every platform.
    divisor = Fraction(f"{sqrt(2) * NormalDist().inv_cdf(float((1 + level) / 2)):.12g}")
    return quartile / (divisor * denominator)


def hampel(values: Sequence[Fraction], spread: Fraction) -> Fraction:
    """The x* nearest to the median for which Σψ((xᵢ − x*)/s*) = 0, or the median if two are.

    ψ(q) is q up to |q| = 1.5, stays there up to 3, and falls to zero at 4.5. The sum therefore runs
    straight between its bends, and one pass over them finds every solution.
    """
    centre = median(values)
    if not spread:
        return centre
    (cut, *numbers), denominator = whole_numbers([Fraction(_CUT) * spread, *values])
    bends: Counter[int] = Counter()
    for number in numbers:
        for multiple, change in _BENDS.items():
            bends[number + multiple * cut] += change
    solutions = {Fraction(min(bends), denominator)}
    total = slope = 0
    for left, right in pairwise(sorted(bends)):
        slope += bends[left]
        before, total = total, total + slope * (right - left)
        if not total:
            solutions.add(Fraction(right, denominator))
        elif before * total < 0:
            solutions.add(Fraction(left * slope - before, slope * denominator))
    nearest, runner_up, *_ = sorted(solutions, key=lambda each: abs(each - centre))
    return centre if nearest + runner_up == 2 * centre else nearest


def q_hampel(values: Sequence[Fraction]) -> tuple[Fraction, Fraction]:
    """x* and s*²."""
    spread = q_method(values)
    return hampel(values, spread), spread**2


METHOD = Method(
    name="q-hampel",
    source="consensus",
    weights="none",
    assign=lambda inputs: robust_reference(inputs.values, q_hampel),
    notation=Notation(
        equations={
            "-spread": Formula(
                r"s^* = \frac{G^{-1}(#1 + #2 H_0)}{\sqrt{2} \, \Phi^{-1}(#3 + #4 H_0)}",
                ("0.25", "0.75", "0.625", "0.375"),
            ),
            "": Formula(r"\sum_{i=1}^{p} \psi \left( \frac{x_i - x_{@}}{s^*} \right) = 0"),
            "-influence": Formula(
                r"\psi(q) = \mathrm{sgn}(q) \, \max(0; \, \min(|q|; \, #1; \, #2 - |q|))",
                (_CUT, "4.5"),
            ),
            "-uncertainty": Formula(r"u_{@} = \frac{#1 s^*}{\sqrt{p}}", (ROBUST_FACTOR,)),
        },
        symbols={
            **CONSENSUS_SYMBOLS,
            "s^*": "robust-deviation",
            "G": "differences",
            "H_0": "ties",
            r"\Phi": "normal",
            r"\psi": "influence",
        },
    ),
    spread_symbol="s^*",
    robust_variance=lambda values: q_method(values) ** 2,
)
