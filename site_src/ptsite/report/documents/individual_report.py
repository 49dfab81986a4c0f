"""A participant's private report: its public page, after what only that participant may see."""

from dataclasses import replace

from ptsite.document.blocks import Document, Table
from ptsite.report.context import Context
from ptsite.report.documents.assembly import labels_of
from ptsite.report.helpers.blocks import paragraph, section
from ptsite.report.sections.participants import participant_tables
from ptsite.report.view_model import RoundView


def describe_individual_report(page: Document, context: Context) -> Document:
    """`context` holds the evaluation itself, and not its public view.

    The report has its own identifier, or `verify` would take it for an altered one.
    """
    page = replace(page, identifier=f"{page.identifier}/{page.participant}")
    if not any(each.hides_order for each in context.round.measurands):
        return page
    private = RoundView.of(context)
    tables = private.once(_own_tables).get(page.participant or "")
    if not tables:
        return page
    title = private.line("reference.private.title")
    lead = paragraph(private, "reference.private.lead")
    own = section(private, "own-reference", lead, *tables, title=title, numbered=False)
    blocks = (*own, *page.blocks)
    return replace(page, blocks=blocks, labels=labels_of(blocks, private.wording))


def _own_tables(view: RoundView) -> dict[str, list[Table]]:
    tables: dict[str, list[Table]] = {}
    for measurand in (each for each in view.published if each.measurand.hides_order):
        anchor = f"table-own-{measurand.slug}"
        caption = view.line("reference.private.caption", measurand=measurand.name)
        for code, table in participant_tables(view, [measurand]).items():
            tables.setdefault(code, []).append(replace(table, anchor=anchor, caption=caption))
    return tables
