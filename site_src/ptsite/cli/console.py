"""The commands' output, in the coordinator's language."""

import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from os.path import commonpath
from pathlib import Path

from ptsite.cli.progress_bar import ProgressBar
from ptsite.messages import explain, phrase, short_path
from ptsite.model.problems import Problem, Problems, Refusal

_ORDER = {"note": 0, "warning": 1, "error": 2}


@dataclass(frozen=True, slots=True)
class Console:
    language: str
    _bar: ProgressBar = field(default_factory=ProgressBar)

    def say(self, name: str, /, **details: object) -> None:
        self.lines([phrase(name, self.language, **details)])

    def lines(self, lines: Iterable[str]) -> None:
        self._bar.erase()
        for line in lines:
            print(line, flush=True)

    def wrote(self, paths: Sequence[Path]) -> None:
        """Report the file that was written, or how many were and in which folder."""
        if len(paths) == 1:
            self.say("written.file", path=paths[0])
        elif paths:
            self.say("written.files", count=len(paths), folder=Path(commonpath(paths)))

    def report(self, problems: Iterable[Problem]) -> None:
        """Print the problems, with errors last so that they stay in view."""
        self._bar.erase()
        for problem in sorted(problems, key=lambda each: _ORDER[each.severity]):
            print(explain(problem, self.language), file=sys.stderr)

    @contextmanager
    def collecting(self) -> Iterator[Problems]:
        """Collect problems and print them at the end. With any error, raise them as a Refusal."""
        problems = Problems()
        try:
            yield problems
        except Refusal as refusal:
            problems.extend(refusal.problems)
        problems.refuse_on_errors()
        self.report(problems)

    @contextmanager
    def progress(self) -> Iterator[Callable[[int, int, str], None]]:
        """A callback for (done, total, name). It shows a bar on a terminal, and lines elsewhere."""
        try:
            yield self._bar.show if sys.stderr.isatty() else self._log_progress
        finally:
            self._bar.erase()

    def _log_progress(self, done: int, total: int, name: str) -> None:
        if total > 1 and done % max(1, total // 10) == 0:
            details = {"number": done + 1, "total": total, "name": name}
            print(phrase("build.progress", self.language, **details), file=sys.stderr)


def shell_path(path: Path) -> str:
    """A path as it can be pasted into a command."""
    short = short_path(path)
    return short if all(c.isalnum() or c in "-_./\\:" for c in short) else f'"{short}"'
