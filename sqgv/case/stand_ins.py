"""What the standards' tables suggest where a case, or a table, has nothing of its own."""

from sqgv.case.inches import mid_inches
from sqgv.case.model import Case, basis_of
from sqgv.case.units import converted
from sqgv.errors import InputError
from sqgv.standards import as4716
from sqgv.standards.catalog import backup_room, sizes


def as4716_size(case: Case) -> str:
    """The dash number whose AS4716 tables apply to the case's ring: its own, or the nearest."""
    ring = basis_of(case).wanted.ring
    if ring in sizes(as4716.STANDARD, "piston"):
        return ring
    return as4716.nearest_size(
        round(mid_inches(case, "ring_id"), 3), round(mid_inches(case, "ring_section"), 3)
    )


def assumed_backup_thickness(case: Case) -> float:
    """Of one ring whose size is not given: its share of the width that a standard adds."""
    basis = basis_of(case)
    standard = basis.standard or as4716.STANDARD
    try:
        room = backup_room(standard, case.type, basis.wanted.ring, case.backups)
    except InputError:
        # AS4716 has no widths with backup rings for its three smallest sizes.
        standard = as4716.STANDARD
        room = backup_room(standard, case.type, max(as4716_size(case), "004"), case.backups)
    return converted(round(room / case.backups, 9), "length", standard.units, case.units)
