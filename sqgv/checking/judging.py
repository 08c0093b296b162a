"""Putting a case through every rule."""

from functools import lru_cache
from typing import NamedTuple

from sqgv.case.keys import RADIAL
from sqgv.case.model import Case, basis_of, published_gland, used_keys
from sqgv.checking.bands import Bands, bands, bands_under, own_limits
from sqgv.checking.precedent import with_precedent
from sqgv.checking.repeats import without_repeats
from sqgv.checking.rule import Gland, Outcome, Rule, State
from sqgv.checking.rules.limits import limit_rule
from sqgv.checking.rules.pressure import gap_limit
from sqgv.checking.rules.table import rules_for
from sqgv.checking.worst_case import worst_case
from sqgv.standards.criteria import Criteria
from sqgv.standards.quantities import GAP, Measure, most


class Checklist(NamedTuple):
    """The rules for a case's type and criteria."""

    ready: tuple[Rule, ...]
    waiting: tuple[Rule, ...]  # for a key that the case does not have


def measured(case: Case) -> Gland:
    return Gland(case, basis_of(case).criteria, worst_case(case))


def checklist(gland: Gland) -> Checklist:
    case = gland.case
    limits = gland.criteria, case.type, case.units, own_limits(case)
    return _checklist(*limits, tuple(used_keys(case)), tuple(gland.found))


@lru_cache(maxsize=512)
def _checklist(
    criteria: Criteria,
    kind: str,
    units: str,
    own: tuple[tuple[Measure, float], ...],
    keys: tuple[str, ...],
    computed: tuple[Measure, ...],
) -> Checklist:
    """It depends on which keys a case has, and not on their values, so rows of a batch share it."""
    limits = bands_under(criteria, kind, units, own)
    rules = [limit_rule(measure, band) for measure, band in limits.items()]
    # A case's own limit on the gap replaces the extrusion chart.
    rules += [rule for rule in rules_for(criteria, kind) if rule.measure not in limits]

    def is_ready(rule: Rule) -> bool:
        return (rule.measure is None or rule.measure in computed) and set(rule.needs) <= set(keys)

    ready = tuple(filter(is_ready, rules))
    return Checklist(ready, tuple(rule for rule in rules if not is_ready(rule)))


def judge_strictly(gland: Gland) -> list[Outcome]:
    """An outcome for each rule that the gland misses, with no allowance for published glands."""
    tested = ((rule, rule.test(gland)) for rule in checklist(gland).ready)
    return [Outcome(rule, State.MISSED, miss) for rule, miss in tested if miss]


def judge(gland: Gland) -> list[Outcome]:
    """The same, with what a published gland excuses accepted, and each repeat marked."""
    outcomes = judge_strictly(gland)
    if outcomes and (published := published_gland(gland.case)):
        outcomes = [with_precedent(gland, published, outcome) for outcome in outcomes]
    return without_repeats(outcomes)


def all_bands(case: Case) -> Bands:
    """The criteria's, and the limit on the gap, which depends on the case."""
    gap = gap_limit(case) if case.type in RADIAL else None
    return {most(GAP): gap} | bands(case) if gap else bands(case)
