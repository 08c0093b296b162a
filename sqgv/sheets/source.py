"""A spreadsheet file as rows: a CSV file, or the sheets of glands in a workbook."""

import codecs
import csv
import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from itertools import islice
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import ParseError

from sqgv.errors import InputError
from sqgv.files.text import code_page_doubt, likeliest_code_page, marked_encoding
from sqgv.notation import quoted
from sqgv.sheets.cells import MAX_CELL, SAVE_AS_XLSX, Row, Worksheet
from sqgv.sheets.header import gland_keys, is_header, renamed
from sqgv.sheets.tables import is_a_type, looks_like_a_gland

MAX_BYTES = 500_000_000
MAX_UNPACKED = 400_000_000
HEADER_ROWS = 50
NO_HEADER = (
    f"no header in its first {HEADER_ROWS} rows; one needs two or more case keys, such as type"
    " and ring (`sqgv batch --template FILE` writes an example)"
)
_NO_TYPE = "no column gives the type of gland; add one headed Type, with piston or rod, say"
_HEADLESS = (
    "it seems to hold glands, but has no header that sqgv understands in its first"
    f" {HEADER_ROWS} rows"
)
_SEARCHED_ROWS = 2000  # for any sign of a gland, in a sheet with no header near its top
_CHUNK = 1 << 20
_MARKUP = re.compile(
    rb"(?i)\s*(<\?xml|<!doctype|<html|<table|<meta|<head|<style|<div|mime-version:)"
)


class Page(NamedTuple):
    """A sheet of a workbook, or the whole of a CSV file."""

    name: str
    rows: Callable[[], Iterator[Row]]  # from the top, each time that it is called


class Spreadsheet(NamedTuple):
    pages: list[Page]  # those that hold glands
    plain: bool  # all ASCII text
    remarks: list[str]
    is_workbook: bool = False
    refused: Sequence[str] = ()  # why each sheet that may hold glands is not among the pages


def open_source(path: Path, sheet: str | None, mapping: Mapping[str, str]) -> Spreadsheet:
    if path.exists() and not path.is_file():
        raise InputError("this is a folder or a device, not a file")
    if path.stat().st_size > MAX_BYTES:
        raise InputError(f"the file is larger than the limit of {MAX_BYTES // 10**6} MB")
    with path.open("rb") as file:
        head = file.read(1024)
    if head.startswith(b"\xd0\xcf\x11\xe0"):
        from sqgv.sheets.xls import xls_worksheets

        return _chosen(xls_worksheets(path), sheet, mapping)
    if head.startswith(b"PK\3\4"):
        return _zipped(path, sheet, mapping)
    if markup := _MARKUP.match(head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")):
        kind = "XML" if markup[1].lower() == b"<?xml" else "a web page (HTML)"
        raise InputError(f"this is {kind}, whatever its name says; {SAVE_AS_XLSX}")
    if sheet:
        raise InputError("--sheet is for a workbook, and this is a text file")
    return _csv_source(path, head[:4], mapping)


def _zipped(path: Path, sheet: str | None, mapping: Mapping[str, str]) -> Spreadsheet:
    from sqgv.sheets.ods import ods_worksheets
    from sqgv.sheets.xlsx import XlsxBook

    try:
        with zipfile.ZipFile(path) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED:
                raise InputError(f"it unpacks to more than the limit of {MAX_UNPACKED // 10**6} MB")
            is_ods = (
                "META-INF/manifest.xml" in archive.namelist() or "content.xml" in archive.namelist()
            )
            sheets = ods_worksheets(archive) if is_ods else XlsxBook(archive).worksheets()
            return _chosen(list(sheets), sheet, mapping)
    except InputError:
        raise
    except (
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        LookupError,
        RuntimeError,
        ParseError,
        ValueError,
    ):
        raise InputError("this is damaged, or is not an .xlsx or .ods workbook") from None


def _header_keys(rows: Iterable[Sequence[object]], mapping: Mapping[str, str]) -> set[str]:
    """Of the fullest header near the top."""
    headers = (renamed(cells, mapping) for cells in islice(rows, HEADER_ROWS))
    return max((gland_keys(cells) for cells in headers if is_header(cells)), key=len, default=set())


def _chosen(sheets: list[Worksheet], wanted: str | None, mapping: Mapping[str, str]) -> Spreadsheet:
    """The sheet that is named, or else every one that is a table of glands."""
    named = [sheet for sheet in sheets if wanted and sheet.name.lower() == wanted.lower()]
    if wanted and not named:
        raise InputError(f"it has no sheet {quoted(wanted)}, only {_names(sheets)}")
    grids, keys, headless = {}, {}, []
    for sheet in sheets:
        grid = sheet.read()
        keys[sheet] = _header_keys((row.cells for row in grid.rows()), mapping)
        if sheet in named or (keys[sheet] and not wanted):
            grids[sheet] = grid
        elif not keys[sheet] and any(map(_is_of_glands, islice(grid.rows(), _SEARCHED_ROWS))):
            headless.append(sheet)
    # A cover sheet or a table of sizes has a key or two, but not a gland's type.
    chosen = named or [sheet for sheet in grids if "type" in keys[sheet]] or list(grids)
    if not chosen:
        raise InputError(f"{NO_HEADER}. Its sheets are {_names(sheets)}")
    remarks = [f"Read the sheet{'s' if len(chosen) > 1 else ''} {_names(chosen)}."]
    others = [sheet for sheet in sheets if sheet not in chosen]
    if without := [sheet for sheet in others if not keys[sheet] and sheet not in headless]:
        remarks.append(f"Not read, having no table of glands: {_names(without)}.")
    passed = [sheet for sheet in others if sheet not in without]
    if passed and wanted:
        remarks.append(
            f"Any glands on {_names(passed)} were NOT checked, since --sheet names another."
        )
    refused = [
        f"sheet {_names([sheet])}, {_NO_TYPE if keys[sheet] else _HEADLESS}"
        for sheet in passed
        if not wanted
    ]
    if strays := [name for sheet in chosen for name in grids[sheet].strays]:
        remarks.append(
            f"Not read: {len(strays)} stray value(s) far to the right, such as {strays[0]}."
        )
    pages = [
        Page(sheet.name + ("" if sheet.visible else " (hidden)"), grids[sheet].rows)
        for sheet in chosen
    ]
    return Spreadsheet(pages, False, remarks, True, refused)


def _is_of_glands(row: Row) -> bool:
    """A header with a type column, or a gland's own row."""
    if "type" in gland_keys(row.cells) and is_header(row.cells):
        return True
    return any(map(is_a_type, row.cells)) and looks_like_a_gland(
        [cell for cell in row.cells if not is_a_type(cell)]
    )


def _names(sheets: list[Worksheet]) -> str:
    return ", ".join(
        quoted(sheet.name) + ("" if sheet.visible else " (hidden)") for sheet in sheets
    )


def _encoding(path: Path, head: bytes) -> tuple[str, bool, str]:
    """The encoding, whether all is ASCII, and any doubt. One letter on the last line may decide."""
    marked = marked_encoding(head)
    with suppress(UnicodeError):
        return marked or "utf-8", _is_ascii(path, marked or "utf-8"), ""
    if not marked:
        with path.open("rb") as file, suppress(UnicodeError):
            lines = iter(partial(file.readline, _CHUNK), b"")
            sample = b"".join(islice((line[:2000] for line in lines if not line.isascii()), 200))
            code_page = likeliest_code_page(sample)
            return code_page, _is_ascii(path, code_page), code_page_doubt(sample)
    raise InputError("its encoding is not one that sqgv knows; save it as CSV UTF-8")


def _is_ascii(path: Path, encoding: str) -> bool:
    decoder, plain = codecs.getincrementaldecoder(encoding)(), True
    with path.open("rb") as file:
        while chunk := file.read(_CHUNK):
            text = decoder.decode(chunk)
            plain = plain and text.isascii()
            if "\0" in text:
                raise InputError("this is not a text file or a workbook")
            if len(chunk) == _CHUNK and "\n" not in text and "\r" not in text:
                raise InputError("a line is longer than the limit of 1 MB")
        decoder.decode(b"", final=True)
    return plain


def _csv_source(path: Path, head: bytes, mapping: Mapping[str, str]) -> Spreadsheet:
    encoding, plain, doubt = _encoding(path, head)
    csv.field_size_limit(MAX_CELL)
    with path.open(encoding=encoding, newline="") as file:
        lines = list(islice(file, HEADER_ROWS))
    # Line by line, so that a stray quote in a title cannot swallow the header.
    tops = {
        each: [_cells("".join(lines[n : n + 9]), each) for n in range(len(lines))]
        for each in ",;\t|"
    }
    delimiter = max(tops, key=lambda each: len(_header_keys(tops[each], mapping)))
    above = next(
        (n for n, cells in enumerate(tops[delimiter]) if is_header(renamed(cells, mapping))), None
    )
    if above is None:
        raise InputError(f"{NO_HEADER}. {doubt}" if doubt else NO_HEADER)
    titles = [_cells(line, delimiter) for line in lines[:above]]
    page = Page("", partial(_rows, path, encoding, delimiter, titles))
    return Spreadsheet([page], plain, [f"Warning: {doubt}"] if doubt else [])


def _cells(text: str, delimiter: str) -> list[str]:
    try:
        return next(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter))
    except csv.Error:
        return []


def _rows(path: Path, encoding: str, delimiter: str, titles: list[list[str]]) -> Iterator[Row]:
    yield from (Row(number, cells) for number, cells in enumerate(titles, 1))
    with path.open(encoding=encoding, newline="") as file:
        reader = csv.reader(islice(file, len(titles), None), delimiter=delimiter, strict=True)
        line = len(titles) + 1
        try:
            for cells in reader:
                yield Row(line, cells)
                line = len(titles) + reader.line_num + 1
        except csv.Error as error:
            cause = 'a quote (") is not closed, or has text after it'
            if "limit" in str(error):
                cause = f"a cell is longer than the limit of {MAX_CELL} characters, or {cause}"
            raise InputError(f"line {line}: {cause}") from None
