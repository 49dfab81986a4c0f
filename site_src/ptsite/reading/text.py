"""Reads text files, and detects their encoding."""

import codecs
import re
import unicodedata
from pathlib import Path

from ptsite.model.problems import Location, Refusal
from ptsite.model.values import one_line
from ptsite.reading.limits import LARGEST_FILE

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_LETTERS = "áéíóúüñàâãçêôõèëïöäßÁÉÍÓÚÜÑÀÂÃÇÊÔÕÖÄ"
_SIGNS = "°ºªµ±²³¹·×÷‰§©®™¿¡«»‘’“”–—…•€´¼½¾Ø\xa0\xad"
_NOT_WESTERN = re.compile(
    rf"[^\x00-\x7f{_LETTERS}{_SIGNS}]"
    rf"|[{_LETTERS}]{{3}}"  # a word in Cyrillic or Greek
    r"|[ÂÃ][^\x00-\x7f]|â€"  # UTF-8 pasted among other bytes
    rf"|[a-z][ÁÉÍÓÚÜÑÀÂÃÇÊÔÕÖÄ]|[a-zA-Z][¡¿][a-z]|¡[CF]\b|(?<![\w{_LETTERS}])ñ(?![a-z])"
)
# The accented letters of MS-DOS and of the old Mac land on these signs.
_SIGN_WITHIN_WORD = re.compile(r"[a-zA-Z](?:[–—\xa0]|’(?!(?:s|t|d|m|ll|re|ve)\b))[a-z]")
_SPANISH_LETTER = re.compile("[áéíóúñãç°]")


def read_text(path: Path) -> str:
    """The file's text, with \\n line ends."""
    return decode(read_bytes(path), path)


def read_bytes(path: Path) -> bytes:
    try:
        if not path.is_file():
            raise Refusal.of("file-missing", Location(path))
        if path.stat().st_size > LARGEST_FILE:
            raise Refusal.of("file-too-large", Location(path), limit=LARGEST_FILE // 1_000_000)
        return path.read_bytes()
    except OSError as error:
        raise Refusal.of("file-unreadable", Location(path), cause=error.strerror) from None


def is_encoding(name: str) -> bool:
    try:
        "a".encode(name).decode(name)
    except (LookupError, ValueError):
        return False
    return True


def decode(content: bytes, path: Path, encoding: str | None = None) -> str:
    """Decode by the byte-order mark, else by `encoding`, else as UTF-8 or Windows-1252."""
    marked = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    known = marked or encoding or _unmarked_utf16(content)
    try:
        text = content.decode(known or "utf-8")
    except UnicodeError as error:
        if known:
            line = content.count(b"\n", 0, getattr(error, "start", 0)) + 1
            raise Refusal.of("encoding-wrong", Location(path, line), encoding=known) from None
        text = _as_western(content, path)
    # Old tools end a file with Ctrl+Z; joining two files leaves a byte-order mark inside.
    text = text.rstrip("\x1a\0").replace("\ufeff", "")
    if "\0" in text:
        raise Refusal.of("file-not-text", Location(path))
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))


def _unmarked_utf16(content: bytes) -> str | None:
    start = content[:400]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) * 3 <= len(start) or min(even, odd) * 10 > len(start):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _as_western(content: bytes, path: Path) -> str:
    """Decode as Windows-1252, which accepts nearly any bytes. Implausible text is refused."""
    text = content.decode("cp1252", "replace")
    if "\0" in text:
        raise Refusal.of("file-not-text", Location(path))
    odd = _NOT_WESTERN.search(text)
    if not odd and not _SPANISH_LETTER.search(text):
        odd = _SIGN_WITHIN_WORD.search(text)
    if odd:
        words = one_line(text[max(odd.start() - 12, 0) : odd.end() + 12])
        line = text.count("\n", 0, odd.start()) + 1
        raise Refusal.of("encoding-unknown", Location(path, line), words=words)
    return text
