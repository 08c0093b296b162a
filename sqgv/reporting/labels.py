"""The fields' labels in place of file keys, for screens and reports."""

from itertools import product

from sqgv.case.keys import KEYS, key_label
from sqgv.checking.result import Result, not_checked_line
from sqgv.errors import Problem
from sqgv.sentences import with_names
from sqgv.standards.quantities import QUANTITIES, Condition, ends

# Labels that are clear on the form, but not in a sentence.
_IN_FULL = {
    "backup_thickness": "Backup thickness",
    "seal_material": "Seal material",
    "groove_material": "Grooved part material",
    "mate_material": "Mating part material",
    "temp_min": "Coldest temperature",
    "temp_max": "Hottest temperature",
    "temp_ambient": "Ambient temperature",
}
_RESULTS = {
    measure.key: measure.subject
    for quantity, condition in product(QUANTITIES, Condition)
    for measure in ends(quantity, condition)
}


def full_label(kind: str, key: str) -> str:
    return _IN_FULL.get(key) or key_label(kind, key)


def labelled(text: str, kind: str) -> str:
    """A sentence with a label for each of its keys that is not a plain English word.

    >>> from sqgv.sentences import key_list
    >>> labelled(key_list(["backup_width", "cold_deflection_min", "bore"]), "rod")
    'Backup height, cold minimum deflection, bore'
    """

    def label(key: str) -> str:
        if "_" not in key and key != "runout":
            return key
        return full_label(kind, key) if key in KEYS else _RESULTS.get(key, key)

    return with_names(text, label)


def problems_text(problems: list[Problem], kind: str) -> str:
    return "; ".join(
        f"{full_label(kind, key) if key in KEYS else key}: {labelled(cause, kind)}"
        for key, cause in problems
    )


def not_checked_text(result: Result) -> str:
    return with_names(not_checked_line(result), lambda key: full_label(result.case.type, key))
