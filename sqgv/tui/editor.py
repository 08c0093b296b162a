"""A one-line editor that applies each key at once.

Textual's Input queues its keys apart from the app's, so type-ahead lands in the wrong field.
"""

from rich.cells import cell_len

from sqgv.tui.lines import Line, Span, shortened


class Editor:
    def __init__(self, text: str = "") -> None:
        self.load(text)

    def load(self, text: str) -> None:
        """Hold `text`, selected, so that typing replaces it."""
        self.text, self.cursor, self.selected = text, len(text), bool(text)
        self._start = 0  # the first character on show

    def place(self, column: int) -> None:
        """Put the cursor under a click."""
        self.cursor, self.selected = self._start, False
        while (
            self.cursor < len(self.text)
            and (column := column - cell_len(self.text[self.cursor])) >= 0
        ):
            self.cursor += 1

    def write(self, typed: str) -> None:
        if self.selected:
            self.load("")
        self.text = self.text[: self.cursor] + typed + self.text[self.cursor :]
        self.cursor += len(typed)

    def press(self, key: str) -> bool:
        """Apply an editing key; False for any other key."""
        places = {
            "left": self.cursor - 1,
            "right": self.cursor + 1,
            "home": 0,
            "end": len(self.text),
        }
        if key in places:
            self.cursor, self.selected = max(0, min(places[key], len(self.text))), False
        elif key == "ctrl+a":
            self.load(self.text)
        elif key == "ctrl+u" or (self.selected and key in ("backspace", "delete")):
            self.load("")
        elif key in ("backspace", "delete"):
            at = self.cursor - (key == "backspace")
            if at >= 0:
                self.text, self.cursor = self.text[:at] + self.text[at + 1 :], at
        else:
            return False
        return True

    def line(self, width: int, click: str = "") -> Line:
        """The text around the cursor, in `width` cells."""
        if self.selected and cell_len(self.text) >= width:
            return [Span(shortened(self.text, width), "selected", click, anchor=True)]
        start = max(0, self.cursor - width + 1)
        while start < self.cursor and cell_len(self.text[start : self.cursor]) >= width:
            start += 1
        self._start = start
        before = self.text[start : self.cursor]
        rest = self.text[self.cursor : start + width].ljust(width - cell_len(before))
        # A number cut without a mark would read as another number.
        if start and before:
            before = f"…{before[1:]}"
        if len(self.text) > start + width:
            rest = f"{rest[:-1]}…"
        return [
            Span(before, "selected" if self.selected else "field", click, anchor=True),
            Span(rest[:1], "field" if self.selected else "cursor", click),
            Span(rest[1:], "field", click),
        ]
