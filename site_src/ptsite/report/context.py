"""What every section of a document is written from."""

from dataclasses import dataclass, field

from ptsite.document.inlines import Foreign, Inlines
from ptsite.model.editions import Change, Imprint
from ptsite.model.evaluation import Evaluation
from ptsite.model.measurand import Point
from ptsite.model.problems import Place, Problems
from ptsite.model.round import Round
from ptsite.model.site import Site
from ptsite.model.values import Text
from ptsite.wording.language import Wording


@dataclass(frozen=True)
class Context:
    """`files` collects the pictures and attachments that the documents name, ready to publish.

    `imprint` is set while an edition is being issued. `criteria_changes` are the differences from
    the round's issued protocol.
    """

    evaluation: Evaluation
    site: Site
    wording: Wording
    problems: Problems
    files: dict[str, bytes] = field(default_factory=dict)
    imprint: Imprint | None = None
    criteria_changes: tuple[Change, ...] = ()

    @property
    def round(self) -> Round:
        return self.evaluation.round

    def plain(self, text: Text) -> str:
        """A text of the round, where no mark can stand: a title, or a chart's label."""
        return self._translated(text)[1]

    def inline(self, text: Text) -> Inlines:
        """A text of the round, marked if it is in another language. It is never parsed."""
        language, words = self._translated(text)
        return (words,) if language == self.wording.language else (Foreign(language, (words,)),)

    def point_name(self, point: Point) -> str:
        if point.label:
            return self.plain(point.label)
        if point.nominal is None:
            return point.key
        return self.wording.quantity(point.nominal, point.unit)

    def _translated(self, text: Text) -> tuple[str, str]:
        language, words = text.version(self.wording.language)
        if language != self.wording.language:
            place = Place(self.round.folder / "round.yml")
            self.problems.warn(
                "missing-translation", place, language=self.wording.language, words=words[:60]
            )
        return language, words
