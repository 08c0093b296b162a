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

# In a process of its own, since a child's peak memory starts from its parent's.
CONVERT = """
import csv, sys, zipfile, xlsxwriter
rows = list(csv.reader(open(f"{sys.argv[1]}/glands.csv")))
with xlsxwriter.Workbook(f"{sys.argv[1]}/glands.xlsx", {"strings_to_numbers": True}) as book:
    sheet = book.add_worksheet()
    for y, row in enumerate(rows):
        sheet.write_row(y, 0, row)
def cell(text):
    kind = f'value-type="float" value="{text}"' if text[:1].isdigit() else ""
    return f"<table-cell {kind}><p>{text}</p></table-cell>"
table = "".join(f"<table-row>{''.join(map(cell, row))}</table-row>" for row in rows)
with zipfile.ZipFile(f"{sys.argv[1]}/glands.ods", "w", zipfile.ZIP_DEFLATED) as book:
    book.writestr("content.xml", f'<body xmlns="ods"><table name="A">{table}</table></body>')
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


def workbooks(folder):
    """The same rows as an .xlsx and as an .ods."""
    write_glands(folder / "glands.csv", ROWS)
    subprocess.run([*python(CONVERT), folder], check=True)
    ods, xlsx = (
        measured(SQGV, "batch", folder / f"glands.{kind}", "-o", folder / "out.csv")[1]
        for kind in ("ods", "xlsx")
    )
    report(f"memory for an .ods of {ROWS:,} rows / an .xlsx", ods, xlsx, most=2, unit="MB")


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
    report(f"batch of {ROWS:,} rows / the csv module", whole[0], copy[0], most=10, unit="s")
    report("ten times the rows, time", whole[0], tenth[0], most=11, unit="s")
    report("ten times the rows, memory", whole[1], tenth[1], most=1.2, unit="MB")
