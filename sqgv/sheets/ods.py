"""Reading an OpenDocument spreadsheet."""

import re
from collections.abc import Iterator
from datetime import datetime, time
from functools import partial
from itertools import product
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from zipfile import ZipFile

from sqgv.errors import InputError
from sqgv.sheets.cells import NO_RESULT, Grid, Unreadable, Worksheet, formatted

_MOST_CELLS = 5_000_000  # a few bytes can ask for a value to be repeated without end


def _attributes(element: Element) -> dict[str, str]:
    """By local name. LibreOffice's own value-type, which tells errors, wins over the standard's."""
    items = sorted(element.items(), key=lambda item: "calcext" in item[0])
    return {name.rpartition("}")[2]: value for name, value in items}


def ods_worksheets(archive: ZipFile) -> Iterator[Worksheet]:
    content = ElementTree.fromstring(archive.read("content.xml"))
    hidden_styles = [
        _attributes(style).get("name")
        for style in content.iterfind(".//{*}style")
        if any(_attributes(part).get("display") == "false" for part in style)
    ]
    for table in content.iterfind("{*}body/{*}spreadsheet/{*}table"):
        said = _attributes(table)
        yield Worksheet(
            said.get("name", ""), said.get("style-name") not in hidden_styles, partial(_grid, table)
        )


def _grid(table: Element) -> Grid:
    grid, y, count = Grid(), 0, 0
    merges = []
    for row in table.iterfind(".//{*}table-row"):
        about, x = _attributes(row), 0
        rows = range(y, y + int(about.get("number-rows-repeated", 1)))
        for cell in row:
            said = _attributes(cell)
            columns = range(x, x + int(said.get("number-columns-repeated", 1)))
            if (value := _value(cell, said)) != "":
                count += len(rows) * len(columns)
                if count > _MOST_CELLS:
                    raise InputError(f"a sheet has more than the limit of {_MOST_CELLS:,} cells")
                for place in product(rows, columns):
                    grid.put(
                        *place, value, "0.0%" if said.get("value-type") == "percentage" else ""
                    )
                if about.get("visibility", "visible") != "visible":
                    grid.hidden.update(rows)
                if "number-rows-spanned" in said:
                    merges.append((y, x, y + int(said["number-rows-spanned"]) - 1))
            x = columns.stop
        y = rows.stop
    for merge in merges:
        grid.merge_down(*merge)
    return grid


def _value(cell: Element, said: dict[str, str]) -> object:
    text = "\n".join(map(_words, cell.iterfind("{*}p")))
    kind = said.get("value-type")
    if kind == "error" or ("formula" in said and re.match(r"#[A-Z]|Err:", text)):
        return Unreadable(text or "an error")
    if kind in ("float", "currency", "percentage"):
        zeros = "0" * len(text) if re.fullmatch("0[0-9]+", text) else ""
        return formatted(float(said["value"]), "0%" if kind == "percentage" else zeros)
    if kind == "date":
        return datetime.fromisoformat(said["date-value"]).replace(tzinfo=None)
    if kind == "time":
        hours, minutes, seconds = map(int, re.findall(r"(?<![.0-9])[0-9]+", said["time-value"])[:3])
        return time(hours % 24, minutes, seconds)
    if kind == "boolean":
        return said.get("boolean-value") == "true"
    return NO_RESULT if "formula" in said and kind is None and cell.find("{*}p") is None else text


def _words(element: Element) -> str:
    """Runs of spaces, tabs and line breaks are elements of their own."""
    if element.tag.endswith(("}s", "}tab", "}line-break")):
        return " "
    return (element.text or "") + "".join(_words(part) + (part.tail or "") for part in element)
