"""What every Plotly chart of a site shares: the library and its theme, each served once."""

import json
from typing import Any

from ptsite.drawing.styles import GREY, GRID, INK
from ptsite.model.site import Site


def template() -> dict[str, Any]:
    """The Plotly template. It copies the SVG's style, so that little changes when Plotly loads."""
    from plotly.graph_objs.layout import Template

    axis = {
        "type": "linear",
        "zeroline": False,
        "exponentformat": "power",
        "minexponent": 6,
        "tickfont": {"color": INK},
    }
    theme = Template(
        layout={
            "font": {"size": 12, "color": INK},
            "paper_bgcolor": "#fff",
            "plot_bgcolor": "#fff",
            "showlegend": False,
            "barmode": "overlay",
            "hovermode": "closest",
            "hoverlabel": {
                "align": "left",
                "bgcolor": "#fff",
                "bordercolor": GREY,
                "font": {"color": INK, "size": 13},
            },
            "xaxis": axis
            | {
                "showgrid": False,
                "showline": True,
                "linecolor": GREY,
                "ticks": "outside",
                "ticklen": 4,
                "tickcolor": GREY,
            },
            "yaxis": axis | {"gridcolor": GRID, "ticklabelstandoff": 5},
        },
        data={
            "scatter": [
                {
                    "hoverinfo": "text",
                    "line": {"width": 1.3},
                    "marker": {"line": {"width": 0}},
                    "error_y": {"type": "data", "thickness": 1.3, "width": 3},
                }
            ],
            "bar": [{"hoverinfo": "text", "marker": {"line": {"color": "#fff", "width": 0.5}}}],
        },
    )
    return dict(theme.to_plotly_json())


def chart_assets(site: Site) -> dict[str, bytes]:
    """The files that charts.js loads from its own folder, by name."""
    from plotly.offline import get_plotlyjs

    bundle = site.plotly_bundle.read_bytes() if site.plotly_bundle else get_plotlyjs().encode()
    theme = json.dumps(template(), sort_keys=True, separators=(",", ":"))
    return {
        "plotly.min.js": bundle,
        "chart-theme.js": f"window.ptsiteChartTheme = {theme};\n".encode(),
    }
