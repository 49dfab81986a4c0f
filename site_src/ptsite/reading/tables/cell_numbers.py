"""Reads the cells of a table as numbers, with the decimal mark that the table uses."""

import re
from collections.abc import Iterable, Mapping
from decimal import Decimal
from fractions import Fraction
from typing import Literal, NamedTuple

from ptsite.model.measurand import Bound
from ptsite.model.values import ReportedNumber
from ptsite.reading.numbers import DecimalMark, Numeral, Unreadable, within_range
from ptsite.reading.spreadsheets.cells import Cell, CellError, StoredNumber, is_unreported, text_of
from ptsite.reading.spreadsheets.noise import text_without_noise
from ptsite.reading.tables.cell_text import split_cell
from ptsite.reading.units import is_unit

_ERROR = re.compile(r"#[¡¿]?[^\W\d_][\w/¡]*[!?]?|Err:\d+")
_SAVED_DIGITS = 15
"""A program that saves a calculated number as text writes at least so many digits."""


class CellNumber(NamedTuple):
    """A number with what was written around it. `beside` is the U of "0.31 ± 0.12"."""

    text: str
    written: ReportedNumber
    unit: str = ""
    bound: Bound | None = None
    plus_minus: bool = False
    beside: "CellNumber | None" = None
    k: Decimal | None = None
    concise: bool = False
    """It is the uncertainty in the brackets of "5.12(15)"."""
    stated: str = ""
    """Once it is in its point's `unit`, the one that its cell, row or header stated, if any."""


class CellDoubt(NamedTuple):
    """Why a cell that was read may mean something else, and the words in it that say so."""

    kind: Literal[
        "footnote", "format-words", "shown-otherwise", "hidden", "hidden-zero", "format-unknown"
    ]
    words: str = ""
    read: CellNumber | None = None


def refuse_cell_error(cell: Cell) -> None:
    if isinstance(cell, CellError) and not cell.error:
        raise Unreadable("formula-not-calculated")
    if isinstance(cell, CellError) or (isinstance(cell, str) and _ERROR.fullmatch(cell)):
        raise Unreadable("cell-error", error=text_of(cell))


class NumberReader:
    """The numbers of one table, given the distinct cells of each of its columns of numbers."""

    def __init__(self, columns: Mapping[int, Iterable[Cell]], decimal: DecimalMark | None) -> None:
        self._declared = decimal
        self.examples: dict[DecimalMark, str] = {}
        """The first text that shows each decimal mark."""
        self._with_decimals: set[int] = set()
        self._groups_digits = False
        self._parts = {}
        for index, cells in columns.items():
            for cell in cells:
                if isinstance(cell, str):
                    self._parts[cell] = split_cell(cell)
                    self._learn_from(self._parts[cell].numerals(), index)
        only = next(iter(self.examples)) if len(self.examples) == 1 else None
        self.mark = decimal or only
        self.grouped: list[str] = []
        """Texts such as 1,250 that were read as thousands only because of other columns."""
        self.regrouped: list[str] = []
        """Thousands among decimals left as text: a Spanish Excel takes 1.250 for 1250."""
        self.doubts: dict[tuple[int, Cell], CellDoubt] = {}
        """By column index and cell, for the cells that have been read."""

    def read(self, cell: Cell, index: int) -> CellNumber | None:
        """Read a cell as a number. None for a cell that says "not reported"."""
        if isinstance(cell, StoredNumber):
            return self._stored(cell, index)
        if is_unreported(cell):
            return None
        refuse_cell_error(cell)
        if not isinstance(cell, str):
            raise Unreadable("date-for-number", text=text_of(cell))
        parts = self._parts.get(cell) or split_cell(cell)
        if parts.notation == "unclear-power":
            raise Unreadable("power-unclear", text=cell)
        number = None
        if parts.value:
            number = self._cell_number(parts.value, index, cell, parts.k)
            if parts.uncertainty:
                concise, numeral = parts.notation == "concise", parts.uncertainty
                if concise and numeral.digits.isdigit():
                    numeral = numeral._replace(power=int(number.written.shown.as_tuple().exponent))
                text = cell if concise or parts.k else numeral.text
                beside = self._cell_number(numeral, index, text, parts.k)
                number = number._replace(beside=beside._replace(concise=concise))
        elif not is_unreported(parts.words):
            raise Unreadable("not-a-number", text=cell)
        if parts.footnote:
            self.doubts[index, cell] = CellDoubt("footnote", parts.footnote, number)
        return number

    def _stored(self, cell: StoredNumber, index: int) -> CellNumber | None:
        """Read a workbook's number as the sheet shows it."""
        exact = within_range(cell.exact, cell.text)
        if index in self._with_decimals and abs(exact) >= 1000 and exact == int(exact):
            self.regrouped.append(cell.text)
        stored = CellNumber(cell.text, ReportedNumber(Fraction(exact), cell.shown), cell.unit)
        number: CellNumber | None
        doubt: CellDoubt | None
        if cell.instead is not None:
            number, doubt = self._replaced(stored, cell.instead, index)
        elif cell.before or cell.after or cell.scale != 1:
            number, doubt = _decorated(cell, stored)
        else:
            number, doubt = stored, None
        if cell.format_unknown:
            doubt = doubt or CellDoubt("format-unknown", "", number)
        if doubt:
            self.doubts[index, cell] = doubt
        return number

    def _replaced(
        self, stored: CellNumber, words: str, index: int
    ) -> tuple[CellNumber | None, CellDoubt]:
        """Read a number whose format shows other `words`, or nothing, in its place."""
        is_zero = not stored.written.exact
        if not words:
            return (
                (None, CellDoubt("hidden-zero"))
                if is_zero
                else (stored, CellDoubt("hidden", "", stored))
            )
        # A dash is how the accounting formats write zero.
        number = stored if is_zero and words == "-" else self.read(words, index)
        return number, CellDoubt("shown-otherwise", words, number)

    def _learn_from(self, numerals: Iterable[Numeral], index: int) -> None:
        for numeral in numerals:
            if mark := numeral.mark:
                self.examples.setdefault(mark, numeral.text)
                if ("," if mark == "." else ".") in numeral.digits:
                    self._groups_digits = True
                else:
                    self._with_decimals.add(index)

    def _cell_number(
        self, numeral: Numeral, index: int, text: str, k: Decimal | None
    ) -> CellNumber:
        number = self._decimal(numeral, index)
        if len(numeral.digits) > _SAVED_DIGITS:
            number = text_without_noise(number)
        written = ReportedNumber(Fraction(*number.as_integer_ratio()), number)
        return CellNumber(text, written, numeral.unit, numeral.bound, numeral.plus_minus, None, k)

    def _decimal(self, numeral: Numeral, index: int) -> Decimal:
        if self._declared:
            if numeral.mark not in (None, self._declared):
                raise Unreadable("number-other-mark", text=numeral.text, mark=self._declared)
        elif self.mark and self._groups_without_proof(numeral, self.mark):
            # Among 0.31 and 0.12, a lone 1,250 is more likely a typing error than 1250.
            if index in self._with_decimals:
                return numeral.value(None)
            self.grouped.append(numeral.text)
        return numeral.value(self.mark)

    def _groups_without_proof(self, numeral: Numeral, mark: DecimalMark) -> bool:
        return not self._groups_digits and mark not in numeral.digits and numeral.is_ambiguous()


def _decorated(cell: StoredNumber, stored: CellNumber) -> tuple[CellNumber, CellDoubt | None]:
    """Read a number with what its format writes around it, as if that had been typed.

    If that is not understood, the number is read as it is stored.
    """
    parts = split_cell(f"{cell.before}1{cell.after}")
    one = parts.value
    if one is None or one.digits != "1" or parts.uncertainty:
        return stored, CellDoubt("format-words", f"{cell.before} {cell.after}".strip(), stored)
    number = stored._replace(bound=one.bound, k=parts.k)
    if one.unit and not is_unit(one.unit):
        return number, CellDoubt("format-words", one.unit, number)
    number = number._replace(unit=one.unit or cell.unit)
    if (factor := one.value() * cell.scale) == 1:
        return number, CellDoubt("footnote", parts.footnote, number) if parts.footnote else None
    factor = factor.normalize()
    scaled = ReportedNumber(stored.written.exact * Fraction(factor), cell.shown * factor)
    number = number._replace(written=scaled)
    return number, CellDoubt("shown-otherwise", cell.text, number)
