"""A gland just inside and one just outside each limit in `rule_cases.py`."""

import math
from itertools import product

import pytest

from sqgv import Case, check
from sqgv.case.fields import KEYS
from sqgv.checking.limits import first_limit
from sqgv.checking.result import workings
from sqgv.checking.rules.table import RULES
from sqgv.checking.verdict import usual_limits
from sqgv.standards.catalog import PRACTICES
from sqgv.standards.quantities import RESULTS
from sqgv.standards.status import Status
from tests.checking import reference
from tests.checking.rule_cases import ALL, ANY, FACES, LIMITS, PAIRS

SERVICE = {"temp_min": -20, "temp_max": 200, "free_swell": 0, "seal_cte": 9e-5}
LENGTHS = "ring_id ring_section bore piston rod groove depth width".split()


def criteria_keys(name):
    if name == "default":
        return {}
    return {"criteria": "industrial", "service": name} if name == "dynamic" else {"criteria": name}


def covered(limit):
    """Each result, criteria and type of gland that a row is about."""
    for result, name, kind in product(limit.results.split(), limit.criteria.split(), limit.types):
        if not (name == "dynamic" and kind in FACES):
            yield result, name, kind


def gland(kind, depth=0.12, ring_id=2.0, width=0.2):
    """Exact sizes, on a seat of 2.04, so that the worst case is the one assembly."""
    sizes = {"type": kind, "ring_id": ring_id, "ring_section": 0.15, "width": width}
    outer = 2.04 + 2 * depth
    if kind == "piston":
        return sizes | {"groove": 2.04, "bore": outer, "piston": outer - 0.004}
    if kind == "rod":
        return sizes | {"rod": 2.04, "bore": 2.044, "groove": outer}
    return sizes | {"groove": 2.3 if kind == "face-internal" else 2.04, "depth": depth}


def value_of(result, sizes, name):
    if not result.startswith("fit"):
        thins = name != "as6235" or sizes["type"] not in FACES
        return reference.one_assembly(sizes, SERVICE, thins=thins)[result]
    section = across = sizes["ring_section"]
    if name == "as6235":  # its fit is of the flattened ring, by Appendix A
        across = (
            math.pi * (section**2 - sizes["depth"] ** 2) / (4 * sizes["depth"]) + sizes["depth"]
        )
    ring = sizes["ring_id"] + section + (across if sizes["type"] == "face-internal" else -across)
    return 100 * (sizes["groove"] / ring - 1)


def gland_with(result, target, name, kind):
    """The gland whose result has this value, by the reference's arithmetic."""
    knob, low, high = "depth", 0.06, 0.17
    if "fill" in result:
        knob, low, high = "width", 0.12, 0.25
    elif result.startswith(("stretch", "fit")):
        knob, low, high = "ring_id", 1.5, 4.5
    # Each of these results falls as its knob grows, and nearly in a straight line.
    for _ in range(30):
        at_low, at_high = (value_of(result, gland(kind, **{knob: x}), name) for x in (low, high))
        if abs(at_low - target) < 1e-9:
            return gland(kind, **{knob: low})
        low, high = low + (target - at_low) * (high - low) / (at_high - at_low), low
        low = max(low, 0.05)
    raise AssertionError(f"no gland has {result} = {target}")


def in_mm(keys):
    metric = {key: keys[key] * 25.4 for key in LENGTHS if key in keys}
    metric |= {key: (keys[key] - 32) / 1.8 for key in ("temp_min", "temp_max")}
    return keys | metric | {"units": "mm", "seal_cte": keys["seal_cte"] * 1.8}


def outcome_of(result, name):
    """How the rule with this id, or the result with this key, came out; met, if not listed."""
    judgement = workings(result).judgement
    for outcome in judgement.outcomes:
        if outcome.id == name:
            assert result.status.severity >= outcome.status.severity
            is_noted = outcome.status == "ok"
            return (
                outcome.status
                if not is_noted
                else "accepted"
                if outcome.miss.is_accepted
                else "note"
            )
    return "unchecked" if name in judgement.unchecked else "met"


@pytest.mark.parametrize("limit", LIMITS, ids=lambda limit: f"{limit.results} {limit.criteria}")
def test_each_side_of_each_limit_on_a_result(limit):
    steps = [(limit.warning, "warning"), (limit.critical, "critical")]
    steps = [(edge, status) for edge, status in steps if edge is not None]
    for result, name, kind in covered(limit):
        # A face's fit is rounded to one decimal.
        hair = 0.06 if result.startswith("fit") else 1e-6 if "deflection" in result else 1e-3
        outward = hair if result.endswith("max") else -hair
        inside = "met"
        for edge, outside in steps:
            for target, expected in ((edge - outward, inside), (edge + outward, outside)):
                keys = gland_with(result, target, name, kind) | SERVICE | criteria_keys(name)
                for each in (keys, in_mm(keys)) if "deflection" in result else (keys,):
                    found = outcome_of(check(Case(**each)), result)
                    assert found == expected, (result, target, each)
            inside = outside


@pytest.mark.parametrize("pair", PAIRS, ids=lambda pair: f"{pair.rule}, {pair.key}")
def test_each_side_of_each_other_rule(pair):
    for name in pair.criteria.split():
        if name == "dynamic" and pair.gland["type"] in FACES:
            continue
        found = [
            outcome_of(
                check(Case(**criteria_keys(name) | pair.gland | {pair.key: value})),
                pair.rule,
            )
            for value in (pair.inside, pair.outside)
        ]
        assert found == pair.outcomes.split(), name


def every_criteria():
    """Each set of criteria with each type, as the check of a gland."""
    for name, kind in product(ALL.split(), ANY):
        if not (name == "dynamic" and kind in FACES):
            yield name, kind, workings(check(Case(**gland(kind) | criteria_keys(name)))).gland


def test_every_limit_on_a_result_has_its_row():
    rows = {each: (row.warning, row.critical) for row in LIMITS for each in covered(row)}
    assert rows == {
        (measure.key, name, kind): (
            first_limit(limits, Status.WARNING),
            first_limit(limits, Status.CRITICAL),
        )
        for name, kind, checked in every_criteria()
        for measure, limits in usual_limits(checked).items()
    }


def test_every_set_of_criteria_has_rows():
    assert {practice.criteria.name for practice in PRACTICES.values()} <= set(ALL.split())


def test_every_rule_has_an_id_of_its_own_and_a_pair():
    ids = [rule.id for rule in RULES]
    assert len(ids) == len(set(ids) - set(RESULTS))
    assert set(ids) - {pair.rule for pair in PAIRS} == set()


def test_every_rule_names_keys_that_exist():
    assert {key for rule in RULES for key in rule.needs} <= KEYS.keys()
    assert {rule.key for rule in RULES} <= {*KEYS, *RESULTS, "clearance"}
