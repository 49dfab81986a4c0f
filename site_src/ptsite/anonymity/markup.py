"""The text that HTML, SVG, XML and JSON carry, without the syntax that carries it."""

import json
import re
from collections.abc import Iterator, Mapping

# It parts the strings of separate cells, so that their digits never join as a telephone number.
APART = " | "

_EMBEDDED = re.compile(r"<(script|style)\b([^>]*)>(.*?)</\1\s*>", re.DOTALL | re.IGNORECASE)
_COMMENT = re.compile(r"<!--(.*?)-->|<!\[CDATA\[(.*?)\]\]>", re.DOTALL)
_TAG = re.compile(r"""<[A-Za-z/?!](?:[^<>"']++|"[^"<]*+"|'[^'<]*+')*+>""")
# Tags that can fall in the middle of a word: HTML's, SVG's, Word's, Excel's and OpenDocument's.
_WITHIN_WORDS = re.compile(
    r"</?(?:a|b|i|u|s|em|strong|code|span|mark|small|sub|sup|abbr|wbr|tspan|m[inot]|mtext|"
    r"[wa]:(?!(?:p|br|tab|tc)\b)\w+|r|t|rPr|text:span)(?:\s[^<>]*)?/?>"
)
_WORDED_ATTRIBUTE = re.compile(
    r"""[\s:](?:alt|title|href|src|srcset|content|aria-label|aria-description|label|value|"""
    r"""download|placeholder|data-[\w-]+|\w*author|name|descr|target|displayName|userName|"""
    r"""docname|url|creator|creatorTool|producer)\s*=\s*(?:"([^"]*)"|'([^']*)')""",
    re.IGNORECASE,
)


def markup_texts(source: str) -> Iterator[str]:
    """Tags may part two words or split one, so the running text comes both ways."""
    for tag, attributes, body in _EMBEDDED.findall(source):
        if "json" in attributes:
            yield json_text(body)
        elif tag.lower() == "script":
            yield body
    source = _EMBEDDED.sub(" ", source)
    yield APART.join(comment or literal for comment, literal in _COMMENT.findall(source))
    yield APART.join(a or b for a, b in dict.fromkeys(_WORDED_ATTRIBUTE.findall(source)))
    yield _TAG.sub(APART, source)
    joined, tags = _WITHIN_WORDS.subn("", source)
    if tags:
        yield _TAG.sub(APART, re.sub(r"<br\s*/?>", " ", joined))


def json_text(source: str) -> str:
    """The strings of a JSON text. Plotly's labels break their lines with a tag."""
    try:
        return values_text(json.loads(source)).replace("<br>", " ")
    except (ValueError, RecursionError):
        return source


def values_text(tree: object) -> str:
    """The strings that lists and mappings hold. Keys are the format's words, and are left out."""
    found: dict[str, None] = {}
    waiting = [tree]
    while waiting:
        branch = waiting.pop()
        if isinstance(branch, str):
            found[branch] = None
        elif isinstance(branch, list | tuple):
            waiting.extend(reversed(branch))
        elif isinstance(branch, Mapping):
            waiting.extend(reversed(list(branch.values())))
    return APART.join(found)


def cut_element(source: str, anchor: str) -> tuple[str, str]:
    """A page without the element that has this id, and that element; or the page and nothing."""
    opening = re.search(rf"""<(\w+)\s(?:[^<>]*\s)?id=["']{anchor}["']""", source)
    if opening:
        depth = 0
        for tag in re.compile(rf"<(/?){opening[1]}\b[^<>]*>").finditer(source, opening.start()):
            depth += -1 if tag[1] else 1
            if not depth:
                rest = source[: opening.start()] + source[tag.end() :]
                return rest, source[opening.start() : tag.end()]
    return source, ""
