"""Renders a document's running text as HTML: emphasis, links, codes, verdicts and formulas."""

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from html import escape
from typing import assert_never
from urllib.parse import quote

from markupsafe import Markup

from ptsite.document.inlines import (
    Code,
    CrossReference,
    Emphasis,
    Foreign,
    Inline,
    Inlines,
    Link,
    Math,
    Strong,
    Target,
    Verbatim,
    Verdict,
)
from ptsite.drawing.formula import mathml
from ptsite.web.links import LinkTargets

SELF_CONTAINED = (str, Verdict, Math)
"""The inlines that are the same on every page."""


class InlineRenderer:
    """Renders the inlines of the page at the address `page`. `labels` go by anchor.

    Where the report is split into pages, `report_pages` has the address of each of its anchors.
    Cross-references follow them on a page that is `in_report`.
    """

    def __init__(
        self,
        page: str,
        labels: Mapping[str, str],
        targets: LinkTargets,
        report_pages: Mapping[str, str] | None = None,
        *,
        in_report: bool = False,
    ) -> None:
        self._page = page
        self._labels = labels
        self._targets = targets
        self._report_pages = report_pages or {}
        self._in_report = in_report
        self._codes: dict[tuple[str, bool], str] = {}

    def render(self, content: Inlines, *, links: bool = True) -> Markup:
        """The content as HTML. Turn `links` off inside something that is itself a link."""
        if len(content) == 1 and isinstance(content[0], SELF_CONTAINED):
            return _self_contained(content[0])
        return Markup("".join([self._inline(each, links) for each in content]))

    def link(self, target: Target | str, content: Inlines) -> Markup:
        """A link, or only its content if the target is not published."""
        href = self.href(target)
        if href is None:
            return self.render(content)
        return Markup(f'<a href="{escape(href)}">{self.render(content, links=False)}</a>')

    def href(self, target: Target | str) -> str | None:
        targets = self._targets
        if isinstance(target, Target) and target.kind == "report" and self._report_pages:
            targets = replace(targets, report=self._report_pages.get(target.anchor, targets.report))
        return targets.href(self._page, target)

    def anchor_href(self, anchor: str) -> str:
        """The link to a part of the page's own document."""
        moved = self._in_report and anchor in self._report_pages
        return (moved and self.href(Target("report", anchor=anchor))) or f"#{quote(anchor)}"

    def page_href(self, address: str) -> str | None:
        """The link to one of the report's pages."""
        return replace(self._targets, report=address).href(self._page, Target("report"))

    def label(self, anchor: str) -> str:
        """The label of a numbered part, such as "Table 3", or "" if it has none."""
        return self._labels.get(anchor, "")

    def _inline(self, part: Inline, links: bool) -> str:
        match part:
            case str() | Verdict() | Math():
                return _self_contained(part)
            case Code():
                if (part.code, links) not in self._codes:
                    self._codes[part.code, links] = self._code(part.code, links)
                return self._codes[part.code, links]
            case Strong():
                return f"<strong>{self.render(part.content, links=links)}</strong>"
            case CrossReference():
                label = escape(self.label(part.anchor))
                if links and label:
                    return f'<a href="{self.anchor_href(part.anchor)}">{label}</a>'
                return label or escape(part.anchor)
            case Link():
                if links:
                    return self.link(part.target, part.content)
                return self.render(part.content, links=False)
            case Emphasis():
                return f"<em>{self.render(part.content, links=links)}</em>"
            case Verbatim():
                return f"<code>{escape(part.text)}</code>"
            case Foreign():
                words = self.render(part.content, links=links)
                return f'<span lang="{escape(part.language)}">{words}</span>'
            case _:
                assert_never(part)

    def _code(self, code: str, links: bool) -> str:
        shown = escape(code)
        if links and (href := self.href(Target("participant", code))):
            return f'<a class="code" data-code="{shown}" href="{href}">{shown}</a>'
        return f'<span class="code" data-code="{shown}">{shown}</span>'


@lru_cache(maxsize=4096)
def _self_contained(part: str | Verdict | Math) -> Markup:
    """Cached, since most cells hold one number, name or verdict that other tables repeat."""
    if isinstance(part, Verdict):
        return Markup(f'<span class="verdict {part.outcome}">{escape(part.text)}</span>')
    return Markup(escape(part) if isinstance(part, str) else mathml(part, display=False))


def plain_text(content: Inlines) -> str:
    """The words alone, without formulas and cross-references."""
    if len(content) == 1 and isinstance(content[0], str):
        return content[0]
    words = []
    for part in content:
        if isinstance(part, str):
            words.append(part)
        elif isinstance(part, (Verdict, Verbatim)):
            words.append(part.text)
        elif isinstance(part, Code):
            words.append(part.code)
        elif not isinstance(part, (Math, CrossReference)):
            words.append(plain_text(part.content))
    return "".join(words)
