"""A toleranced dimension, and comparisons that ignore binary noise."""

import math
from typing import NamedTuple

MM_PER_INCH = 25.4

# Binary arithmetic makes 0.135 - 0.130 differ from 0.005; no drawing resolves this much.
NOISE = 1e-10


class Limits(NamedTuple):
    """The low and high limit of a dimension or a result."""

    low: float
    high: float

    @property
    def mid(self) -> float:
        return (self.low + self.high) / 2

    def times(self, factor: float) -> "Limits":
        return Limits(self.low * factor, self.high * factor)

    def tidy(self) -> "Limits":
        """Without the binary noise of a sum or a conversion."""
        return Limits(round(self.low, 11) + 0.0, round(self.high, 11) + 0.0)

    def nearest(self, value: float) -> float:
        """`value`, or the limit that it lies beyond."""
        return min(max(value, self.low), self.high)

    def holds(self, value: float) -> bool:
        return not (exceeds(self.low, value) or exceeds(value, self.high))

    def within(self, other: "Limits") -> bool:
        return not (exceeds(other.low, self.low) or exceeds(self.high, other.high))


ZERO = Limits(0.0, 0.0)


def exceeds(value: float, limit: float) -> bool:
    """Whether `value` is above `limit` as decimal numbers.

    >>> 0.1 + 0.2 > 0.3, exceeds(0.1 + 0.2, 0.3)
    (True, False)
    """
    return value - limit > NOISE


def round_down(value: float, step: float) -> float:
    """To a multiple of `step`, as decimal numbers.

    >>> round_down(0.9 * 0.1, 0.001), round_up(0.1 + 0.2, 0.001)
    (0.09, 0.3)
    """
    return round(math.floor((value + NOISE) / step) * step, 10)


def round_up(value: float, step: float) -> float:
    return round(math.ceil((value - NOISE) / step) * step, 10)
