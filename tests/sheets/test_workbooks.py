"""Workbooks that are valid but unusual, and files that only look like them."""

import zipfile
from pathlib import Path

import pytest
import xlsxwriter

from tests.sheets.test_batch import HEADER, ROW, batch, records, workbook
from tests.support import sqgv

GLANDS = [HEADER.split(","), ROW.split(",")]


def repacked(*swaps):
    """The workbook, with these swaps made in its parts' names and in their contents."""
    with zipfile.ZipFile(workbook(*GLANDS)) as old, zipfile.ZipFile("new.xlsx", "w") as new:
        for name in old.namelist():
            text = old.read(name).decode()
            for before, after in swaps:
                name, text = name.replace(before, after), text.replace(before, after)
            new.writestr(name, text)
    return "new.xlsx"


@pytest.mark.parametrize(
    "swaps",
    [
        [("workbook.xml", "Book2.xml"), ("xl/", "parts/")],
        [("sheet1.xml", "data.xml"), ('Target="worksheets', 'Target="/xl/Worksheets')],
        [('Target="sharedStrings', 'Target="SharedStrings')],
    ],
)
def test_parts_may_have_any_names(swaps):
    assert records(sqgv("batch", repacked(*swaps)))[0]["status"] == "ok"


def test_what_cannot_be_read_is_named_for_what_it_is():
    assert "binary workbook" in sqgv("batch", repacked(("workbook.xml", "workbook.bin"))).err
    Path("a.xlsx").write_bytes(b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"))
    assert "has a password" in sqgv("batch", "a.xlsx").err
    with zipfile.ZipFile("a.ods", "w") as locked:
        locked.writestr("META-INF/manifest.xml", "<manifest:encryption-data/>")
    assert "has a password" in sqgv("batch", "a.ods").err
    assert "this is XML" in batch('<?xml version="1.0"?><Workbook/>', encoding="utf-16").err


def test_every_sheet_of_glands_is_checked_and_one_fault_stops_no_other():
    with xlsxwriter.Workbook("in.xlsx") as book:
        for name, rows in (
            ("=A", GLANDS),
            ("Old", GLANDS),
            ("Empty", GLANDS[:1]),
            ("Sizes", [["ring", "bore"], [214, 1.242]]),
        ):
            sheet = book.add_worksheet(name)
            for y, row in enumerate(rows):
                sheet.write_row(y, 0, row)
        book.get_worksheet_by_name("Old").hide()
    ran = sqgv("batch", "in.xlsx")
    assert [record["source_sheet"] for record in records(ran)] == ["'=A", "Old (hidden)"]
    assert "NOT checked: sheet 'Empty'" in ran.err
    assert "NOT checked: sheet 'Sizes', no column gives the type" in ran.err
    assert (ran.status, sqgv("batch", "in.xlsx", "--strict").status) == (0, 1)
    assert len(records(sqgv("batch", "in.xlsx", "--sheet", "old"))) == 1


def test_a_carried_duration_keeps_its_hours():
    sqgv("batch", Path(__file__).with_name("inputs") / "durations.xlsx", "-o", "out.xlsx")
    assert records(sqgv("batch", "out.xlsx"))[1]["Test time"] == "36:00:00"


def test_text_never_becomes_a_formula():
    text = f'{HEADER},Notes,Remarks\n{ROW},"a\n=1+1;@x",<r><f>1+1</f></r>'
    assert records(batch(text))[0]["Notes"] == "a\n'=1+1;'@x"
    batch(text, "-o", "out.xlsx")
    assert b"<f>" not in zipfile.ZipFile("out.xlsx").read("xl/worksheets/sheet1.xml")


@pytest.mark.parametrize(
    "rows",
    [
        [["ring", "bore", "groove"], [214, 1.242, 0.95]],
        [["B", "piston", 214, "1.241/1.243", "0.950/0.952"]],
        [*[["A line of notes"]] * 55, ["type", "ring", "standard"], ["piston", 214, "as4716"]],
    ],
    ids=["no type", "no header", "a header far down"],
)
def test_a_sheet_of_glands_that_was_not_checked_is_named_in_the_results(rows):
    with xlsxwriter.Workbook("in.xlsx") as book:
        for name, cells in (("First", GLANDS), ("Second", rows)):
            sheet = book.add_worksheet(name)
            for y, row in enumerate(cells):
                sheet.write_row(y, 0, row)
    ran = sqgv("batch", "in.xlsx", "--strict", "-o", "out.xlsx")
    assert (ran.status, "1 sheet(s) NOT checked" in ran.err) == (1, True)
    with zipfile.ZipFile("out.xlsx") as results:
        assert b"NOT checked: sheet 'Second'" in results.read("xl/worksheets/sheet2.xml")
