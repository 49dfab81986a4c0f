"""The SVG and the Plotly figure say the same, and users' text stays text in both."""

import gzip
import json
import re
from dataclasses import replace
from xml.etree import ElementTree

import plotly.graph_objects as go
import pytest

from helpers import builders
from helpers.sample_charts import crowd_chart, gallery, results_chart, wild_chart
from ptsite.document.charts import Axis, Band, Chart, Mark, Route, Rule, Series, Stop
from ptsite.drawing.plotly_theme import chart_assets, template
from ptsite.drawing.renderer import ChartRenderer
from ptsite.drawing.styles import OUTCOMES, distinct
from ptsite.model.problems import Refusal

SPANISH = builders.wordings()["es"]
RENDERER = ChartRenderer(builders.site(), SPANISH)
MARKUP = '<b>"x"</b></script><!--{{7*7}}&lt;'


def parsed(chart, renderer=RENDERER):
    """The element, and the figure in it."""
    found = re.fullmatch(
        r'(.*)<script type="application/json">([^<]*)</script>(.*)',
        renderer.for_web(chart, "a"),
        re.DOTALL,
    )
    markup = (found[1] + found[3]).replace(" disabled>", ' disabled="">')
    return ElementTree.fromstring(markup), json.loads(found[2])


def labels(element, strip):
    (svg,) = (each for each in element.iter("svg") if strip in each.get("class", "").split())
    return [text.text for text in svg.iter("text")]


@pytest.mark.parametrize("name", gallery())
def test_plotly_accepts_the_figure_and_its_full_range(name):
    _, figure = parsed(gallery()[name])
    go.Figure(figure).update_layout(template=template())
    go.Figure([trace | trace.get("meta", {}).get("full", {}) for trace in figure["data"]])
    assert {trace["type"] for trace in figure["data"]} <= {"scatter", "bar"}


@pytest.mark.parametrize("name", gallery())
def test_each_mark_is_at_the_same_place_in_both_drawings(name):
    chart = gallery()[name]
    element, figure = parsed(chart)
    (left, right), (low, high) = (figure["layout"][axis]["range"] for axis in ("xaxis", "yaxis"))
    live = [
        (code, 100 * (x - left) / (right - left), 260 * (high - y) / (high - low))
        for trace in figure["data"]
        if "customdata" in trace
        for code, x, y in zip(trace["customdata"], trace["x"], trace["y"], strict=True)
    ]
    still = element.findall(".//svg[@data-code]")
    assert len(still) == sum(bool(m.participant) for each in chart.series for m in each.marks)
    for mark, (code, x, y) in zip(still, live, strict=True):
        assert mark.get("data-code") == code
        assert (float(mark.get("x")[:-1]), float(mark.get("y"))) == pytest.approx((x, y), abs=0.1)


def test_a_mark_and_its_error_bar_meet_the_ticks_of_their_values():
    element, _ = parsed(results_chart([0.2], [0.1], band=(-0.1, 0.1)))
    ticks = {text.text: float(text.get("y")) for text in element.find(".//svg").iter("text")}
    mark = element.find(".//svg[@data-code]")
    y = float(mark.get("y"))
    rise, fall = map(float, re.match(r"M0 (\S+)V([\d.]+)", mark[0].get("d")).groups())
    assert (y + rise, y, y + fall) == pytest.approx(
        (ticks["0,3"], ticks["0,2"], ticks["0,1"]), abs=0.11
    )


def test_codes_that_look_like_numbers_stay_as_written():
    element, figure = parsed(wild_chart())
    assert labels(element, "chart-wide")[:3] == ["0042", "1E10", "5EE8"]
    assert figure["layout"]["xaxis"]["ticktext"][:3] == ["0042", "1E10", "5EE8"]
    assert template()["layout"]["xaxis"]["type"] == "linear"


def test_the_full_range_has_the_true_values():
    element, figure = parsed(wild_chart())
    traces = {trace["name"]: trace for trace in figure["data"]}
    assert traces["unsatisfactory"]["meta"]["full"]["y"] == [45, -0.3]
    assert traces["satisfactory"]["meta"]["full"]["error_y"]["array"] == [0.05, 0.1, 30]
    low, high = figure["layout"]["meta"]["full"]
    assert low < -30 < 45.1 < high
    assert "fuera de la escala" in "".join(element.find("ul").itertext())
    assert element.find(".//button[@data-do='full']").text == "Escala completa"


def test_a_chart_with_nothing_off_scale_offers_no_full_range():
    element, _ = parsed(crowd_chart(8))
    assert element.find(".//button[@data-do='full']") is None
    assert "fuera de la escala" not in "".join(element.itertext())


def test_markup_stays_text_in_every_label():
    chart = results_chart([0.1, 9], [0.1, 0.1], [MARKUP, "<i>"])
    chart = replace(
        chart,
        summary=MARKUP,
        x=replace(chart.x, title=MARKUP),
        y=Axis(MARKUP, ticks=((0, MARKUP),)),
        series=(replace(chart.series[0], name=MARKUP),),
        bands=(Band(MARKUP, ((0, -0.1, 0.1),)),),
        rules=(Rule(MARKUP, (0,), "limit"),),
    )
    element, figure = parsed(chart)
    assert not {"b", "i", "script"} & {each.tag for each in element.iter()}
    assert element.find(".//svg[@data-code]").get("data-code") == MARKUP
    assert labels(element, "chart-y") == [MARKUP]
    assert [entry[0].tail for entry in element.find("ul")][:3] == [MARKUP] * 3
    for trace in figure["data"]:
        trace.pop("customdata", None)
    assert set(re.findall("<[^>]*>", json.dumps(figure))) == {"<br>"}
    assert "&amp;lt;" in figure["data"][0]["name"]
    (plot,), legend = RENDERER.for_pdf(chart, layered=False)
    assert MARKUP in ElementTree.fromstring(plot).itertext()
    assert legend[0][0] == MARKUP


def test_a_value_too_large_for_a_float_is_only_off_scale():
    _, figure = parsed(results_chart([0.1, 0.0, float("inf")], [0.1, float("inf"), 0.1]))
    assert figure["layout"]["yaxis"]["range"][1] < 1


def test_outcomes_and_series_differ_by_more_than_colour():
    assert len({(look.shape, look.hollow) for look in OUTCOMES.values()}) == len(OUTCOMES)
    assert len({distinct(index) for index in range(24)}) == 24


def test_a_pale_institute_colour_is_darkened():
    _, figure = parsed(results_chart([0.1]), ChartRenderer(builders.site(colour="#ff0"), SPANISH))
    (rule,) = (trace for trace in figure["data"] if trace["name"] == "Assigned value")
    assert max(bytes.fromhex(rule["line"]["color"][1:])) < 128


def test_a_crowd_is_labelled_in_part_and_grows_in_proportion():
    element, figure = parsed(crowd_chart(500))
    assert 10 < len(labels(element, "chart-narrow")) < len(labels(element, "chart-wide")) < 50
    assert len(figure["layout"]["meta"]["categories"]) == 500
    small, large = (len(RENDERER.for_web(crowd_chart(count), "a")) for count in (50, 500))
    assert large < 10 * small


def test_a_chart_of_eight_is_under_two_kilobytes_gzipped():
    assert len(gzip.compress(RENDERER.for_web(crowd_chart(8), "a").encode())) < 2048


def test_a_route_lists_its_stops_in_order():
    route = Route("Circulación", (Stop("Piloto", "3 de marzo", pilot=True), Stop(MARKUP)))
    stops = ElementTree.fromstring(RENDERER.for_web(route, "a"))
    assert [("".join(stop.itertext()), stop.get("class")) for stop in stops] == [
        ("Piloto 3 de marzo", "route-pilot"),
        (MARKUP, None),
    ]


def test_a_projects_template_replaces_the_packaged_one(tmp_path):
    (tmp_path / "templates/drawing").mkdir(parents=True)
    (tmp_path / "templates/drawing/legend.html").write_text("{{ keys | length }} keys", "utf-8")
    chart = results_chart([0.1])
    assert "3 keys" in ChartRenderer(builders.site(tmp_path), SPANISH).for_web(chart, "a")


@pytest.mark.parametrize(
    ("name", "source", "place"),
    [
        ("chart.svg", b"\n{{ plott }}", ("chart.svg", 2)),
        ("chart.svg", b"{{ plot }", ("chart.svg", 1)),
        ("chart.svg", b"<svg>{{ plot }}<g></svg>", ("chart.svg", None)),
        ("legend.html", "año\n{{ nope }}".encode("utf-16"), ("legend.html", 2)),
        ("parts.svg", b"{% macro %}", ("parts.svg", 1)),
        ("parts.svg", b"", ("drawing", None)),
    ],
)
def test_a_fault_in_a_projects_template_names_its_place(tmp_path, name, source, place):
    (tmp_path / "templates/drawing").mkdir(parents=True)
    (tmp_path / "templates/drawing" / name).write_bytes(source)
    with pytest.raises(Refusal) as refused:
        renderer = ChartRenderer(builders.site(tmp_path), SPANISH)
        renderer.for_web(results_chart([0.1]), "a")
        renderer.for_pdf(results_chart([0.1]), layered=False)
    (problem,) = refused.value.problems
    assert problem.name == "template-faulty"
    assert (problem.location.path.name, problem.location.line) == place


def test_the_site_can_name_a_smaller_plotly(tmp_path):
    (tmp_path / "basic.js").write_bytes(b"basic")
    site = builders.site(plotly_bundle=tmp_path / "basic.js")
    assert chart_assets(site)["plotly.min.js"] == b"basic"
    assert b"plotly.js v" in chart_assets(builders.site())["plotly.min.js"][:40]


@pytest.mark.parametrize(("categories", "width"), [((), 1), (("2025", "2026"), 0.72)])
def test_a_histograms_bars_touch_unless_they_are_categories(categories, width):
    series = Series("", (Mark(0, 3, ("3",)), Mark(1, 5, ("5",))), "histogram", "reference")
    _, figure = parsed(Chart("Counts", Axis("x", categories), Axis("y"), (series,)))
    assert [each["width"] for each in figure["data"] if each["type"] == "bar"] == [width]
