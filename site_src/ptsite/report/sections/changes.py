"""The amendment and the departures: what differs from an earlier edition or the protocol."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from decimal import Decimal

from ptsite.document.blocks import Blocks, Cell, Paragraph, Row, Table
from ptsite.document.inlines import CrossReference, Inlines
from ptsite.evaluation.exact import last_place
from ptsite.model.editions import Change, WithdrawnEdition
from ptsite.model.measurand import Measurand
from ptsite.model.protocol import Departure
from ptsite.report.context import Context, measurand_name
from ptsite.report.helpers.blocks import bullets, joined, paragraph, section
from ptsite.report.helpers.phrases import code_of, component_name, point_names
from ptsite.report.helpers.tables import EMPTY_CELL, text_columns
from ptsite.report.sections.corrections import corrections_section
from ptsite.wording.rounding import significant, to_place

_CHOICE_KEYS = {"outcome": "language.outcome.{}", "method": "assigned.{}.name"}
_NUMBER = re.compile(r"-?\d+(\.\d+)?([eE][-+]?\d+)?")
_COMPUTED = ("assigned", "U_assigned", "score", "sigma_pt")
_LIMITS = (1, 2, 3)


def amendment_section(context: Context) -> Blocks:
    """What this edition replaces, why, and each number or criterion that changed."""
    edition = context.edition
    if edition is None or edition.replaces is None:
        return ()
    is_first_final = edition.kind == "final"
    blocks: Blocks = (
        paragraph(
            context,
            "report.amendment.final" if is_first_final else "report.amendment.text",
            identifier=edition.identifier,
            replaced=edition.replaces,
        ),
    )
    if edition.reason:
        reason = context.inline(edition.reason)
        blocks += (paragraph(context, "report.amendment.reason", reason=reason),)
    blocks += bullets(
        line for each in edition.withdrawn_since for line in _withdrawn(context, each)
    )
    if edition.compared_with:
        blocks += (paragraph(context, "report.amendment.compared", compared=edition.compared_with),)
    key = "criteria" if edition.kind == "protocol" else "results"
    table = CrossReference("table-changes")
    count = len(edition.changes)
    blocks += (paragraph(context, f"report.amendment.{key}", count=count, table=table),)
    caption = context.line(
        "report.amendment.caption", replaced=edition.compared_with or edition.replaces
    )
    changes = edition.changes
    if edition.kind == "protocol":
        changes = tuple(map(_without_tabled_sigma, changes))
    blocks += _table(context, table.anchor, caption, changes)
    corrections = () if edition.kind == "protocol" else corrections_section(context)
    title = context.line("report.title.since-preliminary") if is_first_final else ()
    return section(context, "amendment", *blocks, *corrections, title=title)


def _without_tabled_sigma(change: Change) -> Change:
    """A protocol prints no σ_pt of a point, which could hint at its assigned value."""
    if change.field != "sigma_pt" or change.point is None:
        return change
    return replace(change, before=change.before and "withheld", after=change.after and "withheld")


def _withdrawn(context: Context, edition: WithdrawnEdition) -> Iterator[Inlines]:
    identifier = edition.identifier
    if edition.reason:
        reason = context.inline(edition.reason)
        yield context.line("report.amendment.its-reason", identifier=identifier, reason=reason)
    notice = context.inline(edition.notice)
    yield context.line("report.amendment.withdrawn", identifier=identifier, notice=notice)


def departures_section(context: Context) -> Blocks:
    """The departures that the round declares, and criteria changed since it was announced."""
    declared = context.round.protocol.departures if context.round.protocol else ()
    blocks: Blocks = ()
    if declared:
        blocks += (
            paragraph(context, "report.departures.declared", count=len(declared)),
            *bullets(_departure(context, each) for each in declared),
        )
    if changes := context.criteria_changes:
        table, line = CrossReference("table-criteria-changes"), context.line
        blocks += (
            Paragraph(line("report.departures.changed", count=len(changes), table=table)),
            *_table(context, table.anchor, line("report.departures.caption"), changes),
        )
    return section(context, "departures", *blocks)


def _departure(context: Context, departure: Departure) -> Inlines:
    reason, setting = context.inline(departure.reason), departure.setting
    if setting is None or departure.planned is None:
        return reason
    every = context.round.measurands
    concerned = [each for each in every if departure.measurand in (None, each.id)]
    name = _field(context, setting)
    if len(concerned) < len(every):
        name = joined([name, *(measurand_name(context, each) for each in concerned)], ", ")
    applied = dict.fromkeys(_choice(context, setting, _setting(m, setting)) for m in concerned)
    opening = context.line(
        "report.departures.setting",
        setting=name,
        planned=_choice(context, setting, departure.planned),
        applied=context.series(list(applied)),
    )
    return joined([opening, reason])


def _setting(measurand: Measurand, setting: str) -> str | None:
    chosen: str | None = (
        ", ".join(measurand.scores) if setting == "score" else getattr(measurand, setting)
    )
    return chosen


def _table(context: Context, anchor: str, caption: Inlines, changes: Sequence[Change]) -> Blocks:
    if not changes:
        return ()
    measurands = {each.id: each for each in context.round.measurands}
    named = {each.measurand for each in changes if not _of_control(each)}
    several = len(measurands.keys() | named) > 1
    rows = []
    for change in changes:
        before, after = _before_and_after(context, change)
        if _of_control(change):
            where = _check(context, change)
        else:
            measurand = measurands.get(change.measurand)
            name = measurand_name(context, measurand) if measurand else (change.measurand,)
            where = {
                "measurand": name if several else (),
                "point": _point(context, measurand, change.point),
            }
        rows.append(
            {
                "participant": (code_of(context, change.participant),)
                if change.participant
                else (),
                **dict.fromkeys(("measurand", "point", "item", "date"), ()),
                **where,
                "changed": joined([_field(context, change.field), _detail(context, change)], ", "),
                "before": before,
                "after": after,
            }
        )
    used = [n for n in rows[0] if n in ("before", "after") or any(row[n] for row in rows)]
    body = tuple(
        Row(
            tuple(Cell(row[name]) if row[name] else EMPTY_CELL for name in used), change.participant
        )
        for row, change in zip(rows, changes, strict=True)
    )
    return (Table(anchor, caption, text_columns(context, *used), body),)


def _of_control(change: Change) -> bool:
    return change.field.startswith("control.")


def _check(context: Context, change: Change) -> dict[str, Inlines]:
    """The item and the date of a changed control reading, held as its measurand and point."""
    names = {each.id: each.name for each in context.round.items}
    name = names.get(change.measurand)
    day = change.point and date.fromisoformat(change.point)
    return {
        "item": context.inline(name) if name else (change.measurand,),
        "date": (context.wording.date(day, short=True),) if day else (),
    }


def _detail(context: Context, change: Change) -> Inlines:
    """Which score changed, which component of a budget, or which peer group's assigned value."""
    if change.statistic is None:
        return ()
    if change.field.startswith("budget."):
        return component_name(context, change.statistic)
    if change.statistic.isdecimal():
        return context.line("peers.numbered", number=change.statistic)
    return _choice(context, "score", change.statistic)


def _point(context: Context, measurand: Measurand | None, key: str | None) -> Inlines:
    if key is None or (measurand and not measurand.has_points):
        return ()
    return (point_names(context, measurand, [key]) if measurand else ()) or (key,)


def _field(context: Context, field: str) -> Inlines:
    key = f"report.field.{field.replace('.', '-')}"
    return context.line(key) if key in context.wording else (field,)


def _choice(context: Context, field: str, spelled: str | None) -> Inlines:
    """A keyword of round.yml or scores.csv, or a list of them, in the reader's words."""
    wording = context.wording
    words: list[Inlines] = []
    for word in (spelled or "unset").split(", "):
        key = _CHOICE_KEYS.get(field, "report.choice.{}").format(word)
        digits = word.lstrip("<>≤≥")
        if _NUMBER.fullmatch(digits):
            words.append((word.removesuffix(digits) + wording.number(Decimal(digits)),))
        else:
            words.append(wording.line(key) if key in wording else (word,))
    return wording.series(words)


def _before_and_after(context: Context, change: Change) -> list[Inlines]:
    spelled = [change.before, change.after]
    if change.field in _COMPUTED and all(not each or _NUMBER.fullmatch(each) for each in spelled):
        numbers = [Decimal(each) if each else None for each in spelled]
        rounded = _round_to_show_change(numbers, is_score=change.field == "score")
        return [() if each is None else (context.number(each),) for each in rounded]
    return [_choice(context, change.field, each) if each else () for each in spelled]


def _round_to_show_change(numbers: list[Decimal | None], *, is_score: bool) -> list[Decimal | None]:
    """Rounds to the fewest digits that show the change and move no score onto a limit."""
    known = [each for each in numbers if each is not None]
    if not known:
        return numbers
    coarsest = -2 if is_score else last_place(significant(max(map(abs, known)), 4))
    finest = min(last_place(each) for each in known)
    for place in range(coarsest, finest, -1):
        rounded = {each: to_place(each, place) for each in known}
        on_limit = any(abs(new) in _LIMITS and new != old for old, new in rounded.items())
        if len(set(rounded.values())) == len(rounded) and not (is_score and on_limit):
            return [None if each is None else rounded[each] for each in numbers]
    return numbers
