"""Recognises the labels of summaries, such as "Robust mean", "SD" and "n"."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import Literal

from ptsite.reading.tables.vocabulary import words_of

_STATISTICS = re.compile(
    r"mean|average|median|promedios?|medias?|mediana|prom|avg|stdev|desvest|std|rsd|made|niqr|iqr"
    r"|deviation|desviacion|desvio|desv|variance|varianza|variacion|variation|consensus|consenso"
    r"|assigned|asignado|designado|reference|referencia|sigma|σ|σpt|xpt|count|conteo|recuento"
    r"|total(?:es)?|sum|suma|m(?:ax|in)(?:imum|imo)?|range|rango|recorrido|horwitz"
    r"|incertidumbre|uncertainty|incerteza|sd|mad|cv|outliers|deriva|drift"
)
_QUALIFIERS = re.compile(
    r"robust[oa]?|standard|estandar|tipica|padrao|est|dev|general|global|overall|grand|valor|value"
    r"|arithmetic|aritmetica|weighted|ponderad[oa]|relativ[ea]|coef\w*|pt|x|s|u|n|all|todos"
    r"|results|resultados|lab(?:s|orator\w+)|participant\w*|numero|number|group|grupo|algorit\w+|a"
    r"|expan\w+|combin\w+|[mμun]?g|kg|l|c|k"
)
_GREEK = re.compile(r"al(?:f|ph)a|beta|gamm?a|omega", re.IGNORECASE)
_COUNT = re.compile(r"(?:n|no|numero|number|cantidad) (?:results|resultados|labs|datos|\w{9,}s)")
_SHORT = frozenset({"n", "p", "s", "x", "u", "ds", "sr", "x pt", "u pt", "u x pt"})
_BUDGET_TOTALS = re.compile(
    r"(?:total|suma|sum|uc"
    r"|(?:incert\w+|u) (?:estandar |tipica |padrao )?(?:combinada|expandida|total)"
    r"|(?:combined|expanded|total) (?:standard )?uncertainty)(?: (?:u|uc|c|k|\d+|estandar))*"
)


@lru_cache(maxsize=4096)
def summary_label(text: str) -> Literal["surely", "perhaps"] | None:
    """Whether a label names a summary. One as short as a code only `perhaps` does."""
    words = words_of(re.sub(r"\(.*\)", "", text[:80]) or text[:80])
    if words in _SHORT or text in ("DE", "D.E.", "Nº", "N°"):
        return "perhaps"
    parts = words.split()
    named = [part for part in parts if _STATISTICS.fullmatch(part)]
    if named and all(part in named or _QUALIFIERS.fullmatch(part) for part in parts):
        return "perhaps" if text.isalpha() and text.isupper() and len(text) <= 3 else "surely"
    return "surely" if _COUNT.fullmatch(words) or words in ("x robust", "s robust") else None


def is_greek_code(text: str, others: Iterable[str]) -> bool:
    """Whether "Sigma" is one more of the Greek letters that serve as codes."""
    return text.casefold() == "sigma" and any(map(_GREEK.fullmatch, others))


def mentions_statistic(text: str) -> bool:
    """Whether a longer label has the name of a statistic in it, as "Between-lab CV" has."""
    parts = words_of(text[:80]).split()
    # "SD-01" and "CV 7" are codes.
    shortest = 4 if re.search(r"\d", text) else 1
    return len(parts) > 1 and any(len(p) >= shortest and _STATISTICS.fullmatch(p) for p in parts)


def is_budget_total(text: str) -> bool:
    """Whether a budget's line sums the others. A "standard deviation" is a component."""
    return bool(_BUDGET_TOTALS.fullmatch(words_of(text[:80])))
