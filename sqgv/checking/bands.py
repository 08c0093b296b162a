"""The limits on each result of a case: its criteria's, its own, and those that always hold."""

from functools import lru_cache
from itertools import product

from sqgv.case.keys import RADIAL, OwnCriteria
from sqgv.case.model import Case, basis_of
from sqgv.standards.criteria import (
    ALWAYS,
    COLD,
    HOT,
    HOT_FILL,
    HOT_SQUEEZE_ALLOWANCE,
    Band,
    Criteria,
)
from sqgv.standards.quantities import (
    CENTERED_SQUEEZE,
    DEFLECTION,
    FILL,
    FIT,
    RESULTS,
    SQUEEZE,
    STRETCH,
    Measure,
    least,
    most,
)

OWN_LIMIT = "this case's criteria"

Bands = dict[Measure, Band]


def own_limits(case: Case) -> tuple[tuple[Measure, float], ...]:
    """Those in the case's table of criteria, if it has one."""
    own = case.criteria.items() if isinstance(case.criteria, OwnCriteria) else ()
    return tuple((RESULTS[key], limit) for key, limit in own if isinstance(limit, float))


def bands(case: Case) -> Bands:
    """In the case's units."""
    return bands_under(basis_of(case).criteria, case.type, case.units, own_limits(case))


@lru_cache(maxsize=256)
def bands_under(
    criteria: Criteria, kind: str, units: str, own: tuple[tuple[Measure, float], ...] = ()
) -> Bands:
    others = {measure: band for measure, band in ALWAYS.items() if measure not in criteria.bands}
    # A radial seal is judged by its stretch, and a face seal by its nominal fit.
    not_judged = FIT if kind in RADIAL else STRETCH
    limits = {
        measure: _in_units(band, measure, units)
        for measure, band in (criteria.bands | others).items()
        if measure.quantity is not not_judged
    }
    for measure, limit in own:
        limits[measure] = _with_own_limit(limits.get(measure), measure, limit)
    for measure, band in _in_service(limits, criteria).items():
        if measure not in dict(own):
            limits[measure] = band
    return limits


def _in_units(band: Band, measure: Measure, units: str) -> Band:
    unit = measure.quantity.unit
    if unit.metric_per_inch == 1:
        return band
    limit, critical = (
        unit.converted(edge, "in", units) if edge else edge for edge in (band.limit, band.critical)
    )
    return Band(limit, critical, band.source)


def _with_own_limit(band: Band | None, measure: Measure, limit: float) -> Band:
    critical = band.critical if band else None
    if critical and measure.end.is_past(limit, critical):
        # The user allows more than the band did. Overfill stays critical regardless.
        critical = 100 if measure.quantity is FILL else None
    return Band(limit, critical, OWN_LIMIT)


def _in_service(limits: Bands, criteria: Criteria) -> Bands:
    """The limits that follow, cold and hot, from those at ambient."""
    derived = {}
    for quantity, condition in product((DEFLECTION, SQUEEZE, CENTERED_SQUEEZE), (COLD, HOT)):
        ambient, measure = limits.get(least(quantity)), least(quantity, condition)
        if ambient is None or ambient.limit is None:
            continue
        stated, usual = criteria.bands.get(measure), criteria.bands.get(least(quantity))
        if stated is None or usual is None:
            derived[measure] = ambient
        elif ambient.source == OWN_LIMIT:
            # The case's own limit holds in service too, unless the criteria ask for less there.
            relaxed = stated.limit != usual.limit and (stated.limit or 0) < ambient.limit
            derived[measure] = limits[measure] if relaxed else ambient
    for quantity in (SQUEEZE, CENTERED_SQUEEZE):
        if most(quantity) in limits:
            limit, critical, source = limits[most(quantity)]
            derived[most(quantity, HOT)] = derived[most(quantity, COLD)] = Band(
                limit and limit + HOT_SQUEEZE_ALLOWANCE,
                critical and critical + HOT_SQUEEZE_ALLOWANCE,
                source if source == OWN_LIMIT else "AS6235 3.4",
            )
    for condition in (HOT, COLD):
        derived[most(FILL, condition)] = criteria.bands.get(most(FILL, HOT), HOT_FILL)
    return derived
