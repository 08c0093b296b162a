"""A result as ranges against their bands."""

from itertools import chain, product
from typing import NamedTuple

from sqgv.case.fields import RADIAL
from sqgv.case.model import Case
from sqgv.case.showing import temperature_text
from sqgv.checking.design import service_temperatures
from sqgv.checking.judging import all_bands
from sqgv.checking.result import Result, measures, nominal_measures, outcomes
from sqgv.engine.limits import Limits
from sqgv.reporting.wording import MARKS
from sqgv.standards.criteria import HOT, Band
from sqgv.standards.quantities import (
    CENTERED_SQUEEZE,
    FILL,
    FIT,
    GAP,
    QUANTITIES,
    SQUEEZE,
    STRETCH,
    Condition,
    End,
    Quantity,
    ends,
    nominal,
)
from sqgv.standards.status import Status, gravest

_NO_BAND = Band(None, "")
# Quantities that are drawn to one scale.
_KIN = ((CENTERED_SQUEEZE, SQUEEZE), (STRETCH, FIT))


class LimitWords(NamedTuple):
    recommended: str
    critical: str

    def __str__(self) -> str:
        return "; ".join(
            filter(None, (self.recommended, self.critical and f"critical {self.critical}"))
        )


def limits_in_words(lower: Band = _NO_BAND, upper: Band = _NO_BAND) -> LimitWords:
    """
    >>> str(limits_in_words(Band(None, "", 0), Band(30, "", 40)))
    'at most 30; critical at 0 or above 40'
    >>> str(limits_in_words(Band(1, ""), Band(5, "")))
    '1 to 5'
    """
    if lower.limit is not None and upper.limit is not None:
        recommended = f"{lower.limit:.4g} to {upper.limit:.4g}"
    elif lower.limit is not None:
        recommended = f"at least {lower.limit:.4g}"
    else:
        recommended = "" if upper.limit is None else f"at most {upper.limit:.4g}"
    critical = []
    if lower.critical is not None:
        critical.append(f"below {lower.critical:.4g}" if lower.critical else "at 0")
    if upper.critical is not None:
        critical.append(f"above {upper.critical:.4g}")
    return LimitWords(recommended, " or ".join(critical))


class Range(NamedTuple):
    """One quantity at one condition."""

    quantity: Quantity
    unit: str
    values: Limits
    places: int
    statuses: tuple[Status, Status]  # of each end
    lower: Band
    upper: Band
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
        return [
            edge
            for edge in (
                self.lower.limit,
                self.lower.critical,
                self.upper.limit,
                self.upper.critical,
            )
            if edge is not None
        ]

    @property
    def accepted(self) -> bool:
        """Past a limit, but as a standard gland is."""
        return self.status is Status.OK and any(
            self.zone(end) is not Status.OK for end in self.values
        )

    def zone(self, value: float) -> Status:
        """The status that `value` would earn."""
        return gravest((self.lower.status(End.MIN, value), self.upper.status(End.MAX, value)))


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
    case, found, limits = result.case, measures(result), all_bands(result.case)
    middles = nominal_measures(result)
    statuses = {outcome.rule.measure: outcome.status for outcome in outcomes(result)}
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
                limits.get(low, _NO_BAND),
                limits.get(high, _NO_BAND),
                middles.get(nominal(CENTERED_SQUEEZE if is_centered else quantity, condition)),
            )
        )
    return table


def scales(table: dict[Condition, list[Range]]) -> dict[Quantity, Limits]:
    """For each quantity, one span that shows its ranges and bands at every condition."""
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
