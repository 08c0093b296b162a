"""What the workbench's palette offers."""

from collections.abc import Awaitable, Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple, cast

from sqgv.case.keys import MATES, RADIAL, key_label
from sqgv.case.model import Case, given_keys, standard_case, used_keys
from sqgv.case.showing import value_text
from sqgv.errors import InputError
from sqgv.legacy.dialogue import Options
from sqgv.report.wording import one_line, ring_remarks
from sqgv.standards.rings import ring_label
from sqgv.tui.app import SqgvApp
from sqgv.tui.bench.form import FOLDS, Form
from sqgv.tui.bench.state import Bench
from sqgv.tui.picker import Option, Question, ask, choose, matching
from sqgv.tui.screen import Action, KeyScreen


class FormScreen(KeyScreen):
    """What the commands need of the workbench's screen."""

    def __init__(self, bench: Bench, options: Options) -> None:
        super().__init__()
        self.options = options
        self.hold(bench)

    def hold(self, bench: Bench) -> None:
        self.form = Form(bench)
        self.say(" ".join(bench.warnings), refused=bool(bench.warnings))
        bench.warnings = []


class Command(NamedTuple):
    label: str
    key: str
    run: Action


class Commands:
    def __init__(self, screen: FormScreen) -> None:
        self.screen = screen
        self.all = [
            Command("Open a case or a printout", "ctrl+o", self.guarded(self.open)),
            Command("Save", "ctrl+s", self.save),
            Command("Save as", "", self.save_as),
            Command("New case", "ctrl+n", self.guarded(self.new)),
            Command("Export the report", "ctrl+r", self.report),
            Command("Size the groove for this ring", "", self.size),
            Command("Find rings for this hardware", "", self.rings),
            Command("Find standard glands near a diameter", "", self.glands),
            Command("Limits of each dimension (salvage)", "", self.limits),
            Command("Send to SQ", "", partial(self.send, "sq")),
            Command("Send to GV", "", partial(self.send, "gv")),
            Command("Undo", "ctrl+z", self.undo),
            Command("Theme: light or dark", "", self.theme),
            Command("Close the workbench", "ctrl+w", self.guarded(screen.leave)),
            Command("Quit", "ctrl+q", self.quit),
        ]

    @property
    def bench(self) -> Bench:
        return self.screen.form.bench

    async def palette(self) -> None:
        actions = {Option(c.label, c.label, c.key.title()): c.run for c in self.all}
        await choose(self.screen, "Commands", "", dict(actions))

    def guarded(self, action: Action) -> Action:
        """`action`, after a question if it would drop unsaved work."""

        async def ask_first() -> None:
            if not self.bench.unsaved:
                await action()
                return
            answers: dict[Option, Action | None] = {
                Option("save", "Save them"): partial(self.save, action),
                Option("discard", "Discard them"): action,
                Option("cancel", "Cancel"): None,
            }
            await choose(
                self.screen, "Unsaved changes", "This case has changes that are not saved.", answers
            )

        return ask_first

    async def _ask_path(
        self, title: str, typed: str, suffix: str, answered: Callable[[Path], Awaitable[object]]
    ) -> None:
        folder = self.bench.path.parent if self.bench.path else Path()

        def files(text: str) -> list[Option]:
            with suppress(OSError):
                names = sorted(
                    p.name for p in folder.iterdir() if p.suffix.lower() in suffix.split()
                )
                return matching([Option(name, name) for name in names], text)
            return []

        async def named(text: str) -> None:
            try:
                path = folder / Path(text.strip('"')).expanduser()
                known = path.suffix.lower() in (*suffix.split(), ".htm") or path.is_file()
            except (OSError, RuntimeError, ValueError):
                raise InputError("that is not a usable file name") from None
            await answered(path if known else Path(f"{path}{suffix.split()[0]}"))

        where = f"Type a name or a full path. The folder is {folder.absolute()}"
        await ask(self.screen, Question(title, "File?", files, named, where, typed, free=True))

    async def _replacing(self, path: Path, write: Action) -> None:
        if path.exists():
            answers = {Option("no", "No, keep it"): None, Option("yes", "Yes, replace it"): write}
            await choose(self.screen, "Replace the file?", f"{path} exists.", answers)
        else:
            await write()

    async def open(self) -> None:
        async def load(path: Path) -> None:
            self.screen.hold(Bench.opened(path))
            if not self.screen.message:
                self.screen.say(f"Opened {path}")

        await self._ask_path("Open", "", ".toml .txt", load)

    async def new(self) -> None:
        self.screen.hold(Bench())

    async def save(self, then: Action | None = None) -> None:
        await (self._write(self.bench.path, then) if self.bench.path else self.save_as(then))

    async def save_as(self, then: Action | None = None) -> None:
        async def named(path: Path) -> None:
            await self._replacing(path, partial(self._write, path, then))

        await self._ask_path("Save as", f"{self._stem()}.toml", ".toml", named)

    async def _write(self, path: Path, then: Action | None) -> None:
        self.bench.save(path)
        self.screen.say(f"Saved {path.absolute()}")
        if then:
            await then()

    def _stem(self) -> str:
        case = self.bench.valid_case()
        return self.bench.path.stem if self.bench.path else f"{case.type}-{case.ring or 'gland'}"

    async def report(self) -> None:
        from sqgv.report.page import write_report

        result = self.bench.valid_result()

        async def write(path: Path) -> None:
            self.screen.say(f"Wrote {write_report(result, path)}")

        async def named(path: Path) -> None:
            await self._replacing(path, partial(write, path))

        await self._ask_path("Export the report", f"{self._stem()}.html", ".html", named)

    async def _take(self, case: Case, said: str) -> None:
        self.bench.take(case)
        self.screen.hold(self.bench)
        self.screen.say(f"{said} Ctrl+Z undoes it.")

    async def size(self) -> None:
        from sqgv.search.size import size

        await self._take(size(self.bench.sizing_keys()).result.case, "Sized the groove.")

    async def rings(self) -> None:
        from sqgv.search.find import find_rings

        case = self.bench.valid_case()
        fitting, nearest = find_rings(case)
        text = "Best first." if fitting else "No listed ring fits. These come nearest."
        actions: dict[Option, Action | None] = {}
        for result in fitting or nearest:
            dash = str(result.case.ring)
            option = Option(
                dash, ring_label(dash), ", ".join([one_line(result), *ring_remarks(result.case)])
            )
            actions[option] = partial(self._take, result.case, f"Took {ring_label(dash)}.")
        await choose(self.screen, "Rings for this hardware", text, actions)

    async def glands(self) -> None:
        from sqgv.search.find import nearest_glands

        bench = self.bench
        kind = bench.kind if bench.kind in RADIAL else "piston"
        mate = MATES[kind]

        def near(typed: str) -> list[Option]:
            options = []
            with suppress(InputError):
                for result in nearest_glands(kind, typed, bench.units):
                    size = value_text(mate, used_keys(result.case)[mate], bench.units)
                    options.append(
                        Option(str(result.case.ring), f"-{result.case.ring}", f"{mate} {size}")
                    )
            return options

        async def chosen(dash: str) -> None:
            kept = (
                {k: v for k, v in given_keys(bench.case).items() if k in _NOT_GEOMETRY}
                if bench.case
                else {}
            )
            case = standard_case(dash, kind, None, units=bench.units, **kept)
            await self._take(case, f"Took the -{dash} gland.")

        prompt = f"{mate.capitalize()} diameter, {bench.units}?"
        await ask(self.screen, Question(f"AS4716 {kind} glands", prompt, near, chosen))

    async def limits(self) -> None:
        from sqgv.search.limits import caution, salvage_all

        case = self.bench.valid_result().case
        found = salvage_all(case)
        text = "The sizes that one dimension may take, all else unchanged, and what sets each end."
        text = f"{caution(self.bench.valid_result())} {text}".strip()
        if missed := found[0].already_missed:
            text += f" Already missed, and held no worse: {', '.join(missed)}."

        async def show(key: str) -> None:
            self.screen.form.focus(key)

        actions: dict[Option, Action | None] = {
            Option(s.vary, key_label(case.type, s.vary), s.text(case.units)): partial(show, s.vary)
            for s in found
        }
        await choose(self.screen, "Limits", text, actions)

    async def send(self, program: str) -> None:
        from sqgv.legacy.cases import dialogue_of
        from sqgv.tui.program import ProgramScreen

        dialogue = dialogue_of(self.bench.valid_case(), program, self.screen.options)
        dialogue.said = "From the workbench; Esc goes back. Changes made here stay here."
        await self.screen.app.push_screen(ProgramScreen(dialogue, visiting=True))

    async def undo(self) -> None:
        self.bench.undo()
        self.screen.form.focus(self.screen.form.row)

    async def theme(self) -> None:
        app = self.screen.app
        app.theme = "textual-light" if app.current_theme.dark else "textual-dark"

    async def quit(self) -> None:
        await cast(SqgvApp, self.screen.app).quit_asking()


_NOT_GEOMETRY = (*FOLDS["Service conditions"], *FOLDS["Name and criteria"])
