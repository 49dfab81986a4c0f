"""One participant's provisional report, written while the item still travels."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date

from ptsite.document.blocks import (
    Block,
    Blocks,
    Callout,
    Cell,
    Column,
    Document,
    Paragraph,
    Row,
    Table,
)
from ptsite.evaluation.interim import Interim
from ptsite.model.measurand import Calibration
from ptsite.report.context import Context
from ptsite.report.documents.assembly import labels_of
from ptsite.report.helpers.blocks import fact_list, joined, paragraph, section
from ptsite.report.helpers.definitions import definition_line
from ptsite.report.helpers.points import point_cells, point_headings
from ptsite.report.helpers.tables import date_cell, number_cell, number_column, reported_cell
from ptsite.report.sections.cover import issuer, origin_notices
from ptsite.report.sections.participants import participant_tables
from ptsite.report.sections.scoring import scoring_blocks
from ptsite.report.view_model import MeasurandView, RoundView


def describe_interim(context: Context, interim: Interim, name: str | None, day: date) -> Document:
    """`context` holds the interim's evaluation."""
    view = RoundView.of(context)
    (code,) = view.codes
    identifier = f"{view.round.code}/{code}/{day.isoformat()}"
    measurands = [each.measurand for each in view.published]
    blocks = (
        *_section(view, "results", *_results(view, interim, code)),
        *_section(view, "reference", *_references(view, interim)),
        *_section(view, "criteria", *scoring_blocks(view, measurands)),
    )
    facts = {"laboratory": name, "code": code, "date": view.wording.date(day)}
    notice = Callout(
        (paragraph(view, "interim.notice.text"),), "caution", view.say("interim.notice.title")
    )
    return Document(
        "participant",
        view.wording.language,
        view.round.code,
        view.say("interim.kind"),
        view.plain(view.round.title),
        identifier,
        issuer(view),
        blocks,
        fact_list(view, "interim.cover", {key: (fact,) for key, fact in facts.items() if fact}),
        (*origin_notices(view, "participant"), notice),
        labels=labels_of(blocks, view.wording),
        participant=code,
        date=day.isoformat(),
        mark=view.say("interim.mark"),
        end=view.say("interim.end"),
    )


def _section(view: RoundView, anchor: str, *blocks: Block) -> Blocks:
    title = view.line(f"interim.title.{anchor}")
    return section(view, anchor, *blocks, title=title, numbered=False)


def _results(view: RoundView, interim: Interim, code: str) -> Iterator[Block]:
    for each in view.published:
        if each.measurand.is_difference:
            yield Paragraph(definition_line(view, each.measurand, "participant.convention"))
        table = participant_tables(view, [each])[code]
        enrolled = (each.measurand.expects(code, point.key) for point in each.points)
        rows = tuple(row for row, kept in zip(table.rows, enrolled, strict=True) if kept)
        yield replace(table, caption=view.line("interim.caption", measurand=each.name), rows=rows)
    if interim.awaited:
        names = view.series([view.inline(each.name) for each in interim.awaited])
        yield paragraph(view, "interim.awaited", measurands=names)


def _references(view: RoundView, interim: Interim) -> Iterator[Block]:
    for each in view.published:
        lines = [view.line(f"interim.footing.{key}") for key in interim.footings[each.measurand.id]]
        if len(view.published) > 1 and lines:
            lines.insert(0, view.line("methods.applies", measurands=each.name))
        if lines:
            yield Paragraph(joined(lines))
        if calibrations := interim.calibrations.get(each.measurand.id):
            yield _calibrations(view, each, calibrations)


def _calibrations(view: RoundView, of: MeasurandView, found: Sequence[Calibration]) -> Table:
    measurand = of.measurand
    unit, order = measurand.common_unit or "", [point.key for point in measurand.points]
    dated = any(each.day for each in found)
    columns = (
        *point_headings(view, measurand),
        Column(view.line("interim.calibration")),
        Column((of.word + of.in_unit,), "number"),
        number_column(view, "U", unit),
        Column(view.line("confirmation.k"), "number"),
    )
    rows = (
        (
            *point_cells(view, measurand, each.point),
            date_cell(view, each.day) if dated else Cell((each.calibration,)),
            reported_cell(view, each.value),
            reported_cell(view, each.expanded_uncertainty),
            number_cell(view, each.k),
        )
        for each in sorted(found, key=lambda each: order.index(each.point))
    )
    caption = view.line("interim.calibrations", measurand=of.name)
    return Table(f"table-calibrations-{of.slug}", caption, columns, tuple(map(Row, rows)))
