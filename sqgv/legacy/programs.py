"""The two programs by name, and running one from a list of answers."""

from collections.abc import Iterable
from datetime import datetime

from sqgv.legacy.dialogue import Dialogue, Options
from sqgv.legacy.gv.dialogue import GvDialogue
from sqgv.legacy.sq.dialogue import SqDialogue

PROGRAMS: dict[str, type[Dialogue]] = {"sq": SqDialogue, "gv": GvDialogue}


def printouts(
    program: str, answers: Iterable[str], time: datetime, units: str | None = None
) -> list[str]:
    """Everything that the answers print, in order, without writing a file."""
    printed: list[str] = []
    dialogue = PROGRAMS[program](Options(lambda name, text: printed.append(text), units, time))
    for answer in answers:
        dialogue.answer(answer)
    return printed
