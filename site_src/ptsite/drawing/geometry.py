"""Turns a layout into the figures that the SVG template prints.

Heights are in pixels and places across in per cent, so one drawing fills any width while its text
and marks keep their size.
"""

from collections.abc import Iterable

from ptsite.drawing.labels import Labels
from ptsite.drawing.layout import Layout, Trace
from ptsite.drawing.looks import RADIUS, Look, outline

Bar = tuple[float, float, float, float]
"""x, y, width and height."""
Symbol = tuple[float, float, str | None, str]
"""A mark's x, y and code, and one path about that place for its error bar and arrows."""


class Geometry:
    """Bands and lines cannot be given in per cent; they are drawn `width` wide, and stretched."""

    def __init__(self, layout: Layout, width: int) -> None:
        self.layout = layout
        self.width = width
        self._per_x = 100 / (layout.x[1] - layout.x[0])
        self._per_y = layout.height / (layout.y[1] - layout.y[0])

    def across(self, x: float) -> float:
        return round((x - self.layout.x[0]) * self._per_x, 2)

    def down(self, y: float) -> float:
        return round((self.layout.y[1] - y) * self._per_y, 1)

    def ticks(self) -> list[tuple[float, str]]:
        return [(self.down(y), label) for y, label in self.layout.y_ticks]

    def labels(self, labels: Labels) -> list[tuple[float, tuple[str, ...]]]:
        return [(self.across(x), lines) for x, lines in labels.entries]

    def areas(self) -> list[tuple[str, str]]:
        return [
            (area.colour, "".join(self._path(corners) + "z" for corners in area.outlines))
            for area in self.layout.areas
        ]

    def lines(self) -> list[tuple[str, str, str]]:
        """The colour, dashes and path of each rule, and of each series that joins its marks."""
        layout = self.layout
        drawn = []
        for rule in layout.lines:
            ends = (
                [(at, end) for end in layout.y] if rule.vertical else [(x, at) for x in layout.x]
                for at in rule.positions
            )
            drawn.append((rule.colour, rule.dashes, "".join(map(self._path, ends))))
        for trace in layout.traces:
            if trace.series.style == "line":
                heights = (layout.held(mark.y) for mark in trace.series.marks)
                path = self._path(zip(trace.xs, heights, strict=True))
                drawn.append((trace.look.colour, "", path))
        return drawn

    def traces(self) -> list[tuple[Look, str, float, list[Bar], list[Symbol]]]:
        """Each series' look, the path of its shape, its strokes' width, its bars and marks."""
        radius = self.layout.radius
        return [
            (
                trace.look,
                outline(trace.look.shape, radius),
                1.3 if radius == RADIUS else 0.8,
                self._bars(trace) if trace.series.style in ("bars", "histogram") else [],
                self._marks(trace) if trace.series.style != "histogram" else [],
            )
            for trace in self.layout.traces
        ]

    def _path(self, corners: Iterable[tuple[float, float]]) -> str:
        stretch = self.width / 100
        return "M" + " ".join(f"{self.across(x) * stretch:.1f} {self.down(y)}" for x, y in corners)

    def _bars(self, trace: Trace) -> list[Bar]:
        base, width = self.down(0), round(trace.width * self._per_x, 2)
        tops = (self.down(self.layout.held(mark.y)) for mark in trace.series.marks)
        return [
            (self.across(x - trace.width / 2), min(top, base), width, round(abs(top - base), 1))
            for x, top in zip(trace.xs, tops, strict=True)
        ]

    def _marks(self, trace: Trace) -> list[Symbol]:
        layout = self.layout
        low, high = layout.scale
        marks = []
        for x, mark in zip(trace.xs, trace.series.marks, strict=True):
            y, error = layout.held(mark.y), mark.error or 0
            top, bottom = mark.y + error, mark.y - error
            strokes = ""
            if error:
                rise = round((y - layout.held(top)) * self._per_y, 1)
                fall = round((y - layout.held(bottom)) * self._per_y, 1)
                strokes = f"M0 {rise}V{fall}"
                if layout.radius == RADIUS:
                    strokes += f"M-3 {rise}h6" if low <= top <= high else ""
                    strokes += f"M-3 {fall}h6" if low <= bottom <= high else ""
            if top > high:
                strokes += self._arrow(y, layout.shelves[1], -1)
            if bottom < low:
                strokes += self._arrow(y, layout.shelves[0], 1)
            marks.append((self.across(x), self.down(y), mark.participant, strokes))
        return marks

    def _arrow(self, y: float, shelf: float, sense: int) -> str:
        start = round((y - shelf) * self._per_y, 1)
        return f"M0 {start}v{11 * sense}h3l-3 {6 * sense}l-3 {-6 * sense}h3"
