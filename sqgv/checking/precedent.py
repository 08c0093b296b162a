"""A published gland does not fail its own source."""

from functools import lru_cache

from sqgv.case.model import Case, basis_of, used_keys
from sqgv.case.published import Published
from sqgv.case.units import converted
from sqgv.checking.bands import OWN_LIMIT
from sqgv.checking.rule import NOTE, Gland, Miss, Outcome, Rule, State
from sqgv.checking.rules.limits import loses_contact, overfills
from sqgv.checking.worst_case import worst_case
from sqgv.engine.limits import exceeds
from sqgv.errors import CaseError
from sqgv.standards import as568
from sqgv.standards.catalog import criteria_of
from sqgv.standards.quantities import LENGTH, End
from sqgv.standards.status import Status


@lru_cache(maxsize=2048)
def _as_published(published: Published, units: str, criteria: str) -> Gland | None:
    """The table's own gland, measured in a case's units and under its criteria."""
    wanted = published.wanted
    keys: dict[str, object] = {
        "units": units,
        "criteria": criteria,
        "service": wanted.service,
        "backups": wanted.backups,
        "pressure": wanted.psi and converted(wanted.psi, "pressure", "in", units),
        **published.dimensions(units),
    }
    try:
        case = Case(type=wanted.kind, ring=wanted.ring, standard=published.standard.name, **keys)
    except CaseError:
        return None
    return Gland(case, basis_of(case).criteria, worst_case(case))


def _is_no_worse(rule: Rule, miss: Miss, table: Gland, rounded: bool) -> bool:
    """Whether the table's own gland misses the rule by at least as much."""
    if rule.published:
        theirs = rule.published(table)
        return theirs is not None and not exceeds(miss.value, theirs)
    if rule.measure is None:
        testable = rule.groove_decides and set(rule.needs) <= used_keys(table.case).keys()
        their_miss = testable and rule.test(table)
        return bool(their_miss and not exceeds(rule.excess(miss), rule.excess(their_miss)))
    if rule.source == OWN_LIMIT:
        return False
    # Where the standard designs for no service, what it allows at ambient is all that it allows.
    theirs = table.found.get(rule.measure, table.found.get(rule.measure.at_ambient))
    if theirs is None:
        return False
    # An inch table that was rounded to 0.01 mm is still that table.
    slack = (0.01 if rule.measure.quantity.unit == LENGTH else 0.3) if rounded else 0
    return not rule.measure.end.is_past(
        miss.value, theirs + (slack if rule.measure.end is End.MAX else -slack)
    )


def with_precedent(gland: Gland, published: Published, outcome: Outcome) -> Outcome:
    """A miss in a case that is drawn to a published gland: accepted, softened or left as it is."""
    case, standard, rule, miss = gland.case, published.standard, outcome.rule, outcome.miss
    assert miss
    measure = rule.measure
    if miss.status is NOTE or (measure and loses_contact(measure, miss.status)):
        return outcome
    table = _as_published(published, case.units, gland.criteria.name)
    rounded = case.units != standard.units and not case.standard
    if table is None or not _is_no_worse(rule, miss, table, rounded):
        return outcome
    whose = (
        f"{standard.title}'s own gland" if standard.units == "in" else "the metric table's gland"
    )
    if measure and overfills(measure, miss.value):
        if published.wanted.service not in standard.overfills_in:
            return outcome
        advice = f"So is {whose}, at this worst corner."
        return Outcome(rule, State.MISSED, miss._replace(status=Status.WARNING, advice=advice))
    short = standard.admitted.get(measure.at_ambient, "") if measure else ""
    own_criteria = criteria_of(standard).name == gland.criteria.name
    # Rules that are not the criteria's own are accepted under any criteria.
    if rule.published or (own_criteria and not as568.in_ranges(published.wanted.ring, short)):
        note = f"{miss.statement}, as {whose} allows"
        return Outcome(rule, State.ACCEPTED, miss._replace(statement=note))
    advice = f"{whose[0].upper()}{whose[1:]} allows this."
    return Outcome(rule, State.MISSED, miss._replace(status=Status.WARNING, advice=advice))
