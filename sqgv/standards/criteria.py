"""The limits that findings come from."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple

from sqgv.engine.limits import Limits, exceeds
from sqgv.engine.squeeze import FITTED_STRETCH
from sqgv.standards.quantities import (
    CENTERED_SQUEEZE,
    DEFLECTION,
    FILL,
    FIT,
    SQUEEZE,
    STRETCH,
    Condition,
    End,
    Measure,
    least,
    most,
)
from sqgv.standards.status import Status

COLD, HOT = Condition.COLD, Condition.HOT
PRACTICE = "general practice"
HOT_SQUEEZE_ALLOWANCE = 5  # points over the ambient limit; AS6235 3.4


class Band(NamedTuple):
    """Limits on one measure: upper ones for a greatest value, lower ones for a least."""

    limit: float | None  # past it is a warning
    critical: float | None
    source: str

    def verdict(self, end: End, value: float) -> tuple[Status, float] | None:
        """The status that `value` earns and the limit that it misses, if it misses one."""
        limit, critical, _ = self
        if critical is not None:
            # No squeeze at all is already lost contact.
            touching = critical == 0 and end is End.MIN and not exceeds(value, 0)
            if touching or end.is_past(value, critical):
                return Status.CRITICAL, critical
        if limit is not None and end.is_past(value, limit):
            return Status.WARNING, limit
        return None


HOT_FILL = Band(95, 100, "AS6235 3.5")


@dataclass(eq=False, repr=False)
class Criteria:
    """A named set of limits. A length in a band is in inches."""

    name: str
    bands: dict[Measure, Band]
    most_swell: float | None = None  # percent
    least_inner_diameters: tuple[float, ...] = ()  # of a face groove, by ring series
    fit_is_squeezed: bool = False  # a face's nominal fit is that of the flattened ring
    face_ring_thins: bool = True  # when it is stretched over its inner wall
    reports_eq_a12: bool = False  # for a rod's most squeeze; the verdict is on the true extreme
    publisher: str = ""
    conditions: dict[str, tuple[Any, str]] = field(default_factory=dict)  # by key, with a clause
    corner_radii: tuple[Limits, ...] = ()  # by ring series
    runouts: tuple[float, ...] = ()
    most_od_compression: tuple[float, float] | None = None  # percent, below and from 250 mm
    # For criteria whose limits depend on the type and the service.
    variant: "Callable[[str, str], Criteria] | None" = None

    def for_gland(self, kind: str, service: str) -> "Criteria":
        return self.variant(kind, service) if self.variant else self


# Whatever the criteria: lost contact, overfill, a crushed ring, or a ring of another size.
ALWAYS = {
    **{
        least(quantity, condition): Band(None, 0, "loss of contact")
        for condition in Condition
        for quantity in (DEFLECTION, SQUEEZE)
    },
    **{most(FILL, condition): Band(None, 100, "overfill") for condition in Condition},
    most(SQUEEZE): Band(None, 40, PRACTICE),
    least(STRETCH): Band(None, -10, PRACTICE),
    most(STRETCH): Band(None, 100 * FITTED_STRETCH, "the range of AS4716 Appendix A"),
    least(FIT): Band(-3, -10, PRACTICE),
    most(FIT): Band(5, 10, PRACTICE),
}

GENERAL = Criteria(
    "general",
    {
        least(SQUEEZE): Band(10, 0, PRACTICE),
        most(SQUEEZE): Band(30, 40, PRACTICE),
        least(STRETCH): Band(0, -10, PRACTICE),
        most(STRETCH): Band(5, 10, PRACTICE),
        most(FILL): Band(85, 90, PRACTICE),
        most(FILL, HOT): HOT_FILL,
    },
)

INDUSTRY = "industrial practice"
INDUSTRIAL_SLACK = -2  # percent stretch; a small ring's own tolerance is twice this


@cache
def _industrial(kind: str, service: str) -> Criteria:
    """From a maker's guide, and ISO 3601-2 as others quote it. Squeeze is centred."""
    dynamic = service == "dynamic"
    if kind not in ("piston", "rod"):
        bands = {least(SQUEEZE): Band(13, 0, INDUSTRY), most(SQUEEZE): Band(36, 40, INDUSTRY)}
    else:
        bands = {
            least(CENTERED_SQUEEZE): Band(6 if dynamic else 10, None, INDUSTRY),
            most(CENTERED_SQUEEZE): Band(27 if dynamic else 35, None, INDUSTRY),
            # A rod's ring is held by its groove, so the squeeze on its OD is limited instead.
            least(STRETCH): Band(None, -50, PRACTICE)
            if kind == "rod"
            else Band(INDUSTRIAL_SLACK, -10, PRACTICE),
            most(STRETCH): Band(5 if dynamic else 8, 100 * FITTED_STRETCH, INDUSTRY),
        }
    bands |= {most(FILL): Band(85, 100, INDUSTRY), most(FILL, HOT): HOT_FILL}
    return Criteria("industrial", bands, most_od_compression=(5, 3))


INDUSTRIAL = Criteria("industrial", {}, variant=_industrial)
