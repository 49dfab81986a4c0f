"""A round's tables as a workbook. Words are always written as text, so none runs as a formula."""

import io
from collections.abc import Iterable, Mapping
from datetime import UTC, datetime
from itertools import islice
from math import isfinite
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import XlsxWriterException

from ptsite.exports.matrices import deciding_scores
from ptsite.exports.sheets import Heading, Number, Row, Sheets
from ptsite.wording.language import Wording

# The workbook must not hold the time at which it was built. A zip archive knows no earlier day.
_NO_DATE = datetime(1980, 1, 1, tzinfo=UTC)
_ROWS_IN_A_SHEET = 1_048_576
_DIGITS_IN_A_CELL = 15
_HEADING = {"bold": True, "bg_color": "#EEF1F4"}
_VERDICTS: dict[str | None, dict[str, Any]] = {
    "questionable": {"italic": True, "bg_color": "#FFF0C2"},
    "unsatisfactory": {"bold": True, "bg_color": "#FADBD8"},
}


def workbooks(figures: Mapping[str, Any], wordings: Mapping[str, Wording]) -> dict[str, bytes]:
    """By language. A withdrawn item's measurand has nothing to show."""
    measurands = [each for each in figures["measurands"] if not each["withdrawn"]]
    matrices = [deciding_scores(each) for each in measurands]
    books = {}
    for language, wording in wordings.items():
        sheets, book = Sheets(wording), _Book(wording)
        book.add("matrix", sheets.matrices(measurands, matrices), frozen=(0, 1))
        book.add("results", sheets.results(measurands), frozen=(1, 0))
        book.add("assigned", sheets.assigned(measurands), frozen=(1, 0))
        if any(point["pairs"] for each in measurands for point in each["points"]):
            book.add("pairs", sheets.pairs(measurands), frozen=(1, 0))
        book.add("round", sheets.round(figures["round"]), frozen=(0, 1))
        books[language] = book.close()
    return books


class _Book:
    def __init__(self, wording: Wording) -> None:
        self._wording = wording
        self._content = io.BytesIO()
        self._book = xlsxwriter.Workbook(self._content, {"in_memory": True})
        self._book.set_properties({"created": _NO_DATE})
        self._heading = self._book.add_format(_HEADING)
        self._styles: dict[tuple[int | None, str | None], Any] = {}

    def add(self, name: str, rows: Iterable[Row], frozen: tuple[int, int]) -> None:
        try:
            sheet = self._book.add_worksheet(self._wording.say(f"exports.sheet.{name}"))
        except XlsxWriterException:
            # An institute's own wording gave a name that Excel does not take.
            sheet = self._book.add_worksheet()
        sheet.freeze_panes(*frozen)
        widths: dict[int, int] = {}
        for line, row in enumerate(islice(rows, _ROWS_IN_A_SHEET)):
            for column, cell in enumerate(row):
                if isinstance(cell, Number):
                    self._write_number(sheet, line, column, cell)
                elif cell is not None:
                    style = self._heading if isinstance(cell, Heading) else None
                    sheet.write_string(line, column, cell, style)
                    if len(cell) > widths.get(column, 0):
                        widths[column] = len(cell)
        for column, width in widths.items():
            sheet.set_column(column, column, min(max(width + 3, 11), 70))

    def close(self) -> bytes:
        self._book.close()
        return self._content.getvalue()

    def _write_number(self, sheet: Any, line: int, column: int, number: Number) -> None:
        value = float(number.digits)
        if not isfinite(value):
            sheet.write_string(line, column, number.digits)
            return
        # Written digits keep their trailing zeros. A long computed number is left to the reader.
        shown = number.printed or number.digits
        places = len(shown.partition(".")[2]) if len(shown) <= _DIGITS_IN_A_CELL else None
        key = places, number.outcome
        if key not in self._styles:
            form = "General" if places is None else f"{0:.{places}f}"
            look = _VERDICTS.get(number.outcome, {})
            self._styles[key] = self._book.add_format({"num_format": form, **look})
        sheet.write_number(line, column, value, self._styles[key])
