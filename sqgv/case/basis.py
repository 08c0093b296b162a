"""What a case's duty picks out of the standards' tables, and the practice that it names."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from sqgv.case.fields import RADIAL
from sqgv.case.published import Recognized, metric_diameter, recognize, ring_of
from sqgv.case.units import converted
from sqgv.engine.limits import MM_PER_INCH
from sqgv.standards import as568, metric
from sqgv.standards.catalog import PRACTICES, STANDARDS, Practice
from sqgv.standards.criteria import GENERAL, INDUSTRIAL, Criteria
from sqgv.standards.gland import Standard, Wanted


class Basis(NamedTuple):
    wanted: Wanted  # what to look up in any standard's tables
    listed: Wanted  # the same, for the ring whose glands stand for the case's
    named: Standard | None  # by the key `standard`
    recognized: Recognized | None  # by its dimensions, in a case with no standard and no criteria
    practice: Practice  # the one that it names; or else that of its label, or plain practice
    names_practice: bool

    @property
    def standard(self) -> Standard | None:
        """The one that the case names, or is recognised as."""
        return self.recognized.published.standard if self.recognized else self.named

    @property
    def face_ring_thins(self) -> bool:
        """False where the case names a standard or criteria whose own method ignores thinning."""
        if self.named and not self.named.face_ring_thins:
            return False
        return not self.names_practice or self.practice.criteria.face_ring_thins

    @property
    def conditions(self) -> Criteria | None:
        """The criteria whose service stands in for what the case leaves out. They must be named."""
        if self.names_practice and self.practice.criteria.conditions:
            return self.practice.criteria
        return self.named.criteria if self.named else None


def wanted_by(keys: Mapping[str, Any]) -> Wanted:
    """From the keys that were given, before a standard has filled in its own bore or rod."""
    units = keys["units"]
    psi = converted(keys["pressure"], "pressure", units, "in") if "pressure" in keys else None
    diameter = metric_diameter(keys) if "standard" in keys else None
    service = keys.get("service", "static")
    return Wanted(keys["type"], ring_of(keys), keys.get("backups", 0), psi, service, diameter)


def basis_for(keys: Mapping[str, Any], wanted: Wanted) -> Basis:
    standard, listed = STANDARDS.get(keys.get("standard", "")), _listed(keys, wanted)
    recognized = None if standard or "criteria" in keys else recognize(keys, wanted)
    practice = named = _named_practice(keys, standard)
    if practice is None and recognized:
        practice = PRACTICES[recognized.published.standard.name]
    practice = (practice or plain_practice("service" in keys)).for_gland(listed)
    return Basis(wanted, listed, standard, recognized, practice, named is not None)


def plain_practice(has_service: bool) -> Practice:
    """Industrial limits depend on the service, so a case that gives none has the general ones."""
    return Practice(INDUSTRIAL if has_service else GENERAL)


def _named_practice(keys: Mapping[str, Any], standard: Standard | None) -> Practice | None:
    chosen = keys.get("criteria", {})
    named = PRACTICES.get(chosen if isinstance(chosen, str) else chosen.get("base"))
    if standard is None:
        return named
    own = PRACTICES[standard.name]
    # Naming a standard's criteria beside it, as "industrial" with "parker", keeps its gland.
    return own if named is None or named.name == own.criteria.name else named


def _listed(keys: Mapping[str, Any], wanted: Wanted) -> Wanted:
    """A face groove goes by the section, so a cord or an unlisted ring has any such ring's."""
    if wanted.diameter is not None:
        wanted = wanted._replace(diameter=None)
    if wanted.ring or wanted.kind in RADIAL or "ring_section" not in keys:
        return wanted
    section = converted(keys["ring_section"].mid, "length", keys["units"], "in")
    dash = as568.TYPICAL[as568.series(section)]
    if as568.ring(dash).section.holds(section):
        return wanted._replace(ring=dash)
    return wanted._replace(ring=metric.ring_of_section(section * MM_PER_INCH))
