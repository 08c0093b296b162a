"""How far one dimension may stray."""

import math
from typing import NamedTuple, cast

from sqgv.case.keys import KEYS, nearest
from sqgv.case.model import Case, inputs_of, stated_keys, unpinned
from sqgv.case.showing import value_text
from sqgv.checking.judging import checklist, misses
from sqgv.checking.result import Result, check
from sqgv.checking.rule import NOTE
from sqgv.checking.worst_case import worst_case
from sqgv.engine.limits import Limits, exceeds, round_down, round_up
from sqgv.errors import CaseError, InputError
from sqgv.notation import number_text, quoted

DIMENSIONS = [name for name, key in KEYS.items() if key.kind in ("length", "runout", "angle")]
IMPOSSIBLE = "geometry"
_GRID = {"in": 0.0001, "mm": 0.001}


class Salvage(NamedTuple):
    """An end that no criterion sets is None, as is what sets it."""

    vary: str
    low: float | None
    high: float | None
    low_set_by: str | None
    high_set_by: str | None
    already_missed: list[str]
    drawn: Limits

    def text(self, units: str) -> str:
        places = 1 if KEYS[self.vary].kind == "angle" else 4 if units == "in" else 3
        return " to ".join(
            "no limit" if end is None else number_text(end, places) + f" ({set_by})" * bool(set_by)
            for end, set_by in ((self.low, self.low_set_by), (self.high, self.high_set_by))
        )


def _misses(case: Case) -> dict[str, float]:
    """Each criterion that is missed, and by how much; with no allowance for standard glands."""
    found = worst_case(case)
    unmet = misses(case, found, checklist(case, found).ready)
    return {
        rule.key: rule.excess(miss)
        for rule, miss in unmet
        if not rule.about_typing and miss.status != NOTE
    }


def salvage_all(case: Case) -> list[Salvage]:
    return [salvage(case, key) for key in DIMENSIONS if key in stated_keys(case)]


def past_the_table(case: Case, found: Salvage) -> str:
    """The standard's own limits for the dimension, in words, if the range goes beyond them."""
    inputs, key = inputs_of(case), found.vary
    _, publisher, _, theirs = inputs.origin(key)
    if theirs is None and (gland := inputs.drawn_to):
        publisher, theirs = gland.standard.title, gland.dimensions(case.units).get(key)
    if theirs is None:
        return ""
    allowed = theirs if isinstance(theirs, Limits) else Limits(0, cast(float, theirs))
    reach = Limits(
        -math.inf if found.low is None else found.low,
        math.inf if found.high is None else found.high,
    )
    return "" if reach.within(allowed) else f"{publisher}'s {value_text(key, theirs, case.units)}"


def caution(result: Result) -> str:
    """What to read before any range."""
    sentences = []
    if result.status == "critical":
        sentences.append("The case is already CRITICAL, so no size in these ranges makes it sound.")
    if result.missing:
        sentences.append("The case is only partly checked, so these ranges may be too wide.")
    return " ".join(sentences)


def salvage(case: Case, key: str) -> Salvage:
    """The range of a measured size over which no criterion is missed, or missed by more."""
    if key not in DIMENSIONS:
        raise InputError(
            f"{quoted(key)} is not a dimension; the nearest is {nearest(key, DIMENSIONS)}"
        )
    value = stated_keys(case).get(key)
    if not isinstance(value, Limits | float):
        raise CaseError([(key, "is not in this case, so it cannot be varied")])
    check(case)
    drawn = value if isinstance(value, Limits) else Limits(value, value)
    keys, missed = unpinned(case), _misses(case)
    # A face's fit is judged on nominal sizes, and a part within its drawing is never out.
    allowed = dict(missed)
    for size in drawn:
        for name, amount in _misses(Case(**(keys | {key: size}))).items():
            allowed[name] = max(amount, allowed.get(name, amount))

    def breaks(size: float) -> str | None:
        try:
            now = _misses(Case(**(keys | {key: size})))
        except CaseError:
            return IMPOSSIBLE
        return next((n for n in now if n not in allowed or exceeds(now[n], allowed[n])), None)

    angle = KEYS[key].kind == "angle"
    grid = 0.1 if angle else _GRID[case.units]
    reach = 45 if angle else 5 * (case.ring_section.high if case.ring_section else drawn.high)
    floor = -reach if key == "wall_angle" else max(0, drawn.low - reach)

    def end(start: float, far: float) -> tuple[float | None, str | None]:
        """Bisect on the grid, so that the answer is rounded inward."""
        upward = far > start
        far = round_down(far, grid)
        if not breaks(far):
            return (0.0 if far == 0 else None), None
        good, bad = start, far
        while True:
            middle = (round_up if upward else round_down)((good + bad) / 2, grid)
            if middle == bad:
                middle = round(bad + (-grid if upward else grid), 10)
            if not (exceeds(middle, good) if upward else exceeds(good, middle)):
                return good, breaks(bad)
            good, bad = (good, middle) if breaks(middle) else (middle, bad)

    (low, low_set_by), (high, high_set_by) = (
        end(drawn.low, floor),
        end(drawn.high, drawn.high + reach),
    )
    return Salvage(key, low, high, low_set_by, high_set_by, list(missed), drawn)
