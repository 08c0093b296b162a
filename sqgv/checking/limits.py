"""The limits on each result of a case: the hard ones, a practice's, and the case's own."""

from collections.abc import Iterable, Iterator
from functools import lru_cache, partial
from itertools import product
from typing import NamedTuple

from sqgv.case.fields import FACES, RADIAL, OwnCriteria
from sqgv.case.geometry import is_dovetail
from sqgv.case.model import Case, mid_inches, used_keys
from sqgv.case.units import converted
from sqgv.checking.design import service_temperatures
from sqgv.engine.limits import exceeds, round_up
from sqgv.standards import hard_limits
from sqgv.standards.catalog import Practice
from sqgv.standards.criteria import COLD, HOT, PRACTICE, SERVICE_SQUEEZE_ALLOWANCE, USUAL, Limit
from sqgv.standards.quantities import (
    DEFLECTION,
    FILL,
    FIT,
    GAP,
    RESULTS,
    SQUEEZE,
    SQUEEZES,
    STRETCH,
    Condition,
    Measure,
    least,
    most,
)
from sqgv.standards.status import Status, gravest

OWN_LIMIT = "this case's criteria"
CONTACT, OVERFILL, WRONG_RING = "loss of contact", "overfill", "a ring of the wrong size"
_WARNING, _CRITICAL = Status.WARNING, Status.CRITICAL

LimitTable = dict[Measure, tuple[Limit, ...]]  # each result's limits, the strictest first


class Setting(NamedTuple):
    """All that a case's limits depend on, which is its duty. The rows of a batch share a few."""

    practice: Practice
    kind: str
    units: str = "in"
    own: OwnCriteria | None = None
    least_deflection: float = hard_limits.LEAST_DEFLECTION  # in inches; less for a thin ring
    dovetail: bool = False
    vacuum: bool = False
    meant_to_be_full: bool = False
    very_hot: Condition | None = None  # the results that stand for a service of 300 deg F or more


def limits_of(case: Case, practice: Practice) -> LimitTable:
    """In the case's units, and before the practice's own gland has widened any.

    The gap is not among them, since its limit depends on the pressure and has a rule of its own.
    """
    return limits_in(
        Setting(
            practice,
            case.type,
            case.units,
            case.criteria if isinstance(case.criteria, OwnCriteria) else None,
            _least_deflection(case),
            is_dovetail(used_keys(case)),
            case.service == "vacuum",
            is_meant_to_be_full(case),
            _very_hot(case),
        )
    )


def is_meant_to_be_full(case: Case) -> bool:
    """A vacuum face leaves no room for trapped gas, and a dovetail grips its ring."""
    return case.type in FACES and (case.service == "vacuum" or is_dovetail(used_keys(case)))


def _least_deflection(case: Case) -> float:
    if not case.ring_section:
        return hard_limits.LEAST_DEFLECTION
    share = hard_limits.LEAST_SHARE * mid_inches(case, "ring_section")
    return (
        hard_limits.LEAST_DEFLECTION
        if share > hard_limits.LEAST_DEFLECTION
        else round_up(share, 0.00005)
    )


def _very_hot(case: Case) -> Condition | None:
    """With no material for the ring there are no hot results, and ambient squeeze is the least."""
    if case.temp_max is None:
        return None
    if exceeds(hard_limits.VERY_HOT, converted(case.temp_max, "temperature", case.units, "in")):
        return None
    return HOT if HOT in service_temperatures(case) else Condition.AMBIENT


@lru_cache(maxsize=256)
def limits_in(setting: Setting) -> LimitTable:
    every = [
        *_of_the_criteria(setting),
        *_in_units(setting, [*_of_every_practice(setting), *_hard(setting)]),
    ]
    table: LimitTable = {}
    for limit in every:
        table[limit.measure] = (*table.get(limit.measure, ()), limit)
    table.pop(most(GAP), None)
    return {measure: strictest_first(limits) for measure, limits in table.items()}


def strictest_first(limits: Iterable[Limit]) -> tuple[Limit, ...]:
    """In the order that a worsening result would cross them."""
    return tuple(sorted(limits, key=lambda each: each.value * each.measure.end.sign))


def _in_units(setting: Setting, limits: Iterable[Limit]) -> Iterator[Limit]:
    """From inches. A radial seal is judged by its stretch, and a face seal by its nominal fit."""
    not_judged = FIT if setting.kind in RADIAL else STRETCH
    for limit in limits:
        if (quantity := limit.measure.quantity) is not not_judged:
            yield limit._replace(value=quantity.unit.converted(limit.value, "in", setting.units))


def _hard(setting: Setting) -> Iterator[Limit]:
    """Physics, which nothing moves."""
    hard = partial(Limit, is_fixed=True, is_essential=True)
    # A groove that is meant to be full is critical only if it is overfilled at nominal sizes too.
    overfilled = _WARNING if setting.meant_to_be_full else _CRITICAL
    for condition in Condition:
        yield hard(least(DEFLECTION, condition), hard_limits.BARE_CONTACT, CONTACT)
        yield hard(least(DEFLECTION, condition), 0, CONTACT, _CRITICAL)
        yield hard(least(SQUEEZE, condition), 0, CONTACT, _CRITICAL)
        yield hard(most(FILL, condition), hard_limits.FULL, OVERFILL, overfilled)
    if setting.very_hot:
        yield hard(most(SQUEEZE, setting.very_hot), hard_limits.VERY_HOT_SQUEEZE, "AS6235 3.4")


def _of_every_practice(setting: Setting) -> Iterator[Limit]:
    """What every practice asks besides its criteria, unless its own gland goes further."""
    essential = partial(Limit, is_essential=True)
    standard = setting.practice.standard
    is_a_vacuum_chart = standard is not None and "vacuum" in standard.charts
    wrong_size = {}
    for condition in Condition:
        yield essential(least(DEFLECTION, condition), setting.least_deflection, PRACTICE)
        if setting.vacuum:
            squeeze = least(SQUEEZE, condition)
            yield essential(
                squeeze,
                hard_limits.VACUUM_SQUEEZE,
                "vacuum practice",
                is_fixed=not is_a_vacuum_chart,
            )
        grown = 0 if condition is Condition.AMBIENT else SERVICE_SQUEEZE_ALLOWANCE
        wrong_size[most(SQUEEZE, condition)] = hard_limits.CRUSHED + grown

    limits_crowding = setting.kind == "rod" and setting.practice.criteria.most_od_compression
    slack = hard_limits.MOST_SLACK_ON_A_ROD if limits_crowding else hard_limits.MOST_SLACK
    for measure, value in (
        *wrong_size.items(),
        (least(STRETCH), -slack),
        (most(STRETCH), hard_limits.MOST_STRETCH),
        (least(FIT), -hard_limits.MOST_MISFIT),
        (most(FIT), hard_limits.MOST_MISFIT),
    ):
        # The warning shows only where a standard's gland has moved the critical limit beyond it.
        yield essential(measure, value, WRONG_RING, _CRITICAL)
        yield essential(measure, value, WRONG_RING)


def _of_the_criteria(setting: Setting) -> list[Limit]:
    """The criteria's limits, with the case's own in place of any of them."""
    criteria = setting.practice.criteria
    stated = {limit.measure: limit for limit in _in_units(setting, criteria.limits)}
    usual = (limit for limit in _in_units(setting, USUAL) if limit.measure not in stated)
    limits = stated | {limit.measure: limit for limit in usual}
    critical = list(_in_units(setting, criteria.critical))
    if setting.dovetail:  # it is meant to be nearly full
        limits = {measure: each for measure, each in limits.items() if measure.quantity is not FILL}
        critical = []
    own = {
        RESULTS[key]: Limit(RESULTS[key], value, OWN_LIMIT, is_fixed=True)
        for key, value in (setting.own or {}).items()
        if isinstance(value, float)
    }
    limits |= own
    limits |= _in_service(limits, stated) | own
    # A critical limit stays, unless the case's own allows more than it.
    kept = [each for each in critical if not each.is_crossed(limits[each.measure].value)]
    return [*limits.values(), *kept]


def _in_service(limits: dict[Measure, Limit], stated: dict[Measure, Limit]) -> dict[Measure, Limit]:
    """The limits on squeeze that follow, cold and hot, from those at ambient."""
    derived = []
    for quantity, condition in product(SQUEEZES, (COLD, HOT)):
        if lower := limits.get(least(quantity)):
            # The ambient limit holds in service too, unless the criteria ask for less there.
            relaxed = stated.get(least(quantity, condition), lower)
            lower = min(lower, relaxed, key=lambda limit: limit.value)
            derived.append(lower._replace(measure=least(quantity, condition)))
        upper = limits.get(most(quantity))
        if upper and upper.value and quantity is not DEFLECTION:
            value, source = (
                upper.value + SERVICE_SQUEEZE_ALLOWANCE,
                upper.source if upper.is_fixed else PRACTICE,
            )
            derived.append(Limit(most(quantity, condition), value, source, is_fixed=upper.is_fixed))
    return {limit.measure: limit for limit in derived}


def first_limit(limits: Iterable[Limit], status: Status) -> float | None:
    """Where a worsening result becomes a warning, or critical. None if it is never just that."""
    ordered = strictest_first(limits)
    critical = next((each.value for each in ordered if each.status is _CRITICAL), None)
    if status is _CRITICAL:
        return critical
    return ordered[0].value if ordered and ordered[0].value != critical else None


def status_of(limits: Iterable[Limit], value: float) -> Status:
    return gravest(limit.status for limit in limits if limit.is_crossed(value))
