"""The rules that hold a result to a band of the case's criteria."""

import math
from functools import lru_cache
from itertools import product

from sqgv.case.keys import RADIAL
from sqgv.case.model import Case, inputs_of
from sqgv.case.units import converted
from sqgv.checking.assembly import service_temperatures
from sqgv.checking.ring_advice import stretch_advice
from sqgv.checking.rule import Miss, Rule
from sqgv.engine.limits import exceeds
from sqgv.standards.criteria import ALWAYS, COLD, HOT, HOT_SQUEEZE_ALLOWANCE, Band, Criteria
from sqgv.standards.quantities import (
    CENTERED_SQUEEZE,
    DEFLECTION,
    FILL,
    FIT,
    RESULTS,
    SQUEEZE,
    STRETCH,
    End,
    Measure,
    Measures,
    least,
    most,
)

OWN_LIMIT = "this case's criteria"
OwnLimits = tuple[tuple[str, float | str], ...]


def own_limits(case: Case) -> OwnLimits:
    return tuple(case.criteria.items()) if isinstance(case.criteria, dict) else ()


def bands(case: Case) -> dict[Measure, Band]:
    """The limits on each result, in the case's units."""
    return _bands(inputs_of(case).criteria, case.type in RADIAL, case.units, own_limits(case))


@lru_cache(maxsize=256)
def _bands(criteria: Criteria, radial: bool, units: str, own: OwnLimits) -> dict[Measure, Band]:
    found = {}
    not_judged = FIT if radial else STRETCH
    # The criteria's own bands win, and come first.
    for measure, band in (criteria.bands | ALWAYS | criteria.bands).items():
        if band.limit and measure.quantity.is_length:
            band = band._replace(limit=converted(band.limit, "length", "in", units))
        if measure.quantity is not not_judged:
            found[measure] = band
    chosen = {RESULTS[key]: limit for key, limit in own if isinstance(limit, float)}
    for measure, limit in chosen.items():
        found[measure] = _with_own_limit(found.get(measure), measure, limit)
    for measure, band in _in_service(found, criteria).items():
        if measure not in chosen:
            found[measure] = band
    return found


def _with_own_limit(band: Band | None, measure: Measure, limit: float) -> Band:
    critical = band.critical if band else None
    if critical and measure.end.is_past(limit, critical):
        # The user allows more than the band did. Overfill stays critical regardless.
        critical = 100 if measure.quantity is FILL else None
    return Band(limit, critical, OWN_LIMIT)


def _in_service(found: dict[Measure, Band], criteria: Criteria) -> dict[Measure, Band]:
    """The limits that follow, cold and hot, from those at ambient."""
    derived = {}
    for quantity, condition in product((DEFLECTION, SQUEEZE, CENTERED_SQUEEZE), (COLD, HOT)):
        ambient, measure = found.get(least(quantity)), least(quantity, condition)
        stated, usual = criteria.bands.get(measure), criteria.bands.get(least(quantity))
        if ambient is None or ambient.limit is None:
            continue
        if stated is None or usual is None:
            derived[measure] = ambient
        elif ambient.source == OWN_LIMIT:
            # The case's own limit holds in service too, unless the criteria ask for less there.
            relaxed = stated.limit != usual.limit and (stated.limit or 0) < ambient.limit
            derived[measure] = found[measure] if relaxed else ambient
    for quantity in (SQUEEZE, CENTERED_SQUEEZE):
        if most(quantity) in found:
            limit, critical, source = found[most(quantity)]
            derived[most(quantity, HOT)] = derived[most(quantity, COLD)] = Band(
                limit and limit + HOT_SQUEEZE_ALLOWANCE,
                critical and critical + HOT_SQUEEZE_ALLOWANCE,
                source if source == OWN_LIMIT else "AS6235 3.4",
            )
    derived[most(FILL, COLD)] = criteria.bands[most(FILL, HOT)]
    return derived


def limit_rules(criteria: Criteria, kind: str, units: str, own: OwnLimits) -> list[Rule]:
    limits = _bands(criteria, kind in RADIAL, units, own)
    return [_rule(measure, band) for measure, band in limits.items()]


def _rule(measure: Measure, band: Band) -> Rule:
    # Nearly every value is well inside its band, and a batch has millions of them.
    edges = [edge for edge in (band.limit, band.critical) if edge is not None]
    low, high = (-math.inf, min(edges)) if measure.end is End.MAX else (max(edges) + 1e-9, math.inf)

    def test(case: Case, found: Measures) -> Miss | None:
        value = found[measure]
        return None if low < value < high else _miss(case, measure, band, value)

    name = measure.subject.capitalize()
    return Rule(name, measure.key, band.source, test, measure=measure, band=band)


def _miss(case: Case, measure: Measure, band: Band, value: float) -> Miss | None:
    verdict = band.verdict(measure.end, value)
    if verdict is None:
        return None
    (status, limit), source = verdict, band.source
    always = ALWAYS.get(measure)
    if status == "critical" and always and (worst := always.verdict(measure.end, value)):
        (status, limit), source = worst, always.source

    statement = _statement(case, measure, value, limit)
    if loses_contact(measure, status):
        statement += ": the ring can lose contact"
    if overfills(measure, value):
        statement += ": the gland is overfilled"
    _, advice, face_advice = measure.wording
    if case.type not in RADIAL and face_advice:
        advice = face_advice
    if measure.quantity is STRETCH and case.ring and case.type in RADIAL:
        advice = stretch_advice(case, measure, bands(case))
    return Miss(value, limit, statement, advice, status, source)


def _statement(case: Case, measure: Measure, value: float, limit: float) -> str:
    unit, places = measure.quantity.unit(case.units), measure.quantity.places(case.units)
    while places < 9 and value != limit and round(value, places) == round(limit, places):
        places += 1
    if measure.end is End.MAX:
        side = "above"
    elif limit == 0 and measure.quantity is not STRETCH:
        side = "not above"
    else:
        side = "below"
    subject = _subject(case, measure).capitalize()
    return f"{subject} is {value:.{places}f} {unit}, {side} {limit:g} {unit}"


def _subject(case: Case, measure: Measure) -> str:
    if (
        service_temperatures(case).get(measure.condition) != case.temp_ambient
        or not case.free_swell
    ):
        return measure.subject
    return f"{'swollen' if case.free_swell > 0 else 'shrunk'} {measure.wording.subject}"


def overfills(measure: Measure, value: float) -> bool:
    return measure.quantity is FILL and measure.end is End.MAX and exceeds(value, 100)


def loses_contact(measure: Measure, status: str) -> bool:
    return status == "critical" and measure.quantity.off_center and measure.end is End.MIN
