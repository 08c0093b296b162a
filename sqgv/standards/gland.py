"""The one interface of a published gland. A standard is a module that fills in a `Standard`."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from sqgv.engine.limits import Limits
from sqgv.standards.criteria import Criteria
from sqgv.standards.quantities import Measure

SERVICES = ("static", "dynamic", "vacuum")
ORDINARY_TEMPERATURES = Limits(-40.0, 275.0)  # deg F

Dimensions = dict[str, Limits]  # by case key; run-out is from 0 to its limit


class Finish(NamedTuple):
    surface: str
    most: float  # microinches Ra
    least: float = 0
    if_static: float | None = None  # a rougher finish that a static seal may have


class Details(NamedTuple):
    """What a drawing needs and the check does not use."""

    edge_break: Limits | None = None  # where these two are absent, general practice is used
    finishes: tuple[Finish, ...] = ()
    remarks: tuple[str, ...] = ()  # on where the table came from, for the report
    clearance: tuple[float, str] | None = None  # the most diametral clearance, and its source
    requirements: tuple[str, ...] = ()
    cautions: tuple[str, ...] = ()  # on what the table lacks, which anyone who uses it should know


class Wanted(NamedTuple):
    """What picks one gland out of a standard's tables."""

    kind: str
    ring: str
    backups: int = 0
    psi: float | None = None
    service: str = "static"
    diameter: float | None = None  # of the bore or rod in mm, for a gland that follows from it
    at_any_stretch: bool = False  # that diameter holds, though the table has no such gland for it
    seals_a_gas: bool = False  # for its finishes


class FaceRing(NamedTuple):
    """What a face groove is sized from."""

    internal: bool
    dash: str | None
    inner_diameter: Limits
    section: Limits
    depth: Limits | None  # where the user chose one
    free_swell: float | None


class FaceGroove(NamedTuple):
    """A face groove but for its width, which is searched for."""

    groove: Limits
    depth: Limits
    corner_radius: Limits
    width_tolerance: float
    most_fill: float | None = None  # percent at ambient; None leaves it to the criteria


@dataclass(eq=False, repr=False)
class Standard:
    """A source of published glands."""

    name: str  # as in a case
    title: str
    types: tuple[str, ...]
    sources: dict[str, str]  # the table or clause of each dimension
    rings: Callable[[str, str], list[str]]  # for a type and a service
    gland: Callable[[Wanted], Dimensions]
    details: Callable[[Wanted, float], Details]  # also given the section, in inches
    units: str = "in"  # of its glands
    gland_name: str = ""  # in a sentence, where its title will not do
    practice_title: str = ""  # to follow "OK by", likewise
    takes: Callable[[Wanted], bool] | None = None  # where it has glands for rings beyond its list
    follows_diameter: bool = False  # it gives a depth for any bore or rod
    charts: dict[str, str] = field(default_factory=dict)  # by service, where it has several
    is_static: bool = False
    is_dovetail: bool = False
    clearance_holds_pressure: bool = True  # False where it is only a fit, whatever the diameter
    # The service that its glands are drawn for, in metal. AS4716 3.6 expects changes below -40.
    temperatures: Limits = ORDINARY_TEMPERATURES
    free_swell: float = 0
    criteria: Criteria | None = None
    size_face: Callable[[FaceRing], FaceGroove] | None = None
    face_ring_thins: bool = True  # False where its own method, and its limits, ignore that
    static_only: str = ""  # ranges of dash numbers
    admitted: dict[Measure, str] = field(default_factory=dict)  # sizes that it says fall short


def above(pressure: float | None, psi: float) -> bool:
    """To the nearest psi, since the standards' kPa values are rounded."""
    return pressure is not None and round(pressure) > psi
