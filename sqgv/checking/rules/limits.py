"""The rules that hold a result to a band of the case's criteria."""

import math
from dataclasses import dataclass

from sqgv.case.keys import RADIAL
from sqgv.case.model import Case
from sqgv.checking.design import service_temperatures
from sqgv.checking.ring_advice import stretch_advice
from sqgv.checking.rule import Gland, Miss, Rule
from sqgv.engine.limits import exceeds
from sqgv.standards.criteria import ALWAYS, Band
from sqgv.standards.quantities import FILL, STRETCH, End, Measure
from sqgv.standards.status import Status


@dataclass(frozen=True, slots=True)
class _WithinBand:
    """The test of a limit rule."""

    measure: Measure
    band: Band
    # Between these a value needs no closer look. Nearly all do lie there, and a batch has millions.
    low: float
    high: float

    def __call__(self, gland: Gland) -> Miss | None:
        value = gland.found[self.measure]
        return None if self.low < value < self.high else _miss(gland, self.measure, self.band)


def limit_rule(measure: Measure, band: Band) -> Rule:
    edges = [edge for edge in (band.limit, band.critical) if edge is not None]
    if measure.end is End.MAX:
        test = _WithinBand(measure, band, -math.inf, min(edges))
    else:
        test = _WithinBand(measure, band, max(edges) + 1e-9, math.inf)
    name = measure.subject.capitalize()
    return Rule(name, measure.key, band.source, test, measure=measure, band=band)


def _miss(gland: Gland, measure: Measure, band: Band) -> Miss | None:
    case, value = gland.case, gland.found[measure]
    verdict = band.verdict(measure.end, value)
    if verdict is None:
        return None
    (status, limit), source = verdict, band.source
    always = ALWAYS.get(measure)
    if status is Status.CRITICAL and always and (worst := always.verdict(measure.end, value)):
        (status, limit), source = worst, always.source

    statement = _statement(case, measure, value, limit)
    if loses_contact(measure, status):
        statement += ": the ring can lose contact"
    if overfills(measure, value):
        statement += ": the gland is overfilled"
    return Miss(value, limit, statement, _advice(gland, measure), status, source)


def _advice(gland: Gland, measure: Measure) -> str:
    wording = measure.wording
    if gland.case.type not in RADIAL:
        return wording.face_advice or wording.radial_advice
    if measure.quantity is STRETCH and gland.case.ring:
        return stretch_advice(gland.case, gland.criteria, measure.end)
    return wording.radial_advice


def _statement(case: Case, measure: Measure, value: float, limit: float) -> str:
    unit, places = measure.quantity.unit.name(case.units), measure.quantity.unit.places(case.units)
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
    """Where ambient stands in for a service temperature, the ring is swollen and not hot."""
    at_ambient = service_temperatures(case).get(measure.condition) == case.temp_ambient
    if at_ambient and case.free_swell:
        return f"{'swollen' if case.free_swell > 0 else 'shrunk'} {measure.wording.subject}"
    return measure.subject


def overfills(measure: Measure, value: float) -> bool:
    return measure.quantity is FILL and measure.end is End.MAX and exceeds(value, 100)


def loses_contact(measure: Measure, status: Status) -> bool:
    return status is Status.CRITICAL and measure.quantity.off_center and measure.end is End.MIN
