"""Sharing a long run among the processor's cores."""

import gc
import os
import signal
import sys
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, Generic, TypeVar

Job = TypeVar("Job")
Done = TypeVar("Done")
_MOST_WORKERS = 8


def in_order(
    work: Callable[[Job], Done], jobs: Iterable[Job], shared: bool
) -> Generator[Done, None, None]:
    """As `map`. Each worker has one job at a time, so memory does not grow with the rows."""
    count = min(os.cpu_count() or 1, _MOST_WORKERS)
    if not shared or count < 2:
        yield from map(work, jobs)
        return
    workers = [_Worker(work) for _ in range(count)]
    idle, busy = list(workers), deque[_Worker[Job, Done]]()
    try:
        with _starting_workers():
            for worker in workers:
                worker.start()
        for job in jobs:
            worker = idle.pop() if idle else busy.popleft()
            done = [worker.answer()] if worker.has_a_job else []
            worker.give(job)
            busy.append(worker)
            yield from done
        while busy:
            yield busy.popleft().answer()
    finally:
        for worker in workers:
            worker.stop()


class _Worker(Generic[Job, Done]):
    """Another process. If it cannot start, fails or dies, its jobs are done in this one."""

    def __init__(self, work: Callable[[Job], Done]) -> None:
        self._work, self._jobs = work, list[Job]()
        self._process: Any = None
        self._pipe: Any = None

    def start(self) -> None:
        with suppress(OSError, ImportError):
            from multiprocessing import get_context

            context = get_context("spawn")
            ours, theirs = context.Pipe()
            process = context.Process(target=_serve, args=(theirs,), daemon=True)
            process.start()
            theirs.close()
            self._process, self._pipe = process, ours

    @property
    def has_a_job(self) -> bool:
        return bool(self._jobs)

    def give(self, job: Job) -> None:
        self._jobs = [job]
        try:
            if self._pipe:
                self._pipe.send((self._work, job))
        except OSError:
            self.stop()

    def answer(self) -> Done:
        job = self._jobs.pop()
        if self._pipe:
            with suppress(EOFError, OSError):
                done: Done = self._pipe.recv()
                return done
            self.stop()
        return self._work(job)

    def stop(self) -> None:
        if self._pipe:
            self._process.kill()
            self._process.join()
            self._pipe.close()
            self._pipe = None


def _serve(pipe: Any) -> None:
    """A worker's life. It ends when the pipe closes, so it never outlives the main process."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # The work makes many short-lived objects and no cycles, so looking for cycles only slows it.
    gc.set_threshold(20_000)
    # A job that fails is done again by the main process, which reports it.
    with suppress(Exception):
        while True:
            work, job = pipe.recv()
            pipe.send(work(job))


@contextmanager
def _starting_workers() -> Iterator[None]:
    """What starts in this block imports nothing from the current folder, and ignores Ctrl+C."""
    before = os.environ.get("PYTHONSAFEPATH")
    os.environ["PYTHONSAFEPATH"] = "1"
    try:
        with _ctrl_c_held():
            yield
    finally:
        os.environ.pop("PYTHONSAFEPATH")
        if before is not None:
            os.environ["PYTHONSAFEPATH"] = before


@contextmanager
def _ctrl_c_held() -> Iterator[None]:
    """A new process inherits this, and so prints no traceback while it is still starting."""
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.kernel32.SetConsoleCtrlHandler(None, True)
        try:
            yield
        finally:
            ctypes.windll.kernel32.SetConsoleCtrlHandler(None, False)
    else:
        with suppress(OSError, ImportError):
            from multiprocessing import resource_tracker

            resource_tracker.ensure_running()  # starting it later would let Ctrl+C through again
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        try:
            yield
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)
