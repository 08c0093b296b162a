"""The centre line of a rectangular groove, as on the lid of a box."""

import math
import re
from typing import NamedTuple

from sqgv.errors import InputError
from sqgv.notation import NUMBER, fraction_or_number, number_text, quoted

_SIZE = rf"((?:[0-9]{{1,3}}[- ])?[0-9]{{1,2}}/[0-9]{{1,2}}|{NUMBER})"
_OUTLINE = rf"{_SIZE} ?[x×*] ?{_SIZE}(?:[ ,x×]*r ?=? ?{_SIZE})?"


class Lid(NamedTuple):
    length: float
    width: float
    radius: float

    @property
    def perimeter(self) -> float:
        """
        >>> round(Lid(120, 80, 10).perimeter, 2)  # 2 * (100 + 60) + 20 pi
        382.83
        """
        return 2 * (self.length + self.width - 4 * self.radius) + 2 * math.pi * self.radius

    @property
    def text(self) -> str:
        return "{} x {} R{}".format(*map(number_text, self))


def lid_of(text: str) -> Lid:
    """From text such as 120 x 80 R10, with no unit in it."""
    match = re.fullmatch(_OUTLINE, " ".join(text[:80].lower().split()))
    if not match:
        raise InputError(f"{quoted(text)} is not a rectangle; write it like 120 x 80 R10")
    if not match[3]:
        raise InputError("needs the radius of its corners too, as in 120 x 80 R10")
    lid = Lid(*map(fraction_or_number, match.groups()))
    if min(lid.length, lid.width) <= 0:
        raise InputError("must be greater than zero each way")
    if 2 * lid.radius > min(lid.length, lid.width):
        raise InputError(f"a radius of {lid.radius:g} is more than half of its shorter side")
    return lid
