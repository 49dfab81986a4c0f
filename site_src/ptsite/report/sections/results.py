"""The results at a glance: the matrix of scores, and a chart over the range."""

from collections.abc import Iterator, Sequence

from ptsite.document.blocks import (
    Block,
    Blocks,
    Cell,
    Column,
    Figure,
    Paragraph,
    Row,
    Section,
    Table,
)
from ptsite.document.charts import Chart, Mark, Series
from ptsite.document.inlines import CrossReference, Inlines, Link, Target
from ptsite.evaluation.scores import by_uncertainty
from ptsite.model.evaluation import ABSENCES, OUTCOMES
from ptsite.report.helpers.anchors import part_anchor
from ptsite.report.helpers.blocks import group_measurands, joined, paragraph, section
from ptsite.report.helpers.charts import (
    RangeChart,
    by_outcome,
    point_axis,
    score_axis,
    score_limits,
)
from ptsite.report.helpers.scales import by_scale
from ptsite.report.helpers.tables import (
    EMPTY_CELL,
    part_caption,
    participant_column,
    plain_column,
    split_evenly,
)
from ptsite.report.sections.remarks import report_remarks, withdrawn_line
from ptsite.report.view_model import MeasurandView, PointView, RoundView

MATRIX_ANCHOR = "table-scores"
_MOST_POINTS = 10
"""Columns of scores that fit a page. A tally takes the room of two."""
_MOST_STYLES = 8
"""More participants than this cannot be distinguished by colour and shape."""

_Entry = tuple[MeasurandView, PointView]


def results_section(view: RoundView) -> Blocks:
    title = view.line("performance.title.results")
    return section(view, "results", *_overview(view), title=title)


def _overview(view: RoundView) -> Iterator[Block]:
    if line := view.once(withdrawn_line):
        yield Paragraph(joined([line, view.line("performance.withdrawn")]))
    if any(point.reported for each in view.published if each.scored for point in each.points):
        yield paragraph(view, "performance.matrix.lead", table=CrossReference(MATRIX_ANCHOR))
        yield from score_matrix(view)
    for measurand in view.published:
        yield from overview_figures(view, measurand)
    if remarks := tuple(report_remarks(view)):
        yield Section("remarks", view.line("performance.title.remarks"), remarks)


def score_matrix(view: RoundView) -> Iterator[Table]:
    """The matrix of scores, split to fit a page, between measurands where possible."""
    parts: list[list[_Entry]] = []
    scored, most = [each for each in view.published if each.scored], _MOST_POINTS
    if scored and all(len(each.points) == 1 for each in scored):
        most = len(split_evenly(scored, most)[0])
    for measurand in scored:
        for points in split_evenly(measurand.points, most):
            if not parts or len(parts[-1]) + len(points) > most:
                parts.append([])
            parts[-1] += ((measurand, point) for point in points)
    for index, entries in enumerate(parts):
        caption = part_caption(view, view.line("performance.matrix.caption"), index, len(parts))
        tallied = len(parts) == 1 and 1 < len(entries) <= _MOST_POINTS - 2
        yield _matrix(view, part_anchor(MATRIX_ANCHOR, index), caption, entries, tallied=tallied)


def _matrix(
    view: RoundView, anchor: str, caption: Inlines, entries: Sequence[_Entry], *, tallied: bool
) -> Table:
    first, code_cells = participant_column(view, view.codes)
    columns, cells = [first], [list(code_cells)]
    for measurand, point in entries:
        target = Target("report", anchor=f"point-{point.slug}") if point.reported else None
        heading = (Link(target, (point.name,)),) if target else (point.name,)
        grouped = len(view.measurands) > 1 and measurand.name != point.name
        columns.append(Column(heading, "number", measurand.name if grouped else ""))
        cells.append([])
        for code in view.codes:
            result = point.results[code]
            score = result.scores[0] if result.scores else EMPTY_CELL
            link = target if result.hover else None
            outcome = result.assessment.outcome
            content = () if outcome in ABSENCES else score.content
            cells[-1].append(Cell(content, score.sort, outcome, link))
    outcomes = {cell.outcome for column in cells for cell in column}
    if tallied:
        columns.append(plain_column(view, "satisfactory"))
        cells.append([_tally(view, code) for code in view.codes])
    legend = [
        inline
        for outcome in OUTCOMES
        if outcome in outcomes
        for inline in (" · ", *view.verdict(outcome)[0].content)
    ]
    measurands = {measurand.slug: measurand for measurand, _ in entries}
    notes = (_scores_shown(view, list(measurands.values())), tuple(legend[1:]))
    rows = tuple(map(Row, zip(*cells, strict=True), view.codes))
    return Table(anchor, caption, tuple(columns), rows, notes, sortable=len(rows) > 2)


def _tally(view: RoundView, code: str) -> Cell:
    verdicts = view.verdicts_of(code)
    if not verdicts:
        return EMPTY_CELL
    passed = verdicts.count("satisfactory")
    words = view.say("performance.matrix.tally", passed=passed, total=len(verdicts))
    return Cell((words,), passed / len(verdicts))


def _scores_shown(view: RoundView, measurands: Sequence[MeasurandView]) -> Inlines:
    choices = group_measurands(
        view, [each.measurand for each in measurands], lambda each: each.scores[:1]
    )
    names = {choice: view.line(f"performance.summary.score.{choice}") for choice in choices}
    return joined(
        (
            joined([scope, view.line("performance.matrix.score", score=names[choice])])
            for choice, scope in choices.items()
        )
    )


def overview_figures(view: RoundView, measurand: MeasurandView) -> Iterator[Figure]:
    """Charts over all points: of the scores if they use σ_pt, and otherwise of the results."""
    if sum(bool(point.reported) for point in measurand.points) < 2:
        return
    of_results = not measurand.scored or by_uncertainty(measurand.measurand.scores[0])
    section = CrossReference(f"points-{measurand.slug}" if len(view.measurands) > 1 else "points")
    for part in by_scale(view, measurand) if of_results else [measurand]:
        if figure := _overview_figure(view, part, section, of_results=of_results):
            yield figure


def _overview_figure(
    view: RoundView, measurand: MeasurandView, section: CrossReference, *, of_results: bool
) -> Figure | None:
    few = len(view.codes) <= _MOST_STYLES
    range_chart = RangeChart(view, measurand)
    if of_results:
        kind = "differences" if range_chart.centred else "results"
        marks = {code: range_chart.marks(code, bars=few) for code in view.codes}
    else:
        kind, marks = "scores", {code: _score_marks(measurand, code) for code in view.codes}
    if few:
        # A series stays where it is empty, so that a code has one look in all a measurand's charts.
        reported = {each.participant for each in measurand.measurand.results}
        series = tuple(
            Series(code, own, "points", "distinct")
            for code, own in marks.items()
            if code in reported
        )
    else:
        series = by_outcome(view, (mark for own in marks.values() for mark in own))
    if not any(marks.values()):
        return None
    whole = len(measurand.points) == len(measurand.measurand.points)
    summary = view.say(
        f"{'performance' if whole else 'measurand'}.overview.{kind}", measurand=measurand.name
    )
    if kind == "scores":
        used = {each for point in measurand.points for each in point.deciding}
        x, limits = point_axis(view, measurand), score_limits(view, min(used))
        chart = Chart(summary, x, score_axis(used), series, rules=limits, spread=few)
    else:
        chart = range_chart.chart(summary, series, spread=few)
    caption = view.line("performance.overview.caption", summary=summary, section=section)
    return Figure(f"figure-overview-{measurand.slug}", caption, chart)


def _score_marks(measurand: MeasurandView, code: str) -> tuple[Mark, ...]:
    results = (point.results[code] for point in measurand.points)
    return tuple(
        Mark(index, one.scores[0].sort, one.hover, None, code, one.assessment.outcome)
        for index, one in enumerate(results)
        if one.scores[0].sort is not None
    )
