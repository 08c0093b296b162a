"""The gland standards and the criteria, by name."""

from functools import cache, lru_cache

from sqgv.errors import InputError
from sqgv.standards import arp1234, as568, as4716, as6235
from sqgv.standards.criteria import GENERAL, Criteria
from sqgv.standards.gland import Dimensions, Standard, Wanted

# For each gland type, the first that has it is the default.
STANDARDS = {module.STANDARD.name: module.STANDARD for module in (as4716, as6235, arp1234)}
CRITERIA = {criteria.name: criteria for criteria in (as4716.CRITERIA, as6235.CRITERIA, GENERAL)}


@cache
def standards_for(kind: str) -> list[Standard]:
    return [standard for standard in STANDARDS.values() if kind in standard.types]


@cache
def sizes(standard: Standard, kind: str) -> frozenset[str]:
    return frozenset(standard.rings(kind))


def standards_with(kind: str, ring: str | None) -> list[Standard]:
    """Those that have a gland for this ring."""
    return [standard for standard in standards_for(kind) if ring in sizes(standard, kind)]


def criteria_of(standard: Standard | None) -> Criteria:
    return standard.criteria if standard and standard.criteria else GENERAL


def standard_gland(standard: Standard, wanted: Wanted) -> Dimensions:
    kind, dash = wanted.kind, wanted.ring
    if dash not in sizes(standard, kind):
        near = as568.neighbours(dash, sorted(sizes(standard, kind)))
        others = standards_with(kind, dash)
        instead = f". {others[0].title} has one" if others else ""
        raise InputError(f"{standard.title} has no {kind} gland for -{dash}; {near}{instead}")
    return standard.gland(wanted)


@lru_cache(maxsize=1024)
def backup_room(standard: Standard, kind: str, ring: str, backups: int) -> float:
    """The width that a standard adds for backup rings, in inches. It has widths for one or two."""
    listed = min(backups, 2)
    bare, backed = (standard_gland(standard, Wanted(kind, ring, n))["width"] for n in (0, listed))
    return (backed.low - bare.low) * backups / listed
