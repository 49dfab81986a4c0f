"""Turns a layout into the coordinates that the SVG template prints.

Heights are in pixels and horizontal positions in per cent, so one SVG fills any width while its
text and marks keep their size.
"""

from collections.abc import Iterable
from typing import NamedTuple

from ptsite.drawing.labels import Labels
from ptsite.drawing.layout import Area, Layout, Lines, Trace
from ptsite.drawing.off_scale import Arrow
from ptsite.drawing.scale import Extent
from ptsite.drawing.styles import RADIUS, MarkStyle, outline

Bar = tuple[str, str, str, str]
"""x, y, width and height."""
Symbol = tuple[str, str, str | None, str]
"""A mark's x, y and code, and the path of its error bar about that place."""


def x_labels(labels: Labels, x: Extent) -> list[tuple[str, tuple[str, ...]]]:
    return [(f"{100 * (at - x[0]) / (x[1] - x[0]):.2f}", lines) for at, lines in labels.entries]


def y_labels(layout: Layout) -> list[tuple[str, str]]:
    """The height and the label of each tick of the vertical axis."""
    top, per_y = layout.y[1], layout.height / (layout.y[1] - layout.y[0])
    return [(f"{(top - y) * per_y:.1f}", label) for y, label in layout.y_ticks]


class Plot(NamedTuple):
    """All that is inside a layout's axes. It has no names or hovers, so languages can share it.

    Bands and lines cannot be given in per cent; they are `width` wide, and are then stretched.
    """

    width: int
    height: int
    x: Extent
    y: Extent
    grid: tuple[float, ...]
    radius: float
    traces: tuple[Trace, ...]
    areas: tuple[Area, ...]
    lines: tuple[Lines, ...]
    arrows: tuple[Arrow, ...]


def plot_of(layout: Layout, width: int) -> Plot:
    return Plot(
        width,
        layout.height,
        layout.x,
        layout.y,
        tuple(y for y, _ in layout.y_ticks),
        layout.radius,
        tuple(each._replace(name="", hovers=()) for each in layout.traces),
        tuple(each._replace(name="") for each in layout.areas),
        tuple(each._replace(name="") for each in (*layout.lines, *layout.breaks)),
        tuple(each._replace(hover=()) for each in layout.arrows),
    )


class Geometry:
    """The coordinates of a plot."""

    def __init__(self, plot: Plot) -> None:
        self.width, self.height = plot.width, plot.height
        self._plot = plot
        self._left, self._top = plot.x[0], plot.y[1]
        self._per_x = 100 / (plot.x[1] - plot.x[0])
        self._per_y = plot.height / (plot.y[1] - plot.y[0])
        self.grid = [self._y(y) for y in plot.grid]

    def areas(self) -> list[tuple[str, str]]:
        return [
            (area.colour, "".join(self._path(corners) + "z" for corners in area.outlines))
            for area in self._plot.areas
        ]

    def lines(self) -> list[tuple[str, str, str]]:
        """The colour, dashes and path of each rule, and of each series that joins its marks."""
        plot = self._plot
        paths = []
        for rule in plot.lines:
            ends = (
                [(at, end) for end in plot.y] if rule.vertical else [(x, at) for x in plot.x]
                for at in rule.positions
            )
            paths.append((rule.colour, rule.dashes, "".join(map(self._path, ends))))
        for trace in plot.traces:
            if trace.style == "line":
                path = self._path(zip(trace.xs, trace.ys, strict=True))
                paths.append((trace.marker.colour, "", path))
        return paths

    def traces(self) -> list[tuple[MarkStyle, str, float, list[Bar], list[Symbol]]]:
        """Each series' style, the path of its shape, its strokes' width, its bars and marks."""
        radius = self._plot.radius
        return [
            (
                trace.marker,
                outline(trace.marker.shape, radius),
                1.3 if radius == RADIUS else 0.8,
                self._bars(trace) if trace.style in ("bars", "histogram") else [],
                self._marks(trace) if trace.style != "histogram" else [],
            )
            for trace in self._plot.traces
        ]

    def arrows(self) -> list[tuple[str, str, bool, str, bool]]:
        """Each arrow's x and y, whether it points up, its label, and whether that goes before."""
        return [
            (self._x(each.x), self._y(each.y), each.up, each.label, each.label_before)
            for each in self._plot.arrows
        ]

    def _x(self, x: float) -> str:
        return f"{(x - self._left) * self._per_x:.2f}"

    def _y(self, y: float) -> str:
        return f"{(self._top - y) * self._per_y:.1f}"

    def _path(self, corners: Iterable[tuple[float, float]]) -> str:
        left, top, per_y = self._left, self._top, self._per_y
        per_x = self._per_x * self.width / 100
        return "M" + " ".join(
            [f"{(x - left) * per_x:.0f} {(top - y) * per_y:.1f}" for x, y in corners]
        )

    def _bars(self, trace: Trace) -> list[Bar]:
        half, width = trace.width / 2, f"{trace.width * self._per_x:.2f}"
        return [
            (self._x(x - half), self._y(max(y, 0)), width, f"{abs(y) * self._per_y:.1f}")
            for x, y in zip(trace.xs, trace.ys, strict=True)
        ]

    def _marks(self, trace: Trace) -> list[Symbol]:
        per_y = self._per_y
        capped = self._plot.radius == RADIUS
        marks = []
        columns = (trace.xs, trace.ys, trace.codes, trace.errors, trace.above, trace.below)
        for x, y, code, error, above, below in zip(*columns, strict=True):
            bar = ""
            if error:
                rise = f"{-above * per_y:.1f}"
                fall = rise[1:] if below == above else f"{below * per_y:.1f}"
                bar = f"M0 {rise}V{fall}M-3 {rise}h6M-3 {fall}h6" if capped else f"M0 {rise}V{fall}"
            marks.append((self._x(x), self._y(y), code, bar))
        return marks
