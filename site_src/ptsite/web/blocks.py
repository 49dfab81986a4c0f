"""Renders a document's blocks as HTML, with the macros of parts/blocks.html."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import count
from typing import NamedTuple, assert_never

from markupsafe import Markup, escape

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
    aliases_of,
)
from ptsite.document.charts import Chart
from ptsite.document.inlines import Code, CrossReference, Target
from ptsite.drawing.formula import mathml
from ptsite.drawing.renderer import ChartRenderer
from ptsite.model.evaluation import OUTCOMES, Outcome
from ptsite.report.helpers.anchors import participant_anchors
from ptsite.web.inlines import InlineRenderer
from ptsite.web.overview import Overview
from ptsite.web.pages import PageRenderer
from ptsite.web.paging import Part, anchors_in
from ptsite.web.pictures import picture_size
from ptsite.web.tables import GridRenderer


class Heading(NamedTuple):
    """An entry in the table of contents."""

    anchor: str
    number: str
    title: Markup
    below: tuple["Heading", ...]
    href: str


@dataclass(frozen=True, slots=True)
class RenderedDocument:
    """A document's parts as HTML. `drawings` and `charts` tell which assets its page needs."""

    cover: Markup
    notices: Markup
    summary: Markup
    overview: Markup
    body: Markup
    contents: Markup
    drawings: bool
    charts: bool


class DocumentRenderer:
    """Renders the documents of one language."""

    def __init__(self, pages: PageRenderer) -> None:
        self.charts = ChartRenderer(pages.site, pages.wording)
        self.outcome_words: dict[Outcome, str] = {
            outcome: pages.say(f"language.outcome.{outcome}") for outcome in OUTCOMES
        }
        self._templates = pages.templates
        self.macros = self._templates.macros("parts/blocks.html", pages.values)
        # The participants' pages repeat each other's words and headings.
        for name in ("heading", "paragraph", "table_head", "contents"):
            setattr(self.macros, name, lru_cache(maxsize=64)(getattr(self.macros, name)))
        self.overview_macros = self._templates.macros("parts/overview.html", pages.values)

    def grid_renderer(self) -> GridRenderer:
        return GridRenderer(self.macros, self.outcome_words)

    def render(
        self,
        document: Document,
        inlines: InlineRenderer,
        files: Mapping[str, bytes],
        *,
        grids: GridRenderer | None = None,
        body: Blocks | None = None,
        parts: Mapping[str, Part] | None = None,
        first: bool = True,
        overview: Overview | None = None,
    ) -> RenderedDocument:
        """The whole document, or a page of it that holds `body` and links to `parts`, by address.

        Only the `first` page has the cover and the summary. Pages that repeat tables share their
        `grids`.
        """
        blocks = _BlockRenderer(self, grids or self.grid_renderer(), inlines, files, parts or {})
        headings = blocks.headings((*document.summary, *document.blocks))
        with self._templates.reporting_errors():
            return RenderedDocument(
                cover=blocks.render((document.cover,) if first and document.cover.entries else ()),
                notices=blocks.render(document.notices),
                summary=blocks.render(document.summary if first else ()),
                overview=blocks.overview(overview, document) if overview else Markup(),
                body=blocks.render(document.blocks if body is None else body),
                contents=self.macros.contents(headings) if len(headings) > 1 else Markup(),
                drawings=blocks.has_drawings,
                charts=blocks.has_charts,
            )


class _BlockRenderer:
    """Renders the blocks of one document on one page."""

    def __init__(
        self,
        documents: DocumentRenderer,
        grids: GridRenderer,
        inlines: InlineRenderer,
        files: Mapping[str, bytes],
        parts: Mapping[str, Part],
    ) -> None:
        self._charts = documents.charts
        self._grids = grids
        self._macros = documents.macros
        self._overview_macros = documents.overview_macros
        self._parts = parts
        self._outcome_words = documents.outcome_words
        self._inlines = inlines
        self._files = files
        self._captions = count(1)
        self.has_drawings = self.has_charts = False

    def render(self, blocks: Blocks, level: int = 2) -> Markup:
        """The blocks as HTML. `level` is that of the headings of the sections among them."""
        return Markup("\n".join([self._block(block, level) for block in blocks]))

    def headings(self, blocks: Blocks, depth: int = 3) -> tuple[Heading, ...]:
        return tuple(
            Heading(
                block.anchor,
                self._number(block),
                self._inlines.render(block.title, links=False),
                self.headings(block.blocks, depth - 1) if depth > 1 else (),
                self._inlines.anchor_href(block.anchor),
            )
            for block in blocks
            if isinstance(block, Section) and block.in_contents
        )

    def overview(self, overview: Overview, document: Document) -> Markup:
        inlines, outcomes = self._inlines, overview.outcomes
        # The anchor of a participant's section that the report leaves out leads to its own page.
        taken = set(anchors_in(document.blocks))
        rows = [
            (code, inlines.render((Code(code),)), "" if anchor in taken else anchor)
            for code, anchor in participant_anchors(overview.codes).items()
        ]
        first = [each.figure for each in overview.charts[:1]]
        return Markup(
            self._overview_macros.overview(
                overview,
                rows,
                {each: word for each, word in self._outcome_words.items() if each in outcomes},
                [inlines.render(note) for note in overview.notes],
                {each.key: inlines.anchor_href(each.anchor) for each in overview.charts},
                Markup("".join(self._figure(figure, is_copy=True) for figure in first)),
            )
        )

    def _block(self, block: Block, level: int) -> str:
        macros, line = self._macros, self._inlines.render
        html: str
        match block:
            case Paragraph():
                html = macros.paragraph(line(block.content))
            case Section():
                heading = macros.heading(min(level, 6), self._number(block), line(block.title))
                body = self.render(block.blocks, level + 1)
                if links := self._links_to_parts(block):
                    body += Markup(macros.pages(links))
                html = macros.section(block, heading, body)
            case Table():
                html = self._table(block)
            case Figure():
                html = self._figure(block)
            case Equation():
                formula = Markup(mathml(block.math, display=True))
                html = macros.equation(block, self._inlines.label(block.anchor), formula)
            case Bullets():
                html = macros.bullets(block, [self._item(item, level) for item in block.items])
            case Callout():
                html = macros.callout(block, self.render(block.blocks, level))
            case Facts():
                html = macros.facts([(line(term), line(words)) for term, words in block.entries])
            case Tallies():
                html = macros.tallies(block.tallies)
            case _:
                assert_never(block)
        aliases = [f'<div id="{escape(each)}"></div>' for each in aliases_of(block)]
        return "".join([*aliases, html]) if aliases else html

    def _links_to_parts(self, section: Section) -> list[tuple[str | None, Markup, list[str]]]:
        inlines = self._inlines
        return [
            (inlines.page_href(address), inlines.render(part.title, links=False), part.old_anchors)
            for address, part in self._parts.items()
            if part.parent == section.anchor
        ]

    def _number(self, section: Section) -> str:
        return self._inlines.label(section.anchor) if section.numbered else ""

    def _item(self, blocks: Blocks, level: int) -> Markup:
        if len(blocks) == 1 and isinstance(blocks[0], Paragraph):
            return self._inlines.render(blocks[0].content)
        return self.render(blocks, level)

    def _table(self, table: Table) -> str:
        grid = self._grids.render(table, self._inlines)
        html: str = self._macros.table(
            table,
            f"page-caption-{next(self._captions)}",
            self._inlines.label(table.anchor),
            self._inlines.render(table.caption),
            grid.head,
            grid.body,
            grid.key,
            [self._inlines.render(note) for note in table.notes],
        )
        return self._macros.narrow(grid.narrow, html) if grid.narrow else html

    def _figure(self, figure: Figure, *, is_copy: bool = False) -> str:
        drawing, inlines = figure.drawing, self._inlines
        if isinstance(drawing, Picture):
            source = inlines.href(Target("file", drawing.name))
            size = picture_size(self._files[drawing.name]) if source else None
            content = self._macros.picture(source, drawing.description, size)
        else:
            self.has_drawings = True
            self.has_charts |= isinstance(drawing, Chart)
            content = self._charts.for_web(drawing, figure.anchor)
        numbers = inlines.label(figure.table) and inlines.render((CrossReference(figure.table),))
        label, caption = inlines.label(figure.anchor), inlines.render(figure.caption)
        shown = replace(figure, anchor="") if is_copy else figure
        html: str = self._macros.figure(shown, label, caption, content, numbers)
        return html
