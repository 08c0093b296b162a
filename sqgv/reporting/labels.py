"""The fields' labels in place of file keys, for screens and reports."""

import re
from itertools import product

from sqgv.case.keys import KEYS, key_label
from sqgv.checking.result import Result, not_checked_line
from sqgv.errors import Problem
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
_WORD = re.compile(r"\b(?:[a-z]+(?:_[a-z]+)+|runout)\b")  # the other keys are plain English


def full_label(kind: str, key: str) -> str:
    return _IN_FULL.get(key) or key_label(kind, key)


def labelled(text: str, kind: str) -> str:
    """A message that was worded for case files.

    >>> labelled("Give backup_width; cold_deflection_min is missed.", "rod")
    'Give Backup height; cold minimum deflection is missed.'
    """

    def label(word: re.Match[str]) -> str:
        return full_label(kind, word[0]) if word[0] in KEYS else _RESULTS.get(word[0], word[0])

    return _WORD.sub(label, text)


def problems_text(problems: list[Problem], kind: str) -> str:
    return "; ".join(
        f"{full_label(kind, key) if key in KEYS else key}: {labelled(cause, kind)}"
        for key, cause in problems
    )


def not_checked_text(result: Result) -> str:
    kind = result.case.type
    return not_checked_line(
        result, lambda key: full_label(kind, key) if key in KEYS else labelled(key, kind)
    )
