"""Turns a line of Markdown into a document's inlines. Raw HTML is never recognised."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode
from mdit_py_plugins.dollarmath import dollarmath_plugin

from ptsite.document.inlines import (
    Emphasis,
    Inline,
    Inlines,
    Link,
    Math,
    Reference,
    Strong,
    Verbatim,
)
from ptsite.wording.phrases import PLACEHOLDER

Filling = Inline | Inlines | int
_OUTSIDE = re.compile(r"(https?://|mailto:)\S+", re.IGNORECASE)


@cache
def parser() -> MarkdownIt:
    """CommonMark with tables and $math$. A price such as "$5 or $10" is not an equation."""
    markdown = MarkdownIt("commonmark", {"html": False}).enable("table")
    return markdown.use(dollarmath_plugin, allow_space=False, allow_digits=False)


@cache
def parse_line(line: str) -> Inlines:
    return inlines_of(SyntaxTreeNode(parser().parseInline(line)))


def inlines_of(node: SyntaxTreeNode) -> Inlines:
    """The inlines below a node. A link to #anchor is a reference to a numbered part."""
    merged: list[Inline] = []
    for inline in (inline for child in node.children for inline in _convert(child)):
        if isinstance(inline, str) and merged and isinstance(merged[-1], str):
            merged[-1] += inline
        elif inline:
            merged.append(inline)
    return tuple(merged)


def _convert(node: SyntaxTreeNode) -> Inlines:
    match node.type:
        case "strong":
            return (Strong(inlines_of(node)),)
        case "em":
            return (Emphasis(inlines_of(node)),)
        case "code_inline":
            return (Verbatim(node.content),)
        case "math_inline":
            return (Math(node.content),)
        case "softbreak" | "hardbreak":
            return (" ",)
        case "link":
            return _link(str(node.attrs["href"]), inlines_of(node))
        case _:
            return inlines_of(node) if node.children else (node.content,)


def _link(address: str, content: Inlines) -> Inlines:
    if address.startswith("#"):
        return (*content, *((" ",) if content else ()), Reference(address[1:]))
    return (Link(address, content),) if _OUTSIDE.fullmatch(address) else content


def fill(inlines: Inlines, values: Mapping[str, Filling]) -> Inlines:
    """Put values for each {{ name }}. They come in after parsing, so they stay as they are."""
    return tuple(filled for inline in inlines for filled in _fill(inline, values))


def _fill(inline: Inline, values: Mapping[str, Filling]) -> Iterator[Inline]:
    if isinstance(inline, Strong | Emphasis | Link):
        yield replace(inline, content=fill(inline.content, values))
    elif isinstance(inline, str):
        start = 0
        for match in PLACEHOLDER.finditer(inline):
            if (value := values.get(match[1])) is None:
                continue
            if match.start() > start:
                yield inline[start : match.start()]
            if isinstance(value, tuple):
                yield from value
            else:
                yield str(value) if isinstance(value, int) else value
            start = match.end()
        if start < len(inline):
            yield inline[start:]
    else:
        yield inline
