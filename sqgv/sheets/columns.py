"""What a spreadsheet's columns mean, and a row as case keys."""

import re
from collections.abc import Sequence
from datetime import date, time, timedelta
from typing import NamedTuple

from sqgv.case.dimensions import as_number
from sqgv.case.keys import KEYS, RANGED, nearest
from sqgv.case.values import read_value
from sqgv.errors import CaseError, InputError, Problem
from sqgv.legacy.cases import is_that_ring
from sqgv.notation import quoted

HEADER_ROWS = 50
NO_HEADER = (
    f"no header in its first {HEADER_ROWS} rows; one needs two or more case keys, such as type"
    " and ring (`sqgv batch --template FILE` writes an example)"
)
WHOLE, LOW, HIGH = range(3)
SIZE_CODE = "size code"

_BASIC_PAIRS = {
    "w": "ring_section",
    "ws": "ring_section",
    "ids": "ring_id",
    "dr": "rod",
    "dp": "piston",
    "db": "bore",
    "dg": "groove",
    "tcap": "cap",
    "wg": "width",
    "ag": "wall_angle",
    "rg": "corner_radius",
    "idbu": "backup_id",
    "wb": "backup_width",
    "tb": "backup_thickness",
    "gbu": "backup_gap",
    "abu": "backup_gap_angle",
    "vspc": "special_volume",
}
_BASIC = {
    **{f"{name}l": (key, LOW) for name, key in _BASIC_PAIRS.items()},
    **{f"{name}h": (key, HIGH) for name, key in _BASIC_PAIRS.items()},
    "ecc": ("runout", WHOLE),
    "nb": ("backups", WHOLE),
    "wbuh": ("backup_width", WHOLE),
    "size": (SIZE_CODE, WHOLE),
}
_ENDS = {"low": LOW, "min": LOW, "high": HIGH, "max": HIGH}
_NAMES = {
    **{key.replace("_", ""): (key, WHOLE) for key in KEYS},
    **{
        key.replace("_", "") + end: (key, side)
        for key in KEYS
        for end, side in _ENDS.items()
        if key in RANGED
    },
    **_BASIC,
}
_UNIT_SYSTEMS = {
    **dict.fromkeys("in inch inches in3 psi f degf".split(), "in"),
    **dict.fromkeys("mm mm3 kpa c degc".split(), "mm"),
    **dict.fromkeys(["deg", "degrees", "tir", ""], ""),
}
_OTHER_UNITS = "cm m um µm thou mil mils bar mpa pa ksi k rad".split()
_DATE = re.compile(
    r"(?i)\b(jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])|\d+([-/.])\d+\2\d\d"
)
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


class Unreadable(str):
    """A workbook's cell that has no value to trust. The text says what it holds."""


class Column(NamedTuple):
    place: int
    key: str
    side: int
    basic: bool  # named as in BASIC, where 0 stands for none


def _squashed(text: str) -> str:
    return "".join(filter(str.isalnum, text.lower().replace("³", "3")))


def _meaning(heading: object) -> tuple[str, str] | None:
    """A heading's entry in _NAMES, and the unit written after it."""
    text = str(heading)[:100]
    if _squashed(text) in _NAMES:
        return _squashed(text), ""
    match = re.fullmatch(r"(.*)[(\[,_ ]\s*([^\s(\[,_]+)\s*", text, re.S)
    if match and _squashed(match[1]) in _NAMES:
        unit = _squashed(match[2])
        if unit in _UNIT_SYSTEMS or unit in _OTHER_UNITS:
            return _squashed(match[1]), unit
    return None


def header_row(rows: Sequence[Sequence[object]]) -> tuple[int, int] | None:
    """The place of the row with the most case keys, and their number."""
    counts = [len({_meaning(cell) for cell in row[:2000]} - {None}) for row in rows]
    return (counts.index(max(counts)), max(counts)) if max(counts, default=0) >= 2 else None


class Columns:
    def __init__(self, header: Sequence[object]) -> None:
        self.width = len(header)
        self.columns: list[Column] = []
        self.others: list[str] = []
        systems = set()
        for place, heading in enumerate(header):
            if meaning := _meaning(heading):
                name, unit = meaning
                if unit not in _UNIT_SYSTEMS:
                    raise InputError(
                        f"column {quoted(heading)}: use in, psi and F, or mm, kPa and C"
                    )
                systems.add(_UNIT_SYSTEMS[unit])
                self.columns.append(Column(place, *_NAMES[name], name in _BASIC))
            elif str(heading).strip():
                self.others.append(str(heading))
        if systems >= {"in", "mm"}:
            raise InputError("the headings mix inch and metric units")
        self.units = max(systems, default="")
        self.basic = any(column.basic for column in self.columns)

    def remarks(self) -> list[str]:
        if not self.others:
            return []
        remarks = [f"Carried through, not used: {', '.join(map(quoted, self.others))}"]
        for name in self.others:
            stem = re.sub(r"[^a-z]+", "_", name.lower()).strip("_")
            stem = re.sub("_(low|high|min|max|tol|tolerance|nom|nominal|in|mm)$", "", stem)
            if meant := nearest(stem, KEYS, cutoff=0.75):
                remarks.append(
                    f"Warning: column {quoted(name)} is not used; is it meant for {meant}?"
                )
        return remarks

    def keys(self, row: Sequence[object]) -> dict[str, object]:
        keys: dict[str, object] = {}
        pairs: dict[str, list[object]] = {}
        problems: list[Problem] = []
        for place, key, side, basic in self.columns:
            cell = row[place]
            if cell.__class__ is str:
                cell = cell.strip()
                if not cell:
                    continue
                if cell[0] == "'" and cell[1:].startswith(FORMULA_STARTS):
                    cell = cell[1:]
                if key == "ring":
                    cell = cell.removesuffix(".0")  # from a program that took it for a float
            elif not isinstance(cell, float | int):
                cell = _other_cell(key, cell, problems)
            elif key in ("name", "comment", SIZE_CODE) or key.endswith("material"):
                cell = f"{cell:.15g}"
            if side:
                pair = pairs.setdefault(key, [basic, None, None])
                old, pair[side] = pair[side], cell
            else:
                old, keys[key] = keys.get(key), cell
            if old is not None and old != cell:
                problems.append((key, "is in two columns, which differ"))
        if self.basic:
            _basic_zeros(keys, pairs)
        for key, (_, low, high) in pairs.items():
            if low is None or high is None:
                problems.append((key, f"has no {'low' if low is None else 'high'} limit"))
            elif key in keys:
                problems.append((key, "is given both in one cell and as low and high"))
            keys[key] = low, high
        if (
            self.units
            and read_value("units", keys.setdefault("units", self.units), "") != self.units
        ):
            problems.append(("units", f"contradicts the headings, which are for {self.units}"))
        if problems:
            raise CaseError(problems)
        if SIZE_CODE in keys:
            _size_code(keys)
        return keys


def _other_cell(key: str, cell: object, problems: list[Problem]) -> object:
    if key not in ("name", "comment"):
        dated = isinstance(cell, date | time | timedelta)
        problems.append((key, f"{DATED} ({cell})" if dated else f"the cell holds {cell}"))
    return str(cell)


DATED = "the spreadsheet made a date of it; format the column as text and type it again"


def with_dates_named(problems: list[Problem], keys: dict[str, object]) -> list[Problem]:
    return [
        (key, f"{DATED} ({str(keys[key])[:40]})")
        if key in keys and "material" not in key and _DATE.search(str(keys[key])[:40])
        else (key, cause)
        for key, cause in problems
    ]


def _is_zero(cell: object) -> bool:
    try:
        return cell is None or as_number(cell) == 0
    except InputError:
        return False


def _basic_zeros(keys: dict[str, object], pairs: dict[str, list[object]]) -> None:
    for key, (basic, low, high) in list(pairs.items()):
        if (
            basic
            and _is_zero(low)
            and _is_zero(high)
            and key not in ("wall_angle", "corner_radius")
        ):
            del pairs[key]
    # SQ's WBUH is GV's WBH.
    if "backup_width" in pairs or _is_zero(keys.get("backup_width")):
        keys.pop("backup_width", None)


def _size_code(keys: dict[str, object]) -> None:
    code, sizes = str(keys.pop(SIZE_CODE)), {}
    try:
        units = str(read_value("units", keys.get("units", "in"), ""))
        for key in {"ring_id", "ring_section"} & keys.keys():
            sizes[key] = sum(read_value(key, keys[key], units)) / 2  # type: ignore[arg-type]
    except InputError:
        return  # the case will name it
    if len(sizes) < 2 or is_that_ring(code, sizes, units):
        keys.setdefault("ring", code)
