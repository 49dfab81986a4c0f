"""Reshapes the list of pairs at a point into a matrix of participants against participants."""

from collections.abc import Mapping, Sequence
from typing import Any

import pandas as pd


def pair_matrix(pairs: Sequence[Mapping[str, Any]]) -> dict[str, list[str | None]]:
    """For each code, d/U(d) of its result minus each other's, in the order of the codes.

    The list holds each pair once. The other half of the matrix has the sign turned.
    """
    # As objects, so that no code or digit is retyped.
    listed = pd.DataFrame(list(pairs), columns=["first", "second", "ratio"], dtype=object)
    turned = listed.rename(columns={"first": "second", "second": "first"})
    turned["ratio"] = listed["ratio"].map(_negated, na_action="ignore")
    matrix = pd.concat([listed, turned]).pivot(index="first", columns="second", values="ratio")
    return {
        str(code): [ratio if isinstance(ratio, str) else None for ratio in row]
        for code, row in matrix.iterrows()
    }


def _negated(digits: str) -> str:
    if not digits.strip("-0."):
        return digits
    return digits[1:] if digits.startswith("-") else f"-{digits}"
