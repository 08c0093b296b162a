"""The gland standards and the criteria, by name."""

from functools import cache, lru_cache

from sqgv.errors import InputError
from sqgv.standards import arp1234, as568, as4716, as5857, as6235, jis, metric, parker
from sqgv.standards.criteria import GENERAL, INDUSTRIAL, Criteria
from sqgv.standards.gland import Dimensions, Standard, Wanted
from sqgv.standards.rings import is_metric, ring_label

# For each gland type, the first that has it is the default.
STANDARDS = {
    standard.name: standard
    for standard in (
        as4716.STANDARD,
        as6235.STANDARD,
        arp1234.STANDARD,
        parker.STANDARD,
        as5857.STANDARD,
        parker.DOVETAIL,
        jis.STANDARD,
        metric.STANDARD,
    )
}
_OF_THE_STANDARDS = [standard.criteria for standard in STANDARDS.values() if standard.criteria]
CRITERIA = {
    criteria.name: criteria
    for criteria in sorted([GENERAL, INDUSTRIAL, *_OF_THE_STANDARDS], key=lambda each: each.name)
}


@cache
def standards_for(kind: str) -> list[Standard]:
    return [standard for standard in STANDARDS.values() if kind in standard.types]


@cache
def sizes(standard: Standard, kind: str, service: str = "static") -> frozenset[str]:
    return frozenset(standard.rings(kind, service))


def has_gland(standard: Standard, wanted: Wanted) -> bool:
    if wanted.kind not in standard.types:
        return False
    if standard.takes:
        return standard.takes(wanted)
    return wanted.ring in sizes(standard, wanted.kind, wanted.service)


def standards_with(wanted: Wanted) -> list[Standard]:
    """Those that have a gland for this ring and service. For a vacuum, its chart comes first."""
    found = [
        standard
        for standard in standards_for(wanted.kind)
        if has_gland(standard, wanted) and not (standard.is_static and wanted.service == "dynamic")
    ]
    if wanted.service == "vacuum":
        found.sort(key=lambda standard: "vacuum" not in standard.charts)
    return found


def default_standard(wanted: Wanted) -> Standard:
    """The type's first, unless the ring or the service needs another."""
    if is_metric(wanted.ring):
        return jis.STANDARD if has_gland(jis.STANDARD, wanted) else metric.STANDARD
    found = standards_with(wanted) if wanted.service == "vacuum" else []
    return (found or standards_for(wanted.kind))[0]


def criteria_of(standard: Standard | None) -> Criteria:
    return standard.criteria if standard and standard.criteria else GENERAL


def gland_title(standard: Standard, service: str) -> str:
    return f"{standard.title} {standard.charts.get(service, '')}".strip()


def standard_gland(standard: Standard, wanted: Wanted) -> Dimensions:
    if has_gland(standard, wanted):
        return standard.gland(wanted)
    kind, ring = wanted.kind, wanted.ring
    text = f"{gland_title(standard, wanted.service)} has no {kind} gland for {ring_label(ring)}"
    if standard.takes:
        text += "'s section"
    elif not is_metric(ring):
        text += f"; {as568.neighbours(ring, sorted(sizes(standard, kind, wanted.service)))}"
    if others := standards_with(wanted):
        text += f". {others[0].title} has one"
    raise InputError(text)


@lru_cache(maxsize=1024)
def backup_room(standard: Standard, kind: str, ring: str, backups: int) -> float:
    """The width that a standard adds for backup rings, in its units. It lists one and two."""
    listed = min(backups, 2)
    bare, backed = (standard_gland(standard, Wanted(kind, ring, n))["width"] for n in (0, listed))
    return (backed.low - bare.low) * backups / listed
