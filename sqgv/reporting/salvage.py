"""The ranges of `limits` in words, for a terminal and the workbench."""

from sqgv.case.fields import KEYS, in_words
from sqgv.checking.result import Result, workings
from sqgv.notation import number_text
from sqgv.search.salvage_range import SalvageRange
from sqgv.sentences import capitalised
from sqgv.standards.quantities import LENGTH
from sqgv.standards.status import Status


def span_text(found: SalvageRange, units: str) -> str:
    def end(size: float) -> str:
        if KEYS[found.vary].kind == "angle":
            return f"{number_text(size, 1)}°"
        return number_text(size, LENGTH.places(units))

    if found.low is not None and found.high is not None:
        return f"{end(found.low)} to {end(found.high)}"
    if found.high is not None:
        return f"up to {end(found.high)}"
    return f"{end(found.low)} or more" if found.low else "not limited"


def beyond_text(found: SalvageRange) -> str:
    """What happens past each end."""
    if found.if_smaller and found.if_smaller == found.if_larger:
        return f"Outside that, {found.if_smaller}."
    ends = (("smaller", found.if_smaller), ("larger", found.if_larger))
    said = "; ".join(f"{way}, {fault}" for way, fault in ends if fault)
    return f"{capitalised(said)}." if said else ""


def range_sentences(found: SalvageRange, result: Result) -> str:
    """The range, what sets its ends, and what no size in it can mend."""
    case = result.case
    name = in_words(case.type, found.vary)
    if found.high is None and not found.low:
        said = [f"No rule limits the {name} here, so sqgv gives no range for it."]
    else:
        said = [f"The {name} can be {span_text(found, case.units)}.", beyond_text(found)]
        if found.low is None or found.high is None:
            said.append(f"No rule says how {'small' if found.low is None else 'large'} it may be.")
    if found.already_missed:
        said.append("No size of it clears every finding, but in that range none gets worse.")
    return " ".join(filter(None, said))


def caution(result: Result) -> str:
    """What to read before any range."""
    sentences = []
    if result.status is not Status.OK:
        verdict = "CRITICAL" if result.status is Status.CRITICAL else "a WARNING"
        sentences.append(f"The gland as drawn is already {verdict}, so its own sizes may not pass.")
        sentences += [f"{each.miss.statement}." for each in workings(result).failures]
    if result.status is Status.CRITICAL:
        sentences.append("No part is usable while it stays critical.")
    if result.missing:
        sentences.append("The case is only partly checked, so these ranges may be too wide.")
    return " ".join(sentences)
