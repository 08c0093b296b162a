"""A result as ranges against their bands."""

from itertools import chain, product
from typing import NamedTuple

from sqgv.case.keys import RADIAL
from sqgv.case.model import Case
from sqgv.case.units import unit_name
from sqgv.checking.limit_rules import bands
from sqgv.checking.result import Result, measures, missed
from sqgv.checking.rule import STATUSES
from sqgv.engine.limits import Limits
from sqgv.standards.criteria import Band
from sqgv.standards.quantities import (
    CENTERED_SQUEEZE,
    FILL,
    FIT,
    QUANTITIES,
    SQUEEZE,
    STRETCH,
    Condition,
    End,
    Quantity,
    ends,
)

_NO_BAND = Band(None, None, "")
# Quantities that are drawn to one scale.
_KIN = ((CENTERED_SQUEEZE, SQUEEZE), (STRETCH, FIT))


class Range(NamedTuple):
    """One quantity at one condition."""

    quantity: Quantity
    unit: str
    values: Limits
    places: int
    status: str
    lower: Band
    upper: Band

    @property
    def text(self) -> str:
        low, high = (f"{end:.{self.places}f}" for end in self.values)
        return low if low == high else f"{low} to {high}"

    @property
    def edges(self) -> list[float]:
        return [edge for edge in (*self.lower[:2], *self.upper[:2]) if edge is not None]

    @property
    def accepted(self) -> bool:
        """Past a limit, but as a standard gland is."""
        return self.status == "ok" and any(self.zone(end) != "ok" for end in self.values)

    def zone(self, value: float) -> str:
        """The status that `value` would earn."""
        missed = self.lower.verdict(End.MIN, value), self.upper.verdict(End.MAX, value)
        return max((verdict[0] for verdict in missed if verdict), key=STATUSES.index, default="ok")


def condition_title(case: Case, condition: Condition) -> str:
    degrees = unit_name("temperature", case.units)
    if condition is Condition.AMBIENT:
        return f"Ambient {case.temp_ambient:.4g} {degrees}"
    if condition is Condition.COLD:
        return f"Cold {case.temp_min or 0:.4g} {degrees}"
    return f"Hot {case.temp_max:.4g} {degrees}" if case.temp_max is not None else "Swollen"


def condition_heading(case: Case, condition: Condition) -> str:
    soaked = condition is Condition.HOT and case.free_swell
    return condition_title(case, condition) + (f", swell {case.free_swell:g} %" if soaked else "")


def ranges(result: Result) -> dict[Condition, list[Range]]:
    """The ranges at each condition that was computed."""
    case, found, limits = result.case, measures(result), bands(result.case)
    table: dict[Condition, list[Range]] = {}
    for condition, quantity in product(Condition, QUANTITIES):
        low, high = ends(quantity, condition)
        if low not in found or (quantity is CENTERED_SQUEEZE and case.type not in RADIAL):
            continue
        statuses = [o.status for o in missed(result) if o.rule.measure in (low, high)]
        if quantity.off_center and found[low] <= 0:
            statuses.insert(0, "critical")
        table.setdefault(condition, []).append(
            Range(
                quantity,
                quantity.unit(case.units),
                Limits(found[low], found[high]),
                1 if quantity is FIT else quantity.places(case.units),
                statuses[0] if statuses else "ok",
                limits.get(low, _NO_BAND),
                limits.get(high, _NO_BAND),
            )
        )
    return table


def scales(table: dict[Condition, list[Range]]) -> dict[Quantity, Limits]:
    """For each quantity, one span that shows its ranges and bands at every condition."""
    shown: dict[Quantity, list[float]] = {FILL: [50]}
    for span in chain.from_iterable(table.values()):
        shown.setdefault(span.quantity, []).extend((*span.values, *span.edges))
    for one, other in _KIN:
        if one in shown and other in shown:
            shown[one] = shown[other] = shown[one] + shown[other]
    spans = {}
    for quantity, values in shown.items():
        margin = 0.1 * (max(values) - min(values)) or 1
        spans[quantity] = Limits(min(values) - margin, max(values) + margin)
    return spans
