"""Peer groups: how they are read and evaluated, and what the public view tells of them."""

import json
from dataclasses import replace
from decimal import Decimal
from types import SimpleNamespace

import pytest
from jsonschema import Draft202012Validator

from helpers.builders import measurand, result, round_of
from helpers.evaluating import point_of, reasons, told
from helpers.offered import installed_schema
from helpers.round_folders import error_names, read, write_round
from ptsite.editions.changes import score_changes
from ptsite.editions.disclosure import exposures
from ptsite.editions.store import FIGURES, StoredEdition
from ptsite.evaluation.methods import METHODS
from ptsite.evaluation.public import public_view
from ptsite.evaluation.round import evaluate
from ptsite.exports.round_json import figures_of
from ptsite.model.measurand import ItemStudy, SampleReading, SigmaRule

VALUES = ("10 11 12 15", "20 22 23 24 30", "40 41", "50")
TENTH = SigmaRule("formula", Decimal("0.1"))
GIVEN = (
    "method,point,value,U\nICP-MS,10,0.1,0.1\nICP-MS,20,0.1,0.1\nAAS,10,0.5,0.1\nAAS,20,0.5,0.1\n"
)


def groups(names=("Zeta", "Alpha", "Rare", "Lone")):
    return [
        [
            result(f"L{index}{group}", "1", value, str(index + 1), method=name)
            for index, value in enumerate(values.split())
        ]
        for group, (name, values) in enumerate(zip(names, VALUES, strict=True))
    ]


def peers(reported=None, round=None, **more):
    settings = {"method": "median", "by": "method", "fewest": 4, "scores": ("z",)}
    every = [each for group in reported or groups() for each in group]
    return round_of(measurand(every, **settings | {"sigma_pt": TENTH} | more), **round or {})


def published(round_):
    return figures_of(public_view(evaluate(round_)))


def folder_with(folder, methods, assigned="given, table: assigned.csv, by: method", changes=()):
    rows = zip(("A1,10", "A1,20", "B2,10"), methods, strict=True)
    table = "participant,point,value,U,method\n" + "".join(f"{a},0.1,0.2,{b}\n" for a, b in rows)
    changes = {"given, table: assigned.csv": assigned} | dict(changes)
    return write_round(folder, changes, files={"results.csv": table, "assigned.csv": GIVEN})


@pytest.mark.parametrize("name", [name for name, each in METHODS.items() if each.is_consensus])
def test_a_group_is_evaluated_as_a_round_of_its_own(name):
    settings = {"method": name, "scores": ("z-auto", "zeta"), "sigma_pt": SigmaRule("robust")}
    point = evaluate(peers(**settings)).measurands[0].points[0]
    assert (point.assigned, point.sigma_pt) == (None, None)
    for group in groups()[:2]:
        alone, part = point_of(group, **settings), point.own(group[0].participant)
        assert (part.assigned, part.sigma_pt) == (alone.assigned, alone.sigma_pt)
        assert part.assessments == alone.assessments


def test_a_small_group_is_not_evaluated_and_is_named_to_the_coordinator():
    evaluation = evaluate(peers())
    assert reasons(evaluation.measurands[0].points[0].own("L02")) == ["too-few-results"] * 2
    small = told(evaluation, "peer-group-too-small")
    assert [(each.details["method"], list(each.details["codes"])) for each in small] == [
        ("Lone", ["L03"]),
        ("Rare", ["L02", "L12"]),
    ]
    assert not told(evaluation, "unscored-too-few-results")
    assert told(evaluation, "few-results-for-spread")[0].details["count"] == 4


def test_a_result_that_cannot_be_weighted_does_not_count_towards_fewest():
    reported = groups()
    reported[0][0] = replace(reported[0][0], expanded_uncertainty=None)
    point = evaluate(peers(reported, method="weighted-mean")).measurands[0].points[0]
    assert (point.own("L00").reason, point.own("L01").reason) == ("too-few-results", None)


def test_the_items_are_judged_by_the_smallest_sigma():
    """The medians are 11.5 and 23, so the criterion is 0.3·1.15."""
    readings = (SampleReading("1", unit, Decimal(value)) for unit in "ab" for value in (1, 2))
    evaluated = evaluate(peers(homogeneity=ItemStudy(tuple(readings)))).measurands[0]
    assert evaluated.homogeneity[0].criterion == Decimal("0.345")


def test_no_published_figure_depends_on_the_methods_names_or_on_how_small_groups_divide():
    figures = published(peers())
    assert figures == published(peers(groups(("Alpha", "Zeta", "Rare", "Rare"))))
    Draft202012Validator(installed_schema()).validate(figures)
    found = figures["measurands"][0]["points"][0]["peer_groups"]
    assert [(each["number"], each["method"], each["assigned"]) for each in found] == [
        (1, None, "11.5"),
        (2, None, "23"),
    ]


def test_methods_are_named_on_request():
    figures = published(peers(round={"publish_methods": True}))
    found = figures["measurands"][0]["points"][0]["peer_groups"]
    assert [each["method"] for each in found] == ["Zeta", "Alpha"]
    assert "Lone" not in json.dumps(figures)


def test_a_groups_assigned_value_is_among_the_figures_that_an_amendment_compares():
    reported = groups()
    reported[1][2] = result("L21", "1", "23.5", "3", method="Alpha")
    edition = StoredEdition(None, None, {FIGURES: json.dumps(published(peers()))})
    changes = score_changes(edition, published(peers(reported)))
    moved = [(e.statistic, e.before, e.after) for e in changes if e.field == "assigned"]
    assert moved == [("2", "23", "23.5")]


@pytest.mark.parametrize("named", [False, True])
def test_an_edition_that_named_the_groups_is_pointed_out_once_they_are_numbered(tmp_path, named):
    figures = published(peers(round={"publish_methods": named}))
    info = SimpleNamespace(number=1, identifier="R", changes=())
    manifest = SimpleNamespace(info=info, subject="report", withdrawn=None, secrets=())
    content = {FIGURES: json.dumps(figures)}
    edition = StoredEdition(tmp_path, manifest, content)
    assert len(list(exposures([edition], evaluate(peers()), "warning"))) == named


def test_a_given_value_follows_the_method_however_it_is_typed(tmp_path):
    round_, _ = read(folder_with(tmp_path, ["icp ms", "", "Aas"]))
    assert [each.method for each in round_.measurands[0].results] == ["ICP-MS", "ICP-MS", "AAS"]
    point = evaluate(round_).measurands[0].points[0]
    assert [str(point.own(code).assigned.value) for code in ("A1", "B2")] == ["0.1", "0.5"]
    # Each method has one laboratory.
    text = json.dumps(published(replace(round_, publish_methods=True)))
    assert "ICP" not in text and "AAS" not in text


def test_round_yml_prevails_over_the_table(tmp_path):
    changes = {"[A1, B2]": "[A1, {code: B2, method: icp-ms}]"}
    round_, _ = read(folder_with(tmp_path, ["AAS", "AAS", "Our own"], changes=changes))
    assert round_.measurands[0].results[-1].method == "ICP-MS"


@pytest.mark.parametrize(
    ("last", "assigned", "name"),
    [
        ("", "median, by: method, fewest: 3", "result-without-method"),
        ("XRF", "given, table: assigned.csv, by: method", "method-without-reference"),
        ("AAS", "median, by: method", "fewest-needed"),
        ("AAS", "median, by: method, fewest: 1", "fewest-needed"),
        ("AAS", "median, fewest: 3", "fewest-not-used"),
        ("AAS", "given, table: assigned.csv, by: method, fewest: 3", "fewest-not-used"),
        ("AAS", "none, by: method", "by-needs-method"),
    ],
)
def test_one_mistake_is_one_error(tmp_path, last, assigned, name):
    assert error_names(folder_with(tmp_path, ["AAS", "AAS", last], assigned)) == [name]
