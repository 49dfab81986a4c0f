"""Numbers a document's sections, tables, figures and equations, in reading order."""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache

from ptsite.document.blocks import Blocks, Callout, Equation, Figure, Section, Table, walk
from ptsite.wording.language import Wording

_LABELLED = (Table, Figure, Equation)
_KEYS = {Table: "table", Figure: "figure", Equation: "equation"}


def labels_of(blocks: Blocks, wording: Wording) -> dict[str, str]:
    """Each numbered anchor's name: "3.1", "Table 2", "Figure 4" or "(1)"."""
    labels = dict(_section_numbers(blocks, ""))
    counts: Counter[str] = Counter()
    for block in walk(blocks):
        if isinstance(block, _LABELLED) and block.anchor:
            key = _KEYS[type(block)]
            counts[key] += 1
            labels[block.anchor] = _label(wording, key, counts[key])
    return labels


@lru_cache(maxsize=256)
def _label(wording: Wording, key: str, number: int) -> str:
    return wording.say(f"report.label.{key}", number=number)


def _section_numbers(blocks: Blocks, above: str) -> Iterator[tuple[str, str]]:
    for count, section in enumerate(_numbered_sections(blocks), 1):
        yield section.anchor, f"{above}{count}"
        yield from _section_numbers(section.blocks, f"{above}{count}.")


def _numbered_sections(blocks: Blocks) -> Iterator[Section]:
    for block in blocks:
        if isinstance(block, Section) and block.numbered:
            yield block
        elif isinstance(block, Callout):
            yield from _numbered_sections(block.blocks)
