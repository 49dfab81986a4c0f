"""σ_pt: its rule in words, and the steps to it where it follows from x_pt."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction

from ptsite.document.blocks import Block, Column
from ptsite.document.inlines import CrossReference, Inlines
from ptsite.evaluation.exact import decimal_of
from ptsite.evaluation.sigma_pt import robust_method_of, sigma_parts
from ptsite.model.measurand import Measurand, SigmaRule
from ptsite.report.context import Context
from ptsite.report.helpers.points import point_columns
from ptsite.report.helpers.stacks import Rows, measurand_table, stack_paragraphs, stacked
from ptsite.report.helpers.tables import FilledColumn, step_cell, step_column
from ptsite.report.view_model import MeasurandView, PointView, RoundView

_SIGMA = r"\sigma_\mathrm{pt}"
_RELATIVE = r"#1 \cdot |x_{@}|"

_Steps = tuple[list[FilledColumn], Inlines]
"""The columns that lead to σ_pt, and a sentence on them."""


def sigma_line(context: Context, measurand: Measurand) -> Iterator[Inlines]:
    match rule := measurand.sigma_pt:
        case SigmaRule(form="robust"):
            yield context.line(f"assigned.{robust_method_of(measurand).name}.sigma")
        case SigmaRule(form="table"):
            yield context.line("methods.sigma.table")
        case SigmaRule(form="horwitz"):
            yield context.line(
                "derivation.sigma.horwitz",
                low=context.math(r"#1 \, c", "0.22"),
                middle=context.math(r"#1 \, c^{#2}", "0.02", "0.8495"),
                high=context.math(r"#1 \sqrt{c}", "0.01"),
                lower=context.math(r"c < #1 \times 10^{-7}", "1.2"),
                upper=context.math("c > #1", "0.138"),
            )
        case SigmaRule(combine="larger"):
            relative = context.math(_RELATIVE, str(rule.relative))
            absolute = context.wording.quantity(rule.absolute, measurand.unit)
            yield context.line("derivation.sigma.larger", relative=relative, absolute=absolute)
        case SigmaRule():
            terms = filter(None, [_RELATIVE * bool(rule.relative), "#2" * bool(rule.absolute)])
            source = f"{_SIGMA} = {' + '.join(terms) or '0'}"
            math = context.math(source, str(rule.relative), str(rule.absolute))
            with_unit = rule.absolute and measurand.unit not in ("", "1")
            formula = (math, f" {measurand.unit}") if with_unit else (math,)
            yield context.line("methods.sigma.formula", formula=formula)


def sigma_steps(view: RoundView, measurands: Sequence[MeasurandView]) -> Iterator[Block]:
    """The working of the rules that choose between expressions, in one table."""
    ruled = [each for each in measurands if _working(view, each)]
    worked = [found for each in stacked(ruled) if (found := _working(view, each))]
    if worked:
        table = measurand_table(view, "sigma", "derivation.sigma.table", [e for e, _ in worked])
        lead = view.line("derivation.sigma.lead", table=CrossReference(table.anchor))
        remarks = {rows.measurand.slug: [remark] for rows, remark in worked}
        yield from stack_paragraphs(view, ruled, lead, lambda each: remarks[each.slug])
        yield table


def _working(view: RoundView, measurand: MeasurandView) -> tuple[Rows, Inlines] | None:
    rule = measurand.measurand.sigma_pt
    values = [
        (point, Fraction(point.evaluation.assigned.value))
        for point in measurand.points
        if point.evaluation.assigned and point.evaluation.sigma_pt
    ]
    if not rule or not values or (rule.form != "horwitz" and rule.combine != "larger"):
        return None
    work = _horwitz if rule.form == "horwitz" else _larger
    steps, remark = work(view, measurand, rule, values)
    filled = [
        *point_columns(view, measurand, [point for point, _ in values]),
        *steps,
        step_column(view, _SIGMA, measurand.in_unit, [p.evaluation.sigma_pt for p, _ in values]),
    ]
    return Rows(measurand, filled), remark


def _horwitz(
    view: RoundView,
    _: MeasurandView,
    rule: SigmaRule,
    values: list[tuple[PointView, Fraction]],
) -> _Steps:
    fractions = [decimal_of(value * rule.mass_fractions[point.key]) for point, value in values]
    shares = [100 * (p.evaluation.sigma_pt or Decimal(0)) / decimal_of(x) for p, x in values]
    relative = step_column(view, rf"{_SIGMA} / x_{{@}}", " (%)", shares)
    return [step_column(view, "c", " (g/g)", fractions), relative], ()


def _larger(
    view: RoundView,
    measurand: MeasurandView,
    rule: SigmaRule,
    values: list[tuple[PointView, Fraction]],
) -> _Steps:
    parts = {p.name: sigma_parts(measurand.measurand, rule, p.key, value) for p, value in values}
    sides = zip(("relative", "absolute"), zip(*parts.values(), strict=True), strict=True)
    steps: list[FilledColumn] = [
        (
            Column((view.say(f"derivation.sigma.part.{name}") + measurand.in_unit,), "number"),
            [step_cell(view, decimal_of(each)) for each in figures],
        )
        for name, figures in sides
    ]
    floored = [name for name, (relative, absolute) in parts.items() if absolute > relative]
    key = "relative" if not floored else "absolute" if len(floored) == len(parts) else "mixed"
    return steps, view.line(f"derivation.sigma.decides.{key}", points=view.series(floored))
