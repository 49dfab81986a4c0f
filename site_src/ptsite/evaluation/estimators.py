"""Location and spread of results, without their uncertainties. A spread is given by its square."""

from collections.abc import Sequence
from fractions import Fraction

from ptsite.evaluation.exact import rational_root, whole_numbers

_MADE_FACTOR = Fraction("1.483")
_CUT = Fraction("1.5")
_CUT_CORRECTION = Fraction("1.134")


def mean(values: Sequence[Fraction]) -> Fraction:
    numbers, denominator = whole_numbers(values)
    return Fraction(sum(numbers), len(numbers) * denominator)


def sample_variance(values: Sequence[Fraction]) -> Fraction:
    """s² = Σ(xᵢ − x̄)²/(p − 1), of two values or more."""
    numbers, denominator = whole_numbers(values)
    count = len(numbers)
    scatter = count * sum(number * number for number in numbers) - sum(numbers) ** 2
    return Fraction(scatter, count * (count - 1) * denominator**2)


def median(values: Sequence[Fraction]) -> Fraction:
    numbers, denominator = whole_numbers(values)
    return Fraction(_twice_the_median(numbers), 2 * denominator)


def made_squared(values: Sequence[Fraction]) -> Fraction:
    """MADe = 1.483·median|xᵢ − median(x)|."""
    numbers, denominator = whole_numbers(values)
    centre = _twice_the_median(numbers)
    deviation = _twice_the_median([abs(2 * number - centre) for number in numbers])
    return (_MADE_FACTOR * Fraction(deviation, 4 * denominator)) ** 2


def algorithm_a(values: Sequence[Fraction]) -> tuple[Fraction, Fraction]:
    """x* and s*² to which Algorithm A converges, of two values or more.

    The algorithm pulls every value in to x* ± δ, with δ = 1.5·s*, and takes their mean as the next
    x* and 1.134 times their standard deviation as the next s*. Once it is known that L values lie
    below the cuts and H above, leaving m with mean a and sum of squares Q, its limit is

        δ² = Q / ((p − 1)/(1.5·1.134)² − L − H − (H − L)²/m),    x* = a + δ·(H − L)/m.

    As δ shrinks, values leave the inner set one by one and never return. So they are let go in that
    order, until this δ holds all that remain. No stopping rule is needed, and where most values tie
    the answer is s* = 0 exactly, which the iteration only creeps towards.
    """
    numbers, denominator = whole_numbers(values)
    numbers.sort()
    count, below, above = len(numbers), 0, 0
    total, squares = sum(numbers), sum(number * number for number in numbers)
    target = (count - 1) / (_CUT * _CUT_CORRECTION) ** 2
    while True:
        inner, excess = count - below - above, above - below
        lowest, highest = numbers[below], numbers[count - 1 - above]
        if lowest == highest:
            return Fraction(lowest, denominator), Fraction(0)
        cut_squared = (inner * squares - total**2) / (inner * (target - below - above) - excess**2)
        # The δ at which the lowest and the highest of the inner values would touch their cuts.
        low_touch = Fraction(total - inner * lowest, inner - excess)
        high_touch = Fraction(inner * highest - total, inner + excess)
        if cut_squared >= max(low_touch, high_touch) ** 2:
            break
        if low_touch > high_touch:
            leaving, below = lowest, below + 1
        else:
            leaving, above = highest, above + 1
        total, squares = total - leaving, squares - leaving**2
    # The root is taken of a pure number, so that its last digit does not depend on the unit.
    span = highest - lowest
    cut = span * rational_root(cut_squared / span**2)
    location = (total + cut * excess) / (inner * denominator)
    return location, cut_squared / (_CUT * denominator) ** 2


def _twice_the_median(numbers: list[int]) -> int:
    ordered = sorted(numbers)
    return ordered[len(ordered) // 2] + ordered[(len(ordered) - 1) // 2]
