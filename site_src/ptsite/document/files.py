"""Finds the files that a document names, wherever in it they stand."""

from collections.abc import Iterator
from dataclasses import fields, is_dataclass

from ptsite.document.blocks import Document, Picture
from ptsite.document.charts import Chart
from ptsite.document.inlines import Target


def file_names(*documents: Document) -> list[str]:
    """Keys of `Publication.files`, sorted."""
    return sorted(set(_names(documents)))


def _names(part: object) -> Iterator[str]:
    if isinstance(part, Picture) or (isinstance(part, Target) and part.kind == "file"):
        yield part.name
    elif isinstance(part, tuple):
        for each in part:
            if not isinstance(each, str):
                yield from _names(each)
    elif is_dataclass(part) and not isinstance(part, Chart):
        yield from _names(tuple(getattr(part, field.name) for field in fields(part)))
