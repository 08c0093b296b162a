"""The batch against the least that any program would take: reading and writing the CSV."""

import csv
import os
import subprocess
import time
from random import Random

from sqgv.standards import as568, as4716
from sqgv.standards.gland import Wanted
from tests.benchmarks.timing import SQGV, python, report

ROWS = 100_000
KEYS = ("bore", "piston", "rod", "groove", "width")

# Writes a row of the real output for each row read, so that the file is of the same size.
COPY = """
import csv, itertools, sys
with open(sys.argv[2], newline="") as done:
    sample = list(itertools.islice(csv.reader(done), 1, 2001))
with open(sys.argv[1], newline="") as source, open(sys.argv[3], "w", newline="") as out:
    writer = csv.writer(out)
    for _, row in zip(csv.reader(source), itertools.cycle(sample)):
        writer.writerow(row)
"""


def write_glands(path, count):
    """AS4716 glands, each dimension moved at random so that no two rows are alike."""
    rng, dashes = Random(1), as4716.dashes("rod")[4:]
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        ends = [
            f"{key}_{end}" for key in (*KEYS, "ring_id", "ring_section") for end in ("low", "high")
        ]
        writer.writerow(["name", "type", "criteria", "runout", *ends])
        for number in range(count):
            kind, dash = rng.choice(as4716.TYPES), rng.choice(dashes)
            gland = as4716.gland(Wanted(kind, dash))
            row = [f"gland {number}", kind, "as4716", gland["runout"].high]
            for limits in (*map(gland.get, KEYS), *as568.ring(dash)[1:]):
                shift = rng.uniform(-0.0004, 0.0004)
                row += [f"{end + shift:.5f}" for end in limits] if limits else ["", ""]
            writer.writerow(row)


def measured(*command):
    """Seconds, and peak memory in the system's own unit."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    assert os.waitstatus_to_exitcode(status) in (0, 1)
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def batch(folder):
    small, large, out = folder / "small.csv", folder / "large.csv", folder / "out.csv"
    write_glands(small, ROWS // 10)
    write_glands(large, ROWS)
    runs = [
        (
            measured(SQGV, "batch", small, "-o", out),
            measured(SQGV, "batch", large, "-o", out),
            measured(*python(COPY), large, out, folder / "copy.csv"),
        )
        for _ in range(3)
    ]
    tenth, whole, copy = (sorted(times)[1] for times in zip(*runs, strict=True))
    report(f"batch of {ROWS:,} rows / the csv module", whole[0], copy[0], most=12, unit="s")
    report("ten times the rows, time", whole[0], tenth[0], most=11, unit="s")
    report("ten times the rows, memory", whole[1], tenth[1], most=1.2, unit="MB")
