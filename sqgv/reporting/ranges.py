"""A result as ranges against their limits."""

from collections.abc import Sequence
from itertools import chain, product, starmap
from typing import NamedTuple

from sqgv.case.fields import RADIAL
from sqgv.case.model import Case
from sqgv.case.showing import temperature_text
from sqgv.checking.design import service_temperatures
from sqgv.checking.limits import first_limit, status_of
from sqgv.checking.result import Result, workings
from sqgv.checking.verdict import shown_limits
from sqgv.engine.limits import Limits
from sqgv.reporting.wording import MARKS
from sqgv.standards.criteria import HOT, Limit
from sqgv.standards.quantities import (
    CENTERED_SQUEEZE,
    FILL,
    FIT,
    GAP,
    QUANTITIES,
    SQUEEZE,
    STRETCH,
    Condition,
    Quantity,
    ends,
    nominal,
)
from sqgv.standards.status import Status, gravest

# Quantities that are drawn to one scale.
_KIN = ((CENTERED_SQUEEZE, SQUEEZE), (STRETCH, FIT))


class LimitWords(NamedTuple):
    recommended: str
    critical: str

    def __str__(self) -> str:
        return "; ".join(
            filter(None, (self.recommended, self.critical and f"critical {self.critical}"))
        )


def limits_in_words(lower: Sequence[Limit] = (), upper: Sequence[Limit] = ()) -> LimitWords:
    """
    >>> low, high = ends(SQUEEZE)
    >>> str(limits_in_words([Limit(low, 1, "")], [Limit(high, 5, "")]))
    '1 to 5'
    >>> str(limits_in_words(upper=[Limit(high, 30, ""), Limit(high, 40, "", Status.CRITICAL)]))
    'at most 30; critical above 40'
    """
    low, high = (first_limit(limits, Status.WARNING) for limits in (lower, upper))
    if low is not None and high is not None:
        recommended = f"{low:.4g} to {high:.4g}"
    elif low is not None:
        recommended = f"at least {low:.4g}"
    else:
        recommended = "" if high is None else f"at most {high:.4g}"
    low, high = (first_limit(limits, Status.CRITICAL) for limits in (lower, upper))
    critical = []
    if low is not None:
        critical.append(f"below {low:.4g}" if low else "at 0")
    if high is not None:
        critical.append(f"above {high:.4g}")
    return LimitWords(recommended, " or ".join(critical))


class Range(NamedTuple):
    """One quantity at one condition."""

    quantity: Quantity
    unit: str
    values: Limits
    places: int
    statuses: tuple[Status, Status]  # of each end
    lower: tuple[Limit, ...]
    upper: tuple[Limit, ...]
    nominal: float | None = None

    @property
    def status(self) -> Status:
        return gravest(self.statuses)

    def number(self, value: float) -> str:
        """To the quantity's places, and never as -0.00."""
        return f"{value:z.{self.places}f}"

    @property
    def marked_text(self) -> str:
        """With a mark by the end that fails."""
        low, high = map(self.number, self.values)
        if low == high:
            return f"{high} {MARKS[self.status]}".rstrip()
        low_mark, high_mark = (MARKS[status] for status in self.statuses)
        return " ".join(filter(None, (low, low_mark, "to", high, high_mark)))

    @property
    def nominal_text(self) -> str:
        return "" if self.nominal is None else self.number(self.nominal)

    @property
    def limit_words(self) -> LimitWords:
        return limits_in_words(self.lower, self.upper)

    @property
    def edges(self) -> list[float]:
        """Where the status changes."""
        firsts = starmap(
            first_limit, product((self.lower, self.upper), (Status.WARNING, Status.CRITICAL))
        )
        return [edge for edge in firsts if edge is not None]

    @property
    def accepted(self) -> bool:
        """Past a limit, but as a standard gland is."""
        return self.status is Status.OK and any(
            self.zone(end) is not Status.OK for end in self.values
        )

    def zone(self, value: float) -> Status:
        """The status that `value` would earn."""
        return status_of(self.lower + self.upper, value)


def condition_title(case: Case, condition: Condition) -> str:
    if condition is Condition.AMBIENT:
        return f"Ambient {temperature_text(case.temp_ambient, case.units)}"
    temperature = service_temperatures(case)[condition]
    if case.free_swell and temperature == case.temp_ambient:
        return "Swollen" if case.free_swell > 0 else "Shrunk"
    return f"{condition.value.capitalize()} {temperature_text(temperature, case.units)}"


def condition_heading(case: Case, condition: Condition) -> str:
    soaked = condition is not Condition.AMBIENT and case.free_swell
    return condition_title(case, condition) + (f", swell {case.free_swell:g} %" if soaked else "")


def shown_conditions(case: Case) -> list[Condition]:
    temperatures = service_temperatures(case)
    # Where ambient stands in for both, cold and hot are the same numbers.
    if len(temperatures) > len(set(temperatures.values())):
        del temperatures[HOT]
    return [Condition.AMBIENT, *temperatures]


def ranges(result: Result) -> dict[Condition, list[Range]]:
    """The ranges at each condition that was computed."""
    worked = workings(result)
    case, found, limits = result.case, worked.measures, shown_limits(worked.gland)
    middles = worked.nominals
    statuses = {outcome.measure: outcome.status for outcome in worked.judgement.outcomes}
    table: dict[Condition, list[Range]] = {}
    for condition, quantity in product(shown_conditions(case), QUANTITIES):
        low, high = ends(quantity, condition)
        if high not in found:
            continue
        # Centred squeeze says nothing more of a face, and in service matters only if it is limited.
        limited = condition is Condition.AMBIENT or low in limits or high in limits
        if quantity is CENTERED_SQUEEZE and not (case.type in RADIAL and limited):
            continue
        is_centered = quantity is SQUEEZE and case.type not in RADIAL
        table.setdefault(condition, []).append(
            Range(
                quantity,
                quantity.unit.name(case.units),
                Limits(found.get(low, found[high]), found[high]),
                1 if quantity is FIT else quantity.unit.places(case.units),
                (statuses.get(low, Status.OK), statuses.get(high, Status.OK)),
                limits.get(low, ()),
                limits.get(high, ()),
                middles.get(nominal(CENTERED_SQUEEZE if is_centered else quantity, condition)),
            )
        )
    return table


def scales(table: dict[Condition, list[Range]]) -> dict[Quantity, Limits]:
    """For each quantity, one span that shows its ranges and limits at every condition."""
    shown: dict[Quantity, list[float]] = {FILL: [50], GAP: [0]}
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
