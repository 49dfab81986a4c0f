"""The page on the programme as a whole. The totals are worked out by hand from invented rounds."""

import json
from datetime import date
from decimal import Decimal

import pytest

from helpers.sample_sites import edition, publication, theme
from helpers.site_pages import Markup
from ptsite.model.editions import EditionInfo
from ptsite.model.evaluation import OUTCOMES
from ptsite.model.values import PartialDate, Text
from ptsite.web.programme_counts import Counts

MASS = {"es": "Masa", "en": "Mass"}
_LETTERS = {"s": "satisfactory", "q": "questionable", "u": "unsatisfactory", "x": "excluded"}


def entry(code, year, quantity, *verdicts, withdrawn=False, **listed):
    """Each of `verdicts` is one participant's, with a letter of _LETTERS for each point."""
    codes = [f"LAB{index}Z" for index in range(len(verdicts))]
    listed |= {"date": year and PartialDate(year), "quantity": quantity and Text.of(quantity)}
    words = (" ".join(f"{OUTCOMES.index(_LETTERS[v])}1.5" for v in own) for own in verdicts)
    stored = theme().index_entry(publication(code, codes, listed))
    return stored | {"scores": dict(zip(codes, words, strict=True)), "withdrawn": withdrawn}


def files_of(*entries):
    return dict(theme().site_files(entries))


def rows(files, language="en"):
    return files[f"{language}/programme/programme.csv"].decode().splitlines()[1:]


@pytest.fixture(scope="module")
def files():
    return files_of(
        entry("A", 2021, MASS, "ss", "su"),
        entry("B", 2021, {"es": "masa", "en": "Mass"}, "q", "x", "s", status="preliminary"),
        entry("C", 2023, {"es": "Presión", "en": "Pressure"}, "uuu", origin="invented"),
        entry("D", None, None, participants=7),
        entry("E", 2023, MASS, "s", status="draft"),
        entry("F", 2023, MASS, "s", withdrawn=True),
        entry("G", 2027, MASS, status="announced"),
    )


def test_published_rounds_are_summed_by_year_and_quantity(files):
    assert rows(files) == [
        "2023,Pressure,1,1,3,0,0,3,0.0",
        "2021,Mass,2,5,6,4,1,1,66.7",
        ",,1,7,0,0,0,0,",
    ]


def test_the_page_gives_the_totals_and_says_what_they_include(files):
    text = " ".join(Markup(files["es/programme/index.html"]).text.split())
    assert "4 rondas 13 participaciones 9 resultados evaluados 44,4 % satisfactorios" in text
    assert "Una ronda es preliminar" in text and "Una ronda tiene datos inventados" in text


def test_a_year_with_no_round_keeps_its_place_in_the_charts(files):
    page = files["en/programme/index.html"].decode()
    figure = json.loads(page.split('application/json">')[2].partition("</script>")[0])
    assert figure["layout"]["xaxis"]["ticktext"] == ["2021", "2022", "2023"]
    assert (figure["data"][0]["x"], figure["data"][0]["y"]) == ([0, 2], [5, 1])


def test_no_code_is_shown(files):
    assert b"LAB0Z" in files["en/codes.json"]
    assert not [name for name in files if "programme" in name and b"LAB0Z" in files[name]]


def test_a_site_with_no_report_says_so():
    files = files_of(entry("G", 2027, MASS, status="announced"))
    assert b"No report has been published yet" in files["en/programme/index.html"]
    assert "en/programme/programme.csv" not in files


def test_a_spreadsheet_runs_no_quantity_as_a_formula():
    assert rows(files_of(entry("A", 2021, "=A1", "s"))) == ["2021,'=A1,1,1,1,1,0,0,100.0"]


@pytest.mark.parametrize(
    ("good", "bad", "share"), [(9999, 1, "99.9"), (1, 9999, "0.1"), (1, 15, "6.3"), (2, 0, "100")]
)
def test_rounding_never_makes_a_share_all_or_none(good, bad, share):
    assert Counts(1, 1, good, 0, bad).share == Decimal(share)


def test_an_amendment_in_a_later_year_leaves_the_round_in_its_own():
    first = edition(1, info=EditionInfo(1, "final", "A", date(2024, 11, 5)), superseded_by=2)
    amended = publication(editions=(first, edition(2, "amendment")), report_edition=2)
    assert amended.listing.date.year == 2026
    assert [row[:4] for row in rows(files_of(theme().index_entry(amended)))] == ["2024"]
