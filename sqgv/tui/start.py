"""The start menu."""

from pathlib import Path

from sqgv import __version__
from sqgv.errors import InputError
from sqgv.files.drafts import left_drafts
from sqgv.files.remembered import recent_files
from sqgv.legacy.dialogue import Options
from sqgv.notation import quoted
from sqgv.tui.editor import Editor
from sqgv.tui.lines import Line, Span, heading, wrapped
from sqgv.tui.screen import HelpScreen, KeyScreen

CHOICES = {
    "S": ("SQ", "Squeeze and stretch of a piston or rod seal (SQ.BAS)"),
    "G": ("GV", "Gland volume and percent occupancy (GV.BAS)"),
    "D": ("Design", "The workbench: any gland from its ring or bore, to scale"),
    "Q": ("Quit", ""),
}
_HELP = (
    (
        "The start menu",
        (
            ("↑ ↓ Enter", "Choose. A letter and Enter, or a click, does the same."),
            ("1 to 5", "With Enter, opens a recent file in the workbench."),
            ("", "`sqgv sq` and `sqgv gv` skip this menu; `sqgv --help` lists every command."),
        ),
    ),
)


class StartScreen(KeyScreen):
    def __init__(self, options: Options) -> None:
        super().__init__()
        self.options = options
        self.editor = Editor()
        self.current = 0
        self._look_back()

    def _look_back(self) -> None:
        self.recent = {str(number): path for number, path in enumerate(recent_files(), 1)}
        self.has_drafts = bool(left_drafts())

    def on_screen_resume(self) -> None:
        self._look_back()
        self.repaint()

    def titles(self) -> tuple[str, str]:
        return "O-ring gland squeeze and volume", __version__

    def paint_body(self, width: int) -> list[Line]:
        lines: list[Line] = [[], heading("Start", width)]
        for index, (key, (name, summary)) in enumerate(CHOICES.items()):
            here = index == self.current
            text = f"{'›' if here else ' '} {key}  {name:<11}"
            label = Span(text, "current" if here else "key", key, here)
            look = "current" if here else ""
            lines += [[], [label, Span(summary.ljust(width - len(text)), look, key)]]
        if self.has_drafts:
            lines += [
                [],
                *wrapped("Unsaved work was kept. D, and then F9, restores it.", width, "warning"),
            ]
        if self.recent:
            lines += [[], heading("Recent", width)]
        for key, path in self.recent.items():
            file = Span(f"{path.name}  ", "", key)
            lines.append(
                [Span(f"  {key}  ", "key", key), file, Span(str(path.parent), "muted", key)]
            )
        notice = "sqgv is not affiliated with SAE and does not replace the standards."
        return [*lines, [], *([] if self.recent else [[]]), *wrapped(notice, width, "muted")]

    def paint_dock(self, width: int) -> list[Line]:
        prompt = [Span("CHOICE? ", "strong"), *self.editor.line(width - 8)]
        return [*self.message_lines(width, "Type a letter and press Enter."), prompt]

    def keys(self) -> list[tuple[str, str]]:
        return [("enter", "Open"), ("down", "Next"), ("f1", "Help"), ("ctrl+q", "Quit")]

    async def write(self, text: str) -> None:
        self.editor.write(text)

    async def press(self, key: str) -> None:
        if key in ("up", "down"):
            self.current = (self.current + (1 if key == "down" else -1)) % len(CHOICES)
        elif key == "enter":
            await self.click(self.editor.text.strip().upper() or list(CHOICES)[self.current])
        elif key == "f1":
            await self.app.push_screen(HelpScreen("Start", _HELP))
        else:
            self.editor.press(key)

    async def click(self, target: str) -> None:
        self.editor.load("")
        if target in self.recent:
            await self._design(self.recent[target])
            return
        key = next((k for k, (name, _) in CHOICES.items() if target in (k, name.upper())), None)
        if key is None:
            raise InputError(f"{quoted(target)} is not one of the choices")
        self.current = list(CHOICES).index(key)
        if key == "Q":
            await self.leave()
        elif key == "D":
            await self._design(None)
        else:
            from sqgv.legacy.programs import PROGRAMS
            from sqgv.tui.program import ProgramScreen

            dialogue = PROGRAMS[CHOICES[key][0].lower()](self.options)
            await self.app.push_screen(ProgramScreen(dialogue))

    async def _design(self, path: Path | None) -> None:
        from sqgv.tui.bench.file_commands import opened_bench
        from sqgv.tui.bench.workbench import Workbench

        await self.app.push_screen(Workbench(opened_bench(path), self.options))
