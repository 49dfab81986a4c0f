"""Reads the xls workbooks of Excel 97 to 2003."""

import io
import unicodedata
from pathlib import Path

import xlrd

from ptsite.reading.tables.cells import Broken, Cell, Sheet, SheetBuilder, clean
from ptsite.reading.tables.display import formatted
from ptsite.reading.tables.xlsx import EPOCHS


def read_xls(content: bytes, path: Path, only: str | None) -> list[Sheet]:
    # xlrd logs to standard output, where the scores go.
    book = xlrd.open_workbook(
        file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    builder = SheetBuilder(path)
    sheets = []
    for page in book.sheets():
        sheet = Sheet(path, page.name, hidden=bool(page.visibility))
        sheets.append(sheet)
        if sheet.is_wanted(only):
            for row in range(page.nrows):
                builder.add(sheet, row + 1, [_cell(cell, book) for cell in page.row(row)])
            sheet.hidden_rows = {row + 1 for row, info in page.rowinfo_map.items() if info.hidden}
            builder.merge(sheet, [(top + 1, end, left) for top, end, left, _ in page.merged_cells])
    return sheets


def _cell(cell: xlrd.sheet.Cell, book: xlrd.Book) -> Cell:
    if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        form = book.format_map.get(book.xf_list[cell.xf_index or 0].format_key)
        code = form.format_str if form and form.format_str else "General"
        return formatted(float(cell.value), code, EPOCHS[book.datemode])
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return Broken(xlrd.error_text_from_code.get(int(cell.value), "#N/A"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "TRUE" if cell.value else "FALSE"
    if cell.ctype != xlrd.XL_CELL_TEXT:
        return ""
    # An empty text is how this format stores a formula with no result; an empty cell is no text.
    return clean(unicodedata.normalize("NFC", str(cell.value))) if cell.value else Broken()
