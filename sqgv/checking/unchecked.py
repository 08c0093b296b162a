"""What was not checked, and what to give for it."""

from collections.abc import Iterator
from functools import lru_cache

from sqgv.case.model import Case, used_keys
from sqgv.checking.missing import (
    exact_ring_sizes,
    is_centered_only,
    is_filled_by_area,
    missing_backup_sizes,
    missing_sizes,
)
from sqgv.checking.rule import WITH_THE_SIZES, Gland, Unchecked
from sqgv.checking.rules.table import rules_for
from sqgv.sentences import KeyName, Sentence, joined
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


def unchecked(gland: Gland) -> tuple[Unchecked, ...]:
    """The results that could not be computed in full, and then the rules that lack an input."""
    by_topic: dict[str, Unchecked] = {}
    for each in (*_results(gland), *_conditions(gland.case), *_rules(gland)):
        by_topic.setdefault(each.what, each)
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
    return tuple(key for key in keys if key not in used_keys(case))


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


def _conditions(case: Case) -> Iterator[Unchecked]:
    material = ("seal_material",) if case.seal_cte is None else ()
    for what, key in (("cold", "temp_min"), ("hot", "temp_max")):
        if give := _left_out(case, key) + material:
            yield Unchecked(what, give)
    if give := _left_out(case, "free_swell"):
        yield Unchecked("swell", give)


def _rules(gland: Gland) -> list[Unchecked]:
    listed = [
        lacking
        for rule in rules_for(gland.criteria, gland.case.type)
        if rule.topic != WITH_THE_SIZES
        and rule.applies_to(gland.case)
        and (lacking := rule.unchecked(gland.case))
        and lacking.give
    ]
    # The compound's range follows the temperatures that it belongs with.
    return sorted(listed, key=lambda each: "seal_rating" not in each.give)
