"""Keys as terminals deliver them: text with no character, and pastes that arrive as keys."""

from textual import events
from textual.keys import key_to_character

from sqgv.errors import InputError

# Textual switches on the kitty keyboard protocol. Under it, Windows Terminal sends AltGr+Q as Alt+Q
# and drops the @. sqgv has no key that needs the protocol, so this switches it off again.
PLAIN_KEYS = "\x1b[=0;1u"
# Shift is often still down from the capital or the sign before.
SAME_AS = {f"shift+{key}": key for key in ("enter", "backspace", "delete")}
# Until the protocol is off, the keypad's keys come as bare names.
_KEYPAD = {
    "decimal": ".",
    "separator": ",",
    "subtract": "-",
    "add": "+",
    "multiply": "*",
    "divide": "/",
    "equal": "=",
}
_QUIET = 0.06  # seconds; a longer gap between two keys ends a burst


def text_of(event: events.Key) -> str:
    """What a key types; empty for a command key. It is an error if that cannot be told."""
    if event.is_printable and event.character:
        return event.character
    *modifiers, name = event.key.split("+")
    character = _KEYPAD.get(name) or key_to_character(name) or ""
    if not character.isprintable() or not character:
        return ""
    if not modifiers or (modifiers == ["shift"] and (name in _KEYPAD or character == " ")):
        return character
    if modifiers == ["shift"] and character.isalpha():
        return character.upper()
    if "ctrl" in modifiers and "alt" not in modifiers:
        return ""
    # What Shift or AltGr makes of a key depends on the keyboard's layout.
    raise InputError(f"the key {event.key} came with no character, so nothing was typed")


class Burst:
    """Older consoles paste as plain keys. After a refusal, the rest would land one item early."""

    def __init__(self) -> None:
        self._last = 0.0  # when the latest key arrived
        self._pace = _QUIET  # and how long after the one before
        self._refused_at: float | None = None
        self._gap = 0.0  # a key that follows within this belongs to the refused burst

    def refuse_rest(self) -> None:
        now = events.Event().time  # by the clock that stamps the keys
        self._refused_at, self._gap = now, min(3 * self._pace, _QUIET)

    def is_refused(self, arrived: float) -> bool:
        self._pace, self._last = arrived - self._last, arrived
        if self._refused_at is not None and (arrived <= self._refused_at or self._pace < self._gap):
            self._gap = _QUIET
            return True
        self._refused_at = None
        return False
