"""Files in a page: they come from the browser's dialog or a drop, and leave as downloads."""

import re
from pathlib import Path

from sqgv.errors import InputError
from sqgv.portable.in_page.host import Host
from sqgv.tui.desk import Desk, FileWanted, WithFile
from sqgv.tui.picker import Question, ask
from sqgv.tui.screen import Action, KeyScreen

_CANNOT = {
    ".dxf": "this page cannot write a DXF. Save the case, and export it from sqgv's Windows folder"
    " or an installed sqgv",
    ".pdf": "this page cannot write a PDF. Take the report as .html, open it, and print it to PDF",
}


def plain_name(name: str) -> Path:
    """A file in the current folder, so that no message can show a path of the virtual disk."""
    name = re.sub(r'[<>:"|?*/\0-\x1f]', "_", name.strip('" ').rpartition("\\")[2]).strip(". ")
    if not name:
        raise InputError("give the file a name")
    return Path(name[-120:])


class PageDesk(Desk):
    start_hint = "You can drop a file anywhere on this page. What you save or print is downloaded."

    def __init__(self, host: Host) -> None:
        self._host = host
        self.reading: WithFile | None = None  # what is waiting for the browser's dialog

    async def ask_to_open(self, asker: KeyScreen, wanted: FileWanted, read: WithFile) -> None:
        self.reading = read
        self._host.choose_file(",".join(wanted.suffixes))
        asker.say("Choose a file in the browser's dialog, or drop one on this page.")

    async def ask_to_write(self, asker: KeyScreen, wanted: FileWanted, write: WithFile) -> None:
        if cannot := _CANNOT.get(wanted.suffixes[0]):
            raise InputError(cannot)

        async def named(typed: str) -> None:
            path = plain_name(typed)
            if cannot := _CANNOT.get(path.suffix.lower()):
                raise InputError(cannot)
            is_whole = path.suffix.lower() in wanted.suffixes
            await write(path if is_whole else Path(f"{path}{wanted.suffixes[0]}"))

        text = "It will be downloaded under this name. Your browser decides the folder."
        question = Question(wanted.title, "Name?", lambda typed: [], named, text, wanted.name)
        await ask(asker, question._replace(free=True))

    async def ask_to_replace(self, asker: KeyScreen, path: Path, why: str, write: Action) -> None:
        await write()  # a download never replaces a file unasked

    def hand_over(self, path: Path) -> str:
        self._host.download(str(path.absolute()), path.name)
        return f"{path.name} as a download."

    def print(self, name: str, text: str) -> str:
        path = Path(name)
        path.write_bytes(text.encode("utf-8", "replace"))
        return self.hand_over(path)

    def copy(self, asker: KeyScreen, text: str, what: str) -> str:
        self._host.copy(text)
        return f"Copied {what} to the clipboard."
