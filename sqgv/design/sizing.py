"""A groove for a given ring."""

from collections.abc import Mapping

from sqgv.design.case import Case, default_criteria, given_keys, in_units, read_keys, used_keys
from sqgv.design.keys import RADIAL
from sqgv.design.sizing_radial import size_radial
from sqgv.design.sizing_width import STEP, fitted_radius, inches, least_width
from sqgv.design.values import Value
from sqgv.engine.limits import ZERO, Limits, round_up
from sqgv.errors import CaseError, NoFitError, Problem
from sqgv.standards import arp1234, as568, as4716, as6235
from sqgv.standards.catalog import standards_for


def size(keys: Mapping[str, object]) -> Case:
    """A complete case. Its width, and a radial gland's groove, are sized afresh even if given.

    It takes keys and not a case, since the standard's own gland need not exist or fit.
    """
    problems: list[Problem] = []
    given = read_keys(keys, problems)
    if problems:
        raise CaseError(problems)
    standard = str(given.pop("standard", ""))
    if standard and standard not in standards_for(str(given["type"])):
        raise CaseError([("standard", f"{standard.upper()} has no {given['type']} glands")])
    for key in ("width", "groove") if given["type"] in RADIAL else ("width",):
        given.pop(key, None)
    case = Case(**given)
    if not case.ring_id or not case.ring_section:
        raise CaseError([("ring", "is missing; give it, or ring_id and ring_section")])
    ring_id, section = (inches(case, limits) for limits in (case.ring_id, case.ring_section))
    if case.type not in RADIAL:
        return _size_face(case, standard or "as6235", ring_id, section)
    if standard and "criteria" not in given:
        case = case.replace(criteria=default_criteria(standard))
    elif standard and isinstance(case.criteria, dict):
        case = case.replace(criteria={"base": default_criteria(standard)} | case.criteria)
    try:
        return size_radial(case, section).replace(standard=standard)
    except NoFitError:
        if standard or "criteria" in given:
            raise
    # No one chose the general bands, and few radial glands keep 10 % squeeze off centre.
    return size_radial(case.replace(criteria="as4716"), section)


def _size_face(case: Case, standard: str, ring_id: Limits, section: Limits) -> Case:
    internal, series = case.type == "face-internal", as568.series(section.mid)
    depth = case.depth and inches(case, case.depth)
    if standard == "arp1234":
        depth = depth or arp1234.groove_depth(section)
        groove = arp1234.groove_diameter(internal, ring_id.mid, section.mid)
        radius, tolerance = arp1234.corner_radius(series), arp1234.WIDTH_TOLERANCE
    else:
        depth = depth or _face_depth(section)
        places = 10 if case.ring else 4
        groove = as6235.groove_diameter(internal, ring_id.mid, section.mid, depth.mid, places)
        if internal and case.ring in as6235.ENLARGED and not case.depth:
            groove = as6235.ENLARGED[case.ring]
        radius, tolerance = as4716.CORNER_RADII[series], as6235.WIDTH_TOLERANCES[series]
    if min(depth.low, groove.low) <= 0:
        raise CaseError([("ring", f"is too small for {standard.upper()}'s rules")])

    sized = {"groove": groove, "depth": depth, "corner_radius": fitted_radius(radius, depth.low)}
    keys: dict[str, Value] = {**in_units(sized, case.units), "wall_angle": ZERO}
    keys |= given_keys(case) | {"standard": standard}
    most_fill = None
    if standard == "arp1234":
        excess = case.free_swell if "free_swell" in used_keys(case) else arp1234.EXCESS_VOLUME
        most_fill = 100 / (1 + max(excess, 0) / 100)
    # No narrower than the ring, which must drop in.
    return least_width(keys, section.high, tolerance, most_fill)


def _face_depth(section: Limits) -> Limits:
    """The standard's depth, with less tolerance where a small ring would be squeezed too much."""
    depth = as6235.groove_depth(section)
    least = round_up(section.high * (1 - as6235.SQUEEZE.high / 100), STEP)
    return Limits(max(depth.low, min(least, depth.high - STEP)), depth.high).tidy()
