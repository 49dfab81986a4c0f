"""Reshapes the long list of scores into participants × points."""

from collections.abc import Iterable, Mapping
from typing import Any

import pandas as pd

Matrix = dict[str, list[Mapping[str, Any]]]


def deciding_scores(measurand: Mapping[str, Any]) -> Matrix:
    """For each code, the row that gives its verdict at each point, in report order."""
    rows = measurand["scores"]
    if not rows:
        return {}
    codes = _numbered(row["participant"] for row in rows)
    points = _numbered(each["point"] for each in measurand["points"])
    # Indexed by number: pandas would sort names, slowly, and could read the code NA as missing.
    index = pd.MultiIndex(
        levels=[list(codes.values()), list(points.values())],
        codes=[[codes[row["participant"]] for row in rows], [points[row["point"]] for row in rows]],
    )
    deciding = pd.Series(rows, index, dtype=object)[~index.duplicated()]
    return dict(zip(codes, deciding.unstack().to_numpy().tolist(), strict=True))


def _numbered(names: Iterable[str]) -> dict[str, int]:
    return {name: number for number, name in enumerate(dict.fromkeys(names))}
