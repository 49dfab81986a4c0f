"""Converts LaTeX into MathML that holds only known elements and attributes."""

import re
from functools import lru_cache
from typing import NamedTuple
from xml.etree.ElementTree import Element

from markupsafe import escape

from ptsite.document.inlines import Math

_LONGEST = 4000
_SLOT = re.compile(r"(?<!\\)#([1-9][0-9]?)")
# While a formula is converted, a character of the private use area stands for each number.
_FIRST_SLOT = 0xE000
_PLACEHOLDER = re.compile("[\ue001-\ue063]")
_REFUSED = re.compile(
    r"[\x00-\x08\ud800-\uf8ff]|\\(?:def|let|(?:re)?new(?:command|environment)|unicode)(?![a-zA-Z])"
)
# Importing ziamath teaches latex2mathml most of these, so a page would depend on what ran before.
_FUNCTION = re.compile(r"\\(sen|tg|cotg|ctg|arcc?tg|arg|sh|ch|c?th)(?![a-zA-Z])")
_ENTITY = re.compile(r"&#x([0-9A-Fa-f]{2,5});")
_WORDS = frozenset({"mi", "mn", "mo", "mtext"})
_CHILDREN: dict[str, int | None] = {
    **dict.fromkeys((*_WORDS, "mspace"), 0),
    **dict.fromkeys(("mfrac", "mroot", "msub", "msup", "munder", "mover"), 2),
    **dict.fromkeys(("msubsup", "munderover"), 3),
    **dict.fromkeys(("mrow", "msqrt", "mstyle", "mpadded", "mphantom", "menclose"), None),
    **dict.fromkeys(("mtable", "mtr", "mtd"), None),
}
"""The elements that are allowed, each with the number of children that it must have."""
_ATTRIBUTES = frozenset(
    [
        "accent",
        "columnalign",
        "columnspacing",
        "displaystyle",
        "fence",
        "form",
        "largeop",
        "linethickness",
        "lspace",
        "mathvariant",
        "maxsize",
        "minsize",
        "movablelimits",
        "rowspacing",
        "rspace",
        "scriptlevel",
        "stretchy",
        "width",
    ]
)
_SETTING = re.compile(r"(?:[a-z-]+|-?\d(?:\.\d+)?(?:em|ex|pt|px)?)(?: [a-z0-9.]+)*")
_NAMED = re.compile(r"[a-z]{2,}")


class Node(NamedTuple):
    """An element. In `text`, characters that match _PLACEHOLDER stand for the formula's numbers."""

    tag: str
    attributes: tuple[tuple[str, str], ...] = ()
    children: tuple["Node", ...] = ()
    text: str = ""


@lru_cache(maxsize=2048)
def parse(latex: str, display: bool) -> Node | None:
    """The formula's tree, or None where the LaTeX is faulty or not supported."""
    from latex2mathml.converter import convert_to_element

    # A macro can be made to expand without end.
    if len(latex) > _LONGEST or _REFUSED.search(latex):
        return None
    source = _SLOT.sub(lambda slot: chr(_FIRST_SLOT + int(slot[1])), latex)
    source = _FUNCTION.sub(r"\\operatorname{\1}", source).replace("{aligned}", "{align*}")
    # Without the space, latex2mathml leaves a single letter slanted.
    source = source.replace(r"\mathrm{", r"\mathrm {")
    try:
        return _allowed(convert_to_element(source, display="block" if display else "inline")[0])
    # latex2mathml's errors share no base class, and on odd input it also lets built-in ones out.
    except Exception:
        return None


def fill_numbers(text: str, numbers: tuple[str, ...]) -> str:
    return _PLACEHOLDER.sub(lambda found: _number(ord(found[0]) - _FIRST_SLOT, numbers), text)


def as_written(math: Math) -> str:
    """The LaTeX with its numbers: shown in place of a formula that cannot be converted."""
    return _SLOT.sub(lambda slot: _number(int(slot[1]), math.numbers), math.latex)


def _number(slot: int, numbers: tuple[str, ...]) -> str:
    return numbers[slot - 1] if slot <= len(numbers) else f"#{slot}"


def _allowed(element: Element) -> Node:
    tag = element.tag
    if _CHILDREN[tag] not in (None, len(element)):
        raise ValueError(tag)
    written = element.text or ""
    if tag != "mtext" and written.startswith("\\"):
        raise ValueError(written)
    text = _ENTITY.sub(lambda entity: chr(int(entity[1], 16)), written) if tag in _WORDS else ""
    if _REFUSED.search(_PLACEHOLDER.sub("", text)):
        raise ValueError(text)
    attributes = {
        name: setting
        for name, setting in sorted(element.attrib.items())
        if name in _ATTRIBUTES and _SETTING.fullmatch(setting)
    }
    if tag == "mi" and _PLACEHOLDER.fullmatch(text):
        return Node("mn", text=text)
    if tag == "mi" and text in ("′", "″"):
        tag = "mo"
    if tag == "mo" and _NAMED.fullmatch(text):
        attributes = {"lspace": "0.1em", "rspace": "0.1em"} | attributes
    children = tuple(map(_allowed, element))
    if tag == "mrow":
        children = _joined(children)
        if len(children) == 1 and children[0].tag != "mo":
            return children[0]
    return Node(tag, tuple(attributes.items()), children, text)


def _joined(nodes: tuple[Node, ...]) -> tuple[Node, ...]:
    """Upright letters come one by one; as one word they are spaced and read aloud as one."""
    joined: list[Node] = []
    upright = (("mathvariant", "normal"),)
    for node in nodes:
        if joined and all(n.tag == "mi" and n.attributes == upright for n in (joined[-1], node)):
            node = Node("mi", upright, text=joined.pop().text + node.text)
        joined.append(node)
    return tuple(joined)


def mathml(math: Math, display: bool) -> str:
    """A formula as finished HTML: MathML, or its own text where it cannot be converted."""
    converted = _mathml_format(math.latex, display, len(math.numbers))
    if converted is None:
        return f'<code class="formula">{escape(as_written(math))}</code>'
    return converted.format(*map(_escaped, math.numbers))


@lru_cache(maxsize=4096)
def _escaped(number: str) -> str:
    return str(escape(number))


def _to_xml(node: Node) -> str:
    attributes = "".join(f' {name}="{setting}"' for name, setting in node.attributes)
    content = str(escape(node.text)) + "".join(map(_to_xml, node.children))
    return f"<{node.tag}{attributes}>{content}</{node.tag}>"


@lru_cache(maxsize=2048)
def _mathml_format(latex: str, display: bool, numbers: int) -> str | None:
    """The MathML as a format string, cached because thousands of worked scores share one."""
    tree = parse(latex, display)
    if tree is None:
        return None
    opening = '<math display="block">' if display else "<math>"
    markup = f"{opening}{_to_xml(tree)}</math>".replace("{", "{{").replace("}", "}}")
    return fill_numbers(markup, tuple(f"{{{index}}}" for index in range(numbers)))
