"""The short names that people use: "Zorzal" for "Laboratorio de Ensayos Zorzal S.A.".

Such a word may just as well be a town or a maker, so finding one is a warning and never a fault.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import groupby

from ptsite.anonymity.terms import Term, is_legal_form

_GENERIC = re.compile(
    "labs?|laborat.*|metrolog.*|calibra.*|ensa[yi]os?|test(s|ing)?|medic(ion|ao|oes).*|medidas?|"
    "measure.*|anali[sz].*|analy.*|servic.*|centro|cent(re|er)|instit.*|universi.*|faculta.*|"
    "empresa|compan.*|corpora.*|grupo|group|sociedad.*|asociad.*|hijos|hermanos|sons|nacional|"
    "national|interna[ct]ional|industri.*|ingenier.*|engenharia|engineering|tech?n.*|instrument.*|"
    "control.*|calidad|qualidade|quality|solu[ct].*|sistemas?|systems?|equipos?|taller|depart.*|"
    "certifica.*|inspec.*|investiga.*|de|del|la|las|el|los|y|e|en|da|do|dos|das|of|the|and|for|para"
)
_FEWEST_LETTERS = 4


def short_names(terms: Iterable[Term]) -> Iterator[Term]:
    """Each name's runs of distinctive words, and each contact's first name with one surname."""
    for term in terms:
        for words in _shortened(term):
            if words != term.words and len("".join(words)) >= _FEWEST_LETTERS:
                yield replace(term, words=words)


def _shortened(term: Term) -> Iterator[tuple[str, ...]]:
    if term.kind == "contact":
        yield from ((term.words[0], later) for later in term.words[1:])
    elif term.kind == "name":
        yield from (tuple(run) for common, run in groupby(term.words, _is_common) if not common)


def _is_common(word: str) -> bool:
    return len(word) == 1 or is_legal_form(word) or bool(_GENERIC.fullmatch(word.casefold()))
