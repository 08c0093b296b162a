"""Reading an .xlsx workbook, with a look at what the reading library would pass over."""

import re
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from pathlib import Path
from xml.etree import ElementTree

from python_calamine import CalamineError, CalamineWorkbook

from sqgv.errors import InputError
from sqgv.notation import quoted
from sqgv.sheets.columns import HEADER_ROWS, NO_HEADER, Unreadable, header_row

MAX_UNPACKED = 400_000_000
MAX_CELLS = 20_000_000  # in the rectangle from A1, which the library allocates whole

_CELL = rb"<(?:\w+:)?c\s"
_FILLED = re.compile(_CELL + rb"""[^>]*?\br=["']([A-Za-z]+)(\d+)["'][^>]*(?<!/)>""")
_ERROR = re.compile(rb'<c r="([A-Z]+)(\d+)"[^>]*? t="e"[^>]*>.{0,9000}?<v>([^<]{0,20})')
_UNCOMPUTED = re.compile(
    rb'<c r="([A-Z]+)(\d+)"(?![^>]* t="str")[^>]*><f[^>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>'
)
_BUILT_IN_PERCENTS = ("9", "10")

Rows = list[list[object]]


def read_workbook(path: Path) -> tuple[Sequence[object], Iterator[Sequence[object]], list[str]]:
    """The header and the rows of the first sheet that has a header; and remarks."""
    try:
        with zipfile.ZipFile(path) as archive, path.open("rb") as file:
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED:
                raise InputError(f"it unpacks to more than the limit of {MAX_UNPACKED // 10**6} MB")
            sheets = _sheets(archive)
            book = CalamineWorkbook.from_filelike(file)
            for number, (name, member) in enumerate(sheets):
                xml = archive.read(member)
                _refuse_vast(name, xml)
                sheet = book.get_sheet_by_name(name)
                rows: Rows = sheet.to_python(skip_empty_area=False)  # type: ignore[assignment]
                if found := header_row(rows[:HEADER_ROWS]):
                    _mark_cells(rows, xml, _percent_styles(archive))
                    # A cell merged down over several rows speaks for each of them.
                    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
                        for row in rows[top + 1 : bottom + 1] if top > found[0] else ():
                            row[left : left + 1] = rows[top][left : left + 1]
                    remarks = [f"Only the sheet {quoted(name)} was read."] * (
                        number + 1 < len(sheets)
                    )
                    return rows[found[0]], iter(rows[found[0] + 1 :]), remarks
    except (
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        KeyError,
        RuntimeError,
        ElementTree.ParseError,
        CalamineError,
    ):
        raise InputError("this is damaged, or is not an .xlsx workbook") from None
    raise InputError(NO_HEADER)


def _sheets(archive: zipfile.ZipFile) -> list[tuple[str, str]]:
    """Each visible worksheet's name, and its place in the archive."""
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    sheets = []
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        target = targets[next((v for k, v in sheet.items() if k.endswith("}id")), "")]
        if sheet.get("state", "visible") == "visible" and "chartsheet" not in target:
            sheets.append(
                (sheet.get("name", ""), target[1:] if target[0] == "/" else f"xl/{target}")
            )
    return sheets


def _column(letters: bytes) -> int:
    return sum((letter - 64) * 26**n for n, letter in enumerate(reversed(letters[:9].upper()))) - 1


def _refuse_vast(name: str, xml: bytes) -> None:
    columns, last = set(), 0
    for cell in _FILLED.finditer(xml):
        columns.add(cell[1])
        last = max(last, int(cell[2][:12]))
    if last * (max(map(_column, columns), default=0) + 1) > MAX_CELLS:
        raise InputError(
            f"the sheet {quoted(name)} spans more than the limit of {MAX_CELLS:,} cells;"
            " is there a stray value far from the table?"
        )


def _percent_styles(archive: zipfile.ZipFile) -> list[int]:
    if "xl/styles.xml" not in archive.namelist():
        return []
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    formats = {
        entry.get("numFmtId")
        for entry in styles.iterfind("{*}numFmts/{*}numFmt")
        if "%" in re.sub(r'"[^"]*"|\\.', "", entry.get("formatCode", ""))
    }
    used = enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
    return [n for n, style in used if style.get("numFmtId") in (*formats, *_BUILT_IN_PERCENTS)]


def _mark_cells(rows: Rows, xml: bytes, percent_styles: list[int]) -> None:
    """Errors and formulas never computed would read as empty, and 16.3 % as 0.163."""

    def cells(pattern: re.Pattern[bytes]) -> Iterator[tuple[list[object], int, re.Match[bytes]]]:
        for match in pattern.finditer(xml):
            if 0 < int(match[2]) <= len(rows):
                row, place = rows[int(match[2]) - 1], _column(match[1])
                row += [""] * (place + 1 - len(row))
                yield row, place, match

    for row, place, match in cells(_ERROR):
        row[place] = Unreadable(match[3].decode("ascii", "replace"))
    for row, place, _ in cells(_UNCOMPUTED):
        row[place] = Unreadable("a formula with no saved result; open and save the workbook")
    if percent_styles:
        styled = "|".join(map(str, percent_styles)).encode()
        for row, place, _ in cells(
            re.compile(rb'<c r="([A-Z]+)(\d+)"[^>]*? s="(?:%b)"[^>/]*>' % styled)
        ):
            if isinstance(value := row[place], float | int):
                row[place] = f"{100 * value:.12g}%"
