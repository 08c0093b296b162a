"""The room to spare that advice leaves. A search stops at the first size that passes, so without
these it would stop on the floor itself."""

from collections.abc import Iterator

from sqgv.case.model import Case, from_inches
from sqgv.checking.design import least_clearance, running_clearance
from sqgv.checking.rule import Gland
from sqgv.engine.limits import exceeds
from sqgv.standards import floor
from sqgv.standards.quantities import DEFLECTION, FILL, Condition, Measure, least, most

FULLEST = 98  # percent
LEAST_DEFLECTION = 0.0025  # in


def lacks_running_clearance(case: Case) -> bool:
    """Whether the parts can be closer than in an ISO g fit, at any of the case's temperatures."""
    clearance = least_clearance(case)
    return clearance is not None and exceeds(running_clearance(case), clearance)


def cuts_the_clearance(before: Case, after: Case) -> bool:
    """Whether a change sets too small a clearance. One that the user chose may stay as it is."""
    return lacks_running_clearance(after) and least_clearance(after) != least_clearance(before)


def _margins(case: Case) -> Iterator[tuple[Measure, float, float]]:
    """Each result that needs room, with its margin and the floor's own limit."""
    contact = from_inches(case, LEAST_DEFLECTION), from_inches(case, floor.BARE_CONTACT)
    for condition in Condition:
        yield most(FILL, condition), FULLEST, floor.FULL
        yield least(DEFLECTION, condition), *contact


def near_the_floor(gland: Gland) -> dict[Measure, float]:
    """The results that have no margin, each with the floor's limit."""
    return {
        measure: limit
        for measure, margin, limit in _margins(gland.case)
        if measure in gland.found and measure.end.is_past(gland.found[measure], margin)
    }


def leaves_no_margin(before: Gland, after: Gland) -> bool:
    """Whether a change leaves a result near the floor, unless it was sound and is no worse."""
    for measure, limit in near_the_floor(after).items():
        was = before.found.get(measure, limit)
        if measure.end.is_past(was, limit) or measure.end.is_past(after.found[measure], was):
            return True
    return False
