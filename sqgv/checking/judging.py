"""Putting a case through every rule."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from sqgv.case.keys import RADIAL
from sqgv.case.model import Case, inputs_of
from sqgv.checking.limit_rules import OwnLimits, bands, limit_rules, loses_contact, own_limits
from sqgv.checking.part_rules import PART_RULES
from sqgv.checking.published import excused
from sqgv.checking.rule import STATUSES, Miss, Outcome, Rule, State
from sqgv.checking.service_rules import SERVICE_RULES, gap_limit
from sqgv.standards.criteria import COLD, HOT, Band, Criteria
from sqgv.standards.quantities import (
    DEFLECTION,
    FIT,
    GAP,
    Condition,
    End,
    Measure,
    Measures,
    ends,
    most,
)


class Checklist(NamedTuple):
    ready: tuple[Rule, ...]
    waiting: tuple[Rule, ...]  # for want of an input


def checklist(case: Case, found: Measures) -> Checklist:
    inputs = inputs_of(case)
    limits = inputs.criteria, case.type, case.units, own_limits(case)
    return _checklist(*limits, tuple(inputs.used), tuple(found))


@lru_cache(maxsize=512)
def _checklist(
    criteria: Criteria,
    kind: str,
    units: str,
    own: OwnLimits,
    keys: tuple[str, ...],
    measured: tuple[Measure, ...],
) -> Checklist:
    """It depends on which keys a case has, and not on their values, so rows of a batch share it."""
    rules = limit_rules(criteria, kind, units, own)
    limited = {rule.measure for rule in rules}  # a case's own limit on the gap replaces the chart
    for rule in (*PART_RULES, *SERVICE_RULES):
        if kind in rule.types and rule.under(criteria) and rule.measure not in limited:
            rules.append(rule)

    def is_ready(rule: Rule) -> bool:
        return (rule.measure is None or rule.measure in measured) and set(rule.needs) <= set(keys)

    return Checklist(tuple(filter(is_ready, rules)), tuple(r for r in rules if not is_ready(r)))


def misses(case: Case, found: Measures, rules: Iterable[Rule]) -> list[tuple[Rule, Miss]]:
    """With no allowance for published glands."""
    return [(rule, miss) for rule in rules if (miss := rule.test(case, found))]


def judge(case: Case, found: Measures, rules: Iterable[Rule]) -> list[Outcome]:
    """The outcomes of the rules that are not met."""
    missed = misses(case, found, rules)
    standard = inputs_of(case).drawn_to if missed else None
    outcomes = []
    for rule, miss in missed:
        lost = rule.measure and loses_contact(rule.measure, miss.status)
        outcome = (
            excused(case, standard, rule, miss)
            if standard and not lost
            else Outcome(rule, State.MISSED, miss)
        )
        outcomes.append(outcome)
    if len(outcomes) < 2:
        return outcomes
    outcomes = [_without_circle(each, outcomes) for each in outcomes]
    return [
        each._replace(repeats=any(_covers(other, each) for other in outcomes)) for each in outcomes
    ]


def _without_circle(outcome: Outcome, outcomes: list[Outcome]) -> Outcome:
    """Where both ends of a range fail, "deeper" and "shallower" would each undo the other."""
    measure = outcome.rule.measure
    if not measure or not outcome.miss or outcome.status == "ok" or measure.quantity is FIT:
        return outcome
    failed = [other.rule.measure for other in outcomes if other.status != "ok"]
    if not all(end in failed for end in ends(measure.quantity, measure.condition)):
        return outcome
    advice = "Both ends of the range fail, so tighten the tolerances or use a larger ring."
    return outcome._replace(miss=outcome.miss._replace(advice=advice))


def _rank(measure: Measure) -> int:
    """Which condition speaks first. Squeeze is usually least when cold, and most when hot."""
    usual = HOT if measure.end is End.MAX else COLD
    return 0 if measure.condition is Condition.AMBIENT else 1 if measure.condition is usual else 2


def _covers(first: Outcome, second: Outcome) -> bool:
    """Whether the first outcome says all that the second would."""
    one, other = first.rule.measure, second.rule.measure
    if not (one and other and first.miss and second.miss) or one.end is not other.end:
        return False
    if STATUSES.index(first.status) < STATUSES.index(second.status):
        return False
    if one.quantity is other.quantity:
        worse = other.end.is_past(second.miss.value, first.miss.value)
        return _rank(one) < _rank(other) and not worse
    # Deflection and squeeze lose contact together; the one that the criteria limit speaks.
    both_lost = loses_contact(one, first.status) and loses_contact(other, second.status)
    return both_lost and one.condition is other.condition and _speaks_first(first.rule, second.rule)


def _speaks_first(one: Rule, other: Rule) -> bool:
    def order(rule: Rule) -> tuple[bool, bool]:
        assert rule.band and rule.measure
        return rule.band.limit is None, rule.measure.quantity is not DEFLECTION

    return order(one) < order(other)


def all_bands(case: Case) -> dict[Measure, Band]:
    """The criteria's, and the limit on the gap, which depends on the case."""
    limits = bands(case)
    gap = gap_limit(case) if case.type in RADIAL else None
    return {most(GAP): gap} | limits if gap else limits
