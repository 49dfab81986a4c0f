"""Reads the headers that are not in the vocabulary: harmless ones, and wordier spellings."""

import re
from collections.abc import Collection
from dataclasses import replace
from functools import lru_cache

from ptsite.reading.matching import fold
from ptsite.reading.tables.headers import UNCERTAINTIES, Header, convention_named, read_header
from ptsite.reading.tables.vocabulary import words_of

_COMPUTED = re.compile(
    r"(?:n|no|nro|num|numero|number|fila|row|orden|id)?"
    r"|(?:(?:valor|indice|puntaje|puntuacion) )?(?:en|e n|z|zeta|ζ|z prima|z prime|d)"
    r"(?: (?:score|value|number))?|score|puntaje|(?:error|erro) normalizado|normali[sz]ed error"
    r"|s|sd|ds|rsd|cv|std dev|standard deviation|desv\w* (?:est\w*|tipica|padrao)"
    r"|evaluacion|evaluation|avaliacao|assessment|desempeno|desempenho|performance|grade|nota final"
    r"|calificacion|verdict|veredicto|dictamen|cumple|conformidad|satisfactorio"
)
_AMBIENT = re.compile(
    r"(?:temp\w*|humedad|humidity|presion|pressure) (?:amb\w*|relativa|atm\w*)|relative humidity"
    r"|(?:ambient|room|atmospheric) \w+"
)
_CONTEXT = re.compile(
    rf"{_AMBIENT.pattern}|resolucion|resolution|tolerancia|tolerance|emp|mpe|clase"
    r"|class|error maximo.*|maximum permissible error|l[docq]{1,2}|limite? (?:\w+ )?\w+"
    r"|\w+ limit"
    r"|(?:fecha|date|hora|time)(?: \w+)*|gl|dof|[vν] ?eff?|grados libertad|degrees freedom"
    r"|(?:n|no|numero|number) (?:replic|repeti|lectur|medici|reading|measurement)\w+"
    r"|operador|operator|responsable|pais|country|serie|serial(?: number)?"
    r"|(?:analista|analyst|iniciales|initials)(?: \w+)?"
)
_OTHER_QUANTITY = re.compile(
    r"\b(?:blan[kc]|recover|recuper|pur[ie][tz]|hum[ie]d|moist|dilu"
    r"|rate\b|tasa|yield|rendim|eff?ici)"
)
_QUANTITY = r"(?:presi[oó]n|pressure|temp\w*\.?|masa|mass|volumen?|fuerza|force|tensi[oó]n|voltage)"
_HOLDER = re.compile(r"\b(?:participant\w*|lab|laborat\w+|codigo|code)\b")
_FILLER = re.compile(
    r"(?:report|inform|relat|obten|obt|encontr|declar|estim|calcul|med|correg|corrig|revis|ajust"
    r"|actualiz|asoci)[ai]d[oa]s?|reported|obtained|found|declared|estimated|calculated|measured"
    r"|corrected|revised|updated|submitted|associated|final(?:es)?|definitiv[oae]s?|nuev[oa]|new|bis"
    r"|v\d|participant(?:es?|s| s)?|labs?|laborator\w+|por|by|los|id|no|n|nro|num|numero|number"
    r"|identificacion|identification|identificador|de|del|el|la|of|the|do|da|ensayo|test|analitico"
    r"|ibc|uut|dut"
)
_REVISION = re.compile(
    r"(?:re ?(?:submi|envi|test|anali|analy|medi|measur|vis|ctific)|correg|corrig|amend|updat"
    r"|actualiz|modifi|definitiv)\w+|corrected|final|nuevo|novo|new"
    r"|(?:segund[oa]|second|2\w{0,2}) (?:envio|entrega|submission)"
)
_SYNONYMS = (
    (
        r"(?:conc(?:entra\w+|\.)?|contenido|teor|fracci[oó]n (?:m[aá]sica|masa))(?: \w+)?",
        "value",
    ),
    (r"(?:\w+ )?(?:mass fraction|content|concentration)|val\.|res\.|x_?(?:i|lab)", "value"),
    (r"[rm](?=\d)", "value "),
    (r"err\.?|(?-i:E)", "error"),
    (r"corr\.?", "correction"),
    (
        r"(?:exp\.?|expanded) unc\w*\.?|(?:inc\w*|unc\w*)\.? exp\w*\.?",
        "U",
    ),
    (r"inc\.?", "incertidumbre"),
    (r"unc\.?", "uncertainty"),
    (rf"{_QUANTITY} (?:patr[oó]n|referencia)|(?:reference|standard) {_QUANTITY}", "reference"),
    (r"(?:standard|master)(?: (?:value|reading|indication))?$", "reference"),
    (r"(?:expanded )?MU|(?-i:U_?[ei])", "U"),
    (r"pto\.?", "point"),
)
_WITH_U = re.compile(
    r"([^±]+?) ?(?:±|\+/?-) ?(?:U|(?i:(?:expanded )?uncertainty|incert\w+(?: expandida)?))"
    r"((?: ?[(\[].*)?)"
)


@lru_cache(maxsize=4096)
def is_computed(text: str) -> bool:
    """Whether a header is that of a row number, a score, a verdict or a deviation."""
    return (
        bool(text) and bool(_COMPUTED.fullmatch(_name(text))) and (text == "#" or bool(fold(text)))
    )


@lru_cache(maxsize=4096)
def is_harmless(text: str) -> bool:
    """Whether a header is that of something that changes no result."""
    # "LOQ" gives the limit, and "< LOQ" says which results are below it.
    is_flag = text.startswith(("<", "≤"))
    return is_computed(text) or (not is_flag and bool(_CONTEXT.fullmatch(_name(text))))


@lru_cache(maxsize=4096)
def is_ambient(text: str) -> bool:
    return bool(_AMBIENT.fullmatch(_name(text)))


def is_other_quantity(text: str) -> bool:
    """Whether a header is that of a blank, a recovery or the like, which has its own units."""
    return bool(_OTHER_QUANTITY.search(_name(text)))


def is_revision(text: str) -> bool:
    """Whether a header says only that its figures came later, as "Resubmitted" does."""
    return bool(_REVISION.fullmatch(name := _name(text))) and name != "revision"


def names_quantities(texts: Collection[str]) -> bool:
    """Whether the texts of a column are headers, among them a value's and an uncertainty's."""
    headers = [loose_header(text) or read_header(text) for text in texts] if len(texts) < 12 else []
    roles = {header.role for header in headers}
    # "Volume (mL)" is a value's too.
    values = (h for h in headers if h.role is None and (h.units or convention_named(h.text)))
    return not roles.isdisjoint(UNCERTAINTIES) and bool(
        roles & {"value", "reference"} or any(values)
    )


def is_caption(text: str) -> bool:
    """Whether a text that opens a row labels a fact about the table, as "Coverage factor" does."""
    if text == "k" or len(text) <= 4:
        return text == "k"
    is_known = is_about_coverage(text) or _CONTEXT.fullmatch(_name(text))
    return bool(is_known) and not re.search(r"\d", text)


def is_about_coverage(text: str) -> bool:
    return read_header(text).role == "k" or bool(re.search("confian|confiden", fold(text)))


@lru_cache(maxsize=4096)
def loose_header(text: str) -> Header | None:
    """What an unknown header probably is, such as "Resultado obtenido" or "Error ± U".

    It is believed only where no other column has that role.
    """
    if not text or len(text) > 120 or is_harmless(text):
        return None
    plain = text
    if both := _WITH_U.fullmatch(text):
        plain = both[1] + both[2]
    name, bracket, rest = plain.partition("(")
    name = " ".join(word for word in name.split() if not _FILLER.fullmatch(fold(word)))
    if not name:
        return Header(text, "participant") if _HOLDER.search(fold(text)) and not rest else None
    for pattern, word in _SYNONYMS:
        name = re.sub(rf"(?i)^(?:{pattern})(?![^\W\d])", word, name)
    header = read_header(f"{name} {bracket}{rest}")
    if header.role is None or (both and len(set(header.units)) > 1):
        return None
    return replace(header, text=text)


def _name(text: str) -> str:
    return words_of(re.sub(r"[(\[].*", "", text[:120]))
