"""Copying text to the clipboard."""

import subprocess
import sys

from textual.app import App

from sqgv.errors import InputError

# `clip` would copy a byte order mark as part of the text.
_COMMANDS = {"win32": ("clip", "utf-16-le"), "darwin": ("pbcopy", "utf-8")}


def copy(app: App[None], text: str, what: str) -> str:
    """Ask the terminal, and the system where it has a command. Returns what to tell the user."""
    app.copy_to_clipboard(text)
    if not app.is_headless and copy_by_system(text, what):
        return f"Copied {what} to the clipboard."
    # A terminal never says whether it did.
    return f"Copied {what}, if your terminal lets programs use the clipboard."


def copy_by_system(text: str, what: str) -> bool:
    if sys.platform not in _COMMANDS:
        return False
    command, encoding = _COMMANDS[sys.platform]
    try:
        data = text.encode(encoding, "replace")
        subprocess.run([command], input=data, timeout=5, check=True, capture_output=True)
    except (OSError, subprocess.SubprocessError):
        raise InputError(f"`{command}` failed, so {what} may not be on the clipboard") from None
    return True
