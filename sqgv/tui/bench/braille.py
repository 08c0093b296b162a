"""Drawing in braille dots, two across and four down each cell, which makes them near square."""

from collections.abc import Callable, Sequence
from itertools import groupby, pairwise

from sqgv.tui.lines import Line, Span

Dot = tuple[float, float]
HATCH = "metal"  # gives way to any other look, whose shape it would blur
_BITS = ((0x01, 0x08), (0x02, 0x10), (0x04, 0x20), (0x40, 0x80))


class Canvas:
    """A cell has one look: that of the last thing drawn in it."""

    def __init__(self, columns: int, rows: int) -> None:
        self.width, self.height = 2 * columns, 4 * rows
        self.bits = [[0] * columns for _ in range(rows)]
        self.looks = [[""] * columns for _ in range(rows)]
        self.letters: dict[tuple[int, int], str] = {}

    def _row(self, y: int, xs: range, look: str) -> None:
        if 0 <= y < self.height:
            bits, looks, pair = self.bits[y >> 2], self.looks[y >> 2], _BITS[y & 3]
            for x in xs:
                if 0 <= x < self.width:
                    cell = x >> 1
                    kept = bits[cell] if looks[cell] != HATCH or look == HATCH else 0
                    bits[cell], looks[cell] = kept | pair[x & 1], look

    def stroke(self, path: Sequence[Dot], look: str) -> None:
        for (x0, y0), (x1, y1) in pairwise(path):
            steps = int(max(abs(x1 - x0), abs(y1 - y0))) + 1
            for n in range(steps + 1):
                x = round(x0 + (x1 - x0) * n / steps)
                self._row(round(y0 + (y1 - y0) * n / steps), range(x, x + 1), look)

    def fill(
        self, path: Sequence[Dot], look: str, pitch: int = 1, shift: Callable[[int], int] = abs
    ) -> None:
        """Every `pitch`-th dot inside a polygon, each row moved along by `shift` of its height."""
        crossings: dict[int, list[float]] = {}
        for (x0, y0), (x1, y1) in pairwise([*path, path[0]]):
            for y in range(int(min(y0, y1) + 1), int(max(y0, y1) + 1)):
                crossings.setdefault(y, []).append(x0 + (x1 - x0) * (y - y0) / (y1 - y0))
        for y, xs in crossings.items():
            xs.sort()
            for left, right in zip(xs[::2], xs[1::2], strict=False):
                start = round(left) + (shift(y) - round(left)) % pitch
                self._row(y, range(start, round(right) + 1, pitch), look)

    def write(self, at: Dot, text: str, look: str) -> None:
        """Text centred on a dot."""
        row = max(0, min(round(at[1]) >> 2, len(self.bits) - 1))
        start = max(0, min((round(at[0]) >> 1) - len(text) // 2, self.width // 2 - len(text)))
        for column, letter in enumerate(text[: self.width // 2], start):
            self.letters[row, column], self.looks[row][column] = letter, look

    def lines(self) -> list[Line]:
        lines = []
        for y, (bits, looks) in enumerate(zip(self.bits, self.looks, strict=True)):
            cells = [
                self.letters.get((y, x)) or chr(0x2800 + b if b else 32) for x, b in enumerate(bits)
            ]
            runs = groupby(zip(looks, cells, strict=True), key=lambda cell: cell[0])
            lines.append([Span("".join(cell for _, cell in run), look) for look, run in runs])
        return lines
