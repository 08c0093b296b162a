"""The range of one dimension in which a part can still be used."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from sqgv.case.dimensions import MAY_BE_ZERO
from sqgv.case.fields import KEYS, nearest
from sqgv.case.model import Case, stated_keys
from sqgv.case.showing import value_text
from sqgv.engine.limits import Limits, exceeds, round_down, round_up
from sqgv.errors import CaseError, InputError
from sqgv.notation import quoted
from sqgv.search.part import IMPOSSIBLE, Cause, Excesses, Part, first_worse, tabled
from sqgv.standards.catalog import Practice

DIMENSIONS = [name for name, key in KEYS.items() if key.kind in ("length", "runout", "angle")]
_GRID = {"in": 0.0001, "mm": 0.001}


@dataclass(frozen=True)
class SalvageRange:
    """The measured sizes of one dimension, `vary`, at which a part can still be used.

    `low_set_by` and `high_set_by` are the keys of what fails beyond each end. An end that no rule
    sets is None. `already_missed` has the keys of what no size of this dimension can clear; within
    the range, that gets no worse.
    `past_the_table` gives the standard's own limits, where the range goes beyond them.
    `if_smaller` and `if_larger` say in words what happens beyond each end.
    """

    vary: str
    low: float | None
    high: float | None
    low_set_by: str | None
    high_set_by: str | None
    already_missed: list[str]
    drawn: Limits
    past_the_table: str | None
    if_smaller: str | None = None
    if_larger: str | None = None


class _End(NamedTuple):
    size: float | None
    set_by: Cause | None = None
    first_to_fail: float = math.nan


class Search:
    """For one dimension of a drawing: where its range starts from, and what it may miss."""

    def __init__(self, case: Case, practice: Practice, key: str) -> None:
        if key not in DIMENSIONS:
            meant = nearest(key, DIMENSIONS)
            raise InputError(f"{quoted(key)} is not a dimension; the nearest is {meant}")
        value = stated_keys(case).get(key)
        if not isinstance(value, Limits | float):
            raise CaseError([(key, "is not a dimension of this case")])
        self.case, self.key = case, key
        self.drawn = drawn = Limits(*value) if isinstance(value, Limits) else Limits(value, value)
        is_angle = KEYS[key].kind == "angle"
        self.grid = 0.1 if is_angle else _GRID[case.units]
        section = case.ring_section.high if case.ring_section else drawn.high
        reach = 45 if is_angle else 5 * section
        smallest = 0 if key in MAY_BE_ZERO else self.grid
        lowest = -reach if key == "wall_angle" else max(smallest, drawn.low - reach)
        self.span = Limits(min(lowest, drawn.low), drawn.high + reach)  # it holds the drawing
        self._part = Part(case, practice, key)
        self.start, self.allowed = self._part.start(drawn, self.span, self.grid)

    def alone(self) -> SalvageRange:
        """With every other dimension over its tolerance."""
        return self._from(self.start, self._part, self.allowed)

    def beside(self, sizes: Mapping[str, Limits], allowed: Excesses) -> SalvageRange:
        """With the other sizes as measured; or alone, if no size of this one makes up for them."""
        part = Part(self.case, self._part.practice, self.key, sizes)
        for start in (sizes[self.key], self.start, *(Limits(end, end) for end in self.start)):
            if not any(first_worse(part.excesses(end), allowed) for end in start):
                return self._from(start, part, allowed)
        return self.alone()

    def _from(self, start: Limits, part: Part, allowed: Excesses) -> SalvageRange:
        def fails(size: float) -> Cause | None:
            return first_worse(part.excesses(size), allowed)

        low = _last_to_pass(fails, start.low, self.span.low, self.grid)
        high = _last_to_pass(fails, start.high, self.span.high, self.grid)
        faults = (
            end.set_by and part.failures(end.first_to_fail)[end.set_by].fault for end in (low, high)
        )
        keys = dict.fromkeys(cause.key for cause in allowed)
        missed = [] if part.is_sound_as_drawn() else list(keys)
        table = _past_the_table(self.case, self.key, low.size, high.size)
        ends = low.size, high.size, low.set_by and low.set_by.key, high.set_by and high.set_by.key
        return SalvageRange(self.key, *ends, missed, self.drawn, table, *faults)


def _last_to_pass(
    fails: Callable[[float], Cause | None], start: float, far: float, grid: float
) -> _End:
    """The last size on the grid from `start` toward `far` that passes, and what fails beyond it."""
    upward = far > start
    far = round_down(far, grid)
    # In growing steps, since sizes may pass again beyond those that fail, as a dovetail's walls do.
    good, step = start, 4 * grid
    while True:
        bad = (
            min(round_up(start + step, grid), far)
            if upward
            else max(round_down(start - step, grid), far)
        )
        if fails(bad):
            break
        if bad == far:
            return _End(0.0 if far == 0 else None)  # nothing is less than no run-out, or no radius
        good, step = bad, 2 * step
    while True:
        middle = (round_up if upward else round_down)((good + bad) / 2, grid)
        if middle == bad:
            middle = round(bad + (-grid if upward else grid), 10)
        if not (exceeds(middle, good) if upward else exceeds(good, middle)):
            # That a gland could still exist is no reason to use it.
            return _End(None) if fails(bad) == IMPOSSIBLE else _End(good, fails(bad), bad)
        good, bad = (good, middle) if fails(middle) else (middle, bad)


def _past_the_table(case: Case, key: str, low: float | None, high: float | None) -> str | None:
    """The standard's own limits for the dimension, in words, if the range goes beyond them."""
    publisher, theirs = tabled(case, key)
    if theirs is None:
        return None
    allowed = theirs if isinstance(theirs, Limits) else Limits(0, theirs)
    reach = Limits(-math.inf if low is None else low, math.inf if high is None else high)
    return None if reach.within(allowed) else f"{publisher}'s {value_text(key, theirs, case.units)}"
