"""Opening a file from the start menu, or inside SQ."""

import csv
from functools import partial
from pathlib import Path

from sqgv.cli.port import legacy_options
from sqgv.legacy.golden import FIGURES
from sqgv.tui.app import Handed
from sqgv.tui.opening import open_file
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


def test_good_rows_do_not_crowd_out_a_bad_one():
    with Path("a.csv").open("w", newline="") as file:
        rows = [["rod", "214", "as4716"]] * 320 + [["rod", "001", "as4716"]]
        csv.writer(file).writerows([["type", "ring", "standard"], *rows])
    with start() as app:
        app.answer("o", "a.csv")
        app.wait_for("320 ok, 1 critical.")
        assert "Only the first 100 rows of each status" in app.words
        app.press(*["pagedown"] * 25)
        assert "322 -001 rod CRITICAL" in app.words


def test_the_spreadsheets_help_lists_the_headings():
    Path("a.csv").write_text(SHEET, "utf-8")
    with start() as app:
        app.answer("o", "a.csv")
        app.press("?")
        assert "type: Where the groove is." in app.words


def test_results_are_not_written_for_a_sheet_that_is_not_the_one_on_show():
    Path("a.csv").write_text(SHEET, "utf-8")
    with start() as app:
        app.answer("o", "a.csv")
        app.wait_for("1 critical")
        Path("a.csv").write_text(SHEET.replace("0.12", ""), "utf-8")
        app.answer("", "ours.csv")
        assert "has changed since it was checked" in app.words
    assert not Path("ours.csv").exists()


def drop(app, name, text):
    """As the page does: every file arrives in the same folder."""
    Path(name).write_text(text, "utf-8")
    app.post(Handed(partial(open_file, app.app, legacy_options(), Path(name))))


def rod(ring):
    return f'type = "rod"\nring = {ring}\nstandard = "as4716"\n'


def test_an_earlier_sheets_verdicts_do_not_stay_under_a_later_file():
    good = "type,ring,standard\nrod,214,as4716\n"
    with start() as app:
        drop(app, "g.csv", good)
        app.wait_for("1 ok.")
        drop(app, "g.csv", good.replace("214", "001"))
        app.wait_for("1 critical.")
        app.press("escape")
        assert "CHOICE?" in app.text
        drop(app, "g.csv", good)
        drop(app, "g.csv", "type,ring,standard\n")
        assert "Nothing was opened. g.csv:" in app.words
        assert "1 ok" not in app.words


def test_a_case_dropped_on_a_sheet_goes_to_the_workbench_under_it():
    with start() as app:
        drop(app, "a.toml", rod(214))
        app.answer("010")
        drop(app, "g.csv", SHEET)
        drop(app, "b.toml", rod(218))
        assert "a.toml has changes that are not saved" in app.words


def test_a_report_is_not_taken_for_its_case():
    sqgv("gland", 214, "--type", "rod", "--report", "a.html")
    with start() as app:
        app.answer("o", "a.html")
        assert "a.html: this is a web page, such as a report" in app.words


def test_sq_asks_before_a_file_replaces_entries_that_were_computed():
    with start() as app:
        app.answer("s", *FIGURES[0].answers[:-2])
        assert "0.00494" in app.text
        drop(app, "old.txt", FIGURES[1].published)
        assert "Your entries will be replaced" in app.words
        app.answer("no")
        assert "0.00494" in app.text


def test_a_pasted_row_says_which_field_took_each_cell():
    with start() as app:
        drop(app, "a.toml", rod(214))
        app.click("Width")
        app.paste("0,188\t0,198\r\n")
        assert "a field of its own: Width 0,188; Wall angle 0,198." in app.words


def test_sq_does_not_take_a_pasted_row_for_one_answer():
    with start() as app:
        app.answer("s", *FIGURES[0].answers[:2])
        app.paste("\t".join(FIGURES[0].answers[2:]) + "\r\n")
        assert "paste the answers as a column" in app.words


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
