"""What the ring presses with, and what clamps a face seal. These never change a verdict."""

import math
from typing import NamedTuple

from sqgv.case.fields import RADIAL
from sqgv.case.filling import USUAL_HARDNESS
from sqgv.case.lid import lid_of
from sqgv.case.model import Case
from sqgv.case.units import KPA_PER_PSI
from sqgv.engine.face import mean_diameter
from sqgv.engine.load import load_per_length, modulus

# Three times the formula's load covers the top of 44 of the 45 bars in the Parker handbook.
ALLOWANCE = 3
_HARDEST = 95  # Shore A; the modulus has no limit at 100


class Loads(NamedTuple):
    """At ambient, in lbf and inches or in N and mm. None is what cannot be worked out."""

    hardness: float | None = None
    nominal: float | None = None  # per length of ring
    most: float | None = None
    for_the_ring: float | None = None  # of a face's clamp force, with the allowance
    for_the_pressure: float | None = None

    @property
    def clamp_force(self) -> float | None:
        if self.for_the_ring is None or self.for_the_pressure is None:
            return None
        return self.for_the_ring + self.for_the_pressure


def loads_of(case: Case, nominal_squeeze: float | None, most_squeeze: float | None) -> Loads:
    """The squeezes are in percent."""
    hardness, section = case.hardness or USUAL_HARDNESS, case.ring_section
    if nominal_squeeze is None or most_squeeze is None or not section or hardness > _HARDEST:
        return Loads()
    stiffness = modulus(hardness) * (1 if case.units == "mm" else 1000 / KPA_PER_PSI)
    nominal = load_per_length(section.mid, nominal_squeeze / 100, stiffness)
    most = load_per_length(section.high, most_squeeze / 100, stiffness)
    length = None if case.type in RADIAL else _ring_length(case)
    if length is None:
        return Loads(hardness, nominal, most)
    return Loads(hardness, nominal, most, ALLOWANCE * most * length, _end_load(case))


def _ring_length(case: Case) -> float | None:
    assert case.ring_section
    if case.groove_length:
        return case.groove_length.mid
    if case.ring_id:
        return math.pi * (case.ring_id.mid + case.ring_section.mid)
    if case.groove and case.width:
        internal = case.type == "face-internal"
        return math.pi * mean_diameter(internal, case.groove.mid, case.width.mid)
    return None


def _end_load(case: Case) -> float | None:
    """Pressure inside acts out to the groove's outer wall. Pressure outside shuts the joint."""
    if not case.pressure or case.type == "face-external":
        return 0.0
    pressure = case.pressure / (1000 if case.units == "mm" else 1)  # N/mm², or psi
    depth = case.depth.high if case.depth else 0
    flare = 2 * depth * math.tan(math.radians(max(case.wall_angle.high, 0)))  # of sloping walls
    if case.outline and case.width:
        length, width, radius = lid_of(case.outline)
        wall = case.width.high + flare
        corners = (4 - math.pi) * (radius + wall / 2) ** 2
        return pressure * ((length + wall) * (width + wall) - corners)
    # For another shape, this is a circle of the same length, which has the most area.
    return pressure * math.pi / 4 * (case.groove.high + flare) ** 2 if case.groove else None
