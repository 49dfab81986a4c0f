"""The review of the participants' uncertainty budgets. No CMC is ever shown."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import groupby

from ptsite.document.blocks import Block, Blocks, Cell, Column, Equation, Row, Section, Table
from ptsite.document.inlines import Code, Inlines, Math, Reference, Strong
from ptsite.model.measurand import Measurand
from ptsite.model.studies import BudgetReview, Mark, ReviewedLine
from ptsite.model.values import slug
from ptsite.report.composing import (
    NOTHING,
    bullets,
    joined,
    measurand_name,
    number_column,
    paragraph,
    point_names,
    section,
    sentences,
    text_columns,
    written_cell,
)
from ptsite.report.context import Context
from ptsite.report.performance.anchors import Stems
from ptsite.wording.rounding import significant

_COMBINATION = r"U = k \sqrt{\sum_i u_i^2}, \qquad u_i = \frac{|c_i| \, a_i}{d_i}"
_WORST_FIRST: tuple[Mark, ...] = ("inconsistent", "missing", "review", "ok")
_MOST_OWN_COLUMNS = 10
_DIGITS = 3
"""One more than an uncertainty is reported with, so that the comparison shows."""


def budgets(context: Context) -> Blocks:
    reviewed = [each for each in context.evaluation.measurands if each.budgets]
    if not reviewed:
        return ()
    blocks: Blocks = (
        paragraph(context, "report.budgets.text"),
        Equation(Math(_COMBINATION), "equation-budget"),
    )
    stems = Stems()
    for each in reviewed:
        stem = stems.take(each.measurand.id)
        own = _Budgets(context, each.measurand, each.budgets, stem).blocks()
        if len(context.round.measurands) > 1:
            title = measurand_name(context, each.measurand)
            own = section(context, f"budgets-{stem}", *own, title=title)
        blocks += own
    return section(context, "budgets", *blocks)


@dataclass(frozen=True)
class _Budgets:
    """One measurand's budgets, by code and then by point."""

    context: Context
    measurand: Measurand
    reviews: Sequence[BudgetReview]
    stem: str

    def blocks(self) -> Blocks:
        matrix, totals = self._matrix(), self._totals()
        where = {"matrix": Reference(matrix.anchor), "totals": Reference(totals.anchor)}
        remarked = groupby(filter(_has_remarks, self.reviews), lambda each: each.participant)
        return (
            paragraph(self.context, "report.budgets.tables", **where),
            matrix,
            totals,
            *(self._participant(code, list(reviews)) for code, reviews in remarked),
        )

    def _matrix(self) -> Table:
        """Components go by number, with a key below: their names would never fit across a page."""
        context, wording = self.context, self.context.wording
        own = sorted({line.line.component for each in self.reviews for line in each.lines})
        listed = list(self._required) or own[:_MOST_OWN_COLUMNS]
        groups = [[component] for component in listed]
        names = [self._component(component) for component in listed]
        if others := [component for component in own if component not in listed]:
            groups.append(others)
            names.append(wording.line("report.budgets.others"))
        group = wording.say("report.column.component")
        numbers = [str(number) for number in range(1, len(groups) + 1)]
        key = joined(
            ((Strong((n,)), "\u00a0", *name) for n, name in zip(numbers, names, strict=True)), "; "
        )
        return Table(
            f"table-budgets-{self.stem}",
            wording.line("report.budgets.matrix"),
            (
                *text_columns(context, "participant", "point"),
                *(Column((number,), group=group) for number in numbers),
            ),
            tuple(
                self._row(review, *(self._mark(_worst(review, each)) for each in groups))
                for review in self.reviews
            ),
            (wording.line("report.budgets.key", key=key), wording.line("report.budgets.legend")),
        )

    def _totals(self) -> Table:
        context, line = self.context, self.context.wording.line
        corrected = any(each.corrected is not None for each in self.reviews)
        names = ["U-reported", "U-recomputed", *(["U-corrected"] if corrected else [])]
        agreement = {
            None: NOTHING,
            True: Cell(line("report.budgets.agrees")),
            False: Cell((Strong(line("report.budgets.differs")),)),
        }
        rows = []
        for each in self.reviews:
            figures = [
                written_cell(context, each.reported),
                self._computed(each.recomputed),
                *([self._computed(each.corrected)] if corrected else []),
            ]
            rows.append(self._row(each, *figures, agreement[each.agrees]))
        return Table(
            f"table-recomputed-{self.stem}",
            line("report.budgets.totals"),
            (
                *text_columns(context, "participant", "point"),
                *(number_column(context, name, self.measurand.unit) for name in names),
                *text_columns(context, "agreement"),
            ),
            tuple(rows),
        )

    def _participant(self, code: str, reviews: Sequence[BudgetReview]) -> Section:
        anchor = f"budget-{self.stem}-{slug(code)}"
        blocks = [block for review in reviews for block in self._worked(anchor, review)]
        return Section(
            anchor,
            self.context.wording.line("report.budgets.participant", code=code),
            (*blocks, *bullets(self._remarks(reviews))),
            numbered=False,
            in_contents=False,
            participant=code,
        )

    def _worked(self, anchor: str, review: BudgetReview) -> Iterator[Block]:
        """The budget line by line, where it has figures and they are in question."""
        context, line, unit = self.context, self.context.wording.line, self.measurand.unit
        corrected = any(each.corrected_uncertainty is not None for each in review.lines)
        if not corrected and review.agrees is not False:
            return
        point = self._point(review)
        number = [each.key for each in self.measurand.points].index(review.point) + 1
        table = Reference(f"table-{anchor}-{number}")
        reported = review.reported.shown if review.reported else None
        yield from sentences(
            line("report.budgets.worked", point=point, table=table),
            self._total("recomputed", review.recomputed, k=context.wording.number(review.k)),
            line("report.budgets.reported", U=context.wording.quantity(reported, unit))
            if reported is not None
            else (),
            self._total("corrected", review.corrected),
        )
        columns = [
            *text_columns(context, "component"),
            *(number_column(context, name) for name in ("estimate", "divisor", "sensitivity")),
            number_column(context, "u", unit),
            number_column(context, "corrected-estimate"),
            number_column(context, "corrected-divisor"),
            number_column(context, "corrected-u", unit),
        ]
        rows = [self._line(each) for each in review.lines]
        used = [i for i in range(len(columns)) if any(row[i] is not NOTHING for row in rows)]
        yield Table(
            table.anchor,
            line("report.budgets.caption", code=review.participant, point=point),
            tuple(columns[i] for i in used),
            tuple(Row(tuple(row[i] for i in used)) for row in rows),
        )

    def _line(self, reviewed: ReviewedLine) -> list[Cell]:
        line = reviewed.line
        return [
            Cell(self._component(line.component)),
            written_cell(self.context, line.value),
            self._factor(line.divisor if line.value else None),
            self._factor(line.sensitivity if line.value else None),
            self._computed(reviewed.standard_uncertainty),
            written_cell(self.context, line.corrected_value),
            self._factor(line.corrected_divisor),
            self._computed(reviewed.corrected_uncertainty),
        ]

    def _remarks(self, reviews: Sequence[BudgetReview]) -> Iterator[Inlines]:
        """What is said of one component at several points is said once."""
        wording = self.context.wording
        points: dict[tuple[str, Mark, Inlines], list[str]] = {}
        for review in reviews:
            for each in review.lines:
                if each.line.note or each.mark != "ok":
                    note = self.context.inline(each.line.note) if each.line.note else ()
                    points.setdefault((each.line.component, each.mark, note), []).append(
                        review.point
                    )
            for component in review.missing:
                points.setdefault((component, "missing", ()), []).append(review.point)
        for (component, mark, note), keys in points.items():
            opening = wording.line(
                "report.budgets.remark",
                component=self._component(component),
                points=point_names(self.context, self.measurand, keys),
                mark=wording.line(f"report.budgets.mark.{mark}.long"),
            )
            yield joined([opening, note])

    def _row(self, review: BudgetReview, *cells: Cell) -> Row:
        code = review.participant
        return Row((Cell((Code(code),)), Cell(self._point(review)), *cells), code)

    def _point(self, review: BudgetReview) -> Inlines:
        return point_names(self.context, self.measurand, [review.point])

    @cached_property
    def _required(self) -> dict[str, Inlines]:
        return {each.id: self.context.inline(each.name) for each in self.context.round.components}

    def _component(self, component: str) -> Inlines:
        return self._required.get(component, (component,))

    def _mark(self, mark: Mark | None) -> Cell:
        if mark is None:
            return NOTHING
        words = self.context.wording.line(f"report.budgets.mark.{mark}.short")
        return Cell(words if mark == "ok" else (Strong(words),))

    def _total(self, key: str, total: Decimal | None, **more: str) -> Inlines:
        if total is None:
            return ()
        shown = self.context.wording.quantity(significant(total, _DIGITS), self.measurand.unit)
        return self.context.wording.line(f"report.budgets.{key}", U=shown, **more)

    def _computed(self, number: Decimal | None) -> Cell:
        if number is None:
            return NOTHING
        return Cell((self.context.wording.number(significant(number, _DIGITS)),), float(number))

    def _factor(self, number: Decimal | None) -> Cell:
        """A divisor such as √3 arrives with many digits, of which four are plenty."""
        if number is None:
            return NOTHING
        shown = min(number, significant(number, 4), key=lambda each: len(each.as_tuple().digits))
        return Cell((self.context.wording.number(shown),), float(number))


def _worst(review: BudgetReview, components: Sequence[str]) -> Mark | None:
    marks = {each.mark for each in review.lines if each.line.component in components}
    if any(component in review.missing for component in components):
        marks.add("missing")
    return next((mark for mark in _WORST_FIRST if mark in marks), None)


def _has_remarks(review: BudgetReview) -> bool:
    return (
        review.agrees is False
        or bool(review.missing)
        or any(
            each.mark != "ok" or each.line.note or each.corrected_uncertainty is not None
            for each in review.lines
        )
    )
