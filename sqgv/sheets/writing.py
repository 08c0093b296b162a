"""A batch's results as CSV, JSON lines or a workbook."""

import csv
import json
import re
from collections.abc import Iterable, Sequence
from datetime import date, time
from pathlib import Path
from typing import TextIO, cast

from sqgv.checking.result import measures, not_checked_line
from sqgv.errors import InputError
from sqgv.files.safe import replacing
from sqgv.sheets.batch import PARTIAL, TEMPLATE, Checked
from sqgv.sheets.columns import FORMULA_STARTS, SIZE_CODE, Columns
from sqgv.sheets.tables import MAX_CELL, Table
from sqgv.standards.quantities import FIRST_RESULTS, RESULT_KEYS, RESULTS

RESULT_COLUMNS = (
    "status",
    "error",
    "findings",
    *FIRST_RESULTS,
    "check_notes",
    "gap_max",
    "not_checked",
)
SUFFIXES = (".csv", ".xlsx", ".jsonl")

_PLAIN_NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?")
# Finds in a whole row what `_inert` looks for.
_RISKY = re.compile(f"\0 *[{re.escape(''.join(FORMULA_STARTS))}]")
_COLOURS = {
    "ok": "#C6EFCE",
    "warning": "#FFEB9C",
    "critical": "#FFC7CE",
    "error": "#D9D9D9",
    PARTIAL: "#DDEBF7",
}
_MOST_ROWS = 1_048_575


def input_names(header: Sequence[object], unique: bool = False) -> list[str]:
    """The input's headings. One that a result has too, as in an earlier output, gets a prefix."""
    names: list[str] = []
    taken = {*RESULT_COLUMNS, *(("notes", "missing", "case") if unique else ())}
    for name in map(_text, header):
        while name in taken:
            name = f"input_{name}"
        names.append(name)
        taken |= {name} if unique else set()
    return names


def _text(cell: object) -> str:
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)


def _inert(cell: object) -> str:
    """Text that no spreadsheet takes for a formula. A plain number, such as -214, is none."""
    text = _text(cell)
    if text.lstrip(" ").startswith(FORMULA_STARTS) and not _PLAIN_NUMBER.fullmatch(text.strip(" ")):
        return f"'{text}"
    return text


def _results(checked: Checked) -> list[object]:
    """A row's cells under RESULT_COLUMNS. Text is ASCII, so that any program reads it alike."""
    result = checked.result
    if result is None:
        return ["error", _ascii(checked.error), *[None] * (len(RESULT_COLUMNS) - 2)]
    found = measures(result)
    findings = " ".join([f"{f.status.upper()}: {f.message} [{f.source}]" for f in result.findings])
    return [
        result.status,
        None,
        _ascii(findings),
        *map(found.get, FIRST_RESULTS.values()),
        _ascii(" ".join(result.notes)),
        found.get(RESULTS["gap_max"]),
        not_checked_line(result),
    ]


def _ascii(text: str) -> str:
    return text if text.isascii() else text.replace("°", "deg ").replace("±", "+/-")


def _dashes_restored(columns: Columns, rows: Iterable[Checked]) -> Iterable[Checked]:
    """A workbook holds 014 as the number 14."""
    places = [column.place for column in columns.columns if column.key in ("ring", SIZE_CODE)]
    for checked in rows:
        for place in places:
            cell = checked.cells[place]
            if isinstance(cell, float | int) and cell == int(cell):
                cells = list(checked.cells)
                cells[place] = f"{'-' * (cell < 0)}{abs(int(cell)):03}"
                checked = checked._replace(cells=cells)
        yield checked


def write_csv(file: TextIO, table: Table, columns: Columns, rows: Iterable[Checked]) -> None:
    writer = csv.writer(file)
    writer.writerow([*map(_inert, input_names(table.header)), *RESULT_COLUMNS])
    for checked in rows if table.plain else _dashes_restored(columns, rows):
        cells = checked.cells
        if not table.plain or _RISKY.search("\0" + "\0".join(cast(list[str], cells))):
            cells = [_inert(cell) for cell in cells]
        writer.writerow([*cells, *_results(checked)])


def _write_jsonl(file: TextIO, table: Table, rows: Iterable[Checked]) -> None:
    names = input_names(table.header, unique=True)
    failed: dict[str, object] = {
        "status": "error",
        **dict.fromkeys(RESULT_KEYS),
        "findings": [],
        "not_checked": [],
        "case": None,
    }
    for cells, result, error in rows:
        record = dict(zip(names, cells, strict=True)) | (result.to_dict() if result else failed)
        file.write(json.dumps(record | {"error": error or None}, default=str) + "\n")


def write_results(path: Path, table: Table, columns: Columns, rows: Iterable[Checked]) -> None:
    suffix = path.suffix.lower()
    with replacing(path) as scratch:
        if suffix == ".xlsx":
            _write_workbook(scratch, table, columns, _dashes_restored(columns, rows))
            return
        # Excel reads CSV as UTF-8 only behind a byte order mark.
        encoding = "utf-8-sig" if suffix == ".csv" and not table.plain else "utf-8"
        with scratch.open("w", encoding=encoding, errors="replace", newline="") as file:
            if suffix == ".csv":
                write_csv(file, table, columns, rows)
            else:
                _write_jsonl(file, table, _dashes_restored(columns, rows))


def _write_workbook(path: Path, table: Table, columns: Columns, rows: Iterable[Checked]) -> None:
    names = [*input_names(table.header), *RESULT_COLUMNS]
    numeric = {
        c.place for c in columns.columns if c.key not in ("ring", SIZE_CODE, "name", "comment")
    }
    with _Workbook(path, names, "Results") as out:
        book, sheet, first = out.book, out.sheet, columns.width
        verdicts = {s: book.add_format({"bg_color": c, "bold": True}) for s, c in _COLOURS.items()}
        formats = {
            key: book.add_format({"num_format": "0.0000" if measure.quantity.is_length else "0.00"})
            for key, measure in RESULTS.items()
        }
        dated = book.add_format({"num_format": "yyyy-mm-dd"})
        for name in ("error", "findings", "check_notes", "not_checked"):
            sheet.set_column(names.index(name), names.index(name), 24 if name == "error" else 50)
        y = 0
        for y, checked in enumerate(rows, 1):
            if y > _MOST_ROWS:
                raise InputError(f"a workbook holds {_MOST_ROWS:,} rows; write .csv instead")
            for x, cell in enumerate(checked.cells):
                if (
                    x in numeric
                    and isinstance(cell, str)
                    and re.fullmatch(r"-?\d{0,9}\.?\d{1,12}", cell)
                ):
                    cell = float(cell)
                if isinstance(cell, str) or not isinstance(cell, float | int | date | time):
                    out.text(y, x, str(cell))
                else:
                    sheet.write(y, x, cell, None if isinstance(cell, float | int) else dated)
            sheet.write_string(y, first, checked.status, verdicts[checked.tally])
            for x, value in enumerate(_results(checked)[1:], first + 1):
                if isinstance(value, float):
                    sheet.write_number(y, x, value, formats[names[x]])
                elif value:
                    out.text(y, x, str(value))
        sheet.autofilter(0, 0, y, len(names) - 1)


class _Workbook:
    """One sheet under a frozen header."""

    def __init__(self, path: Path, names: list[str], title: str) -> None:
        from xlsxwriter import Workbook

        self.file = path.open("wb")
        self.book = Workbook(self.file, {"constant_memory": True, "nan_inf_to_errors": True})
        self.sheet = self.book.add_worksheet(title)
        self.as_text = self.book.add_format({"num_format": "@"})
        bold = self.book.add_format({"bold": True, "bg_color": "#DDE5F0", "bottom": 1})
        for x, name in enumerate(names):
            self.sheet.set_column(x, x, min(max(len(name) + 4, 14), 40))
            self.sheet.write_string(0, x, name, bold)
        self.sheet.freeze_panes(1, 0)

    def text(self, y: int, x: int, text: str) -> None:
        if len(text) > MAX_CELL:
            raise InputError(f"a cell is longer than the limit of {MAX_CELL} characters")
        if text:
            self.sheet.write_string(y, x, text, self.as_text if len(text) < 256 else None)

    def __enter__(self) -> "_Workbook":
        return self

    def __exit__(self, *_: object) -> None:
        from xlsxwriter.exceptions import XlsxWriterException

        with self.file:
            try:
                self.book.close()
            except XlsxWriterException as error:
                raise InputError(f"cannot write the workbook: {error}") from None


def write_template(path: Path) -> None:
    if path.suffix.lower() not in SUFFIXES[:2]:
        raise InputError(f"{path}: a template's name ends in .csv or .xlsx")
    if path.exists():
        raise InputError(f"{path} exists, and was not replaced")
    with replacing(path) as scratch:
        if path.suffix.lower() == ".csv":
            with scratch.open("w", encoding="ascii", newline="") as file:
                csv.writer(file).writerows(TEMPLATE)
            return
        with _Workbook(scratch, TEMPLATE[0], "Glands") as out:
            # As text, so that Excel keeps 014, and makes no date of 1/2.
            out.sheet.set_column(0, len(TEMPLATE[0]) - 1, 16, out.as_text)
            for y, row in enumerate(TEMPLATE[1:], 1):
                for x, cell in enumerate(row):
                    out.text(y, x, cell)
