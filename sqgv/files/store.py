"""Where drafts and settings are kept between runs: by name, each a table of JSON.

Whoever writes a draft holds a lock beside it. The system frees that lock however the program ends,
so a draft whose lock is free was left behind.
"""

import json
import os
import sys
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import Any, BinaryIO, Protocol

from sqgv.errors import InputError
from sqgv.files.safe import reason, write_text


class Store(Protocol):
    paths_last: bool  # so a file that was opened in this run can be opened again in the next

    def read(self, name: str) -> str:
        """Empty if there is none."""

    def write(self, name: str, text: str) -> None:
        """An `InputError` says why it could not."""

    def hold(self, name: str) -> None:
        """Mark it as this program's, until `let_go` or the program's end."""

    def let_go(self, name: str) -> None: ...

    def remove(self, name: str) -> None: ...

    def left(self, start: str) -> dict[str, datetime]:
        """Those whose names start so and that nobody holds, with when each was written."""


def state_folder() -> Path:
    if named := os.environ.get("SQGV_STATE_DIR"):
        return Path(named)
    from platformdirs import user_state_path

    return user_state_path("sqgv", appauthor=False)


class StateFolder:
    """A file for each name, in the user's state folder."""

    paths_last = True

    def __init__(self) -> None:
        self._locks: dict[str, BinaryIO] = {}

    def _path(self, name: str) -> Path:
        return state_folder() / f"{name}.json"

    def read(self, name: str) -> str:
        try:
            return self._path(name).read_text("utf-8-sig")
        except (OSError, ValueError):
            return ""

    def write(self, name: str, text: str) -> None:
        write_text(self._path(name), text)

    def hold(self, name: str) -> None:
        try:
            state_folder().mkdir(parents=True, exist_ok=True)
            if name not in self._locks and (lock := _locked(self._path(name))):
                self._locks[name] = lock
        except OSError as error:
            raise InputError(f"cannot write in {state_folder()}: {reason(error)}") from None

    def let_go(self, name: str) -> None:
        if lock := self._locks.pop(name, None):
            lock.close()

    def remove(self, name: str) -> None:
        with suppress(OSError):
            self._path(name).unlink()  # while it is locked, so that nobody is offered it
        self.let_go(name)
        with suppress(OSError):
            self._path(name).with_suffix(".lock").unlink()

    def left(self, start: str) -> dict[str, datetime]:
        found = {}
        with suppress(OSError):
            for path in list(state_folder().glob(f"{start}*.json")):
                with suppress(OSError):
                    written = datetime.fromtimestamp(path.stat().st_mtime)
                    if lock := _locked(path):
                        lock.close()
                        found[path.stem] = written
        return found


def _locked(draft: Path) -> BinaryIO | None:
    """The draft's lock, held until it is closed; None if another program has it."""
    lock = draft.with_suffix(".lock").open("ab")
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(lock.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:
        # Any other error is a drive without locks, and it is better to offer a draft than lose it.
        if sys.platform == "win32" or isinstance(error, BlockingIOError):
            lock.close()
            return None
    return lock


_store: Store = StateFolder()


def store() -> Store:
    return _store


def use_store(other: Store) -> None:
    """For a program that has no folder of its own, such as a page in a browser."""
    global _store
    _store = other


def read_table(name: str) -> dict[str, Any]:
    """Empty if it is absent or damaged."""
    try:
        table = json.loads(store().read(name))
    except (ValueError, RecursionError):
        return {}
    return table if isinstance(table, dict) else {}
