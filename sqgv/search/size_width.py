"""The least width of a groove, for faces and radial glands alike."""

from sqgv.case.keys import Value
from sqgv.case.model import Case
from sqgv.case.units import in_units
from sqgv.checking.bands import bands
from sqgv.checking.worst_case import worst_case
from sqgv.engine.limits import Limits, exceeds, round_up
from sqgv.errors import CaseError
from sqgv.search.no_fit import NoFitError
from sqgv.standards.quantities import FILL, Condition, End, most
from sqgv.standards.status import Status, gravest

STEP = 0.001  # in
_WIDEST = 6  # times the width that the search starts from


def fitted_radius(radius: Limits, depth: float) -> Limits:
    """A standard radius, cut down for a groove much smaller than the standard's."""
    most = min(radius.high, round(0.4 * depth, 3))
    return Limits(min(radius.low, most), most)


def least_width(
    keys: dict[str, Value], start: float, tolerance: float, most_fill: float | None = None
) -> Case:
    """The first width from `start` inches that meets `most_fill` and the criteria on fill."""
    first = round(round_up(start, STEP) / STEP)
    refusal, possible = None, False
    for steps in range(first, _WIDEST * first):
        width = Limits(steps * STEP, steps * STEP + tolerance).tidy()
        try:
            case = Case(**(keys | in_units({"width": width}, str(keys.get("units", "in")))))
        except CaseError as error:  # too narrow yet for its radii or backup rings, perhaps
            refusal = refusal or error
            continue
        if _has_room(case, most_fill):
            return case
        possible = True
    if refusal and not possible:
        raise refusal
    raise NoFitError("No width that this groove has room for meets the limit on fill.")


def _has_room(case: Case, most_fill: float | None) -> bool:
    found = worst_case(case)
    if most_fill and exceeds(found[most(FILL)], most_fill):
        return False
    fills = [most(FILL, condition) for condition in Condition]
    limits = bands(case)
    statuses = (limits[fill].status(End.MAX, found[fill]) for fill in fills if fill in found)
    return gravest(statuses) is Status.OK
