"""The round, language and wording that every section of a document is written from."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property

from ptsite.document.inlines import Foreign, Inline, Inlines, Math
from ptsite.evaluation.methods import method_of
from ptsite.evaluation.scores import by_uncertainty
from ptsite.model.editions import Change, EditionInfo
from ptsite.model.evaluation import Evaluation
from ptsite.model.measurand import Measurand, Point
from ptsite.model.problems import Location, Problems
from ptsite.model.round import Provider, Round
from ptsite.model.site import Site
from ptsite.model.values import Text
from ptsite.wording.language import Wording
from ptsite.wording.markdown import Filling, plain_text


@dataclass(frozen=True)
class TextAnchors:
    """The anchors that the coordinator's Markdown cites and defines in one document, and where.

    They can be checked only once the whole document is numbered.
    """

    cited: list[tuple[str, Location]] = field(default_factory=list)
    defined: dict[str, Location] = field(default_factory=dict)


@dataclass(frozen=True)
class Context:
    """One round in one language: what a section needs to write itself.

    `files` collects the pictures and attachments that the documents name, ready to publish.

    `edition` is set while an edition is being issued. `criteria_changes` are the differences from
    the round's issued protocol.
    """

    evaluation: Evaluation
    site: Site
    wording: Wording
    problems: Problems
    files: dict[str, bytes] = field(default_factory=dict)
    edition: EditionInfo | None = None
    criteria_changes: tuple[Change, ...] = ()
    text_anchors: TextAnchors = field(default_factory=TextAnchors)
    memo: dict[str, object] = field(default_factory=dict, init=False, repr=False)
    """What several sections share, worked out once for this language."""

    @property
    def round(self) -> Round:
        return self.evaluation.round

    @property
    def provider(self) -> Provider:
        return self.round.provider or self.site.institute

    @cached_property
    def measurand_names(self) -> dict[str, str]:
        """A distinct plain-text name for each measurand, by id."""
        names = {each.id: plain_text(measurand_name(self, each)) for each in self.round.measurands}
        return unique_names(names, {})

    def say(self, key: str, /, **values: str | int) -> str:
        """A phrase of the wording, as plain text."""
        return self.wording.say(self._round_key(key), **values)

    def line(self, key: str, /, **values: Filling) -> Inlines:
        """A phrase of the wording, which may name the assigned value as x_pt, U_pt and u_pt."""
        asked = (key, *values.items())
        if (line := self._lines.get(asked)) is None:
            key = self._round_key(key)
            line = self._lines[asked] = self.wording.line(key, **self._symbols, **values)
        return line

    def names_points(self, measurand: Measurand) -> bool:
        """Whether results go by point, or by the measurand's name alone, as at an only point."""
        return len(measurand.points) > 1

    def key_for(self, key: str, *measurands: Measurand) -> str:
        """The key of a phrase about these measurands, or of its variant if none names points.

        `say` and `line` do this for the round as a whole.
        """
        if not measurands or any(map(self.names_points, measurands)):
            return key
        return variant if (variant := f"without-points.{key}") in self.wording else key

    def number(self, number: Decimal) -> str:
        return self.wording.number(number)

    def series(self, entries: Sequence[Inline | Inlines]) -> Inlines:
        """A list in running text: "a, b and c"."""
        return self.wording.series(entries)

    def math(self, source: str, *constants: str) -> Math:
        """LaTeX in which @ stands for the assigned value's subscript.

        `constants` fill #1, #2…, so that they take the reader's decimal mark.
        """
        numbers = tuple(self.number(Decimal(each)) for each in constants)
        return Math(source.replace("@", self._subscript), numbers)

    def plain(self, text: Text) -> str:
        """A text of the round as a plain string, for a title or a chart's label."""
        return self.translated(text)[1]

    def inline(self, text: Text) -> Inlines:
        """A text of the round, tagged if it is in another language. It is never parsed."""
        language, words = self.translated(text)
        return (words,) if language == self.wording.language else (Foreign(language, (words,)),)

    def point_name(self, point: Point) -> str:
        """The point's label, else its nominal value, else its key."""
        if point.label:
            return self.plain(point.label)
        if point.nominal is None:
            return point.key
        return self.wording.quantity(point.nominal, point.unit)

    def translated(self, text: Text, location: Location | None = None) -> tuple[str, str]:
        """The language and words that the reader gets, with a warning if it is not their own."""
        language, words = text.version(self.wording.language)
        if language != self.wording.language and words.strip():
            self.problems.warn(
                "missing-translation",
                location or self._location_of(text),
                language=self.wording.language,
                words=" ".join(words.split())[:60],
            )
        return language, words

    def _round_key(self, key: str) -> str:
        return key if self.has_points else self.key_for(key, *self.round.measurands)

    @cached_property
    def has_points(self) -> bool:
        """Whether any measurand of the round has points to name."""
        return any(map(self.names_points, self.round.measurands))

    @cached_property
    def _subscript(self) -> str:
        """Calibration laboratories write "ref" for a reference value. Other rounds use "pt"."""
        calibration = all(
            not method_of(each).is_consensus and all(map(by_uncertainty, each.scores))
            for each in self.round.measurands
        )
        return r"\mathrm{ref}" if calibration else r"\mathrm{pt}"

    @cached_property
    def _symbols(self) -> dict[str, Math]:
        return {f"{letter}_pt": self.math(f"{letter}_{{@}}") for letter in "xUu"}

    @cached_property
    def _lines(self) -> dict[tuple[object, ...], Inlines]:
        return {}

    def _location_of(self, text: Text) -> Location:
        institute = self.site.institute
        of_site = (institute.name, institute.department, institute.address, institute.contact)
        return Location(self.site.root / "mkdocs.yml") if text in of_site else self.round.location


def measurand_name(context: Context, measurand: Measurand) -> Inlines:
    """The measurand's name, with its item's where another measurand has the same one."""
    name = context.inline(measurand.name)
    item = next((each for each in context.round.items if each.id == measurand.item), None)
    namesakes = sum(each.name == measurand.name for each in context.round.measurands)
    if namesakes < 2:
        return name
    return (*name, " (", *(context.inline(item.name) if item else (measurand.id,)), ")")


def unique_names(names: dict[str, str], details: dict[str, str]) -> dict[str, str]:
    """Makes the names distinct: one that repeats gains its detail or, failing that, its key."""
    counts = Counter(names.values())
    longer = {
        key: f"{name} ({details[key]})" if counts[name] > 1 and key in details else name
        for key, name in names.items()
    }
    counts = Counter(longer.values())
    return {
        key: f"{names[key]} ({key})" if counts[name] > 1 else name for key, name in longer.items()
    }
