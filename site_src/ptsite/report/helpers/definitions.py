"""Says what a result is: a value, or the difference of two things, perhaps a relative one."""

from typing import NamedTuple

from ptsite.document.inlines import Inlines, Math
from ptsite.model.measurand import Measurand
from ptsite.report.context import Context
from ptsite.wording.language import NO_BREAK

_TERMS = {
    "error": ("indication", "reference"),
    "correction": ("reference", "indication"),
    "conventional-mass": ("conventional-mass", "nominal"),
    "measured-minus-nominal": ("measured", "nominal"),
    "nominal-minus-measured": ("nominal", "measured"),
}
_SYMBOLS = {
    "value": "x",
    "error": "E",
    "correction": "C",
    "indication": "I",
    "reference": "R",
    "conventional-mass": r"m_\mathrm{c}",
    "measured": "M",
    "nominal": "N",
}


class Difference(NamedTuple):
    """A result that is `first` minus `second`, divided by `base` if it is relative."""

    convention: str
    first: str
    second: str
    base: str | None

    @classmethod
    def of(cls, measurand: Measurand) -> "Difference | None":
        if not measurand.is_difference:
            return None
        indicates = measurand.definition == "indication"
        terms = _TERMS[measurand.convention if indicates else measurand.definition]
        base = "reference" if indicates else "nominal"
        return cls(measurand.convention, *terms, base if measurand.relative else None)

    @property
    def is_plain(self) -> bool:
        """Whether the convention alone defines it, as the error or correction of an indication."""
        return self.base is None and "indication" in (self.first, self.second)

    @property
    def latex(self) -> str:
        difference = f"{_SYMBOLS[self.first]} - {_SYMBOLS[self.second]}"
        if self.base:
            difference = rf"\frac{{{difference}}}{{{_SYMBOLS[self.base]}}}"
        return f"{_SYMBOLS[self.convention]} = {difference}"

    def sentence(self, context: Context, *, symbols: bool = False) -> Inlines:
        def term(name: str, *, symbol: bool = symbols) -> Inlines:
            words = context.line(f"measurand.term.{name}")
            return (*words, NO_BREAK, Math(_SYMBOLS[name])) if symbol else words

        return context.line(
            f"measurand.definition.{'relative' if self.base else 'absolute'}",
            result=term(self.convention),
            first=term(self.first),
            second=term(self.second),
            base=term(self.base, symbol=False) if self.base else (),
        )


def definition_line(context: Context, measurand: Measurand, prefix: str) -> Inlines:
    """What a result is. A document words the plain cases itself, under `prefix`."""
    difference = Difference.of(measurand)
    if difference is None or difference.is_plain:
        return context.line(f"{prefix}.{measurand.convention}")
    return difference.sentence(context)


def result_word(context: Context, measurand: Measurand, prefix: str) -> str:
    """What heads a column of results: "Error", or "Relative error"."""
    prefix = "measurand.relative" if measurand.relative else prefix
    return context.say(f"{prefix}.{measurand.convention}")
