"""Renders several PDFs at once. Typst has its own processes, so threads need only wait for them."""

import multiprocessing
import os
from collections.abc import Callable, Collection
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

Progress = Callable[[int, int, str], None]
"""Is told how many are done, of how many, and the name of the one awaited."""
_Rendered = TypeVar("_Rendered")
_MOST_AT_ONCE = 2
"""A large report takes Typst half a gigabyte."""


def render_each(
    names: Collection[str], render: Callable[[str], _Rendered], progress: Progress | None = None
) -> dict[str, _Rendered]:
    """What `render` gives for each name, in order. The first to fail stops those not yet begun."""
    # The workers of a large build have a core each already.
    cores = 1 if multiprocessing.parent_process() else os.cpu_count() or 1
    pool = ThreadPoolExecutor(min(cores, _MOST_AT_ONCE))
    try:
        started = {name: pool.submit(render, name) for name in names}
        rendered = {}
        for done, (name, future) in enumerate(started.items()):
            if progress:
                progress(done, len(started), name)
            rendered[name] = future.result()
        return rendered
    finally:
        pool.shutdown(cancel_futures=True)
