"""Timing two things side by side, so that the machine's speed cancels."""

import statistics
import subprocess
import sys
import sysconfig
import time
from pathlib import Path

SQGV = str(Path(sysconfig.get_path("scripts"), "sqgv"))
EMPTY_APP = """
from textual.app import App
from textual.widgets import {widget}
class Empty(App):
    def compose(self):
        yield {widget}("ready")
Empty().run()
"""


def python(code):
    return sys.executable, "-c", code


def whole_process(*command, stdin=b""):
    start = time.perf_counter()
    subprocess.run(command, input=stdin, capture_output=True, check=True)
    return time.perf_counter() - start


def medians(*timers, runs=11):
    """Each timer's median, taking turns, after one turn to warm the caches."""
    turns = [[timer() for timer in timers] for _ in range(runs + 1)][1:]
    return [statistics.median(times) for times in zip(*turns, strict=True)]


def report(what, ours, theirs, most, unit="ms"):
    scale = {"ms": 1e3, "s": 1, "MB": 1}[unit]
    verdict = "ok" if ours / theirs <= most else "MISSED"
    sizes = f"{ours * scale:.1f} against {theirs * scale:.1f} {unit}"
    print(f"{what}: {ours / theirs:.3f} times (at most {most:.3g}; {sizes}) {verdict}", flush=True)
