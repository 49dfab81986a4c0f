"""The notation and the turns of phrase that all of these sections share."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence
from decimal import Decimal
from typing import TypeVar

from ptsite.document.blocks import Facts, Paragraph
from ptsite.document.inlines import Code, Inlines, Math
from ptsite.model.items import Item
from ptsite.model.measurand import Measurand, Method, ScoreChoice
from ptsite.report.composing import joined, measurand_name
from ptsite.report.context import Context
from ptsite.wording.language import NO_BREAK
from ptsite.wording.markdown import Filling, plain_text

_MOST_CODES = 10
"""A sentence counts participants instead of naming them when they are more than this."""

MEANS: tuple[Method, ...] = ("mean", "weighted-mean", "dersimonian-laird", "mandel-paule")
CONSENSUS: tuple[Method, ...] = (*MEANS, "median", "algorithm-a")
BY_UNCERTAINTY: tuple[ScoreChoice, ...] = ("En", "zeta")
"""The scores that test the uncertainty which a participant claimed."""

SCORE_LATEX = {"En": r"E_\mathrm{n}", "zeta": r"\zeta", "z": "z", "z-prime": "z'"}
SCORE_LETTERS = {"En": "En", "zeta": "ζ", "z": "z", "z-prime": "z′"}

_Key = TypeVar("_Key", bound=Hashable)


class Phrasing:
    """Writes about some measurands in one language.

    In LaTeX, @ stands for the assigned value's subscript: "ref" in a comparison against a
    reference, as calibration laboratories write it, and otherwise "pt".
    """

    def __init__(self, context: Context, measurands: Sequence[Measurand]) -> None:
        self.context = context
        self.wording = context.wording
        self.say = context.wording.say
        self.number = context.wording.number
        self.series = context.wording.series
        calibration = all(
            each.method not in CONSENSUS and set(each.scores) <= set(BY_UNCERTAINTY)
            for each in measurands
        )
        self._subscript = r"\mathrm{ref}" if calibration else r"\mathrm{pt}"
        self._symbols = {f"{letter}_pt": self.math(f"{letter}_{{@}}") for letter in "xUu"}
        self._lines: dict[tuple[object, ...], Inlines] = {}
        names = {each.id: plain_text(measurand_name(context, each)) for each in measurands}
        self.names = told_apart(names, {})

    def latex(self, source: str) -> str:
        return source.replace("@", self._subscript)

    def math(self, source: str, *constants: str) -> Math:
        """`constants` fill #1, #2…, so that they take the reader's decimal mark."""
        return Math(self.latex(source), tuple(self.number(Decimal(each)) for each in constants))

    def line(self, key: str, /, **values: Filling) -> Inlines:
        """A phrase, which may name the assigned value as x_pt, U_pt and u_pt."""
        asked = (key, *values.items())
        if (line := self._lines.get(asked)) is None:
            line = self._lines[asked] = self.wording.line(key, **self._symbols, **values)
        return line

    def paragraph(self, key: str, /, **values: Filling) -> Paragraph:
        return Paragraph(self.line(key, **values))

    def symbols(self, meanings: dict[str, str]) -> Facts:
        """`meanings` maps each symbol's LaTeX to its key under methods.symbol."""
        return Facts(
            tuple(
                ((self.math(source),), self.line(f"methods.symbol.{key}"))
                for source, key in meanings.items()
            )
        )

    def score(self, choice: ScoreChoice) -> Inlines:
        if choice == "z-auto":
            return self.line("methods.z-auto-name")
        return (Math(SCORE_LATEX[choice]),)

    def who(self, codes: Sequence[str]) -> Inlines:
        if len(codes) > _MOST_CODES:
            return (self.say("performance.participants", count=len(codes)),)
        return self.series([Code(code) for code in codes])

    def about(self, key: str, codes: Sequence[str], /, **values: Filling) -> Inlines:
        """A sentence on some participants, in the form that fits their number."""
        return self.sentence(self.line(key, count=len(codes), who=self.who(codes), **values))

    def sentence(self, line: Inlines) -> Inlines:
        """The line, led in by a few words if it would open with a count."""
        if line and isinstance(line[0], str) and line[0][:1].isdecimal():
            return self.line("performance.in-all", sentence=line)
        return line

    def percent(self, part: int, whole: int) -> str:
        """Whole per cent, but never 0 or 100 unless it is so."""
        share = (200 * part + whole) // (2 * whole)
        if 0 < part < whole and share in (0, 100):
            return f"<{NO_BREAK}1{NO_BREAK}%" if share == 0 else f">{NO_BREAK}99{NO_BREAK}%"
        return f"{share}{NO_BREAK}%"

    def clauses(
        self, measurands: Sequence[Measurand], keys: Callable[[Measurand], Iterable[_Key]]
    ) -> dict[_Key, Inlines]:
        """Each thing to say, once, with the heading of its measurands unless it is of all."""
        names: dict[_Key, list[str]] = {}
        for measurand in measurands:
            for key in dict.fromkeys(keys(measurand)):
                names.setdefault(key, []).append(self.names[measurand.id])
        return {
            key: () if len(some) == len(measurands) else self.heading(some)
            for key, some in names.items()
        }

    def heading(self, names: Sequence[str]) -> Inlines:
        """Opens a paragraph on some of the measurands, where there are others."""
        if len(self.names) == 1:
            return ()
        return self.line("methods.applies", measurands=self.series(names))

    def paragraphs(
        self, measurands: Sequence[Measurand], lines: Callable[[Measurand], Iterable[Inlines]]
    ) -> list[Paragraph]:
        """Each line once, in one paragraph with the others that hold for the same measurands."""
        grouped: dict[Inlines, list[Inlines]] = {}
        for line, heading in self.clauses(measurands, lines).items():
            grouped.setdefault(heading, []).append(line)
        order = sorted(grouped, key=bool)
        return [Paragraph(run_on(heading, *grouped[heading])) for heading in order]

    def item_of(self, measurand: Measurand) -> Item | None:
        items = self.context.round.items
        if measurand.item is None and len(items) == 1:
            return items[0]
        return next((item for item in items if item.id == measurand.item), None)


def told_apart(names: dict[str, str], details: dict[str, str]) -> dict[str, str]:
    """The names, those that repeat followed by their detail or, failing that, by their key."""
    counts = Counter(names.values())
    longer = {
        key: f"{name} ({details[key]})" if counts[name] > 1 and key in details else name
        for key, name in names.items()
    }
    counts = Counter(longer.values())
    return {
        key: f"{names[key]} ({key})" if counts[name] > 1 else name for key, name in longer.items()
    }


def run_on(*lines: Inlines) -> Inlines:
    """The lines that are not empty, run together."""
    return joined(lines)
