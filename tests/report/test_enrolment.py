"""Who takes part in what: neither "not enrolled" nor "withdrew" reads as a missing result."""

from dataclasses import replace
from datetime import date

import pytest

from helpers.builders import site
from helpers.full_round import WORDINGS, published, rows_of, text_of
from helpers.weights import weights
from ptsite.evaluation.public import public_view
from ptsite.evaluation.round import evaluate
from ptsite.exports.round_json import figures_of
from ptsite.model.attendance import attendance_of
from ptsite.model.items import Item
from ptsite.model.problems import Problems
from ptsite.report.context import Context
from ptsite.report.documents.certificate import describe_certificate
from ptsite.report.documents.confirmation import describe_confirmations


@pytest.fixture(scope="module")
def this(tmp_path_factory):
    return weights(tmp_path_factory.mktemp("weights"))


@pytest.fixture(scope="module")
def publication(this):
    return published(this)


@pytest.fixture(scope="module")
def context(this):
    return Context(evaluate(this), site(), WORDINGS["en"], Problems())


def test_each_absence_has_its_own_outcome(this):
    rows = figures_of(public_view(evaluate(this)))["measurands"][1]["scores"]
    assert [(row["participant"], row["outcome"]) for row in rows] == [
        ("A7K", "satisfactory"),
        ("B2M", "not-enrolled"),
        ("C9X", "withdrew"),
        ("D4R", "withdrew"),
        ("E5T", "not-reported"),
    ]


def test_check_awaits_nothing_from_who_takes_no_part(this):
    complete = dict.fromkeys(("A7K", "B2M", "D4R"), "complete")
    assert attendance_of(this) == complete | {"E5T": "awaited", "C9X": "withdrew"}


def test_nobody_has_withdrawn_from_a_round_that_has_no_measurand_yet(this):
    assert set(attendance_of(replace(this, measurands=())).values()) == {"awaited"}


def test_nothing_is_awaited_for_a_withdrawn_item(this):
    first, *others = this.measurands
    unreported = replace(first, id="other", item="broken", results=())
    broken = Item("broken", this.title, withdrawn=this.title)
    grown = replace(this, items=(*this.items, broken), measurands=(first, *others, unreported))
    assert attendance_of(grown) == attendance_of(this)


def test_the_report_counts_each_participant_on_what_it_enrolled_in(publication):
    report = publication.reports["en"]
    assert (
        "2 reported results at every point, one reported at some of the points, "
        "one reported no results and one withdrew. One participant enrolled in only part"
    ) in text_of(report, "participation")
    remarks = text_of(report, "remarks")
    assert "E5T reported no results.\nC9X withdrew from the round." in remarks
    assert "D4R withdrew from part of the round: Volume." in remarks
    assert "Of the 2 participants taking part here, 1 reported" in text_of(report, "point-volume")
    codes = [row[0] for row in rows_of(report, "table-results-mass-1-kg")]
    assert codes == ["A7K", "C9X", "D4R", "E5T"]


def test_no_page_says_that_an_absent_participant_failed_to_report(publication):
    pages = {page.participant: text_of(page) for page in publication.participants["en"]}
    assert "withdrew from the round" in pages["C9X"]
    assert "Not enrolled" in pages["B2M"] and "Withdrew" in pages["D4R"]
    for code in ("B2M", "C9X", "D4R"):
        assert "Not reported" not in pages[code] and "reported no" not in pages[code]


def test_a_certificate_covers_what_the_laboratory_enrolled_in(context):
    def words(code):
        day = date(2026, 7, 1)
        return text_of(describe_certificate(context, code, "Ficticio", "C-1", day, "R", None))

    assert "1 g and 10 g" in words("B2M")
    assert "1 kg" not in words("B2M") and "Volume" not in words("B2M")
    assert "It withdrew, and was not evaluated" in words("C9X")
    assert "None, as the participant withdrew" in words("D4R")


def test_a_confirmation_asks_only_about_what_is_expected(context):
    sheets = {code: text_of(sheet) for code, sheet in describe_confirmations(context, {})}
    assert "µg" in sheets["B2M"] and "Not reported" not in sheets["B2M"]
    assert "Volume" not in sheets["D4R"]
    assert "recorded as having withdrawn" in sheets["C9X"]
    assert "No result from your laboratory" in sheets["E5T"]
