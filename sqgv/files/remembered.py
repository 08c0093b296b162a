"""What is remembered between runs: the units, the theme and the recent files."""

import json
import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from sqgv.errors import InputError
from sqgv.files.store import read_table, store

MOST_RECENT = 5


def _settings() -> dict[str, Any]:
    return read_table("settings")


def setting(name: str, choices: tuple[str, ...]) -> str:
    """The remembered choice, or else the first."""
    chosen = _settings().get(name)
    return str(chosen) if chosen in choices else choices[0]


def remember(name: str, value: object) -> None:
    # No work is lost with a setting, so a folder that cannot be written is no error.
    with suppress(InputError):
        store().write("settings", json.dumps(_settings() | {name: value}))


def recent_files() -> list[Path]:
    """The latest first. They are not looked for here, since a network drive can take long."""
    names = _settings().get("recent")
    listed = names if isinstance(names, list) else []
    return [Path(name) for name in listed if isinstance(name, str)][:MOST_RECENT]


def remember_file(path: Path) -> None:
    if not store().paths_last:
        return
    paths = dict.fromkeys([Path(os.path.normpath(path.absolute())), *recent_files()])
    remember("recent", [str(each) for each in paths][:MOST_RECENT])
