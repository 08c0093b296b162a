"""What was not checked, and what to give for it."""

from collections.abc import Iterator
from functools import cache, lru_cache

from sqgv.case.keys import MATERIAL_OF
from sqgv.case.model import Case, used_keys
from sqgv.checking.missing import (
    exact_ring_sizes,
    is_centered_only,
    is_filled_by_area,
    missing_backup_sizes,
    missing_sizes,
)
from sqgv.checking.rule import WITH_THE_SIZES, Gland, Rule, Unchecked
from sqgv.checking.rules.table import rules_for
from sqgv.sentences import KeyName, Sentence, joined
from sqgv.standards.criteria import Criteria
from sqgv.standards.quantities import (
    CENTERED_SQUEEZE,
    DEFLECTION,
    FILL,
    FIT,
    GAP,
    QUANTITIES,
    SQUEEZE,
    most,
)

# Squeeze stands for the first two, stretch for the fit, and extrusion for the gap.
_NOT_LISTED = (DEFLECTION, CENTERED_SQUEEZE, FIT, GAP)


def unchecked(gland: Gland, is_partial: bool) -> tuple[Unchecked, ...]:
    """The results that could not be computed in full, and then the rules that lack an input."""
    case = gland.case
    listed = [*(_results(gland) if is_partial else ()), *_conditions(case)]
    by_topic = {each.what: each for each in listed}
    for rule in _rules_that_ask(gland.criteria, case.type):
        if rule.topic not in by_topic and rule.applies_to(case):
            lacking = rule.unchecked(case)
            if lacking and lacking.give:
                by_topic.setdefault(lacking.what, lacking)
    return tuple(by_topic.values())


@lru_cache(maxsize=256)
def unchecked_sentences(listed: tuple[Unchecked, ...]) -> str:
    if not listed:
        return ""
    keys = dict.fromkeys(key for each in listed for key in each.give)
    named = (key if isinstance(key, Sentence) else KeyName(key) for key in keys)
    topics = ", ".join(each.what for each in listed)
    return Sentence(f"Not checked: {topics}. Give ", joined(", ", named), ".")


def _left_out(case: Case, *keys: str) -> tuple[str, ...]:
    used = used_keys(case)
    return tuple([key for key in keys if key not in used])


def _results(gland: Gland) -> Iterator[Unchecked]:
    case, found = gland.case, gland.found
    if sizes := tuple(missing_sizes(case)):
        for quantity in QUANTITIES:
            if quantity not in _NOT_LISTED and most(quantity) not in found:
                yield Unchecked(quantity.label.lower(), sizes)
    if most(SQUEEZE) in found and is_centered_only(case):
        yield Unchecked("squeeze off centre", _left_out(case, "bore", case.type))
    if most(FILL) in found and is_filled_by_area(case):
        yield Unchecked("fill by volume", _left_out(case, "ring_id", "groove"))
    if exact := exact_ring_sizes(case):
        limits = tuple(Sentence("limits for ", KeyName(key)) for key in exact)
        yield Unchecked("the ring's tolerance", limits)
    if backup_sizes := missing_backup_sizes(case):
        yield Unchecked("the backup rings' size", tuple(backup_sizes))


def _conditions(case: Case) -> tuple[Unchecked, ...]:
    return _conditions_without(_left_out(case, "temp_min", "temp_max", "seal_cte", "free_swell"))


@cache
def _conditions_without(left_out: tuple[str, ...]) -> tuple[Unchecked, ...]:
    needs = {
        "cold": ("temp_min", "seal_cte"),
        "hot": ("temp_max", "seal_cte"),
        "swell": ("free_swell",),
    }
    # A material is the usual way to give a CTE.
    return tuple(
        Unchecked(what, give)
        for what, keys in needs.items()
        if (give := tuple(MATERIAL_OF.get(key, key) for key in keys if key in left_out))
    )


@cache
def _rules_that_ask(criteria: Criteria, kind: str) -> list[Rule]:
    return [rule for rule in rules_for(criteria, kind) if rule.topic != WITH_THE_SIZES]
