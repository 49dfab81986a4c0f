"""Reads OpenDocument spreadsheets from their XML, the only place that shows errors and digits."""

import re
import unicodedata
from datetime import date
from xml.etree.ElementTree import Element

from ptsite.model.problems import Refusal
from ptsite.reading.limits import MOST_ROWS
from ptsite.reading.tables.archive import Archive
from ptsite.reading.tables.cells import Broken, Cell, Sheet, SheetBuilder, clean
from ptsite.reading.tables.display import displayed

CONTENT = "content.xml"
_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_TYPE, _VALUE, _PARAGRAPH = f"{_OFFICE}value-type", f"{_OFFICE}value", f"{_TEXT}p"
_FORMULA, _COVERED = f"{_TABLE}formula", f"{_TABLE}covered-table-cell"
_REPEATED, _SPANNED = f"{_TABLE}number-columns-repeated", f"{_TABLE}number-rows-spanned"
_SPACES = (f"{_TEXT}s", f"{_TEXT}tab", f"{_TEXT}line-break")
_ERROR = re.compile(r"#[^\s#]+|Err:\d+")


def read_ods(archive: Archive) -> list[Sheet]:
    builder = SheetBuilder(archive.path)
    hidden_styles = set()
    sheets = []
    sheet, number = Sheet(archive.path), 1
    merged: list[tuple[int, int, int]] = []
    known: dict[tuple[str | None, ...], Cell] = {}
    for tag, element in archive.elements(CONTENT, frozenset({"style", "table-row"}), "table"):
        if tag == "table-row":
            cells = _cells(element, number, merged, builder, known)
            repeats = int(element.get(f"{_TABLE}number-rows-repeated", 1))
            if cells and repeats > MOST_ROWS:
                raise Refusal.of("table-too-long", sheet.place(), limit=MOST_ROWS)
            # The empty rows that pad a sheet to its million are counted, and never made.
            for repeat in range(number, number + repeats) if cells else ():
                builder.add(sheet, repeat, cells.copy())
                if element.get(f"{_TABLE}visibility", "visible") != "visible":
                    sheet.hidden_rows.add(repeat)
            number += repeats
        elif tag == "table":
            sheet.name = element.get(f"{_TABLE}name", "")
            sheet.hidden = element.get(f"{_TABLE}style-name") in hidden_styles
            builder.merge(sheet, merged)
            sheets.append(sheet)
            sheet, number, merged = Sheet(archive.path), 1, []
        elif any(child.get(f"{_TABLE}display") == "false" for child in element):
            hidden_styles.add(element.get(f"{_STYLE}name"))
    return sheets


def _cells(
    row: Element,
    number: int,
    merged: list[tuple[int, int, int]],
    builder: SheetBuilder,
    known: dict[tuple[str | None, ...], Cell],
) -> list[Cell]:
    cells: list[Cell] = []
    index = 0
    for element in row:
        repeats = max(int(element.get(_REPEATED, 1)), 1)
        # What a merged cell covers is not displayed.
        if element.tag != _COVERED and (cell := _cell(element, known)):
            builder.check_width(index + repeats)
            cells.extend([""] * (index - len(cells)) + [cell] * repeats)
            if rows := element.get(_SPANNED):
                merged.append((number, number + int(rows) - 1, index))
        index += repeats
    return cells


def _cell(element: Element, known: dict[tuple[str | None, ...], Cell]) -> Cell:
    """A plain cell, of one paragraph, is worked out once for all that are like it."""
    if len(element) != 1 or len(element[0]) or element[0].tag != _PARAGRAPH:
        return _read_cell(element)
    key = (element[0].text, *element.attrib.values())
    if key not in known:
        known[key] = _read_cell(element)
    return known[key]


def _read_cell(element: Element) -> Cell:
    kind, stored = element.get(_TYPE), element.get(_VALUE)
    # A comment's paragraphs lie deeper, and are left out.
    text = "\n".join([_words(child) for child in element if child.tag == _PARAGRAPH])
    if element.get(_CALC_TYPE) == "error":
        return Broken(text or "#N/A")
    if element.get(_FORMULA):
        if _ERROR.fullmatch(text):
            return Broken(text)
        # LibreOffice saves an empty result as an empty paragraph.
        if element.find(_PARAGRAPH) is None and kind != "string" and stored in (None, "", "0"):
            return Broken()
    if stored and kind in ("float", "percentage", "currency"):
        return displayed(float(stored), text, percent=kind == "percentage")
    if kind == "date":
        return date.fromisoformat(element.attrib[f"{_OFFICE}date-value"][:10])
    if kind == "boolean":
        return element.get(f"{_OFFICE}boolean-value", "").upper()
    return clean(unicodedata.normalize("NFC", text or element.get(f"{_OFFICE}string-value", "")))


def _words(element: Element) -> str:
    if element.tag in _SPACES:
        return " "
    if not len(element):
        return element.text or ""
    return (element.text or "") + "".join(_words(child) + (child.tail or "") for child in element)
