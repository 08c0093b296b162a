"""The room to spare that advice leaves. A search stops at the first size that passes, so without
these it would stop on a hard limit itself."""

from collections.abc import Iterator

from sqgv.case.model import Case, from_inches
from sqgv.checking.design import least_clearance, running_clearance
from sqgv.checking.practices import Evaluation
from sqgv.engine.limits import exceeds
from sqgv.standards import hard_limits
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
    """Each result that needs room, with its margin and its hard limit."""
    contact = from_inches(case, LEAST_DEFLECTION), from_inches(case, hard_limits.BARE_CONTACT)
    for condition in Condition:
        yield most(FILL, condition), FULLEST, hard_limits.FULL
        yield least(DEFLECTION, condition), *contact


def near_a_hard_limit(gland: Evaluation) -> dict[Measure, float]:
    """The results that have no margin, each with its hard limit."""
    return {
        measure: limit
        for measure, margin, limit in _margins(gland.case)
        if measure in gland.found and measure.end.is_past(gland.found[measure], margin)
    }


def leaves_no_margin(before: Evaluation, after: Evaluation) -> bool:
    """Whether a change leaves a result near a hard limit, unless it was sound and is no worse."""
    for measure, limit in near_a_hard_limit(after).items():
        was = before.found.get(measure, limit)
        if measure.end.is_past(was, limit) or measure.end.is_past(after.found[measure], was):
            return True
    return False
