"""Works out what a sheet displays for a number."""

import re
from contextlib import suppress
from datetime import date, timedelta
from decimal import ROUND_HALF_UP, Context, Decimal

from ptsite.reading.limits import LARGEST_EXPONENT
from ptsite.reading.numbers import DASHES, Unreadable, split_number
from ptsite.reading.spreadsheets.cells import Cell, Sheet, StoredNumber
from ptsite.reading.spreadsheets.noise import without_noise
from ptsite.reading.spreadsheets.number_formats import Section, section_for, text_section
from ptsite.reading.units import is_unit

_WIDE = Context(prec=200, rounding=ROUND_HALF_UP)
_GENERAL = Context(prec=10, rounding=ROUND_HALF_UP)
"""A cell with no format of its own displays ten digits at most."""
_AROUND_DIGITS = re.compile(
    r"(.*?)([.,]?[0-9](?:[0-9.,'’\s]*[0-9])?[.,]?(?:E[-+]?[0-9]+)?)(.*)", re.DOTALL
)
_MINUS = re.compile(f"[{DASHES}]")
_NO_SIGN = re.compile(r"±|\+/?-|\+")


def formatted(number: float, code: str, epoch: date, *, formula: bool = False) -> Cell:
    """The cell for a number under one of Excel's format codes. Dates count days from `epoch`."""
    section, signs_itself = section_for(number, code)
    if section.is_date and 0 <= number < 2_000_000:
        return epoch + timedelta(days=int(number))
    exact = _shortest(number)
    if not _is_ordinary(exact):
        return StoredNumber(repr(number), exact, exact)
    shift = 2 * section.percent
    place = last_place(_shown(exact.scaleb(shift), section, padded=True)) - shift
    stored = without_noise(exact, formula=formula, place=place)
    if stored != exact:
        return formatted(float(stored), code, epoch)
    exact = exact.scaleb(shift)
    shown = _shown(exact, section)
    cell = StoredNumber(f"{shown:f}".zfill(section.width), exact, shown, stored=number)
    if not section.has_digits:
        return _replaced(cell, section.before)
    if not exact and section.places == (0, 0) and not section.width:
        return _replaced(cell, "")
    if section.thousands:
        cell = cell._replace(scale=Decimal(1).scaleb(-3 * section.thousands))
    before, after, minus = _without_sign(section.before, section.after, number)
    if number < 0 and not signs_itself:
        turned = not (minus or section.coloured)
    else:
        turned = minus and number > 0
    return _decorated(cell._replace(scale=-cell.scale) if turned else cell, before, after)


def displayed(number: float, text: str | None, *, percent: bool, formula: bool) -> StoredNumber:
    """The cell for a number that was saved beside the text displayed for it, in any locale."""
    exact = _shortest(number)
    if not _is_ordinary(exact):
        return StoredNumber(repr(number), exact, exact)
    exact, unit = exact.scaleb(2 * percent), "%" * percent
    # A narrow column shows ###, and a fraction has no digits to keep.
    text = None if re.search("#|[0-9]/[0-9]", text or "") else text
    found = _AROUND_DIGITS.fullmatch(text or "")
    shown = _as_displayed(exact, found[2]) if found else None
    place = last_place(_general(exact) if shown is None else shown)
    exact = without_noise(exact, formula=formula, place=min(place, exact.adjusted() - 9))
    if shown is None or (len(shown.as_tuple().digits) > 12 and exact != shown):
        general = _general(exact)
        cell = StoredNumber(f"{general:f}", exact, general, unit, stored=number)
        if text is None or shown is not None:
            return cell
        is_bound = text.lstrip().startswith(tuple("<>≤≥"))
        return (
            cell._replace(format_unknown=True) if found and not is_bound else _replaced(cell, text)
        )
    assert found is not None
    before, after, minus = _without_sign(found[1].strip(), found[3].strip(), number)
    cell = StoredNumber(f"{'-' * (shown < 0)}{found[2]}", exact, shown, unit, stored=number)
    if minus and number > 0:
        cell = cell._replace(scale=Decimal(-1))
    # Its sign may be shown by a colour, which the text does not tell.
    return _decorated(cell._replace(format_unknown=shown < 0 and not minus), before, after)


def formatted_text(text: str, code: str) -> str:
    """A number kept as text, with the bound, sign or unit that its format adds."""
    section = text_section(code)
    if section is None or not split_number(text):
        return text
    shown = f"{section.before}{text} {section.after}".strip()
    numeral = split_number(shown)
    return shown if numeral and (not numeral.unit or is_unit(numeral.unit)) else text


def hide_zeros(sheet: Sheet) -> None:
    """Apply a sheet's option to show nothing in the cells that are zero."""
    for line in sheet.lines:
        for index, cell in enumerate(line.cells):
            if isinstance(cell, StoredNumber) and not cell.exact and cell.instead is None:
                line.cells[index] = _replaced(cell, "")


def _shortest(number: float) -> Decimal:
    """The fewest digits that give this binary number, which are those that were typed."""
    return Decimal(repr(number).removesuffix(".0"))


def _is_ordinary(exact: Decimal) -> bool:
    return exact.is_finite() and abs(exact.adjusted()) <= LARGEST_EXPONENT


def _general(exact: Decimal) -> Decimal:
    shown = exact.normalize(_GENERAL)
    return round_to(exact, 0) if last_place(shown) > 0 or not shown else shown


def last_place(number: Decimal) -> int:
    return int(number.as_tuple().exponent)


def round_to(number: Decimal, exponent: int) -> Decimal:
    rounded = number.quantize(Decimal((0, (1,), exponent)), context=_WIDE)
    return rounded if rounded else rounded.copy_abs()


def _shown(exact: Decimal, section: Section, *, padded: bool = False) -> Decimal:
    """The digits that a section displays. With `padded`, all those that it has room for."""
    if section.places is None:
        return round_to(exact, exact.adjusted() - 9) if padded else _general(exact)
    fewest, most = section.places
    step = section.exponent_step
    lead = exact.adjusted() // step * step if step and exact else 3 * section.thousands
    shown = round_to(exact, lead - most)
    if fewest < most and not padded:
        return round_to(shown, min(lead - fewest, last_place(shown.normalize(_WIDE))))
    return shown


def _as_displayed(exact: Decimal, digits: str) -> Decimal | None:
    """The digits with the number's sign, if they are that number under either decimal mark."""
    if (numeral := split_number(digits)) is None:
        return None
    for mark in (".", ","):
        with suppress(Unreadable):
            shown = numeral.value(mark)
            if abs(shown - abs(exact)) <= Decimal("0.501").scaleb(last_place(shown)):
                return shown.copy_sign(exact) if shown else shown
    return None


def _without_sign(before: str, after: str, number: float) -> tuple[str, str, bool]:
    """The words around a number's digits, and whether they showed it as negative."""
    before = _NO_SIGN.sub("", before)
    minus = bool(_MINUS.search(before[:1] + before[-1:]) or _MINUS.fullmatch(after))
    if before.startswith("(") and ")" in after:
        before, after, minus = before[1:], after.replace(")", "", 1), minus or number < 0
    # The dash in "L-007" is no sign.
    if number > 0 and before[:1].isalpha():
        return before, after, False
    return before.strip(f"{DASHES} "), "" if _MINUS.fullmatch(after) else after.strip(), minus


def _decorated(cell: StoredNumber, before: str, after: str) -> StoredNumber:
    if not (before or after) and cell.scale == 1:
        return cell
    digits = cell.text if cell.scale == 1 else f"{cell.shown * cell.scale:f}"
    unit = (before + after).strip("() ")
    # A lone letter in front, as in "L007", belongs to a code.
    if is_unit(unit) and not re.fullmatch("[A-Za-z]-?", before):
        return cell._replace(text=f"{digits} {unit}", unit=unit)
    return cell._replace(text=f"{before}{digits} {after}".strip(), before=before, after=after)


def _replaced(cell: StoredNumber, words: str) -> StoredNumber:
    return cell._replace(instead="-" if _MINUS.fullmatch(words.strip()) else words.strip())
