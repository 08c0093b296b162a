"""A gland for a given ring: a published one if it fits, or else a groove sized for it."""

from collections.abc import Iterator
from typing import NamedTuple

from sqgv.case.inches import mid_inches
from sqgv.case.keys import RADIAL, given_diameter, in_words
from sqgv.case.model import Case, basis_of, given_keys, used_keys
from sqgv.case.published import Published
from sqgv.checking.margins import cuts_the_clearance
from sqgv.checking.result import Result, check, failures, remedies
from sqgv.checking.rule import Outcome
from sqgv.engine.limits import MM_PER_INCH, Limits
from sqgv.errors import InputError
from sqgv.search.no_fit import NoFitError
from sqgv.search.size_face import size_face
from sqgv.search.size_radial import groove_findings, size_radial
from sqgv.sentences import joined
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


def checked(case: Case, asked: Case) -> Result:
    """The result of a gland that is fit to offer for what was `asked`; any other is refused.

    It clears the floor, is not critical and does not extrude. If sqgv chose one of the parts, they
    have the clearance of an ISO g fit.
    """
    result = check(case)
    reasons = [
        each.finding.message for each in failures(result) if each.finding and _is_unfit(each)
    ]
    if cuts_the_clearance(asked, case):
        reasons.append("The parts would have less clearance than an ISO g fit.")
    if reasons:
        raise NoFitError(joined(" ", ["No sound gland was found. At best:", *reasons]), result)
    return result


def _is_unfit(outcome: Outcome) -> bool:
    """A ring that can spiral is only ever the user's own choice, and gets its warning."""
    if outcome.status is Status.CRITICAL or outcome.rule.measure == most(GAP):
        return True
    return outcome.is_under_the_floor and outcome.rule.key != "service"


def _mended(case: Case, asked: Case) -> Offer:
    """A chart's groove, changed as its finding suggests if it is under the floor as published."""
    result = check(case)
    unsound = [each.rule.key for each in failures(result) if each.is_under_the_floor]
    remedy = remedies(result).get(unsound[0]) if unsound else None
    if not remedy or remedy.keys() & given_keys(asked).keys():
        return Offer(checked(case, asked), [])
    changed = " and ".join(in_words(case.type, key) for key in remedy)
    why = f"The table's own groove is not sound for this ring, so its {changed} is changed."
    return Offer(checked(case.replace(**remedy), asked), [why])


def published_glands(case: Case, chosen: Standard | None, widen: bool = False) -> Iterator[Offer]:
    """The published glands that have the case's ring, and its bore, rod or face diameter.

    A diameter with no tolerance takes the table's fit of that size, and with `widen`, any limits
    of the table's that hold it.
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
            if ours.low == ours.high and (nominal or widen):
                limits = f"table's {theirs.text}" if isinstance(theirs, Fit) else "table's"
                why.append(f"The {key} had no tolerance, so it takes the {limits}.")
                ours = theirs
            result = checked(case.replace(standard=standard.name, **{key: ours}), case)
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
        return Offer(
            checked(size_radial(case.replace(criteria=INDUSTRIAL.name), None), case), [why]
        )
    return Offer(checked(sized.replace(standard=standard and standard.name), case), [])


def _face_groove(case: Case, standard: Standard | None) -> Offer:
    if standard is None and case.ring and (case.service or is_metric(case.ring)):
        standard = next((each for each in _standards_to_try(case) if not each.size_face), None)
    standard = standard or standards_for(case.type)[0]
    if standard.size_face:
        return Offer(checked(size_face(case, standard), case), [])
    # A chart has one width for each section, so there is nothing to search for.
    if case.ring:
        return _mended(case.replace(standard=standard.name), case)
    section = mid_inches(case, "ring_section")
    # A cord takes the chart's groove for any ring of its section.
    like = (
        f"100x{section * MM_PER_INCH:.2f}"
        if standard.units == "mm"
        else as568.TYPICAL[as568.series(section)]
    )
    chart = Published(standard, basis_of(case).wanted._replace(ring=like)).dimensions(case.units)
    keys = {key: value for key, value in chart.items() if key != "groove"} | given_keys(case)
    return _mended(Case(**keys, standard=standard.name), case)
