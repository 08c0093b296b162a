"""`python -m tests.benchmarks [NAME...]`: each figure is a ratio within this run."""

import json
import os
import sys
import tempfile
import time
from pathlib import Path

from legacy_basic import original
from sqgv.files.golden import FIGURES
from tests.benchmarks.timing import EMPTY_APP, SQGV, medians, python, report, whole_process
from tests.tui.terminal import terminal


def line_mode(folder):
    listings = Path(os.environ.get("SQGV_LEGACY_DIR", ""))
    if not (listings / "SQ.BAS").is_file():
        print("line mode: skipped; set SQGV_LEGACY_DIR to a folder with SQ.BAS")
        return
    answers = FIGURES[0].answers
    job = json.dumps([str(listings), "SQ", answers]).encode()
    times = medians(
        lambda: whole_process(SQGV, "sq", "--out-dir", folder, stdin="\n".join(answers).encode()),
        lambda: whole_process(sys.executable, original.__file__, stdin=job),
    )
    report("line mode, Figure 1 / SQ.BAS under PC-BASIC", *times, most=1 / 8)


def first_frame(folder):
    def until(text, *command):
        start = time.perf_counter()
        with terminal(*command) as app:
            app.wait_for(text)
            return time.perf_counter() - start

    times = medians(
        lambda: until("ENTER CHOICE", SQGV, "sq"),
        lambda: until("ready", *python(EMPTY_APP.format(widget="Static"))),
    )
    report("first frame / an empty Textual app", *times, most=1.3)


def gland(folder):
    times = medians(
        lambda: whole_process(SQGV, "gland", "214", "--type", "piston"),
        lambda: whole_process(*python("import textual.app")),
    )
    report("sqgv gland / importing Textual", *times, most=0.5)


BENCHMARKS = {run.__name__: run for run in (line_mode, first_frame, gland)}

if __name__ == "__main__":
    # An installed package has its bytecode, so neither side should pay for compiling.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    for name in sys.argv[1:] or BENCHMARKS:
        with tempfile.TemporaryDirectory() as scratch:
            BENCHMARKS[name](Path(scratch))
