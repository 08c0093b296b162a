"""The app, which hands every key, paste and click to the top screen, strictly in order."""

import asyncio
import os
import re
import signal
import sys
from functools import partial

from textual import events
from textual.app import App
from textual.errors import NoWidget

from sqgv.errors import InputError
from sqgv.files.remembered import setting
from sqgv.sentences import capitalised
from sqgv.tui.desk import Desk
from sqgv.tui.keyboard import PLAIN_KEYS, SAME_AS, Burst, text_of
from sqgv.tui.screen import Action, KeyScreen
from sqgv.tui.sheet import Sheet

THEMES = ("textual-dark", "textual-light")


class Handed(events.Event):
    """Something that the user did outside the terminal, such as dropping a file on its page."""

    def __init__(self, action: Action) -> None:
        super().__init__()
        self.action = action


class SqgvApp(App[None], inherit_bindings=False):
    CSS_PATH = "sqgv.tcss"
    TITLE = "sqgv"
    ENABLE_COMMAND_PALETTE = False  # Textual's own is not safe against type-ahead
    ALLOW_SELECT = False

    def __init__(self, first: KeyScreen, desk: Desk | None = None) -> None:
        super().__init__()
        self.first, self.desk = first, desk or Desk()
        self._is_on_a_terminal = False
        self._first_step: Action | None = None  # taken before any key
        self.theme = setting("theme", THEMES)
        self.parting: list[str] = []  # left on the terminal, for those who typed blind
        self._last_key = ""
        self._burst = Burst()
        self._refusal = ""

    def get_default_screen(self) -> KeyScreen:
        return self.first

    def launch(self, first_step: Action | None = None) -> None:
        self._is_on_a_terminal, self._first_step = True, first_step
        self.run()
        for line in self.parting:
            print(line, file=sys.stderr)
        sys.exit(self.return_code)

    async def on_mount(self) -> None:
        if not self._is_on_a_terminal:
            return
        if self._driver:
            self._driver.write(PLAIN_KEYS)
        loop = asyncio.get_running_loop()

        def stop(number: int, frame: object) -> None:
            # Through the app's own exit, which gives the terminal back as it was.
            loop.call_soon_threadsafe(partial(self.exit, return_code=128 + number))

        for name in ("SIGTERM", "SIGINT", "SIGHUP", "SIGBREAK"):
            if hasattr(signal, name):
                signal.signal(getattr(signal, name), stop)
        if self._first_step:
            await self.on_event(Handed(self._first_step))

    @property
    def top(self) -> KeyScreen:
        assert isinstance(self.screen, KeyScreen)
        return self.screen

    async def on_event(self, event: events.Event) -> None:
        """Act on input here, not in the widgets, whose separate queues reorder it."""
        is_input = isinstance(event, events.Key | events.Paste | events.MouseDown | Handed)
        if not is_input or event.is_forwarded:
            await super().on_event(event)
            return
        if self.return_code is not None:
            return
        try:
            if isinstance(event, Handed):
                await event.action()
            elif not isinstance(event, events.MouseDown) and self._left_over(event):
                self.top.say(f"{self._refusal} The keys after it were not used.", refused=True)
            elif isinstance(event, events.Key):
                await self._key(event)
            elif isinstance(event, events.Paste):
                await self._paste(event.text)
            elif isinstance(event, events.MouseDown) and event.button == 1:
                await self._click(event.x, event.y)
        except InputError as error:
            self._refuse(_sentence(self.top.refusal(error)))
        except Exception as error:
            if os.environ.get("SQGV_DEBUG"):
                raise
            self._refuse(f"Internal error; your entries are kept. {error!r}")
        self.top.repaint()

    def _refuse(self, message: str) -> None:
        self._refusal = message
        self._burst.refuse_rest()
        self.top.say(message, refused=True)

    def _left_over(self, event: events.Event) -> bool:
        """Whether this came in the same burst as an answer that was refused."""
        refused = self._burst.is_refused(event.time)
        if isinstance(event, events.Key) and event.key == "ctrl+q":
            return False
        return refused

    async def _key(self, event: events.Key) -> None:
        key, last, self._last_key = event.key, self._last_key, event.key
        if key.startswith("alt+") and event.character:
            # A terminal cannot tell Alt from a quick Esc before the key.
            await self._press("escape")
        if text := text_of(event):
            await self.top.write(text)
        elif key != "ctrl+j":
            await self._press(SAME_AS.get(key, key))
        elif last != "enter":
            # Enter typed before start-up arrives as a line feed; after Enter it is half a CRLF.
            await self._press("enter")

    async def _press(self, key: str) -> None:
        self.top.say("")
        await (self.quit_asking() if key == "ctrl+q" else self.top.press(key))

    async def quit_asking(self, agreed: tuple[KeyScreen, ...] = ()) -> None:
        """Quit, once every screen that holds unsaved work has asked about it."""
        for screen in reversed(self.screen_stack):
            if isinstance(screen, KeyScreen) and screen.unsaved and screen not in agreed:
                await screen.ask_before(partial(self.quit_asking, (*agreed, screen)))
                return
        for screen in self.screen_stack:
            if isinstance(screen, KeyScreen):
                screen.closing()
        self.exit()

    async def _paste(self, text: str) -> None:
        *lines, rest = re.split(r"\r\n|\r|\n", text)
        for done, line in enumerate(lines, 1):
            if self.return_code is not None:
                return
            try:
                await self.top.write(line)
                await self._press("enter")
            except InputError as error:
                # Going on would put every later answer one item out.
                if left := len(lines) - done + bool(rest):
                    stopped = f"The paste stopped at its line {done}, with {left} more to go."
                    raise InputError(f"{_sentence(self.top.refusal(error))} {stopped}") from None
                raise
        if rest:
            await self.top.write(rest)

    async def _click(self, x: int, y: int) -> None:
        try:
            widget, _ = self.get_widget_at(x, y)
        except NoWidget:
            return
        target = widget.click_at(x, y) if isinstance(widget, Sheet) else ""
        if target.startswith("key:"):
            await self._press(target.removeprefix("key:"))
        elif target:
            self.top.say("")
            await self.top.click(target)


def desk_of(screen: KeyScreen) -> Desk:
    assert isinstance(screen.app, SqgvApp)
    return screen.app.desk


def _sentence(message: str) -> str:
    return f"{capitalised(message)}{'' if message.endswith(('.', '?')) else '.'}"
