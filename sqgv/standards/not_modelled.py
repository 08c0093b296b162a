"""The seals that people bring to an O-ring calculator, and that sqgv does not model."""

import re

from sqgv.errors import InputError

PTFE = "sqgv does not model a PTFE ring, which does not spring back as rubber does"
_OTHER_SEALS = {
    r"\bx[- ]?rings?\b|\bquad|four[- ]?lobe|^[qx][- ]?[0-9]{3}": (
        "sqgv does not model an X-ring, which takes less squeeze than an O-ring"
    ),
    r"square|tetraseal|lathe[- ]?cut": (
        "sqgv does not model a square ring, which fills a groove more than an O-ring does"
    ),
    r"ptfe|teflon": PTFE,
    r"rota(?:ry|t)|spinning|\brpm\b": (
        "sqgv does not model a rotating shaft, whose heat shrinks a stretched ring onto it"
    ),
}


def refuse_other_seals(text: str) -> None:
    """Raise an `InputError` if the text names one of them."""
    for pattern, reason in _OTHER_SEALS.items():
        if re.search(pattern, text[:200].strip().lower()):
            raise InputError(reason)
