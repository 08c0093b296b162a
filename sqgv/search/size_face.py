"""A face groove for a ring or a cord."""

import math

from sqgv.case.inches import in_inches
from sqgv.case.keys import RADIAL, Value
from sqgv.case.model import Case, given_keys, used_keys
from sqgv.case.units import in_units
from sqgv.engine.face import mean_diameter
from sqgv.engine.limits import ZERO, Limits
from sqgv.errors import CaseError
from sqgv.search.size_width import fitted_radius, least_width
from sqgv.standards.gland import FaceRing, Standard
from sqgv.standards.rings import is_metric


def size_face(case: Case, standard: Standard) -> Case:
    """The case with the groove that the standard's rules give, in whatever it leaves out."""
    assert case.ring_section and standard.size_face
    # A cord's groove is sized as a large ring's would be.
    inner = in_inches(case, case.ring_id) if case.ring_id else Limits(10, 10)
    ring = FaceRing(
        case.type == "face-internal",
        case.ring if case.ring and not is_metric(case.ring) else None,
        inner,
        in_inches(case, case.ring_section),
        case.depth and in_inches(case, case.depth),
        case.free_swell if "free_swell" in used_keys(case) else None,
    )
    groove, depth, radius, tolerance, most_fill = standard.size_face(ring)
    if min(depth.low, groove.low) <= 0:
        raise CaseError([("ring", f"is too small for {standard.title}'s rules")])
    sized = {"groove": groove, "depth": depth, "corner_radius": fitted_radius(radius, depth.low)}
    if case.groove_length or not case.ring_id:
        del sized["groove"]
    keys: dict[str, Value] = {**in_units(sized, case.units), "wall_angle": ZERO}
    keys |= given_keys(case) | {"standard": standard.name}
    # No narrower than the ring, which must drop in.
    return least_width(keys, ring.section.high, tolerance, most_fill)


def cut_length(case: Case) -> float | None:
    """A cord is cut to the length of its groove's centre line."""
    if case.type in RADIAL or case.ring_id or not (case.groove and case.width):
        return None
    return math.pi * mean_diameter(case.type == "face-internal", case.groove.mid, case.width.mid)
