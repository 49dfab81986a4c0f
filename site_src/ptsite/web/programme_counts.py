"""Counts the published rounds, participations and verdicts, by year and by quantity.

It reads only the archive's entries, which are cached. A round is reduced to its totals before it
meets another, so no code is followed from one round to the next.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from importlib import import_module

from ptsite.model.evaluation import OUTCOMES, VERDICTS
from ptsite.web.index import ArchiveEntry, quantity_key

_TENTH = Decimal("0.1")
_UNDATED = 0
"""Stands for no year, which would turn a column of whole numbers into floats."""


@dataclass(frozen=True, slots=True)
class Counts:
    rounds: int
    participations: int
    satisfactory: int
    questionable: int
    unsatisfactory: int

    @property
    def results(self) -> int:
        """The results that have a verdict."""
        return self.satisfactory + self.questionable + self.unsatisfactory

    @property
    def share(self) -> Decimal | None:
        """100 · satisfactory / results, to one decimal. Only all gives 100, and only none 0."""
        if not self.results:
            return None
        share = (Decimal(100 * self.satisfactory) / self.results).quantize(_TENTH, ROUND_HALF_UP)
        return (
            min(max(share, _TENTH), 100 - _TENTH) if self.results > self.satisfactory > 0 else share
        )


@dataclass(frozen=True, slots=True)
class Programme:
    """Quantities go by their `quantity_key`. Undated rounds have the year None."""

    total: Counts
    by_year: dict[int | None, Counts]
    by_quantity: dict[str, Counts]
    by_both: dict[tuple[int | None, str], Counts]


def reported(rounds: Iterable[ArchiveEntry]) -> list[ArchiveEntry]:
    """The rounds whose report is public."""
    return [
        entry
        for entry in rounds
        if entry.listing.status in ("preliminary", "final") and not entry.withdrawn
    ]


def load_pandas() -> None:
    """Import pandas ahead of `count_programme`, while there is time to spare."""
    import_module("pandas")


def count_programme(rounds: Sequence[ArchiveEntry], main_language: str) -> Programme:
    """Sum one or more rounds."""
    # Imported here: pandas is slow to load, and a worker that renders a round has no use for it.
    import pandas as pd

    frame = pd.DataFrame([_row(entry, main_language) for entry in rounds])
    both = frame.groupby(["year", "quantity"]).sum()

    def counted(table: pd.DataFrame) -> list[Counts]:
        return [Counts(*row) for row in table.to_numpy().tolist()]

    years, quantities = both.groupby("year").sum(), both.groupby("quantity").sum()
    return Programme(
        total=Counts(*both.sum().tolist()),
        by_year=dict(zip([year or None for year in years.index], counted(years), strict=True)),
        by_quantity=dict(zip(quantities.index, counted(quantities), strict=True)),
        by_both=dict(
            zip([(year or None, key) for year, key in both.index], counted(both), strict=True)
        ),
    )


def _row(entry: ArchiveEntry, main_language: str) -> dict[str, int | str]:
    """A round's year and quantity, and then its counts in the order of `Counts`."""
    listing = entry.listing
    outcomes = Counter[str](
        OUTCOMES[int(word[0])] for words in entry.scores.values() for word in words.split()
    )
    return {
        "year": listing.date.year if listing.date else _UNDATED,
        "quantity": quantity_key(listing, main_language),
        "rounds": 1,
        "participations": listing.participants or 0,
        **{verdict: outcomes[verdict] for verdict in VERDICTS},
    }
