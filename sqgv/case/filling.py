"""What fills the keys that a case leaves out, and the record of where each value came from."""

from enum import Enum, auto
from functools import lru_cache
from typing import Any, NamedTuple

from sqgv.case.keys import HARDWARE, MATERIAL_OF, RADIAL, Value
from sqgv.case.units import converted, in_other_units, in_units
from sqgv.engine.limits import ZERO, Limits
from sqgv.errors import InputError, Problem
from sqgv.standards import as568, as4716
from sqgv.standards.catalog import (
    CRITERIA,
    STANDARDS,
    backup_room,
    criteria_of,
    sizes,
    standard_gland,
    standards_for,
)
from sqgv.standards.criteria import Criteria
from sqgv.standards.gland import Standard, Wanted
from sqgv.standards.materials import ELASTOMERS, METALS

AMBIENT = {"in": 75.0, "mm": converted(75, "temperature", "in", "mm")}
USUAL_HARDNESS = 70.0
_SEALS = {name: elastomer.cte for name, elastomer in ELASTOMERS.items()}
_MATERIALS = {"seal_cte": _SEALS, "groove_cte": METALS, "mate_cte": METALS}


class Source(Enum):
    GIVEN = auto()
    RING = auto()  # the ring's size
    GLAND = auto()  # a standard's table
    CONDITIONS = auto()  # the service that a standard designs for
    MATERIAL = auto()
    DEFAULT = auto()


class Origin(NamedTuple):
    source: Source
    publisher: str = ""  # such as AS4716; or the material
    clause: str = ""
    published: Value | None = None  # what the ring or the gland has, even where a value was given


_GIVEN, _DEFAULT = Origin(Source.GIVEN), Origin(Source.DEFAULT)


def same(first: Value | None, second: Value | None) -> bool:
    if isinstance(first, Limits) and isinstance(second, Limits):
        return first.within(second) and second.within(first)
    return first == second


@lru_cache(maxsize=4096)
def ring_dimensions(dash: str, units: str) -> dict[str, Limits]:
    ring = as568.ring(dash)
    return in_units({"ring_id": ring.inner_diameter, "ring_section": ring.section}, units)


@lru_cache(maxsize=4096)
def gland_dimensions(standard: Standard, wanted: Wanted, units: str) -> dict[str, Value]:
    dimensions = in_units(standard_gland(standard, wanted), units)
    return {key: pair.high if key == "runout" else pair for key, pair in dimensions.items()}


class Inputs:
    """The given keys, filled in. They need not make a gland that can exist."""

    def __init__(self, given: dict[str, Value]) -> None:
        self.given = given
        self.used: dict[str, Any] = dict(given)
        self.problems: list[Problem] = []
        self._origins: dict[str, Origin] = {}
        self.standard = STANDARDS.get(self.used.get("standard", ""))
        used = self.used

        self._fill("units", "in", _DEFAULT)
        if "ring" in used:
            self._fill_ring()
        if self.standard:
            self._fill_gland(self.standard)
        self._fill("wall_angle", ZERO, _DEFAULT)
        self._fill("corner_radius", ZERO, _DEFAULT)
        if used["type"] in RADIAL:
            self._fill("runout", 0.0, _DEFAULT)
        self._fill("temp_ambient", AMBIENT[used["units"]], _DEFAULT)
        self._fill("criteria", criteria_of(self.standard).name, _DEFAULT)
        if used["type"] in RADIAL and "pressure" in used:
            self._fill("hardness", USUAL_HARDNESS, _DEFAULT)
        self._fill_conditions(
            self.criteria if self.criteria.conditions else criteria_of(self.standard)
        )
        self._fill_expansion()

    def origin(self, key: str) -> Origin:
        return self._origins.get(key, _GIVEN)

    @property
    def published(self) -> dict[str, Value]:
        """What the ring's size and the standard's gland have, by key."""
        return {k: o.published for k, o in self._origins.items() if o.published is not None}

    def departs(self, key: str) -> bool:
        published = self.origin(key).published
        return published is not None and not same(self.used[key], published)

    @property
    def psi(self) -> float | None:
        pressure: float | None = self.used.get("pressure")
        return pressure and converted(pressure, "pressure", self.used["units"], "in")

    @property
    def wanted(self) -> Wanted:
        """Which of a standard's glands these keys ask for."""
        used = self.used
        return Wanted(used["type"], used.get("ring", ""), used.get("backups", 0), self.psi)

    @property
    def criteria(self) -> Criteria:
        """The named criteria, or those that the case's own table builds on."""
        chosen = self.used["criteria"]
        if isinstance(chosen, str):
            return CRITERIA[chosen]
        return CRITERIA[chosen["base"]] if "base" in chosen else criteria_of(self.standard)

    @property
    def face_ring_thins(self) -> bool:
        return self.criteria.face_ring_thins and (
            not self.standard or self.standard.face_ring_thins
        )

    def inches(self, key: str) -> float:
        """The middle of a dimension."""
        return converted(self.used[key].mid, "length", self.used["units"], "in")

    @property
    def as4716_size(self) -> str:
        """The dash number whose AS4716 tables apply to this ring: its own, or the nearest."""
        ring: str = self.used.get("ring", "")
        if ring in sizes(as4716.STANDARD, "piston"):
            return ring
        return as4716.nearest_size(
            round(self.inches("ring_id"), 3), round(self.inches("ring_section"), 3)
        )

    @property
    def assumed_backup_thickness(self) -> float:
        """Of one ring whose size is not given: its share of the width that a standard adds."""
        kind, ring, count, _ = self.wanted[:4]
        try:
            room = backup_room(self.standard or as4716.STANDARD, kind, ring, count)
        except InputError:
            # AS4716 has no widths with backup rings for its three smallest sizes.
            room = backup_room(as4716.STANDARD, kind, max(self.as4716_size, "004"), count)
        return converted(round(room / count, 9), "length", "in", self.used["units"])

    def _fill(self, key: str, value: Value, origin: Origin) -> None:
        if key not in self.used:
            self.used[key], self._origins[key] = value, origin
        elif origin.published is not None:
            self._origins[key] = origin._replace(source=Source.GIVEN)

    def _fill_ring(self) -> None:
        ring, units = self.used["ring"], self.used["units"]
        for key, limits in ring_dimensions(ring, units).items():
            self._fill(key, limits, Origin(Source.RING, "AS568", "", limits))
            if not limits.low <= self.used[key].mid <= limits.high:
                span = f"{limits.low:g} to {limits.high:g} {units}"
                cause = f"contradicts ring -{ring}, which is {span}; leave one of them out"
                self.problems.append((key, cause))

    def _fill_gland(self, standard: Standard) -> None:
        used, kind = self.used, self.used["type"]
        if kind not in standard.types:
            instead = " or ".join(other.name for other in standards_for(kind))
            self.problems.append(
                ("standard", f"{standard.title} has no {kind} glands; use {instead}")
            )
            return
        if "ring" not in used:
            return
        try:
            dimensions = gland_dimensions(standard, self.wanted, used["units"])
        except InputError as error:
            if not all(key in used for key in HARDWARE[kind]):
                self.problems.append(("ring", str(error)))
            return
        for key, value in dimensions.items():
            self._fill(
                key, value, Origin(Source.GLAND, standard.title, standard.sources[key], value)
            )

    def _fill_conditions(self, criteria: Criteria) -> None:
        used = self.used
        for key, (stated, clause) in criteria.conditions.items():
            if key == "seal_material" and "seal_cte" in used:
                continue
            value: Any = in_other_units(key, stated, "in", used["units"])
            # A temperature that is filled in never contradicts the one that was given.
            if key == "temp_min":
                value = min(value, used.get("temp_max", value))
            elif key == "temp_max":
                value = max(value, used.get("temp_min", value))
            self._fill(key, value, Origin(Source.CONDITIONS, criteria.publisher, clause))

    def _fill_expansion(self) -> None:
        for key, material_key in MATERIAL_OF.items():
            name, materials = self.used.get(material_key), _MATERIALS[key]
            if not name or key in self.used:
                continue
            if name in materials:
                cte = converted(materials[name], "cte", "in", self.used["units"])
                self._fill(key, cte, Origin(Source.MATERIAL, name))
            else:
                known = f"is not one of {', '.join(materials)}; for another, give {key}"
                self.problems.append((material_key, known))
