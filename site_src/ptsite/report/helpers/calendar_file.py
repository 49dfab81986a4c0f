"""Writes events of whole days as an iCalendar file (RFC 5545)."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date, timedelta

_DAY = timedelta(days=1)
_MOST_OCTETS = 74
"""With the space that starts a continuation, a line has 75."""


@dataclass(frozen=True, slots=True)
class CalendarEvent:
    uid: str
    summary: str
    description: str
    first_day: date
    last_day: date


def calendar_file(events: Iterable[CalendarEvent], stamp: date) -> bytes:
    """`stamp` is the day on which the events were last revised. They mark no time as busy."""
    lines = ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//ptsite//schedule//EN"]
    for event in events:
        lines += [
            "BEGIN:VEVENT",
            f"SUMMARY:{_escaped(event.summary)}",
            f"DTSTART;VALUE=DATE:{_digits(event.first_day)}",
            # An event's last day is the one before its DTEND.
            f"DTEND;VALUE=DATE:{_digits(min(event.last_day, date.max - _DAY) + _DAY)}",
            f"DTSTAMP:{_digits(stamp)}T000000Z",
            f"UID:{_escaped(event.uid)}",
            f"DESCRIPTION:{_escaped(event.description)}",
            "TRANSP:TRANSPARENT",
            "END:VEVENT",
        ]
    return "".join(f"{_folded(line)}\r\n" for line in [*lines, "END:VCALENDAR"]).encode("utf-8")


def _digits(day: date) -> str:
    return day.isoformat().replace("-", "")


def _escaped(text: str) -> str:
    text = re.sub(r"[\\;,]", r"\\\g<0>", text)
    return re.sub(r"\r\n?|\n", r"\\n", text)


def _folded(line: str) -> str:
    parts = []
    while len(encoded := line.encode("utf-8")) > _MOST_OCTETS:
        # Decoding drops a character that the cut would split.
        part = encoded[:_MOST_OCTETS].decode("utf-8", "ignore")
        # Some calendars misread an escape that is split over two lines.
        parts.append(part[:-1] if part.endswith(("\\", "^")) else part)
        line = line[len(parts[-1]) :]
    return "\r\n ".join([*parts, line])
