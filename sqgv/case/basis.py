"""What a case is judged against: its criteria, and the published gland that it names or is."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from sqgv.case.keys import MATES
from sqgv.case.published import Published, drawn_to, ring_of
from sqgv.case.units import converted, converted_limits
from sqgv.standards.catalog import CRITERIA, STANDARDS, criteria_of
from sqgv.standards.criteria import GENERAL, INDUSTRIAL, Criteria
from sqgv.standards.gland import Standard, Wanted
from sqgv.standards.metric import nominal_diameter


class Basis(NamedTuple):
    wanted: Wanted  # what to look up in any standard's tables
    named: Standard | None  # by the key `standard`
    recognized: Published | None  # by its dimensions, in a case with no standard and no criteria
    criteria: Criteria

    @property
    def standard(self) -> Standard | None:
        """The one that the case names, or is recognised as."""
        return self.recognized.standard if self.recognized else self.named

    @property
    def face_ring_thins(self) -> bool:
        """False where the criteria or the standard ignore that a stretched face ring thins."""
        standard = self.standard
        return self.criteria.face_ring_thins and (not standard or standard.face_ring_thins)


def wanted_by(keys: Mapping[str, Any]) -> Wanted:
    """From the keys that were given, before a standard has filled in its own bore or rod."""
    kind, units, ring = keys["type"], keys["units"], ring_of(keys)
    mate, diameter = keys.get(MATES.get(kind, "")), None
    if mate and ring:
        diameter = nominal_diameter(converted_limits(mate, "length", units, "mm"), kind == "rod")
    psi = converted(keys["pressure"], "pressure", units, "in") if "pressure" in keys else None
    return Wanted(kind, ring, keys.get("backups", 0), psi, keys.get("service", "static"), diameter)


def basis_for(keys: Mapping[str, Any], wanted: Wanted) -> Basis:
    named = STANDARDS.get(keys.get("standard", ""))
    has_depth = "groove" in keys and MATES.get(wanted.kind, "depth") in keys
    recognized = None
    if has_depth and not named and "criteria" not in keys:
        recognized = drawn_to(keys, wanted)

    chosen = keys.get("criteria", {})
    if name := chosen if isinstance(chosen, str) else chosen.get("base"):
        criteria = CRITERIA[name]
    elif standard := recognized.standard if recognized else named:
        criteria = criteria_of(standard)
    else:
        criteria = INDUSTRIAL if "service" in keys else GENERAL
    service = recognized.wanted.service if recognized else wanted.service
    return Basis(wanted, named, recognized, criteria.for_gland(wanted.kind, service))
