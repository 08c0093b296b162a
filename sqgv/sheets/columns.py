"""A table's rows as case keys."""

import re
from collections.abc import Sequence
from datetime import date, time, timedelta

from sqgv.case.dimensions import as_number
from sqgv.case.keys import KEYS, MATERIAL_OF, TYPES, WALLS
from sqgv.case.reading import read_keys
from sqgv.case.values import read_value
from sqgv.errors import CaseError, InputError, Problem
from sqgv.sheets.cells import BLANKS, FORMULA_STARTS, Shown, text_of
from sqgv.sheets.header import Column
from sqgv.sheets.headings import SIZE_CODE, Meaning, Part
from sqgv.standards.gland import SERVICES
from sqgv.standards.materials import ELASTOMERS, elastomer_and_hardness, material_name

_DATE = re.compile(
    r"(?i)\b(jan|feb|m[aä]r|mrz|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[cz])|\d+([-/.])\d+\2\d\d"
)
DATED = "the spreadsheet made a date of it; format the column as text and type it again"
_TEXTS = ("name", "comment", "fluid", SIZE_CODE, *MATERIAL_OF.values())
_FROM_ZERO = ("corner_radius", "wall_angle", "cap", "backup_gap")
_LENGTHS = frozenset(
    key for key, about in KEYS.items() if about.kind in ("length", "runout", "outline")
)
_HAVE_UNITS = _LENGTHS | {
    key for key, about in KEYS.items() if about.kind in ("volume", "pressure", "temperature", "cte")
}
_IN_MM = re.compile(r"(?i:mm)|[0-9] ?[A-Za-z]{1,2} ?[0-9]{1,2}$")
_METRIC = ("C", "kpa", "mpa", "bar")

Parts = dict[Part, object]


class Columns:
    def __init__(self, columns: list[Column]) -> None:
        self.all = columns
        self.used = [(column.place, column.meaning) for column in columns if column.meaning]
        meanings = [meaning for _, meaning in self.used]
        self.type_place = next(
            (place for place, meaning in self.used if meaning.key == "type"), None
        )
        self.basic_keys = {meaning.key for meaning in meanings if meaning.basic}
        self.has_low = {meaning.key for meaning in meanings if meaning.part is Part.LOW}

        # The lengths' unit is every row's. A temperature's or a pressure's says nothing of them.
        lengths = [meaning for meaning in meanings if meaning.key in (*_LENGTHS, "ring")]
        named = {meaning.unit for meaning in lengths} - {""}
        unnamed = any(meaning.key in _HAVE_UNITS and not meaning.unit for meaning in meanings)
        if len(named) > 1 and unnamed:
            raise InputError("the headings mix inch and metric units, so each needs its own")
        self.units = named.pop() if len(named) == 1 else ""
        self.hints_at_mm = not self.units and any(meaning.unit in _METRIC for meaning in meanings)

        # Most cells need nothing but trimming, and a batch has millions of them.
        plain = {place for place, meaning in self.used if self._is_plain(meaning)}
        self._plan = [
            (place, meaning.key, meaning.part, None if place in plain else meaning)
            for place, meaning in self.used
        ]

    def _is_plain(self, meaning: Meaning) -> bool:
        converts = meaning.unit not in ("", "deg", self.units)
        return not (converts or meaning.loose or meaning.only != TYPES or meaning.key == "ring")

    def keys(self, row: Sequence[object]) -> dict[str, object]:
        keys: dict[str, object] = {}
        split: dict[str, Parts] = {}
        problems: list[Problem] = []
        whole = Part.WHOLE
        for place, key, part, special in self._plan:
            cell = row[place]
            if cell.__class__ is str:
                cell = cell.strip()
                if cell in BLANKS:
                    continue
                if cell[0] == "'" and cell[1:].startswith(FORMULA_STARTS):
                    cell = cell[1:]
            else:
                cell = _workbook_cell(key, cell, problems)
            if special:
                if (cell := self._special(special, cell)) is None:
                    continue
                if special.only != TYPES:
                    key = self._key_for_the_type(special, row, problems)
            if part is whole:
                earlier = keys.setdefault(key, cell)
            else:
                earlier = split.setdefault(key, {}).setdefault(part, cell)
            if earlier != cell:
                problems.append((key, "is in two columns, which differ"))
        if self.basic_keys:
            self._basic_zeros(keys, split)
        for key, parts in split.items():
            try:
                keys[key] = self._joined(key, keys.get(key), parts)
            except InputError as error:
                problems.append((key, str(error)))
        self._set_units(keys, problems)
        if problems:
            raise CaseError(problems)
        if SIZE_CODE in keys:
            _size_code(keys)
        return keys

    def _key_for_the_type(
        self, meaning: Meaning, row: Sequence[object], problems: list[Problem]
    ) -> str:
        """For a heading such as Groove ID, which names `groove` only for some types."""
        if self.type_place is None:
            return meaning.key
        kind = str(read_keys({"type": row[self.type_place]}, []).get("type", ""))
        if kind in WALLS and kind not in meaning.only and not WALLS.keys().isdisjoint(meaning.only):
            return WALLS[kind][1]
        if kind and kind not in meaning.only:
            cause = f"its column's heading names another diameter than a {kind} gland's"
            problems.append((meaning.key, cause))
        return meaning.key

    def _special(self, meaning: Meaning, cell: object) -> object:
        """A cell under a heading that says more than its key. None leaves it out."""
        key, text = meaning.key, text_of(cell)
        if key == "ring":
            # From a program that took the dash number for a float.
            return text.removesuffix(".0") if re.fullmatch(r"-?[0-9]+\.0", text) else cell
        if meaning.loose and not _could_be(key, text):
            return None
        if meaning.unit not in ("", "deg", self.units) and not re.search('(?i)[a-df-z°"]', text):
            per = "/" if KEYS[key].kind == "cte" else ""
            return f"{text} {per}{meaning.unit}"
        return cell

    def _joined(self, key: str, nominal: object, parts: Parts) -> object:
        """A dimension that takes several columns, as one value."""
        low, high = parts.get(Part.LOW), parts.get(Part.HIGH)
        if len(parts) == 2 and low is not None and high is not None and nominal is None:
            return low, high
        if low is None and high is None:
            return _with_tolerance(nominal, parts)
        if low is None and key in _FROM_ZERO and key not in self.has_low:
            low = 0
        if low is None or high is None:
            raise InputError(f"has no {'low' if low is None else 'high'} limit")
        if parts.keys() - {Part.LOW, Part.HIGH}:
            raise InputError("is given both as limits and with a tolerance")
        if nominal is not None and not _is_between(nominal, low, high):
            raise InputError("is given both in one cell and as low and high")
        return low, high

    def _basic_zeros(self, keys: dict[str, object], split: dict[str, Parts]) -> None:
        for key in (self.basic_keys & split.keys()) - {"wall_angle", "corner_radius"}:
            if all(map(_is_zero, split[key].values())):
                del split[key]
        # SQ's WBUH is GV's WBH.
        if "backup_width" in split or _is_zero(keys.get("backup_width")):
            keys.pop("backup_width", None)

    def _set_units(self, keys: dict[str, object], problems: list[Problem]) -> None:
        if self.units:
            if (
                read_keys({"units": keys.setdefault("units", self.units)}, []).get(
                    "units", self.units
                )
                != self.units
            ):
                problems.append(("units", f"contradicts the headings, which are for {self.units}"))
        elif "units" not in keys and _all_say_mm(keys):
            keys["units"] = "mm"


def _all_say_mm(keys: dict[str, object]) -> bool:
    """Whether every length names mm, and no bare number would change its meaning with them."""
    any_length = False
    for key, value in keys.items():
        if key in _HAVE_UNITS:
            text = value[1] if isinstance(value, tuple) else value
            if not isinstance(text, str) or not (
                _IN_MM.search(text) if key in _LENGTHS else text[-1].isalpha()
            ):
                return False
            any_length = any_length or key in _LENGTHS
    return any_length


def _could_be(key: str, text: str) -> bool:
    """Under Material or Service, a sheet may well have something else, such as a fluid."""
    if key == "seal_material":
        return elastomer_and_hardness(material_name(text))[0] in ELASTOMERS
    if key == "outline":
        return bool(re.search("(?i)[0-9][^x×*]*[x×*] ?[0-9.]", text))
    if key == "service":
        return text.lower() in (*SERVICES, "reciprocating") or bool(
            re.search("(?i)dynamic|recip", text)
        )
    return key != "units" or text.lower().startswith(("in", "mm", "milli"))


def _with_tolerance(nominal: object, parts: Parts) -> str:
    if nominal is None:
        raise InputError("has a tolerance but no size")
    size, texts = (
        text_of(nominal),
        {part: text_of(cell).replace("−", "-") for part, cell in parts.items()},
    )
    if texts.keys() == {Part.TOLERANCE}:
        tolerance = texts[Part.TOLERANCE]
        return (
            f"{size} ±{tolerance}"
            if re.fullmatch(r"[0-9.,eE-]*[0-9][^/]*", tolerance) and tolerance[0] not in "-eE"
            else f"{size} {tolerance}"
        )
    if texts.keys() not in ({Part.PLUS, Part.MINUS}, {Part.PLUS, Part.LOWER}):
        raise InputError("needs both its upper and its lower tolerance")
    upper, lower = texts[Part.PLUS], texts.get(Part.MINUS) or texts[Part.LOWER]
    if lower[0] not in "+-":
        if Part.LOWER in texts and re.search("[1-9]", lower):
            raise InputError(f"its lower tolerance, {lower}, could be either way; give it a sign")
        lower = f"-{lower}"
    return f"{size} {upper if upper[0] in '+-' else f'+{upper}'}/{lower}"


def _is_between(nominal: object, low: object, high: object) -> bool:
    try:
        return as_number(low) <= as_number(nominal) <= as_number(high)
    except InputError:
        return False


def _workbook_cell(key: str, cell: object, problems: list[Problem]) -> object:
    if isinstance(cell, Shown):
        return str(cell)
    if isinstance(cell, float | int):
        return f"{cell:.15g}" if key in _TEXTS else cell
    if key not in ("name", "comment"):
        dated = isinstance(cell, date | time | timedelta)
        problems.append((key, f"{DATED} ({cell})" if dated else f"the cell holds {cell}"))
    return str(cell)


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


def _size_code(keys: dict[str, object]) -> None:
    from sqgv.legacy.cases import is_that_ring

    code, sizes = str(keys.pop(SIZE_CODE)), {}
    try:
        units = str(read_value("units", keys.get("units", "in"), ""))
        for key in {"ring_id", "ring_section"} & keys.keys():
            sizes[key] = sum(read_value(key, keys[key], units)) / 2  # type: ignore[arg-type]
    except InputError:
        return  # the case will name it
    if len(sizes) < 2 or is_that_ring(code, sizes, units):
        keys.setdefault("ring", code)
