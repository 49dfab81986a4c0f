"""The options of one build or check, and its problems, counts and summary."""

import gc
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from ptsite.messages import phrase
from ptsite.model.attendance import Attendance
from ptsite.model.problems import Problems


def tune_garbage_collector() -> None:
    """Collect seldom: importing and rendering make many small objects, and few cycles."""
    gc.freeze()
    gc.set_threshold(300_000)


@dataclass(frozen=True, slots=True)
class Options:
    """The choices that change what is rendered. A `live` site is a preview, and gets no new PDF.

    With `check`, the build is a rehearsal that writes nothing to the project. It reads the drafts
    too, and reports notes.
    """

    drafts: bool = False
    pdf: bool = True
    live: bool = False
    check: bool = False


@dataclass
class BuildContext:
    """`language` is the coordinator's. `unguarded` rounds have no private/participants.csv.

    `attendance` has each round's code and who reported, once a check has reached the rounds.
    """

    language: str
    options: Options = field(default_factory=Options)
    strict: bool = False
    progress: Callable[[int, int, str], None] = lambda done, total, name: None
    problems: Problems = field(default_factory=Problems)
    counts: Counter[str] = field(default_factory=Counter)
    unguarded: list[str] = field(default_factory=list)
    attendance: list[tuple[str, Attendance]] | None = None

    def with_progress(self, folders: list[Path]) -> Iterator[Path]:
        """Yield the folders one by one, and report the progress."""
        for done, folder in enumerate(folders):
            self.progress(done, len(folders), folder.name)
            yield folder

    def note_guard(self, code: str, ran: bool) -> None:
        self.counts["guarded"] += ran
        if not ran:
            self.unguarded.append(code)

    def refuse_if_failed(self) -> None:
        self.problems.refuse_on_errors(strict=self.strict)

    def summary(self) -> str:
        if errors := self.problems.count("error"):
            return phrase("build.failed", self.language, count=errors)
        counts = {name: self.counts[name] for name in ("rounds", "cached", "pages", "pdfs")}
        warnings = self.problems.count("warning")
        lines = [phrase("build.counts", self.language, warnings=warnings, **counts)]
        if self.counts["drafts"]:
            shown = "shown" if self.options.drafts else "left-out"
            lines.append(
                phrase(f"build.drafts-{shown}", self.language, count=self.counts["drafts"])
            )
        return "\n".join([*lines, *self.guard_summary()])

    def guard_summary(self) -> list[str]:
        lines = []
        if guarded := self.counts["guarded"]:
            lines.append(phrase("build.guarded", self.language, count=guarded))
        if self.unguarded:
            named = [*self.unguarded[:8], *(["…"] if self.unguarded[8:] else [])]
            lines.append(phrase("build.unguarded", self.language, rounds=named))
        return lines
