"""A ring that is cut from cord."""

import math

from sqgv.case.fields import RADIAL
from sqgv.case.model import Case
from sqgv.engine.face import mean_diameter


def cut_length(case: Case) -> float | None:
    """A cord is cut to the length of its groove's centre line."""
    if case.type in RADIAL or case.ring_id or not (case.groove and case.width):
        return None
    return math.pi * mean_diameter(case.type == "face-internal", case.groove.mid, case.width.mid)
