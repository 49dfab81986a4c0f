"""Writes documents as plain JSON, and reads them back in every later release.

A part is an object with its "type" and its fields; a tuple is a list. A field that is empty, and
empty by default, is left out. The names in `TYPES` are part of the format: if a class is ever
renamed, its name here stays.
"""

import json
import math
from collections.abc import Mapping
from dataclasses import fields
from datetime import date
from functools import cache
from typing import Any

from ptsite.document import blocks, charts, inlines
from ptsite.document.publication import Listing
from ptsite.model.editions import Change, Imprint
from ptsite.model.values import PartialDate, Text

TYPES: Mapping[str, Any] = {
    "document": blocks.Document,
    "section": blocks.Section,
    "paragraph": blocks.Paragraph,
    "bullets": blocks.Bullets,
    "callout": blocks.Callout,
    "facts": blocks.Facts,
    "tallies": blocks.Tallies,
    "tally": blocks.Tally,
    "equation": blocks.Equation,
    "table": blocks.Table,
    "column": blocks.Column,
    "row": blocks.Row,
    "cell": blocks.Cell,
    "figure": blocks.Figure,
    "picture": blocks.Picture,
    "chart": charts.Chart,
    "axis": charts.Axis,
    "series": charts.Series,
    "mark": charts.Mark,
    "band": charts.Band,
    "rule": charts.Rule,
    "route": charts.Route,
    "stop": charts.Stop,
    "strong": inlines.Strong,
    "emphasis": inlines.Emphasis,
    "verbatim": inlines.Verbatim,
    "math": inlines.Math,
    "target": inlines.Target,
    "link": inlines.Link,
    "reference": inlines.Reference,
    "code": inlines.Code,
    "verdict": inlines.Verdict,
    "foreign": inlines.Foreign,
    "listing": Listing,
    "imprint": Imprint,
    "change": Change,
    "partial-date": PartialDate,
}
_NAMES = {kind: name for name, kind in TYPES.items()}
_TYPE = "type"


class UnknownPart(ValueError):
    """The JSON holds a type or a field that this release does not have."""


def encode(value: object, *, indent: int | None = None) -> bytes:
    """A mapping's keys are sorted, so that equal values give equal bytes."""
    text = json.dumps(
        _plain(value),
        ensure_ascii=False,
        allow_nan=False,
        indent=indent,
        separators=(",", ": " if indent else ":"),
    )
    return f"{text}\n".encode("utf-8", "backslashreplace")


def decode(content: bytes, renamed: Mapping[str, str] | None = None) -> Any:
    """`renamed` gives new names to files that the documents name."""

    def part(entries: dict[str, Any]) -> object:
        values: dict[str, Any] = {
            key: _tuples(each) if type(each) is list else each for key, each in entries.items()
        }
        kind = values.pop(_TYPE, None)
        if renamed and (kind == "picture" or (kind == "target" and values["kind"] == "file")):
            values["name"] = renamed.get(values["name"], values["name"])
        return values if kind is None else _revived(kind, values)

    value = json.loads(content, object_hook=part)
    return _tuples(value) if type(value) is list else value


def _plain(value: Any) -> object:
    kind: Any = type(value)
    if kind is str or value is None:
        return value
    if kind is tuple:
        return [_plain(each) for each in value]
    if kind in _NAMES:
        written: dict[str, object] = {_TYPE: _NAMES[kind]}
        for name, default in _fields(kind):
            each = getattr(value, name)
            if each or type(each) is not type(default) or each != default:
                written[name] = _plain(each)
        return written
    match value:
        case float() if not math.isfinite(value):
            return {_TYPE: "float", "value": repr(value)}
        case str() | int() | float():
            return value
        case date():
            return {_TYPE: "date", "value": value.isoformat()}
        case Text():
            return {_TYPE: "text", "versions": _plain(value.versions)}
        case Mapping() if _TYPE in value:
            return {_TYPE: "mapping", "entries": _plain(tuple(sorted(value.items())))}
        case Mapping():
            return {key: _plain(value[key]) for key in sorted(value)}
    raise TypeError(f"{kind.__name__} has no place in the format of editions")


@cache
def _fields(kind: Any) -> tuple[tuple[str, object], ...]:
    return tuple((field.name, field.default) for field in fields(kind))


def _tuples(values: list[Any]) -> tuple[Any, ...]:
    return tuple([_tuples(each) if type(each) is list else each for each in values])


def _revived(kind: str, values: dict[str, Any]) -> object:
    match kind:
        case "float":
            return float(values["value"])
        case "date":
            return date.fromisoformat(values["value"])
        case "text":
            return Text(values["versions"])
        case "mapping":
            return dict(values["entries"])
    try:
        return TYPES[kind](**values)
    except (KeyError, TypeError) as error:
        raise UnknownPart(kind) from error
