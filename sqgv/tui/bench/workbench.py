"""The workbench's screen: the form, the results and the section."""

from textual import events
from textual.app import ComposeResult
from textual.containers import Horizontal

from sqgv.case.keys import KEYS
from sqgv.case.showing import value_text
from sqgv.legacy.dialogue import Options
from sqgv.report.outline import CORNERS
from sqgv.report.wording import case_title, verdict_text
from sqgv.tui.bench.commands import Commands, FormScreen
from sqgv.tui.bench.results import result_lines, ring_advice
from sqgv.tui.bench.section import section_lines
from sqgv.tui.bench.state import Bench
from sqgv.tui.lines import Line, Span, shortened, spread
from sqgv.tui.screen import Action, HelpScreen

SIDE_BY_SIDE = 120  # columns
_HELP = (
    (
        "The form",
        (
            ("Enter ↓ ↑", "Next or previous field. Enter opens or folds a + heading."),
            ("Type", "Replaces the value. ← → edit it; Delete gives back the standard's."),
            ("Space", "Lists the choices of a field that has some."),
            ("Esc", "Takes back what you typed in this field. Ctrl+Z goes further."),
            (
                "",
                "A ring is found by number (214) or size (1 x .139). A dimension is 1.241/1.243,"
                " 1.242 +-.001 or 1.241 +.002/-0. A * marks a departure from the standard.",
            ),
        ),
    ),
    (
        "Keys",
        (
            ("F2 F3", "Results or section; the section's next corner."),
            ("F4", "Inch or mm. No value changes."),
            ("PgUp PgDn", "Scroll the results."),
            ("Ctrl+P", "Every command: open, save, report, size, find, limits, SQ, GV, theme."),
        ),
    ),
    (
        "Results",
        (
            (
                "",
                "Each bar is the worst-case range against its bands. ! is a warning and !! is"
                " critical. Deflection and squeeze are fully off centre.",
            ),
        ),
    ),
)


class Workbench(FormScreen):
    def __init__(self, bench: Bench, options: Options) -> None:
        super().__init__(bench, options)
        self.commands = Commands(self)
        self.corner = 0
        self.wide = False
        self.on_section = False  # the tab, where there are tabs
        self.results = self.sheet(self._paint_results, "results")
        self.section = self.sheet(self._paint_section, "section")

    @property
    def unsaved(self) -> bool:
        return self.form.bench.unsaved

    async def ask_before(self, leaving: Action) -> None:
        await self.commands.guarded(leaving)()

    def compose_panel(self) -> ComposeResult:
        yield Horizontal(self.body, self.results, self.section, id="panes")

    def on_resize(self, event: events.Resize) -> None:
        self.wide = event.size.width >= SIDE_BY_SIDE
        self._show_panes()
        self.repaint()

    def _show_panes(self) -> None:
        self.results.display = self.wide or not self.on_section
        self.section.display = self.wide or self.on_section

    def titles(self) -> tuple[str, str]:
        bench = self.form.bench
        name = shortened(bench.path.name, 22) if bench.path else "new case"
        title = case_title(bench.case) if bench.case else "Workbench"
        return shortened(
            title, self.size.width - len(name) - 20
        ), name + " (unsaved)" * self.unsaved

    def paint_body(self, width: int) -> list[Line]:
        return self.form.paint(width)

    def _tabs(self, width: int) -> list[Line]:
        if self.wide:
            return []
        tabs = [
            Span(f"[{name}]", "current") if on else Span(f" {name} ", "muted", "key:f2")
            for name, on in (("Results", not self.on_section), ("Section", self.on_section))
        ]
        result = self.form.bench.result
        if self.on_section and result:
            return [
                spread(tabs, [Span(f" {verdict_text(result)} ", f"{result.status}-badge")], width)
            ]
        return [tabs]

    def _paint_results(self, width: int, height: int) -> list[Line]:
        if self.form.options and self.form.row in self.form.bench.problems:
            return [*self._tabs(width), [], [Span("Pick from the list with ↓ and Enter.", "muted")]]
        return [*self._tabs(width), *result_lines(self.form.bench, width)]

    def _paint_section(self, width: int, height: int) -> list[Line]:
        tabs, form = self._tabs(width), self.form
        if self.wide and form.bench.result is None:
            return []
        return [*tabs, *section_lines(form.bench, self.corner, form.row, width, height - len(tabs))]

    def paint_dock(self, width: int) -> list[Line]:
        bench, key = self.form.bench, self.form.row
        advice = f"{KEYS[key].help}." if key in KEYS else "Enter opens or folds this group."
        if key == "ring":
            advice = ring_advice(bench.units)
        elif key in KEYS and KEYS[key].kind == "choice":
            advice += " Space lists the choices."
        if bench.departs(key):
            theirs = value_text(key, bench.standard[key], bench.units)
            advice += f" The standard has {theirs}; emptying the field gives it back."
        lines = self.message_lines(width, advice)
        # Two lines as a rule, so that the panes keep their size as the focus moves.
        return [*lines, []][: max(2, len(lines))]

    def keys(self) -> list[tuple[str, str]]:
        keys = [("f1", "Help")]
        if not self.wide:
            keys.append(("f2", "Results" if self.on_section else "Section"))
        more = self.results.display and self.results.overflows
        keys += [("f3", "Corner")] * (self.wide or not more) + [("pagedown", "More")] * more
        keys += [("f4", "mm" if self.form.bench.units == "in" else "Inch")]
        if self.wide:
            keys += [("ctrl+o", "Open"), ("ctrl+r", "Report")]
        return [*keys, ("ctrl+s", "Save"), ("ctrl+p", "Commands"), ("ctrl+q", "Quit")]

    async def write(self, text: str) -> None:
        # A row pasted from a spreadsheet has a tab between its cells.
        first, *rest = text.split("\t")
        self.say("")
        self.form.write(first)
        for cell in rest:
            self.form.move(1)
            self.form.write(cell)

    async def press(self, key: str) -> None:
        if self.form.press(key):
            return
        if key in ("f2", "f3"):
            if key == "f3" and self.section.display:
                self.corner = (self.corner + 1) % len(CORNERS)
            self.on_section = key == "f3" or not self.on_section
            self._show_panes()
        elif key == "f4":
            self.form.bench.switch_units()
            self.form.focus(self.form.row)
        elif key == "f1":
            await self.app.push_screen(HelpScreen("Workbench", _HELP))
        elif key == "ctrl+c":
            self.say("Ctrl+Q quits.")
        elif key == "ctrl+p":
            await self.commands.palette()
        elif key == "escape" and len(self.app.screen_stack) > 1:
            await self.commands.guarded(self.leave)()
        elif command := next((c for c in self.commands.all if c.key == key), None):
            await command.run()
        else:
            self.results.turn(key)

    async def click(self, target: str) -> None:
        self.form.click(target)
