"""A groove for a given ring."""

from collections.abc import Mapping
from typing import NamedTuple

from sqgv.case.keys import RADIAL, Value
from sqgv.case.model import Case, given_keys, used_keys
from sqgv.case.reading import read_keys
from sqgv.case.units import in_units
from sqgv.checking.result import Result, check, missed
from sqgv.engine.limits import ZERO
from sqgv.errors import CaseError, NoFitError, Problem
from sqgv.search.size_radial import size_radial
from sqgv.search.size_width import fitted_radius, inches, least_width
from sqgv.standards import as4716
from sqgv.standards.catalog import STANDARDS, criteria_of, standards_for
from sqgv.standards.gland import FaceRing, Standard
from sqgv.standards.quantities import GAP, most


class Sized(NamedTuple):
    result: Result  # of the complete case; its notes end with `why`
    why: list[str]  # each choice that was made for the user


def size(keys: Mapping[str, object]) -> Sized:
    """A complete case. Its width, and a radial gland's groove, are sized afresh even if given.

    It takes keys and not a case, since the standard's own gland need not exist or fit.
    """
    problems: list[Problem] = []
    given = read_keys(keys, problems)
    if problems:
        raise CaseError(problems)
    standard, kind = STANDARDS.get(str(given.pop("standard", ""))), str(given["type"])
    if standard and kind not in standard.types:
        raise CaseError([("standard", f"{standard.title} has no {kind} glands")])
    for key in ("width", "groove") if kind in RADIAL else ("width",):
        given.pop(key, None)
    case = Case(**given)
    if not case.ring_id or not case.ring_section:
        raise CaseError([("ring", "is missing; give it, or ring_id and ring_section")])
    why: list[str] = []
    if kind in RADIAL:
        case = _size_radial(case, standard, why)
    else:
        case = _size_face(case, standard or standards_for(kind)[0])
    result = check(case)
    # A standard's own gap is accepted by a note; any finding on it means that the ring extrudes.
    unfit = [
        o.finding for o in missed(result) if o.status == "critical" or o.rule.measure is most(GAP)
    ]
    if unfit:
        reasons = " ".join(finding.message for finding in unfit if finding)
        raise NoFitError(f"No sound gland was found. At best: {reasons}")
    result.notes += why
    return Sized(result, why)


def _size_radial(case: Case, standard: Standard | None, why: list[str]) -> Case:
    chosen = "criteria" in given_keys(case)
    if standard and not chosen:
        case = case.replace(criteria=criteria_of(standard).name)
    elif standard and isinstance(case.criteria, dict):
        case = case.replace(criteria={"base": criteria_of(standard).name} | case.criteria)
    try:
        return size_radial(case).replace(standard=standard and standard.name)
    except NoFitError:
        if standard or chosen:
            raise
    # No one chose the general bands, and few radial glands keep 10 % squeeze off centre.
    fallback = as4716.CRITERIA.name
    why.append(f"No groove meets the general criteria, so this one is sized to {fallback}.")
    return size_radial(case.replace(criteria=fallback))


def _size_face(case: Case, standard: Standard) -> Case:
    assert case.ring_id and case.ring_section and standard.size_face
    ring = FaceRing(
        case.type == "face-internal",
        case.ring,
        inches(case, case.ring_id),
        inches(case, case.ring_section),
        case.depth and inches(case, case.depth),
        case.free_swell if "free_swell" in used_keys(case) else None,
    )
    groove, depth, radius, tolerance, most_fill = standard.size_face(ring)
    if min(depth.low, groove.low) <= 0:
        raise CaseError([("ring", f"is too small for {standard.title}'s rules")])
    sized = {"groove": groove, "depth": depth, "corner_radius": fitted_radius(radius, depth.low)}
    keys: dict[str, Value] = {**in_units(sized, case.units), "wall_angle": ZERO}
    keys |= given_keys(case) | {"standard": standard.name}
    # No narrower than the ring, which must drop in.
    return least_width(keys, ring.section.high, tolerance, most_fill)
