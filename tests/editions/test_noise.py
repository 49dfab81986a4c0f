"""An edition that holds a formula's binary noise has not changed when that is removed."""

import pytest

from ptsite.editions.other_versions import differ


@pytest.mark.parametrize(
    ("issued", "present", "changed"),
    [
        ("0.0500000000000007", "0.05", False),
        ("1.0000000000000142109", "1", False),
        ("-0.000000000000056843418860808", "0", False),
        ("0.0500000000000007", "0.051", True),
        ("10000000.001", "10000000.002", True),
        ("0.0500000000000007", None, True),
        ("satisfactory", "unsatisfactory", True),
    ],
)
def test_only_noise_is_no_change(issued, present, changed):
    assert differ(issued, present) is changed
