"""z-auto may settle on z for one peer group and on z′ for another. All figures are invented."""

import io
import json
from decimal import Decimal

import openpyxl
import pytest

from helpers.builders import measurand, result, round_of, site, wordings
from ptsite.document.blocks import Figure, Table
from ptsite.document.inlines import Math
from ptsite.editions.working import working_publication
from ptsite.evaluation.round import evaluate
from ptsite.evaluation.scores import SCORES
from ptsite.exports.files import data_files
from ptsite.model.measurand import SigmaRule
from ptsite.model.problems import Problems
from ptsite.web.theme import Theme

# With σ_pt = 10 % of the median, u_pt is under 0.3 σ_pt only in the tight group.
VALUES = {"tight": "100 101 102 103", "wide": "10 13 16 19"}


@pytest.fixture(params=[(["wide"], "z′"), (["tight", "wide"], "z, z′")], ids=["one", "both"])
def case(request):
    groups, letters = request.param
    results = [
        result(f"{name}{index}", point, value, "1", method=name)
        for name in groups
        for index, value in enumerate(VALUES[name].split())
        for point in "12"
    ]
    settings = {"method": "median", "by": "method", "fewest": 4, "scores": ("z-auto",)}
    one = measurand(results, sigma_pt=SigmaRule("formula", Decimal("0.1")), **settings)
    return working_publication(evaluate(round_of(one)), site(), wordings(), Problems(), ()), letters


def test_a_score_stands_under_its_own_symbol(case):
    blocks = case[0].reports["en"].walk()
    table = next(e for e in blocks if isinstance(e, Table) and e.anchor.startswith("table-results"))
    at = [each.heading for each in table.columns].index((Math(SCORES["z-prime"].latex),))
    scored = [row.participant for row in table.rows if row.cells[at].sort is not None]
    assert scored == [f"wide{index}" for index in range(4)]


def test_the_axes_name_the_scores_that_are_drawn(case):
    publication, letters = case
    figures = [each for each in publication.reports["en"].walk() if isinstance(each, Figure)]
    drawn = [e for e in figures if e.anchor.startswith(("figure-scores", "figure-overview"))]
    assert [each.drawing.y.title for each in drawn] == [letters] * 3


def test_so_does_the_workbook(case):
    publication, letters = case
    content = data_files(publication.figures, wordings())["tables-en.xlsx"]
    assert openpyxl.load_workbook(io.BytesIO(content)).active["B2"].value == letters


@pytest.mark.slow
def test_and_the_page_of_my_codes(case):
    publication, letters = case
    theme = Theme(site(), wordings())
    files = dict(theme.site_files([theme.index_entry(publication)]))
    (round_,) = json.loads(files["en/my-codes/scores.json"])["rounds"]
    assert [point[1:] for point in round_["points"]] == [[letters, 2]] * 2
