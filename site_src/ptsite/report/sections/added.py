"""Added uncertainties: what the round adds to u_pt, and the steps from them to U_pt."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from ptsite.document.blocks import Block, Column, Equation, Figure, Row, Table
from ptsite.document.charts import Axis, Chart, Mark, Rule, Series
from ptsite.document.inlines import CrossReference, Inlines
from ptsite.model.measurand import AddedUncertainty, Measurand
from ptsite.report.context import Context
from ptsite.report.helpers.anchors import UniqueSlugs
from ptsite.report.helpers.blocks import grouped_paragraphs, joined, symbol_list
from ptsite.report.helpers.charts import point_axis
from ptsite.report.helpers.points import point_cells, point_columns, point_headings
from ptsite.report.helpers.stacks import Rows, measurand_table, stack_paragraphs, stacked
from ptsite.report.helpers.tables import number_cell, step_cell, step_column, unit_suffix
from ptsite.report.view_model import MeasurandView, RoundView
from ptsite.wording.rounding import to_place

BASE_UNCERTAINTY = r"u_\mathrm{char}"
_PERCENTAGES = tuple((float(each), str(each)) for each in range(0, 101, 25))


class _Term(NamedTuple):
    """A standard uncertainty at each point. One that is `written` keeps its digits."""

    heading: Inlines
    name: str
    figures: Sequence[Decimal | None]
    written: bool = False


def added_treatment(context: Context, measurands: Sequence[Measurand]) -> Iterator[Block]:
    """Names what each measurand adds, and gives the equation once."""
    if not any(each.added for each in measurands):
        return
    yield from grouped_paragraphs(context, measurands, lambda each: _named(context, each))
    source = rf"u_{{@}}^2 = {BASE_UNCERTAINTY}^2 + \sum_j u_{{\mathrm{{add}},j}}^2"
    yield Equation(context.math(source), "equation-added")
    symbols = {BASE_UNCERTAINTY: "base", r"u_{\mathrm{add},j}": "term"}
    yield symbol_list(context, symbols, own="derivation.added.symbol")


def planned_added_tables(context: Context) -> Iterator[Block]:
    """The protocol's figures for each uncertainty that is given by point."""
    slugs = UniqueSlugs()
    for measurand in context.round.measurands:
        slug = slugs.take(measurand.id)
        tabled = [each for each in measurand.added if each.standard_uncertainty is None]
        if not any(each.by_point for each in tabled):
            continue
        unit = unit_suffix(measurand.common_unit or "")
        columns = (
            *point_headings(context, measurand),
            *(
                Column(joined([context.inline(each.name), (unit,)], ""), "number")
                for each in tabled
            ),
        )
        rows = []
        for point in measurand.points:
            figures = (number_cell(context, each.by_point.get(point.key)) for each in tabled)
            rows.append(Row((*point_cells(context, measurand, point.key), *figures)))
        name = context.measurand_names[measurand.id]
        caption = context.line("derivation.added.planned", measurand=name)
        yield Table(f"table-added-{slug}", caption, columns, tuple(rows))


def _named(context: Context, measurand: Measurand) -> Iterator[Inlines]:
    def with_figure(each: AddedUncertainty) -> Inlines:
        figure = context.say("derivation.added.by-point")
        if each.standard_uncertainty is not None:
            figure = context.wording.quantity(each.standard_uncertainty, measurand.unit)
        return (*context.inline(each.name), f" ({figure})")

    if measurand.added:
        terms = context.series([with_figure(each) for each in measurand.added])
        yield context.line("derivation.added.method", count=len(measurand.added), terms=terms)


def added_steps(view: RoundView, measurands: Sequence[MeasurandView]) -> Iterator[Block]:
    """One table of the terms of u_pt. Beside others, a measurand of one point gets no chart."""
    adding = [each for each in measurands if _AddedView(view, each).applies]
    if not adding:
        return
    views = {each.slug: _AddedView(view, each) for each in stacked(adding)}
    parts = [each.rows() for each in views.values()]
    table = measurand_table(view, "added", "derivation.added.table", parts)
    lead = view.line("derivation.added.lead", table=CrossReference(table.anchor))
    yield from stack_paragraphs(view, adding, lead, lambda each: [views[each.slug].effect()])
    yield table
    for each in adding:
        if len(each.points) > 1 or len(adding) == 1:
            yield views[each.slug].figure(table.anchor)


class _AddedView:
    """One measurand's terms of u_pt, at the points where that is known."""

    def __init__(self, view: RoundView, measurand: MeasurandView) -> None:
        self._view, self._measurand = view, measurand
        self._assigned = [point.evaluation.assigned for point in measurand.points]
        self._base = [each.base_uncertainty if each else None for each in self._assigned]
        self._final = [each.standard_uncertainty if each else None for each in self._assigned]
        self.applies = bool(measurand.measurand.added) and any(self._final)

    def _terms(self) -> Iterator[_Term]:
        view, points, evaluated = self._view, self._measurand.points, self._measurand.evaluation
        base = view.say("derivation.added.term.base")
        yield _Term((view.math(BASE_UNCERTAINTY),), base, self._base)
        for each in evaluated.measurand.added:
            figures = [each.by_point.get(point.key) for point in points]
            yield _Term(view.inline(each.name), view.plain(each.name), figures, written=True)
        for name, studies in (("hom", evaluated.homogeneity), ("stab", evaluated.stability)):
            found = {each.point: each.uncertainty_added for each in studies}
            if any(each is not None for each in found.values()):
                symbol = (view.math(rf"u_\mathrm{{{name}}}"),)
                figures = [found.get(point.key) for point in points]
                yield _Term(symbol, view.say(f"derivation.added.term.{name}"), figures)

    def effect(self) -> Inlines:
        """By how much u_pt exceeds u_char."""
        pairs = zip(self._base, self._final, strict=True)
        gains = [to_place(100 * (final / base - 1), 0) for base, final in pairs if base and final]
        if not gains:
            return ()
        least, most = (self._view.wording.quantity(each, "%") for each in (min(gains), max(gains)))
        key = "slight" if not max(gains) else "same" if least == most else "range"
        return self._view.line(f"derivation.added.effect.{key}", least=least, most=most)

    def rows(self) -> Rows:
        view, measurand, unit = self._view, self._measurand, self._measurand.in_unit
        filled = point_columns(view, measurand)
        for term in self._terms():
            cell = number_cell if term.written else step_cell
            heading = Column((*term.heading, unit) if unit else term.heading, "number")
            filled.append((heading, [cell(view, each) for each in term.figures]))
        expanded = [each.expanded_uncertainty if each else None for each in self._assigned]
        filled.append(step_column(view, "u_{@}", unit, self._final))
        filled.append(step_column(view, "U_{@}", unit, expanded))
        return Rows(measurand, filled)

    def figure(self, table: str) -> Figure:
        """Each term's share of u_pt², which compares points of any size and unit."""
        view, measurand = self._view, self._measurand

        def marks(term: _Term) -> Iterator[Mark]:
            rows = zip(measurand.points, term.figures, self._final, strict=True)
            for index, (point, figure, final) in enumerate(rows):
                if figure is not None and final:
                    share = 100 * (figure / final) ** 2
                    words = view.wording.quantity(to_place(share, -1), "%")
                    yield Mark(index, float(share), (point.name, f"{term.name}: {words}"))

        chart = Chart(
            view.say("derivation.added.figure", measurand=measurand.name),
            point_axis(view, measurand),
            Axis(view.say("derivation.added.share"), ticks=_PERCENTAGES),
            tuple(
                Series(term.name, tuple(marks(term)), "bars", "distinct") for term in self._terms()
            ),
            rules=(Rule("", (100.0,), "reference"),),
            spread=True,
        )
        return Figure(f"figure-added-{measurand.slug}", (chart.summary,), chart, table)
