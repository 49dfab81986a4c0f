"""The text of a document, with the published list of names set apart."""

from collections.abc import Iterator
from dataclasses import fields, is_dataclass
from functools import cache
from typing import Any

from ptsite.anonymity.markup import APART
from ptsite.document.blocks import Bullets, Document, Section, Table, walk
from ptsite.document.inlines import Code, Emphasis, Foreign, Link, Math, Strong, Verbatim, Verdict
from ptsite.report.assembly import NAMES_ANCHOR

_SPANS = (Strong, Emphasis, Link, Foreign)
_INLINES = (*_SPANS, Verbatim, Verdict, Code, Math)
# These hold ptsite's own keywords, which no reader sees.
_KEYWORDS = frozenset({"kind", "language", "outcome", "role", "style", "tone", "labels"})


class DocumentText:
    """`running` is all that the document says, but for its list of names, which is `listed`."""

    def __init__(self, document: Document) -> None:
        self._lists = {id(entries): entries for entries in _name_lists(document)}
        self.running = APART.join(self._strings(document))
        lists, self._lists = tuple(self._lists.values()), {}
        self.listed = APART.join(self._strings(lists))

    def _strings(self, value: Any) -> Iterator[str]:
        if isinstance(value, str):
            yield value
        elif isinstance(value, tuple):
            if id(value) in self._lists:
                return
            if any(isinstance(each, _INLINES) for each in value):
                yield _joined(value)
            elif all(isinstance(each, str) for each in value) and len(value) > 1:
                # The pieces of one line, or the lines of a label: only drawing knows which.
                yield "".join(value)
            for each in value:
                yield from self._strings(each)
        elif is_dataclass(value):
            kind: Any = type(value)
            for name in _worded_fields(kind):
                yield from self._strings(getattr(value, name))


def _name_lists(document: Document) -> Iterator[tuple[object, ...]]:
    """The rows or items that list the names. A caption or a note beside them is no part of it."""
    for block in document.walk():
        if isinstance(block, Section | Table) and block.anchor == NAMES_ANCHOR:
            for part in walk((block,)):
                if isinstance(part, Table) and part.rows:
                    yield part.rows
                elif isinstance(part, Bullets) and part.items:
                    yield part.items


def _joined(inlines: tuple[object, ...]) -> str:
    """A line as it reads, whatever emphasis or link begins in the middle of a word."""
    return "".join(
        _joined(each.content)
        if isinstance(each, _SPANS)
        else each.text
        if isinstance(each, Verbatim | Verdict)
        else each
        if isinstance(each, str)
        else APART
        for each in inlines
    )


@cache
def _worded_fields(kind: type) -> tuple[str, ...]:
    return tuple(each.name for each in fields(kind) if each.name not in _KEYWORDS)
