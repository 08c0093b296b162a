"""The room to spare that advice leaves. A search stops at the first size that passes, so without
these it would stop on the floor itself."""

from sqgv.case.inches import from_inches
from sqgv.case.model import Case
from sqgv.checking.clearance import least_clearance, running_clearance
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


def too_near_the_floor(before: Gland, after: Gland) -> list[Measure]:
    """The results that a change leaves with no margin, unless they were sound and are no worse."""
    case, tight = after.case, []
    for condition in Condition:
        for measure, margin, limit in (
            (most(FILL, condition), FULLEST, floor.FULL),
            (
                least(DEFLECTION, condition),
                from_inches(case, LEAST_DEFLECTION),
                from_inches(case, floor.BARE_CONTACT),
            ),
        ):
            if measure in after.found and measure.end.is_past(after.found[measure], margin):
                was = before.found.get(measure, limit)
                if measure.end.is_past(was, limit) or measure.end.is_past(
                    after.found[measure], was
                ):
                    tight.append(measure)
    return tight
