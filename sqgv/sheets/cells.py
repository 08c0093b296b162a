"""Rows and cells, whatever kind of file they came from."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import datetime, time, timedelta
from functools import lru_cache
from typing import NamedTuple

MAX_CELL = 32_767  # characters, as in Excel
MAX_COLUMNS = 1_000
SAVE_AS_XLSX = "open it in Excel, and save it as .xlsx"
HAS_A_PASSWORD = "this workbook has a password; save a copy without one"
DURATION = "[h]:mm:ss"
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
# What people write for nothing.
BLANKS = frozenset(
    ("", "-", "--", "---", "–", "—", "n/a", "N/A", "n/A", "N/a", "na", "NA", "n.a.", "N.A.", "\x1a")
)
# A unit, where it can be nothing else.
UNIT = r"(?i:barg?|[kM]Pa|psi[ag]?|ksi|mm|inch(?:es)?|(?:[°º] ?|deg\.? ?)[CF]|[℃℉㎜㎪㎫])"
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
    """A number whose format changes how it reads: 16.3% for 0.163, 014 for 14, or 400 bar."""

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
    """A workbook's number as its format makes it: a date, a time, a percent, a size or itself."""
    bare = re.sub(r'"[^"]*"|\\.|_.|\[(?!(?i:h+|m+|s+)\])[^\]]*\]', "", code).lower()
    if "%" in bare:
        return _shown(f"{100 * value:.12g}%", value)
    if re.fullmatch("00+", bare) and value.is_integer() and not _unit_in(code):
        return _shown(f"{value:0{len(bare)}.0f}", value)
    if re.search(r"\[(?:h+|m+|s+)\]", bare) and 0 <= value < 2_900_000:
        minutes, seconds = divmod(round(value * 86_400), 60)
        return _shown(f"{minutes // 60}:{minutes % 60:02}:{seconds:02}", value)
    bare = bare.replace("general", "0")
    if re.search("[dmyhs]", bare) and 0 <= value < 2_900_000:
        when = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
        when += timedelta(seconds=round(value * 86_400))
        return when.time() if value < 1 else when.date() if value.is_integer() else when
    return _shown(f"{value:.15g} {unit}", value) if (unit := _unit_in(code)) else value


@lru_cache(maxsize=256)
def _unit_in(code: str) -> str:
    r"""The words that a number format puts after a number, or a unit that it puts before.

    >>> [_unit_in(code) for code in ('0" bar"', r'0.000\"', r'0\ \°\C', '"Ø"0.0', '0.00" €"')]
    ['bar', '"', '°C', '', '']
    >>> [_unit_in(code) for code in ("0℃", "0 [$bar]", '"MPa "0', '"No. "0')]
    ['℃', 'bar', 'MPa', '']
    """
    texts = [""]  # before, between and after the digits
    for quoted, escaped, currency, other in re.findall(
        r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|(\[[^\]]*\]|[_*].|(?i:general)|.)', code
    ):
        if other == ";":
            break
        if other.lower() in ("0", "#", "?", "general"):
            texts.append("")
        else:
            is_shown = other == " " or not other.isascii()
            texts[-1] += quoted or escaped or currency or (other if is_shown else "")
    before, after = texts[0].strip(), texts[-1].strip()
    if re.search(r'[^\W\d]|["°%℃℉㎜㎪㎫]', after):
        return after
    return before if re.fullmatch(UNIT, before) else ""


def _shown(text: str, value: float) -> Shown:
    shown = Shown(text)
    shown.value = value
    return shown


def from_iso(text: str) -> object:
    """A date, a time or a duration, as ISO 8601 writes it; or else the text."""
    if span := re.fullmatch(r"P(?:([0-9]+)D)?T?(?:([0-9]+)H)?(?:([0-9]+)M)?(?:([0-9.]+)S)?", text):
        days, hours, minutes, seconds = (float(part or 0) for part in span.groups())
        value = days + (hours + (minutes + seconds / 60) / 60) / 24
        return formatted(value, "h:mm:ss" if value < 1 else DURATION)
    for kind in (time, datetime) if ":" in text[:4] else (datetime,):
        with suppress(ValueError):
            return kind.fromisoformat(text).replace(tzinfo=None)
    return text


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
