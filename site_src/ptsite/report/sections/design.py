"""The introduction and the design: why the round is held, and what is measured."""

from itertools import groupby

from ptsite.document.blocks import Blocks, Cell, Equation, Paragraph
from ptsite.document.inlines import CrossReference, Inlines, Math
from ptsite.model.measurand import Measurand
from ptsite.report.context import Context, measurand_name
from ptsite.report.helpers.anchors import UniqueSlugs
from ptsite.report.helpers.blocks import joined, section, sentences
from ptsite.report.helpers.definitions import Difference
from ptsite.report.helpers.phrases import point_names, without_stop
from ptsite.report.helpers.tables import EMPTY_CELL, table_from_columns, text_columns, unit_cell
from ptsite.report.texts.section_texts import section_text, text_section


def introduction_section(context: Context) -> Blocks:
    if opening := section_text(context, "introduction"):
        return section(context, "introduction", *opening, *text_section(context, "objectives"))
    return text_section(context, "objectives")


def measurand_blocks(context: Context) -> Blocks:
    """What is measured, at which points, and who the pilot is."""
    this, line = context.round, context.line
    if not this.measurands:
        return ()
    pilot = (
        line("report.design.pilot", pilot=without_stop(context.inline(this.pilot)))
        if this.pilot
        else ()
    )
    opening = line(
        "report.design.measurands",
        count=len(this.measurands),
        table=CrossReference("table-measurands"),
    )
    measurands = this.measurands
    points, notes = [_points(context, each) for each in measurands], []
    if not context.has_points and len(set(points)) == 1 and points[0] and len(points) > 1:
        notes = [context.line("measurand.only-point", point=points[0])]
    cells = (
        [Cell(measurand_name(context, each)) for each in measurands],
        [_units(context, each) for each in measurands],
        [Cell(each) if each and not notes else EMPTY_CELL for each in points],
    )
    columns = text_columns(context, "measurand", "unit", "points")
    caption = line("report.design.caption", count=len(measurands))
    filled = list(zip(columns, cells, strict=True))
    return (
        *sentences(opening, pilot),
        table_from_columns("table-measurands", caption, filled, notes),
    )


def sign_conventions(context: Context) -> Blocks:
    """The definition of each kind of difference that the round's results are."""
    by_difference: dict[Difference, list[Measurand]] = {}
    for measurand in sorted(context.round.measurands, key=lambda each: each.convention != "error"):
        if difference := Difference.of(measurand):
            by_difference.setdefault(difference, []).append(measurand)
    blocks: Blocks = ()
    anchors = UniqueSlugs()
    for difference, using in by_difference.items():
        everywhere = len(using) == len(context.round.measurands)
        names = context.series([measurand_name(context, each) for each in using])
        if difference.is_plain:
            key = f"report.convention.{difference.convention}.{'all' if everywhere else 'some'}"
            opening = context.line(key, measurands=names)
        else:
            scope = () if everywhere else context.line("methods.applies", measurands=names)
            opening = joined([scope, difference.sentence(context, symbols=True)])
        anchor = anchors.take(difference.convention, "equation")
        blocks += (Paragraph(opening), Equation(Math(difference.latex), anchor))
    return blocks


def _units(context: Context, measurand: Measurand) -> Cell:
    """The unit of the results or, where the points differ in it, each unit with its points."""
    if (common := measurand.common_unit) is not None:
        return unit_cell(common)
    keys: dict[str, list[str]] = {}
    for point in measurand.points:
        keys.setdefault(measurand.unit_at(point.key) or "1", []).append(point.key)
    lines = (
        context.line("measurand.unit-at", unit=unit, points=point_names(context, measurand, some))
        for unit, some in keys.items()
    )
    return Cell(joined(lines, "; "))


def _points(context: Context, measurand: Measurand) -> Inlines:
    """Lists the points, giving once the conditions that consecutive points share."""
    if not measurand.has_points:
        return ()
    runs = []
    for conditions, points in groupby(measurand.points, lambda point: point.conditions):
        names = context.series([context.point_name(point) for point in points])
        runs.append((*names, " (", *context.inline(conditions), ")") if conditions else names)
    return joined(runs, "; ")
