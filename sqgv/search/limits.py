"""How far one dimension may stray."""

import math
from collections.abc import Callable
from dataclasses import asdict, dataclass
from typing import Any

from sqgv.case.keys import KEYS, nearest
from sqgv.case.model import Case, stated_keys
from sqgv.case.showing import value_text
from sqgv.checking.judging import failing, measured
from sqgv.checking.result import Result, check
from sqgv.engine.limits import Limits, exceeds, round_down, round_up
from sqgv.errors import CaseError, InputError
from sqgv.notation import quoted
from sqgv.search.part import Part, tabled

DIMENSIONS = [name for name, key in KEYS.items() if key.kind in ("length", "runout", "angle")]
_GRID = {"in": 0.0001, "mm": 0.001}


@dataclass(frozen=True)
class SalvageRange:
    """The measured sizes of one dimension, `vary`, at which a part can still be used.

    `low_set_by` and `high_set_by` are the keys of what fails beyond each end. An end that nothing
    sets is None. `already_missed` has the keys of what no size of this dimension can clear; within
    the range, that gets no worse.
    `past_the_table` gives the standard's own limits, where the range goes beyond them.
    """

    vary: str
    low: float | None
    high: float | None
    low_set_by: str | None
    high_set_by: str | None
    already_missed: list[str]
    drawn: Limits
    past_the_table: str | None


@dataclass(frozen=True)
class Salvage:
    """What `limits` found: the `ranges` by case key, and the `result` of the case as drawn."""

    result: Result
    ranges: dict[str, SalvageRange]
    vary: str | None  # the one dimension that was asked for

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        result = self.result
        records = [asdict(each) | {"drawn": list(each.drawn)} for each in self.ranges.values()]
        return (records[0] if self.vary else {"limits": records}) | {
            "units": result.case.units,
            "status": result.status.value,
            "notes": [str(note) for note in result.notes],
            "missing": list(result.missing),
            "not_checked": result.not_checked,
        }


def limits(case: Case, vary: str | None = None) -> Salvage:
    """How far each dimension, or only `vary`, may stray while the others stay as drawn."""
    result, vary = check(case), vary.lower() if vary else None
    keys = [vary] if vary else [key for key in DIMENSIONS if key in stated_keys(case)]
    return Salvage(result, {key: _salvage(case, key) for key in keys}, vary)


def _salvage(case: Case, key: str) -> SalvageRange:
    if key not in DIMENSIONS:
        raise InputError(
            f"{quoted(key)} is not a dimension; the nearest is {nearest(key, DIMENSIONS)}"
        )
    value = stated_keys(case).get(key)
    if not isinstance(value, Limits | float):
        raise CaseError([(key, "is not in this case, so it cannot be varied")])
    drawn = Limits(*value) if isinstance(value, Limits) else Limits(value, value)
    is_angle = KEYS[key].kind == "angle"
    grid = 0.1 if is_angle else _GRID[case.units]
    reach = 45 if is_angle else 5 * (case.ring_section.high if case.ring_section else drawn.high)
    span = Limits(-reach if key == "wall_angle" else max(0, drawn.low - reach), drawn.high + reach)

    part = Part(case, key)
    start, allowed = part.start(drawn, span, grid)

    def fails(size: float) -> str | None:
        now = part.excesses(size)
        worse = (name for name in now if name not in allowed or exceeds(now[name], allowed[name]))
        return next(worse, None)

    low, low_set_by = _last_to_pass(fails, start.low, span.low, grid)
    high, high_set_by = _last_to_pass(fails, start.high, span.high, grid)
    missed = list(allowed) if failing(measured(case)) else []
    table = _past_the_table(case, key, low, high)
    return SalvageRange(key, low, high, low_set_by, high_set_by, missed, drawn, table)


def _last_to_pass(
    fails: Callable[[float], str | None], start: float, far: float, grid: float
) -> tuple[float | None, str | None]:
    """The last size on the grid from `start` toward `far` that passes, and what fails beyond it."""
    upward = far > start
    far = round_down(far, grid)
    if not fails(far):
        return (0.0 if far == 0 else None), None
    good, bad = start, far
    while True:
        middle = (round_up if upward else round_down)((good + bad) / 2, grid)
        if middle == bad:
            middle = round(bad + (-grid if upward else grid), 10)
        if not (exceeds(middle, good) if upward else exceeds(good, middle)):
            return good, fails(bad)
        good, bad = (good, middle) if fails(middle) else (middle, bad)


def _past_the_table(case: Case, key: str, low: float | None, high: float | None) -> str | None:
    """The standard's own limits for the dimension, in words, if the range goes beyond them."""
    publisher, theirs = tabled(case, key)
    if theirs is None:
        return None
    allowed = theirs if isinstance(theirs, Limits) else Limits(0, theirs)
    reach = Limits(-math.inf if low is None else low, math.inf if high is None else high)
    return None if reach.within(allowed) else f"{publisher}'s {value_text(key, theirs, case.units)}"
