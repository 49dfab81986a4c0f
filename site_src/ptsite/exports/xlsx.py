"""Writes sheets of text and numbers with XlsxWriter: no formulas, and always the same bytes."""

import io
import re
import zipfile
from collections.abc import Iterable, Sequence
from functools import cache
from math import isfinite
from typing import Any, Literal, NamedTuple

import xlsxwriter

CellStyle = Literal["plain", "heading", "questionable", "unsatisfactory"]


class TextCell(NamedTuple):
    text: str
    style: CellStyle


class NumberCell(NamedTuple):
    """A decimal string, shown to so many `places`, or in the General format if that is None."""

    digits: str
    places: int | None
    style: CellStyle = "plain"


Row = Sequence[str | TextCell | NumberCell | None]

_NAME_LENGTH = 31
_NOT_IN_A_NAME = re.compile(r"[][*?:/\\'\x00-\x1f]")
_STYLES: dict[CellStyle, dict[str, object]] = {
    "plain": {},
    "heading": {"bold": True, "bg_color": "#EEF1F4"},
    "questionable": {"italic": True, "bg_color": "#FFF0C2"},
    "unsatisfactory": {"bold": True, "bg_color": "#FADBD8"},
}
_SCHEMAS = "http://schemas.openxmlformats.org"
_EMPTY_PROPERTIES = {
    "docProps/app.xml": f'<Properties xmlns="{_SCHEMAS}/officeDocument/2006/extended-properties"/>',
    "docProps/core.xml": (
        f'<coreProperties xmlns="{_SCHEMAS}/package/2006/metadata/core-properties"/>'
    ),
}


class ExactFloat(float):
    """A float that keeps its 17th digit: XlsxWriter formats numbers to 16, which changes some."""

    def __format__(self, spec: str) -> str:
        return repr(self)


class Workbook:
    """An .xlsx file in memory. Add its sheets, and then take its `content`."""

    def __init__(self) -> None:
        self._stream = io.BytesIO()
        self._book = xlsxwriter.Workbook(self._stream, {"in_memory": True})
        self._format = cache(self._add_format)

    def add_sheet(
        self, name: str, rows: Iterable[Row], *, freeze: Literal["row", "column"]
    ) -> None:
        """Add a sheet whose first row or column stays in view. Excel's limits cut off the rest."""
        sheet = self._book.add_worksheet(self._valid_name(name))
        sheet.freeze_panes(*((1, 0) if freeze == "row" else (0, 1)))
        widths: dict[int, int] = {}
        for line, row in enumerate(rows):
            for column, cell in enumerate(row):
                width = self._write(sheet, line, column, cell) if cell else 0
                if width > widths.setdefault(column, 8):
                    widths[column] = width
        for column, width in widths.items():
            sheet.set_column_pixels(column, column, 7 * min(width + 3, 70))

    def content(self) -> bytes:
        self._book.close()
        return _without_metadata(self._stream)

    def _valid_name(self, name: str) -> str:
        taken = [sheet.name.casefold() for sheet in self._book.worksheets()]
        name = _NOT_IN_A_NAME.sub(" ", name)[:_NAME_LENGTH].strip()
        if not name or name.casefold() in taken:
            name = f"{len(taken) + 1} {name}"[:_NAME_LENGTH].strip()
        return name

    def _write(self, sheet: Any, line: int, column: int, cell: str | TextCell | NumberCell) -> int:
        """Write one cell, and return its width in characters."""
        if isinstance(cell, NumberCell):
            if isfinite(number := ExactFloat(cell.digits)):
                cell_format = self._format(_number_pattern(cell.places), cell.style)
                sheet.write_number(line, column, number, cell_format)
                return min(len(cell.digits), 12)
            cell = TextCell(cell.digits, cell.style)
        text, style = (cell, "plain") if isinstance(cell, str) else cell
        # The text format keeps a code such as 0042 as it is, even when its cell is edited.
        sheet.write_string(line, column, text, self._format("@", style))
        return len(text)

    def _add_format(self, pattern: str, style: CellStyle) -> Any:
        return self._book.add_format({"num_format": pattern, **_STYLES[style]})


@cache
def _number_pattern(places: int | None) -> str:
    return "General" if places is None else f"{0:.{places}f}"


def _without_metadata(workbook: io.BytesIO) -> bytes:
    """Repack the file without the time, the program and the operating system that wrote it."""
    content = io.BytesIO()
    with zipfile.ZipFile(workbook) as source, zipfile.ZipFile(content, "w") as archive:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name, (1980, 1, 1, 0, 0, 0))
            entry.create_system = 0
            part = _EMPTY_PROPERTIES.get(name) or source.read(name)
            archive.writestr(entry, part, zipfile.ZIP_DEFLATED)
    return content.getvalue()
