"""The schedule as an iCalendar file (RFC 5545) of whole-day events."""

import uuid
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta

from ptsite.model.protocol import Protocol
from ptsite.report.context import Context
from ptsite.report.front import day_of_issue

_DAY = timedelta(days=1)


@dataclass(frozen=True, slots=True)
class Event:
    """`key` outlasts a change of dates, so a calendar moves the event and adds no second one."""

    key: str
    name: str
    start: date
    end: date


def calendar_file(context: Context, protocol: Protocol, events: Sequence[Event]) -> bytes:
    import icalendar

    code = context.round.code
    issued = day_of_issue(context, protocol.issued)
    # The stamp is the protocol's date, not the clock's, so that every build gives the same bytes.
    stamp = issued.earliest() if issued else min(event.start for event in events)
    calendar = icalendar.Calendar()
    calendar.add("prodid", "-//ptsite//schedule//EN")
    calendar.add("version", "2.0")
    for event in sorted(events, key=lambda each: (each.start, each.end)):
        entry = icalendar.Event()
        address = f"{context.site.url or ''}{code}#{event.key}"
        entry.add("uid", str(uuid.uuid5(uuid.NAMESPACE_URL, address)))
        entry.add("dtstamp", datetime.combine(stamp, time(), UTC))
        entry.add("dtstart", event.start)
        # An event's last day is the one before its DTEND.
        entry.add("dtend", min(event.end, date.max - _DAY) + _DAY)
        entry.add("summary", f"{code}: {event.name}")
        entry.add("description", context.plain(context.round.title))
        entry.add("transp", "TRANSPARENT")
        calendar.add_component(entry)
    return bytes(calendar.to_ical())
