"""Decodes the text files that people save."""

from pathlib import Path


def read_text(path: Path) -> str:
    """The file's text, with \\n line ends."""
    return path.read_text(encoding="utf-8-sig")
