"""Styled lines of text. Nothing here is markup, so users' text needs no escaping."""

import textwrap
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import zip_longest
from typing import NamedTuple

from rich.cells import cell_len

AT = "@"  # a click's target that ends with this is followed by the column within it


class Span(NamedTuple):
    text: str
    look: str = ""  # a `look--` class in the stylesheet
    click: str = ""  # what the screen is told when this is clicked
    anchor: bool = False  # scrolling keeps this in view


Line = list[Span]


def width_of(line: Line) -> int:
    return sum(cell_len(span.text) for span in line)


def padded(line: Line, width: int) -> Line:
    return [*line, Span(" " * (width - width_of(line)))]


def spread(left: Line, right: Line, width: int, look: str = "", click: str = "") -> Line:
    """`left` and `right` at the two ends of a line."""
    gap = max(1, width - width_of(left) - width_of(right))
    return [*left, Span(" " * gap, look, click), *right]


def shortened(text: str, width: int) -> str:
    return text if len(text) <= width else text[: max(0, width - 1)] + "…"


def wrapped(text: str, width: int, look: str = "", lead: Span | None = None) -> list[Line]:
    """A paragraph, hanging from `lead`."""
    indent = len(lead.text) + 1 if lead else 0
    lines = [[Span(" " * indent), Span(row, look)] for row in _rows(text, max(8, width - indent))]
    if lead:
        lines[0][:1] = [lead, Span(" ")]
    return lines


@lru_cache(maxsize=256)
def _rows(text: str, width: int) -> list[str]:
    """Most paragraphs are the same from one key to the next."""
    return textwrap.wrap(text, width, break_on_hyphens=False) or [""]


def heading(text: str, width: int) -> Line:
    return [Span(f"{text} ", "heading"), Span("─" * (width - len(text) - 1), "rule")]


def beside(left: Sequence[Line], right: Sequence[Line], at: int) -> list[Line]:
    blank: Line = []
    return [[*padded(a, at), *b] for a, b in zip_longest(left, right, fillvalue=blank)]


def key_hints(keys: Iterable[tuple[str, str]]) -> Line:
    """A footer of (Textual's name for a key, what it does); a click presses the key."""
    line = []
    for key, action in keys:
        name = key.title().replace("Ctrl+", "^").replace("Escape", "Esc")
        name = {"Up": "↑", "Down": "↓", "Pagedown": "PgDn"}.get(name, name)
        line += [Span(f" {name} ", "key", f"key:{key}"), Span(f"{action} ", "", f"key:{key}")]
    return line
