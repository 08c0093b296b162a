"""A gland's section to scale, for the terminal and the report alike.

x runs across the groove from its middle, and y from its floor toward the mate.
"""

import math
from typing import NamedTuple

from sqgv.case.keys import RADIAL
from sqgv.case.model import Case
from sqgv.checking.assembly import assemble
from sqgv.checking.corners import corners
from sqgv.engine.face import racetrack_width
from sqgv.engine.limits import Limits
from sqgv.engine.volume import Profile

Point = tuple[float, float]
Path = tuple[Point, ...]

CORNERS = ("minimum squeeze", "maximum squeeze", "maximum fill")
PART_NAMES = {"piston": ("PISTON", "CYLINDER"), "rod": ("HOUSING", "ROD")}
FACE_PART_NAMES = ("FLANGE", "COVER")


class Outline(NamedTuple):
    kind: str
    profile: Profile  # its depth reaches the mate
    land: float  # the height of the grooved part beside the groove
    x: Limits  # the extent of the drawing
    y: Limits
    groove: Path  # from the left land to the right one
    ring: Path
    backups: tuple[Path, ...]
    cap: Path
    overflows: bool  # the ring has more area than the groove has room for

    @property
    def part_names(self) -> tuple[str, str]:
        """The grooved part, and its mate."""
        return PART_NAMES.get(self.kind, FACE_PART_NAMES)

    @property
    def grooved_surface(self) -> Path:
        return (self.x.low, self.land), *self.groove, (self.x.high, self.land)

    @property
    def mate_surface(self) -> Path:
        return (self.x.low, self.profile.depth), (self.x.high, self.profile.depth)

    @property
    def grooved_part(self) -> Path:
        return *self.grooved_surface, (self.x.high, self.y.low), (self.x.low, self.y.low)

    @property
    def mate_part(self) -> Path:
        return *self.mate_surface, (self.x.high, self.y.high), (self.x.low, self.y.high)

    def features(self, key: str) -> tuple[Path, ...]:
        """The lines that a case key measures."""
        half = len(self.groove) // 2
        left, right = self.groove[:half], self.groove[half:]
        walls, floor = (left[:2], right[-2:]), ((left[-1], right[0]),)
        lands = self.grooved_surface[:2], self.grooved_surface[-2:]
        supporting = {"face-internal": walls[1:], "face-external": walls[:1]}
        if key.startswith("backup"):
            return tuple((*backup, backup[0]) for backup in self.backups)
        return {
            "groove": supporting.get(self.kind, floor),
            "runout": floor,
            "depth": (*floor, self.mate_surface),
            "width": walls,
            "wall_angle": walls,
            "corner_radius": (left[1:], right[:-1]),
            "piston": lands,
            "rod": (self.mate_surface,),
            "bore": lands if self.kind == "rod" else (self.mate_surface,),
            "ring_id": ((*self.ring, self.ring[0]),),
            "ring_section": ((*self.ring, self.ring[0]),),
            "cap": ((*self.cap, self.cap[0]),) if self.cap else (),
        }.get(key, ())


def outline(case: Case, corner: int) -> Outline | None:
    """The section at one of `CORNERS`; None while the case lacks a dimension of it."""
    at = corners(case)
    sizes = (at.least_squeeze, at.most_squeeze, at.most_fill)[corner]
    assembly = assemble(case, sizes)
    if not assembly or not sizes.width:
        return None
    # Off centre to the far side, to the near side, or centred; and the gap that this leaves.
    depth = assembly.depth + (assembly.offset, -assembly.offset, 0)[corner]
    gap = max(0, assembly.clearance or 0) * (1, 0, 0.5)[corner]
    profile = Profile(sizes.width, depth, sizes.wall_angle, sizes.corner_radius)
    land, height = depth - gap, depth - sizes.cap
    if min(land, height) <= 0:
        return None

    room = Limits(-profile.width / 2, profile.width / 2)
    backups = []
    if case.backup_width and case.backup_thickness:
        thickness, foot = sizes.backup_thickness, depth - sizes.backup_width
        for n in range(case.backups):
            left = room.low if n % 2 else room.high - thickness
            backups.append(_box(left, foot, left + thickness, profile.depth))
            room = Limits(left + thickness, room.high) if n % 2 else Limits(room.low, left)
    cap = _box(room.low, height, room.high, profile.depth) if sizes.cap else ()
    ring, overflows = _ring(case.type, assembly.section, height, room)

    metal = 0.42 * profile.depth
    reach = max(profile.width / 2, profile.opening / 2, *(abs(x) for x, _ in ring)) + 0.8 * metal
    x, y = Limits(-reach, reach), Limits(-metal, profile.depth + metal)
    groove = _groove(profile, land)
    return Outline(case.type, profile, land, x, y, groove, ring, tuple(backups), cap, overflows)


def _box(left: float, bottom: float, right: float, top: float) -> Path:
    return (left, bottom), (right, bottom), (right, top), (left, top)


def _arc(center: Point, radius: float, start: float, stop: float, pieces: int = 16) -> Path:
    angles = (math.radians(start + (stop - start) * n / pieces) for n in range(pieces + 1))
    return tuple(
        (center[0] + radius * math.cos(a), center[1] + radius * math.sin(a)) for a in angles
    )


def _groove(profile: Profile, land: float) -> Path:
    radius = profile.corner_radius
    center = profile.width / 2 - profile.corner_run, radius
    top = profile._replace(depth=land).opening / 2, land
    right = (*_arc(center, radius, -90, -profile.wall_angle, 8), top)
    return *((-x, y) for x, y in reversed(right)), *right


def _ring(kind: str, section: float, height: float, room: Limits) -> tuple[Path, bool]:
    """A racetrack, squared up where the walls leave it too little width. Its area is kept."""
    width, height = racetrack_width(section, height), min(section, height)
    radius, between = height / 2, room.high - room.low
    spare = between * height - math.pi * section**2 / 4
    if width > between and spare >= 0:
        width, radius = between, math.sqrt(spare / (4 - math.pi))
    middle = room.mid
    if kind not in RADIAL and width < between:
        middle = room.high - width / 2 if kind == "face-internal" else room.low + width / 2
    left, right = middle - width / 2 + radius, middle + width / 2 - radius
    centers = (right, height - radius), (left, height - radius), (left, radius), (right, radius)
    arcs = (_arc(center, radius, 90 * n, 90 * n + 90) for n, center in enumerate(centers))
    return tuple(point for arc in arcs for point in arc), spare < 0


def section_remarks(case: Case, drawn: Outline) -> list[str]:
    remarks = {
        "The ring is larger than the groove.": drawn.overflows,
        "Backup rings of unknown size are not drawn.": case.backups and not drawn.backups,
        "The other volume is not drawn.": case.special_volume.high,
    }
    return [remark for remark, applies in remarks.items() if applies]
