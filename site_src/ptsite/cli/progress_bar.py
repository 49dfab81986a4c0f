"""A progress bar on a terminal. It needs no escape codes, which an old Windows console lacks."""

import sys
from shutil import get_terminal_size

_MOST_CELLS = 30


class ProgressBar:
    def __init__(self) -> None:
        self._shown = ""

    def show(self, done: int, total: int, name: str) -> None:
        # A line that wraps cannot be written over.
        width = get_terminal_size().columns - 1
        cells = min(_MOST_CELLS, width // 2)
        bar = ("█" * (cells * done // max(total, 1))).ljust(cells, "░")
        self._draw(f"{bar} {done}/{total} {name}"[:width])

    def erase(self) -> None:
        if self._shown:
            self._draw("")

    def _draw(self, line: str) -> None:
        print(f"\r{line.ljust(len(self._shown))}", end="\r", file=sys.stderr, flush=True)
        self._shown = line
