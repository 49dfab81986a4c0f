from datetime import date

import pytest

from ptsite.reading.dates import order_shown, parse_date
from ptsite.reading.numbers import Unreadable


def refusal_of(parse, *arguments):
    with pytest.raises(Unreadable) as refusal:
        parse(*arguments)
    return refusal.value.name


@pytest.mark.parametrize(
    "text",
    [
        *("2026-03-25", "2026/3/25", "20260325", "25/03/2026", "3/25/2026", "25.03.26"),
        *("25-03-2026", "2026-03-25T23:30:00-04:00", "25/03/2026 2:05:00 p. m.", "25-mar-26"),
        *("25 de marzo de 2026", "March 25th, 2026", "25 de março de 2026", "2026 Mar 25"),
        *("miércoles, 25 de marzo del 2026", "25MAR2026"),
    ],
)
def test_usual_spellings_of_a_date(text):
    assert parse_date(text) == date(2026, 3, 25)


def test_day_and_month_are_never_guessed():
    assert refusal_of(parse_date, "03/04/2026") == "date-ambiguous"
    assert refusal_of(parse_date, "26-03-25") == "date-ambiguous"
    assert parse_date("03/04/2026", "day-first") == date(2026, 4, 3)
    assert parse_date("03/04/2026", "month-first") == date(2026, 3, 4)
    assert parse_date("04/04/2026") == date(2026, 4, 4)


@pytest.mark.parametrize("text", ["2026-02-30", "13/13/2026", "46106", "marzo 2026", "0026-03-25"])
def test_other_texts_are_not_dates(text):
    assert refusal_of(parse_date, text) == "not-a-date"


def test_a_date_against_the_declared_order_is_refused():
    assert refusal_of(parse_date, "3/25/2026", "day-first") == "not-a-date"


@pytest.mark.parametrize(
    ("column", "order"),
    [
        (["25-03-26", "02-04-26"], "day-first"),
        (["15-12-25", "15-01-26"], "day-first"),
        (["26/03/25", "26/04/01"], "day-first"),
        (["26-03-25", "26-04-01"], None),
        (["25-12-20", "26-01-09", ""], None),
    ],
)
def test_a_column_shows_no_order_if_its_dates_seem_to_start_with_the_year(column, order):
    assert order_shown(column) == order
