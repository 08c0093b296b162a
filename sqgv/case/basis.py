"""What a case is judged against: its criteria, and the published gland that it names or is."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from sqgv.case.fields import MATES
from sqgv.case.nearness import Near, near_glands
from sqgv.case.published import ring_of
from sqgv.case.units import converted, converted_limits
from sqgv.standards.catalog import CRITERIA, STANDARDS, criteria_of
from sqgv.standards.criteria import GENERAL, INDUSTRIAL, Criteria
from sqgv.standards.gland import Standard, Wanted
from sqgv.standards.metric import nominal_diameter
from sqgv.standards.rings import is_metric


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
