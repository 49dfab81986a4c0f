"""The names under which format 1 of editions stores each type and field.

Issued editions hold these names, and their digests depend on the order of the fields, so nothing
here may be renamed, reordered or removed. A field is stored under its Python name. A new one goes
last, with an empty value, so that older documents keep their bytes.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ptsite.document import blocks, charts, inlines
from ptsite.document.publication import Listing
from ptsite.model.editions import Change, EditionInfo, WithdrawnEdition
from ptsite.model.values import PartialDate

ALWAYS = object()
"""Marks a field that is written whatever its value."""


@dataclass(frozen=True, slots=True)
class Part:
    """How one class is stored.

    `fields` maps each stored name, in stored order, to the empty value for which it is left out.
    """

    kind: Any
    fields: Mapping[str, object]


PARTS: Mapping[str, Part] = {
    "document": Part(
        blocks.Document,
        {
            "kind": ALWAYS,
            "language": ALWAYS,
            "round_code": ALWAYS,
            "kind_name": ALWAYS,
            "title": ALWAYS,
            "identifier": ALWAYS,
            "issuer": ALWAYS,
            "blocks": ALWAYS,
            "cover": ALWAYS,
            "notices": (),
            "summary": (),
            "labels": ALWAYS,
            "participant": None,
            "date": "",
            "form": (),
            "mark": "",
            "end": "",
        },
    ),
    "section": Part(
        blocks.Section,
        {
            "anchor": ALWAYS,
            "title": ALWAYS,
            "blocks": ALWAYS,
            "numbered": ALWAYS,
            "in_contents": ALWAYS,
            "participant": None,
        },
    ),
    "paragraph": Part(blocks.Paragraph, {"content": ALWAYS}),
    "bullets": Part(blocks.Bullets, {"items": ALWAYS, "ordered": False}),
    "callout": Part(
        blocks.Callout, {"blocks": ALWAYS, "tone": ALWAYS, "title": "", "language": None}
    ),
    "facts": Part(blocks.Facts, {"entries": ALWAYS}),
    "tallies": Part(blocks.Tallies, {"tallies": ALWAYS}),
    "tally": Part(blocks.Tally, {"figure": ALWAYS, "label": ALWAYS, "outcome": None}),
    "equation": Part(blocks.Equation, {"math": ALWAYS, "anchor": ""}),
    "table": Part(
        blocks.Table,
        {
            "anchor": ALWAYS,
            "caption": ALWAYS,
            "columns": ALWAYS,
            "rows": ALWAYS,
            "notes": (),
            "sortable": False,
            "aliases": (),
        },
    ),
    "column": Part(blocks.Column, {"heading": ALWAYS, "kind": ALWAYS, "group": ""}),
    "row": Part(blocks.Row, {"cells": ALWAYS, "participant": None}),
    "cell": Part(blocks.Cell, {"content": ALWAYS, "sort": None, "outcome": None, "link": None}),
    "figure": Part(
        blocks.Figure,
        {"anchor": ALWAYS, "caption": ALWAYS, "drawing": ALWAYS, "table": "", "aliases": ()},
    ),
    "picture": Part(blocks.Picture, {"name": ALWAYS, "description": ALWAYS}),
    "chart": Part(
        charts.Chart,
        {
            "summary": ALWAYS,
            "x": ALWAYS,
            "y": ALWAYS,
            "series": ALWAYS,
            "bands": (),
            "rules": (),
            "spread": False,
        },
    ),
    "axis": Part(charts.Axis, {"title": ALWAYS, "categories": (), "ticks": ()}),
    "series": Part(
        charts.Series, {"name": ALWAYS, "marks": ALWAYS, "style": ALWAYS, "role": ALWAYS}
    ),
    "mark": Part(
        charts.Mark,
        {
            "x": ALWAYS,
            "y": ALWAYS,
            "hover": ALWAYS,
            "error": None,
            "participant": None,
            "outcome": None,
        },
    ),
    "band": Part(charts.Band, {"name": ALWAYS, "spans": ALWAYS}),
    "rule": Part(
        charts.Rule, {"name": ALWAYS, "positions": ALWAYS, "role": ALWAYS, "vertical": False}
    ),
    "route": Part(charts.Route, {"summary": ALWAYS, "stops": ALWAYS}),
    "stop": Part(charts.Stop, {"label": ALWAYS, "detail": "", "pilot": False}),
    "strong": Part(inlines.Strong, {"content": ALWAYS}),
    "emphasis": Part(inlines.Emphasis, {"content": ALWAYS}),
    "verbatim": Part(inlines.Verbatim, {"text": ALWAYS}),
    "math": Part(inlines.Math, {"latex": ALWAYS, "numbers": ()}),
    "target": Part(inlines.Target, {"kind": ALWAYS, "name": "", "anchor": ""}),
    "link": Part(inlines.Link, {"target": ALWAYS, "content": ALWAYS}),
    "reference": Part(inlines.CrossReference, {"anchor": ALWAYS}),
    "code": Part(inlines.Code, {"code": ALWAYS}),
    "verdict": Part(inlines.Verdict, {"outcome": ALWAYS, "text": ALWAYS}),
    "foreign": Part(inlines.Foreign, {"language": ALWAYS, "content": ALWAYS}),
    "listing": Part(
        Listing,
        {
            "code": ALWAYS,
            "title": ALWAYS,
            "status": ALWAYS,
            "origin": ALWAYS,
            "quantity": None,
            "provider": None,
            "date": None,
            "participants": None,
            "codes": (),
            "registration_closes": None,
            "results_due": None,
        },
    ),
    "imprint": Part(
        EditionInfo,
        {
            "number": ALWAYS,
            "kind": ALWAYS,
            "identifier": ALWAYS,
            "issued": ALWAYS,
            "replaces": None,
            "reason": None,
            "changes": (),
            "compared_with": None,
            "withdrawn_since": (),
        },
    ),
    "withdrawn-edition": Part(
        WithdrawnEdition, {"identifier": ALWAYS, "notice": ALWAYS, "reason": None}
    ),
    "change": Part(
        Change,
        {
            "measurand": ALWAYS,
            "field": ALWAYS,
            "before": ALWAYS,
            "after": ALWAYS,
            "participant": None,
            "point": None,
            "statistic": None,
        },
    ),
    "partial-date": Part(PartialDate, {"year": ALWAYS, "month": None, "day": None}),
}
"""By the name that is stored as a part's "type"."""

MANIFEST: Mapping[str, str] = {
    "round_code": "round_code",
    "imprint": "info",
    "checksums": "checksums",
    "contents": "contents",
    "signed": "signed",
    "ptsite": "ptsite",
    "sources": "sources",
    "listing": "listing",
    "withdrawn": "withdrawn",
    "remembered": "remembered",
    "remembered_reason": "remembered_reason",
    "secrets": "secrets",
}
"""The keys of manifest.json after "format", in stored order, each with its attribute."""

OPTIONAL_IN_MANIFEST = frozenset({"remembered_reason", "secrets"})
"""The keys that are left out when empty, so that older manifests keep their bytes."""
