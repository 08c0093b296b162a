"""Putting a case through every rule."""

from functools import lru_cache
from typing import NamedTuple

from sqgv.case.fields import RADIAL
from sqgv.case.model import Case, basis_of, used_keys
from sqgv.checking.bands import Bands, Situation, bands, edges_in, situation_of
from sqgv.checking.design import design_of
from sqgv.checking.precedent import with_precedent
from sqgv.checking.repeats import without_repeats
from sqgv.checking.rule import Gland, Outcome, Rule, State
from sqgv.checking.rules.extrusion import gap_limit
from sqgv.checking.rules.limits import limit_rule
from sqgv.checking.rules.table import rules_for
from sqgv.checking.tables import tables_for
from sqgv.checking.worst_case import worst_case
from sqgv.standards.quantities import GAP, Measure, most
from sqgv.standards.status import Status


class Checklist(NamedTuple):
    """The rules for a case's type and criteria."""

    ready: tuple[Rule, ...]
    waiting: tuple[Rule, ...]  # for a key that the case does not have


def measured(case: Case) -> Gland:
    design = design_of(case)
    return Gland(case, basis_of(case).criteria, design, worst_case(case, design))


def checklist(gland: Gland) -> Checklist:
    return _checklist(situation_of(gland.case), tuple(used_keys(gland.case)), tuple(gland.found))


@lru_cache(maxsize=1024)
def _checklist(
    situation: Situation, keys: tuple[str, ...], computed: tuple[Measure, ...]
) -> Checklist:
    """It depends on which keys a case has, and not on their values, so rows of a batch share it."""
    rules = [limit_rule(measure, edges) for measure, edges in edges_in(situation).items()]
    rules += rules_for(situation.criteria, situation.kind)

    def is_ready(rule: Rule) -> bool:
        return (rule.measure is None or rule.measure in computed) and set(rule.needs) <= set(keys)

    ready = tuple(filter(is_ready, rules))
    return Checklist(ready, tuple(rule for rule in rules if not is_ready(rule)))


def judge_strictly(gland: Gland) -> list[Outcome]:
    """An outcome for each rule that the gland misses, with no allowance for published glands."""
    rules = checklist(gland).ready
    return [Outcome(rule, State.MISSED, miss) for rule in rules if (miss := rule.test(gland))]


def judge(gland: Gland) -> list[Outcome]:
    """The same, with what a published gland excuses accepted, and each repeat marked."""
    outcomes = judge_strictly(gland)
    if any(each.status is not Status.OK for each in outcomes) and (
        tables := tables_for(gland.case)
    ):
        outcomes = [with_precedent(gland, tables, outcome) for outcome in outcomes]
    return without_repeats(outcomes)


def failing(gland: Gland) -> list[Outcome]:
    """The outcomes that are a warning or critical, repeats included."""
    return [each for each in judge(gland) if each.status is not Status.OK]


def all_bands(case: Case) -> Bands:
    """The criteria's, and the limit on the gap, which depends on the case."""
    gap = gap_limit(case) if case.type in RADIAL else None
    return {most(GAP): gap} | bands(case) if gap else bands(case)
