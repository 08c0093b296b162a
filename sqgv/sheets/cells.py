"""Rows and cells, whatever kind of file they came from."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import datetime, timedelta
from typing import NamedTuple

MAX_CELL = 32_767  # characters, as in Excel
MAX_COLUMNS = 1_000
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
# What people write for nothing.
BLANKS = frozenset(
    ("", "-", "--", "---", "–", "—", "n/a", "N/A", "n/A", "N/a", "na", "NA", "n.a.", "N.A.", "\x1a")
)
_NUMBER_LIKE = re.compile(r"[\s'(\[Øø⌀∅±+−~≤-]*(?:R ?|/-)?[.,]?[0-9]")


class Row(NamedTuple):
    number: int  # as the spreadsheet shows it
    cells: Sequence[object]  # text from a CSV file; a workbook has other types too
    hidden: bool = False
    formats: Mapping[int, str] = {}  # a workbook's number formats, by column


class Unreadable(str):
    """A workbook's cell that has no value to trust. The text says what it holds."""


NO_RESULT = Unreadable("a formula with no saved result; open and save the workbook")


class Shown(str):
    """A number whose format changes how it reads: 16.3% for 0.163, or 014 for 14."""

    value: float


def is_blank(cell: object) -> bool:
    return isinstance(cell, str) and cell.strip() in BLANKS


def is_number_like(cell: object) -> bool:
    if isinstance(cell, str):
        return bool(_NUMBER_LIKE.match(cell))
    return isinstance(cell, float | int) and not isinstance(cell, bool)


def text_of(cell: object) -> str:
    return f"{cell:.15g}" if isinstance(cell, float) else str(cell)


def column_letters(place: int) -> str:
    """
    >>> column_letters(0), column_letters(27)
    ('A', 'AB')
    """
    rest, last = divmod(place, 26)
    return (column_letters(rest - 1) if rest else "") + chr(65 + last)


def formatted(value: float, code: str, from_1904: bool = False) -> object:
    """A workbook's number as its format makes it: a date, a time, a percent or itself."""
    bare = re.sub(r'"[^"]*"|\\.|_.|\[(?!h\]|m\]|s\])[^\]]*\]', "", code).lower()
    if "%" in bare:
        return _shown(f"{100 * value:.12g}%", value)
    if re.fullmatch("00+", bare) and value.is_integer():
        return _shown(f"{value:0{len(bare)}.0f}", value)
    if bare != "general" and re.search("[dmyhs]", bare) and 0 <= value < 2_900_000:
        when = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
        when += timedelta(seconds=round(value * 86_400))
        return when.time() if value < 1 else when.date() if value.is_integer() else when
    return value


def _shown(text: str, value: float) -> Shown:
    shown = Shown(text)
    shown.value = value
    return shown


class Grid:
    """A worksheet's cells as they are found. Only those with a value take any room."""

    def __init__(self) -> None:
        self.values: dict[int, dict[int, object]] = {}  # by row and column, from 0
        self.formats: dict[int, dict[int, str]] = {}
        self.hidden: set[int] = set()
        self.strays: list[str] = []  # the names of cells too far to the right to keep

    def put(self, y: int, x: int, value: object, code: str = "") -> None:
        if isinstance(value, str) and not value:
            return
        if x >= MAX_COLUMNS:
            self.strays.append(f"{column_letters(x)}{y + 1}")
            return
        self.values.setdefault(y, {})[x] = value
        if code and code != "General":
            self.formats.setdefault(y, {})[x] = code

    def merge_down(self, top: int, left: int, bottom: int) -> None:
        """A cell that is merged down over several rows speaks for each of them."""
        value = self.values.get(top, {}).get(left)
        for y in range(top + 1, bottom + 1) if value is not None else ():
            if y in self.values:
                self.values[y][left] = value

    def rows(self) -> Iterator[Row]:
        for y in sorted(self.values):
            found = self.values[y]
            cells = [found.get(x, "") for x in range(max(found) + 1)]
            yield Row(y + 1, cells, y in self.hidden, self.formats.get(y, {}))


class Worksheet(NamedTuple):
    name: str
    visible: bool
    read: Callable[[], Grid]
