"""Spreading batches over the cores.

Work is always cut into the same batches, each with its own random generator, so the number of threads
never changes a result.
"""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from functools import cache
from typing import TypeVar

import numpy as np

Item = TypeVar("Item")
Result = TypeVar("Result")


def thread_count() -> int:
    """One a core, unless BARATINAGE_THREADS says otherwise."""
    asked = os.environ.get("BARATINAGE_THREADS", "")
    if asked.isdecimal() and int(asked) > 0:
        return int(asked)
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@cache
def _pool(threads: int) -> ThreadPoolExecutor:
    return ThreadPoolExecutor(threads, "engine")


def in_parallel(work: Callable[[Item], Result], items: Iterable[Item]) -> Iterator[Result]:
    """Like `map`. Only a few items are started ahead, so leaving the loop stops the work soon."""
    threads = thread_count()
    if threads == 1:
        yield from map(work, items)
        return
    pending: deque[Future[Result]] = deque()
    for item in items:
        pending.append(_pool(threads).submit(work, item))
        if len(pending) > 2 * threads:
            yield pending.popleft().result()
    while pending:
        yield pending.popleft().result()


def generators(rng: np.random.Generator, count: int) -> Iterator[np.random.Generator]:
    """Independent generators, one for each batch."""
    for _ in range(count):
        yield np.random.Generator(np.random.SFC64(rng.integers(2**63)))
