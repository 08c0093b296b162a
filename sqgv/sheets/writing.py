"""A batch's results as CSV, JSON lines or a workbook."""

import csv
import io
import json
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import closing
from functools import partial
from itertools import islice
from pathlib import Path
from typing import TextIO, cast

from sqgv.checking.result import record as plain_record
from sqgv.errors import InputError
from sqgv.files.safe import replacing
from sqgv.sharing import in_order
from sqgv.sheets.batch import TEMPLATE, Checked, check_rows, filled_by_standard
from sqgv.sheets.cells import FORMULA_STARTS, Row
from sqgv.sheets.layout import Layout, cell_name
from sqgv.sheets.output import InputColumns, inert, result_cells
from sqgv.sheets.result_columns import RESULT_COLUMNS
from sqgv.sheets.tables import Table
from sqgv.standards.quantities import LOAD_KEYS, NOMINALS, RESULT_KEYS

SUFFIXES = (".csv", ".xlsx", ".jsonl")
_BLOCK, _WORTH_SHARING = 1000, 5000  # rows
_FAILED: dict[str, object] = {
    "status": "error",
    **dict.fromkeys([*RESULT_KEYS, *NOMINALS, *LOAD_KEYS]),
    "findings": [],
    "not_checked": [],
    "case": None,
}
# Finds in a whole row what `inert` looks for.
_RISKY = re.compile(f"[\0\r\n;\t] *[{re.escape(''.join(FORMULA_STARTS))}]")


Glands = Iterable[tuple[Table, Row]]
Block = list[tuple[Table, Row]]


def counted(glands: Glands, counts: Counter[str]) -> Iterator[Checked]:
    """Counts the rows of each verdict, and the cells of each column that were left unread."""
    for checked in check_rows(glands):
        counts[checked.tally] += 1
        for dropped in checked.dropped:
            counts[cell_name(checked.table, dropped.column)] += 1
        yield checked


def _csv_block(inputs: InputColumns, block: Block) -> tuple[str, Counter[str]]:
    text, counts = io.StringIO(newline=""), Counter[str]()
    writer = csv.writer(text)
    for checked in counted(block, counts):
        cells, results = inputs.cells(checked), result_cells(checked)
        if inputs.from_workbook or _RISKY.search("\0" + "\0".join(cast(list[str], cells))):
            cells = [inert(cell) for cell in cells]
            # These quote the user's text.
            results = [inert(cell) if isinstance(cell, str) else cell for cell in results]
        writer.writerow([*cells, *results])
    return text.getvalue(), counts


def _jsonl_block(inputs: InputColumns, block: Block) -> tuple[str, Counter[str]]:
    names, lines, counts = inputs.names(unique=True), [], Counter[str]()
    for checked in counted(block, counts):
        result = checked.result
        record = dict(zip(names, inputs.cells(checked), strict=True))
        record |= plain_record(result, checked.findings) if result else _FAILED
        record["status"] = str(checked.status)
        record["error"] = checked.error or None
        record["from_standard"] = filled_by_standard(result.case) if result else []
        record["source_row"] = checked.source_row
        record["source_sheet"] = checked.table.sheet
        lines.append(json.dumps(record, default=str) + "\n")
    return "".join(lines), counts


def write_lines(file: TextIO, layout: Layout, glands: Glands, as_csv: bool = True) -> Counter[str]:
    """CSV or JSON lines. Returns how many rows had each verdict."""
    inputs, counts, rest = InputColumns(layout), Counter[str](), iter(glands)
    if as_csv:
        csv.writer(file).writerow([*map(inert, inputs.names()), *RESULT_COLUMNS])
    blocks = iter(lambda: list(islice(rest, _BLOCK)), [])
    # A workbook's cells have types of their own, which do not survive the way to another process.
    shared = layout.count >= _WORTH_SHARING and not inputs.from_workbook
    with closing(
        in_order(partial(_csv_block if as_csv else _jsonl_block, inputs), blocks, shared)
    ) as done:
        for text, more in done:
            file.write(text)
            counts += more
    return counts


def write_results(path: Path, layout: Layout, glands: Glands) -> Counter[str]:
    suffix = path.suffix.lower()
    with replacing(path) as scratch:
        if suffix == ".xlsx":
            from sqgv.sheets.workbook_output import write_workbook

            counts = Counter[str]()
            rows = counted(glands, counts)
            write_workbook(scratch, InputColumns(layout), rows, partial(layout.remarks, counts))
            return counts
        # Excel reads CSV as UTF-8 only behind a byte order mark.
        encoding = "utf-8-sig" if suffix == ".csv" and not layout.source.plain else "utf-8"
        with scratch.open("w", encoding=encoding, errors="replace", newline="") as file:
            return write_lines(file, layout, glands, as_csv=suffix == ".csv")


def write_template(path: Path) -> None:
    if path.suffix.lower() not in SUFFIXES[:2]:
        raise InputError(f"{path}: a template's name ends in .csv or .xlsx")
    if path.exists():
        raise InputError(f"{path} exists, and was not replaced")
    with replacing(path) as scratch:
        if path.suffix.lower() == ".xlsx":
            from sqgv.sheets.workbook_output import write_template_workbook

            write_template_workbook(scratch)
        else:
            with scratch.open("w", encoding="ascii", newline="") as file:
                csv.writer(file).writerows(TEMPLATE)
