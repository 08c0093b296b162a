"""The screen that checks a spreadsheet of glands, as `sqgv batch` does."""

import asyncio
from collections import Counter
from pathlib import Path

from sqgv.case.fields import KEYS
from sqgv.checking.result import workings
from sqgv.checking.rule import Unchecked
from sqgv.errors import InputError
from sqgv.files.safe import same_file
from sqgv.reporting.batch_table import HEADING, row_lines, tally_text, unchecked_text
from sqgv.sheets.batch import PARTIAL, Checked, read_layout
from sqgv.sheets.writing import SUFFIXES, counted, write_results
from sqgv.tui.app import desk_of
from sqgv.tui.desk import FileWanted
from sqgv.tui.lines import Line, Span, wrapped
from sqgv.tui.screen import HelpScreen, KeyScreen, Topic

_MOST_SHOWN = 100  # rows of each status, so that good rows cannot crowd out a bad one
_BETWEEN_PAINTS = 50  # rows
_LOOKS = {"ok": "", PARTIAL: "warning", "warning": "warning"}
_NO_OPTIONS = "--map is for `sqgv batch`. Here, change the heading to one that F1 lists."
_HOW = (
    "Each row is a gland. It needs a type (piston, rod, face-internal or face-external), and then"
    " a ring and a standard, or the dimensions. Write limits as 1.241/1.243, or in Min and Max"
    " columns. Put a unit in the heading or the cell, as in pressure (bar) or 160 bar. Many"
    " ordinary headings are understood, and those below always are."
)


class SpreadsheetScreen(KeyScreen):
    def __init__(self, path: Path) -> None:
        super().__init__()
        self.path, self.sheets_read = path, read_layout(path)
        self._stamp = _stamp_of(path)
        self.counts = Counter[str]()
        self.rows: list[Line] = []
        self.unchecked: dict[Unchecked, None] = {}
        self.checked = 0
        self.is_done = self._is_cut = False
        self._trouble = ""  # why the check stopped short
        self._sheet: str | None = None

    def on_mount(self) -> None:
        self._checking = asyncio.create_task(self._check())

    def on_unmount(self) -> None:
        self._checking.cancel()

    async def _check(self) -> None:
        try:
            for checked in counted(self.sheets_read.glands(), self.counts):
                self._add(checked)
                if self.checked % _BETWEEN_PAINTS == 0:
                    self.repaint()
                    await asyncio.sleep(0.001)
        except Exception as error:  # a tally of only some rows must never pass for the whole
            self._trouble = str(error) if isinstance(error, InputError) else repr(error)
        self.is_done = True
        self.repaint()

    def _add(self, checked: Checked) -> None:
        self.checked += 1
        if checked.result:
            self.unchecked |= dict.fromkeys(workings(checked.result).unchecked)
        if self.counts[checked.tally] > _MOST_SHOWN:
            self._is_cut = True
            return
        if len(self.sheets_read.sheets) > 1 and checked.table.sheet != self._sheet:
            self._sheet = checked.table.sheet
            self.rows.append([Span(f"Sheet {self._sheet}", "heading")])
        first, *rest = row_lines(checked, self.body.size.width - 2 if self.body.size.width else 78)
        self.rows.append([Span(first, _LOOKS.get(checked.tally, "critical"))])
        self.rows += ([Span(line, "muted")] for line in rest)

    def titles(self) -> tuple[str, str]:
        return self.path.name, "SPREADSHEET"

    def paint_body(self, width: int) -> list[Line]:
        if not self.is_done:
            return [[Span(f"Checking row {self.checked:,} of {self.sheets_read.count:,}…")]]
        if self._trouble:
            return wrapped(f"The check did not finish: {self._trouble}", width, "critical")
        lines = wrapped(tally_text(self.counts, self.sheets_read), width, "strong")
        remarks = self.sheets_read.remarks(self.counts)
        for remark in remarks:
            lines += wrapped(remark, width, "warning" if "NOT" in remark else "muted")
        if self.unchecked:
            lines += wrapped(unchecked_text(self.unchecked), width, "muted")
        if any("--map" in text for text in (*remarks, *(row[0].text for row in self.rows))):
            lines += wrapped(_NO_OPTIONS, width, "muted")
        if self._is_cut:
            cut = f"Only the first {_MOST_SHOWN} rows of each status are listed."
            lines += wrapped(cut, width, "strong")
        lines += [[], [Span(HEADING, "heading")], *self.rows]
        return lines

    def paint_dock(self, width: int) -> list[Line]:
        return self.message_lines(width, "Enter writes every row's results to a workbook.")

    def keys(self) -> list[tuple[str, str]]:
        keys = [("enter", "Write the results"), ("pagedown", "More")]
        return [*keys, ("f1", "Headings"), ("escape", "Back")]

    async def write(self, text: str) -> None:
        await (self.press("f1") if text == "?" else super().write(text))

    async def press(self, key: str) -> None:
        if key == "escape":
            await self.leave()
        elif key == "f1":
            await self.app.push_screen(HelpScreen("Spreadsheets", _help()))
        elif key == "enter":
            suffixes = (".xlsx", *(each for each in SUFFIXES if each != ".xlsx"))
            name = f"{self.path.stem}-results.xlsx"
            wanted = FileWanted("Write the results", suffixes, self.path.parent, name)
            await desk_of(self).ask_to_write(self, wanted, self._write)
        else:
            self.body.turn(key)

    async def _write(self, path: Path) -> None:
        if same_file(path, self.path):
            raise InputError(f"{path.name} is the spreadsheet itself; choose another name")
        if path.suffix.lower() not in SUFFIXES:
            raise InputError("the name must end in .xlsx, .csv or .jsonl")
        if _stamp_of(self.path) != self._stamp:
            raise InputError("the spreadsheet has changed since it was checked; open it again")
        # Afresh, since the rows are read as they are needed, and the check may still be reading.
        layout = read_layout(self.path)
        write_results(path, layout, layout.glands())
        self.say(f"Wrote {desk_of(self).hand_over(path)}")


def _stamp_of(path: Path) -> tuple[int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size


def _help() -> tuple[Topic, ...]:
    keys = tuple(("", f"{name}: {key.help}") for name, key in KEYS.items())
    return ("A sheet of glands", (("", _HOW),)), ("Headings", keys)
