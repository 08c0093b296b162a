"""Reading an OpenDocument spreadsheet."""

import re
import sys
from collections.abc import Iterator
from itertools import product
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from sqgv.errors import InputError
from sqgv.sheets.cells import (
    DURATION,
    HAS_A_PASSWORD,
    NO_RESULT,
    Grid,
    Shown,
    Unreadable,
    Worksheet,
    formatted,
    from_iso,
)

_MOST_CELLS = 5_000_000  # a few bytes can ask for a value to be repeated without end
_MANIFEST = "META-INF/manifest.xml"


def _attributes(element: Element) -> dict[str, str]:
    """By local name. LibreOffice's own value-type, which tells errors, wins over the standard's."""
    items = sorted(element.items(), key=lambda item: "calcext" in item[0])
    return {name.rpartition("}")[2]: value for name, value in items}


def ods_worksheets(archive: ZipFile) -> Iterator[Worksheet]:
    """Each row is dropped once it is read, since the whole tree is six times the size."""
    if _MANIFEST in archive.namelist() and b"encryption-data" in archive.read(_MANIFEST):
        raise InputError(HAS_A_PASSWORD)
    hidden_styles, table = [], _Table()
    with archive.open("content.xml") as xml:
        for _, element in ElementTree.iterparse(xml):
            tag = element.tag.rpartition("}")[2]
            if tag == "table-row":
                table.add(element)
                element.clear()
            elif tag == "style":
                if any(_attributes(part).get("display") == "false" for part in element):
                    hidden_styles.append(_attributes(element).get("name"))
            elif tag == "table":
                said = _attributes(element)
                # A chart or a link keeps a table of its own, which has no name.
                if "name" in said:
                    visible = said.get("style-name") not in hidden_styles
                    yield Worksheet(said["name"], visible, table.finished)
                table = _Table()
                element.clear()


class _Table:
    def __init__(self) -> None:
        self.grid, self.y, self.count = Grid(), 0, 0
        self.merges: list[tuple[int, int, int]] = []

    def add(self, row: Element) -> None:
        about, x = _attributes(row), 0
        rows = range(self.y, self.y + int(about.get("number-rows-repeated", 1)))
        for cell in row:
            said = _attributes(cell)
            columns = range(x, x + int(said.get("number-columns-repeated", 1)))
            value, code = _value(cell, said)
            if value != "":
                self.count += len(rows) * len(columns)
                if self.count > _MOST_CELLS:
                    raise InputError(f"a sheet has more than the limit of {_MOST_CELLS:,} cells")
                for place in product(rows, columns):
                    self.grid.put(*place, value, code)
                if about.get("visibility", "visible") != "visible":
                    self.grid.hidden.update(rows)
                if "number-rows-spanned" in said:
                    self.merges.append((self.y, x, self.y + int(said["number-rows-spanned"]) - 1))
            x = columns.stop
        self.y = rows.stop

    def finished(self) -> Grid:
        for merge in self.merges:
            self.grid.merge_down(*merge)
        return self.grid


def _value(cell: Element, said: dict[str, str]) -> tuple[object, str]:
    """With the number format that would show it so in an .xlsx."""
    text = "\n".join(map(_words, cell.iterfind("{*}p")))
    kind = said.get("value-type")
    if kind == "error" or ("formula" in said and re.match(r"#[A-Z]|Err:", text)):
        return Unreadable(text or "an error"), ""
    if kind in ("float", "currency", "percentage"):
        code = "0.0%" if kind == "percentage" else _code_for(text) if kind == "float" else ""
        return formatted(float(said["value"]), code) if code else float(said["value"]), code
    if kind in ("date", "time"):
        value = from_iso(said[f"{kind}-value"])
        return value, DURATION if isinstance(value, Shown) else ""
    if kind == "boolean":
        return said.get("boolean-value") == "true", ""
    if "formula" in said and kind is None and cell.find("{*}p") is None:
        return NO_RESULT, ""
    return sys.intern(text), ""  # as an .xlsx shares its strings


def _code_for(shown: str) -> str:
    """From the text that a number is shown as: its leading zeros, or the unit after it."""
    if re.fullmatch("0[0-9]+", shown):
        return "0" * len(shown)
    unit = re.search(r"[0-9]([^0-9]*[^0-9\s.,)][0-9]?)\s*$", shown)
    if not unit or re.fullmatch("(?i)e[-+]?[0-9]?|[.,/][0-9]?", unit[1]):
        return ""
    return "General" + "".join(f"\\{each}" for each in unit[1])


def _words(element: Element) -> str:
    """Runs of spaces, tabs and line breaks are elements of their own."""
    if element.tag.endswith(("}s", "}tab", "}line-break")):
        return " "
    return (element.text or "") + "".join(_words(part) + (part.tail or "") for part in element)
