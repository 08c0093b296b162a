"""A gland for a given ring: a published one if it fits, or else a groove sized for it."""

from collections.abc import Iterator
from typing import NamedTuple

from sqgv.case.inches import mid_inches
from sqgv.case.keys import RADIAL, given_diameter
from sqgv.case.model import Case, basis_of, given_keys, used_keys
from sqgv.case.published import Published
from sqgv.checking.result import Result, check, failures
from sqgv.engine.limits import MM_PER_INCH, Limits
from sqgv.errors import InputError
from sqgv.search.no_fit import NoFitError
from sqgv.search.size_face import size_face
from sqgv.search.size_radial import TYPICAL_RINGS, groove_findings, size_radial
from sqgv.standards import as568, parker
from sqgv.standards.catalog import criteria_of, standards_for, standards_with
from sqgv.standards.criteria import INDUSTRIAL
from sqgv.standards.fits import Fit
from sqgv.standards.gland import Standard
from sqgv.standards.quantities import GAP, most
from sqgv.standards.rings import is_metric
from sqgv.standards.status import Status


class Offer(NamedTuple):
    """A gland that a search offers, and the choices that it made for the user."""

    result: Result
    why: list[str]


def groove_for(case: Case, standard: Standard | None) -> Offer:
    if case.type not in RADIAL:
        return _face_groove(case, standard)
    for published in published_glands(case, standard):
        return published
    return sized_groove(case, standard)


def checked(case: Case) -> Result:
    """The case's result. One that is critical, or whose ring extrudes, is refused."""
    result = check(case)
    unfit = [
        each.finding
        for each in failures(result)
        if each.status is Status.CRITICAL or each.rule.measure == most(GAP)
    ]
    if unfit:
        reasons = " ".join(finding.message for finding in unfit if finding)
        raise NoFitError(f"No sound gland was found. At best: {reasons}", result)
    return result


def published_glands(case: Case, chosen: Standard | None, widen: bool = False) -> Iterator[Offer]:
    """The published glands that have the case's ring, and its bore, rod or face diameter.

    With `widen`, a diameter that was given with no tolerance takes the table's.
    """
    wanted, key = basis_of(case).wanted, given_diameter(case.type)
    for standard in [chosen] if chosen else _standards_to_try(case):
        try:
            theirs = Published(standard, wanted).dimensions(case.units)[key]
            ours = used_keys(case)[key]
            assert isinstance(theirs, Limits) and isinstance(ours, Limits)
            nominal = isinstance(theirs, Fit) and theirs.nominal == wanted.diameter
            if not (ours.within(theirs) or nominal):
                continue
            why = []
            if widen and ours.low == ours.high and ours.within(theirs):
                why.append(f"The {key} had no tolerance, so it takes the table's.")
                ours = theirs
            result = checked(case.replace(standard=standard.name, **{key: ours}))
        except InputError:
            continue
        if not groove_findings(result):
            yield Offer(result, why)


def _standards_to_try(case: Case) -> list[Standard]:
    """For a case that names none."""
    basis, any_criteria = basis_of(case), "criteria" not in given_keys(case)
    return [
        standard
        for standard in standards_with(basis.wanted)
        if (standard.units == "in" or is_metric(basis.wanted.ring))
        and standard is not parker.DOVETAIL
        and (any_criteria or criteria_of(standard).name == basis.criteria.name)
    ]


def sized_groove(case: Case, standard: Standard | None) -> Offer:
    """A radial groove that is sized to the criteria, and not taken from a table."""
    chosen = "criteria" in given_keys(case)
    if standard and not chosen:
        case = case.replace(criteria=criteria_of(standard).name)
    elif standard and isinstance(case.criteria, dict):
        case = case.replace(criteria={"base": criteria_of(standard).name} | case.criteria)
    try:
        sized = size_radial(case, standard)
    except NoFitError:
        if standard or chosen or case.service:
            raise
        # No one chose the general bands, and few radial glands keep 10 % squeeze off centre.
        why = f"No groove meets the general criteria, so this one is sized to {INDUSTRIAL.name}."
        return Offer(checked(size_radial(case.replace(criteria=INDUSTRIAL.name), None)), [why])
    return Offer(checked(sized.replace(standard=standard and standard.name)), [])


def _face_groove(case: Case, standard: Standard | None) -> Offer:
    if standard is None and case.ring and (case.service or is_metric(case.ring)):
        standard = next((each for each in _standards_to_try(case) if not each.size_face), None)
    standard = standard or standards_for(case.type)[0]
    if standard.size_face:
        return Offer(checked(size_face(case, standard)), [])
    # A chart has one width for each section, so there is nothing to search for.
    if case.ring:
        return Offer(checked(case.replace(standard=standard.name)), [])
    section = mid_inches(case, "ring_section")
    # A cord takes the chart's groove for any ring of its section.
    like = (
        f"100x{section * MM_PER_INCH:.2f}"
        if standard.units == "mm"
        else TYPICAL_RINGS[as568.series(section)]
    )
    chart = Published(standard, basis_of(case).wanted._replace(ring=like)).dimensions(case.units)
    keys = {key: value for key, value in chart.items() if key != "groove"} | given_keys(case)
    return Offer(checked(Case(**keys, standard=standard.name)), [])
