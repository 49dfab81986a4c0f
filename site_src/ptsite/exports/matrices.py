"""Reshapes the long list of scores into participants × points."""

from collections.abc import Mapping
from typing import Any

import pandas as pd

Matrix = dict[str, list[Mapping[str, Any]]]


def deciding_scores(measurand: Mapping[str, Any]) -> Matrix:
    """For each code, the row that gives its verdict at each point, in report order."""
    rows = measurand["scores"]
    if not rows:
        return {}
    # Objects stay as they are: left to guess, pandas would read the code NA as a missing one.
    long = pd.DataFrame(
        {
            "participant": [row["participant"] for row in rows],
            "point": [row["point"] for row in rows],
            "row": rows,
        },
        dtype=object,
    )
    deciding = long.drop_duplicates(["participant", "point"])
    wide = deciding.pivot(index="participant", columns="point", values="row")
    codes, points = (
        deciding["participant"].unique(),
        [each["point"] for each in measurand["points"]],
    )
    return dict(zip(codes, wide.loc[codes, points].to_numpy().tolist(), strict=True))
