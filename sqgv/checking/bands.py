"""The limits on each result of a case: the floor, its criteria's, and its own."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from sqgv.case.fields import RADIAL, OwnCriteria
from sqgv.case.geometry import is_dovetail
from sqgv.case.model import Case, basis_of, mid_inches, used_keys
from sqgv.case.units import converted
from sqgv.checking.design import service_temperatures
from sqgv.checking.edges import Edge, Ground, band_of
from sqgv.engine.limits import exceeds, round_up
from sqgv.standards import floor
from sqgv.standards.criteria import (
    COLD,
    HOT,
    PRACTICE,
    SERVICE_SQUEEZE_ALLOWANCE,
    USUAL,
    Band,
    Criteria,
)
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
from sqgv.standards.status import Status

OWN_LIMIT = "this case's criteria"
CONTACT, OVERFILL, WRONG_RING = "loss of contact", "overfill", "a ring of the wrong size"
_WARNING, _CRITICAL = Status.WARNING, Status.CRITICAL

Bands = dict[Measure, Band]


class Situation(NamedTuple):
    """All that the limits on a case's results depend on. The rows of a batch share a few."""

    criteria: Criteria
    kind: str
    units: str = "in"
    criteria_named: bool = False
    own: tuple[tuple[Measure, float], ...] = ()
    least_deflection: float = floor.LEAST_DEFLECTION  # in inches; less for a thin ring
    dovetail: bool = False
    vacuum: bool = False
    very_hot: Condition | None = None  # the results that stand for a service of 300 deg F or more


def situation_of(case: Case) -> Situation:
    basis = basis_of(case)
    own = case.criteria.items() if isinstance(case.criteria, OwnCriteria) else ()
    return Situation(
        basis.criteria,
        case.type,
        case.units,
        basis.criteria_named,
        tuple((RESULTS[key], limit) for key, limit in own if isinstance(limit, float)),
        _least_deflection(case),
        is_dovetail(used_keys(case)),
        case.service == "vacuum",
        _very_hot(case),
    )


def _least_deflection(case: Case) -> float:
    if not case.ring_section:
        return floor.LEAST_DEFLECTION
    share = floor.LEAST_SHARE * mid_inches(case, "ring_section")
    return floor.LEAST_DEFLECTION if share > floor.LEAST_DEFLECTION else round_up(share, 0.00005)


def _very_hot(case: Case) -> Condition | None:
    """With no material for the ring there are no hot results, and ambient squeeze is the least."""
    if case.temp_max is None:
        return None
    if exceeds(floor.VERY_HOT, converted(case.temp_max, "temperature", case.units, "in")):
        return None
    return HOT if HOT in service_temperatures(case) else Condition.AMBIENT


def bands(case: Case) -> Bands:
    """Where each result becomes a warning and critical, in the case's units, with no precedent."""
    return bands_in(situation_of(case))


@lru_cache(maxsize=256)
def bands_in(situation: Situation) -> Bands:
    return {measure: band_of(measure, edges) for measure, edges in edges_in(situation).items()}


@lru_cache(maxsize=256)
def edges_in(situation: Situation) -> dict[Measure, tuple[Edge, ...]]:
    """Every limit on each result but the gap, which has a rule of its own."""
    # A radial seal is judged by its stretch, and a face seal by its nominal fit.
    not_judged = FIT if situation.kind in RADIAL else STRETCH
    edges: dict[Measure, tuple[Edge, ...]] = {}
    for measure, edge in (*_criteria(situation), *_floor(situation)):
        if edge.ground is not Ground.OWN:
            if measure.quantity is not_judged:
                continue
            value = measure.quantity.unit.converted(edge.value, "in", situation.units)
            edge = edge._replace(value=value)
        edges[measure] = (*edges.get(measure, ()), edge)
    edges.pop(most(GAP), None)
    return edges


def _floor(situation: Situation) -> Iterator[tuple[Measure, Edge]]:
    for condition in Condition:
        contact = least(DEFLECTION, condition)
        yield contact, Edge(situation.least_deflection, _WARNING, Ground.UNPUBLISHED, PRACTICE)
        yield contact, Edge(floor.BARE_CONTACT, _WARNING, Ground.PHYSICS, CONTACT)
        yield contact, Edge(0, _CRITICAL, Ground.PHYSICS, CONTACT)
        yield least(SQUEEZE, condition), Edge(0, _CRITICAL, Ground.PHYSICS, CONTACT)
        if situation.vacuum:
            tight = Edge(floor.VACUUM_SQUEEZE, _WARNING, Ground.UNPUBLISHED, "vacuum practice")
            yield least(SQUEEZE, condition), tight
        # A groove that is published as overfilled on purpose keeps the warning.
        for status in (_CRITICAL, _WARNING):
            yield most(FILL, condition), Edge(floor.FULL, status, Ground.PHYSICS, OVERFILL)
        grown = 0 if condition is Condition.AMBIENT else SERVICE_SQUEEZE_ALLOWANCE
        yield from _wrong_size(most(SQUEEZE, condition), floor.CRUSHED + grown)
    if situation.very_hot:
        crushed = Edge(floor.VERY_HOT_SQUEEZE, _WARNING, Ground.PHYSICS, "AS6235 3.4")
        yield most(SQUEEZE, situation.very_hot), crushed

    crowding_limited = situation.kind == "rod" and situation.criteria.most_od_compression
    slack = floor.MOST_SLACK_ON_A_ROD if crowding_limited else floor.MOST_SLACK
    yield from _wrong_size(least(STRETCH), -slack)
    yield from _wrong_size(most(STRETCH), floor.MOST_STRETCH)
    yield from _wrong_size(least(FIT), -floor.MOST_MISFIT)
    yield from _wrong_size(most(FIT), floor.MOST_MISFIT)


def _wrong_size(measure: Measure, limit: float) -> Iterator[tuple[Measure, Edge]]:
    """Critical; but near a published gland that goes further, it is first a warning."""
    yield measure, Edge(limit, _CRITICAL, Ground.WRONG_SIZE, WRONG_RING)
    yield measure, Edge(limit, _WARNING, Ground.UNPUBLISHED, WRONG_RING)


def _criteria(situation: Situation) -> Iterator[tuple[Measure, Edge]]:
    """The criteria's limits, with the case's own in place of any of them."""
    stated = situation.criteria.bands
    limits = stated | {measure: band for measure, band in USUAL.items() if measure not in stated}
    limits[most(FILL, COLD)] = limits[most(FILL, HOT)]
    if situation.dovetail:  # it is meant to be nearly full
        limits = {measure: band for measure, band in limits.items() if measure.quantity is not FILL}
    own = {
        measure: _own_band(limits.get(measure), measure, limit) for measure, limit in situation.own
    }
    limits |= own
    limits |= _in_service(limits, stated) | own
    for measure, band in limits.items():
        ground = Ground.OWN if band.source == OWN_LIMIT else Ground.CRITERIA
        if band.limit is not None:
            yield measure, Edge(band.limit, _WARNING, ground, band.source)
        if band.critical is not None and situation.criteria_named:
            yield measure, Edge(band.critical, _CRITICAL, ground, band.source)


def _own_band(replaced: Band | None, measure: Measure, limit: float) -> Band:
    """It keeps the criteria's critical limit, unless the user allows more than that."""
    critical = replaced.critical if replaced else None
    if critical is not None and measure.end.is_past(limit, critical):
        critical = None
    return Band(limit, OWN_LIMIT, critical)


def _in_service(limits: Bands, stated: Bands) -> Bands:
    """The limits on squeeze that follow, cold and hot, from those at ambient."""
    derived = {}
    for quantity, condition in product(SQUEEZES, (COLD, HOT)):
        if lower := limits.get(least(quantity)):
            # The ambient limit holds in service too, unless the criteria ask for less there.
            relaxed = stated.get(least(quantity, condition), lower)
            derived[least(quantity, condition)] = min(
                lower, relaxed, key=lambda band: band.limit or 0
            )
        upper = limits.get(most(quantity))
        if upper and upper.limit and quantity is not DEFLECTION:
            source = OWN_LIMIT if upper.source == OWN_LIMIT else PRACTICE
            derived[most(quantity, condition)] = Band(
                upper.limit + SERVICE_SQUEEZE_ALLOWANCE, source
            )
    return derived
