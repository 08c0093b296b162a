"""A ring squeezed between two flat faces (AS6235 Appendix A)."""

import math


def racetrack_width(section: float, depth: float) -> float:
    """The width of a round section flattened to `depth` with its area kept.

    >>> round(racetrack_width(0.139, 0.119), 4)  # (0.015175 - 0.011122) / 0.119 + 0.119
    0.1531
    """
    if depth >= section:
        return section
    return math.pi / (4 * depth) * (section**2 - depth**2) + depth


def supported_diameter(internal: bool, ring_id: float, section: float, width: float) -> float:
    """The ring's diameter on the side away from the pressure, when its section is `width` wide."""
    return ring_id + section + (width if internal else -width)


def mean_diameter(internal: bool, groove: float, width: float) -> float:
    """The middle of a groove whose supporting wall has the diameter `groove`."""
    return groove - width if internal else groove + width


def floor_width(mouth_width: float, depth: float, wall_angle: float) -> float:
    """A groove's width at its floor, from that at its mouth's sharp corners.

    >>> round(floor_width(0.115, 0.112, -24), 4)  # 0.115 + 2 * 0.112 * 0.44523
    0.2147
    """
    return mouth_width - 2 * depth * math.tan(math.radians(wall_angle))


def wall_diameter(internal: bool, length: float, width: float) -> float:
    """The supporting wall of the round groove whose centre line has this length."""
    return length / math.pi + (width if internal else -width)
