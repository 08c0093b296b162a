"""A gland drawn to a standard does not fail that standard."""

from functools import lru_cache

from sqgv.case.filling import gland_dimensions
from sqgv.case.model import Case, inputs_of, standard_case
from sqgv.case.units import converted
from sqgv.checking.limit_rules import OWN_LIMIT
from sqgv.checking.rule import NOTE, Miss, Outcome, Rule, State
from sqgv.checking.worst_case import worst_case
from sqgv.engine.limits import exceeds
from sqgv.errors import InputError
from sqgv.standards import as568
from sqgv.standards.catalog import standards_with
from sqgv.standards.criteria import Criteria
from sqgv.standards.gland import Standard, Wanted
from sqgv.standards.quantities import Measures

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
def _own_gland(
    standard: Standard, wanted: Wanted, units: str, criteria: Criteria
) -> tuple[Case, Measures]:
    pressure = wanted.psi and converted(wanted.psi, "pressure", "in", units)
    keys = {
        "units": units,
        "backups": wanted.backups,
        "pressure": pressure,
        "criteria": criteria.name,
    }
    gland = standard_case(wanted.ring, wanted.kind, standard.name, **keys)
    return gland, worst_case(gland)


def _is_no_worse(rule: Rule, miss: Miss, gland: Case, found: Measures) -> bool:
    if rule.published:
        theirs = rule.published(gland, found)
        return theirs is not None and not exceeds(miss.value, theirs)
    if rule.measure is None or rule.source == OWN_LIMIT:
        return False
    # Where the standard designs for no service, what it allows at ambient is all that it allows.
    theirs = found.get(rule.measure, found.get(rule.measure.at_ambient))
    return theirs is not None and not rule.measure.end.is_past(miss.value, theirs)


def excused(case: Case, standard: Standard, rule: Rule, miss: Miss) -> Outcome:
    """The outcome of a miss in a gland that is drawn to `standard`."""
    inputs, measure = inputs_of(case), rule.measure
    gland, found = _own_gland(standard, inputs.wanted, case.units, inputs.criteria)
    if miss.status == NOTE or not _is_no_worse(rule, miss, gland, found):
        return Outcome(rule, State.MISSED, miss)
    short = standard.admitted.get(measure.at_ambient, "") if measure else ""
    own_criteria = standard.criteria is inputs.criteria
    # Rules that are not the criteria's own are accepted under any criteria.
    if rule.published or (own_criteria and not as568.in_ranges(case.ring or "", short)):
        note = f"{miss.statement}, as {standard.title}'s own gland allows"
        return Outcome(rule, State.ACCEPTED, miss._replace(statement=note))
    advice = f"{standard.title}'s own gland allows this."
    return Outcome(rule, State.MISSED, miss._replace(status="warning", advice=advice))
