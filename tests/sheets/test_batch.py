import csv
import io
import json
import shutil
import subprocess
import zipfile
from datetime import date
from pathlib import Path

import pytest
import xlsxwriter

from sqgv import standard_case
from sqgv.legacy.golden import GOLDEN
from tests.support import sqgv

HEADER = "type,ring,bore,piston,groove,width,runout"
ROW = "piston,214,1.241/1.243,1.238/1.239,0.997/0.999,0.188/0.198,0.003"
CLEAN = f"{HEADER}\n{ROW}\n"
PUBLISHED = list(csv.DictReader((GOLDEN / "as4716_table_1a.csv").read_text().splitlines()))


def batch(text, *options, encoding="utf-8"):
    Path("in.csv").write_bytes(text.encode(encoding))
    return sqgv("batch", "in.csv", *options)


def records(ran):
    return list(csv.DictReader(io.StringIO(ran.out, newline="")))


def deflection(record):
    return [f"{max(float(record[f'deflection_{end}']), 0):.4f}" for end in ("min", "max")]


def workbook(*rows, name="in.xlsx"):
    with xlsxwriter.Workbook(name) as book:
        sheet = book.add_worksheet()
        for y, row in enumerate(rows):
            for x, cell in enumerate(row):
                value, look, *result = cell if isinstance(cell, tuple) else (cell, "General")
                sheet.write(y, x, value, book.add_format({"num_format": look}), *result)
    return name


def table_1a():
    keys = ("bore", "piston", "rod", "groove", "width")
    lines = [",".join(["type,ring,runout", *(f"{key}_low,{key}_high" for key in keys)])]
    for row in PUBLISHED:
        for kind in ("piston", "rod"):
            case = standard_case(row["dash"], kind)
            sizes = (end for key in keys for end in getattr(case, key) or ("", ""))
            lines.append(",".join(map(str, (kind, case.ring, case.runout, *sizes))))
    return "\n".join(lines)


def assert_is_table_1a(found):
    expected = [
        (row["dash"], [row[f"{kind}_deflection_min"], row[f"{kind}_deflection_max"]])
        for row in PUBLISHED
        for kind in ("piston", "rod")
    ]
    assert [(record["ring"], deflection(record)) for record in found] == expected
    assert len(expected) == 346


def test_table_1a_from_csv():
    ran = batch(table_1a())
    assert_is_table_1a(records(ran))
    assert ran.status == 1  # -001 loses contact


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_table_1a_through_libreoffice(tmp_path):
    def convert(name, to):
        profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
        command = ["soffice", profile, "--headless", "--convert-to", to, "--outdir", "lo", name]
        subprocess.run(command, check=True, capture_output=True)

    Path("in.csv").write_text(table_1a())
    convert("in.csv", "xlsx")
    assert_is_table_1a(records(sqgv("batch", "lo/in.xlsx")))
    sqgv("batch", "lo/in.xlsx", "-o", "out.xlsx")
    convert("out.xlsx", "csv")
    assert_is_table_1a(csv.DictReader(Path("lo/out.csv").read_text().splitlines()))

    batch(f'{HEADER},a,b\n{ROW},=1+1,"=HYPERLINK(""x"")"', "-o", "text.xlsx")
    batch(f"{HEADER},a,b\n{ROW},=1+1,-1/2", "-o", "plain.csv")
    for name in ("text.xlsx", "plain.csv"):
        convert(name, "fods")
        assert "table:formula" not in Path("lo", name).with_suffix(".fods").read_text("utf-8")


SAVED = {
    "semicolons": CLEAN.replace(",", ";").replace(".", ","),
    "tabs": CLEAN.replace(",", "\t"),
    "sep line": "sep=;\n" + CLEAN.replace(",", ";"),
    "headings": f"Type, RING ,Bore (in),PISTON,Groove [in],Width,Run-out\n{ROW}",
    "title": f'Glands, 5" actuator\n"\n\n{CLEAN}',
    "empty rows": f"{HEADER}\n\n,,,,,,\n{ROW}\n , ,\n\x1a",
    "old Mac": CLEAN.replace("\n", "\r"),
    "float dash": CLEAN.replace("214", "214.0"),
    "spaces": CLEAN.replace(",", " , "),
    "negative dash": CLEAN.replace("214", "-214"),
    "min and max": CLEAN.replace("bore", "bore_min,Bore Max").replace("1.241/", "1.241,"),
    "BASIC": "SIZE$,TYPE$,WL,WH,IDSL,IDSH,DPL,DPH,DRL,DRH,DBL,DBH,DGL,DGH,ECC,TCAPL,TCAPH,WBUH\n"
    "B7,P,.135,.143,.974,.994,1.238,1.239,0,0,1.241,1.243,.997,.999,.003,0,0,0",
}


@pytest.mark.parametrize("how", SAVED)
def test_files_as_people_save_them(how):
    assert [deflection(record) for record in records(batch(SAVED[how]))] == [["0.0054", "0.0243"]]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_encodings(encoding):
    batch(CLEAN.replace("0.997/0.999", "0.998 ±.001"), "-o", "out.csv", encoding=encoding)
    (record,) = csv.DictReader(Path("out.csv").read_text("utf-8-sig").splitlines())
    assert (record["groove"], deflection(record)) == ("0.998 ±.001", ["0.0054", "0.0243"])


@pytest.mark.parametrize(
    ("header", "row", "cause"),
    [
        (HEADER, ROW.replace("214", "Feb-14"), "made a date"),
        (f"{HEADER},wall_angle", f"{ROW},1/5/2024", "made a date"),
        (HEADER, ROW.replace("0.003", "0,003"), "more cells than the header"),
        (f"{HEADER},cap_low,cap_high", f"{ROW},.01,", "no high limit"),
        (f"{HEADER},bore_low,bore_high", f"{ROW},1.24,1.25", "both in one cell"),
        (f"{HEADER},ECC", f"{ROW},.001", "two columns"),
        (f"{HEADER},pressure", f"{ROW},3.000", "ambiguous"),
        (f"{HEADER},cap (in),units", f"{ROW},,mm", "contradicts the headings"),
    ],
)
def test_a_bad_row_stops_nothing(header, row, cause):
    ran = batch(f"{header}\n{row}\n{ROW}\n")
    bad, good = records(ran)
    assert (ran.status, bad["status"], bad["squeeze_min"], good["status"]) == (
        2,
        "error",
        "",
        "ok",
    )
    assert cause in bad["error"]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "no header"),
        (HEADER, "no rows"),
        (f'{CLEAN}"{ROW}\n{ROW}', "line 3: a quote"),
        (f"{HEADER},name\n{ROW},{'x' * 40_000}", "32767 characters"),
        ("x" * 3_000_000, "1 MB"),
        (CLEAN.replace("bore", "bore (cm)"), "use in"),
        ("PK\3\4 not really", "damaged"),
    ],
    ids=lambda text: text[:20].strip("PK\3\4"),
)
def test_a_bad_file_is_refused_and_the_output_kept(text, cause):
    Path("out.csv").write_text("old")
    ran = batch(text, "-o", "out.csv")
    assert (ran.status, Path("out.csv").read_text()) == (2, "old")
    assert cause in ran.err


def test_other_columns_are_carried_through_and_named_once():
    ran = batch(f"Part,{HEADER},widht,status\n 007,{ROW},=A1,old\n008,{ROW},,\n")
    first = records(ran)[0]
    assert (first["Part"], first["widht"], first["input_status"]) == (" 007", "'=A1", "old")
    assert ran.err.count("'Part'") == 1
    assert "Not understood, so not read: 'widht'" in ran.err


def test_an_output_can_be_run_again():
    batch(f"{HEADER},wall_angle\n{ROW},-0.5/0.5", "-o", "out.csv")
    again = records(sqgv("batch", "out.csv"))[0]
    assert again["fill_max"] == again["input_fill_max"] != ""
    assert sqgv("batch", "out.csv", "-o", "out.csv").status == 2


def test_json_lines():
    batch(f"{CLEAN}rod,999", "-o", "out.jsonl")
    good, bad = map(json.loads, Path("out.jsonl").read_text().splitlines())
    assert (good["case"]["bore"], good["error"]) == ([1.241, 1.243], None)
    assert (bad["status"], bad["fill_max"]) == ("error", None)


def test_the_output_workbook():
    batch("type,ring,standard,name\nrod,014,as4716,=1+1\nrod,-214,as4716,@x", "-o", "out.xlsx")
    rows = (
        pytest.importorskip("python_calamine")
        .CalamineWorkbook.from_path("out.xlsx")
        .get_sheet_by_index(0)
        .to_python()
    )
    assert [row[1:5:2] for row in rows[1:]] == [["014", "=1+1"], ["-214", "@x"]]
    xml = zipfile.ZipFile("out.xlsx").read("xl/worksheets/sheet1.xml").decode()
    assert 'state="frozen"' in xml
    assert "<autoFilter" in xml
    assert "<f>" not in xml


@pytest.mark.parametrize(
    ("key", "cell", "cause"),
    [
        ("wall_angle", (date(2024, 1, 5), "d-mmm"), "made a date"),
        ("width", ("=1/0", "General", "#DIV/0!"), "#DIV/0!"),
        ("width", ("=0.1*2", "General", ""), "no saved result"),
        ("width", True, "not a number"),
    ],
)
def test_a_workbooks_cell_is_not_misread(key, cell, cause):
    name = workbook(["type", "ring", "standard", key], ["rod", 14, "as4716", cell])
    (record,) = records(sqgv("batch", name))
    assert (record["status"], record["ring"]) == ("error", "014")
    assert cause in record["error"]


def test_a_percent_cell_is_read_as_it_is_shown():
    header = ["type", "ring", "standard", "temp_max", "free_swell"]
    name = workbook([], ["", *header], ["", "face-internal", -214, "as6235", 275, (0.163, "0.0%")])
    assert (
        round(float(records(sqgv("batch", name))[0]["hot_fill_max"]), 2) == 90.37
    )  # AS6235 Table 8


def test_a_far_cell_is_named_and_a_vast_workbook_refused(monkeypatch):
    with xlsxwriter.Workbook("in.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["type", "ring", "standard"])
        sheet.write_row(1, 0, ["rod", 214, "as4716"])
        sheet.write("XFD1048576", 1)
    assert "stray value" in sqgv("batch", "in.xlsx").err
    monkeypatch.setattr("sqgv.sheets.source.MAX_UNPACKED", 1000)
    assert "unpacks to more" in sqgv("batch", "in.xlsx").err


@pytest.mark.parametrize("name", ["start.csv", "start.xlsx"])
def test_the_template_checks_clean(name):
    assert sqgv("batch", "--template", name).status == 0
    assert [record["status"] for record in records(sqgv("batch", name))] == ["ok"] * 4
    assert sqgv("batch", "--template", name).status == 2


def test_partly_checked_rows_are_told_from_sound_ones():
    text = "type,ring,standard,backups\nrod,214,as4716,0\nrod,214,as4716,1"
    ran = batch(text)
    assert (ran.status, batch(text, "--strict").status) == (0, 1)
    assert "1 ok, 1 partly checked" in ran.err
    assert "backup rings' size" in records(ran)[1]["not_checked"]


def test_a_batch_shared_among_processes_gives_the_same_bytes(monkeypatch):
    alone = batch(table_1a())
    monkeypatch.setattr("sqgv.sheets.writing._WORTH_SHARING", 1)
    assert batch(table_1a()) == alone
