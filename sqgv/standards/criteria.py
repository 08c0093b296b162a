"""The limits that findings come from."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from typing import Any, NamedTuple

from sqgv.engine.limits import Limits
from sqgv.standards.quantities import (
    CENTERED_SQUEEZE,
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
# Points over the limit at ambient, since a hot or swollen ring has grown. From 300 deg F the floor
# takes them back.
SERVICE_SQUEEZE_ALLOWANCE = 5


class Band(NamedTuple):
    """Limits on one measure: upper ones for a greatest value, lower ones for a least."""

    limit: float | None  # past it is a warning
    source: str
    critical: float | None = None

    def status(self, end: End, value: float) -> Status:
        if self.critical is not None and end.is_past(value, self.critical):
            return Status.CRITICAL
        if self.limit is not None and end.is_past(value, self.limit):
            return Status.WARNING
        return Status.OK


HOT_FILL = Band(95, "AS6235 3.5")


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
    limits_clearance: bool = False  # to K, whatever the pressure
    runouts: tuple[float, ...] = ()
    most_od_compression: tuple[float, float] | None = None  # percent, below and from 250 mm
    # For criteria whose limits depend on the type and the service.
    variant: "Callable[[str, str], Criteria] | None" = None

    @property
    def title(self) -> str:
        """What a sentence calls them."""
        return self.publisher or f"{self.name} practice"

    def for_gland(self, kind: str, service: str) -> "Criteria":
        return self.variant(kind, service) if self.variant else self


# Its two critical limits hold only in a case that names it. Otherwise, only the floor is critical.
GENERAL = Criteria(
    "general",
    {
        least(SQUEEZE): Band(10, PRACTICE),
        most(SQUEEZE): Band(30, PRACTICE),
        least(STRETCH): Band(0, PRACTICE),
        most(STRETCH): Band(5, PRACTICE, critical=10),
        most(FILL): Band(85, PRACTICE, critical=90),
    },
)
# For criteria that have no limits of their own on these.
USUAL = {least(FIT): Band(-3, PRACTICE), most(FIT): Band(5, PRACTICE), most(FILL, HOT): HOT_FILL}

INDUSTRY = "industrial practice"
INDUSTRIAL_SLACK = -2  # percent stretch; a small ring's own tolerance is twice this


@cache
def _industrial(kind: str, service: str) -> Criteria:
    """From a maker's guide, and ISO 3601-2 as others quote it. Squeeze is centred."""
    dynamic = service == "dynamic"
    if kind not in ("piston", "rod"):
        bands = {least(SQUEEZE): Band(13, INDUSTRY), most(SQUEEZE): Band(36, INDUSTRY)}
    else:
        bands = {
            least(CENTERED_SQUEEZE): Band(6 if dynamic else 10, INDUSTRY),
            most(CENTERED_SQUEEZE): Band(27 if dynamic else 35, INDUSTRY),
            most(STRETCH): Band(5 if dynamic else 8, INDUSTRY),
        }
    # A rod's ring is held by its groove, so the compression of its OD is limited instead.
    if kind == "piston":
        bands[least(STRETCH)] = Band(INDUSTRIAL_SLACK, PRACTICE)
    bands[most(FILL)] = Band(85, INDUSTRY)
    return Criteria("industrial", bands, most_od_compression=(5, 3))


INDUSTRIAL = Criteria("industrial", {}, variant=_industrial)
