"""Computes the layout that a chart's SVG and Plotly figure share, in the chart's own units."""

import math
from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate, compress, pairwise
from operator import attrgetter
from typing import Literal, NamedTuple

from ptsite.document.charts import Axis, Chart, Series
from ptsite.drawing import styles
from ptsite.drawing.labels import Labels, fit_categories, fit_scale, text_width
from ptsite.drawing.off_scale import GUTTER, Arrow, OffScale
from ptsite.drawing.scale import Extent, extents
from ptsite.drawing.styles import INK, MarkStyle
from ptsite.drawing.ticks import Ticks, round_ticks
from ptsite.wording.language import Wording

NARROW, WIDE = 300, 600
"""The least widths, in pixels, for which the two sets of labels are fitted. See charts.css."""
RIGHT = 10
_PADDING = 12
_MOST_STYLES = 24
_RULES = {
    "limit": (styles.OUTCOMES["unsatisfactory"].colour, "7 4"),
    "warning": (styles.OUTCOMES["questionable"].colour, "2 3"),
}

_COLUMNS = attrgetter("participant", "hover", "y", "error", "x")

Style = Literal["points", "line", "bars", "histogram"]
Heights = tuple[float, ...]
Outlines = tuple[tuple[tuple[float, float], ...], ...]


class Trace(NamedTuple):
    """A series with its style, column by column. `width` is that of its bars.

    Its marks, of `values` ± `errors`, are placed at `xs` and `ys`, with error bars that reach
    `above` and `below`.
    """

    name: str
    style: Style
    marker: MarkStyle
    codes: tuple[str | None, ...]
    hovers: tuple[tuple[str, ...], ...]
    values: Heights
    errors: Heights
    xs: tuple[float, ...]
    ys: Heights
    above: Heights
    below: Heights
    width: float
    in_legend: bool


class Area(NamedTuple):
    """A band as closed outlines of (x, y) corners."""

    name: str
    colour: str
    outlines: Outlines


class Lines(NamedTuple):
    name: str
    colour: str
    dashes: str
    positions: tuple[float, ...]
    vertical: bool


class Layout(NamedTuple):
    """`y` is the visible extent, and `full` that of every mark. The scale ends at `breaks`."""

    chart: Chart
    height: int
    left: int
    x: Extent
    y: Extent
    full: Extent
    y_ticks: Ticks
    narrow: Labels
    wide: Labels
    radius: float
    traces: list[Trace]
    areas: list[Area]
    lines: list[Lines]
    breaks: list[Lines]
    arrows: list[Arrow]


def lay_out(chart: Chart, accent: str, wording: Wording, height: int) -> Layout:
    """Choose the chart's scales, labels and styles for a plot of `height` pixels."""
    scale, full = extents(chart)
    below = GUTTER if full[0] < scale[0] else _PADDING
    above = GUTTER if full[1] > scale[1] else _PADDING
    counts = any(series.style == "histogram" for series in chart.series)
    if counts and scale[0] == 0:
        below = 0
    pixel = (scale[1] - scale[0]) / (height - below - above)
    labelled = (
        scale[0] - (pixel * (below // 2) if below < GUTTER else 0),
        scale[1] + (pixel * (above // 2) if above < GUTTER else 0),
    )
    y_ticks = tuple(tick for tick in chart.y.ticks if labelled[0] <= tick[0] <= labelled[1])
    y_ticks = y_ticks or round_ticks(labelled, min(8, height // 20), wording, whole=counts)
    left = max(34, math.ceil(max((text_width(label) for _, label in y_ticks), default=0)) + 10)
    x, slot = _x_extent(chart)
    slots = (x[1] - x[0]) / slot * (len(chart.series) / 2 if chart.spread else 1)
    off_scale = OffScale(scale, pixel) if scale != full else None
    traces = list(_traces(chart, accent, slot, x, off_scale))
    marks = zip(
        (x for trace in traces for x in trace.xs),
        (mark for series in chart.series for mark in series.marks),
        strict=True,
    )
    cuts = tuple(end for end, whole in zip(scale, full, strict=True) if end != whole)
    boxed = bool(chart.x.categories)
    return Layout(
        chart=chart,
        height=height,
        left=left,
        x=x,
        y=(scale[0] - below * pixel, scale[1] + above * pixel),
        full=full,
        y_ticks=y_ticks,
        narrow=_labels(chart.x, x, NARROW, left, wording),
        wide=_labels(chart.x, x, WIDE, left, wording),
        radius=_radius(min(slots, sum(len(series.marks) for series in chart.series))),
        traces=traces,
        areas=[
            Area(band.name, styles.GREY if index else accent, _outlines(band.spans, boxed, x))
            for index, band in enumerate(chart.bands)
            if band.spans
        ],
        lines=[
            Lines(rule.name, *_RULES.get(rule.role, (accent, "")), rule.positions, rule.vertical)
            for rule in chart.rules
        ],
        breaks=[Lines("", styles.GREY, "1 5", cuts, vertical=False)] if cuts else [],
        arrows=off_scale.arrows(marks, x, wording) if off_scale else [],
    )


def _radius(marks_across: float) -> float:
    return styles.RADIUS if marks_across <= 30 else 3 if marks_across <= 100 else 1.8


def _x_extent(chart: Chart) -> tuple[Extent, float]:
    """The horizontal extent, and the room that belongs to one place along it."""
    if chart.x.categories:
        return (-0.5, len(chart.x.categories) - 0.5), 1
    places = sorted({mark.x for series in chart.series for mark in series.marks})
    reach = places + [position for position, _ in chart.x.ticks]
    reach += [x for band in chart.bands if len(band.spans) > 1 for x, _, _ in band.spans]
    reach += [x for rule in chart.rules if rule.vertical for x in rule.positions]
    low, high = min(reach, default=0), max(reach, default=0)
    width = high - low or abs(high) / 10 or 1
    slot = min((b - a for a, b in pairwise(places)), default=width)
    broad = chart.spread or any(series.style in ("bars", "histogram") for series in chart.series)
    margin = max(width / 20, slot * 0.6 if broad or low == high else 0)
    return (low - margin, high + margin), slot


@lru_cache(maxsize=256)
def _labels(axis: Axis, extent: Extent, width: int, left: int, wording: Wording) -> Labels:
    """Fit the horizontal axis's labels. Cached, since most charts of a round share that axis."""
    room = width - left - RIGHT
    if axis.categories:
        return fit_categories(axis.ticks or tuple(enumerate(axis.categories)), extent, room, left)
    return fit_scale(axis.ticks or round_ticks(extent, room // 45, wording), extent, room)


def _traces(
    chart: Chart, accent: str, slot: float, x: Extent, off_scale: OffScale | None
) -> Iterator[Trace]:
    visible = [series for series in chart.series if series.marks]
    crowded = sum(series.role == "distinct" for series in visible) > _MOST_STYLES
    side_by_side = _side_by_side(visible) if chart.spread else [False] * len(visible)
    lanes = sum(side_by_side)
    lane = min(0.72 * slot / max(lanes, 1), (x[1] - x[0]) / 22)
    column = 0.72 * slot if chart.x.categories else slot
    distinct = [series for series in chart.series if series.role == "distinct"]
    looks = (index for index, series in enumerate(distinct) if series.marks)
    for series, shifted, taken in zip(visible, side_by_side, accumulate(side_by_side), strict=True):
        outcome = series.marks[0].outcome
        if series.role == "distinct":
            marker = styles.CROWD if crowded else styles.distinct(next(looks))
        elif series.role == "outcome" and outcome:
            marker = styles.OUTCOMES[outcome]
        else:
            marker = MarkStyle(accent, "square" if series.role == "reference" else "circle")
        shift = (taken - (lanes + 1) / 2) * lane if shifted else 0
        codes, hovers, values, errors, xs = zip(*map(_COLUMNS, series.marks), strict=True)
        ys = values
        above = below = errors = tuple([error or 0 for error in errors])
        if off_scale:
            ys = tuple(map(off_scale.clamp, values))
            above, below = (
                tuple(off_scale.bar_length(m, up) for m in series.marks) for up in (1, -1)
            )
        yield Trace(
            name=series.name,
            style=series.style,
            marker=marker,
            codes=codes,
            hovers=hovers,
            values=values,
            errors=errors,
            xs=tuple([x + shift for x in xs]) if shift else xs,
            ys=ys,
            above=above,
            below=below,
            width=column if series.style == "histogram" else lane,
            in_legend=bool(series.name) and marker is not styles.CROWD,
        )


def _side_by_side(visible: list[Series]) -> list[bool]:
    """Which series take a lane: none if no two meet, and never the line of the assigned values."""
    movable = [(series.role, series.style) != ("reference", "line") for series in visible]
    places = [{mark.x for mark in series.marks} for series in compress(visible, movable)]
    meet = sum(map(len, places)) > len(set().union(*places))
    return [meet and each for each in movable]


@lru_cache(maxsize=64)
def _outlines(spans: tuple[tuple[float, float, float], ...], boxed: bool, x: Extent) -> Outlines:
    """Cached, since the participants' charts share their bands."""
    if len(spans) == 1:
        boxes = [(*x, *spans[0][1:])]
    elif boxed:
        # Nothing lies between two categories, so each has a box of its own.
        boxes = [(at - 0.46, at + 0.46, low, high) for at, low, high in spans]
    else:
        ordered = sorted(spans)
        tops = ((at, high) for at, _, high in ordered)
        return ((*tops, *((at, low) for at, low, _ in reversed(ordered))),)
    return tuple(((a, high), (b, high), (b, low), (a, low)) for a, b, low, high in boxes)


class LegendItem(NamedTuple):
    name: str
    kind: Literal["points", "line", "bars", "histogram", "band", "rule", "arrow"]
    marker: MarkStyle
    dashes: str = ""

    @property
    def look(self) -> MarkStyle:
        """The name of `marker` in templates that were copied from version 1.0."""
        return self.marker


def legend_items(layout: Layout, wording: Wording) -> tuple[LegendItem, ...]:
    keys = [LegendItem(t.name, t.style, t.marker) for t in layout.traces if t.in_legend]
    keys += [
        LegendItem(rule.name, "rule", MarkStyle(rule.colour), rule.dashes) for rule in layout.lines
    ]
    keys += [LegendItem(area.name, "band", MarkStyle(area.colour)) for area in layout.areas]
    if layout.arrows:
        keys.append(LegendItem(wording.say("drawing.off-scale"), "arrow", MarkStyle(INK)))
    return tuple(dict.fromkeys(key for key in keys if key.name))
