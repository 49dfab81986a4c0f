"""The limits of each score, and the verdict on a score known by its exact square."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from math import isqrt

from ptsite.evaluation.exact import root_of_ratio
from ptsite.model.evaluation import Outcome
from ptsite.model.measurand import Measurand, Statistic

_HALF_A_HUNDREDTH = Decimal("0.005")


@dataclass(frozen=True, slots=True)
class Limits:
    """Satisfactory up to `warning` (or below it, unless `inclusive`); unsatisfactory from `action`.

    En has no questionable range: its two limits are both 1.
    """

    warning: int
    action: int
    inclusive: bool
    rounded: bool

    @classmethod
    def of(cls, measurand: Measurand, statistic: Statistic) -> "Limits":
        rounded = measurand.judge == "rounded"
        if statistic == "En":
            return cls(1, 1, measurand.limit == "inclusive", rounded)
        return cls(2, 3, True, rounded)

    def judge(self, difference: Fraction, variance: Fraction) -> tuple[Outcome, Decimal, Decimal]:
        """The verdict on difference/√variance, that score, and the score as it is printed."""
        numerator, denominator = difference.as_integer_ratio()
        top = numerator * numerator * variance.denominator
        bottom = denominator * denominator * variance.numerator
        places = 2
        digits = _rounded_root(top, bottom, places)
        outcome = as_printed = self._outcome(digits**2, 100**places)
        if not self.rounded:
            outcome = self._outcome(top, bottom)
        while as_printed != outcome:
            places += 1
            digits = _rounded_root(top, bottom, places)
            as_printed = self._outcome(digits**2, 100**places)
        score, printed = root_of_ratio(top, bottom), Decimal(f"{digits}E-{places}")
        if places > 18:
            # So close to a limit that the usual 20 digits would sit on it.
            score = printed
        if numerator >= 0:
            return outcome, score, printed
        return outcome, score.copy_negate(), printed.copy_negate() if digits else printed

    def edges(self) -> tuple[Decimal, ...]:
        """The sizes of the unrounded score at which the verdict changes."""
        margin = _HALF_A_HUNDREDTH if self.rounded else Decimal(0)
        first = self.warning + margin if self.inclusive else self.warning - margin
        return (first,) if self.action == self.warning else (first, self.action - margin)

    def _outcome(self, top: int, bottom: int) -> Outcome:
        limit = self.warning**2 * bottom
        if top < limit or (self.inclusive and top == limit):
            return "satisfactory"
        return "questionable" if top < self.action**2 * bottom else "unsatisfactory"


def _rounded_root(top: int, bottom: int, places: int) -> int:
    """10^places·√(top/bottom) to the nearest whole number, halves up: ⌊(⌊2x⌋ + 1)/2⌋."""
    return (isqrt(4 * 100**places * top // bottom) + 1) // 2
