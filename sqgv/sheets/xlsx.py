"""Reading an .xlsx workbook.

The usual libraries read an error or an uncomputed formula as empty, or lose hidden rows, or
allocate the whole rectangle out to a stray cell.
"""

import posixpath
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from urllib.parse import unquote
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from sqgv.errors import InputError
from sqgv.sheets.cells import (
    NO_RESULT,
    SAVE_AS_XLSX,
    Grid,
    Unreadable,
    Worksheet,
    formatted,
    from_iso,
)

_BUILT_IN = {
    1: "0",
    2: "0.00",
    3: "#,##0",
    4: "#,##0.00",
    9: "0%",
    10: "0.00%",
    11: "0.00E+00",
    12: "# ?/?",
    13: "# ??/??",
}
_BUILT_IN |= {
    14: "yyyy-mm-dd",
    15: "d-mmm-yy",
    16: "d-mmm",
    17: "mmm-yy",
    18: "h:mm AM/PM",
    19: "h:mm:ss AM/PM",
}
_BUILT_IN |= {
    20: "h:mm",
    21: "h:mm:ss",
    22: "yyyy-mm-dd h:mm",
    45: "mm:ss",
    46: "[h]:mm:ss",
    47: "mm:ss.0",
}
_BUILT_IN |= dict.fromkeys((*range(27, 37), *range(50, 59)), "yyyy-mm-dd")  # East Asian dates
_TRUE = ("1", "true")


def _place(name: str) -> tuple[int, int]:
    """The row and column of a cell such as B7, from 0."""
    letters = name.rstrip("0123456789").strip("$").upper()
    column = sum((ord(letter) - 64) * 26**n for n, letter in enumerate(reversed(letters[:3])))
    return int(name.lstrip("$")[len(letters) :].lstrip("$")) - 1, column - 1


def _text(item: Element) -> str:
    """Of a string and its runs, without the phonetic ones."""
    text = "".join(
        part.text or "" for part in (*item.iterfind("{*}t"), *item.iterfind("{*}r/{*}t"))
    )
    return (
        re.sub("_x([0-9A-F]{4})_", lambda code: chr(int(code[1], 16)), text)
        if "_x" in text
        else text
    )


def _is_a(link: Element, kind: str) -> bool:
    return link.get("Type", "").endswith(f"/{kind}")


class XlsxBook:
    def __init__(self, archive: ZipFile) -> None:
        self.archive = archive
        # The parts may have any names, in any letter case.
        self.names = {name.replace("\\", "/").lower(): name for name in archive.namelist()}
        links = self._links("") if "_rels/.rels" in self.names else []
        mains = [self._member("", link) for link in links if _is_a(link, "officeDocument")]
        self.main = mains[0] if mains else self.names["xl/workbook.xml"]
        if self.main.endswith(".bin"):
            raise InputError(f"this is a binary workbook (.xlsb); {SAVE_AS_XLSX}")
        self.book, self.links = (
            ElementTree.fromstring(archive.read(self.main)),
            self._links(self.main),
        )
        calculation = self.book.find("{*}calcPr")
        # A library that cannot calculate stores 0 for each formula, and asks Excel to.
        self.uncalculated = calculation is not None and calculation.get("fullCalcOnLoad") in _TRUE
        settings = self.book.find("{*}workbookPr")
        self.from_1904 = settings is not None and settings.get("date1904") in _TRUE
        self.strings = [_text(item) for item in self._part("sharedStrings").iterfind("{*}si")]
        styles = self._part("styles")
        codes = _BUILT_IN | {
            int(entry.get("numFmtId", 0)): entry.get("formatCode", "")
            for entry in styles.iterfind("{*}numFmts/{*}numFmt")
        }
        self.formats = [
            codes.get(int(style.get("numFmtId", 0)), "")
            for style in styles.iterfind("{*}cellXfs/{*}xf")
        ]

    def _links(self, part: str) -> list[Element]:
        folder, name = posixpath.split(part.replace("\\", "/"))
        links = self.names[posixpath.join(folder, "_rels", f"{name}.rels").lower()]
        return list(ElementTree.fromstring(self.archive.read(links)))

    def _member(self, part: str, link: Element) -> str:
        """The file that one of a part's links leads to."""
        folder, target = posixpath.dirname(part.replace("\\", "/")), link.get("Target", "")
        path = posixpath.normpath(posixpath.join("/", folder, target.replace("\\", "/")))
        name = path.lstrip("/").lower()
        return self.names.get(name) or self.names[unquote(name)]

    def _part(self, kind: str) -> Element:
        for link in self.links:
            if _is_a(link, kind):
                with suppress(KeyError):  # some writers link to a part that they did not need
                    return ElementTree.fromstring(self.archive.read(self._member(self.main, link)))
        return Element(kind)

    def worksheets(self) -> Iterator[Worksheet]:
        by_id = {link.get("Id"): link for link in self.links}
        for sheet in self.book.iterfind(".//{*}sheet"):
            link = by_id[next((value for name, value in sheet.items() if name.endswith("}id")), "")]
            if _is_a(link, "worksheet"):
                visible = sheet.get("state", "visible") == "visible"
                yield Worksheet(
                    sheet.get("name", ""),
                    visible,
                    partial(self._grid, self._member(self.main, link)),
                )

    def _grid(self, member: str) -> Grid:
        grid, y = Grid(), -1
        with self.archive.open(member) as xml:
            for _, element in ElementTree.iterparse(xml):
                tag = element.tag.rpartition("}")[2]
                if tag == "row":
                    # A row or a cell that does not name its place follows the one before.
                    y, x = int(element.get("r", y + 2)) - 1, -1
                    if element.get("hidden") in _TRUE:
                        grid.hidden.add(y)
                    for cell in element.iterfind("{*}c"):
                        x = _place(cell.attrib["r"])[1] if "r" in cell.attrib else x + 1
                        style = int(cell.get("s", 0))
                        code = self.formats[style] if style < len(self.formats) else ""
                        grid.put(y, x, self._value(cell, code), code)
                    element.clear()
                elif tag == "mergeCell":
                    first, _, last = element.attrib["ref"].partition(":")
                    grid.merge_down(*_place(first), _place(last or first)[0])
        return grid

    def _value(self, cell: Element, code: str) -> object:
        kind, text = cell.get("t", "n"), cell.findtext("{*}v")
        if kind == "inlineStr":
            return "".join(map(_text, cell.iterfind("{*}is"))) or text or ""
        if kind == "e":
            return Unreadable(text or "an error")
        if text is None or (not text and kind != "str"):
            return "" if cell.find("{*}f") is None else NO_RESULT
        if self.uncalculated and text == "0" and cell.find("{*}f") is not None:
            return NO_RESULT
        if kind == "s":
            return self.strings[int(text)]
        if kind == "b":
            return text in _TRUE
        if kind == "d":
            return from_iso(text)
        if kind == "str":
            return text
        return formatted(float(text), code, self.from_1904) if code else float(text)
