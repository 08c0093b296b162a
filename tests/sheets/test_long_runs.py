"""A batch that is shared among processes, as it is disturbed."""

import os
import signal
import subprocess
import sys
import time
from functools import partial
from pathlib import Path

import pytest

from sqgv.sharing import in_order
from tests.sheets.test_batch import HEADER, ROW

posix_only = pytest.mark.skipif(os.name != "posix", reason="sends signals")


def started(rows):
    Path("in.csv").write_text("\n".join([HEADER, *[ROW] * rows]))
    command = [sys.executable, "-m", "sqgv", "batch", "in.csv", "-o", "out.csv"]
    # As from a terminal, whatever this test was started from.
    own = {"start_new_session": True, "preexec_fn": heeding_signals} if os.name == "posix" else {}
    return subprocess.Popen(command, stderr=subprocess.PIPE, text=True, **own)


def heeding_signals():
    for number in (signal.SIGINT, signal.SIGHUP):
        signal.signal(number, signal.SIG_DFL)


def test_nothing_is_imported_from_the_current_folder():
    for name in ("signal.py", "csv.py", "pickle.py"):
        Path(name).write_text("raise SystemExit('imported')")
    assert "5000 ok" in started(5000).communicate(timeout=120)[1]


@posix_only
@pytest.mark.parametrize(
    ("signals", "status"), [("SIGINT SIGINT", 130), ("SIGINT", 130), ("SIGHUP", 129)]
)
def test_a_run_that_is_stopped_as_its_workers_start_leaves_nothing(signals, status):
    process = started(50_000)
    while not list(Path().glob(".sqgv-*")):
        assert process.poll() is None
        time.sleep(0.005)
    for name in signals.split():
        time.sleep(0.02)
        os.killpg(process.pid, getattr(signal, name))
    said = process.communicate(timeout=60)[1]
    assert (process.returncode, "Traceback" in said) == (status, False)
    assert [path.name for path in Path().iterdir()] == ["in.csv"]


def test_a_worker_that_dies_costs_only_time():
    # Each job is a Python expression, and one of them ends any process but this.
    dies = f"__import__('os').getpid() == {os.getpid()} or __import__('os')._exit(1)"
    jobs = ["1", "2", dies, "4", "5", "6"]
    assert list(in_order(partial(eval), jobs, shared=True)) == [1, 2, True, 4, 5, 6]
