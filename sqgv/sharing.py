"""Sharing a long run among the processor's cores."""

import gc
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable
from typing import TypeVar

Job = TypeVar("Job")
Done = TypeVar("Done")
_MOST_WORKERS = 8


def in_order(
    work: Callable[[Job], Done], jobs: Iterable[Job], shared: bool
) -> Generator[Done, None, None]:
    """As `map`. Only a few jobs are under way at once, so memory does not grow with the rows."""
    workers = min(os.cpu_count() or 1, _MOST_WORKERS)
    if not shared or workers < 2:
        yield from map(work, jobs)
        return
    from concurrent.futures import Future, ProcessPoolExecutor
    from multiprocessing import get_context

    try:
        pool = ProcessPoolExecutor(workers, get_context("spawn"), _start_worker)
    except (OSError, NotImplementedError):  # a system that allows no semaphores
        yield from map(work, jobs)
        return
    waiting: deque[Future[Done]] = deque()
    try:
        for job in jobs:
            waiting.append(pool.submit(work, job))
            if len(waiting) > 2 * workers:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    """Ctrl+C is the main process's to report, and a worker must not outlive that process."""
    from multiprocessing import parent_process

    def leave_with_parent() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    # The work makes many short-lived objects and no cycles, so looking for cycles only slows it.
    gc.set_threshold(20_000)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=leave_with_parent, daemon=True).start()
