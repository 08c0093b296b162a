"""A gland for a given ring: a published one if it fits, or else a groove sized for it."""

from collections.abc import Iterator
from typing import NamedTuple

from sqgv.case.keys import RADIAL, given_diameter
from sqgv.case.model import Case, given_keys, inputs_of
from sqgv.case.published import Published
from sqgv.checking.result import Result, check, missed
from sqgv.engine.limits import MM_PER_INCH, Limits
from sqgv.errors import InputError, NoFitError
from sqgv.search.size_face import size_face
from sqgv.search.size_radial import TYPICAL_RINGS, groove_misses, size_radial
from sqgv.standards import as568, parker
from sqgv.standards.catalog import criteria_of, standards_for, standards_with
from sqgv.standards.criteria import INDUSTRIAL
from sqgv.standards.fits import Fit
from sqgv.standards.gland import Standard
from sqgv.standards.quantities import GAP, most
from sqgv.standards.rings import is_metric


class Gland(NamedTuple):
    result: Result
    why: list[str]


def groove_for(case: Case, standard: Standard | None) -> Gland:
    if case.type not in RADIAL:
        return _face_groove(case, standard)
    for published in published_glands(case, standard):
        return published
    return sized_groove(case, standard)


def sound(case: Case) -> Result:
    """The case's result, unless it is critical or its ring extrudes."""
    result = check(case)
    unfit = [
        o.finding for o in missed(result) if o.status == "critical" or o.rule.measure is most(GAP)
    ]
    if unfit:
        reasons = " ".join(finding.message for finding in unfit if finding)
        raise NoFitError(f"No sound gland was found. At best: {reasons}", result)
    return result


def published_glands(case: Case, chosen: Standard | None, widen: bool = False) -> Iterator[Gland]:
    """Those for the case's ring whose bore, rod or face diameter is the case's.

    With `widen`, a diameter that was given with no tolerance takes the table's.
    """
    inputs, key = inputs_of(case), given_diameter(case.type)
    for standard in [chosen] if chosen else _offered(case):
        try:
            theirs = Published(standard, inputs.wanted).dimensions(case.units)[key]
            ours = inputs.used[key]
            assert isinstance(theirs, Limits)
            nominal = isinstance(theirs, Fit) and theirs.nominal == inputs.wanted.diameter
            if not (ours.within(theirs) or nominal):
                continue
            why = []
            if widen and ours.low == ours.high and ours.within(theirs):
                why.append(f"The {key} had no tolerance, so it takes the table's.")
                ours = theirs
            result = sound(case.replace(standard=standard.name, **{key: ours}))
        except InputError:
            continue
        if not groove_misses(result):
            yield Gland(result, why)


def _offered(case: Case) -> list[Standard]:
    """The standards to try when none is named."""
    inputs = inputs_of(case)
    return [
        standard
        for standard in standards_with(inputs.wanted)
        if (standard.units == "in" or is_metric(inputs.wanted.ring))
        and standard is not parker.DOVETAIL
        and ("criteria" not in inputs.given or criteria_of(standard).name == inputs.criteria.name)
    ]


def sized_groove(case: Case, standard: Standard | None) -> Gland:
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
        return Gland(sound(size_radial(case.replace(criteria=INDUSTRIAL.name), None)), [why])
    return Gland(sound(sized.replace(standard=standard and standard.name)), [])


def _face_groove(case: Case, standard: Standard | None) -> Gland:
    inputs = inputs_of(case)
    if standard is None and case.ring and (case.service or is_metric(case.ring)):
        standard = next((each for each in _offered(case) if not each.size_face), None)
    standard = standard or standards_for(case.type)[0]
    if standard.size_face:
        return Gland(sound(size_face(case, standard)), [])
    # A chart has one width for each section, so there is nothing to search for.
    if case.ring:
        return Gland(sound(case.replace(standard=standard.name)), [])
    section = inputs.inches("ring_section")
    like = (
        f"100x{section * MM_PER_INCH:.2f}"
        if standard.units == "mm"
        else TYPICAL_RINGS[as568.series(section)]
    )
    chart = Published(standard, inputs.wanted._replace(ring=like)).dimensions(case.units)
    keys = {key: value for key, value in chart.items() if key != "groove"} | inputs.given
    return Gland(sound(Case(**keys, standard=standard.name)), [])
