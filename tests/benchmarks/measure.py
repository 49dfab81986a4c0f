"""Measures the default build against its targets, and prints a Markdown table.

docs/benchmarks.md gives the method. The exit code is 1 if a target is missed.
"""

import argparse
import compileall
import hashlib
import os
import platform
import shutil
import statistics
import sys
import time
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory, TemporaryFile
from typing import NamedTuple

import psutil
from archive import write_archive, write_round

import ptsite

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parent))
from helpers.large_round import write_large_round  # noqa: E402

MEGABYTE = 1_000_000


class Run(NamedTuple):
    """Wall-clock seconds, and the most megabytes seen in one process and in all together."""

    seconds: float
    largest: float
    together: float


class Turn(NamedTuple):
    with_pdfs: Run
    baseline: Run
    without_pdfs: Run


def timed(*command):
    start, largest, together = time.perf_counter(), 0, 0
    words = [sys.executable, *map(str, command)]
    with TemporaryFile() as output:
        process = psutil.Popen(words, stdout=output, stderr=output)
        # Looking takes CPU time from the build, so it is done only five times a second.
        while not psutil.wait_procs([process], timeout=0.2)[0]:
            with suppress(psutil.Error):
                family = [process, *process.children(recursive=True)]
                held = [member.memory_info().rss for member in family]
                largest, together = max(largest, *held), max(together, sum(held))
        if process.returncode:
            output.seek(0)
            sys.exit(f"{' '.join(words)} failed:\n{output.read().decode(errors='replace')}")
    return Run(time.perf_counter() - start, largest / MEGABYTE, together / MEGABYTE)


def summed_up(runs):
    """The median time and the most memory."""
    seconds, largest, together = zip(*runs, strict=True)
    return Run(statistics.median(seconds), max(largest), max(together))


def build(project, *options):
    return timed("-m", "ptsite", "build", project, *options)


def cold(project, *options):
    for name in ("site", ".ptsite"):
        shutil.rmtree(project / name, ignore_errors=True)
    return build(project, *options)


def checksums(project):
    files = (path for path in (project / "site").rglob("*") if path.is_file())
    return {path: hashlib.sha256(path.read_bytes()).digest() for path in files}


class Bench:
    """The timings that several measures share. Each is made when it is first needed."""

    def __init__(self, scratch, runs, many):
        self.scratch, self.runs, self.many = scratch, runs, many

    def repeat(self, run):
        return summed_up([run() for _ in range(self.runs)])

    @cached_property
    def small(self):
        return write_archive(self.scratch / "small", 20)

    @cached_property
    def large(self):
        return write_archive(self.scratch / "large", self.many)

    def baseline(self):
        shutil.rmtree(self.scratch / "baseline", ignore_errors=True)
        return timed(HERE / "baseline.py", self.small, self.scratch / "baseline")

    @cached_property
    def turns(self):
        """The three are timed by turns, since a shared machine's speed drifts."""
        return [
            Turn(cold(self.small), self.baseline(), cold(self.small, "--no-pdf"))
            for _ in range(self.runs)
        ]

    @cached_property
    def large_cold(self):
        return self.repeat(lambda: cold(self.large))


def against_baseline(bench, runs, least):
    baselines = [turn.baseline for turn in bench.turns]
    ratios = [theirs.seconds / ours.seconds for theirs, ours in zip(baselines, runs, strict=True)]
    ratio = statistics.median(ratios)
    figure = (
        f"{summed_up(runs).seconds:.1f} s against {summed_up(baselines).seconds:.1f} s: "
        f"{ratio:.2f} times as fast ({min(ratios):.2f} to {max(ratios):.2f})"
    )
    return figure, f"at least {least} times", ratio >= least


def with_pdfs(bench):
    """Cold build of 20 rounds, against the baseline"""
    return against_baseline(bench, [turn.with_pdfs for turn in bench.turns], 2)


def without_pdfs(bench):
    """Cold build of 20 rounds without PDFs, against the baseline"""
    return against_baseline(bench, [turn.without_pdfs for turn in bench.turns], 7)


def memory(bench):
    """Memory of any one process"""
    small, large = summed_up([turn.with_pdfs for turn in bench.turns]), bench.large_cold
    figure = (
        f"{small.largest:.0f} MB for 20 rounds and {large.largest:.0f} MB for {bench.many} "
        f"(all processes together: {small.together:.0f} and {large.together:.0f} MB)"
    )
    return figure, "at most 600 MB", max(small.largest, large.largest) <= 600


def one_changed(bench):
    """One round changed in the large archive"""
    whole, expected = bench.large_cold, checksums(bench.large)
    number, runs, same = bench.many // 2, [], True
    # The last change restores the round, so the cold build above is the one to compare with.
    for variant in range(max(bench.runs - 1, 1), -1, -1):
        write_round(bench.large, number, variant=variant)
        runs.append(build(bench.large))
        same &= (checksums(bench.large) != expected) == bool(variant)
    again = summed_up(runs).seconds
    figure = (
        f"{again:.1f} s against {whole.seconds:.0f} s for all {bench.many}: "
        f"1/{whole.seconds / again:.0f}, {'same' if same else 'other'} bytes"
    )
    return figure, "at most 1/20, same bytes", again <= whole.seconds / 20 and same


def large_round(bench):
    """Testing round of 300 laboratories by 20 analytes, against 30 by 20"""
    runs = {}
    for size in (30, 300):
        project = write_archive(bench.scratch / f"testing-{size}", 0)
        folder = write_large_round(project / "rounds" / "ea-large", size, 20)
        runs[size] = bench.repeat(lambda project=project: cold(project))
    issued = timed("-m", "ptsite", "issue", folder)
    ratio, largest = runs[300].seconds / runs[30].seconds, max(runs[300].largest, issued.largest)
    figure = (
        f"{runs[300].seconds:.1f} s against {runs[30].seconds:.1f} s: {ratio:.1f} times the time, "
        f"issued in {issued.seconds:.1f} s; {largest:.0f} MB in one process "
        f"(all together: {max(runs[300].together, issued.together):.0f} MB)"
    )
    return figure, "at most 10 times, under 1,500 MB", ratio <= 10 and largest < 1500


def installed_size(bench):
    """Installed size"""
    home = bench.scratch / "environment"
    timed("-m", "venv", home)
    timed("-m", "pip", "--python", home, "install", "--quiet", HERE.parents[1])
    files = (path for path in home.rglob("*") if path.is_file() and not path.is_symlink())
    size = sum(path.stat().st_size for path in files) / MEGABYTE
    return f"{size:.0f} MB", "at most 500 MB", size <= 500


MEASURES = {
    each.__name__.replace("_", "-"): each
    for each in (with_pdfs, without_pdfs, large_round, memory, one_changed, installed_size)
}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", action="append", choices=MEASURES, help="may be repeated")
    parser.add_argument("--runs", type=int, default=1, help="of each timing (default: 1)")
    parser.add_argument("--rounds", type=int, default=200, help="of the large archive (200)")
    options = parser.parse_args()
    if min(options.runs, options.rounds) < 1:
        parser.error("--runs and --rounds take 1 or more")
    # pip compiles what it installs, the baseline's libraries included, but not a checkout.
    compileall.compile_dir(Path(ptsite.__file__).parent, quiet=1)
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores,", end=" ")
    print(f"Python {platform.python_version()}, runs of each timing: {options.runs}\n")
    print("| measure | figure | target | met |\n| --- | --- | --- | --- |", flush=True)
    missed = False
    with TemporaryDirectory() as scratch:
        bench = Bench(Path(scratch), options.runs, options.rounds)
        for measure in map(MEASURES.get, options.only or MEASURES):
            figure, target, met = measure(bench)
            row = (measure.__doc__, figure, target, "yes" if met else "no")
            print(f"| {' | '.join(row)} |", flush=True)
            missed |= not met
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
