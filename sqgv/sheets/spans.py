"""A range in one cell, such as -20 to 80 °C or 0-3000 psi."""

import re

from sqgv.notation import NUMBER

TO = r"(?i)\b(?:to|bis)\b"
_SIGNS = str.maketrans("‐‑‒–—−", "------")
_END = rf"([-+]? ?{NUMBER}) ?([°º]? ?[^\W\d]*[\w/]*?)"
_SPAN = re.compile(rf"(?i){_END} ?(?:\bto\b|\bbis\b|\.\.\.?|…|~|/|-) ?{_END}")


def _ends(text: str) -> list[tuple[float, str]]:
    """Each end's number, and its text. A unit after either holds for both."""
    match = _SPAN.fullmatch(" ".join(text[:80].translate(_SIGNS).split()))
    if not match:
        return []
    low, low_unit, high, high_unit = (part.replace(" ", "") for part in match.groups())
    ends = (low, low_unit or high_unit), (high, high_unit or low_unit)
    return [(float(end.replace(",", ".")), f"{end} {unit}".strip()) for end, unit in ends]


def temperatures(text: str) -> dict[str, str]:
    """By case key. One temperature is the hottest, unless it is 0 or below.

    >>> temperatures("-20/+80 °C"), temperatures("180")
    ({'temp_min': '-20 °C', 'temp_max': '+80 °C'}, {'temp_max': '180'})
    """
    if ends := _ends(text):
        return dict(zip(("temp_min", "temp_max"), (each for _, each in ends), strict=True))
    is_cold = re.match(r"\s*(?:-|0+(?![0-9]))", text.translate(_SIGNS))
    return {"temp_min" if is_cold else "temp_max": text}


def greatest(text: str) -> str | None:
    """The top of a range; None if the text is not one.

    >>> greatest("0-3000 psi"), greatest("3000 psi"), greatest("3000-0")
    ('3000 psi', None, None)
    """
    ends = _ends(text)
    return ends[1][1] if ends and ends[0][0] <= ends[1][0] else None
