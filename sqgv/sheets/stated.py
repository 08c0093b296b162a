"""A pressure or a temperature, or the unit of one, that a title or a footnote states."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from sqgv.sheets.cells import Row, text_of
from sqgv.sheets.headings import spelled_out

_NUMBER = r"[-+−]?[0-9][0-9.,]*"
_PATTERNS = {
    "pressure": rf"(?i)({_NUMBER} ?)?(?<![a-z])(barg?|[kM]Pa|psi[ag]?|ksi)\b",
    "temperature": rf"({_NUMBER} ?)?((?:° ?|\b[Dd]eg\.? ?|(?<=[0-9] ))[CF])\b",
}
_ROOM = r"\+?(?:2[0-5]|68|7[0-7]) ?"  # as in "Dimensions at 20 °C"


class Stated(NamedTuple):
    row: int
    kind: str
    unit: str
    value: str  # with its unit; empty if only the unit is stated


def stated_in(row: Row) -> Iterator[Stated]:
    """
    >>> [each[1:] for each in stated_in(Row(1, ["Pressures in bar. Max temp:", 450, "F"]))]
    [('pressure', 'bar', ''), ('temperature', 'F', '450 F')]
    """
    text = spelled_out(" ".join(" ".join(map(text_of, row.cells)).split())[:2000])
    for kind, pattern in _PATTERNS.items():
        for match in re.finditer(pattern, text):
            number, unit = match.groups()
            if not (kind == "temperature" and re.fullmatch(_ROOM, number or "")):
                yield Stated(row.number, kind, unit, match[0] if number else "")
