"""What ptsite has to tell the coordinator, before it is put into any language."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from ptsite.model.values import one_line, without_case_or_accents

Severity = Literal["error", "warning", "note"]
"""An error stops the command; a warning stops it only under --strict; a note never does."""


@dataclass(frozen=True, slots=True)
class Location:
    """Where in the user's files something stands: a line of text, a table's row, or a cell."""

    path: Path
    line: int | None = None
    row: int | None = None
    sheet: str | None = None
    cell: str | None = None


@dataclass(frozen=True, slots=True)
class Problem:
    """One message: its stable name in the catalogue, and the details that fill its wording.

    One with a `case` is a doubt: a warning that stops `issue` until round.yml accepts that case.
    """

    name: str
    severity: Severity = "error"
    location: Location | None = None
    details: Mapping[str, object] = field(default_factory=dict)
    suggestion: str | None = None
    case: str | None = None


@dataclass(frozen=True, slots=True)
class Acceptance:
    """An entry of `accept_doubts`: the coordinator has looked at one case of one message.

    The case may be a private word, so no `Round` holds it.
    """

    name: str
    case: str
    location: Location | None = field(default=None, compare=False)

    def covers(self, problem: Problem) -> bool:
        """Whether this is the problem's own case, but for capitals, accents and spacing."""
        if problem.case is None or problem.name != self.name:
            return False
        raised, own = (without_case_or_accents(one_line(e)) for e in (problem.case, self.case))
        return raised == own


class Refusal(Exception):
    """The command cannot go on, for the reasons listed. Shown without a traceback."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    @classmethod
    def of(cls, name: str, location: Location | None = None, /, **details: object) -> "Refusal":
        return cls([Problem(name, "error", location, details)])


class Problems:
    """Collects problems, so that one run reports all of them. A repeated one is kept once.

    A doubt that has been accepted is left out, whenever it was added.
    """

    def __init__(self) -> None:
        self._found: dict[str, Problem] = {}
        self.acceptances: list[Acceptance] = []

    def error(
        self,
        name: str,
        location: Location | None,
        /,
        suggestion: str | None = None,
        **details: object,
    ) -> None:
        self.extend([Problem(name, "error", location, details, suggestion)])

    def warn(
        self,
        name: str,
        location: Location | None,
        /,
        suggestion: str | None = None,
        **details: object,
    ) -> None:
        self.extend([Problem(name, "warning", location, details, suggestion)])

    def doubt(
        self,
        name: str,
        location: Location | None,
        case: str,
        /,
        suggestion: str | None = None,
        **details: object,
    ) -> None:
        """Warn of a likely leak or a doubtful reading.

        `case` tells this instance from any other of the same `name` in the round. It is short, the
        same on every machine and in every language, and changes when what is doubted changes.
        """
        self.extend([Problem(name, "warning", location, details, suggestion, case)])

    def note(self, name: str, location: Location | None, /, **details: object) -> None:
        self.extend([Problem(name, "note", location, details)])

    def extend(self, problems: Iterable[Problem]) -> None:
        for problem in problems:
            self._found.setdefault(repr(problem), problem)

    def __iter__(self) -> Iterator[Problem]:
        return (each for each in self._found.values() if not self._is_accepted(each))

    def accept(self, acceptances: Iterable[Acceptance]) -> None:
        """Apply a round's acceptances. No other round's problems may be collected here."""
        self.acceptances += acceptances

    def include(self, other: "Problems", *, notes: bool = True) -> None:
        """Take over what was collected apart for the same round, with its acceptances."""
        self.accept(other.acceptances)
        self.extend(each for each in other._found.values() if notes or each.severity != "note")

    def accepted(self) -> list[Problem]:
        """The doubts that were found, and are left out because they are accepted."""
        return [each for each in self._found.values() if self._is_accepted(each)]

    def unused_acceptances(self) -> list[Acceptance]:
        doubts = self.accepted()
        return [each for each in self.acceptances if not any(map(each.covers, doubts))]

    def open_doubts(self) -> list[Problem]:
        return [each for each in self if each.case is not None and each.severity == "warning"]

    def _is_accepted(self, problem: Problem) -> bool:
        return any(each.covers(problem) for each in self.acceptances)

    def count(self, severity: Severity) -> int:
        return sum(problem.severity == severity for problem in self)

    def refuse_on_errors(self, *, strict: bool = False) -> None:
        if self.count("error"):
            raise Refusal(self)
        if strict and (warnings := self.count("warning")):
            raise Refusal.of("strict-warnings", count=warnings)
