"""Glands that cannot exist, and the slips that make them."""

from collections.abc import Iterator
from typing import Any

from sqgv.case.keys import BACKUP_SIZES, MATES, RADIAL
from sqgv.engine.limits import ZERO, Limits, exceeds
from sqgv.engine.squeeze import radial_depth
from sqgv.engine.volume import backup_volumes, cut_angles, fill_profiles
from sqgv.errors import Problem
from sqgv.standards.rings import THICKEST_INCH_SECTION

Keys = dict[str, Any]

# No O-ring is thinner.
_THINNEST_MM = 0.3
_DIAMETERS = ("bore", "piston", "rod", "groove", "backup_id")
_ACROSS = ("width", "mouth_width", "depth", "backup_width")


def geometry_problems(keys: Keys) -> list[Problem]:
    """One slip upsets every later test, so each stage waits for the one before."""
    shape = list(_units(keys)) or list(_diameters(keys)) or list(_groove(keys))
    return [*shape, *_backups(keys), *_temperatures(keys)]


def _units(keys: Keys) -> Iterator[Problem]:
    section, ring_id = keys.get("ring_section"), keys.get("ring_id")
    metric = keys["units"] == "mm"
    slip = 'looks like inches, but units is "mm"' if metric else 'looks like mm; set units = "mm"'
    if section and (section[1] < _THINNEST_MM if metric else section[0] > THICKEST_INCH_SECTION):
        yield "ring_section", f"{section[0]:g} {slip}"
    elif section:
        for names, expected in ((_ACROSS, section[0]), (_DIAMETERS, ring_id and ring_id[0])):
            for key in names:
                size = keys.get(key) if expected else None
                ratio = size[0] / expected if size and size[0] else 1
                if size and (ratio < 1 / 8 if metric else ratio > 12):
                    yield key, f"{size[0]:g} is far from this ring's size, and {slip}"


def _diameters(keys: Keys) -> Iterator[Problem]:
    kind = keys["type"]
    if kind not in RADIAL:
        return
    order = ("groove", "piston", "bore") if kind == "piston" else ("rod", "bore", "groove")
    small, middle, large = (keys.get(key) for key in order)
    wrong = None
    if small and large and not exceeds(large[0], small[1]):
        wrong = 0, 2
    elif small and middle and (exceeds(small[0], middle[1]) if kind == "rod" else small >= middle):
        wrong = 0, 1
    elif middle and large and (middle >= large if kind == "rod" else exceeds(middle[0], large[1])):
        wrong = 1, 2
    if wrong:
        inner, outer = (order[n] for n in wrong)
        sizes = f"{inner} ({keys[inner][1]:g}) must be smaller than {outer} ({keys[outer][0]:g})"
        key = "groove" if "groove" in (inner, outer) else kind
        yield key, f"{sizes} in a {kind} gland; are the diameters in the wrong fields?"


def centered_depth(keys: Keys) -> Limits | None:
    kind = keys["type"]
    if kind not in RADIAL:
        return keys.get("depth")
    groove, mate = keys.get("groove"), keys.get(MATES[kind])
    return radial_depth(kind == "rod", groove, mate) if groove and mate else None


def _groove(keys: Keys) -> Iterator[Problem]:
    depth, width, groove = centered_depth(keys), keys.get("width"), keys.get("groove")
    if keys["type"] == "face-internal" and width and groove and 2 * width[1] > groove[0]:
        yield "width", "is more than half of groove, the outer diameter under internal pressure"
    if not depth:
        return
    if keys.get("cap", ZERO)[1] >= depth[0]:
        yield "cap", f"leaves no room for the ring in a gland {depth[0]:g} deep"
    if keys.get("runout", 0) >= depth[0]:
        yield "runout", f"is more than the gland's depth of {depth[0]:g}; is it in other units?"
    if width:
        angle, radius = keys.get("wall_angle", ZERO), keys.get("corner_radius", ZERO)
        roomiest, tightest = fill_profiles(width, depth, angle, radius)
        if not tightest.radii_fit:
            size = f"{width[0]:g} wide and {depth[0]:g} deep"
            yield "corner_radius", f"{radius[1]:g} does not fit in a groove {size}"
        elif angle[0] < 0 and min(roomiest.opening, tightest.opening) <= 0:
            yield "wall_angle", "the walls meet before they reach the top of the groove"


def _backups(keys: Keys) -> Iterator[Problem]:
    if "backup_id" not in keys and "backup_thickness" not in keys:
        return
    if "backups" not in keys:
        yield "backups", "is missing; backup ring sizes need the number of rings"
    elif keys["backups"] and all(key in keys for key in BACKUP_SIZES):
        inner, height, thickness = (keys[key] for key in BACKUP_SIZES)
        angle = cut_angles(keys.get("backup_gap_angle", ZERO))
        if backup_volumes(inner, height, thickness, keys.get("backup_gap", ZERO), angle).low < 0:
            yield "backup_gap", "is longer than the backup ring"
        if "width" in keys and keys["backups"] * thickness[1] >= keys["width"][0]:
            yield "backup_thickness", "leaves no room in the groove's width for the ring"


def _temperatures(keys: Keys) -> Iterator[Problem]:
    if "temp_min" in keys and "temp_max" in keys and keys["temp_min"] > keys["temp_max"]:
        yield "temp_min", f"{keys['temp_min']:g} is above temp_max, {keys['temp_max']:g}"
