"""Runs Typst in processes of its own. This file is also the script that each of them runs.

Typst keeps the work of its last compiles, which speeds up the next, and only the end of its process
frees that. And a process that the system kills for its memory can be reported only by another one.
"""

import atexit
import os
import pickle
import signal
import subprocess
import sys
from collections import defaultdict, deque
from contextlib import suppress
from pathlib import Path
from typing import IO, NamedTuple, cast

_COMPILES_KEPT = 10
_MOST_DATA_KEPT = 5_000_000
"""The characters that the documents kept by one process may have. Each costs it about 100 bytes."""


class Job(NamedTuple):
    """The folder that holds main.typ, those that hold fonts, and Typst's `sys.inputs`."""

    root: str
    fonts: list[str]
    inputs: dict[str, str]
    tagged: bool


class TypesettingError(Exception):
    """Typst could not compile a document. The `diagnostic` names the file and the line."""

    def __init__(self, message: str, diagnostic: str) -> None:
        super().__init__(message)
        self.message, self.diagnostic = message, diagnostic


class TypesetterEnded(Exception):
    """The process ended before it had answered."""


class _Typesetter:
    def __init__(self) -> None:
        # Unlike multiprocessing, a script starts without importing the rest of ptsite.
        self._process = subprocess.Popen(
            [sys.executable, "-P", __file__],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            # More threads gain little on one document, and each holds memory of its own.
            env=os.environ | {"RAYON_NUM_THREADS": "1"},
        )
        self._requests = cast(IO[bytes], self._process.stdin)
        self._answers = cast(IO[bytes], self._process.stdout)
        self._sizes: deque[int] = deque(maxlen=_COMPILES_KEPT)

    def has_room_for(self, size: int) -> bool:
        return sum(self._sizes) + size <= _MOST_DATA_KEPT

    def ask(self, job: Job, size: int) -> bytes | tuple[str, str]:
        self._sizes.append(size)
        try:
            pickle.dump(tuple(job), self._requests)
            self._requests.flush()
            return cast(bytes | tuple[str, str], pickle.load(self._answers))
        except (OSError, EOFError, pickle.UnpicklingError) as error:
            raise TypesetterEnded from error

    def end(self) -> None:
        self._process.kill()
        with suppress(OSError):
            self._requests.close()
        self._answers.close()
        self._process.wait()


# They go by the id of the process that started them, since a fork must not use its parent's.
_idle: defaultdict[int, list[_Typesetter]] = defaultdict(list)


def typeset(job: Job, size: int) -> bytes:
    """Compile a document of `size` characters. Several threads may do so at once."""
    typesetter = _with_room_for(size)
    answer = None
    try:
        answer = typesetter.ask(job, size)
    finally:
        if isinstance(answer, bytes) and typesetter.has_room_for(1):
            _idle[os.getpid()].append(typesetter)
        else:
            typesetter.end()
    if isinstance(answer, tuple):
        raise TypesettingError(*answer)
    return answer


def _with_room_for(size: int) -> _Typesetter:
    with suppress(IndexError):
        typesetter = _idle[os.getpid()].pop()
        if typesetter.has_room_for(size):
            return typesetter
        typesetter.end()
    return _Typesetter()


@atexit.register
def end_typesetters() -> None:
    for typesetter in _idle.pop(os.getpid(), []):
        typesetter.end()


def _compile(job: Job) -> bytes:
    import typst

    return typst.compile(
        Path(job.root) / "main.typ",
        root=Path(job.root),
        font_paths=typst.Fonts(include_system_fonts=False, font_paths=job.fonts),
        ignore_system_fonts=True,
        sys_inputs=job.inputs,
        pdf_standards="a-2u",
        pdf_tags=job.tagged,
    )


def _answer_requests() -> None:
    """Answer each request with a PDF or an error's two texts, until the other end closes."""
    # Python would put Ctrl+C off until Typst had finished.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    while True:
        job = Job(*pickle.load(sys.stdin.buffer))
        answer: bytes | tuple[str, str]
        try:
            answer = _compile(job)
        # A panic in Typst is no Exception.
        except BaseException as error:
            message = getattr(error, "message", None) or repr(error)
            answer = (message, getattr(error, "diagnostic", ""))
        pickle.dump(answer, sys.stdout.buffer)
        sys.stdout.buffer.flush()


if __name__ == "__main__":
    with suppress(EOFError):
        _answer_requests()
