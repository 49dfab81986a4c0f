"""Works out a figure from those in a table, with the digits to show for it."""

from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

from ptsite.model.measurand import Convention
from ptsite.model.values import ReportedNumber
from ptsite.reading.spreadsheets.display import last_place, round_to
from ptsite.reading.tables.cell_numbers import CellNumber


def from_readings(
    convention: Convention | None, reference: CellNumber | None, indication: CellNumber | None
) -> CellNumber | None:
    """error = indication − reference, and correction = reference − indication."""
    if convention == "value":
        return indication
    if reference is None or indication is None:
        return None
    one, other = indication.written, reference.written
    if convention == "correction":
        one, other = other, one
    difference = ReportedNumber(one.exact - other.exact, one.shown - other.shown)
    return indication._replace(text="", written=difference)


def converted(number: ReportedNumber, factor: Fraction) -> ReportedNumber:
    """A number in another unit: exact, and shown no more coarsely than it was written."""
    exact = number.exact * factor
    place = last_place(number.shown) + to_digits(factor).adjusted()
    shown = round_to(to_digits(Fraction(number.shown) * factor, 100), place)
    return ReportedNumber(exact, shown)


def to_digits(exact: Fraction, digits: int = 28) -> Decimal:
    """A computed number, to at most so many significant digits."""
    context = Context(prec=digits, rounding=ROUND_HALF_UP)
    return context.divide(Decimal(exact.numerator), Decimal(exact.denominator))


def decimal_of(written: ReportedNumber) -> Decimal:
    """The whole value, with its written digits where they are all that there is."""
    return written.shown if written.shown == written.exact else to_digits(written.exact)


def mean_of(readings: Sequence[ReportedNumber]) -> ReportedNumber:
    """The exact mean, shown to the readings' last place, or to one more where that is needed."""
    exact = sum((reading.exact for reading in readings), Fraction(0)) / len(readings)
    place = min(last_place(reading.shown) for reading in readings)
    shown = round_to(to_digits(exact, 100), place)
    if len(readings) > 1 and shown != exact:
        shown = round_to(to_digits(exact, 100), place - 1)
    return ReportedNumber(exact, shown)


def agree(one: ReportedNumber, other: ReportedNumber) -> bool:
    """Whether two numbers differ by no more than the last place of the coarser."""
    place = max(last_place(one.shown), last_place(other.shown))
    return abs(one.exact - other.exact) <= Fraction(10) ** place
