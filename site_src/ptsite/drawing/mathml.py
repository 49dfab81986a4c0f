"""Equations for the web."""

from functools import lru_cache

from markupsafe import escape

from ptsite.document.inlines import Math
from ptsite.drawing.formula import Node, as_written, filled, parse

_escaped = lru_cache(maxsize=4096)(lambda number: str(escape(number)))


def mathml(math: Math, display: bool) -> str:
    """A formula as finished HTML: MathML, or its own text where it cannot be converted."""
    converted = _converted(math.latex, display, len(math.numbers))
    if converted is None:
        return f'<code class="formula">{escape(as_written(math))}</code>'
    return converted.format(*map(_escaped, math.numbers))


def _markup(node: Node) -> str:
    attributes = "".join(f' {name}="{setting}"' for name, setting in node.attributes)
    content = str(escape(node.text)) + "".join(map(_markup, node.children))
    return f"<{node.tag}{attributes}>{content}</{node.tag}>"


@lru_cache(maxsize=2048)
def _converted(latex: str, display: bool, numbers: int) -> str | None:
    """A format string for so many numbers: thousands of worked scores share one."""
    tree = parse(latex, display)
    if tree is None:
        return None
    opening = '<math display="block">' if display else "<math>"
    markup = f"{opening}{_markup(tree)}</math>".replace("{", "{{").replace("}", "}}")
    return filled(markup, tuple(f"{{{index}}}" for index in range(numbers)))
