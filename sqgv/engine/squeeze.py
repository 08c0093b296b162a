"""Stretch and squeeze (AS4716 Appendix A), in any one unit of length.

A pair of corners is always (at minimum squeeze, at maximum squeeze).
"""

import math

from sqgv.engine.limits import Limits, exceeds

Corners = tuple[float, float]

HYPERBOLIC_RATIO = 2.95
FITTED_STRETCH = 0.25  # ARP4727 gives no squeeze beyond this
_QUADRATIC_PEAK = 0.59 / (2 * 0.46)


def stretch(seat: float, inner_diameter: float) -> float:
    """How far a ring is stretched over its seat, as a fraction (AS4716 A.2.1).

    >>> round(stretch(0.996, 0.974), 4)  # ARP4727 Figure 1
    0.0226
    """
    return (seat - inner_diameter) / inner_diameter


def rod_seat(rod: Limits, cap: Limits) -> Limits:
    """The diameter that a rod seal's ring lies on: the rod and its cap strip (ARP4727 5.2)."""
    return Limits(rod.low + 2 * cap.low, rod.high + 2 * cap.high)


def corner_stretches(seat: Limits, ring_id: Limits) -> Corners:
    """Stretch at the squeeze corners, which pair low with low and high with high."""
    return stretch(seat.low, ring_id.low), stretch(seat.high, ring_id.high)


def stretch_extremes(seat: Limits, ring_id: Limits) -> Limits:
    """The least and the greatest stretch, as fractions."""
    return Limits(stretch(seat.low, ring_id.high), stretch(seat.high, ring_id.low))


def is_hyperbolic(inner_diameter: float, section: float) -> bool:
    """Whether a ring is stubby enough for the hyperbolic equation."""
    return not exceeds(inner_diameter / section, HYPERBOLIC_RATIO)


def installed_section(
    section: float, inner_diameter: float, stretched: float, hyperbolic: bool
) -> float:
    """The cross-section of a stretched ring (AS4716 Eq. A1-A8).

    >>> round(installed_section(0.135, 0.974, 0.0226, False), 5)  # 0.135 * (1 - 0.018948)
    0.13244
    """
    if exceeds(0, stretched):
        return section
    if hyperbolic:
        percent = 100 * stretched
        loss = percent / (315 * math.exp(-inner_diameter / section) + 165 + percent)
    elif exceeds(stretched, 0.03):
        # Past its peak the parabola would have the ring grow thick again.
        x = min(stretched, _QUADRATIC_PEAK)
        loss = 0.0056 + 0.59 * x - 0.46 * x * x
    else:
        loss = 0.0001 + 1.06 * stretched - 10 * stretched * stretched
    return section - loss * section


def installed_sections(
    section: Limits, ring_id: Limits, seat: Limits, hyperbolic: tuple[bool, bool]
) -> Limits:
    """The installed cross-section at the two squeeze corners."""
    at_min, at_max = corner_stretches(seat, ring_id)
    return Limits(
        installed_section(section.low, ring_id.low, at_min, hyperbolic[0]),
        installed_section(section.high, ring_id.high, at_max, hyperbolic[1]),
    )


def radial_depth(rod: bool, groove: Limits, mate: Limits) -> Limits:
    """Groove floor to the mate (the rod, or a piston's bore), with the parts centred."""
    inner, outer = (mate, groove) if rod else (groove, mate)
    return Limits((outer.low - inner.high) / 2, (outer.high - inner.low) / 2)


def clearances(rod: bool, shaft: Limits, bore: Limits) -> Corners:
    """Diametral clearance of the rod or piston at the squeeze corners (AS4716 Eq. A9-A12)."""
    return bore.high - shaft.low, bore.high - shaft.high if rod else bore.low - shaft.low


def off_center(depth: Limits, clearance: Corners, runout: float) -> Limits:
    """Gland depth with the parts pushed fully to one side: its near side and its far side."""
    return Limits(depth.low - (clearance[1] + runout) / 2, depth.high + (clearance[0] + runout) / 2)


def deflection(section: Limits, depth: Limits, cap: Limits) -> Limits:
    """Squeeze as a length; negative where the ring has lost contact (AS4716 Eq. A9-A12)."""
    return Limits(section.low - depth.high + cap.low, section.high - depth.low + cap.high)


def percent_squeeze(deflected: Limits, free_section: Limits) -> Limits:
    """Squeeze in percent of the free cross-section (ARP4727 5.2, AS6235 Eq. A13)."""
    return Limits(100 * deflected.low / free_section.low, 100 * deflected.high / free_section.high)
