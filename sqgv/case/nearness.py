"""The published glands that a case is drawn to, or nearly."""

from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from typing import Any, NamedTuple

from sqgv.case.fields import FACES, MATES
from sqgv.case.impossible import centered_depth
from sqgv.case.published import Published
from sqgv.engine.limits import NOISE, Limits
from sqgv.errors import InputError
from sqgv.standards.catalog import STANDARDS, standards_with
from sqgv.standards.gland import SERVICES, Standard, Wanted
from sqgv.standards.rings import is_metric

# A gland is near a table's if its bore or rod, and its depth, are within this share of the ring's
# section of the table's limits.
NEAR = 0.1
# A table for another family of rings has a gland for almost any bore, so it must match closely.
_CLOSE = 0.06
_MAIN_DIMENSIONS = ("bore", "piston", "rod", "groove", "depth", "width", "mouth_width")
_ROUNDING = 0.0051  # mm; an inch table is rounded when it is written in mm


class Near(NamedTuple):
    """A published gland, and how a case differs from it."""

    published: Published
    beyond: dict[str, float]  # by key, how far each dimension that departs lies outside the table's

    def distance(self, reach: float) -> float:
        """In all. What the ring seals against counts most in telling two tables apart."""
        kind = self.published.wanted.kind
        # A face groove's diameter does not change its section, so it only breaks a tie.
        weights = {MATES.get(kind, "depth"): 4, "groove": 1e-6 if kind in FACES else 2}
        # A width counts only up to `reach`, so that widening a groove does not make it another's.
        beyond = self.beyond | {"width": min(self.beyond.get("width", 0), reach)}
        return sum(weights.get(key, 1) * by for key, by in beyond.items())


def is_dovetail(keys: Mapping[str, Any]) -> bool:
    """Whether a face groove is undercut on purpose, and not only by its tolerance."""
    return keys["type"] in FACES and keys["wall_angle"].mid < -1


def near_glands(keys: Mapping[str, Any], wanted: Wanted) -> tuple[Near, ...]:
    """Those with the case's ring and nearly its bore, rod or depth, the nearest first.

    A case that names a standard is compared with that one alone.
    """
    depth, sealed = centered_depth(keys), MATES.get(wanted.kind, "depth")
    if not wanted.ring or depth is None or sealed not in keys:
        return ()
    named, any_service = STANDARDS.get(keys.get("standard", "")), "service" not in keys
    sizes = _diameters(wanted, named)
    tables = _tables(wanted._replace(diameter=None), sizes, keys["units"], named, any_service)
    dovetail, reach = is_dovetail(keys), NEAR * keys["ring_section"].mid

    def is_foreign(near: Near) -> bool:
        return near.published.standard.units == "mm" and not (named or is_metric(wanted.ring))

    def order(near: Near) -> tuple[bool, float]:
        return is_foreign(near) and bool(near.beyond), near.distance(reach)

    found = []
    for published, theirs, their_depth in tables:
        furthest = max(_outside(keys[sealed], theirs[sealed]), _outside(depth, their_depth))
        if furthest <= reach and ("mouth_width" in theirs) == dovetail:
            near = Near(published, _beyond(keys, published.standard, theirs))
            if not is_foreign(near) or near.distance(reach) <= _CLOSE * keys["ring_section"].mid:
                found.append(near)
    return tuple(sorted(found, key=order))


def _diameters(wanted: Wanted, named: Standard | None) -> tuple[float | None, ...]:
    """A table that follows the bore is tried at the round sizes beside it, and at its own."""
    size = wanted.diameter
    if size is None:
        return (None,)
    if named or is_metric(wanted.ring):
        return round(2 * size) / 2, round(size, 1), size, None
    return round(size, 1), None


@lru_cache(maxsize=2048)
def _tables(
    wanted: Wanted,
    diameters: tuple[float | None, ...],
    units: str,
    named: Standard | None,
    any_service: bool,
) -> list[tuple[Published, dict[str, Any], Limits]]:
    """Each published gland for a ring, with its dimensions and its depth."""
    found = []
    for service in SERVICES if any_service and not named else [wanted.service]:
        asked = wanted._replace(service=service)
        for standard in [named] if named else standards_with(asked):
            if service != wanted.service and service not in standard.charts:
                continue
            for diameter in dict.fromkeys(diameters) if standard.follows_diameter else [None]:
                published = Published(standard, asked._replace(diameter=diameter))
                with suppress(InputError):  # it has no such gland, or none with so many backups
                    theirs = published.dimensions(units)
                    if depth := centered_depth(theirs | {"type": wanted.kind}):
                        found.append((published, theirs, depth))
    return found


def _beyond(
    keys: Mapping[str, Any], standard: Standard, theirs: Mapping[str, Any]
) -> dict[str, float]:
    rounding = _ROUNDING if keys["units"] == "mm" and standard.units == "in" else NOISE
    shared = [key for key in _MAIN_DIMENSIONS if key in theirs and key in keys]
    if "groove_length" in keys:  # it has no diameter to compare
        shared = [key for key in shared if key != "groove"]
    return {key: by for key in shared if (by := _outside(keys[key], theirs[key])) > rounding}


def _outside(ours: Limits, theirs: Limits) -> float:
    return max(theirs.low - ours.low, ours.high - theirs.high, 0)
