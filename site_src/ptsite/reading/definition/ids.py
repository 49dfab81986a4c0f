"""Codes and ids: each must be unlike the others, also in an address, and is found in any case."""

from collections.abc import Iterable, Sequence

from ptsite.model.problems import Place, Problems
from ptsite.model.values import code_key, slug
from ptsite.reading.matching import suggest
from ptsite.reading.yaml_keys import Keys
from ptsite.reading.yaml_tree import Word


def check_distinct(ids: Iterable[tuple[str, Place | None]], problems: Problems) -> None:
    by_key: set[str] = set()
    by_slug: dict[str, str] = {}
    for typed, place in ids:
        if code_key(typed) in by_key:
            problems.fault("id-repeated", place, id=typed)
        elif (other := by_slug.setdefault(slug(typed), typed)) != typed:
            problems.fault("id-same-address", place, id=typed, other=other, address=slug(typed))
        by_key.add(code_key(typed))


def find_id(
    typed: Word, ids: Sequence[str], keys: Keys, among: str, problems: Problems
) -> str | None:
    """The id as the list called `among` spells it; None after a fault."""
    found = next((each for each in ids if code_key(each) == code_key(typed)), None)
    if found is None:
        problems.fault("id-unknown", keys.place(typed), suggest(typed, ids), id=typed, among=among)
    return found
