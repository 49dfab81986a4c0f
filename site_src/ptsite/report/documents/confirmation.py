"""A participant's results as they were read, for it to confirm before they are evaluated.

It is made of the round's own numbers, and of nothing that the evaluation gives.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from ptsite.document.blocks import (
    Block,
    Cell,
    Column,
    Document,
    Facts,
    Paragraph,
    Row,
    Section,
    Table,
)
from ptsite.model.measurand import BudgetLine, Measurand, Result
from ptsite.model.values import Conversion, ReportedNumber, code_key
from ptsite.report.context import Context, measurand_name
from ptsite.report.helpers.blocks import fact_list, paragraph
from ptsite.report.helpers.definitions import definition_line, result_word
from ptsite.report.helpers.phrases import component_name
from ptsite.report.helpers.points import point_cells, point_headings
from ptsite.report.helpers.tables import (
    EMPTY_CELL,
    number_column,
    reported_cell,
    text_columns,
    unit_suffix,
)
from ptsite.report.sections.cover import issuer, origin_notices

_DIVISOR_PLACES = Decimal("0.001")


def describe_confirmations(
    context: Context, names: Mapping[str, str]
) -> Iterator[tuple[str, Document]]:
    """Each code with its sheet. `names` are the laboratories', by `code_key`, where known."""
    this, wording = context.round, context.wording
    results: dict[tuple[str, str], list[Result]] = defaultdict(list)
    budgets: dict[tuple[str, str], list[BudgetLine]] = defaultdict(list)
    for measurand in this.measurands:
        for result in measurand.results:
            results[result.participant, measurand.id].append(result)
        for line in (line for line in measurand.budgets if line.value):
            budgets[line.participant, measurand.id].append(line)
    for code in this.participants:
        reported = any(results[code, each.id] for each in this.measurands)
        expected = [each for each in this.measurands if each.points_for(code)]
        key = "confirmation.silent" if expected else "enrolment.confirmation"
        blocks: list[Block] = [paragraph(context, key)]
        if reported:
            sections = (
                _section(context, each, code, results[code, each.id], budgets[code, each.id])
                for each in expected
            )
            request = paragraph(context, "confirmation.request")
            blocks = [request, *sections, *_controls(context, code), _signing(context)]
        facts = {"laboratory": names.get(code_key(code)), "code": code}
        yield (
            code,
            Document(
                "confirmation",
                wording.language,
                this.code,
                wording.say("confirmation.kind"),
                context.plain(this.title),
                this.code,
                issuer(context),
                (*blocks,),
                fact_list(
                    context, "confirmation", {key: (fact,) for key, fact in facts.items() if fact}
                ),
                origin_notices(context, "confirmation"),
                participant=code,
                end=wording.say("confirmation.end"),
            ),
        )


def _section(
    context: Context,
    measurand: Measurand,
    code: str,
    results: Sequence[Result],
    budget: Sequence[BudgetLine],
) -> Section:
    blocks: list[Block] = [
        Paragraph(definition_line(context, measurand, "confirmation.convention")),
        _results(context, measurand, code, results),
    ]
    blocks += _corrections(context, measurand, code)
    if budget:
        blocks += [paragraph(context, "confirmation.budget"), _budget(context, measurand, budget)]
    return Section(f"read-{measurand.id}", measurand_name(context, measurand), (*blocks,), False)


def _corrections(context: Context, measurand: Measurand, code: str) -> Iterator[Paragraph]:
    for each in measurand.corrections:
        if each.participant == code and each.day:
            yield paragraph(
                context,
                "corrections.confirmation",
                point=context.point_name(measurand.point(each.point)),
                date=context.wording.date(each.day),
                reason=context.inline(each.reason),
            )


def _results(context: Context, measurand: Measurand, code: str, results: Sequence[Result]) -> Table:
    wording, unit = context.wording, measurand.common_unit or ""
    rows = []
    for point in measurand.points_for(code):
        heads = point_cells(context, measurand, point.key)
        ruling = measurand.rulings.get((code, point.key))
        here = [each for each in results if each.point == point.key]
        for result in here:
            remarks = "; ".join(_remarks(context, result, ruling.convention if ruling else None))
            expanded = result.expanded_uncertainty
            value = Cell(((result.bound or "") + wording.number(result.value.shown),))
            k = Cell((wording.number(result.k),)) if expanded else EMPTY_CELL
            rows.append((*heads, value, reported_cell(context, expanded), k, Cell((remarks,))))
        if not here:
            unreported = Cell(wording.line("language.outcome.not-reported"))
            rows.append((*heads, EMPTY_CELL, EMPTY_CELL, EMPTY_CELL, unreported))
    heading = result_word(context, measurand, "form.column")
    columns = (
        *point_headings(context, measurand),
        Column((heading + unit_suffix(unit),), "number"),
        number_column(context, "U", unit),
        Column(wording.line("confirmation.k"), "number"),
        Column(wording.line("confirmation.remarks")),
    )
    width = len(columns) if any(any(row[-1].content) for row in rows) else len(columns) - 1
    return Table("", (), columns[:width], tuple(Row(row[:width]) for row in rows))


def _remarks(context: Context, result: Result, own_convention: str | None) -> Iterator[str]:
    """Says why the number that will be scored differs from the table's, and with which date."""
    wording = context.wording
    if own_convention:
        yield wording.say(f"confirmation.read-as.{own_convention}")
    converted = {each.figure for each in result.conversions}
    yield from _conversions(context, result.conversions)
    if result.replicates:
        readings = "; ".join(map(wording.number, result.replicates))
        yield wording.say("confirmation.mean", readings=readings)
    elif "value" not in converted and (stored := _hidden_digits(result.value)):
        yield wording.say("confirmation.stored-value", digits=wording.number(stored))
    if result.uncertainty_form != "expanded":
        yield wording.say(f"confirmation.from-{result.uncertainty_form}")
    elif "uncertainty" not in converted and (stored := _hidden_digits(result.expanded_uncertainty)):
        yield wording.say("confirmation.stored-uncertainty", digits=wording.number(stored))
    if result.cmc is not None:
        yield wording.say("form.cmc.read", cmc=wording.number(result.cmc))
    if result.day:
        yield wording.say("reference.confirmation.date", date=wording.date(result.day))
    if result.loop:
        yield wording.say("reference.confirmation.loop", name=result.loop)
    if result.rejected:
        yield wording.say(f"confirmation.rejected.{result.rejected}")


def _conversions(context: Context, conversions: Sequence[Conversion]) -> Iterator[str]:
    wording = context.wording
    for figure in ("value", "uncertainty"):
        own = (each for each in conversions if each.figure == figure)
        if figures := "; ".join(f"{wording.number(each.number)}\xa0{each.unit}" for each in own):
            yield wording.say(f"confirmation.converted-{figure}", figures=figures)


def _hidden_digits(number: ReportedNumber | None) -> Decimal | None:
    if number is None or number.exact == number.shown:
        return None
    return Decimal(repr(float(number.exact)))


def _budget(context: Context, measurand: Measurand, lines: Sequence[BudgetLine]) -> Table:
    number, converted = context.number, any(line.conversions for line in lines)
    rows = tuple(
        Row(
            (
                *point_cells(context, measurand, line.point),
                Cell(component_name(context, line.component)),
                reported_cell(context, line.value),
                Cell((number(_short(line.divisor)),)),
                Cell((number(line.sensitivity),)),
                *([Cell((*_conversions(context, line.conversions),))] if converted else ()),
            )
        )
        for line in lines
    )
    numbers = (number_column(context, name) for name in ("estimate", "divisor", "sensitivity"))
    heads = (*point_headings(context, measurand), *text_columns(context, "component"))
    remarks = [Column(context.line("confirmation.remarks"))] if converted else []
    return Table("", (), (*heads, *numbers, *remarks), rows)


def _short(divisor: Decimal) -> Decimal:
    """Rounds a divisor such as √3, whose digits never end."""
    endless = len(divisor.as_tuple().digits) > 20 and divisor < 10**6
    return divisor.quantize(_DIVISOR_PLACES) if endless else divisor


def _controls(context: Context, code: str) -> Iterator[Section]:
    quantity, entries = context.wording.quantity, []
    for control in (item.control for item in context.round.items if item.control):
        for each in (each for each in control.readings if each.participant == code):
            figures = filter(None, (each.value, each.expanded_uncertainty))
            text = " ± ".join(quantity(number.shown, control.unit) for number in figures)
            entries.append((context.inline(control.name), (text,)))
    if entries:
        title = context.line("form.control.title")
        yield Section("control", title, (Facts(tuple(entries)),), False)


def _signing(context: Context) -> Section:
    line = context.line
    blanks = tuple((line(f"confirmation.reply.{key}"), ("_" * 40,)) for key in ("who", "date"))
    blocks = (Paragraph(line("confirmation.reply.text")), Facts(blanks))
    return Section("reply", line("confirmation.reply.title"), blocks, False)
