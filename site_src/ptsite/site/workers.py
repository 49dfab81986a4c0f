"""Shares the rounds of a large build among a few processes."""

import multiprocessing
import os
import signal
import tempfile
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import contextmanager
from pathlib import Path

from ptsite.model.problems import Refusal
from ptsite.site.context import tune_garbage_collector
from ptsite.site.round_builder import RoundBuilder, RoundResult

# Each process holds its own copy of the libraries and has a Typst, about 600 MB together.
_MOST_PROCESSES = 2
# Starting a process on Windows costs about as much as rendering four rounds, or copying a hundred.
_ROUNDS_WORTH_SHARING = 8
_COPIES_PER_RENDER = 20

_builder: RoundBuilder


@contextmanager
def build_rounds(
    builder: RoundBuilder, folders: list[Path], meanwhile: Callable[[], None]
) -> Iterator[Iterator[RoundResult]]:
    """Yield each round's result, in the order of `folders`.

    Where there are workers, they start at once, and this process calls `meanwhile`.
    """
    keys = {folder: builder.key(folder) for folder in folders}
    cached = {folder for folder, key in keys.items() if builder.seems_cached(folder, key)}
    work = len(folders) - len(cached) + len(cached) / _COPIES_PER_RENDER
    if work < _ROUNDS_WORTH_SHARING or (os.cpu_count() or 1) < _MOST_PROCESSES:
        yield map(builder.build, keys, keys.values())
        return
    # A fork can inherit a lock that another thread holds, as the preview server's do.
    context = multiprocessing.get_context("spawn" if threading.active_count() > 1 else None)
    scratch = tempfile.TemporaryDirectory(prefix="ptsite-", ignore_cleanup_errors=True)
    pool = ProcessPoolExecutor(_MOST_PROCESSES, context, _start, (builder, scratch.name))
    try:
        # The long jobs go first, so that none is left running alone at the end.
        ordered = sorted(folders, key=cached.__contains__)
        started = {folder: pool.submit(_build, folder, keys[folder]) for folder in ordered}
        meanwhile()
        yield (started[folder].result() for folder in folders)
    except BrokenExecutor as error:
        raise Refusal.of("worker-ended") from error
    finally:
        pool.shutdown(cancel_futures=True)
        scratch.cleanup()


def _start(builder: RoundBuilder, scratch: str) -> None:
    global _builder
    # Ctrl+C ends a worker at once, with no traceback, so the build clears its temporary files.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    tempfile.tempdir = scratch
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _builder = builder
    tune_garbage_collector()


def _end_with_parent() -> None:
    """Exit when the build is killed, so that no process writes into the next one's folder."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _build(folder: Path, key: str) -> RoundResult:
    return _builder.build(folder, key)
