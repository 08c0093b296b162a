"""A program's entries as a draft, and back."""

from typing import Any

from sqgv.errors import InputError
from sqgv.legacy.dialogue import Dialogue, Options
from sqgv.legacy.items import Entries
from sqgv.legacy.pages import Step
from sqgv.legacy.programs import PROGRAMS
from sqgv.legacy.sq.dialogue import SqDialogue
from sqgv.legacy.sq.items import Defaults
from sqgv.notation import in_range

FORMAT = 1


def draft_of(dialogue: Dialogue) -> dict[str, Any]:
    """Empty if nothing has been entered."""
    entries = dialogue.entries
    if entries.same_as(Entries()):
        return {}
    kind = {"R": "rod", "P": "piston"}.get(entries.texts["type"], "")
    return {
        "format": FORMAT,
        "title": f"{entries.texts['size'][:20]} {kind}".strip() or "some entries",
        "texts": dict(entries.texts),
        "numbers": dict(entries.numbers),
        "asking": dialogue.number if dialogue.step is Step.ENTRY else None,
        "answered": sorted(dialogue.answered),
        "units": dialogue.options.units,
        "defaults": list(dialogue.defaults) if isinstance(dialogue, SqDialogue) else None,
    }


def restored(name: str, draft: dict[str, Any], options: Options) -> Dialogue:
    """The program at the item that it was asking for, or else at its review."""
    dialogue, said = PROGRAMS[name](options), ["Your entries are back."]
    try:
        if draft["format"] != FORMAT or draft["units"] not in (None, "in", "mm"):
            raise ValueError
        entries = dialogue.entries
        entries.texts = {field: str(draft["texts"][field]) for field in entries.texts}
        entries.numbers = {field: in_range(n, n) for field, n in draft["numbers"].items()}
        if draft["asking"] is None:
            dialogue.go(Step.REVIEW)
        else:
            dialogue.enter_from(dialogue.items[draft["asking"]].number)
            dialogue.answered = set(draft["answered"])
        # These two change a verdict, so they come back with the entries and are named.
        if draft["units"] and draft["units"] != options.units:
            dialogue.options = options._replace(units=draft["units"])
            said.append(f"The units are {draft['units']}, as they were.")
        if isinstance(dialogue, SqDialogue):
            *limits, typed_in = draft["defaults"]
            dialogue.defaults = Defaults._make([*map(float, limits), str(typed_in)])
            if dialogue.defaults != Defaults():
                said.append("So are the advisory limits that you had changed.")
    except (KeyError, TypeError, ValueError, AttributeError):
        raise InputError("that draft is damaged, or is from a later sqgv") from None
    dialogue.said = " ".join(said)
    return dialogue
