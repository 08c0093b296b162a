"""The app in a page: its driver, and the calls that the page's JavaScript makes."""

import asyncio
import os
import tempfile
from collections.abc import Iterable
from functools import partial
from typing import Any

from textual import events
from textual._xterm_parser import XTermParser
from textual.driver import Driver
from textual.geometry import Size
from textual.message import Message

from sqgv.files.store import use_store
from sqgv.legacy.dialogue import Options
from sqgv.portable.in_page.desk import PageDesk, plain_name
from sqgv.portable.in_page.host import Host
from sqgv.portable.in_page.store import BrowserStore
from sqgv.tui.app import Handed, SqgvApp
from sqgv.tui.desk import WithFile
from sqgv.tui.screen import KeyScreen
from sqgv.tui.start import StartScreen

_ESCAPE = "\x1b"
_CLEAR = "\x1b[0m\x1b[2J\x1b[H"
# The alternate screen, no wrapping and no cursor. Otherwise xterm reflows a window that narrows.
_FULL_SCREEN = "\x1b[?1049h\x1b[?7l\x1b[?25l"
_CLOSED = "\r\n sqgv has closed. You can close this tab, or press Enter to start again."


class Session:
    def __init__(self, host: Host) -> None:
        self._host, self._desk = host, PageDesk(host)
        self._options = Options(self._desk.print)
        self._size = Size(80, 24)
        self._app: SqgvApp | None = None
        self._driver: Driver | None = None
        self._waiting: list[Message] = []  # for the driver to start
        self._again: asyncio.Event | None = None  # set by Enter, once the user has quit
        use_store(BrowserStore(host))
        os.chdir(tempfile.mkdtemp())

    async def run(self) -> None:
        """Until the tab is closed. A fault in the app ends it with that error."""
        while True:
            self._app = app = SqgvApp(StartScreen(self._options), self._desk)
            app.driver_class = partial(_PageDriver, self)  # type: ignore[assignment]
            await app.run_async()
            self._app = self._driver = None
            if app.return_code:
                raise RuntimeError(repr(app._exception))
            self._host.write(_CLEAR + _CLOSED)
            self._again = asyncio.Event()
            await self._again.wait()

    def started(self, driver: Driver) -> None:
        self._driver = driver
        self._host.write(_FULL_SCREEN + _CLEAR)
        waiting, self._waiting = self._waiting, []
        self._post([events.Resize(self._size, self._size), *waiting])

    def write(self, text: str) -> None:
        self._host.write(text)

    def _post(self, messages: Iterable[Message]) -> None:
        for message in messages:
            if self._driver:
                self._driver.process_message(message)
            elif not self._again:
                self._waiting.append(message)

    # The page's JavaScript calls these.

    def keys(self, text: str) -> None:
        if self._again and "\r" in text:
            self._again.set()
            self._again = None
        elif text == _ESCAPE:
            # Each key comes whole, so there is no need to wait and see if Esc starts another.
            self._post([events.Key("escape", _ESCAPE)])
        elif text:
            self._post(XTermParser().feed(text))

    def paste(self, text: str) -> None:
        self._post([events.Paste(text)])

    def click(self, x: int, y: int) -> None:
        self._post([events.MouseDown(None, x, y, 0, 0, 1, False, False, False)])

    def scroll(self, x: int, y: int, down: bool) -> None:
        kind = events.MouseScrollDown if down else events.MouseScrollUp
        self._post([kind(None, x, y, 0, 0, 0, False, False, False)])

    def resize(self, columns: int, rows: int) -> None:
        self._size = Size(columns, rows)
        self._post([events.Resize(self._size, self._size)])
        if self._app and self._driver:
            # xterm keeps the text that a narrower window hides, and Ctrl+F would find it.
            self._host.write(_CLEAR)
            self._app.call_later(self._app.refresh)

    def chosen(self, name: str, data: Any) -> None:
        """From the browser's dialog. `data` is JavaScript's array of bytes."""
        self._receive(name, data.to_bytes(), self._desk.reading)

    def dropped(self, name: str, data: Any) -> None:
        self._receive(name, data.to_bytes(), None)

    def _receive(self, name: str, data: bytes, read: WithFile | None) -> None:
        async def open_it() -> None:
            from sqgv.tui.opening import open_file
            from sqgv.tui.spreadsheet import SpreadsheetScreen

            assert self._app
            path = plain_name(name)
            path.write_bytes(data)
            self._app.top.say("")
            try:
                await (read(path) if read else open_file(self._app, self._options, path))
            finally:
                # Files from different folders share this one, so none stays once it is read.
                if not isinstance(self._app.top, SpreadsheetScreen):
                    path.unlink(missing_ok=True)

        self._post([Handed(open_it)])

    def leaving_loses_work(self) -> bool:
        """The tab is about to close or reload, so the drafts are brought up to date too."""
        stack = self._app.screen_stack if self._app else []
        screens = [screen for screen in stack if isinstance(screen, KeyScreen)]
        for screen in screens:
            screen.keep_drafts()
        return any(screen.unsaved for screen in screens)


class _PageDriver(Driver):
    """Textual's own drivers read the keyboard in a thread, and a page has none."""

    def __init__(self, session: Session, app: SqgvApp, **options: Any) -> None:
        super().__init__(app, **options)
        self._session = session

    def send_message(self, message: Message) -> None:
        self._app.post_message(message)

    def write(self, data: str) -> None:
        self._session.write(data)

    def start_application_mode(self) -> None:
        self._session.started(self)

    def disable_input(self) -> None:
        """The session stops posting once the app has ended."""

    def stop_application_mode(self) -> None:
        """A page has no terminal to give back."""
