"""The rows of a CSV file or a workbook, from the header on."""

import codecs
import csv
import io
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from sqgv.errors import InputError
from sqgv.files.safe import reason
from sqgv.files.text import marked_encoding
from sqgv.sheets.columns import HEADER_ROWS, NO_HEADER, header_row

MAX_BYTES = 500_000_000
MAX_CELL = 32_767  # characters, as in Excel
MAX_COLUMNS = 1_000
_CHUNK = 1 << 20


class Table(NamedTuple):
    header: Sequence[object]
    rows: Iterator[Sequence[object]]  # text from a CSV file; a workbook has other types too
    plain: bool  # all ASCII text
    remarks: list[str]


def read_table(path: Path) -> Table:
    try:
        if path.exists() and not path.is_file():
            raise InputError("this is a folder or a device, not a file")
        if path.stat().st_size > MAX_BYTES:
            raise InputError(f"the file is larger than the limit of {MAX_BYTES // 10**6} MB")
        with path.open("rb") as file:
            head = file.read(4)
        if head == b"\xd0\xcf\x11\xe0":
            raise InputError("this is an old .xls file, or has a password; save it as .xlsx or CSV")
        if head == b"PK\3\4":
            from sqgv.sheets.workbooks import read_workbook

            header, rows, remarks = read_workbook(path)
            table = Table(header, rows, False, remarks)
        else:
            table = _read_csv(path, head)
    except OSError as error:
        raise InputError(f"cannot read {path}: {reason(error)}") from None
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    if len(table.header) > MAX_COLUMNS:
        raise InputError(f"{path}: has more than the limit of {MAX_COLUMNS} columns")
    return table


def _encoding(path: Path, head: bytes) -> tuple[str, bool]:
    """The encoding, and whether all is ASCII. The one accented letter may be on the last line."""
    marked = marked_encoding(head)
    for encoding in [marked] if marked else ["utf-8", "cp1252"]:
        decoder, plain = codecs.getincrementaldecoder(encoding)(), True
        try:
            with path.open("rb") as file:
                while chunk := file.read(_CHUNK):
                    text = decoder.decode(chunk)
                    plain = plain and text.isascii()
                    if "\0" in text:
                        raise InputError("this is not a text file or an .xlsx workbook")
                    if len(chunk) == _CHUNK and "\n" not in text and "\r" not in text:
                        raise InputError("a line is longer than the limit of 1 MB")
                decoder.decode(b"", final=True)
        except UnicodeError:
            continue
        return encoding, plain
    raise InputError("this is not text in UTF-8, UTF-16 or Windows-1252")


def _read_csv(path: Path, head: bytes) -> Table:
    encoding, plain = _encoding(path, head)
    csv.field_size_limit(MAX_CELL)
    with path.open(encoding=encoding, newline="") as file:
        lines = list(islice(file, HEADER_ROWS))
    # Line by line, so that a stray quote in a title cannot swallow the header.
    found = []
    for delimiter in ",;\t|":
        rows = [_cells("".join(lines[n : n + 9]), delimiter) for n in range(len(lines))]
        if best := header_row(rows):
            found.append((best[1], -best[0], delimiter))
    if not found:
        raise InputError(NO_HEADER)
    _, above, delimiter = max(found)
    rows_ = _rows(path, encoding, delimiter, -above)
    return Table(next(rows_), rows_, plain, [])


def _cells(text: str, delimiter: str) -> list[str]:
    try:
        return next(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter))
    except csv.Error:
        return []


def _rows(path: Path, encoding: str, delimiter: str, skipped: int) -> Iterator[list[str]]:
    with path.open(encoding=encoding, newline="") as file:
        lines = islice(file, skipped, None)
        reader = csv.reader(lines, delimiter=delimiter, strict=True)
        good = 0
        try:
            for row in reader:
                good = reader.line_num
                yield row
        except csv.Error as error:
            cause = 'a quote (") is not closed, or has text after it'
            if "limit" in str(error):
                cause = f"a cell is longer than the limit of {MAX_CELL} characters, or {cause}"
            raise InputError(f"{path}: line {skipped + good + 1}: {cause}") from None
