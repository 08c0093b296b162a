"""Writing an .xlsx workbook."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from datetime import date, datetime, time
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, BinaryIO

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError, XlsxWriterException

from sqgv.errors import InputError
from sqgv.sheets.batch import PARTIAL, TEMPLATE, Checked
from sqgv.sheets.cells import MAX_CELL, Shown
from sqgv.sheets.output import InputColumns, result_cells
from sqgv.sheets.result_columns import RESULT_COLUMNS
from sqgv.standards.quantities import LOAD_KEYS, NOMINALS, RESULTS

_COLOURS = {
    "ok": "#C6EFCE",
    PARTIAL: "#DDEBF7",
    "warning": "#FFEB9C",
    "critical": "#FFC7CE",
    "error": "#D9D9D9",
}
_DATES = {datetime: "yyyy-mm-dd h:mm", date: "yyyy-mm-dd", time: "h:mm:ss"}
_MOST_ROWS = 1_048_575


class _Sink:
    """The workbook's file. After a failed write it takes no more, so that the error comes once."""

    def __init__(self, file: BinaryIO) -> None:
        self.file = file
        self.error: OSError | None = None

    def write(self, data: bytes) -> int:
        try:
            if self.error is None:
                self.file.write(data)
        except OSError as error:
            self.error = error
        return len(data)

    def flush(self) -> None:
        """The file is flushed when it is closed."""


class _Page:
    """One sheet under a frozen header."""

    def __init__(self, book: Any, names: list[str], title: str) -> None:
        self.book, self.sheet = book, book.add_worksheet(title)
        self.look = cache(lambda code: book.add_format({"num_format": code}))
        bold = book.add_format({"bold": True, "bg_color": "#DDE5F0", "bottom": 1})
        for x, name in enumerate(names):
            self.sheet.set_column(x, x, min(max(len(name) + 4, 14), 40))
            self.sheet.write_string(0, x, name, bold)
        self.sheet.freeze_panes(1, 0)

    def text(self, y: int, x: int, text: str) -> None:
        if len(text) > MAX_CELL:
            raise InputError(f"a cell is longer than the limit of {MAX_CELL} characters")
        if text:
            self.sheet.write_string(y, x, text, self.look("@") if len(text) < 256 else None)

    def cell(self, y: int, x: int, cell: object, code: str) -> None:
        """As it looked in the input."""
        if isinstance(cell, Shown):
            self.sheet.write_number(y, x, cell.value, self.look(code or "0" * len(cell)))
        elif isinstance(cell, bool):
            self.sheet.write_boolean(y, x, cell)
        elif isinstance(cell, float | int):
            self.sheet.write_number(y, x, cell, self.look(code) if code else None)
        elif isinstance(cell, date | time):
            self.sheet.write_datetime(y, x, cell, self.look(code or _DATES[type(cell)]))
        else:
            self.text(y, x, str(cell))


@contextmanager
def _page(path: Path, names: list[str], title: str) -> Iterator[_Page]:
    with path.open("wb") as file, TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        sink = _Sink(file)
        book = Workbook(
            sink, {"constant_memory": True, "nan_inf_to_errors": True, "tmpdir": scratch}
        )
        page = _Page(book, names, title)
        try:
            yield page
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None
        except XlsxWriterException as error:
            raise InputError(f"cannot write the workbook: {error}") from None
        finally:
            with suppress(OSError):
                page.sheet.row_data_fh.close()
        if sink.error:
            raise sink.error


def write_workbook(
    path: Path, inputs: InputColumns, rows: Iterable[Checked], remarks: Callable[[], list[str]]
) -> None:
    """`remarks` is called last, since it counts the cells that were not read."""
    names = [*inputs.names(), *RESULT_COLUMNS]
    with _page(path, names, "Results") as page:
        sheet, first = page.sheet, len(inputs.headings)
        verdicts = {
            name: page.book.add_format({"bg_color": colour, "bold": True})
            for name, colour in _COLOURS.items()
        }
        for name in ("error", "findings", "check_notes", "not_checked"):
            sheet.set_column(names.index(name), names.index(name), 24 if name == "error" else 50)
        y = 0
        for y, checked in enumerate(rows, 1):
            if y > _MOST_ROWS:
                raise InputError(f"a workbook holds {_MOST_ROWS:,} rows; write .csv instead")
            codes = {
                inputs.places[checked.table.place][x]: code
                for x, code in checked.row.formats.items()
            }
            for x, cell in enumerate(inputs.cells(checked)):
                if (
                    x in inputs.numeric
                    and type(cell) is str
                    and re.fullmatch(r"-?\d{0,9}\.?\d{1,12}", cell)
                ):
                    cell = float(cell)
                page.cell(y, x, str(cell) if x in inputs.rings else cell, codes.get(x, ""))
            sheet.write_string(y, first, checked.status, verdicts[checked.tally])
            for x, value in enumerate(result_cells(checked)[1:], first + 1):
                if isinstance(value, float) and names[x] in LOAD_KEYS:
                    page.cell(y, x, value, "0" if value >= 10 else "0.0#")
                elif isinstance(value, float):
                    unit = (RESULTS.get(names[x]) or NOMINALS[names[x]]).quantity.unit
                    page.cell(y, x, value, f"{0:.{unit.inch_places}f}")
                elif value:
                    page.text(y, x, str(value))
        sheet.autofilter(0, 0, y, len(names) - 1)
        how = page.book.add_worksheet("How it was read")
        how.set_column(0, 0, 120, page.book.add_format({"text_wrap": True, "valign": "top"}))
        for y, remark in enumerate(remarks()):
            how.write_string(y, 0, remark[:MAX_CELL])


def write_template_workbook(path: Path) -> None:
    with _page(path, TEMPLATE[0], "Glands") as page:
        # As text, so that Excel keeps 014, and makes no date of 1/2.
        page.sheet.set_column(0, len(TEMPLATE[0]) - 1, 16, page.look("@"))
        for y, row in enumerate(TEMPLATE[1:], 1):
            for x, cell in enumerate(row):
                page.text(y, x, cell)
