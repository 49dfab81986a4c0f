"""The results participant by participant. Each participant's page shows the same table."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ptsite.document.blocks import Block, Blocks, Section, Table
from ptsite.document.inlines import Code, Inlines
from ptsite.model.evaluation import WITHOUT_RESULT
from ptsite.report.helpers.anchors import UniqueSlugs, participant_anchors
from ptsite.report.helpers.blocks import paragraph, section
from ptsite.report.helpers.own_references import circumstance_columns
from ptsite.report.helpers.points import point_columns
from ptsite.report.helpers.stacks import Rows, stack_name, stacked, stacked_table
from ptsite.report.helpers.tables import FilledColumn, plain_column
from ptsite.report.sections.assigned_values import assigned_columns, conditions_column
from ptsite.report.sections.points.tables import (
    reported_cells,
    reported_columns,
    score_cells,
    score_columns,
)
from ptsite.report.sections.reference_methods import table_note
from ptsite.report.view_model import MeasurandView, RoundView

_CITED = ("participant-", "table-participant-")


def participants_section(view: RoundView) -> Blocks:
    title = view.line("performance.title.participants")
    return section(view, "participants", *_participants(view), title=title)


def _participants(view: RoundView) -> Iterator[Block]:
    """A large round leaves the tables to the participants' pages, unless a text cites one."""
    tables = view.once(participant_tables)
    # With a single point, each table would only repeat one row of that point's.
    if len(view.positions) < 2 or not tables:
        return
    if view.is_large and not any(each.startswith(_CITED) for each, _ in view.text_anchors.cited):
        yield paragraph(view, "performance.own.elsewhere")
        return
    yield paragraph(view, "performance.own.lead")
    anchors = participant_anchors(view.codes)
    for code, table in tables.items():
        title: Inlines = view.line("performance.own.title", code=Code(code))
        anchor = anchors[code]
        yield Section(anchor, title, (table,), numbered=False, in_contents=False, participant=code)


def reported_by(code: str, measurands: Sequence[MeasurandView]) -> list[MeasurandView]:
    """The measurands for which a participant reported something."""
    return [
        each
        for each in measurands
        if any(one.results[code].assessment.outcome not in WITHOUT_RESULT for one in each.points)
    ]


def participant_tables(
    view: RoundView, measurands: Sequence[MeasurandView] | None = None
) -> dict[str, Table]:
    """By code, one table of all that it reported for these measurands, or for every one."""
    every = view.published if measurands is None else measurands
    writers: dict[tuple[str, bool, bool], _RowWriter] = {}

    def rows(code: str, measurand: MeasurandView) -> Rows:
        key = (measurand.slug, measurand.name_in_rows, measurand.unit_in_rows)
        if key not in writers:
            writers[key] = _RowWriter(view, measurand)
        return writers[key].rows(code)

    tables, taken = {}, UniqueSlugs()
    for code, anchor in participant_anchors(view.codes).items():
        if reported := stacked(reported_by(code, every)):
            anchors = [f"table-{taken.take(each.slug, anchor)}" for each in reported]
            name = stack_name(view, reported)
            caption = view.say("performance.own.caption", code=code, measurand=name)
            parts = [rows(code, each) for each in reported]
            tables[code] = stacked_table(view, anchors, (caption,), parts)
    return tables


class _RowWriter:
    """Writes one measurand's rows for any participant, and computes once what they all share."""

    def __init__(self, view: RoundView, measurand: MeasurandView) -> None:
        self._view, self._measurand = view, measurand
        conditions, note = conditions_column(view, measurand)
        self._heads = [*point_columns(view, measurand), conditions]
        self._notes = [_point_note(view, measurand), note, table_note(view, measurand.evaluation)]
        group = view.say("performance.column.participant")
        self._reported = reported_columns(view, measurand, measurand.in_unit, group)
        self._heading = view.say("performance.chart.assigned")
        self._assigned = assigned_columns(view, measurand, self._heading)
        self._scores = score_columns(view, measurand.points)
        self._outcome = plain_column(view, "outcome")

    def rows(self, code: str) -> Rows:
        view, measurand, assigned = self._view, self._measurand, self._assigned
        results = [point.results[code] for point in measurand.points]
        owns, circumstances = [point.own(code) for point in measurand.points], []
        if any(point.part_by_code for point in measurand.points):
            assigned = assigned_columns(view, replace(measurand, points=owns), self._heading)
            circumstances = circumstance_columns(view, measurand, owns)
        scores = self._scores.items()
        filled: list[FilledColumn] = [
            *self._heads,
            *circumstances,
            *zip(self._reported, reported_cells(results), strict=True),
            *assigned,
            *((column, score_cells(results, each)) for each, column in scores),
            (self._outcome, [one.verdict for one in results]),
        ]
        return Rows(measurand, filled, self._notes)


def _point_note(view: RoundView, measurand: MeasurandView) -> Inlines:
    """The name of an only point, which the rows leave out and an assessor still needs."""
    point = measurand.measurand.points[0]
    if view.names_points(measurand.measurand) or not point.named:
        return ()
    return view.line("measurand.only-point", point=view.point_name(point))
