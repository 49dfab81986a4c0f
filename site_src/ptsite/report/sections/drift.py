"""The drift study: the pilot's calibrations, the drift at each point, and the steps to U_ref."""

from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction

from ptsite.document.blocks import Block, Blocks, Cell, Column, Figure, Paragraph, Section, Table
from ptsite.document.charts import Axis, Chart, Mark, Rule, Series
from ptsite.document.inlines import CrossReference, Inlines, Math
from ptsite.evaluation.exact import last_place
from ptsite.evaluation.methods import method_of
from ptsite.evaluation.methods.pilot import DRIFT_UNCERTAINTY, PILOT_UNCERTAINTY
from ptsite.model.evaluation import VERDICTS
from ptsite.model.measurand import Calibration
from ptsite.model.studies import DriftStudy, PointDrift
from ptsite.report.helpers.anchors import part_anchor
from ptsite.report.helpers.blocks import joined, measurand_heading, paragraph
from ptsite.report.helpers.charts import accuracy_limits, point_axis, shares_a_scale, value_axis
from ptsite.report.helpers.own_references import by_loop, column
from ptsite.report.helpers.points import point_columns
from ptsite.report.helpers.scales import by_kind, by_scale, in_one_unit, one_unit
from ptsite.report.helpers.tables import (
    EMPTY_CELL,
    FilledColumn,
    answer_cell,
    number_cell,
    part_caption,
    plain_column,
    reported_cell,
    split_evenly,
    step_cell,
    symbol_column,
    table_from_columns,
    unit_suffix,
)
from ptsite.report.sections.assigned_value_methods import drift_treatment
from ptsite.report.sections.drift_in_time import DriftInTime
from ptsite.report.view_model import MeasurandView, PointView, RoundView
from ptsite.wording.rounding import significant, to_place, with_uncertainty

_MOST_COLUMNS = 9
_MODEL_SYMBOLS = {"x_{@}": r"\bar{x}", DRIFT_UNCERTAINTY: "s"}

_Calibration = tuple[str, dict[str, Calibration]]
"""One calibration: its name for readers, and what it found at each point."""


def drift_section(view: RoundView) -> Blocks:
    studies = [DriftView(view, loop) for each in view.measurands for loop in by_loop(view, each)]
    studies = [study for study in studies if study.rows]
    if not studies:
        return ()
    calibrations = max(len(study.names) for study in studies)
    used = {
        study.measurand.measurand.id: study.measurand.measurand
        for study in studies
        if study.is_used
    }
    blocks = (
        paragraph(view, "performance.drift.lead", count=calibrations),
        *drift_treatment(view, list(used.values())),
        *(block for study in studies for block in study.blocks()),
    )
    key = "title" if calibrations > 1 else "title-single"
    return (Section("drift", view.line(f"performance.drift.{key}"), blocks),)


class DriftView:
    """One measurand's study. `rows` are the points that the pilot calibrated, with their index."""

    def __init__(self, view: RoundView, measurand: MeasurandView) -> None:
        self.view, self.measurand = view, measurand
        study = measurand.evaluation.drift
        self.names = study.calibrations if study else ()
        drifts = {each.point: each for each in study.points} if study else {}
        self.rows = [
            (index, point, drifts[point.key])
            for index, point in enumerate(measurand.points)
            if point.key in drifts
        ]
        self.is_used = method_of(measurand.measurand).source == "pilot" and measurand.scored

    def blocks(self) -> Iterator[Block]:
        if study := self.measurand.evaluation.drift:
            yield from _calibration_blocks(self.view, self.measurand, study)
        if self.measurand.measurand.drift_model:
            for _, point, step in self.rows:
                if step.fitted:
                    yield from DriftInTime(self.view, self.measurand, point, step).blocks()
        elif any(drift.drift is not None for _, _, drift in self.rows):
            kinds = [DriftView(self.view, part) for part in by_kind(self.view, self.measurand)]
            yield from self._findings(kinds)
            yield self._drift_table()
            for part in kinds:
                drifts = part._sizes()
                if len(drifts) > 1 and any(drifts.values()):
                    yield part._drift_figure(f"table-drift-{self.measurand.slug}")

    def steps(self) -> Table:
        """The table from the calibrations to U_ref, one digit finer than the assigned values."""
        view, unit = self.view, self.measurand.in_unit
        drifts = [drift for _, _, drift in self.rows]
        means = [with_uncertainty(each.mean, each.expanded_uncertainty, 1)[0] for each in drifts]
        columns = {
            "x_{@}": [number_cell(view, mean) for mean in means],
            PILOT_UNCERTAINTY: [step_cell(view, each.pilot_uncertainty) for each in drifts],
            "d": [self._cell(point, each, each.drift_used) for _, point, each in self.rows],
            DRIFT_UNCERTAINTY: [step_cell(view, each.drift_uncertainty) for each in drifts],
            "U_{@}": [
                step_cell(view, each.expanded_uncertainty if _is_final(point) else None)
                for _, point, each in self.rows
            ],
        }
        symbols = _MODEL_SYMBOLS if self.measurand.measurand.drift_model else {}
        filled = [
            (symbol_column(view, symbols.get(symbol, symbol), unit), cells)
            for symbol, cells in columns.items()
        ]
        if self.measurand.measurand.drift_model == "regression":
            rates = [step_cell(view, each.rate) for each in drifts]
            filled.insert(1, (column(view, "rate", number=True, in_unit=unit), rates))
        return table_from_columns(
            f"table-steps-{self.measurand.slug}", self._caption("steps"), [*self._heads(), *filled]
        )

    def _caption(self, key: str) -> Inlines:
        key = self.view.key_for(f"performance.drift.caption.{key}", self.measurand.measurand)
        return self.view.line(key, measurand=self.measurand.name)

    def _heads(self) -> list[FilledColumn]:
        return point_columns(self.view, self.measurand, [point for _, point, _ in self.rows])

    def _rounded(self, point: PointView, drift: PointDrift, number: Decimal) -> Decimal:
        """Rounds a drift to the last decimal place of the calibrations and the assigned value."""
        digits = [each.value.shown for each in drift.calibrations]
        if self.is_used and point.value is not None:
            digits.append(point.value)
        return to_place(number, min(map(last_place, digits)))

    def _cell(self, point: PointView, drift: PointDrift, number: Decimal | None) -> Cell:
        if number is None:
            return EMPTY_CELL
        return number_cell(self.view, self._rounded(point, drift, number))

    def _quantity(self, point: PointView, number: Decimal) -> str:
        return self.view.number(number) + point.after_number

    def _sizes(self) -> dict[str, Fraction]:
        """The drift at each point that has one, in one unit. For a part from `by_kind`."""
        return {
            point.key: in_one_unit(self.measurand, point, each.drift)
            for _, point, each in self.rows
            if each.drift is not None
        }

    def _common(self) -> tuple[PointView, Decimal, Decimal] | None:
        """The point that gives d, with d and its uncertainty as shown, where one d serves all."""
        rule = self.measurand.measurand.drift
        if not self.is_used or not rule or rule.scope != "largest":
            return None
        for _, point, each in self.rows:
            if each.drift is not None and each.drift == each.drift_used:
                uncertainty = significant(each.drift_uncertainty or Decimal(0), 3)
                return point, self._rounded(point, each, each.drift), uncertainty
        return None

    def _largest(self, table: str) -> Inlines:
        """A sentence on the largest drift of a part from `by_kind`."""
        view, sizes = self.view, self._sizes()
        largest = max(sizes.values())
        at = [(point, drift) for _, point, drift in self.rows if sizes.get(point.key) == largest]
        extent = "zero" if not largest else "equal" if len(at) == len(self.rows) else "largest"
        first, drift = at[0]
        return view.line(
            f"performance.drift.found.{extent}",
            table=CrossReference(table),
            drift=self._quantity(first, self._rounded(first, drift, drift.drift or Decimal(0))),
            points=view.series([point.name for point, _ in at]),
        )

    def _findings(self, kinds: list["DriftView"]) -> Iterator[Block]:
        view, lines = self.view, []
        for part in (part for part in kinds if part._sizes()):
            if len(kinds) > 1:
                lines.append(view.line("methods.applies", measurands=part.measurand.name))
            lines.append(part._largest(f"table-drift-{self.measurand.slug}"))
        if common := self._common():
            used, uncertainty = (self._quantity(common[0], each) for each in common[1:])
            lines.append(view.line("performance.drift.used", drift=used, u=uncertainty))
        beyond = [
            point.name
            for _, point, each in self.rows
            if each.drift_used is not None
            and (each.drift or 0) > each.drift_used
            and point.codes(*VERDICTS)
        ]
        if beyond and self.is_used:
            points = view.series(beyond)
            lines.append(view.line("performance.drift.beyond", points=points))
        if not self.is_used:
            lines.append(view.line("performance.drift.unused"))
        yield Paragraph(joined(lines))

    def _drift_table(self) -> Table:
        view, unit = self.view, self.measurand.in_unit
        filled = [
            *self._heads(),
            (
                plain_column(view, "change", number=True, in_unit=unit),
                [self._cell(point, each, each.change) for _, point, each in self.rows],
            ),
            (
                plain_column(view, "drift", number=True, in_unit=unit),
                [self._cell(point, each, each.drift) for _, point, each in self.rows],
            ),
        ]
        rule = self.measurand.measurand.drift
        if self._common() and rule and 0 < len(rule.points) < len(self.rows):
            cells = [answer_cell(view, each.point in rule.points) for _, _, each in self.rows]
            filled.append((plain_column(view, "considered"), cells))
        # The section's opening defines drift only where it enters an assigned value.
        key = f"methods.drift.difference.{(rule and rule.difference) or 'range'}"
        notes = [] if rule and self.is_used else [view.line(key)]
        return table_from_columns(
            f"table-drift-{self.measurand.slug}", self._caption("drift"), filled, notes
        )

    def _drift_figure(self, table: str) -> Figure:
        """Bars in one unit, so that their heights compare as the drifts do."""
        view, measurand, sizes = self.view, self.measurand, self._sizes()
        name = view.say("performance.column.drift")
        marks = []
        for index, point, each in self.rows:
            if each.drift is not None:
                drift = self._quantity(point, self._rounded(point, each, each.drift))
                marks.append(Mark(index, float(sizes[point.key]), (point.name, f"{name}: {drift}")))
        rules: tuple[Rule, ...] = ()
        if common := self._common():
            level = float(in_one_unit(measurand, *common[:2]))
            rules = (Rule(view.say("performance.chart.drift-used"), (level,), "reference"),)
        chart = Chart(
            view.say("performance.drift.caption.drift", measurand=measurand.name),
            point_axis(view, measurand),
            Axis(name + unit_suffix(one_unit(measurand))),
            (Series(name, tuple(marks), "bars", "distinct"),),
            rules=rules,
        )
        return Figure(f"figure-drift-{measurand.slug}", self._caption("drift"), chart, table)


def _is_final(point: PointView) -> bool:
    """Whether the point has a U_ref, and nothing was added to what the calibrations give."""
    assigned = point.evaluation.assigned
    unchanged = assigned and assigned.base_uncertainty == assigned.standard_uncertainty
    return bool(point.uncertainty and unchanged)


def _calibration_blocks(
    view: RoundView, measurand: MeasurandView, study: DriftStudy
) -> Iterator[Block]:
    anchor = f"table-calibrations-{measurand.slug}"
    runs = [_calibration(view, measurand, name) for name in study.calibrations]
    key = "performance.drift.calibrations"
    lead = view.line(key, count=len(runs), table=CrossReference(anchor))
    heading = measurand_heading(view, [measurand.name])
    if loop := study.points[0].loop:
        heading = heading or view.line("reference.loop.lead", name=loop)
    yield Paragraph(joined([heading, lead]))
    yield from _calibration_tables(view, measurand, runs, anchor)
    calibrated = {each.point for each in study.points}
    # Under a drift model, each point has a chart in time instead.
    for part in () if measurand.measurand.drift_model else by_scale(view, measurand):
        if any(point.key in calibrated for point in part.points):
            yield _calibrations_figure(view, part, study, runs, anchor)


def _calibration(view: RoundView, measurand: MeasurandView, name: str) -> _Calibration:
    found = {e.point: e for e in measurand.measurand.calibrations if e.calibration == name}
    label = view.say("performance.drift.calibration", name=name) if name.isdecimal() else name
    if days := [each.day for each in found.values() if each.day]:
        label += f" ({view.wording.date(max(days), short=True)})"
    return label, found


def _calibration_tables(
    view: RoundView, measurand: MeasurandView, runs: list[_Calibration], anchor: str
) -> Iterator[Table]:
    calibrations = measurand.measurand.calibrations
    calibrated = {each.point for each in calibrations}
    points = [point for point in measurand.points if point.key in calibrated]
    has_k = any(each.k != 2 for each in calibrations)
    groups = [
        _calibration_columns(
            view, measurand, label, [found.get(point.key) for point in points], has_k=has_k
        )
        for label, found in runs
    ]
    heads = point_columns(view, measurand, points)
    caption = view.line("performance.drift.caption.calibrations", measurand=measurand.name)
    note = view.line(f"performance.drift.note.{'any-k' if has_k else 'k2'}")
    parts = split_evenly(groups, _MOST_COLUMNS // max(map(len, groups)))
    for index, some in enumerate(parts):
        filled = [*heads, *(each for group in some for each in group)]
        named = part_caption(view, caption, index, len(parts))
        yield table_from_columns(part_anchor(anchor, index), named, filled, [note])


def _calibration_columns(
    view: RoundView,
    measurand: MeasurandView,
    label: str,
    rows: list[Calibration | None],
    *,
    has_k: bool,
) -> list[FilledColumn]:
    headings = {
        "reference": view.say("performance.column.standard"),
        "indication": view.say("performance.column.indication"),
        "value": measurand.word,
    }
    unit = (measurand.in_unit,) if measurand.in_unit else ()
    filled: list[FilledColumn] = [
        (
            Column((headings.get(name) or Math("U"), *unit), "number", label),
            [reported_cell(view, getattr(each, name, None)) for each in rows],
        )
        for name in (*headings, "expanded_uncertainty")
    ]
    if has_k:
        factors = [number_cell(view, each.k if each else None) for each in rows]
        filled.append((symbol_column(view, "k", group=label), factors))
    return [each for each in filled if any(cell is not EMPTY_CELL for cell in each[1])]


def _calibrations_figure(
    view: RoundView,
    measurand: MeasurandView,
    study: DriftStudy,
    runs: list[_Calibration],
    table: str,
) -> Figure:
    centred = not shares_a_scale(measurand)
    offsets = {each.point: float(each.mean) if centred else 0.0 for each in study.points}
    series = []
    for label, found in runs:
        marks = []
        for index, point in enumerate(measurand.points):
            if each := found.get(point.key):
                unit = point.after_number
                hover = (
                    f"{label} · {point.name}",
                    f"{measurand.word}: {view.number(each.value.shown)}{unit}",
                    f"U = {view.number(each.expanded_uncertainty.shown)}{unit}",
                )
                y = float(each.value.exact) - offsets[point.key]
                marks.append(Mark(index, y, hover, float(each.expanded_uncertainty.exact)))
        series.append(Series(label, tuple(marks), "points", "distinct"))
    from_mean = Axis(view.say("performance.chart.from-mean") + measurand.in_unit)
    chart = Chart(
        view.say("performance.drift.caption.chart", measurand=measurand.name),
        point_axis(view, measurand),
        from_mean if centred else value_axis(measurand),
        tuple(series),
        rules=accuracy_limits(view, measurand),
        spread=True,
    )
    return Figure(f"figure-calibrations-{measurand.slug}", (chart.summary,), chart, table)
