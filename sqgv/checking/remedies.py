"""For a finding on a range: what drives it, and one change to the drawing that clears it."""

import math
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple, cast

from sqgv.case.keys import KEYS, Value, in_words
from sqgv.case.model import Case, stated_keys, used_keys
from sqgv.case.showing import value_text
from sqgv.checking.judging import judge, measured
from sqgv.checking.rule import Outcome, Rule
from sqgv.checking.worst_case import swings, worst_case
from sqgv.engine.limits import Limits, exceeds
from sqgv.errors import CaseError
from sqgv.standards.quantities import FILL, FIT, End, Quantity
from sqgv.standards.status import Status

_GRIDS = {"in": (0.001, 0.0001), "mm": (0.01, 0.001)}  # a drawing's usual step, and its finest
_LEAST_TOLERANCE = {"in": 0.0005, "mm": 0.01}
_NAMES = {"groove": "Groove", "bore": "Bore"}
# How the low and the high limit move together.
_SHIFT, _RAISE_LOW, _LOWER_HIGH = (1, 1), (1, 0), (0, 1)


class Remedy(NamedTuple):
    """A new value for one dimension."""

    key: str
    value: Value

    def text(self, units: str) -> str:
        return (
            f"{_NAMES.get(self.key, KEYS[self.key].label)}"
            f" {value_text(self.key, self.value, units)}"
        )


class Advice(NamedTuple):
    driver: str | None  # the key whose tolerance moves the result most
    remedy: Remedy | None

    def sentences(self, case: Case) -> str:
        driven = (
            f"The tolerance on {in_words(case.type, self.driver)} drives it most. "
            if self.driver
            else ""
        )
        if self.remedy:
            return f"{driven}{self.remedy.text(case.units)} would meet it."
        return f"{driven}No single change to the hardware meets it without missing another limit."


def advice_for(case: Case, outcomes: list[Outcome]) -> dict[Rule, Advice]:
    on_ranges = [outcome for outcome in outcomes if outcome.finding and outcome.rule.measure]
    moved = swings(case) if on_ranges else {}
    advice = {}
    for outcome in on_ranges:
        measure = outcome.rule.measure
        assert measure
        effects = {key: swing.get(measure, 0) for key, swing in moved.items()}
        driver = max(effects, key=effects.__getitem__) if any(effects.values()) else None
        # The nominal fit has no tolerance in it.
        advice[outcome.rule] = Advice(
            None if measure.quantity is FIT else driver, _remedy(case, outcomes, outcome)
        )
    return advice


def _changes(case: Case, quantity: Quantity) -> Iterator[tuple[str, tuple[int, int]]]:
    """What to try, the easiest first: the groove, then the fit, and then closer tolerances."""
    guide = "bore" if case.type == "rod" else "piston"
    keys = ["depth", "groove", "groove_length", guide, "runout"]
    if quantity is FILL:
        keys = ["width", "mouth_width", *keys]
    stated = stated_keys(case)
    yield from ((key, _SHIFT) for key in keys if key in stated)
    for key in dict.fromkeys([*keys, "bore", "rod", "corner_radius"]):
        if key in stated and key != "runout":
            yield from ((key, _RAISE_LOW), (key, _LOWER_HIGH))


def _moved(case: Case, key: str, ends: tuple[int, int], by: float) -> Case | None:
    """The case with one or both limits of a dimension moved; None if no shop could make that."""
    old, places = used_keys(case)[key], 5 if case.units == "in" else 3
    new: Value
    if isinstance(old, Limits):
        new = Limits(round(old.low + ends[0] * by, places), round(old.high + ends[1] * by, places))
        closer = new.high - new.low
        if ends != _SHIFT and (
            closer >= old.high - old.low or exceeds(_LEAST_TOLERANCE[case.units], closer)
        ):
            return None
    elif (new := round(cast(float, old) + by, places)) < _LEAST_TOLERANCE[case.units]:
        return None
    with suppress(CaseError):
        return case.replace(**{key: new})
    return None


def _remedy(case: Case, outcomes: list[Outcome], outcome: Outcome) -> Remedy | None:
    rule, miss = outcome.rule, outcome.miss
    assert rule.measure and miss
    now = worst_case(case)[rule.measure]
    to_go = rule.excess(miss) * (-1 if rule.measure.end is End.MAX else 1)
    for grid in _GRIDS[case.units]:
        for key, ends in _changes(case, rule.measure.quantity):
            # Results are nearly linear in a size, so one small step shows how far to go.
            nudge = -grid if ends == _LOWER_HIGH or key == "runout" else grid
            nudged = _moved(case, key, ends, nudge)
            slope = (worst_case(nudged).get(rule.measure, now) - now) / nudge if nudged else 0
            if abs(slope) < 1e-6:
                continue
            step = math.copysign(grid, to_go / slope)
            changed = _first_to_clear(case, key, ends, step, abs(to_go / slope), outcome)
            if changed and _is_no_worse(changed, outcomes):
                return Remedy(key, used_keys(changed)[key])
    return None


def _failures(case: Case) -> list[Outcome]:
    """The outcomes that are a warning or critical."""
    return [each for each in judge(measured(case)) if each.status is not Status.OK]


def _first_to_clear(
    case: Case, key: str, ends: tuple[int, int], step: float, guess: float, outcome: Outcome
) -> Case | None:
    """The fewest steps at which the rule is met, found from a guess at the distance."""

    def cleared(steps: int) -> Case | None:
        changed = _moved(case, key, ends, steps * step)
        if changed and all(each.rule.key != outcome.rule.key for each in _failures(changed)):
            return changed
        return None

    about = max(math.ceil(guess / abs(step)), 1)
    failed = 0
    for steps in (
        about,
        about + 1,
        about + 2 + about // 20,
        about + 2 + about // 4,
        2 * about + 2,
        4 * about,
    ):
        if best := cleared(steps):
            while steps - failed > 1:
                half = (failed + steps) // 2
                if better := cleared(half):
                    best, steps = better, half
                else:
                    failed = half
            return best
        failed = steps
    return None


def _is_no_worse(changed: Case, outcomes: list[Outcome]) -> bool:
    """Whether each finding that is left was there before, and has not grown."""
    before = {(each.rule.key, each.rule.name): each for each in outcomes if each.finding}
    for now in _failures(changed):
        then = before.get((now.rule.key, now.rule.name))
        if now.finding and not (then and _has_not_grown(then, now)):
            return False
    return True


def _has_not_grown(then: Outcome, now: Outcome) -> bool:
    assert then.miss and now.miss
    graver = now.status.severity > then.status.severity
    return not graver and not exceeds(now.rule.excess(now.miss), then.rule.excess(then.miss))
