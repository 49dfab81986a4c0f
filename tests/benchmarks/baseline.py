"""What an institute would script without ptsite: pandas, plotly.graph_objects and stock MkDocs.

It makes the same pages and charts in both languages, and is written to be quick: one trace for each
verdict, one shared plotly.js, no search index, and a menu of the two archives alone. It draws no
SVG, writes no commentary or workbook, and checks nothing.

    python baseline.py PROJECT OUTPUT
"""

import sys
from pathlib import Path

import pandas as pd
import plotly.graph_objects as go
import yaml
from mkdocs.commands.build import build
from mkdocs.config import load_config
from plotly.offline import get_plotlyjs

WORDS = {
    "es": {"good": "Satisfactorio", "bad": "Insatisfactorio", "assigned": "Valor asignado"},
    "en": {"good": "Satisfactory", "bad": "Unsatisfactory", "assigned": "Assigned value"},
}
MARKS = {"es": ",.", "en": ".,"}
COLUMNS = ["participant", "point", "value", "U", "assigned", "U_assigned", "En", "verdict"]
HOVER = "%{x}<br>%{customdata[0]} ± %{customdata[1]}<br>En %{customdata[2]:.2f}"
SETTINGS = "site_name: Baseline\nplugins: []\nnav: [es/index.md, en/index.md]\nnot_in_nav: '*'\n"


def evaluate(folder):
    results = pd.read_csv(folder / "results.csv", dtype={"participant": str}, encoding="utf-8")
    assigned = pd.read_csv(folder / "assigned.csv", encoding="utf-8")
    assigned.columns = ["point", "assigned", "U_assigned"]
    rows = results.merge(assigned, on="point").sort_values(["participant", "point"])
    rows["En"] = (rows.value - rows.assigned) / (rows.U**2 + rows.U_assigned**2) ** 0.5
    return rows, assigned


def table(frame, language):
    return frame.to_html(index=False, decimal=MARKS[language][0], border=0)


def chart(traces, language, **layout):
    figure = go.Figure(traces, layout={"separators": MARKS[language], "height": 380, **layout})
    return figure.to_html(full_html=False, include_plotlyjs=False)


def markers(rows, x, name, mode="markers"):
    return go.Scatter(
        x=rows[x],
        y=rows.value,
        error_y={"array": rows.U},
        customdata=rows[["value", "U", "En"]],
        hovertemplate=HOVER,
        mode=mode,
        name=name,
    )


def across(low, high, kind):
    return {"type": kind, "xref": "paper", "x0": 0, "x1": 1, "y0": low, "y1": high, "opacity": 0.3}


def reference(assigned, language):
    return go.Scatter(
        x=assigned.point,
        y=assigned.assigned,
        error_y={"array": assigned.U_assigned},
        name=WORDS[language]["assigned"],
    )


def point_section(point, rows, language):
    centre, width = rows.assigned.iloc[0], rows.U_assigned.iloc[0]
    groups = list(rows.groupby("verdict"))
    band = [across(centre - width, centre + width, "rect"), across(centre, centre, "line")]
    limits = [across(limit, limit, "line") for limit in (-1, 1)]
    points = [markers(group, "participant", name) for name, group in groups]
    bars = [go.Bar(x=group.participant, y=group.En, name=name) for name, group in groups]
    return [
        f"## {point} °C",
        chart(points, language, shapes=band, xaxis={"type": "category"}),
        chart(bars, language, shapes=limits, xaxis={"type": "category"}),
        table(rows[COLUMNS], language),
    ]


def round_pages(title, rows, assigned, language):
    words = WORDS[language]
    rows = rows.assign(verdict=(rows.En.abs() <= 1).map({True: words["good"], False: words["bad"]}))
    by_code = list(rows.groupby("participant"))
    matrix = rows.pivot(index="participant", columns="point", values="En").round(2).reset_index()
    overview = [markers(own, "point", code, "lines+markers") for code, own in by_code]
    report = [f"# {title}", table(assigned, language), table(matrix, language)]
    report.append(chart([*overview, reference(assigned, language)], language))
    for point, at_point in rows.groupby("point"):
        report += point_section(point, at_point, language)
    for code, own in by_code:
        own_table = table(own[COLUMNS], language)
        report += [f"## [{code}](participants/{code}.md)", own_table]
        worked = (
            f"- En = ({row.value} − {row.assigned})/√({row.U}² + {row.U_assigned}²) = {row.En:.2f}"
            for row in own.itertuples()
        )
        drawn = chart([markers(own, "point", code), reference(assigned, language)], language)
        yield f"participants/{code}.md", [f"# {code}", own_table, drawn, "\n".join(worked)]
    yield "index.md", report


def write(path, parts):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("\n\n".join(parts), encoding="utf-8")


def main(project, output):
    docs, script = output / "docs", '<script src="/plotly.min.js"></script>'
    write(docs / "plotly.min.js", [get_plotlyjs()])
    archives = {language: [] for language in WORDS}
    for folder in sorted((project / "rounds").iterdir()):
        titles = yaml.safe_load((folder / "round.yml").read_text(encoding="utf-8"))["title"]
        rows, assigned = evaluate(folder)
        write(docs / "data" / folder.name / "scores.csv", [rows.to_csv(index=False)])
        for language, archive in archives.items():
            archive.append(f"- [{titles[language]}]({folder.name}/index.md)")
            for name, parts in round_pages(titles[language], rows, assigned, language):
                write(docs / language / folder.name / name, [parts[0], script, *parts[1:]])
    for language, archive in archives.items():
        write(docs / language / "index.md", archive)
    write(output / "mkdocs.yml", [SETTINGS])
    build(load_config(str(output / "mkdocs.yml")))


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
