"""GV's numbers as QBasic computes them. The comments give the listing's line numbers.

As in SQ's arithmetic, each `store` stands for a variable, and the last digits depend on them.
"""

import math
from typing import NamedTuple

from sqgv.engine.volume import GlandVolume
from sqgv.legacy.basic import Store, single
from sqgv.legacy.items import Entries

_PI = 3.141592654  # 580
AT_MIN, AT_MAX = 0, 1


class Volumes(NamedTuple):
    """The gland and its contents at minimum or at maximum occupancy, in the printout's order."""

    wedge: float  # V1, along a sloping wall
    corner: float  # V2, inside a corner radius
    core: float  # V3, above the flat of the floor
    flank: float  # V4, above a corner radius
    gland: float
    ring: float
    special: float
    backup: float  # one ring
    occupancy: float  # percent


def corners(entries: Entries, store: Store = single) -> tuple[Volumes, Volumes]:
    return _volumes(entries, AT_MIN, store), _volumes(entries, AT_MAX, store)


def _volumes(entries: Entries, at: int, store: Store) -> Volumes:
    pi = store(_PI)
    parts = gland_parts(entries, at, store)
    gland = store(parts.total)  # 2370-2380
    section = entries.stored("ring_section", store)[at]
    ring_id = entries.stored("ring_id", store)[at]
    ring = store(pi**2 * (ring_id + section) * section**2 / 4)  # 2250-2260
    special = entries.stored("special_volume", store)[at]
    count = store(entries["backups"])
    backup = _backup(entries, at, store) if count else 0.0
    occupancy = store(100 * (backup * count + ring + special) / gland)  # 2420-2430
    return Volumes(*parts, gland, ring, special, backup, occupancy)


def _radians(degrees: float, store: Store) -> float:
    return store(degrees * store(store(_PI) / 180))  # 590, 1090-1120


def gland_parts(entries: Entries, at: int, store: Store) -> GlandVolume:
    """V1 to V4. Occupancy is least in the widest, deepest groove with the sharpest corners."""
    pi, same, opposite = store(_PI), at, 1 - at
    width = entries.stored("width", store)[opposite]
    radius = entries.stored("corner_radius", store)[same]
    angle = _radians(entries.stored("wall_angle", store)[opposite], store)
    sine, cosine = math.sin(angle), math.cos(angle)
    groove, mate = entries.stored("groove", store), entries.stored(entries.mate, store)
    inner, outer = (mate[same], groove[opposite]) if entries.rod else (groove[same], mate[opposite])

    wall = store(outer / 2 - radius + radius * sine - inner / 2)  # 1180-1190, 1330-1340
    lean = store(wall * math.tan(angle))  # 1240-1250, 1370-1380
    sector = _arc(store(cosine), store) - sine * cosine
    moment = 2 * pi * radius**3 * cosine**3 / 3
    # `foot` is the radius at which a wall's straight part starts, and `center` a corner's.
    if entries.rod:
        foot = store(inner / 2)  # 1310-1320
        wedge = store(pi * lean * wall * foot + pi * lean * wall**2 / 3)  # 1410-1420
        center = store(outer / 2 - radius)  # 1610-1620
        corner = store(pi * radius**2 * center * sector + moment)  # 1680-1690
    else:
        foot = store(inner / 2 + radius - radius * sine)  # 1200-1210
        wedge = store(pi * lean * wall * foot + 2 * (pi * lean * wall**2) / 3)  # 1280-1290
        center = store(inner / 2 + radius)  # 1500-1510
        corner = store(pi * radius**2 * center * sector - moment)  # 1560-1570

    def band(across: float, height: float, inside: float) -> float:
        """A rectangle turned about the axis."""
        return store(2 * pi * across * height * inside + pi * across * height**2)

    flank = band(store(radius * cosine), wall, foot)  # 1750-1950
    corner_run = store(radius * math.tan((pi - 2 * angle) / 4))  # 2010-2020, 2120-2130
    floor, depth = store(width - 2 * corner_run), store((outer - inner) / 2)
    core = band(floor, depth, store(inner / 2))  # 2030-2210
    return GlandVolume(wedge, corner, core, flank)


def _arc(cosine: float, store: Store) -> float:
    """A corner's sweep as arcsin(cos a), which loses the sign of a (1540-1550, 1660-1670)."""
    if cosine == 1:
        return store(store(_PI) / 2)
    return store(math.atan(cosine / math.sqrt(-cosine * cosine + 1)))


def _backup(entries: Entries, at: int, store: Store) -> float:
    pi = store(_PI)
    diameter = entries.stored("backup_id", store)[at]
    height = entries.stored("backup_width", store)[at]
    thickness = entries.stored("backup_thickness", store)[at]
    angles = [_radians(angle, store) for angle in entries.stored("backup_gap_angle", store)]
    if angles[0]:  # 2300-2310; the low angle decides for both corners
        gap = entries.stored("backup_gap", store)[1 - at]
        diameter = store(diameter - gap / (pi * math.sin(angles[at])))
    return store(pi * (height * diameter + height**2) * thickness)  # 2320-2330
