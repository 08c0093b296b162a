"""Published glands and rings in a case's terms, and the gland that a drawing is recognised as."""

from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from sqgv.case.fields import FACES, MATES, Value
from sqgv.case.geometry import centered_depth, is_dovetail
from sqgv.case.units import converted, converted_limits, in_units
from sqgv.engine.limits import MM_PER_INCH, NOISE, Limits, exceeds
from sqgv.errors import InputError
from sqgv.standards import as568
from sqgv.standards.catalog import (
    STANDARDS,
    backup_room,
    gland_title,
    standard_gland,
    standards_with,
)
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

    def dimensions_if_any(self, units: str) -> dict[str, Value] | None:
        """None where it has no such gland, or none with so many backup rings."""
        try:
            return self.dimensions(units)
        except InputError:
            return None

    def backup_thickness(self, units: str) -> float:
        """Of one backup ring: its share of the width that the standard adds for them."""
        kind, ring, backups = self.wanted[:3]
        room = backup_room(self.standard, kind, ring, backups)
        return converted(round(room / backups, 9), "length", self.standard.units, units)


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
    # The hair makes a size that lies halfway round alike in both units.
    inner, section = keys["ring_id"].mid / scale + NOISE, keys["ring_section"].mid / scale + NOISE
    return dash_of(round(inner, 3), round(section, 3)) or ""


# A drawing is a table's gland, modified, if its bore or rod and its depth are within this share of
# the ring's section of the table's.
_NEAR = 0.1
_MAIN_DIMENSIONS = ("bore", "piston", "rod", "groove", "depth", "width", "mouth_width")
_ROUNDING = {"in": 0.000051, "mm": 0.0051}  # of a table that is written in these, its other units


class Recognized(NamedTuple):
    """A label for a drawing. It sets no limit."""

    published: Published
    modified: tuple[str, ...]  # the dimensions that lie outside the table's limits


def recognize(keys: Mapping[str, Any], wanted: Wanted) -> Recognized | None:
    """The published gland that has the case's ring and most nearly its dimensions, if any has."""
    depth, sealed = centered_depth(keys), MATES.get(wanted.kind, "depth")
    if not wanted.ring or depth is None or sealed not in keys:
        return None
    units, near = keys["units"], _NEAR * keys["ring_section"].mid
    # What the ring seals against tells two tables apart. A face's diameter only breaks a tie.
    weights = {sealed: 4, "groove": 1e-3 if wanted.kind in FACES else 2}
    found = []
    for published, theirs, their_depth in _tables_like(keys, wanted):
        if exceeds(max(_outside(keys[sealed], theirs[sealed]), _outside(depth, their_depth)), near):
            continue
        outside = {key: _outside(keys[key], theirs[key]) for key in _compared(keys, theirs)}
        standard = published.standard
        rounding = NOISE if standard.units == units else _ROUNDING[units]
        label = Recognized(published, tuple(key for key, by in outside.items() if by > rounding))
        # Widening a groove does not make it another table's.
        outside["width"] = min(outside.get("width", 0), near)
        distance = round(sum(weights.get(key, 1) * by for key, by in outside.items()) / near, 8)
        # The metric table has a gland for any bore, so an inch ring's must match it closely.
        is_foreign = standard.units == "mm" and not is_metric(wanted.ring)
        if not is_foreign or distance <= 0.6:
            found.append(((is_foreign and distance > 0, distance), label))
    return min(found, key=lambda each: each[0])[1] if found else None


def _compared(keys: Mapping[str, Any], theirs: Mapping[str, Any]) -> list[str]:
    """A groove that is not round has no diameter to compare."""
    shared = [key for key in _MAIN_DIMENSIONS if key in theirs and key in keys]
    return [key for key in shared if key != "groove"] if "groove_length" in keys else shared


def _outside(ours: Limits, theirs: Limits) -> float:
    return max(theirs.low - ours.low, ours.high - theirs.high, 0)


_Table = tuple[Published, dict[str, Any], Limits]  # with its dimensions and its depth


def _tables_like(keys: Mapping[str, Any], wanted: Wanted) -> Iterator[_Table]:
    """Those of the standard and the service that the case names, or else of any."""
    named, dovetail = STANDARDS.get(keys.get("standard", "")), is_dovetail(keys)
    for service in [wanted.service] if named or "service" in keys else SERVICES:
        asked = wanted._replace(service=service, diameter=None)
        for standard in [named] if named else standards_with(asked):
            has_a_chart = service == wanted.service or service in standard.charts
            if has_a_chart and standard.is_dovetail == dovetail:
                for diameter in _diameters(keys) if standard.follows_diameter else [None]:
                    if table := _table(standard, asked._replace(diameter=diameter), keys["units"]):
                        yield table


def _diameters(keys: Mapping[str, Any]) -> Iterable[float | None]:
    """A table that follows the bore is tried at the round sizes beside it, and at the ring's."""
    size = metric_diameter(keys)
    return dict.fromkeys([round(2 * size) / 2, round(size, 1), size, None] if size else [None])


def metric_diameter(keys: Mapping[str, Any]) -> float | None:
    """The nominal size of the bore or the rod, in mm."""
    mate = keys.get(MATES.get(keys["type"], ""))
    if mate is None:
        return None
    mate = converted_limits(mate, "length", keys["units"], "mm")
    return nominal_diameter(mate, keys["type"] == "rod")


@lru_cache(maxsize=4096)
def _table(standard: Standard, wanted: Wanted, units: str) -> _Table | None:
    published = Published(standard, wanted)
    theirs = published.dimensions_if_any(units)
    depth = theirs and centered_depth(theirs | {"type": wanted.kind})
    return (published, theirs, depth) if theirs and depth else None
