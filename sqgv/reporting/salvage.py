"""The ranges of `limits` in words, for a terminal and the workbench."""

from sqgv.case.keys import KEYS
from sqgv.checking.result import Result
from sqgv.notation import number_text
from sqgv.search.limits import SalvageRange
from sqgv.sentences import KeyName, Sentence, key_list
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


def missed_text(found: SalvageRange) -> str:
    """What the range cannot mend, if anything."""
    if not found.already_missed:
        return ""
    missed = key_list(found.already_missed)
    return Sentence("No size of it clears ", missed, "; in this range that gets no worse.")


def caution(result: Result) -> str:
    """What to read before any range."""
    sentences = []
    if result.status is not Status.OK:
        verdict = "CRITICAL" if result.status is Status.CRITICAL else "a WARNING"
        sentences.append(f"The case is already {verdict}, so a range may leave out its own size.")
    if result.missing:
        sentences.append("The case is only partly checked, so these ranges may be too wide.")
    return " ".join(sentences)
