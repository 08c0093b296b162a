"""The clearance between a piston or a rod and its bore, at ambient, cold and hot."""

from sqgv.case.model import Case
from sqgv.case.units import converted
from sqgv.checking.design import growth_at
from sqgv.engine.limits import Limits
from sqgv.standards import fits


def clearances(case: Case) -> dict[float, Limits]:
    """Diametral, by temperature and with ambient first; empty if one of the parts is not given."""
    shaft, bore = case.rod or case.piston, case.bore
    if not (shaft and bore):
        return {}
    found = {case.temp_ambient: Limits(bore.low - shaft.high, bore.high - shaft.low)}
    for temperature in (case.temp_min, case.temp_max):
        if temperature is not None:
            _, grooved, mate = growth_at(case, temperature)
            inner, outer = (mate, grooved) if case.rod else (grooved, mate)
            found[temperature] = Limits(
                bore.low * outer - shaft.high * inner, bore.high * outer - shaft.low * inner
            )
    return found


def least_clearance(case: Case) -> float | None:
    return min((each.low for each in clearances(case).values()), default=None)


def running_clearance(case: Case) -> float:
    """The least that sqgv will advise for the case's diameter: that of an ISO g fit."""
    diameter = case.rod or case.bore
    assert diameter
    clearance = fits.running_clearance(converted(diameter.mid, "length", case.units, "mm"))
    return converted(clearance, "length", "mm", case.units)
