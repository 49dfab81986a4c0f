"""Converts a document into the JSON data that templates/pdf/ lays out."""

from collections.abc import Iterator, Mapping
from typing import Any

from ptsite.document.blocks import (
    Block,
    Blocks,
    Bullets,
    Callout,
    Document,
    Equation,
    Facts,
    Figure,
    Paragraph,
    Picture,
    Section,
    Table,
    Tallies,
)
from ptsite.document.charts import Chart, Route
from ptsite.drawing.renderer import ChartRenderer
from ptsite.drawing.styles import OUTCOMES, legible
from ptsite.model.site import Site
from ptsite.pdf.equations import formula
from ptsite.pdf.inlines import InlineWriter, Json, breakable_text, language_code
from ptsite.pdf.tables import TableWriter
from ptsite.storage import own_templates
from ptsite.wording.language import Wording
from ptsite.wording.no_break import keep_units

_UNDATED = (1970, 1, 1)
"""PDF/A demands a date, and the clock's would change the bytes."""
_MOST_TAGGED_ROWS = 2000
"""Tags for screen readers make a report of many participants six times as large."""


class DocumentData:
    """A document's data for Typst. `to_json` also fills `pictures` with the files it names."""

    def __init__(
        self, document: Document, site: Site, wording: Wording, files: Mapping[str, bytes]
    ) -> None:
        self._document = document
        self._site = site
        self._wording = wording
        self._files = files
        self._charts = ChartRenderer(site, wording)
        self._writer = InlineWriter(document, site)
        self._placed: set[str] = set()
        self.pictures: dict[str, bytes] = {}
        rows = sum(len(block.rows) for block in document.walk() if isinstance(block, Table))
        self.tagged = rows <= _MOST_TAGGED_ROWS
        # A project's own templates may not know the data's quicker forms.
        own = own_templates(site.root, "")
        brief = "pdf/tables.typ" not in own
        self._tables = TableWriter(self._writer, wording, tagged=self.tagged, brief=brief)
        self._layered = own.keys().isdisjoint(("pdf/figures.typ", "drawing/chart.svg"))

    def to_json(self) -> Json:
        document, site, say = self._document, self._site, self._wording.say
        day = [int(part) for part in document.date.split("-") if part]
        listed = [*_listed_levels((*document.summary, *document.blocks))]
        return {
            "kind": document.kind,
            "language": language_code(document.language),
            "round": document.round_code,
            "kind-name": document.kind_name,
            "title": keep_units(document.title),
            "identifier": document.identifier,
            "participant": document.participant,
            "issuer": document.issuer,
            "date": [*day, *_UNDATED[len(day) :]],
            "form": document.form,
            "mark": document.mark,
            "end": document.end,
            "colour": legible(site.colour),
            "logo": site.logo and self._picture(site.logo.read_bytes()),
            "outcomes": {
                outcome: {"colour": style.colour, "shape": style.shape, "hollow": style.hollow}
                for outcome, style in OUTCOMES.items()
            },
            "words": {
                "summary": say("pdf.summary"),
                "contents": say("pdf.contents"),
                "continued": say("pdf.continued"),
                "page": say("pdf.page", page="{page}", pages="{pages}"),
            },
            "listed-levels": listed,
            "cover": self._facts(document.cover),
            "notices": self._blocks(document.notices, 1),
            "summary": self._blocks(document.summary, 1),
            "blocks": self._blocks(document.blocks, 1),
        }

    def _blocks(self, blocks: Blocks, level: int) -> list[Json]:
        return [self._block(block, level) for block in blocks]

    def _block(self, block: Block, level: int) -> Json:
        write = self._writer.write
        match block:
            case Paragraph():
                return {"kind": "paragraph", "content": write(block.content)}
            case Bullets():
                items = [self._blocks(item, level) for item in block.items]
                return {"kind": "bullets", "ordered": block.ordered, "items": items}
            case Callout():
                return {
                    "kind": "callout",
                    "tone": block.tone,
                    "title": keep_units(block.title),
                    "language": language_code(block.language or self._document.language),
                    "blocks": self._blocks(block.blocks, level),
                }
            case Facts():
                return {"kind": "facts", "entries": self._facts(block)}
            case Tallies():
                tallies = [(each.figure, each.label, each.outcome) for each in block.tallies]
                return {"kind": "tallies", "tallies": tallies}
            case Equation():
                content = formula(block.math, display=True)
                return self._numbered("equation", block.anchor) | {"content": content}
            case Table():
                table = self._tables.write(block)
                caption = {"caption": write(block.caption)}
                return self._numbered("table", block.anchor) | caption | table
            case Figure():
                figure = {"caption": write(block.caption), "drawing": self._drawing(block.drawing)}
                return self._numbered("figure", block.anchor) | figure
            case Section():
                return self._section(block, level)

    def _section(self, section: Section, level: int) -> Json:
        data = self._numbered("section", section.anchor)
        blocks = self._blocks(section.blocks, level + 1)
        return data | {
            "label": data["label"] if section.numbered else "",
            "level": level,
            "title": self._writer.write(section.title),
            "listed": section.in_contents,
            "plate": level > 1 and _is_plate(blocks),
            "blocks": blocks,
        }

    def _numbered(self, kind: str, anchor: str) -> Json:
        # Typst refuses a link to a label that stands twice.
        first = anchor not in self._placed
        self._placed.add(anchor)
        label = self._document.labels.get(anchor, "")
        return {"kind": kind, "anchor": anchor if first else "", "label": label}

    def _facts(self, facts: Facts) -> list[Any]:
        write = self._writer.write
        return [(write(term), write(meaning)) for term, meaning in facts.entries]

    def _drawing(self, drawing: Chart | Route | Picture) -> Json:
        match drawing:
            case Chart():
                (plot, *overlays), legend = self._charts.for_pdf(drawing, layered=self._layered)
                return {
                    "kind": "chart",
                    "summary": drawing.summary,
                    "x": drawing.x.title,
                    "y": drawing.y.title,
                    "svg": plot,
                    "overlays": overlays,
                    "square": drawing.is_square,
                    "legend": legend,
                }
            case Route():
                stops = [
                    (breakable_text(s.label), breakable_text(s.detail), s.pilot)
                    for s in drawing.stops
                ]
                return {"kind": "route", "stops": stops}
            case Picture():
                file = self._picture(self._files[drawing.name])
                return {"kind": "picture", "file": file, "summary": drawing.description}

    def _picture(self, content: bytes) -> str:
        """With no suffix to go by, Typst tells the format from the content."""
        name = f"pictures/{len(self.pictures) + 1}"
        self.pictures[name] = content
        return "/" + name


def _listed_levels(blocks: Blocks, level: int = 1) -> Iterator[int]:
    """The level of each heading in the contents."""
    for block in blocks:
        if isinstance(block, Section):
            if block.in_contents:
                yield level
            yield from _listed_levels(block.blocks, level + 1)


def _is_plate(blocks: list[Json]) -> bool:
    """Whether a subsection is a few charts with little else, as a point's may be."""
    kinds = [block["kind"] for block in blocks]
    short = all(block["short"] for block in blocks if block["kind"] == "table")
    return kinds.count("figure") in (2, 3) and "section" not in kinds and short
