"""Converts a layout into a Plotly figure, as the plain dicts that plotly.js takes.

The figure shows the bulk. `meta.full`, in the layout and in a trace, holds what changes for the
full range. Both axes are linear, with our own labels, so Plotly never takes a code for a number.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain
from typing import Any

from ptsite.drawing.labels import Labels, shorten
from ptsite.drawing.layout import Area, Layout, Lines, Outlines, Trace
from ptsite.drawing.scale import LARGEST, Extent
from ptsite.drawing.styles import INK, RADIUS
from ptsite.wording.language import Wording

Json = dict[str, Any]
Numbers = tuple[float, ...]
_Gapped = tuple[float | None, ...]
_ARROW = 17
"""How far an arrow's tip lies beyond its off-scale marker, in pixels."""


def plotly_figure(layout: Layout, wording: Wording) -> Json:
    chart = layout.chart
    figure = _Figure(layout)
    data = [figure.area(area) for area in layout.areas]
    data += [figure.lines(rule) for rule in layout.lines]
    data += [each for trace in layout.traces for each in figure.traces(trace)]
    meta: Json = {"titles": [_escape(chart.x.title), _escape(chart.y.title)]}
    if layout.narrow != layout.wide:
        meta["narrow"] = _axis(layout.narrow)
    if len(layout.narrow.entries) < len(chart.x.categories):
        meta["categories"] = [_escape(shorten(label)) for label in chart.x.categories]
    if layout.arrows:
        marking = [
            *map(figure.lines, layout.breaks),
            figure.arrows(wording.say("drawing.off-scale")),
        ]
        data += [each | {"meta": {"full": {"visible": False}}} for each in marking]
        margin = (layout.full[1] - layout.full[0]) / 20
        meta["full"] = figure.ys((layout.full[0] - margin, layout.full[1] + margin))
    y_axis = {
        "range": figure.ys(layout.y),
        "tickvals": [y for y, _ in layout.y_ticks],
        "ticktext": _multiline([(label,) for _, label in layout.y_ticks]),
    }
    return {
        "data": data,
        "layout": {
            "separators": wording.decimal_mark + "\u202f",
            "xaxis": {"range": figure.xs(layout.x), **_axis(layout.wide)},
            "yaxis": y_axis,
            "meta": meta,
        },
    }


def _escape(words: str) -> str:
    """Escape a label: Plotly reads tags in it, and decodes these entities."""
    return words.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def _multiline(texts: Sequence[tuple[str, ...]]) -> list[str]:
    """Escape texts of several lines each, and join the lines."""
    whole = "".join(chain.from_iterable(texts))
    if _escape(whole) == whole:
        return list(map("<br>".join, texts))
    return ["<br>".join(map(_escape, lines)) for lines in texts]


def _axis(labels: Labels) -> Json:
    return {
        "tickvals": [x for x, _ in labels.entries],
        "ticktext": _multiline([lines for _, lines in labels.entries]),
        "tickangle": labels.angle,
    }


def _digits(extent: Extent) -> int:
    """Decimals enough for a hundredfold zoom. The hover has the figures as they were written."""
    return 5 - math.floor(math.log10(extent[1] - extent[0]))


def _short(value: float, digits: int) -> float:
    """Round a value to shorten the JSON, which has no infinity: LARGEST stands for that."""
    if not -LARGEST < value < LARGEST:
        return math.copysign(LARGEST, value)
    rounded = float(round(value, digits))
    return int(rounded) if rounded.is_integer() and abs(rounded) < 1e15 else rounded


@lru_cache(maxsize=4096)
def _rounded(values: Numbers, digits: int) -> Numbers:
    """Cached, since charts share their places along the axis, and languages share every figure."""
    return tuple([_short(value, digits) for value in values])


@lru_cache(maxsize=256)
def _corners(strokes: Outlines, x_digits: int, y_digits: int) -> tuple[_Gapped, _Gapped]:
    """The x and the y of every corner, with None between two strokes."""
    xs: list[float | None] = []
    ys: list[float | None] = []
    for corners in strokes:
        xs += [*(_short(x, x_digits) for x, _ in corners), None]
        ys += [*(_short(y, y_digits) for _, y in corners), None]
    return tuple(xs[:-1]), tuple(ys[:-1])


def _strokes(name: str, strokes: Outlines, x_digits: int, y_digits: int) -> Json:
    xs, ys = _corners(strokes, x_digits, y_digits)
    return {
        "type": "scatter",
        "mode": "lines",
        "name": _escape(name),
        "showlegend": bool(name),
        "hoverinfo": "skip",
        "x": xs,
        "y": ys,
    }


class _Figure:
    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._x_digits, self._y_digits = _digits(layout.x), _digits(layout.y)

    def xs(self, values: Iterable[float]) -> Numbers:
        return _rounded(tuple(values), self._x_digits)

    def ys(self, values: Iterable[float]) -> Numbers:
        return _rounded(tuple(values), self._y_digits)

    def area(self, area: Area) -> Json:
        closed = tuple((*each, each[0]) for each in area.outlines)
        return _strokes(area.name, closed, self._x_digits, self._y_digits) | {
            "fill": "toself",
            "fillcolor": _faded(area.colour, 0.13),
            "line": {"color": _faded(area.colour, 0.4), "width": 1},
        }

    def lines(self, rule: Lines) -> Json:
        layout = self._layout
        heights = (min(layout.y[0], layout.full[0]), max(layout.y[1], layout.full[1]))
        strokes = tuple(
            tuple((at, y) for y in heights) if rule.vertical else tuple((x, at) for x in layout.x)
            for at in rule.positions
        )
        dash = ",".join(f"{length}px" for length in rule.dashes.split()) or "solid"
        trace = _strokes(rule.name, strokes, self._x_digits, self._y_digits)
        return trace | {"line": {"color": rule.colour, "dash": dash}}

    def traces(self, trace: Trace) -> Iterator[Json]:
        style, layout = trace.marker, self._layout
        shared: Json = {
            "name": _escape(trace.name),
            "showlegend": trace.in_legend,
            "x": self.xs(trace.xs),
            "y": self.ys(trace.ys),
            "hovertext": _multiline(trace.hovers),
        }
        full: Json = {"y": self.ys(trace.values)} if trace.ys != trace.values else {}
        if trace.style in ("bars", "histogram"):
            yield shared | {
                "type": "bar",
                "showlegend": trace.in_legend and trace.style == "histogram",
                "width": trace.width,
                "marker": {"color": _faded(style.colour, 0.4)},
                **({"meta": {"full": dict(full)}} if full else {}),
            }
        if trace.style == "histogram":
            return
        marker: Json = {"symbol": style.shape, "color": style.colour, "size": 2 * layout.radius}
        if style.hollow or style.shape == "line-ew":
            marker |= {"color": "#fff", "line": {"color": style.colour, "width": 1.3}}
        points = shared | {"type": "scatter", "mode": "markers", "marker": marker}
        if trace.style == "line":
            points |= {"mode": "lines+markers", "line": {"color": style.colour}}
        if any(trace.codes):
            points["customdata"] = list(trace.codes)
        if any(trace.errors):
            points["error_y"], whole = self._errors(trace)
            if whole != points["error_y"]:
                full["error_y"] = whole
        yield points | {"meta": {"full": full}} if full else points

    def _errors(self, trace: Trace) -> tuple[Json, Json]:
        """The error bars as the bulk's scale cuts them, and whole."""
        whole: Json = {"array": self.ys(trace.errors), "color": trace.marker.colour}
        if self._layout.radius < RADIUS:
            whole |= {"width": 0, "thickness": 0.8}
        if trace.above == trace.below == trace.errors:
            return whole, whole
        return whole | {"array": self.ys(trace.above), "arrayminus": self.ys(trace.below)}, whole

    def arrows(self, name: str) -> Json:
        """The symbol is an arrow's head, and an error bar its shaft."""
        layout = self._layout
        arrows = layout.arrows
        reach = _ARROW * (layout.y[1] - layout.y[0]) / layout.height
        return {
            "type": "scatter",
            "mode": "markers+text",
            "name": _escape(name),
            "x": self.xs(arrow.x for arrow in arrows),
            "y": self.ys(arrow.y + (reach if arrow.up else -reach) for arrow in arrows),
            "text": [arrow.label for arrow in arrows],
            "textposition": [
                f"{'bottom' if arrow.up else 'top'} {'left' if arrow.label_before else 'right'}"
                for arrow in arrows
            ],
            "hovertext": _multiline([(*arrow.hover, name) for arrow in arrows]),
            "marker": {
                "symbol": ["arrow-up" if arrow.up else "arrow-down" for arrow in arrows],
                "color": INK,
                "size": 7,
            },
            "error_y": {
                "array": self.ys(0 if arrow.up else 0.7 * reach for arrow in arrows),
                "arrayminus": self.ys(0.7 * reach if arrow.up else 0 for arrow in arrows),
                "color": INK,
                "width": 0,
            },
        }


@lru_cache(maxsize=64)
def _faded(colour: str, opacity: float) -> str:
    red, green, blue = bytes.fromhex(colour[1:])
    return f"rgba({red},{green},{blue},{opacity})"
