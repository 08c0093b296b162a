"""A published gland does not fail its own source."""

from functools import lru_cache

from sqgv.case.model import Case, inputs_of, used_keys
from sqgv.case.published import Published
from sqgv.case.units import converted
from sqgv.checking.limit_rules import OWN_LIMIT, overfills
from sqgv.checking.rule import NOTE, Miss, Outcome, Rule, State
from sqgv.checking.worst_case import worst_case
from sqgv.engine.limits import exceeds
from sqgv.errors import CaseError
from sqgv.standards import as568
from sqgv.standards.catalog import criteria_of
from sqgv.standards.quantities import End, Measures


@lru_cache(maxsize=2048)
def _own_gland(published: Published, units: str, criteria: str) -> tuple[Case, Measures] | None:
    standard, (kind, ring, backups, psi, service, _) = published
    keys: dict[str, object] = {
        "units": units,
        "criteria": criteria,
        "service": service,
        "backups": backups,
    }
    keys |= {
        "pressure": psi and converted(psi, "pressure", "in", units),
        **published.dimensions(units),
    }
    try:
        gland = Case(type=kind, ring=ring, standard=standard.name, **keys)
    except CaseError:
        return None
    return gland, worst_case(gland)


def _is_no_worse(rule: Rule, miss: Miss, gland: Case, found: Measures, rounded: bool) -> bool:
    if rule.published:
        theirs = rule.published(gland, found)
        return theirs is not None and not exceeds(miss.value, theirs)
    if rule.measure is None:
        testable = rule.groove_decides and set(rule.needs) <= used_keys(gland).keys()
        theirs_missed = testable and rule.test(gland, found)
        return bool(theirs_missed and not exceeds(rule.excess(miss), rule.excess(theirs_missed)))
    if rule.source == OWN_LIMIT:
        return False
    # Where the standard designs for no service, what it allows at ambient is all that it allows.
    theirs = found.get(rule.measure, found.get(rule.measure.at_ambient))
    if theirs is None:
        return False
    # An inch table that was rounded to 0.01 mm is still that table.
    slack = (0.01 if rule.measure.quantity.is_length else 0.3) if rounded else 0
    return not rule.measure.end.is_past(
        miss.value, theirs + (slack if rule.measure.end is End.MAX else -slack)
    )


def excused(case: Case, published: Published, rule: Rule, miss: Miss) -> Outcome:
    """The outcome of a miss in a case that is drawn to a published gland."""
    inputs, measure, standard = inputs_of(case), rule.measure, published.standard
    own = _own_gland(published, case.units, inputs.criteria.name)
    rounded = case.units != standard.units and not inputs.standard
    if miss.status == NOTE or own is None or not _is_no_worse(rule, miss, *own, rounded):
        return Outcome(rule, State.MISSED, miss)
    whose = (
        f"{standard.title}'s own gland" if standard.units == "in" else "the metric table's gland"
    )
    if measure and overfills(measure, miss.value):
        if published.wanted.service not in standard.overfills_in:
            return Outcome(rule, State.MISSED, miss)
        advice = f"So is {whose}, at this worst corner."
        return Outcome(rule, State.MISSED, miss._replace(status="warning", advice=advice))
    short = standard.admitted.get(measure.at_ambient, "") if measure else ""
    own_criteria = criteria_of(standard).name == inputs.criteria.name
    # Rules that are not the criteria's own are accepted under any criteria.
    if rule.published or (own_criteria and not as568.in_ranges(published.wanted.ring, short)):
        note = f"{miss.statement}, as {whose} allows"
        return Outcome(rule, State.ACCEPTED, miss._replace(statement=note))
    advice = f"{whose[0].upper()}{whose[1:]} allows this."
    return Outcome(rule, State.MISSED, miss._replace(status="warning", advice=advice))
