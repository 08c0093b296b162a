"""Between a case's own units and the inches and psi of the standards' tables."""

from sqgv.case.model import Case
from sqgv.case.units import converted, converted_limits
from sqgv.engine.limits import Limits


def in_inches(case: Case, limits: Limits) -> Limits:
    return converted_limits(limits, "length", case.units, "in")


def mid_inches(case: Case, key: str) -> float:
    """The middle of one of the case's dimensions."""
    limits: Limits = getattr(case, key)
    return converted(limits.mid, "length", case.units, "in")


def from_inches(case: Case, inches: float) -> float:
    return converted(inches, "length", "in", case.units)


def psi_of(case: Case) -> float:
    """The case's pressure; 0 if it gives none."""
    return converted(case.pressure or 0, "pressure", case.units, "in")
