"""Two editions with different references would tell when each code measured."""

import pytest

from helpers.full_round import rows_of
from helpers.own_references import INTERPOLATED, PILOT, write

RESULTS = "participant,date,value,U\nA1,2026-01-05,2.5,1.6\nB2,2026-01-21,6.0,1.6\n"


def amended(desk, withdrawn, assigned, *edit):
    write(desk.folder, assigned, PILOT, RESULTS)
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
    ],
)
def test_the_changes_name_no_code_and_a_readable_edition_is_pointed_out(
    desk, withdrawn, assigned, edit
):
    warnings, changes = amended(desk, withdrawn, assigned, *edit)
    assert ["when each code measured" in each for each in warnings] == ([] if withdrawn else [True])
    assert "not published" in changes and "A1" not in changes and "B2" not in changes


@pytest.mark.parametrize("withdrawn", [False, True])
def test_a_corrected_result_is_listed_as_usual(desk, withdrawn):
    exposed, changes = amended(desk, withdrawn, INTERPOLATED, "2.5", "2.8", "results.csv")
    assert exposed == []
    assert "A1" in changes and "5.2" in changes and "5.5" in changes
