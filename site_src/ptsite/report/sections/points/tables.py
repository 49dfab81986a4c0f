"""The tables of one point: its results, its method groups, and its participants pair by pair."""

from collections import Counter
from collections.abc import Container, Iterator, Sequence
from decimal import Decimal
from functools import lru_cache

from ptsite.document.blocks import Block, Cell, Column, Table
from ptsite.document.inlines import Code, CrossReference, Inlines, Math, Strong
from ptsite.evaluation.exact import last_place
from ptsite.evaluation.methods import method_of
from ptsite.evaluation.scores import by_uncertainty
from ptsite.model.evaluation import Pair
from ptsite.model.measurand import Statistic
from ptsite.report.helpers.anchors import part_anchor
from ptsite.report.helpers.blocks import paragraph
from ptsite.report.helpers.own_references import circumstance_columns
from ptsite.report.helpers.phrases import score_symbol
from ptsite.report.helpers.tables import (
    EMPTY_CELL,
    FilledColumn,
    number_cell,
    part_caption,
    participant_column,
    plain_column,
    round_against_limit,
    split_evenly,
    symbol_column,
    table_from_columns,
)
from ptsite.report.sections.reference_methods import table_note
from ptsite.report.view_model import MeasurandView, PointView, ResultView, RoundView
from ptsite.wording.language import NO_BREAK
from ptsite.wording.rounding import significant, with_uncertainty

_MOST_EMPTY_ROWS = 12
"""Beyond this, those who did not report are left to the commentary and the matrix of scores."""
_MOST_PAIRED = 24
"""A matrix of more participants than this would run to thousands of cells at each point."""
_PAIRS_ACROSS = 6


def reported_columns(
    view: RoundView, measurand: MeasurandView, unit: str, group: str = ""
) -> list[Column]:
    return [
        Column((f"{measurand.word} ", Math("x_i"), unit), "number", group),
        symbol_column(view, "U_i", unit, group),
        symbol_column(view, "k", "", group),
    ]


def reported_cells(results: Sequence[ResultView]) -> list[list[Cell]]:
    return [
        [one.value for one in results],
        [one.uncertainty for one in results],
        [one.k for one in results],
    ]


def score_columns(view: RoundView, points: Sequence[PointView]) -> dict[Statistic, Column]:
    """z-auto may settle on z at one point or part and on z′ at another: each has its column."""
    parts = (part for point in points for part in point.evaluation.parts)
    statistics = dict.fromkeys(each for part in parts for each in part.statistics)
    return {each: Column(score_symbol(view, each), "number") for each in statistics}


def score_cells(results: Sequence[ResultView], statistic: Statistic) -> list[Cell]:
    cells = [EMPTY_CELL] * len(results)
    for row, one in enumerate(results):
        for index, score in enumerate(one.assessment.scores):
            if score.statistic == statistic:
                cells[row] = one.scores[index]
    return cells


def shows_equivalence(measurand: MeasurandView) -> bool:
    own = measurand.measurand
    tested = method_of(own).is_consensus or any(map(by_uncertainty, own.scores))
    return measurand.scored and measurand.has_uncertainty and tested


def results_table(view: RoundView, measurand: MeasurandView, point: PointView) -> Table:
    left_out = set(point.codes("not-enrolled"))
    if len(empty := point.codes("not-reported", "withdrew")) > _MOST_EMPTY_ROWS:
        left_out.update(empty)
    codes = [code for code in view.codes if code not in left_out]
    results = [point.results[code] for code in codes]
    filled: list[FilledColumn] = [
        participant_column(view, codes),
        *zip(
            reported_columns(view, measurand, point.in_unit), reported_cells(results), strict=True
        ),
    ]
    owns = [point.own(code) for code in codes]
    filled[1:1] = circumstance_columns(view, measurand, owns)
    in_columns = _own_numbers(measurand, point, codes)
    for symbol, numbers in in_columns.items():
        cells = [number_cell(view, each) for each in numbers]
        filled.append((symbol_column(view, symbol, point.in_unit), cells))
    if shows_equivalence(measurand):
        differences, uncertainties = zip(
            *(equivalence_cells(view, one) for one in results), strict=True
        )
        filled.append((symbol_column(view, "d_i", point.in_unit), differences))
        filled.append((symbol_column(view, "U(d_i)", point.in_unit), uncertainties))
    if measurand.scored:
        for statistic, column in score_columns(view, [point]).items():
            filled.append((column, score_cells(results, statistic)))
    filled.append((plain_column(view, "outcome"), [one.verdict for one in results]))
    caption = _caption(view, "point.table", measurand, point)
    notes = [_assigned_note(view, point, in_columns), table_note(view, measurand.evaluation)]
    return table_from_columns(f"table-results-{point.slug}", caption, filled, notes, codes)


def groups_table(view: RoundView, measurand: MeasurandView, point: PointView) -> Table:
    groups = point.evaluation.groups
    # One place down each column, so that the groups can be compared at a glance.
    spreads = (each.standard_deviation for each in groups)
    place = min((last_place(significant(spread)) for spread in spreads if spread), default=None)

    def column(key: str, numbers: list[Decimal | None]) -> FilledColumn:
        if place is None:
            numbers = [each and with_uncertainty(each, None)[0] for each in numbers]
        heading = plain_column(view, key, number=True, in_unit=point.in_unit)
        return heading, [number_cell(view, each, place) for each in numbers]

    everything = (Strong(view.line("performance.groups.all")),)
    heads = [Cell(everything if each.method is None else (each.method,)) for each in groups]
    counts = [number_cell(view, Decimal(each.count)) for each in groups]
    filled = [
        (plain_column(view, "method"), heads),
        (plain_column(view, "count", number=True), counts),
        column("mean", [each.mean for each in groups]),
        column("median", [each.median for each in groups]),
        column("deviation", [each.standard_deviation for each in groups]),
        column("minimum", [each.minimum for each in groups]),
        column("maximum", [each.maximum for each in groups]),
    ]
    key = "performance.groups" if len(groups) > 1 else "performance.groups.withheld"
    caption = view.line(f"{key}.caption", point=view.name_points(measurand, [point]))
    note = view.line(f"{key}.note")
    return table_from_columns(f"table-groups-{point.slug}", caption, filled, [note])


def pair_blocks(view: RoundView, measurand: MeasurandView, point: PointView) -> Iterator[Block]:
    pairs, anchor = point.evaluation.pairs, f"table-pairs-{point.slug}"
    compared = [pair for pair in pairs if pair.ratio is not None]
    differing = [pair for pair in compared if _differs(pair)]
    if compared:
        key = "only" if len(compared) == 1 else "some"
        yield paragraph(
            view,
            f"performance.pairs.found.{key}",
            count=len(differing),
            total=len(compared),
            table=CrossReference(anchor),
        )
    paired = {code for pair in pairs for code in (pair.first, pair.second)}
    codes = [code for code in view.codes if code in paired]
    if len(codes) > _MOST_PAIRED:
        if compared:
            caption = _caption(view, "pairs.counts", measurand, point)
            yield _pair_counts(view, anchor, caption, codes, compared, differing)
        return
    cells: dict[tuple[str, str], Cell] = {}
    for pair in pairs:
        cells[pair.first, pair.second] = _pair_cell(view, pair, pair.difference)
        cells[pair.second, pair.first] = _pair_cell(view, pair, -pair.difference)
    caption = _caption(view, "pairs.caption", measurand, point)
    heads = participant_column(view, codes)
    parts = split_evenly(codes, _PAIRS_ACROSS)
    for index, across in enumerate(parts):
        filled: list[FilledColumn] = [
            (
                Column((Code(other),), "number"),
                [cells.get((code, other), EMPTY_CELL) for code in codes],
            )
            for other in across
        ]
        named = part_caption(view, caption, index, len(parts))
        yield table_from_columns(part_anchor(anchor, index), named, [heads, *filled], codes=codes)


def _caption(view: RoundView, key: str, measurand: MeasurandView, point: PointView) -> Inlines:
    key = view.key_for(f"performance.{key}", measurand.measurand)
    return view.line(key, point=view.name_points(measurand, [point]), unit=point.in_unit)


def _differs(pair: Pair) -> bool:
    return pair.ratio is not None and abs(pair.ratio) > 1


def _pair_cell(view: RoundView, pair: Pair, difference: Decimal) -> Cell:
    value, uncertainty = _rounded(difference, pair.expanded_uncertainty)
    words = view.number(value)
    if uncertainty is not None:
        words += f"{NO_BREAK}±{NO_BREAK}{view.number(uncertainty)}"
    return Cell((Strong((words,)),) if _differs(pair) else (words,), float(difference))


def _pair_counts(
    view: RoundView,
    anchor: str,
    caption: Inlines,
    codes: list[str],
    compared: list[Pair],
    differing: list[Pair],
) -> Table:
    filled: list[FilledColumn] = [participant_column(view, codes)]
    for key, pairs in (("pairs", compared), ("differing", differing)):
        counts = Counter(code for pair in pairs for code in (pair.first, pair.second))
        cells = [number_cell(view, Decimal(counts[code])) for code in codes]
        filled.append((plain_column(view, key, number=True), cells))
    return table_from_columns(anchor, caption, filled, codes=codes)


def equivalence_cells(view: RoundView, one: ResultView) -> tuple[Cell, Cell]:
    difference, uncertainty = one.assessment.difference, one.assessment.difference_uncertainty
    if difference is None or uncertainty is None:
        return EMPTY_CELL, EMPTY_CELL
    # With no uncertainty to round by, written zeros count, and a cache cannot tell them.
    difference, uncertainty = (_remembered if uncertainty else _rounded)(difference, uncertainty)
    return number_cell(view, difference), number_cell(view, uncertainty)


def _rounded(difference: Decimal, uncertainty: Decimal | None) -> tuple[Decimal, Decimal | None]:
    """Rounds a difference and its uncertainty, with enough digits to show which is larger."""
    value, rounded = with_uncertainty(difference, uncertainty)
    if not uncertainty or abs(value) != rounded or abs(difference) <= uncertainty:
        return value, rounded
    size, rounded = round_against_limit(abs(difference), uncertainty, last_place(value))
    return size.copy_sign(difference), rounded


_remembered = lru_cache(maxsize=4096)(_rounded)


def _assigned_numbers(point: PointView) -> dict[str, Decimal | None]:
    return {"x_{@}": point.value, "U_{@}": point.uncertainty, r"\sigma_\mathrm{pt}": point.sigma}


def _own_numbers(
    measurand: MeasurandView, point: PointView, codes: Sequence[str]
) -> dict[str, list[Decimal | None]]:
    """Those of x_pt, U_pt and σ_pt that are not the point's for everybody, each as a column."""
    parts = point.part_by_code
    owns = {code: _assigned_numbers(part) for code, part in parts.items() if part.value is not None}
    return {
        symbol: [owns[code][symbol] if code in owns else None for code in codes]
        for symbol, common in _assigned_numbers(point).items()
        if (
            measurand.has_own_values
            if symbol == "x_{@}"
            else any(own[symbol] != common for own in owns.values())
        )
    }


def _assigned_note(view: RoundView, point: PointView, in_columns: Container[str]) -> Inlines:
    note = tuple(
        inline
        for symbol, number in _assigned_numbers(point).items()
        if number is not None and symbol not in in_columns
        for inline in (
            "; ",
            view.math(symbol),
            f" = {view.number(number)}{point.after_number}",
        )
    )
    return (*note[1:], ".") if note else ()
