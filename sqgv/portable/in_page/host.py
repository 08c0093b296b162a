"""What the page's JavaScript does for Python. Lists cross as JSON."""

from typing import Protocol


class Host(Protocol):
    tab: str  # a name that no other tab has

    def write(self, text: str) -> None:
        """To the terminal."""

    def living_tabs(self) -> str: ...

    def stored_names(self) -> str: ...

    def stored(self, name: str) -> str:
        """Empty if there is none."""

    def store(self, name: str, text: str) -> bool:
        """Empty text removes it. False if the browser refuses."""

    def download(self, path: str, name: str) -> None:
        """Give the user a file from the virtual disk."""

    def choose_file(self, endings: str) -> None:
        """Show the browser's own dialog. The answer, if there is one, comes to `Session.chosen`."""

    def copy(self, text: str) -> None: ...
