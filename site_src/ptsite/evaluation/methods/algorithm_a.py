"""`algorithm-a`: the robust mean x* and deviation s*, by the method of ISO 13528, annex C."""

from collections.abc import Sequence
from fractions import Fraction

from ptsite.evaluation.exact import rational_root, whole_numbers
from ptsite.evaluation.methods.description import CONSENSUS_SYMBOLS, Formula, Method, Notation
from ptsite.evaluation.reference import ROBUST_FACTOR, robust_reference

_CUT = "1.5"
_CUT_CORRECTION = "1.134"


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
    target = (count - 1) / (Fraction(_CUT) * Fraction(_CUT_CORRECTION)) ** 2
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
    return location, cut_squared / (Fraction(_CUT) * denominator) ** 2


METHOD = Method(
    name="algorithm-a",
    source="consensus",
    weights="none",
    assign=lambda inputs: robust_reference(inputs.values, algorithm_a),
    notation=Notation(
        equations={
            "-clipping": Formula(
                r"x_i^* = \min(\max(x_i, x_{@} - #1 s^*), x_{@} + #1 s^*)", (_CUT,)
            ),
            "": Formula(r"x_{@} = \frac{1}{p} \sum_{i=1}^{p} x_i^*"),
            "-spread": Formula(
                r"s^* = #1 \sqrt{\frac{1}{p - 1} \sum_{i=1}^{p} (x_i^* - x_{@})^2}",
                (_CUT_CORRECTION,),
            ),
            "-uncertainty": Formula(r"u_{@} = \frac{#1 s^*}{\sqrt{p}}", (ROBUST_FACTOR,)),
        },
        symbols={**CONSENSUS_SYMBOLS, "s^*": "robust-deviation"},
    ),
    spread_symbol="s^*",
    robust_variance=lambda values: algorithm_a(values)[1],
)
