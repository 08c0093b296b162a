"""The keys that a case leaves out, and that a full check needs."""

from sqgv.case.fields import BACKUP_SIZES, HARDWARE, RADIAL, RING_SIZES, in_place_of
from sqgv.case.model import Case, used_keys
from sqgv.checking.rules.extrusion import is_off_the_chart


def missing_keys(case: Case) -> list[str]:
    """What a full check of the gland, in the service that the case describes, still needs."""
    missing = _sizes_left_out(case) + exact_ring_sizes(case) + missing_backup_sizes(case)
    if case.seal_cte is None and (case.temp_min is not None or case.temp_max is not None):
        missing.append("seal_material")
    if is_off_the_chart(case):
        missing.append("backups")
    return missing


def missing_sizes(case: Case) -> list[str]:
    """The main dimensions to ask for; one `ring` stands for both of its own."""
    sizes = _sizes_left_out(case)
    return ["ring", *sizes[2:]] if sizes[:2] == list(RING_SIZES) else sizes


def missing_backup_sizes(case: Case) -> list[str]:
    return [key for key in BACKUP_SIZES if key not in used_keys(case)] if case.backups else []


def _sizes_left_out(case: Case) -> list[str]:
    used = used_keys(case)
    left_out = [key for key in (*RING_SIZES, *HARDWARE[case.type]) if key not in used]
    if not left_out:
        return left_out
    not_needed = list(in_place_of(used).values())
    if is_cord(case):
        not_needed.append("ring_id")
    return [key for key in left_out if key not in not_needed]


def exact_ring_sizes(case: Case) -> list[str]:
    """Those given with no tolerance, as no real ring is."""
    sizes = {"ring_id": case.ring_id, "ring_section": case.ring_section}
    return [key for key, limits in sizes.items() if limits and limits.low == limits.high]


def is_cord(case: Case) -> bool:
    """Whether the ring is cut to the length of a groove that is not round."""
    return bool(case.groove_length and case.ring_section and not case.ring_id)


def is_centered_only(case: Case) -> bool:
    """Whether a radial gland's clearance is unknown, so that its parts are taken as centred."""
    return case.type in RADIAL and not (case.bore and (case.piston or case.rod))


def is_filled_by_area(case: Case) -> bool:
    """Whether a diameter is unknown, so that fill is a ratio of areas. A cord's is exact."""
    return not (case.groove and case.ring_id) and not is_cord(case)
