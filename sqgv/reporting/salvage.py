"""The ranges of `limits` in words, for a terminal and the workbench."""

from sqgv.case.keys import KEYS
from sqgv.checking.result import Result
from sqgv.notation import number_text
from sqgv.search.limits import SalvageRange
from sqgv.sentences import KeyName, Sentence
from sqgv.standards.quantities import LENGTH
from sqgv.standards.status import Status


def range_text(found: SalvageRange, units: str) -> str:
    """Each end, and what sets it."""
    places = 1 if KEYS[found.vary].kind == "angle" else LENGTH.places(units)

    def end(size: float | None, set_by: str | None) -> str:
        if size is None:
            return "no limit"
        number = number_text(size, places)
        return Sentence(number, " (", KeyName(set_by), ")") if set_by else number

    return Sentence(end(found.low, found.low_set_by), " to ", end(found.high, found.high_set_by))


def caution(result: Result) -> str:
    """What to read before any range."""
    sentences = []
    if result.status is Status.CRITICAL:
        sentences.append("The case is already CRITICAL, so no size in these ranges makes it sound.")
    if result.missing:
        sentences.append("The case is only partly checked, so these ranges may be too wide.")
    return " ".join(sentences)
