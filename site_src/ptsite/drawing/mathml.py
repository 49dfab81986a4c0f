"""Equations for the web."""

from functools import lru_cache

from markupsafe import Markup, escape

from ptsite.document.inlines import Math
from ptsite.drawing.formula import Node, as_written, filled, parse


def mathml(math: Math, display: bool) -> Markup:
    """A formula as MathML, or as its own text where it cannot be converted."""
    markup = _converted(math.latex, display)
    if markup is None:
        return Markup('<code class="formula">{}</code>').format(as_written(math))
    return Markup(filled(markup, tuple(map(escape, math.numbers))))


def _markup(node: Node) -> str:
    attributes = "".join(f' {name}="{setting}"' for name, setting in node.attributes)
    content = str(escape(node.text)) + "".join(map(_markup, node.children))
    return f"<{node.tag}{attributes}>{content}</{node.tag}>"


@lru_cache(maxsize=2048)
def _converted(latex: str, display: bool) -> str | None:
    tree = parse(latex, display)
    opening = '<math display="block">' if display else "<math>"
    return f"{opening}{_markup(tree)}</math>" if tree else None
