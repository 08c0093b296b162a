"""Timing the app in a pseudo-terminal."""

import statistics
import time

from tests.benchmarks.timing import SQGV
from tests.tui.terminal import terminal

TO_THE_BORE = "\r214\r\r\r\r1.24"  # in the workbench
KEYS, SHOWS = "7\x7f", ("0.0014", "0.0084")  # a digit and its undoing, and the least deflection


def until(text, *command, size=(80, 24)):
    start = time.perf_counter()
    with terminal(*command, size=size) as app:
        app.wait_for(text)
        return time.perf_counter() - start


def latency(app, keys, shows):
    """A key and its undoing, each timed until the terminal has what it changes."""
    times = []
    for key, text in [*zip(keys, shows, strict=True)] * 30:
        while app.read(patience=0.05):
            app.seen = b""
        start = time.perf_counter()
        app.send(key)
        app.wait_for(text)
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def workbench_key(size):
    with terminal(SQGV, "design", size=size) as app:
        app.wait_for("piston")
        app.send(TO_THE_BORE)
        app.wait_for("modified")
        return latency(app, KEYS, SHOWS)
