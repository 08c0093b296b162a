"""Drawing in braille dots, two across and four down each cell, which makes them near square.

A row of dots is one integer, a bit to a dot, so that a span costs the same as a dot.
"""

from collections.abc import Sequence
from itertools import groupby, pairwise

from sqgv.tui.lines import Line, Span

Dot = tuple[float, float]
HATCH = "metal"  # gives way to any other look, whose shape it would blur

# A cell's dots arrive as four pairs of bits, from the top; braille numbers them by column.
_BRAILLE_BITS = (0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80)
_GLYPHS = " " + "".join(
    chr(0x2800 + sum(bit for n, bit in enumerate(_BRAILLE_BITS) if dots >> n & 1))
    for dots in range(1, 256)
)


class Canvas:
    """A cell has one look: the latest of those that have a dot in it."""

    def __init__(self, columns: int, rows: int) -> None:
        self.width, self.height = 2 * columns, 4 * rows
        self.layers: dict[str, list[int]] = {}
        self.letters: dict[int, list[tuple[int, str, str]]] = {}

    def _layer(self, look: str) -> list[int]:
        return self.layers.setdefault(look, [0] * self.height)

    def _span(self, left: float, right: float) -> int:
        first, last = max(round(left), 0), min(round(right), self.width - 1)
        return (2 << last) - (1 << first) if first <= last else 0

    def stroke(self, path: Sequence[Dot], look: str) -> None:
        layer = self._layer(look)
        for start, end in pairwise(path):
            (x0, y0), (x1, y1) = (start, end) if start[1] <= end[1] else (end, start)
            top, bottom = round(y0), round(y1)
            slope = (x1 - x0) / (y1 - y0) if top < bottom else 0
            for y in range(max(top, 0), min(bottom + 1, self.height)):
                # Where the line enters and leaves this row; a steep one keeps to one dot.
                enter = x0 if y == top else x0 + slope * (y - 0.5 - y0)
                leave = x1 if y == bottom else x0 + slope * (y + 0.5 - y0)
                if abs(leave - enter) < 1:
                    enter = leave = (enter + leave) / 2
                layer[y] |= self._span(min(enter, leave), max(enter, leave))

    def fill(self, path: Sequence[Dot], look: str, pitch: int = 1, lean: int = 1) -> None:
        """Every `pitch`-th dot inside a polygon, each row `lean` dots along from the last."""
        layer = self._layer(look)
        pattern = sum(1 << x for x in range(0, self.width, pitch))
        crossings: dict[int, list[float]] = {}
        for (x0, y0), (x1, y1) in pairwise([*path, path[0]]):
            for y in range(int(min(y0, y1) + 1), min(int(max(y0, y1) + 1), self.height)):
                crossings.setdefault(y, []).append(x0 + (x1 - x0) * (y - y0) / (y1 - y0))
        for y, xs in crossings.items():
            xs.sort()
            for left, right in zip(xs[::2], xs[1::2], strict=False):
                layer[y] |= self._span(left, right) & pattern << lean * y % pitch

    def write(self, at: Dot, text: str, look: str) -> None:
        """Text centred on a dot."""
        columns = self.width // 2
        row = max(0, min(round(at[1]), self.height - 1)) // 4
        start = max(0, min(round(at[0]) // 2 - len(text) // 2, columns - len(text)))
        self.letters.setdefault(row, []).append((start, text[:columns], look))

    def lines(self) -> list[Line]:
        return [self._line(row) for row in range(self.height // 4)]

    def _line(self, row: int) -> Line:
        looks = [HATCH] * (self.width // 2)
        a = b = c = d = 0
        left_dots = (1 << self.width) // 3  # 0101...
        solid = 0
        for look, layer in self.layers.items():
            e, f, g, h = layer[4 * row : 4 * row + 4]
            if look != HATCH and (dots := e | f | g | h):
                cells = (dots | dots >> 1) & left_dots
                a, b, c, d = a | e, b | f, c | g, d | h
                solid |= cells * 3
                while cells:
                    column = cells.bit_length() // 2
                    looks[column] = look
                    cells ^= 1 << 2 * column
        e, f, g, h = (dots & ~solid for dots in self._layer(HATCH)[4 * row : 4 * row + 4])
        a, b, c, d = a | e, (b | f) << 2, (c | g) << 4, (d | h) << 6
        glyphs = [
            _GLYPHS[a >> x & 3 | b >> x & 12 | c >> x & 48 | d >> x & 192]
            for x in range(0, self.width, 2)
        ]
        for start, text, look in self.letters.get(row, ()):
            glyphs[start : start + len(text)] = text
            looks[start : start + len(text)] = [look] * len(text)
        line, at = [], 0
        for look, run in groupby(looks):
            count = len(list(run))
            line.append(Span("".join(glyphs[at : at + count]), look))
            at += count
        return line
