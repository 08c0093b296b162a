"""Copying text to the clipboard."""

import subprocess
import sys
from contextlib import suppress

from textual.app import App

_COMMANDS = {"win32": ("clip", "utf-16"), "darwin": ("pbcopy", "utf-8")}


def copy(app: App[None], text: str) -> None:
    """Ask the terminal, and also the system where its stock terminal ignores the request."""
    app.copy_to_clipboard(text)
    if sys.platform in _COMMANDS and not app.is_headless:
        command, encoding = _COMMANDS[sys.platform]
        with suppress(OSError, subprocess.SubprocessError):
            subprocess.run([command], input=text.encode(encoding), timeout=5, check=True)
