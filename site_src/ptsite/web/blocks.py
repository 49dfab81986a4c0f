"""A document's blocks as HTML. The macros of parts/blocks.html lay out all but the plainest."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import assert_never, get_args

from markupsafe import Markup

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
from ptsite.document.charts import Chart
from ptsite.document.inlines import Inlines, Reference, Target
from ptsite.drawing.mathml import mathml
from ptsite.drawing.painter import Painter
from ptsite.model.evaluation import Outcome
from ptsite.web import tables
from ptsite.web.frame import Frame
from ptsite.web.inlines import Lines, escape
from ptsite.web.links import Destinations
from ptsite.web.pictures import size_of


@dataclass(frozen=True, slots=True)
class Heading:
    """An entry in the contents."""

    anchor: str
    number: str
    title: Markup
    below: list["Heading"]


@dataclass(frozen=True, slots=True)
class Drawn:
    """The parts of a document. `drawings` and `charts` tell which assets its page needs."""

    cover: Markup
    notices: Markup
    summary: Markup
    body: Markup
    contents: list[Heading]
    drawings: bool
    charts: bool


class Typesetter:
    """Holds what all documents of one language share."""

    def __init__(self, frame: Frame) -> None:
        self.painter = Painter(frame.site, frame.wording)
        self.outcome_words: dict[Outcome, str] = {
            outcome: frame.say(f"language.outcome.{outcome}") for outcome in get_args(Outcome)
        }
        self._templates = frame.templates
        self.macros = self._templates.macros("parts/blocks.html", frame.values)

    def draw(
        self, document: Document, page: str, destinations: Destinations, files: Mapping[str, bytes]
    ) -> Drawn:
        sheet = _Sheet(self, document, Lines(page, document.labels, destinations), files)
        with self._templates.refusing_faults():
            return Drawn(
                cover=sheet.draw((document.cover,) if document.cover.entries else ()),
                notices=sheet.draw(document.notices),
                summary=sheet.draw(document.summary),
                body=sheet.draw(document.blocks),
                contents=sheet.contents((*document.summary, *document.blocks)),
                drawings=sheet.drawings,
                charts=sheet.charts,
            )


class _Sheet:
    """One document on one page."""

    def __init__(
        self, typesetter: Typesetter, document: Document, lines: Lines, files: Mapping[str, bytes]
    ) -> None:
        self._painter = typesetter.painter
        self._macros = typesetter.macros
        self._outcome_words = typesetter.outcome_words
        self._labels = document.labels
        self._lines = lines
        self._files = files
        self._tables = 0
        self.drawings = self.charts = False

    def draw(self, blocks: Blocks, level: int = 2) -> Markup:
        return Markup("\n".join([self._block(block, level) for block in blocks]))

    def contents(self, blocks: Blocks, depth: int = 3) -> list[Heading]:
        return [
            Heading(
                block.anchor,
                self._labels.get(block.anchor, "") if block.numbered else "",
                Markup(self._lines.html(block.title, links=False)),
                self.contents(block.blocks, depth - 1) if depth > 1 else [],
            )
            for block in blocks
            if isinstance(block, Section) and block.in_contents
        ]

    def _block(self, block: Block, level: int) -> str:
        match block:
            case Paragraph():
                return f"<p>{self._lines.html(block.content)}</p>"
            case Equation():
                return self._equation(block)
            case Section():
                number = self._labels.get(block.anchor, "") if block.numbered else ""
                title, body = self._line(block.title), self.draw(block.blocks, level + 1)
                return str(self._macros.section(block, min(level, 6), number, title, body))
            case Table():
                return self._table(block)
            case Figure():
                return self._figure(block)
            case Bullets():
                tag = "ol" if block.ordered else "ul"
                items = "".join([f"<li>{self._item(item, level)}</li>" for item in block.items])
                return f"<{tag}>{items}</{tag}>"
            case Callout():
                return str(self._macros.callout(block, self.draw(block.blocks, level)))
            case Facts():
                entries = [(self._line(term), self._line(words)) for term, words in block.entries]
                return str(self._macros.facts(entries))
            case Tallies():
                return str(self._macros.tallies(block.tallies))
            case _:
                assert_never(block)

    def _line(self, content: Inlines) -> Markup:
        return Markup(self._lines.html(content))

    def _item(self, blocks: Blocks, level: int) -> str:
        if len(blocks) == 1 and isinstance(blocks[0], Paragraph):
            return self._lines.html(blocks[0].content)
        return str(self.draw(blocks, level))

    def _equation(self, equation: Equation) -> str:
        formula = f'<div class="scrolls" tabindex="0">{mathml(equation.math, True)}</div>'
        if not equation.anchor:
            return f'<div class="equation">{formula}</div>'
        number = f'<span class="number">{escape(self._labels.get(equation.anchor, ""))}</span>'
        return f'<div class="equation" id="{escape(equation.anchor)}">{formula}{number}</div>'

    def _table(self, table: Table) -> str:
        self._tables += 1
        words = self._outcome_words
        return str(
            self._macros.table(
                table,
                f"page-caption-{self._tables}",
                self._labels.get(table.anchor, ""),
                self._line(table.caption),
                Markup(tables.head(table, self._lines)),
                Markup(tables.body(table, self._lines, words)),
                [(outcome, words[outcome]) for outcome in tables.unexplained(table, words)],
                [self._line(note) for note in table.notes],
            )
        )

    def _figure(self, figure: Figure) -> str:
        drawing = figure.drawing
        if isinstance(drawing, Picture):
            source = self._lines.href(Target("file", drawing.name))
            size = size_of(self._files[drawing.name]) if source else None
            content = self._macros.picture(source, drawing.description, size)
        else:
            self.drawings = True
            self.charts |= isinstance(drawing, Chart)
            content = self._painter.figure_html(drawing, figure.anchor)
        numbers = self._line((Reference(figure.table),)) if figure.table in self._labels else ""
        label = self._labels.get(figure.anchor, "")
        return str(self._macros.figure(figure, label, self._line(figure.caption), content, numbers))
