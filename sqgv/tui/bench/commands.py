"""What the workbench's palette offers."""

from functools import partial
from typing import NamedTuple, cast

from sqgv.checking.result import not_checked_line
from sqgv.files.remembered import remember
from sqgv.reporting.labels import labelled
from sqgv.tui.app import THEMES, SqgvApp
from sqgv.tui.bench.design_commands import DesignCommands
from sqgv.tui.bench.file_commands import FileCommands
from sqgv.tui.bench.form_screen import FormScreen
from sqgv.tui.bench.views import Tab
from sqgv.tui.clipboard import copy
from sqgv.tui.picker import Option, Question, ask, choose, loosely_matching, matching
from sqgv.tui.screen import Action, KeyScreen


class Command(NamedTuple):
    label: str
    key: str
    run: Action


class Commands:
    def __init__(self, screen: FormScreen) -> None:
        self.screen = screen
        self.files = files = FileCommands(screen)
        self.design = design = DesignCommands(screen)
        # A later group is matched after the earlier ones, so that the words that reach a command
        # always will. Add a new group for new commands.
        self._groups = [
            [
                Command("Open a case or a printout", "ctrl+o", files.guarded(files.open)),
                Command("Save", "ctrl+s", files.save),
                Command("Save as", "", files.save_as),
                Command("New case", "ctrl+n", files.guarded(files.new)),
                Command("Export the report", "ctrl+r", files.report),
                Command("Size the groove for this ring", "", design.size),
                Command("Find rings for this hardware", "", design.rings),
                Command("Find standard glands near a diameter", "", design.glands),
                Command("Limits of each dimension (salvage)", "", design.limits),
                Command("Send to SQ", "", partial(self.send, "sq")),
                Command("Send to GV", "", partial(self.send, "gv")),
                Command("Undo", "ctrl+z", design.undo),
                Command("Theme: light or dark", "", self.theme),
                Command("Close the workbench", "ctrl+w", files.guarded(screen.leave)),
                Command("Quit", "ctrl+q", self.quit),
            ],
            [
                Command("Redo", "ctrl+y", design.redo),
                Command("Other rings and grooves for this bore or rod", "", design.other_glands),
                Command("Apply the suggested change", "f5", design.apply_remedy),
                Command("Pin this design to compare, or unpin", "f6", self.pin),
                Command("Spread: how likely the worst case is", "f7", self.spread),
                Command("Copy the results as text", "f8", self.copy),
                Command("Show the limits as numbers, or hide them", "ctrl+l", self.numbers),
                Command("Restore or discard unsaved work", "f9", files.drafts),
            ],
            [
                Command("Copy the callout for the drawing", "", self.callout),
                Command("Export the section as DXF, for CAD", "", files.dxf),
                Command("Accept or reject a measured part", "", self.inspect),
            ],
        ]
        self.all = {command.label: command for group in self._groups for command in group}

    async def palette(self) -> None:
        groups = [[Option(c.label, c.label, c.key.title()) for c in each] for each in self._groups]

        def options(typed: str) -> list[Option]:
            exact = [option for group in groups for option in matching(group, typed)]
            return exact or loosely_matching([each for group in groups for each in group], typed)

        async def run(label: str) -> None:
            await self.all[label].run()

        await ask(self.screen, Question("Commands", "Choice?", options, run))

    async def send(self, program: str) -> None:
        from sqgv.legacy.cases import dialogue_of
        from sqgv.tui.program import ProgramScreen

        dialogue = dialogue_of(self.screen.bench.valid_case(), program, self.screen.options)
        dialogue.said = "From the workbench; Esc goes back. Changes made here stay here."
        await self.screen.app.push_screen(ProgramScreen(dialogue, visiting=True))

    async def pin(self) -> None:
        views = self.screen.views
        views.pinned = None if views.pinned else self.screen.bench.valid_result()
        pinned = "Pinned. Each result that changes will show what it was; F6 unpins."
        self.screen.say(pinned if views.pinned else "Unpinned.")

    async def spread(self) -> None:
        views = self.screen.views
        views.tab = Tab.RESULTS if views.tab is Tab.SPREAD else Tab.SPREAD

    async def numbers(self) -> None:
        self.screen.views.limits = not self.screen.views.limits

    async def copy(self) -> None:
        from sqgv.reporting.terminal import check_lines, drawing_lines

        result = self.screen.bench.valid_result()
        lines = check_lines(result, lambda sentence: labelled(sentence, result.case.type))
        text = "\n".join([*drawing_lines(result.case), "", *lines, ""])
        self.screen.say(copy(self.screen.app, text, "the results"))

    async def callout(self) -> None:
        from sqgv.reporting.callout import callout_caution, callout_lines

        result = self.screen.bench.valid_result()
        text = "\n".join(callout_lines(result.case))
        copied = copy(self.screen.app, f"{text}\n", "the callout")
        await choose(
            self.screen, "The callout", text, {Option("done", "Back to the workbench"): None}
        )
        cast(KeyScreen, self.screen.app.screen).say(f"{copied} {callout_caution(result)}".strip())

    async def inspect(self) -> None:
        from sqgv.case.measured import measured_sizes
        from sqgv.reporting.callout import dimension_text, drawn_keys
        from sqgv.reporting.inspection_text import inspection_sentences, inspection_verdict
        from sqgv.search.inspection import inspect

        case = self.screen.bench.valid_result().case

        async def answer(typed: str) -> None:
            found = inspect(case, measured_sizes([typed]))
            text = "\n".join([*inspection_sentences(found), not_checked_line(found.part)])
            actions: dict[Option, Action | None] = {
                Option("done", "Back to the workbench"): None,
                Option("record", "Export the record"): partial(self.files.report, found),
            }
            await choose(
                self.screen, "A measured part", f"{inspection_verdict(found)}. {text}", actions
            )

        keys = [key for key in drawn_keys(case) if key != "outline"]
        drawn = "; ".join(f"{key} {dimension_text(case, key)}" for key in keys)
        text = f"Type one or more sizes, each as name=size. The drawing has {drawn}."
        question = Question("A measured part", "Measured?", lambda typed: [], answer, text)
        await ask(self.screen, question._replace(free=True))

    async def theme(self) -> None:
        app = self.screen.app
        app.theme = THEMES[app.current_theme.dark]
        remember("theme", app.theme)

    async def quit(self) -> None:
        await cast(SqgvApp, self.screen.app).quit_asking()
