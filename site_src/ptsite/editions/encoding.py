"""Writes documents as plain JSON, and reads them back in every later release.

A part is an object with its "type" and its fields, named as in `format_1`; a tuple is a list.
"""

import json
import math
from collections.abc import Mapping
from datetime import date
from typing import Any

from ptsite.editions.format_1 import ALWAYS, PARTS
from ptsite.model.values import Text

_NAMES = {part.kind: name for name, part in PARTS.items()}
_TYPE = "type"


class UnknownPart(ValueError):
    """The JSON holds a type or a field that this release does not have."""


def encode(value: object, *, indent: int | None = None) -> bytes:
    """Write a value as JSON. A mapping's keys are sorted, so equal values give equal bytes."""
    text = json.dumps(
        _plain(value),
        ensure_ascii=False,
        allow_nan=False,
        indent=indent,
        separators=(",", ": " if indent else ":"),
    )
    return f"{text}\n".encode("utf-8", "backslashreplace")


def decode(content: bytes, renamed: Mapping[str, str] | None = None) -> Any:
    """Read what `encode` wrote. `renamed` gives new names to files that the documents name."""

    def part(entries: dict[str, Any]) -> object:
        values: dict[str, Any] = {
            key: _tuples(each) if type(each) is list else each for key, each in entries.items()
        }
        kind = values.pop(_TYPE, None)
        if renamed and (kind == "picture" or (kind == "target" and values["kind"] == "file")):
            values["name"] = renamed.get(values["name"], values["name"])
        return values if kind is None else _rebuilt(kind, values)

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
        part = PARTS[_NAMES[kind]]
        for name, empty in part.fields.items():
            each = getattr(value, name)
            if type(each) is not type(empty) or each != empty:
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


def _tuples(values: list[Any]) -> tuple[Any, ...]:
    return tuple([_tuples(each) if type(each) is list else each for each in values])


def _rebuilt(kind: str, values: dict[str, Any]) -> object:
    match kind:
        case "float":
            return float(values["value"])
        case "date":
            return date.fromisoformat(values["value"])
        case "text":
            return Text(values["versions"])
        case "mapping":
            return dict(values["entries"])
    part = PARTS.get(kind)
    if part is None or not values.keys() <= part.fields.keys():
        raise UnknownPart(kind)
    left_out = {name: empty for name, empty in part.fields.items() if empty is not ALWAYS}
    try:
        return part.kind(**left_out | values)
    except TypeError as error:
        raise UnknownPart(kind) from error
