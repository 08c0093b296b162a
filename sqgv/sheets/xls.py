"""Reading an old .xls workbook."""

import io
from functools import partial
from pathlib import Path
from typing import Any

import xlrd

from sqgv.errors import InputError
from sqgv.sheets.cells import HAS_A_PASSWORD, Grid, Unreadable, Worksheet, formatted


def xls_worksheets(path: Path) -> list[Worksheet]:
    try:
        book = xlrd.open_workbook(
            path, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
    except OSError:
        raise
    except Exception as error:  # xlrd reports damage as whatever it happens to trip over
        # An .xlsx with a password is wrapped in a file of the old kind.
        is_locked = "EncryptedPackage".encode("utf-16-le") in path.read_bytes()
        if is_locked or "encrypted" in str(error):
            raise InputError(HAS_A_PASSWORD) from None
        raise InputError("this is damaged, or is not a workbook") from None
    return [
        Worksheet(sheet.name, not sheet.visibility, partial(_grid, book, sheet))
        for sheet in book.sheets()
    ]


def _grid(book: Any, sheet: Any) -> Grid:
    grid = Grid()
    for y in range(sheet.nrows):
        if y in sheet.rowinfo_map and sheet.rowinfo_map[y].hidden:
            grid.hidden.add(y)
        for x, cell in enumerate(sheet.row(y)):
            if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
                look = book.format_map.get(book.xf_list[cell.xf_index].format_key)
                code = (look and look.format_str) or ""
                grid.put(y, x, formatted(float(cell.value), code, bool(book.datemode)), code)
            elif cell.ctype == xlrd.XL_CELL_ERROR:
                grid.put(y, x, Unreadable(xlrd.error_text_from_code.get(cell.value, "an error")))
            else:
                grid.put(
                    y, x, bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value
                )
    for top, below, left, _ in sheet.merged_cells:
        grid.merge_down(top, left, below - 1)
    return grid
