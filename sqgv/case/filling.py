"""What fills the keys that a case leaves out, and the record of where each value came from."""

import math
from enum import Enum, auto
from functools import cached_property
from typing import Any, NamedTuple

from sqgv.case.keys import HARDWARE, IN_PLACE_OF, MATERIAL_OF, MATES, RADIAL, Value
from sqgv.case.published import Published, drawn_to, ring_dimensions, ring_of
from sqgv.case.units import converted, converted_limits, in_other_units
from sqgv.engine.face import floor_width, wall_diameter
from sqgv.engine.limits import ZERO, Limits
from sqgv.errors import InputError, Problem
from sqgv.standards import as4716
from sqgv.standards.catalog import (
    CRITERIA,
    STANDARDS,
    backup_room,
    criteria_of,
    sizes,
    standards_for,
)
from sqgv.standards.criteria import GENERAL, INDUSTRIAL, Criteria
from sqgv.standards.gland import Standard, Wanted
from sqgv.standards.materials import ELASTOMERS, HARDWARE_CTES, elastomer_and_hardness
from sqgv.standards.metric import nominal_diameter
from sqgv.standards.rings import ring_label, ring_publisher

AMBIENT = {"in": 75.0, "mm": converted(75, "temperature", "in", "mm")}
USUAL_HARDNESS = 70.0
USUAL_DOVETAIL = Limits(-24.0, -24.0)
_SEALS = {name: elastomer.cte for name, elastomer in ELASTOMERS.items()}
_MATERIALS = {"seal_cte": _SEALS, "groove_cte": HARDWARE_CTES, "mate_cte": HARDWARE_CTES}


class Source(Enum):
    GIVEN = auto()
    RING = auto()  # the ring's size
    GLAND = auto()  # a standard's table
    CONDITIONS = auto()  # the service that a standard designs for
    MATERIAL = auto()
    DERIVED = auto()  # from the key that was given in its place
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
        self._fill("wall_angle", USUAL_DOVETAIL if "mouth_width" in used else ZERO, _DEFAULT)
        self._fill("corner_radius", ZERO, _DEFAULT)
        if used["type"] in RADIAL:
            self._fill("runout", 0.0, _DEFAULT)
        self._fill("temp_ambient", AMBIENT[used["units"]], _DEFAULT)
        self.recognized = self._recognize()
        self.criteria = self._choose_criteria()
        self._fill("criteria", self.criteria.name, _DEFAULT)
        if "seal_material" in used:
            self._fill_hardness()
        if used["type"] in RADIAL and "pressure" in used:
            self._fill("hardness", USUAL_HARDNESS, _DEFAULT)
        self._fill_conditions(
            self.criteria if self.criteria.conditions else criteria_of(self.standard)
        )
        self._fill_expansion()
        if used["type"] not in RADIAL:
            self._fill_face()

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

    @cached_property
    def wanted(self) -> Wanted:
        """Which of a standard's glands the given keys ask for."""
        used, kind, ring = self.used, self.used["type"], ring_of(self.used)
        mate, diameter = self.given.get(MATES.get(kind, "")), None
        if isinstance(mate, Limits) and ring:
            diameter = nominal_diameter(
                converted_limits(mate, "length", used["units"], "mm"), kind == "rod"
            )
        return Wanted(
            kind, ring, used.get("backups", 0), self.psi, used.get("service", "static"), diameter
        )

    @cached_property
    def drawn_to(self) -> Published | None:
        return drawn_to(self.used, self.wanted) if self.wanted.ring else None

    def _recognize(self) -> Published | None:
        """A case that names no standard and no criteria is judged as the gland that it is."""
        used = self.used
        if self.standard or "criteria" in used:
            return None
        return (
            self.drawn_to if "groove" in used and MATES.get(used["type"], "depth") in used else None
        )

    def _choose_criteria(self) -> Criteria:
        """The named criteria, or those that the case's own table builds on."""
        chosen = self.used.get("criteria", {})
        if name := chosen if isinstance(chosen, str) else chosen.get("base"):
            criteria = CRITERIA[name]
        elif self.gland_standard:
            criteria = criteria_of(self.gland_standard)
        else:
            criteria = INDUSTRIAL if "service" in self.used else GENERAL
        if criteria.variant is None:
            return criteria
        service = (
            self.recognized.wanted.service
            if self.recognized
            else self.used.get("service", "static")
        )
        return criteria.variant(self.used["type"], service)

    @property
    def gland_standard(self) -> Standard | None:
        """The one that the case names, or is recognised as."""
        return self.recognized.standard if self.recognized else self.standard

    @property
    def face_ring_thins(self) -> bool:
        standard = self.gland_standard
        return self.criteria.face_ring_thins and (not standard or standard.face_ring_thins)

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
        kind, ring, count = self.wanted[:3]
        standard = self.gland_standard or as4716.STANDARD
        try:
            room = backup_room(standard, kind, ring, count)
        except InputError:
            # AS4716 has no widths with backup rings for its three smallest sizes.
            standard = as4716.STANDARD
            room = backup_room(standard, kind, max(self.as4716_size, "004"), count)
        return converted(round(room / count, 9), "length", standard.units, self.used["units"])

    def _fill(self, key: str, value: Value, origin: Origin) -> None:
        if key not in self.used:
            self.used[key], self._origins[key] = value, origin
        elif origin.published is not None:
            self._origins[key] = origin._replace(source=Source.GIVEN)

    def _fill_ring(self) -> None:
        ring, units = self.used["ring"], self.used["units"]
        for key, limits in ring_dimensions(ring, units).items():
            self._fill(key, limits, Origin(Source.RING, ring_publisher(ring), "", limits))
            if not limits.low <= self.used[key].mid <= limits.high:
                span = f"{limits.low:g} to {limits.high:g} {units}"
                cause = (
                    f"contradicts ring {ring_label(ring)}, which is {span}; leave one of them out"
                )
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
        # A key that was given leaves no place for its alternative.
        replaced = [
            other
            for pair in IN_PLACE_OF.items()
            for key, other in (pair, pair[::-1])
            if key in used
        ]
        try:
            dimensions = Published(standard, self.wanted).dimensions(used["units"])
        except InputError as error:
            if not all(key in used or key in replaced for key in HARDWARE[kind]):
                self.problems.append(("ring", str(error)))
            return
        for key, value in dimensions.items():
            if key in replaced:
                continue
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

    def _fill_hardness(self) -> None:
        name, hardness = elastomer_and_hardness(self.used["seal_material"])
        self.used["seal_material"] = name
        if hardness:
            self._fill("hardness", hardness, Origin(Source.MATERIAL, f"{name} {hardness:g}"))
            if self.used["hardness"] != hardness:
                self.problems.append(
                    ("hardness", f"contradicts the {hardness:g} in the seal's name")
                )

    def _fill_face(self) -> None:
        used, derived = self.used, Origin(Source.DERIVED)
        for key, other in IN_PLACE_OF.items():
            if key in used and other in used:
                self.problems.append((key, f"stands in place of {other}; leave one of them out"))
        if used.get("service") == "dynamic":
            self.problems.append(("service", "a face seal is static or vacuum"))
        if "mouth_width" in used and "depth" in used:
            # With the mouth fixed, more undercut makes the floor wider.
            ends = zip(
                used["mouth_width"], used["depth"], reversed(used["wall_angle"]), strict=True
            )
            self._fill("width", Limits(*(floor_width(*end) for end in ends)), derived)
            if used["width"].low <= 0:
                self.problems.append(("wall_angle", "the walls meet before they reach the floor"))
        if "groove_length" in used and "width" in used:
            internal, width = used["type"] == "face-internal", used["width"].mid
            groove = Limits(*(wall_diameter(internal, end, width) for end in used["groove_length"]))
            self._fill("groove", groove, derived)
            if used["groove_length"].low < math.pi * used["width"].high:
                self.problems.append(("groove_length", "is too short for a groove of this width"))

    def _fill_expansion(self) -> None:
        for key, material_key in MATERIAL_OF.items():
            name, materials = self.used.get(material_key), _MATERIALS[key]
            if not name or key in self.used:
                continue
            if name in materials:
                cte = converted(materials[name], "cte", "in", self.used["units"])
                self._fill(key, cte, Origin(Source.MATERIAL, name))
            else:
                known = (
                    f"is not a material that sqgv knows, such as {', '.join(list(materials)[:3])};"
                )
                known += f" for another, give {key}"
                self.problems.append((material_key, known))
