import io
import sys

import pytest

from ptsite.cli.console import Console


class Terminal(io.StringIO):
    def isatty(self):
        return True

    def screen(self):
        """The lines as they are seen, where a carriage return writes over what came before."""
        lines = []
        for line in self.getvalue().split("\n"):
            seen = ""
            for stroke in line.split("\r"):
                seen = stroke + seen[len(stroke) :]
            lines.append(seen.rstrip())
        return lines


def open_terminal(monkeypatch, columns):
    monkeypatch.setenv("COLUMNS", str(columns))
    terminal = Terminal()
    monkeypatch.setattr(sys, "stdout", terminal)
    monkeypatch.setattr(sys, "stderr", terminal)
    return terminal


def test_the_bar_keeps_to_one_line_and_gives_way_to_messages(monkeypatch):
    terminal, console = open_terminal(monkeypatch, 50), Console("en")
    with console.progress() as progress:
        progress(0, 3, "a name too long for the terminal")
        assert terminal.screen() == ["░" * 24 + " 0/3 a name too long for"]
        progress(1, 3, "ea-02")
        assert terminal.screen() == ["█" * 8 + "░" * 16 + " 1/3 ea-02"]
        console.lines(["Said."])
        progress(2, 3, "ea-03")
    assert terminal.screen() == ["Said.", ""]


def test_an_interruption_erases_the_bar(monkeypatch):
    terminal = open_terminal(monkeypatch, 80)
    with pytest.raises(KeyboardInterrupt), Console("en").progress() as progress:
        progress(1, 2, "ea-02")
        raise KeyboardInterrupt
    assert terminal.screen() == [""]
