"""The calendar file, against the icalendar library."""

from datetime import UTC, date, datetime, time, timedelta

import icalendar
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from ptsite.report.helpers.calendar_file import CalendarEvent, calendar_file

AWKWARD = st.sampled_from([*'aN ñ€𝜎\\^;,:"\r\n\t', "\r\n", "°C" * 9, "x" * 30])
TEXTS = st.lists(AWKWARD, max_size=60).map("".join) | st.text(st.characters(codec="utf-8"))
# The library takes a backslash before an N for a line break.
TEXTS = TEXTS.filter(lambda text: "\\N" not in text)
DAYS = st.dates(max_value=date(9999, 12, 30))
EVENTS = st.builds(CalendarEvent, st.uuids().map(str), TEXTS, TEXTS, DAYS, DAYS)
DAY = date(2026, 3, 2)


def by_the_library(events, stamp):
    calendar = icalendar.Calendar()
    calendar.add("prodid", "-//ptsite//schedule//EN")
    calendar.add("version", "2.0")
    for event in events:
        entry = icalendar.Event()
        entry.add("uid", event.uid)
        entry.add("dtstamp", datetime.combine(stamp, time(), UTC))
        entry.add("dtstart", event.first_day)
        entry.add("dtend", event.last_day + timedelta(days=1))
        entry.add("summary", event.summary)
        entry.add("description", event.description)
        entry.add("transp", "TRANSPARENT")
        calendar.add_component(entry)
    return calendar.to_ical()


@pytest.mark.slow
@settings(derandomize=True, database=None, deadline=None, max_examples=150)
@given(st.lists(EVENTS, max_size=3), DAYS)
@example([CalendarEvent("1", "x" * n + "\\;^ñ𝜎", "", DAY, DAY) for n in range(54, 68)], DAY)
def test_the_bytes_are_those_of_the_library(events, stamp):
    content = calendar_file(events, stamp)
    assert content == by_the_library(events, stamp)
    assert max(map(len, content.split(b"\r\n"))) <= 75


def test_a_backslash_stays_one_before_any_letter():
    content = calendar_file([CalendarEvent("1", "a\\N", "", DAY, DAY)], DAY)
    assert b"SUMMARY:a\\\\N\r\n" in content


def test_an_event_may_end_on_the_last_day_there_is():
    content = calendar_file([CalendarEvent("1", "Open", "", DAY, date.max)], DAY)
    assert b"\r\nDTEND;VALUE=DATE:99991231\r\n" in content
