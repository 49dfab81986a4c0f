"""Reads a round's measurands and items, with their tables."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ptsite.model.items import Item
from ptsite.model.measurand import Measurand
from ptsite.model.problems import Location, Severity
from ptsite.model.protocol import Component
from ptsite.reading.forms.returned import ReturnedForms
from ptsite.reading.matching import Codes
from ptsite.reading.paths import Files
from ptsite.reading.round_file.design import design_of
from ptsite.reading.round_file.ids import check_distinct
from ptsite.reading.round_file.items import check_shares, item_named_by, read_item, with_accuracies
from ptsite.reading.round_file.keys.round import RoundKeys
from ptsite.reading.round_file.measurand_tables import MeasurandTables
from ptsite.reading.round_file.rulings import (
    check_placements,
    check_rejections,
    decide,
    without_unexpected,
)
from ptsite.reading.round_file.sources import Sources
from ptsite.reading.tables.account import Account
from ptsite.reading.tables.source import Expectation, RoundTables

_GAP: dict[str, Severity] = {"announced": "note", "draft": "warning"}


@dataclass(frozen=True, slots=True)
class Measurements:
    participants: tuple[str, ...]
    items: tuple[Item, ...]
    measurands: tuple[Measurand, ...]


def read_measurements(
    keys: RoundKeys,
    ids: Sequence[str],
    components: tuple[Component, ...],
    files: Files,
    accounts: list[Account] | None,
    *,
    awaiting: bool,
) -> Measurements:
    """Read the measurands and items. `ids` include those of unusable measurands."""
    problems = files.problems
    listed = keys.participants or ()
    codes = Codes([str(each.code) for each in listed] or None)
    forms = ReturnedForms(str(keys.code), problems)
    tables = RoundTables(codes, accounts=accounts)
    sources = Sources(files, keys.tables, keys.status in _GAP, forms, tables)
    usable = [each for each in keys.measurands if each]
    item_ids = [
        None if keys.has_error("items") else item_named_by(each, keys.items, problems)
        for each in usable
    ]
    designs = [
        (each, design)
        for each, item in zip(usable, item_ids, strict=True)
        if (design := design_of(each, item, files))
    ]
    decisions = decide(listed, [design for _, design in designs], ids, problems)
    withdrawn = {item.id for item in keys.items if item.withdrawn}
    measurands = []
    for each, design in designs:
        decided = decisions[design.id]
        own = {cell: rule.convention for cell, rule in decided.rulings().items() if rule.convention}
        expectation = Expectation(
            measurand=design.id,
            unit=design.unit,
            convention=design.convention,
            points=design.points,
            measurands=tuple(ids),
            conventions=own,
            second_sets=decided.rejected("second-set"),
            components=components,
            tables=sources.tables,
            by=design.by,
            dated=design.drift_model is not None,
            relative=design.relative,
        )
        gap = "note" if design.item in withdrawn else _GAP.get(keys.status, "error")
        read = MeasurandTables(each, design, decided, expectation, sources, gap, awaiting)
        measurands.append(without_unexpected(read.measurand(), problems))
    items = []
    for item in keys.items:
        units = {each.unit for each, of in zip(usable, item_ids, strict=True) if of == item.id}
        if len(usable) == len(keys.measurands) or units or item.unit is not None:
            items.append(read_item(item, units, tuple(str(i.id) for i in keys.items), sources))
    measurands = [with_accuracies(each, items) for each in measurands]
    files.named |= sources.tables.files
    if not problems.count("error"):
        check_rejections(listed, measurands, problems)
        has_loops = any(slot and slot.loop for slot in keys.circulation)
        check_placements(listed, measurands, problems, has_loops=has_loops)
        check_shares(keys.items, measurands, problems)
    if codes.listed:
        return Measurements(codes.all(), tuple(items), tuple(measurands))
    check_distinct(((code, Location(files.folder)) for code in codes.all()), problems)
    return _with_one_spelling(codes, items, measurands)


def _with_one_spelling(
    codes: Codes, items: list[Item], measurands: list[Measurand]
) -> Measurements:
    """Give each code one spelling, which without a list is known only after every table."""
    return Measurements(
        codes.all(),
        tuple(
            replace(item, control=replace(control, readings=codes.normalise(control.readings)))
            if (control := item.control)
            else item
            for item in items
        ),
        tuple(
            replace(
                each, results=codes.normalise(each.results), budgets=codes.normalise(each.budgets)
            )
            for each in measurands
        ),
    )
