"""Runs Typst on the layout in templates/pdf/. The document reaches it as data, never as code."""

import json
import re
import threading
import unicodedata
from collections.abc import Mapping
from functools import cache
from importlib.resources import files as package_files
from pathlib import Path
from tempfile import TemporaryDirectory

from ptsite.document.blocks import Document
from ptsite.model.problems import Location, Refusal
from ptsite.model.site import Site
from ptsite.pdf.content import DocumentData
from ptsite.pdf.typesetter import Job, TypesetterEnded, TypesettingError, typeset
from ptsite.storage import template_files, template_folders
from ptsite.wording.language import Wording

_DATA_FILE = "document.json"
_ONE_AT_A_TIME = threading.Lock()
"""ziamath reads its font through one shared file position."""
_NO_GLYPH = re.compile(r'the text `?"(.+)"`? could not be displayed')
_ESCAPED = re.compile(r"\\u\{([0-9a-f]+)\}")
# What has no shape, or is barred from PDF/A: controls, joiners, selectors, halves of pairs.
_INVISIBLE = re.compile(
    r"[\x7f-\x9f\u200b-\u200f\u202a-\u202e\u2060-\u2069\ud800-\udfff\ufe00-\ufe0f\ufeff\ufffe\uffff]"
)
# JSON escapes the first controls. An escaped backslash is matched only to be passed over.
_ESCAPED_CONTROL = re.compile(r"\\(?:(\\)|u00[01][0-9a-f]|[bf])")


def render_pdf(
    document: Document, site: Site, wording: Wording, files: Mapping[str, bytes]
) -> bytes:
    """Render the document as PDF/A-2. `files` holds its pictures, by name."""
    with _ONE_AT_A_TIME:
        content = DocumentData(document, site, wording, files)
        data = json.dumps(content.to_json(), ensure_ascii=False, separators=(",", ":"))
    data = _INVISIBLE.sub("", _ESCAPED_CONTROL.sub(r"\1\1", data))
    templates = template_files(site.root, "pdf")
    layout = {
        name: path.read_bytes() for name, path in templates.items() if not name.startswith("fonts/")
    }
    # A layout copied from version 1.0 takes the data as an input, and Typst then reuses nothing.
    inputs = {"document": data} if any(b"sys.inputs" in each for each in layout.values()) else {}
    # Typst reads nothing outside its root, which holds only the layout, pictures and data.
    with TemporaryDirectory(prefix="ptsite-") as folder:
        root = Path(folder)
        for name, file in (layout | content.pictures | {_DATA_FILE: data.encode("utf-8")}).items():
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            (root / name).write_bytes(file)
        try:
            return typeset(Job(folder, _font_folders(site), inputs, content.tagged), len(data))
        except TypesettingError as error:
            raise _refusal(error, document, site, data, templates) from error
        except TypesetterEnded as error:
            raise Refusal.of("pdf-process-ended", round=document.round_code) from error


def _font_folders(site: Site) -> list[str]:
    own = [folder / "pdf" / "fonts" for folder in template_folders(site.root)]
    return [str(folder) for folder in (*own, _fallback_fonts()) if folder.is_dir()]


@cache
def _fallback_fonts() -> Path:
    """Typst brings its text fonts; ziafont's DejaVu Sans has the symbols that they lack."""
    return Path(str(package_files("ziafont") / "fonts"))


def _refusal(
    error: TypesettingError,
    document: Document,
    site: Site,
    data: str,
    templates: Mapping[str, Path],
) -> Refusal:
    if missing := _NO_GLYPH.search(error.message):
        character = _ESCAPED.sub(lambda code: chr(int(code[1], 16)), missing[1])[0]
        before, _, after = data.partition(character)
        return Refusal.of(
            "pdf-missing-character",
            round=document.round_code,
            character=character,
            code=f"U+{ord(character):04X} {unicodedata.name(character, '')}".strip(),
            words=before[-30:].rpartition('"')[2] + character + after[:30].partition('"')[0],
        )
    found = re.search(r"([\w.-]+\.typ):(\d+):", error.diagnostic)
    location = None
    if found and found[1] in templates and templates[found[1]].is_relative_to(site.root.resolve()):
        location = Location(templates[found[1]], line=int(found[2]))
    return Refusal.of("pdf-not-drawn", location, round=document.round_code, cause=error.message)
