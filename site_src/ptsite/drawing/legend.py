"""What a chart's legend lists."""

from typing import Literal, NamedTuple

from ptsite.drawing.layout import Layout
from ptsite.drawing.looks import INK, Look
from ptsite.wording.language import Wording


class Key(NamedTuple):
    name: str
    kind: Literal["points", "line", "bars", "histogram", "band", "rule", "arrow"]
    look: Look
    dashes: str = ""


def keys_of(layout: Layout, wording: Wording) -> tuple[Key, ...]:
    keys = [Key(t.name, t.style, t.look) for t in layout.traces if t.in_legend]
    keys += [Key(rule.name, "rule", Look(rule.colour), rule.dashes) for rule in layout.lines]
    keys += [Key(area.name, "band", Look(area.colour)) for area in layout.areas]
    if layout.arrows:
        keys.append(Key(wording.say("drawing.off-scale"), "arrow", Look(INK)))
    return tuple(dict.fromkeys(key for key in keys if key.name))
