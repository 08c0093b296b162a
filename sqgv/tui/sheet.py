"""The one widget: lines painted from a screen's state, with scrolling."""

from collections.abc import Callable
from functools import lru_cache
from itertools import groupby, zip_longest

from rich.cells import cell_len
from rich.segment import Segment
from rich.style import Style
from textual import events
from textual.geometry import Region, Size
from textual.strip import Strip
from textual.widget import Widget

from sqgv.errors import printable
from sqgv.tui.lines import AT, Line, Span, width_of

Painter = Callable[[int, int], list[Line]]  # (width, height) -> lines


class Sheet(Widget):
    """Keeps a column free on each side; the right one holds the scroll bar."""

    def __init__(self, paint: Painter, id: str) -> None:
        super().__init__(id=id)
        self.paint = paint
        self.lines: list[Line] = []
        self.top = 0
        self.fixed = 0  # how many of the first lines do not scroll
        self._looks: dict[str, Style] = {}
        # A key moves most lines, or leaves them be, and changes few.
        self._strip = lru_cache(maxsize=128)(self._new_strip)

    @property
    def overflows(self) -> bool:
        return len(self.lines) > self.size.height > 0

    def repaint(self) -> None:
        """Paint again, and redraw only the lines that changed."""
        width, height = self.size
        if not width:
            return
        old, old_top = self.lines, self.top
        self.lines = self.paint(width - 2, height)
        if self.lines != old:
            self._follow(height)
        resized, scrolls = len(self.lines) != len(old), max(len(old), len(self.lines)) > height
        if (
            self.top != old_top
            or (self.fixed and self.top and self.lines != old)
            or (resized and (scrolls or self.styles.is_auto_height))
        ):
            self.refresh(layout=self.styles.is_auto_height)
        elif changed := [y for y, (a, b) in enumerate(zip_longest(old, self.lines)) if a != b]:
            self.refresh(Region(0, changed[0] - self.top, width, changed[-1] - changed[0] + 1))

    def _follow(self, height: int) -> None:
        anchors = [y for y, line in enumerate(self.lines) if any(span.anchor for span in line)]
        if anchors:
            self.top = min(max(self.top, anchors[-1] - height + 1), max(0, anchors[0] - 1))
            self.top = max(self.top, min(anchors[0], anchors[-1] - height + 1))
        self.top = max(0, min(self.top, len(self.lines) - height))

    def move(self, rows: int) -> None:
        top = max(0, min(self.top + rows, len(self.lines) - self.size.height))
        if top != self.top:
            self.top = top
            self.refresh()

    def turn(self, key: str) -> None:
        """Scroll, if `key` is one that scrolls."""
        page = max(1, self.size.height - self.fixed - 2)
        self.move({"up": -1, "down": 1, "pageup": -page, "pagedown": page}.get(key, 0))

    def click_at(self, x: int, y: int) -> str:
        """What a click on this screen cell means."""
        x, line = x - self.content_region.x - 1, self._line_at(y - self.content_region.y)
        for target, spans in groupby(line, lambda span: span.click):
            width = width_of(list(spans))
            if x < width:
                return f"{target}{max(x, 0)}" if target.endswith(AT) else target
            x -= width
        return ""

    def _line_at(self, y: int) -> Line:
        row = y if y < self.fixed else y + self.top
        return self.lines[row] if 0 <= row < len(self.lines) else []

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return len(self.paint(width - 2, 0))

    def render_line(self, y: int) -> Strip:
        width, height = self.size
        if y == 0 and not self.lines:
            # The news of its size comes a frame later, and that frame would be blank.
            self.lines = self.paint(width - 2, height)
        edge = Span(" ")
        if len(self.lines) > height:
            first = self.top * height / len(self.lines)
            on_thumb = first - 0.5 <= y <= first + height * height / len(self.lines) - 0.5
            edge = Span("█", "muted") if on_thumb else Span("│", "rule")
        return self._strip(tuple(self._line_at(y)), edge, width)

    def _new_strip(self, line: tuple[Span, ...], edge: Span, width: int) -> Strip:
        plain = self._look("")
        strip = Strip([Segment(" ", plain), *map(self._segment, line)])
        if strip.cell_length >= width and cell_len(strip.text.rstrip()) >= width:
            # A number cut without a mark would read as another number.
            strip = Strip([*strip.adjust_cell_length(width - 2, plain), Segment("…", plain)])
        return Strip([*strip.adjust_cell_length(width - 1, plain), self._segment(edge)], width)

    def _segment(self, span: Span) -> Segment:
        return Segment(printable(span.text), self._look(span.look))

    def _look(self, name: str) -> Style:
        if name not in self._looks:
            styles = self.screen.get_component_styles(f"look--{name or 'plain'}")
            paper = self.background_colors[1] + styles.background
            ink = paper + styles.color
            self._looks[name] = (
                Style.from_color(ink.rich_color, paper.rich_color) + styles.text_style
            )
        return self._looks[name]

    def notify_style_update(self) -> None:
        super().notify_style_update()
        self._looks = {}
        self._strip.cache_clear()

    def on_resize(self) -> None:
        self.lines = []
        self.repaint()

    def on_mouse_scroll_down(self, event: events.MouseScrollDown) -> None:
        self.move(2)

    def on_mouse_scroll_up(self, event: events.MouseScrollUp) -> None:
        self.move(-2)
