"""How the assigned values and σ_pt are obtained, in words and equations."""

from collections.abc import Iterator, Sequence

from ptsite.document.blocks import Block, Equation, Paragraph
from ptsite.document.inlines import Inlines
from ptsite.evaluation.methods import METHODS, method_of
from ptsite.evaluation.methods.pilot import DRIFT_UNCERTAINTY
from ptsite.model.measurand import DriftRule, Measurand
from ptsite.report.context import Context
from ptsite.report.helpers.blocks import group_measurands, grouped_paragraphs, joined, symbol_list
from ptsite.report.helpers.phrases import point_names
from ptsite.report.sections.added import added_treatment
from ptsite.report.sections.reference_methods import drift_model_blocks, own_reference_blocks
from ptsite.report.sections.sigma_pt import sigma_line

_DIVISORS = {"sqrt3": r"\sqrt{3}", "2sqrt3": r"2 \sqrt{3}", "sqrt6": r"\sqrt{6}"}


def method_blocks(context: Context, measurands: Sequence[Measurand]) -> Iterator[Block]:
    """Explains each method in use, once. A symbol is explained where it first appears."""
    explained: set[str] = set()
    methods = group_measurands(
        context, measurands, lambda each: [] if each.drift_model else [each.method]
    )
    for name, scope in methods.items():
        yield Paragraph(joined([scope, context.line(f"assigned.{name}.full")]))
        method = METHODS[name]
        notation = method.notation
        if method.drift_notation and any(each.drift for each in measurands if each.method == name):
            notation = method.drift_notation
        for suffix, formula in notation.equations.items():
            math = context.math(formula.latex, *formula.constants)
            yield Equation(math, f"equation-{name}{suffix}")
        symbols = notation.symbols
        if fresh := {source: key for source, key in symbols.items() if source not in explained}:
            explained |= fresh.keys()
            yield symbol_list(context, fresh, own=f"assigned.{name}.symbol")
    yield from drift_model_blocks(context, measurands)
    yield from added_treatment(context, measurands)
    yield from grouped_paragraphs(
        context,
        measurands,
        lambda each: (
            *(context.line(f"methods.proviso.{key}") for key in _provisos(each)),
            *sigma_line(context, each),
        ),
    )
    yield from own_reference_blocks(context, measurands)


def drift_treatment(context: Context, measurands: Sequence[Measurand]) -> Iterator[Block]:
    """How drift is estimated and turned into an uncertainty."""
    ruled = [each for each in measurands if each.drift]
    yield from grouped_paragraphs(context, ruled, lambda each: _drift_lines(context, each))
    divisors = group_measurands(
        context, ruled, lambda each: [each.drift.divisor] if each.drift else []
    )
    for divisor, scope in divisors.items():
        yield Paragraph(joined([scope, context.line(f"methods.drift.divisor.{divisor}")]))
        source = rf"{DRIFT_UNCERTAINTY} = \frac{{d}}{{{_DIVISORS[divisor]}}}"
        yield Equation(context.math(source), f"equation-drift-{divisor}")


def _provisos(measurand: Measurand) -> Iterator[str]:
    if method_of(measurand).is_consensus:
        yield "consensus"
    if "drift" in method_of(measurand).keys and not (measurand.drift or measurand.drift_model):
        yield "no-drift"
    if measurand.homogeneity and measurand.homogeneity.add_uncertainty:
        yield "homogeneity"
    if measurand.stability and measurand.stability.add_uncertainty:
        yield "stability"


def _drift_lines(context: Context, measurand: Measurand) -> Iterator[Inlines]:
    if rule := measurand.drift:
        yield context.line(f"methods.drift.difference.{rule.difference or 'two'}")
        yield _drift_scope(context, measurand, rule)


def _drift_scope(context: Context, measurand: Measurand, rule: DriftRule) -> Inlines:
    chosen = [point for point in measurand.points if point.key in rule.points]
    if rule.scope == "largest" and 0 < len(chosen) < len(measurand.points):
        names = point_names(context, measurand, rule.points)
        return context.line("methods.drift.scope.chosen", count=len(chosen), points=names)
    return context.line(f"methods.drift.scope.{rule.scope}")
