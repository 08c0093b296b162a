"""Putting a case through every rule."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from sqgv.case.model import Case, inputs_of
from sqgv.checking.limit_rules import OwnLimits, limit_rules, loses_contact, own_limits
from sqgv.checking.part_rules import PART_RULES
from sqgv.checking.published import drawn_to, excused
from sqgv.checking.rule import Miss, Outcome, Rule, State
from sqgv.standards.criteria import Criteria
from sqgv.standards.quantities import Measure, Measures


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
    rules += [rule for rule in PART_RULES if kind in rule.types and rule.under(criteria)]

    def is_ready(rule: Rule) -> bool:
        return rule.measure in measured if rule.measure else set(rule.needs) <= set(keys)

    return Checklist(tuple(filter(is_ready, rules)), tuple(r for r in rules if not is_ready(r)))


def misses(case: Case, found: Measures, rules: Iterable[Rule]) -> list[tuple[Rule, Miss]]:
    """With no allowance for published glands."""
    return [(rule, miss) for rule in rules if (miss := rule.test(case, found))]


def judge(case: Case, found: Measures, rules: Iterable[Rule]) -> list[Outcome]:
    """The outcomes of the rules that are not met."""
    missed = misses(case, found, rules)
    standard = drawn_to(case) if missed and case.ring else None
    outcomes, out_of_contact = [], set()
    for rule, miss in missed:
        if rule.measure and loses_contact(rule.measure, miss.status):
            # Deflection and squeeze lose contact together.
            repeats = rule.measure.condition in out_of_contact
            out_of_contact.add(rule.measure.condition)
            outcomes.append(Outcome(rule, State.MISSED, miss, repeats))
        elif standard:
            outcomes.append(excused(case, standard, rule, miss))
        else:
            outcomes.append(Outcome(rule, State.MISSED, miss))
    return outcomes
