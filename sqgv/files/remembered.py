"""What is remembered between runs: the units, the theme and the recent files."""

import json
import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from sqgv.errors import InputError
from sqgv.files.safe import write_text

MOST_RECENT = 5


def state_folder() -> Path:
    if named := os.environ.get("SQGV_STATE_DIR"):
        return Path(named)
    from platformdirs import user_state_path

    return user_state_path("sqgv", appauthor=False)


def read_table(path: Path) -> dict[str, Any]:
    """Empty if the file is absent or damaged."""
    try:
        table = json.loads(path.read_bytes())
    except (OSError, ValueError, RecursionError):
        return {}
    return table if isinstance(table, dict) else {}


def _settings() -> dict[str, Any]:
    return read_table(state_folder() / "settings.json")


def setting(name: str, choices: tuple[str, ...]) -> str:
    """The remembered choice, or else the first."""
    chosen = _settings().get(name)
    return str(chosen) if chosen in choices else choices[0]


def remember(name: str, value: object) -> None:
    # No work is lost with a setting, so a folder that cannot be written is no error.
    with suppress(InputError):
        write_text(state_folder() / "settings.json", json.dumps(_settings() | {name: value}))


def recent_files() -> list[Path]:
    """The latest first. They are not looked for here, since a network drive can take long."""
    names = _settings().get("recent")
    listed = names if isinstance(names, list) else []
    return [Path(name) for name in listed if isinstance(name, str)][:MOST_RECENT]


def remember_file(path: Path) -> None:
    paths = dict.fromkeys([Path(os.path.normpath(path.absolute())), *recent_files()])
    remember("recent", [str(each) for each in paths][:MOST_RECENT])
