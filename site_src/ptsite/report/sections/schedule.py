"""The protocol's schedule: its dates, circulation slots, deadlines and iCalendar file."""

import uuid
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date

from ptsite.document.blocks import Blocks, Cell, Paragraph, Row, Table
from ptsite.document.inlines import CrossReference, Link, Target
from ptsite.model.protocol import Protocol, Slot, add_working_days
from ptsite.model.round import Round
from ptsite.model.values import slug
from ptsite.report.context import Context
from ptsite.report.helpers.blocks import paragraph, section, sentences
from ptsite.report.helpers.calendar_file import CalendarEvent, calendar_file
from ptsite.report.helpers.tables import date_cell, text_columns
from ptsite.report.sections.circulation import circulation_blocks, holders
from ptsite.report.sections.cover import day_of_issue


@dataclass(frozen=True, slots=True)
class _Event:
    """A span of whole days.

    `key` outlasts a change of dates, so a calendar moves the event and adds no second one.
    """

    key: str
    name: str
    start: date
    end: date


def schedule_section(context: Context, protocol: Protocol) -> Blocks:
    general = _general_events(context, protocol)
    events = [*general, *_slot_events(context, protocol)]
    line, table = context.line, _general_table(context, general)
    download: Blocks = ()
    if events:
        name = f"{slug(context.round.code)}-{context.wording.language}.ics"
        context.files[name] = _calendar_file(context, protocol, events)
        download = (Paragraph((Link(Target("file", name), line("protocol.schedule.calendar")),)),)
    return section(
        context,
        "schedule",
        *sentences(
            line("protocol.schedule.text", table=CrossReference(table.anchor)) if general else ()
        ),
        *((table,) if general else ()),
        *download,
        *section(context, "circulation", *circulation_blocks(context), *_slots(context, protocol)),
    )


def last_deadline(this: Round) -> date | None:
    """The day by which every participant's results are due."""
    if this.protocol is None:
        return None
    days = [results_due(this.protocol, slot) for slot in this.circulation]
    return this.protocol.deadline or max(filter(None, days), default=None)


def results_due(protocol: Protocol, slot: Slot) -> date | None:
    """The day when a slot's results are due: some working days on, up to the deadline."""
    if slot.holder == "pilot" or slot.end is None or protocol.working_days is None:
        return None
    day = add_working_days(slot.end, protocol.working_days, protocol.holidays)
    return min(day, protocol.deadline or day)


def _general_events(context: Context, protocol: Protocol) -> list[_Event]:
    """The declared activities, with the dates that the protocol gives elsewhere, by date."""
    say = context.say
    events = [
        _Event(f"activity-{number}", context.plain(each.name), each.start, each.end)
        for number, each in enumerate(protocol.schedule, 1)
    ]
    opens, closes = protocol.registration_opens, protocol.registration_closes
    implied = []
    if opens and closes:
        implied.append(_Event("registration", say("protocol.event.registration"), opens, closes))
    elif day := opens or closes:
        key = "opens" if opens else "closes"
        implied.append(_Event("registration", say(f"protocol.registration.{key}"), day, day))
    if period := _measuring_period(context.round):
        implied.append(_Event("measuring", say("protocol.event.measuring"), *period))
    if day := protocol.deadline:
        implied.append(_Event("deadline", say("protocol.event.deadline"), day, day))
    listed = {(each.start, each.end) for each in events if each.start != each.end}
    events += [each for each in implied if (each.start, each.end) not in listed]
    return sorted(events, key=lambda each: (each.start, each.end))


def _measuring_period(this: Round) -> tuple[date, date] | None:
    """The round's first and last day if both are full dates, or else those of its circulation."""
    if this.started and this.started.day and this.ended and this.ended.day:
        return this.started.earliest(), this.ended.earliest()
    slots = this.circulation
    if not (slots and all(slot.start or slot.end for slot in slots)):
        return None
    days = [day for slot in slots for day in (slot.start, slot.end) if day]
    return min(days), max(days)


def _slot_events(context: Context, protocol: Protocol) -> list[_Event]:
    slots, say = context.round.circulation, context.say
    events = []
    for number, (slot, holder) in enumerate(zip(slots, holders(context, slots), strict=True), 1):
        if day := slot.start or slot.end:
            name = say("protocol.event.slot", holder=holder)
            events.append(_Event(f"slot-{number}", name, day, slot.end or day))
        if due := results_due(protocol, slot):
            events.append(
                _Event(f"due-{number}", say("protocol.event.due", holder=holder), due, due)
            )
    return events


def _general_table(context: Context, events: list[_Event]) -> Table:
    return Table(
        "table-schedule",
        context.line("protocol.schedule.caption"),
        text_columns(context, "activity", "start", "end"),
        tuple(
            Row((Cell((each.name,)), date_cell(context, each.start), date_cell(context, each.end)))
            for each in events
        ),
    )


def _slots(context: Context, protocol: Protocol) -> Blocks:
    slots = context.round.circulation
    if not any(slot.start or slot.end for slot in slots):
        return ()
    deadlines = [results_due(protocol, slot) for slot in slots]
    names = ["holder", "start", "end", *(["due"] if any(deadlines) else [])]
    rows = []
    for slot, holder, due in zip(slots, holders(context, slots), deadlines, strict=True):
        days = (date_cell(context, day) for day in (slot.start, slot.end, due))
        rows.append(Row((Cell((holder,)), *days)[: len(names)]))
    caption = context.line("protocol.slots.caption")
    table = Table("table-slots", caption, text_columns(context, *names), tuple(rows))
    key = "with-deadlines" if any(deadlines) else "text"
    return paragraph(context, f"protocol.slots.{key}", table=CrossReference(table.anchor)), table


def _calendar_file(context: Context, protocol: Protocol, events: Sequence[_Event]) -> bytes:
    code, title = context.round.code, context.plain(context.round.title)
    issued = day_of_issue(context, protocol.issued)
    # The stamp is the protocol's date, not the clock's, so that every build gives the same bytes.
    stamp = issued.earliest() if issued else min(event.start for event in events)
    entries = []
    for event in sorted(events, key=lambda each: (each.start, each.end)):
        uid = str(uuid.uuid5(uuid.NAMESPACE_URL, f"{context.site.url or ''}{code}#{event.key}"))
        entries.append(CalendarEvent(uid, f"{code}: {event.name}", title, event.start, event.end))
    return calendar_file(entries, stamp)
