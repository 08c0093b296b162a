"""The ranges of `limits` in words, for a terminal and the workbench."""

from sqgv.case.keys import KEYS
from sqgv.checking.result import Result
from sqgv.notation import number_text
from sqgv.search.salvage_range import SalvageRange
from sqgv.sentences import KeyName, Sentence, key_list
from sqgv.standards.quantities import LENGTH
from sqgv.standards.status import Status


def _end_text(found: SalvageRange, size: float | None, units: str) -> str:
    places = 1 if KEYS[found.vary].kind == "angle" else LENGTH.places(units)
    return "no limit" if size is None else number_text(size, places)


def range_text(found: SalvageRange, units: str) -> str:
    """Each end, and what sets it."""

    def end(size: float | None, set_by: str | None) -> str:
        number = _end_text(found, size, units)
        return Sentence(number, " (", KeyName(set_by), ")") if set_by else number

    return Sentence(end(found.low, found.low_set_by), " to ", end(found.high, found.high_set_by))


def range_in_a_row(found: SalvageRange, units: str) -> str:
    """The same with both sizes first, so that a narrow window never cuts one off."""
    ends = " to ".join(_end_text(found, size, units) for size in (found.low, found.high))
    if found.already_missed:
        return Sentence(ends, ", but it still fails ", key_list(found.already_missed))
    set_by = [key for key in (found.low_set_by, found.high_set_by) if key]
    return Sentence(ends, "  ", key_list(set_by))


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
