"""The rules that hold a result to its limits."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

from sqgv.case.fields import RADIAL
from sqgv.case.geometry import is_dovetail
from sqgv.case.model import Case, used_keys
from sqgv.checking.design import service_temperatures
from sqgv.checking.edges import Edge, band_of, loses_contact, strictest
from sqgv.checking.ring_advice import stretch_advice
from sqgv.checking.rule import Gland, Miss, Rule
from sqgv.checking.worst_case import by_eq_a12
from sqgv.engine.limits import exceeds
from sqgv.standards import floor
from sqgv.standards.quantities import FILL, PERCENT, STRETCH, End, Measure
from sqgv.standards.status import gravest


@dataclass(frozen=True, repr=False)
class _WithinLimits:
    """The test of a limit rule."""

    measure: Measure
    edges: tuple[Edge, ...]
    # Between these a value needs no closer look. Nearly all do lie there, and a batch has millions.
    low: float
    high: float

    def __call__(self, gland: Gland) -> Miss | None:
        value = gland.found[self.measure]
        return None if self.low < value < self.high else miss_of(gland, self.measure, self.edges)


def limit_rule(measure: Measure, edges: tuple[Edge, ...]) -> Rule:
    first = strictest(measure, edges).value
    if measure.end is End.MAX:
        test = _WithinLimits(measure, edges, -math.inf, first)
    else:
        test = _WithinLimits(measure, edges, first + 1e-9, math.inf)
    name, source = measure.subject.capitalize(), band_of(measure, edges).source
    return Rule(name, measure.key, source, test, measure=measure, edges=edges)


def miss_of(gland: Gland, measure: Measure, edges: Sequence[Edge]) -> Miss | None:
    """How a result fails these limits, in the words of the gravest that it is past."""
    case, value = gland.case, gland.found[measure]
    crossed = [edge for edge in edges if edge.is_crossed(measure, value)]
    if not crossed:
        return None
    status = gravest(edge.status for edge in crossed)
    named = strictest(measure, [edge for edge in crossed if edge.status is status])
    statement = _statement(case, measure, value, named.value)
    if loses_contact(measure, status):
        statement += ": the ring can lose contact"
    elif measure.quantity is FILL and measure.end is End.MAX and exceeds(value, floor.FULL):
        statement += ": the gland is overfilled"
    elif case.type == "rod" and gland.criteria.reports_eq_a12 and measure.quantity.off_center:
        statement += _not_as_reported(gland, measure, value)
    return Miss(
        value,
        named.value,
        statement,
        _advice(gland, measure),
        status,
        named.source,
        under_the_floor=any(edge.ground.is_floor for edge in crossed),
        met_at=strictest(measure, crossed).value,
    )


def _not_as_reported(gland: Gland, measure: Measure, value: float) -> str:
    """Why a finding's number differs from the table of results, if it does."""
    reported = by_eq_a12(gland.design).get(measure, value)
    places = measure.quantity.unit.places(gland.case.units)
    if round(reported, places) == round(value, places):
        return ""
    shown = f"{reported:.{places}f}"
    return f", with the smallest rod (AS4716 Eq. A12 takes the largest, and gives {shown})"


def _advice(gland: Gland, measure: Measure) -> str:
    wording = measure.wording
    if measure.quantity is FILL and measure.end is End.MAX and is_dovetail(used_keys(gland.case)):
        return "Undercut it more, or deepen it if squeeze allows; a wide mouth drops the ring."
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
    return f"{subject} is {value:z.{places}f} {unit}, {side} {round(limit, places):zg} {unit}"


def reach_text(case: Case, measure: Measure, value: float) -> str:
    """How far a result goes, with no word of a limit, as in "Fill reaches 95.3 %"."""
    unit = measure.quantity.unit
    places = 1 if unit == PERCENT else unit.places(case.units)
    verb = "reaches" if measure.end is End.MAX else "falls to"
    subject = _plain_subject(case, measure).capitalize()
    return f"{subject} {verb} {value:z.{places}f} {unit.name(case.units)}"


def crossing_text(case: Case, measure: Measure, limit: float) -> str:
    """A result passing its limit, as in "deflection falls below 0.005 in"."""
    unit = measure.quantity.unit
    verb = "rises above" if measure.end is End.MAX else "falls below"
    limit = round(limit, unit.places(case.units))
    return f"{_plain_subject(case, measure)} {verb} {limit:zg} {unit.name(case.units)}"


def _plain_subject(case: Case, measure: Measure) -> str:
    return re.sub("(?:minimum|maximum|least|greatest) ", "", _subject(case, measure))


def _subject(case: Case, measure: Measure) -> str:
    """Where ambient stands in for a service temperature, the ring is swollen and not hot."""
    at_ambient = service_temperatures(case).get(measure.condition) == case.temp_ambient
    if at_ambient and case.free_swell:
        return f"{'swollen' if case.free_swell > 0 else 'shrunk'} {measure.wording.subject}"
    return measure.subject
