"""Two editions with different references would tell when each code measured."""

import pytest

from helpers.full_round import rows_of
from helpers.own_references import INTERPOLATED, PILOT, write

RESULTS = "participant,date,value,U\nA1,2026-01-05,2.5,1.6\nB2,2026-01-21,6.0,1.6\n"
TURNED = "participants: [{code: A1, convention: correction}, B2]\n"


def amended(desk, withdrawn, assigned, *edit):
    write(desk.folder, assigned, PILOT, RESULTS, add="    convention: error\n")
    desk.issue()
    if withdrawn:
        desk.withdraw(1)
    desk.edit(*edit)
    desk.issue("A correction")
    exposed = desk.told("warning").get("edition-shows-secret", [])
    return exposed, str(rows_of(desk.publication().reports["en"], "table-changes"))


@pytest.mark.slow
@pytest.mark.parametrize("withdrawn", [False, True])
@pytest.mark.parametrize(
    ("assigned", "edit"),
    [
        (INTERPOLATED, ("9.0", "11.0", "reference.csv")),
        (INTERPOLATED, ("interpolated", "regression")),
        # A value as reported, beside the same one brought to one reference, gives its own.
        (
            INTERPOLATED,
            ("model: interpolated", "scope: largest, divisor: sqrt3, difference: range"),
        ),
        # The mean of x₀ + y − x(i) and x₀ − y − x(i) gives A1's own reference.
        (INTERPOLATED, ("measurands:", TURNED + "measurands:")),
    ],
)
def test_the_changes_give_no_coded_figure_and_a_readable_edition_is_pointed_out(
    desk, withdrawn, assigned, edit
):
    warnings, changes = amended(desk, withdrawn, assigned, *edit)
    assert ["when each code measured" in each for each in warnings] == ([] if withdrawn else [True])
    assert "not published" in changes
    assert "Reported value" not in changes and "Score, " not in changes


@pytest.mark.parametrize("withdrawn", [False, True])
def test_a_corrected_result_is_listed_as_usual(desk, withdrawn):
    exposed, changes = amended(desk, withdrawn, INTERPOLATED, "2.5", "2.8", "results.csv")
    assert exposed == []
    assert "A1" in changes and "5.2" in changes and "5.5" in changes


def test_an_order_that_comes_to_be_published_hides_no_change(desk):
    exposed, changes = amended(desk, False, INTERPOLATED, "drift:", "publish_order: true, drift:")
    assert exposed == [] and "5.2" in changes and "2.5" in changes


def test_the_changes_give_no_earlier_u_that_was_a_share_of_the_reported_value(desk):
    results = "participant,date,value,U (%)\nA1,2026-01-05,2.53,50\nB2,2026-01-21,6.01,50\n"
    relative = {"results.csv": "{file: results.csv, relative_to: value}"}
    write(desk.folder, f"{INTERPOLATED}, publish_order: true", PILOT, results, changes=relative)
    desk.issue()
    desk.withdraw(1)
    desk.edit(", publish_order: true", "")
    changes = desk.issue("The order was not to be published").info.changes
    assert [(each.field, each.before) for each in changes if each.participant] == []
