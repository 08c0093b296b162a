"""A case and the published glands: the one that it names, and the one that it is recognised as."""

from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from typing import Any, NamedTuple

from sqgv.case.fields import FACES, MATES, RING_SIZES, Value
from sqgv.case.geometry import centered_depth, is_dovetail
from sqgv.case.units import converted, converted_limits, in_units
from sqgv.engine.limits import MM_PER_INCH, NOISE, Limits
from sqgv.errors import InputError
from sqgv.standards import as568
from sqgv.standards.catalog import (
    CRITERIA,
    STANDARDS,
    criteria_of,
    gland_title,
    standard_gland,
    standards_with,
)
from sqgv.standards.criteria import GENERAL, INDUSTRIAL, Criteria
from sqgv.standards.gland import SERVICES, Standard, Wanted
from sqgv.standards.metric import nominal_diameter
from sqgv.standards.rings import dash_of, is_metric, ring_in_mm


class Published(NamedTuple):
    """One gland of a standard or of a maker's chart."""

    standard: Standard
    wanted: Wanted

    @property
    def title(self) -> str:
        return gland_title(self.standard, self.wanted.service)

    def dimensions(self, units: str) -> dict[str, Value]:
        """By case key. If the standard has no such gland, an InputError says why."""
        follows = self.standard.follows_diameter
        return _dimensions(
            self.standard, self.wanted if follows else self.wanted._replace(diameter=None), units
        )


@lru_cache(maxsize=4096)
def _dimensions(standard: Standard, wanted: Wanted, units: str) -> dict[str, Value]:
    dimensions = in_units(standard_gland(standard, wanted), units, standard.units)
    return {key: pair.high if key == "runout" else pair for key, pair in dimensions.items()}


@lru_cache(maxsize=4096)
def ring_dimensions(code: str, units: str) -> dict[str, Limits]:
    ring, source = (ring_in_mm(code), "mm") if is_metric(code) else (as568.ring(code), "in")
    return in_units({"ring_id": ring.inner_diameter, "ring_section": ring.section}, units, source)


def ring_of(keys: Mapping[str, Any]) -> str:
    """The ring's code; for one given by its sizes, the dash number that they are, if any."""
    if "ring" in keys or "ring_id" not in keys or "ring_section" not in keys:
        return str(keys.get("ring", ""))
    scale = MM_PER_INCH if keys["units"] == "mm" else 1
    inner, section = (round(keys[key].mid / scale, 3) for key in RING_SIZES)
    return dash_of(inner, section) or ""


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


class Basis(NamedTuple):
    wanted: Wanted  # what to look up in any standard's tables
    named: Standard | None  # by the key `standard`
    recognized: Near | None  # by its dimensions, in a case with no standard and no criteria
    criteria: Criteria
    criteria_named: bool  # by the user, and not by default or through a standard
    near: tuple[Near, ...] | None  # the published glands like it; None until they are looked up

    @property
    def standard(self) -> Standard | None:
        """The one that the case names, or is recognised as."""
        return self.recognized.published.standard if self.recognized else self.named

    @property
    def face_ring_thins(self) -> bool:
        """False where the case names a standard or criteria whose own method ignores thinning."""
        if self.named and not self.named.face_ring_thins:
            return False
        return bool(self.recognized) or self.criteria.face_ring_thins

    @property
    def conditions(self) -> Criteria | None:
        """The criteria whose service stands in for what the case leaves out.

        They must be named, or a standard's that is. Resembling a table brings in no service.
        """
        if self.criteria.conditions and not self.recognized:
            return self.criteria
        return self.named.criteria if self.named else None


def wanted_by(keys: Mapping[str, Any]) -> Wanted:
    """From the keys that were given, before a standard has filled in its own bore or rod."""
    kind, units, ring = keys["type"], keys["units"], ring_of(keys)
    mate, diameter = keys.get(MATES.get(kind, "")), None
    # Only a metric table follows the diameter, and an inch drawing for a dash ring is not from one.
    if mate and ring and (units == "mm" or is_metric(ring) or "standard" in keys):
        diameter = nominal_diameter(converted_limits(mate, "length", units, "mm"), kind == "rod")
    psi = converted(keys["pressure"], "pressure", units, "in") if "pressure" in keys else None
    return Wanted(kind, ring, keys.get("backups", 0), psi, keys.get("service", "static"), diameter)


def basis_for(keys: Mapping[str, Any], wanted: Wanted) -> Basis:
    named = STANDARDS.get(keys.get("standard", ""))
    near = None if named or "criteria" in keys else near_glands(keys, wanted)
    recognized = near[0] if near else None

    chosen = keys.get("criteria", {})
    if name := chosen if isinstance(chosen, str) else chosen.get("base"):
        criteria = CRITERIA[name]
    elif standard := recognized.published.standard if recognized else named:
        criteria = criteria_of(standard)
    else:
        criteria = INDUSTRIAL if "service" in keys else GENERAL
    service = recognized.published.wanted.service if recognized else wanted.service
    criteria = criteria.for_gland(wanted.kind, service)
    return Basis(wanted, named, recognized, criteria, bool(name), near)
