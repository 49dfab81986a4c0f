"""Converts exact fractions, which decide every verdict, to the decimals that report them.

Uncertainties are held as variances, so that no root is taken before a comparison is made.
"""

from collections.abc import Iterable, Sequence
from decimal import (
    MAX_EMAX,
    MIN_EMIN,
    ROUND_HALF_UP,
    Context,
    Decimal,
    DivisionByZero,
    InvalidOperation,
    Overflow,
)
from fractions import Fraction
from math import isqrt, lcm

from ptsite.model.measurand import Result
from ptsite.model.values import ReportedNumber


def _context(digits: int) -> Context:
    # A field left out would be copied from decimal.DefaultContext, which any program can change.
    traps = [DivisionByZero, InvalidOperation, Overflow]
    return Context(digits, ROUND_HALF_UP, MIN_EMIN, MAX_EMAX, 1, 0, [], traps)


WORKING = _context(80)
"""For all arithmetic on decimals: `evaluate` puts it in place of its caller's context."""
_VALUES = _context(28)
_ROOTS = _context(20)
_POWERS = _context(60)
_ZERO = Decimal(0)


def decimal_of(number: Fraction) -> Decimal:
    """The number itself if it ends within 28 significant digits, else rounded to them."""
    return _VALUES.divide(*number.as_integer_ratio())


def is_rounded_for_show(number: ReportedNumber) -> bool:
    return number.shown.as_integer_ratio() != number.exact.as_integer_ratio()


def digits_of(number: ReportedNumber) -> Decimal:
    """The value that is scored, with its written digits (0.10, not 0.1) if they hold all of it."""
    return decimal_of(number.exact) if is_rounded_for_show(number) else number.shown


def last_place(number: Decimal) -> int:
    """−2 for 0.10. A product with zero keeps the exponent, and costs a tenth of `as_tuple`."""
    return WORKING.multiply(number, _ZERO).adjusted()


def root(square: Fraction) -> Decimal:
    return root_of_ratio(*square.as_integer_ratio())


def root_of_ratio(numerator: int, denominator: int) -> Decimal:
    """√(numerator/denominator), correctly rounded to 20 significant digits, less trailing zeros."""
    # A bit of the square is 0.1505 digits of the root. The shift leaves some digits to spare.
    shift = 24 - (numerator.bit_length() - denominator.bit_length()) * 1505 // 10000
    if shift >= 0:
        digits = isqrt(numerator * 100**shift // denominator)
    else:
        digits = isqrt(numerator // (denominator * 100**-shift))
    # Adding zero spells 1E+2 as 100.
    return _ROOTS.add(_ROOTS.normalize(_ROOTS.scaleb(digits, -shift)), _ZERO)


def rational_root(square: Fraction) -> Fraction:
    """The root itself where it is rational, else a fraction within one part in 10⁶⁰ of it."""
    numerator, denominator = square.as_integer_ratio()
    return Fraction(isqrt(numerator * denominator << 400), denominator << 200)


def power(base: Fraction, exponent: Fraction) -> Fraction:
    """A positive base to any power, to 60 significant digits: exact if it ends within them."""
    top, bottom = (WORKING.divide(*each.as_integer_ratio()) for each in (base, exponent))
    return Fraction(_POWERS.plus(WORKING.power(top, bottom)))


def whole_numbers(values: Sequence[Fraction]) -> tuple[list[int], int]:
    """The numerators of the values over one denominator. Long sums of them need no reducing."""
    denominator = lcm(*{value.denominator for value in values})
    return [value.numerator * (denominator // value.denominator) for value in values], denominator


def standard_variance(expanded_uncertainty: ReportedNumber, k: Decimal) -> Fraction:
    """u² = (U/k)²."""
    numerator, denominator = expanded_uncertainty.exact.as_integer_ratio()
    k_numerator, k_denominator = k.as_integer_ratio()
    return Fraction((numerator * k_denominator) ** 2, (denominator * k_numerator) ** 2)


def claimed_variances(results: Iterable[Result | None]) -> list[Fraction]:
    """The u² of each result that has an uncertainty."""
    return [
        standard_variance(each.expanded_uncertainty, each.k)
        for each in results
        if each and each.expanded_uncertainty
    ]
