"""The corrections to participants' results, each with its reason and date."""

from ptsite.document.blocks import Blocks, Cell, Column
from ptsite.document.inlines import Code, CrossReference
from ptsite.report.context import Context, measurand_name
from ptsite.report.helpers.blocks import paragraph, section
from ptsite.report.helpers.phrases import point_cell
from ptsite.report.helpers.tables import EMPTY_CELL, date_cell, table_from_columns, text_columns


def corrections_section(context: Context) -> Blocks:
    return section(
        context, "corrections", *correction_blocks(context), title=context.line("corrections.title")
    )


def correction_blocks(context: Context, code: str | None = None) -> Blocks:
    """All the corrections, or those of one participant."""
    measurands = context.round.measurands
    rows = [
        (
            EMPTY_CELL if code else Cell((Code(each.participant),)),
            Cell(measurand_name(context, measurand)) if len(measurands) > 1 else EMPTY_CELL,
            point_cell(context, measurand, [each.point]),
            date_cell(context, each.day),
            Cell(context.series([context.line(f"corrections.figure.{n}") for n in each.figures])),
            Cell(context.inline(each.reason)),
        )
        for measurand in measurands
        for each in measurand.corrections
        if code in (None, each.participant)
    ]
    if not rows:
        return ()
    columns = (
        *text_columns(context, "participant", "measurand", "point", "date"),
        *(Column(context.line(f"corrections.column.{name}")) for name in ("figures", "reason")),
    )
    filled = list(zip(columns, zip(*rows, strict=True), strict=True))
    table = table_from_columns("table-corrections", context.line("corrections.caption"), filled)
    lead = paragraph(
        context, "corrections.lead", count=len(rows), table=CrossReference(table.anchor)
    )
    return lead, table
