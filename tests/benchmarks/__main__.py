"""`python -m tests.benchmarks [NAME...]`: each figure is a ratio within this run."""

import json
import os
import sys
import tempfile
from functools import partial
from pathlib import Path

from legacy_basic import original
from sqgv import save_case, standard_case
from sqgv.legacy.golden import FIGURES
from tests.benchmarks.batch import batch, workbooks
from tests.benchmarks.page import page
from tests.benchmarks.screens import latency, until, workbench_key
from tests.benchmarks.timing import EMPTY_APP, SQGV, medians, python, report, whole_process
from tests.tui.terminal import terminal

GLAND = SQGV, "gland", "214", "--type", "piston"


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
    times = medians(
        lambda: until("ENTER CHOICE", SQGV, "sq"),
        lambda: until("ready", *python(EMPTY_APP.format(widget="Static"))),
        runs=21,
    )
    report("first frame / an empty Textual app", *times, most=1.3)


def gland(folder):
    times = medians(
        lambda: whole_process(*GLAND),
        lambda: whole_process(*python("import textual")),
        runs=41,
    )
    report("sqgv gland / importing Textual", *times, most=0.6)


def find(folder):
    path = folder / "hardware.toml"
    path.write_text(
        'type = "rod"\nunits = "mm"\nrod = "60 f7"\nbore = "60 H8"\ngroove = "65.4 H9"\nwidth = 5\n'
    )
    times = medians(lambda: whole_process(SQGV, "find", path), lambda: whole_process(*GLAND))
    report("sqgv find, every catalogue / sqgv gland", *times, most=3)


def size(folder):
    duty = "--bore 40mm --service moving --pressure 200bar --temp-min -20 --temp-max 100".split()
    times = medians(
        lambda: whole_process(SQGV, "size", *duty, "--fluid", "hydraulic oil"),
        lambda: whole_process(*GLAND),
    )
    report("sqgv size, a full duty / sqgv gland", *times, most=5)


def spread(folder):
    for name, kind in (
        ("a piston at ambient", "piston"),
        ("a face, cold and hot", "face-internal"),
    ):
        path = folder / f"{kind}.toml"
        save_case(standard_case(214, kind), path)
        times = medians(
            *(partial(whole_process, SQGV, verb, path) for verb in ("spread", "check")), runs=5
        )
        report(f"sqgv spread / sqgv check, {name}", *times, most=12)


def workbench(folder):
    for size in ((80, 24), (140, 40)):
        with terminal(*python(EMPTY_APP.format(widget="Input")), size=size) as app:
            app.wait_for("ready")
            app.send("\x1b[F")
            echo = latency(app, "7\x7f", ("ready7", "ready"))
        ours = workbench_key(size)
        report(f"key to results at {size[0]}x{size[1]} / echo in an Input", ours, echo, most=2.5)


BENCHMARKS = {
    run.__name__: run
    for run in (
        line_mode,
        first_frame,
        gland,
        find,
        size,
        spread,
        workbench,
        page,
        batch,
        workbooks,
    )
}

if __name__ == "__main__":
    # An installed package has its bytecode, so neither side should pay for compiling.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    for name in sys.argv[1:] or BENCHMARKS:
        with tempfile.TemporaryDirectory() as scratch:
            os.environ["SQGV_STATE_DIR"] = str(Path(scratch, "state"))
            BENCHMARKS[name](Path(scratch))
