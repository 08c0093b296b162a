"""A gland drawn to a standard does not fail that standard."""

from functools import lru_cache

from sqgv.case.filling import gland_dimensions
from sqgv.case.model import Case, inputs_of, standard_case
from sqgv.case.units import converted
from sqgv.checking.limit_rules import OWN_LIMIT
from sqgv.checking.rule import Miss, Outcome, Rule, State
from sqgv.checking.worst_case import worst_case
from sqgv.errors import InputError
from sqgv.standards import as568
from sqgv.standards.catalog import standards_with
from sqgv.standards.criteria import Criteria
from sqgv.standards.gland import Standard, Wanted
from sqgv.standards.quantities import Condition, Measures

_MAIN_DIMENSIONS = ("groove", "bore", "piston", "rod", "depth", "width")


def drawn_to(case: Case) -> Standard | None:
    """The standard whose gland for this ring has room for the case's main dimensions."""
    inputs = inputs_of(case)
    for standard in standards_with(case.type, case.ring):
        try:
            theirs = gland_dimensions(standard, inputs.wanted, case.units)
        except InputError:
            continue
        shared = (key for key in _MAIN_DIMENSIONS if key in theirs and key in inputs.used)
        if all(inputs.used[key].within(theirs[key]) for key in shared):
            return standard
    return None


@lru_cache(maxsize=2048)
def _own_measures(standard: Standard, wanted: Wanted, units: str, criteria: Criteria) -> Measures:
    pressure = wanted.psi and converted(wanted.psi, "pressure", "in", units)
    keys = {
        "units": units,
        "backups": wanted.backups,
        "pressure": pressure,
        "criteria": criteria.name,
    }
    return worst_case(standard_case(wanted.ring, wanted.kind, standard.name, **keys))


def excused(case: Case, standard: Standard, rule: Rule, miss: Miss) -> Outcome:
    """The outcome of a miss in a gland that is drawn to `standard`."""
    inputs, measure = inputs_of(case), rule.measure
    missed = Outcome(rule, State.MISSED, miss)
    if measure is None or rule.source == OWN_LIMIT:
        return missed
    own = _own_measures(standard, inputs.wanted, case.units, inputs.criteria).get(measure)
    if own is None or measure.end.is_past(miss.value, own):
        return missed
    admitted = as568.in_ranges(case.ring or "", standard.admitted.get(measure, ""))
    if standard.criteria is inputs.criteria and not admitted:
        note = f"{miss.statement}, as {standard.title}'s own gland allows"
        return Outcome(rule, State.ACCEPTED, miss._replace(statement=note))
    if measure.condition is not Condition.AMBIENT:
        return missed
    advice = f"{standard.title}'s own gland allows this."
    return Outcome(rule, State.MISSED, miss._replace(status="warning", advice=advice))
