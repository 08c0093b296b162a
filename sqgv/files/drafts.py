"""Drafts of unsaved work, in the user's state folder.

Each workbench, SQ and GV has its own draft, and holds a lock beside it. The system frees that lock
however the program ends, so a draft whose lock is free was left behind.
"""

import json
import os
import sys
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

from sqgv.errors import InputError
from sqgv.files.remembered import read_table, state_folder
from sqgv.files.safe import reason, write_text

# Whose a draft is, as the start of its file's name.
WORKBENCH = "draft"
OF_PROGRAM = {"sq": "sq-draft", "gv": "gv-draft"}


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


def remove(draft: Path) -> None:
    for path in (draft, draft.with_suffix(".lock")):
        with suppress(OSError):
            path.unlink()


class Draft:
    def __init__(self, kind: str = WORKBENCH) -> None:
        self.path = state_folder() / f"{kind}-{os.urandom(6).hex()}.json"
        self._lock: BinaryIO | None = None

    def write(self, contents: dict[str, Any]) -> None:
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            self._lock = self._lock or _locked(self.path)
        except OSError as error:
            raise InputError(f"cannot write in {self.path.parent}: {reason(error)}") from None
        write_text(self.path, json.dumps(contents))

    def let_go(self) -> None:
        """Leave it for the next start."""
        if self._lock:
            self._lock.close()
        self._lock = None

    def discard(self) -> None:
        with suppress(OSError):
            self.path.unlink()  # while it is locked, so that nobody is offered it
        self.let_go()
        remove(self.path)


class LeftDraft(NamedTuple):
    written: datetime
    path: Path
    contents: dict[str, Any]

    @property
    def title(self) -> str:
        return f"{self.contents.get('title', 'a case')}, {self.written:%Y-%m-%d %H:%M}"


def left_drafts(kind: str = WORKBENCH) -> list[LeftDraft]:
    """The latest first."""
    found = []
    with suppress(OSError):
        for path in list(state_folder().glob(f"{kind}-*.json")):
            with suppress(OSError):
                written = datetime.fromtimestamp(path.stat().st_mtime)
                if lock := _locked(path):
                    lock.close()
                    found.append(LeftDraft(written, path, read_table(path)))
    return sorted(found, key=lambda draft: draft.written, reverse=True)
