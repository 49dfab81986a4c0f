"""Each participant's table of results, which the report and that participant's page both show."""

from collections.abc import Iterator

from ptsite.document.blocks import Cell, Column, Table
from ptsite.model.measurand import Statistic
from ptsite.report.composing import NOTHING
from ptsite.report.performance.anchors import Stems
from ptsite.report.performance.assigned import assigned_columns, conditions_of
from ptsite.report.performance.cells import Filled, table_of, word_column
from ptsite.report.performance.point_tables import reported_cells, reported_columns
from ptsite.report.performance.shown import ShownMeasurand, ShownResult, ShownRound


def participant_tables(shown: ShownRound) -> dict[str, dict[str, Table]]:
    """By code and then by measurand id. A measurand that it did not report has no table."""
    tables: dict[str, dict[str, Table]] = {code: {} for code in shown.codes}
    stems = Stems()
    for measurand in shown.published:
        for code, table in _tables(shown, measurand, stems):
            tables[code][measurand.measurand.id] = table
    return tables


def participant_stems(shown: ShownRound) -> dict[str, str]:
    stems = Stems()
    return {code: stems.take(code) for code in shown.codes}


def _tables(
    shown: ShownRound, measurand: ShownMeasurand, stems: Stems
) -> Iterator[tuple[str, Table]]:
    heads = (word_column(shown, "point"), [point.cell for point in measurand.points])
    reported = reported_columns(shown, measurand, shown.say("performance.column.participant"))
    assigned = assigned_columns(shown, measurand, shown.say("performance.chart.assigned"))
    # z-auto may settle on z at one point and on z′ at another: each then has its column.
    statistics = dict.fromkeys(s for point in measurand.points for s in point.evaluation.statistics)
    scores = {each: Column(shown.score(each), "number") for each in statistics}
    conditions, note = conditions_of(shown, measurand)
    outcome = word_column(shown, "outcome")
    for code, stem in shown.once(participant_stems).items():
        results = [point.results[code] for point in measurand.points]
        if not any(one.hover for one in results):
            continue
        filled: list[Filled] = [
            heads,
            conditions,
            *zip(reported, reported_cells(results), strict=True),
            *assigned,
            *((column, [_score(one, each) for one in results]) for each, column in scores.items()),
            (outcome, [one.verdict for one in results]),
        ]
        caption = shown.say("performance.own.caption", code=code, measurand=measurand.name)
        anchor = f"table-participant-{stems.take(measurand.stem, stem)}"
        yield code, table_of(anchor, (caption,), filled, [note])


def _score(one: ShownResult, statistic: Statistic) -> Cell:
    for score, cell in zip(one.assessment.scores, one.scores, strict=True):
        if score.statistic == statistic:
            return cell
    return NOTHING
