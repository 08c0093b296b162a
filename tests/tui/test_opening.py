"""Opening a file from the start menu, or inside SQ."""

import csv
from pathlib import Path

from sqgv.cli.port import legacy_options
from sqgv.legacy.golden import FIGURES
from sqgv.tui.start import StartScreen
from tests.support import sqgv
from tests.tui.bench import bench
from tests.tui.driver import driving

SHEET = """name,type,ring,standard,width,Spårbredd
[b]good,piston,214,as4716,,
narrow,piston,214,as4716,0.12,
unread,rod,214,as4716,,0.2
bad,piston,2140,as4716,,
"""


def start():
    return driving(StartScreen(legacy_options()))


def test_a_case_opens_in_the_workbench():
    sqgv("gland", 214, "--type", "rod", "--save", "a.toml")
    with start() as app:
        app.answer("o", "a")
        assert bench(app).case.ring == "214"


def test_a_spreadsheet_is_checked_as_batch_checks_it(text_snapshot):
    Path("a.csv").write_text(SHEET, "utf-8")
    with start() as app:
        app.answer("o", "a.csv")
        app.wait_for("1 ok, 1 warning, 1 critical, 1 error.")
        assert app.text == text_snapshot
        app.answer("", "a.csv", "yes")
        assert "is the spreadsheet itself" in app.words
        app.answer("", "ours.csv")
    sqgv("batch", "a.csv", "-o", "theirs.csv")
    assert Path("ours.csv").read_bytes() == Path("theirs.csv").read_bytes()
    assert Path("a.csv").read_text("utf-8") == SHEET


def test_the_tally_counts_the_rows_that_are_not_shown():
    with Path("a.csv").open("w", newline="") as file:
        rows = [["rod", "214", "as4716"]] * 320 + [["rod", "001", "as4716"]]
        csv.writer(file).writerows([["type", "ring", "standard"], *rows])
    with start() as app:
        app.answer("o", "a.csv")
        app.wait_for("320 ok, 1 critical.")


def test_a_file_that_is_no_spreadsheet_is_named():
    Path("a.xlsx").write_bytes(b"PK\3\4 and no more")
    with start() as app:
        app.answer("o", "a.xlsx")
        assert "is damaged" in app.words


def test_sq_opens_a_printout_at_its_review():
    Path("old.txt").write_text(FIGURES[0].published)
    with start() as app:
        app.answer("s")
        app.press("shift+tab")
        app.answer("open", "old", "N")
        assert "0.00494" in app.text
