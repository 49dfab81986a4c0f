"""Renders charts and routes with the templates in templates/drawing/."""

from functools import lru_cache
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from jinja2 import Environment, FunctionLoader, StrictUndefined
from markupsafe import Markup
from pydantic_core import to_json

from ptsite.document.charts import Chart, Route
from ptsite.drawing import styles
from ptsite.drawing.geometry import Geometry, Plot, plot_of, x_labels, y_labels
from ptsite.drawing.labels import Labels
from ptsite.drawing.layout import RIGHT, WIDE, Layout, LegendItem, lay_out, legend_items
from ptsite.drawing.plotly_figure import plotly_figure
from ptsite.drawing.scale import Extent
from ptsite.drawing.template_errors import reporting_errors
from ptsite.model.problems import Location, Refusal
from ptsite.model.site import Site
from ptsite.reading.text import read_text
from ptsite.storage import own_templates, template_files
from ptsite.wording.language import Wording

_WEB_HEIGHT = 260
"""The height of the plot, in pixels."""
# A point's results, scores and table share one page, while a chart of many series needs room.
_PDF_HEIGHT, _PDF_BARS_HEIGHT, _PDF_MANY_HEIGHT = 170, 125, 250
_WEB_SIDE, _PDF_SIDE = 330, 270
"""The height of a square plot. charts.css and figures.typ set its width to match."""
_PDF_SQUARE_WIDTH = 330


class ChartRenderer:
    """Renders charts in one language, for the web and for the PDF."""

    def __init__(self, site: Site, wording: Wording) -> None:
        self._accent = styles.legible(site.colour)
        self._wording = wording
        files = template_files(site.root, "drawing").values()
        self._own = own_templates(site.root, "drawing").values()
        self._environment = _environment(site.root, tuple((f, f.read_bytes()) for f in files))
        with reporting_errors(self._own):
            self._parts: Any = self._environment.get_template("drawing/parts.svg").module
        # Most charts of a round have these parts in common.
        self._x_labels = lru_cache(maxsize=64)(self._render_x_labels)
        self._legend = lru_cache(maxsize=64)(self._render_legend)
        self._tools = lru_cache(maxsize=2)(self._render_tools)

    def for_web(self, drawing: Chart | Route, anchor: str) -> Markup:
        """The HTML of a route, or of a chart with its Plotly figure. `anchor` names downloads."""
        with reporting_errors(self._own):
            return self._for_web(drawing, anchor)

    def for_pdf(self, chart: Chart, *, layered: bool) -> tuple[list[str], list[tuple[str, str]]]:
        """The plot as SVG files of one fixed size, and the legend as names with their SVG files.

        If `layered`, the x labels have a second file, which is the same for many charts.
        """
        with reporting_errors(self._own):
            layers, legend = self._for_pdf(chart, layered)
        # Typst would not say which template is at fault.
        if own := [file for file in self._own if file.suffix == ".svg"]:
            _require_xml([*layers, *(swatch for _, swatch in legend)], own)
        return layers, legend

    def _for_web(self, drawing: Chart | Route, anchor: str) -> Markup:
        if isinstance(drawing, Route):
            return self._render("route.html", route=drawing)
        height = _WEB_SIDE if drawing.is_square else _WEB_HEIGHT
        layout = lay_out(drawing, self._accent, self._wording, height)
        # Only "<" can end a script element or start a comment in it.
        figure = to_json(plotly_figure(layout, self._wording)).replace(b"<", b"\\u003c")
        return self._render(
            "chart.html",
            **self._plot(layout, 1000),
            anchor=anchor,
            narrow=layout.narrow != layout.wide and self._x_labels(layout.narrow, layout.x),
            legend=self._legend(legend_items(layout, self._wording)),
            tools=self._tools(bool(layout.arrows)),
            figure=Markup(figure.decode("utf-8")),
        )

    def _for_pdf(self, chart: Chart, layered: bool) -> tuple[list[str], list[tuple[str, str]]]:
        bars = all(series.style in ("bars", "histogram") for series in chart.series)
        many = chart.spread and len(chart.series) > 4
        height = _PDF_MANY_HEIGHT if many else _PDF_BARS_HEIGHT if bars else _PDF_HEIGHT
        layout = lay_out(
            chart, self._accent, self._wording, _PDF_SIDE if chart.is_square else height
        )
        width = _PDF_SQUARE_WIDTH if chart.is_square else WIDE
        room = width - layout.left - RIGHT
        values = self._plot(layout, room) | {"plot_width": room, "width": width}
        left_out = [{"wide": ""}, {"plot": "", "y_labels": ""}] if layered else [{}]
        layers = [str(self._render("chart.svg", **values | blank)) for blank in left_out]
        items = legend_items(layout, self._wording)
        return layers, [(item.name, str(self._parts.swatch(item, True))) for item in items]

    def _plot(self, layout: Layout, width: int) -> dict[str, object]:
        """The template values that chart.html and chart.svg share."""
        return {
            "layout": layout,
            "plot": _render_plot(self._parts, plot_of(layout, width)),
            "y_labels": Markup(self._parts.y_labels(y_labels(layout), layout.left)),
            "wide": self._x_labels(layout.wide, layout.x),
        }

    def _render_x_labels(self, labels: Labels, x: Extent) -> Markup:
        return Markup(self._parts.x_labels(x_labels(labels, x), labels.angle))

    def _render_legend(self, keys: tuple[LegendItem, ...]) -> Markup:
        return self._render("legend.html", keys=keys)

    def _render_tools(self, off_scale: bool) -> Markup:
        return self._render("tools.html", off_scale=off_scale)

    def _render(self, name: str, **values: object) -> Markup:
        template = self._environment.get_template(f"drawing/{name}")
        return Markup(template.render(values, parts=self._parts, say=self._wording.say))


def _require_xml(pictures: list[str], own: list[Path]) -> None:
    try:
        for picture in pictures:
            ElementTree.fromstring(picture)
    except ElementTree.ParseError as error:
        location = Location(own[0].parent if own[1:] else own[0])
        raise Refusal.of("template-faulty", location, cause=f"XML: {error}") from error


@lru_cache(maxsize=512)
def _render_plot(parts: Any, plot: Plot) -> Markup:
    """Cached, since a round has the same plots in every language."""
    return Markup(parts.plot(Geometry(plot)))


@lru_cache(maxsize=1)
def _environment(root: Path, _sources: tuple[tuple[Path, bytes], ...]) -> Environment:
    """One environment for every language and PDF, until a template's source changes."""
    files = template_files(root, "")

    def source(name: str) -> tuple[str, str, None] | None:
        file = files.get(name)
        return (read_text(file), str(file), None) if file else None

    environment = Environment(
        loader=FunctionLoader(source),
        # parts.svg prints mostly coordinates, and escapes its few texts itself.
        autoescape=lambda name: name != "drawing/parts.svg",
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals.update(
        shapes=styles.SHAPES, ink=styles.INK, grey=styles.GREY, grid=styles.GRID
    )
    return environment
