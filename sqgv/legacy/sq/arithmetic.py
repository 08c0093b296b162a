"""SQ's numbers as QBasic computes them. The comments give the listing's line numbers.

This is the one deliberate second copy of the engine's equations. A printout's last digits, and a
verdict at its limit, depend on which results are stored: each `store` stands for a variable.
"""

import math
from enum import Enum
from typing import NamedTuple

from sqgv.engine.limits import MM_PER_INCH, Limits
from sqgv.legacy.basic import Store, single
from sqgv.legacy.items import Entries
from sqgv.legacy.sq.items import Defaults

MOST_STRETCH = 0.25  # 1530


class Equation(Enum):
    """How the loss of section is found."""

    NONE = "no reduction"
    HYPERBOLIC = "the hyperbolic equation"
    UP_TO_3_PERCENT = "the quadratic equation up to 3 % stretch"
    ABOVE_3_PERCENT = "the quadratic equation above 3 % stretch"


class Corner(NamedTuple):
    """The assembly at minimum or at maximum squeeze."""

    stretch: float  # a fraction
    ratio: float  # ID to section
    equation: Equation
    depth: float  # centred
    clearance: float  # diametral
    deflection: float
    squeeze: float  # percent


class Verdicts(NamedTuple):
    """Whether each advisory passes."""

    deflection: bool
    squeeze: bool
    stretch: bool
    backup: bool


Corners = tuple[Corner, Corner]
AT_MIN, AT_MAX = 0, 1


def corners(entries: Entries) -> Corners:
    return corner(entries, AT_MIN), corner(entries, AT_MAX)


def corner(
    entries: Entries, at: int, store: Store = single, equation: Equation | None = None
) -> Corner:
    """One corner. `equation` overrides the listing's choice, for explaining an old printout."""
    # The ring and what it sits on are both small at minimum squeeze, and the outer part large.
    same, opposite = at, 1 - at
    section = entries.stored("ring_section", store)[same]
    ring_id = entries.stored("ring_id", store)[same]
    cap = entries.stored("cap", store)[same]
    groove, bore = entries.stored("groove", store), entries.stored("bore", store)

    if entries.rod:
        rod = entries.stored("rod", store)[same]
        stretch = store((rod + 2 * cap - ring_id) / ring_id)  # 1140-1150
        depth = store((groove[opposite] - rod) / 2)  # 1230-1240
        clearance = store(bore.high - rod)  # 1350-1360
    else:
        stretch = store((groove[same] - ring_id) / ring_id)  # 1110-1120
        depth = store((bore[opposite] - groove[same]) / 2)  # 1200-1210
        clearance = store(bore[opposite] - entries.stored("piston", store).low)  # 1320-1330
    under_cap = store(depth - cap)  # 1250-1260
    play = store(clearance / 2)  # 1370-1380
    offset = store(store(entries["runout"]) / 2)  # 1420

    ratio = store(ring_id / section)  # 1610, 1700
    equation = equation or _equation(stretch, ratio, store)
    loss = store(_loss(equation, stretch, ratio, store))
    gland = under_cap + play + offset if at == AT_MIN else under_cap - play - offset
    deflection = store(section - loss * section - gland)  # 1790-1800
    squeeze = store(deflection * 100 / section)  # 1840-1850
    return Corner(stretch, ratio, equation, depth, clearance, deflection, squeeze)


def _equation(stretch: float, ratio: float, store: Store) -> Equation:
    if stretch < 0:  # 1600, 1690
        return Equation.NONE
    if ratio <= store(2.95):  # 1620, 1710
        return Equation.HYPERBOLIC
    if stretch > store(0.03):  # 1630, 1720
        return Equation.ABOVE_3_PERCENT
    return Equation.UP_TO_3_PERCENT


def _loss(equation: Equation, stretch: float, ratio: float, store: Store) -> float:
    """The share of its section that the ring loses. QBasic stores the coefficients too."""
    match equation:
        case Equation.NONE:
            return 0.0
        case Equation.HYPERBOLIC:  # 1620, 1710
            return stretch * 100 / (315 * math.exp(-ratio) + 165 + stretch * 100)
        case Equation.UP_TO_3_PERCENT:  # 1480
            return store(0.0001) + store(1.06) * stretch - 10 * stretch**2
        case Equation.ABOVE_3_PERCENT:  # 1490
            return store(0.0056) + store(0.59) * stretch - store(0.46) * stretch**2


def least_deflection(defaults: Defaults, metric: bool) -> float:
    """The advisory limit, converted if it was typed in the other unit (1890, 4920-4930)."""
    inches, mm = single(defaults.deflection_in), single(defaults.deflection_mm)
    if defaults.typed_in == "in":
        mm = single(inches * single(MM_PER_INCH))
    elif defaults.typed_in == "mm":
        inches = single(mm / single(MM_PER_INCH))
    return mm if metric else inches


def verdicts(entries: Entries, found: Corners, defaults: Defaults, metric: bool) -> Verdicts:
    at_min, at_max = found
    allowed = Limits(0, single(defaults.stretch) / 100)
    # The listing adds half a millionth to the gland, against round-off.
    gland = (at_max.depth * 10**6 + 0.5) / 10**6
    return Verdicts(
        deflection=at_min.deflection >= least_deflection(defaults, metric),  # 1900
        squeeze=at_max.squeeze <= single(defaults.squeeze),  # 1910
        stretch=all(allowed.low <= each.stretch <= allowed.high for each in found),  # 1950-1980
        backup=gland >= single(entries["backup_width_high"]),  # 2040-2050
    )
