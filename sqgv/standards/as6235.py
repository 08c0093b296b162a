"""AS6235A: face seal glands."""

from sqgv.engine.face import racetrack_width, supported_diameter
from sqgv.engine.limits import ZERO, Limits, round_down, round_up
from sqgv.standards import as568
from sqgv.standards.as4716 import CORNER_RADII
from sqgv.standards.criteria import COLD, HOT, Criteria, Limit
from sqgv.standards.gland import (
    Details,
    Dimensions,
    FaceGroove,
    FaceRing,
    Finish,
    Standard,
    Wanted,
    above,
)
from sqgv.standards.materials import REFERENCE_NITRILE
from sqgv.standards.quantities import FILL, FIT, SQUEEZE, least, most

TYPES = ("face-internal", "face-external")
SOURCES = {"groove": "Table 8", "depth": "3.4", "width": "3.5", "corner_radius": "Table 6"}
SOURCES |= {"wall_angle": "Appendix A"}

SQUEEZE_RANGE = Limits(10.0, 25.0)
MOST_CRAMMING, MOST_STRETCH = 1.0, 5.0  # percent, of the squeezed ring
TEMPERATURES, FREE_SWELL = Limits(-65.0, 275.0), 16.3  # deg F and percent, which it designs for
MOST_PRESSURE = 3000  # psi; 3.1.1
WIDTH_TOLERANCES = (0.005, 0.010, 0.010, 0.010, 0.010)  # by series

CRITERIA = Criteria(
    "as6235",
    (
        Limit(least(SQUEEZE), SQUEEZE_RANGE.low, "AS6235 3.4"),
        Limit(most(SQUEEZE), SQUEEZE_RANGE.high, "AS6235 3.4"),
        # Its 10 % is for a new ring at ambient; in service it recommends 5 %.
        Limit(least(SQUEEZE, COLD), 5, "AS6235 3.4"),
        Limit(least(SQUEEZE, HOT), 5, "AS6235 3.4"),
        Limit(most(FILL), 95, "AS6235 3.5"),
        Limit(least(FIT), -MOST_CRAMMING, "AS6235 3.3"),
        Limit(most(FIT), MOST_STRETCH, "AS6235 3.3"),
    ),
    least_inner_diameters=(0.102, 0.153, 0.153, 0.153, 0.153),
    fit_is_squeezed=True,
    face_ring_thins=False,
    publisher="AS6235",
    conditions={
        "temp_min": (TEMPERATURES.low, "3.4"),
        "temp_max": (TEMPERATURES.high, "3.2"),
        "free_swell": (FREE_SWELL, "3.2"),
        "seal_material": (REFERENCE_NITRILE, "3.2"),
    },
    corner_radii=CORNER_RADII,
)

_RANGES = {
    "face-internal": "008-028 108-149 210-247 325-349 425-460",
    "face-external": "006-028 106-149 210-247 325-349 425-460",
}
_LEAST_WIDTHS = (0.098, 0.141, 0.188, 0.281, 0.375)
_DEPTH_TOLERANCES = (0.004, 0.004, 0.004, 0.006, 0.008)
# Enlarged on purpose, to leave enough metal inside the groove.
ENLARGED = {"008": Limits(0.323, 0.328), "009": Limits(0.353, 0.357)}


def dashes(kind: str, service: str = "static") -> list[str]:
    return [dash for dash in as568.dashes() if as568.in_ranges(dash, _RANGES[kind])]


def gland(wanted: Wanted) -> Dimensions:
    kind, dash = wanted.kind, wanted.ring
    ring, series, internal = as568.ring(dash), int(dash[0]), kind == "face-internal"
    depth = groove_depth(ring.section)
    groove = groove_diameter(internal, ring.inner_diameter.mid, ring.section.mid, depth.mid)
    width = _LEAST_WIDTHS[series]
    tolerance = 0.005 if internal and dash == "108" else WIDTH_TOLERANCES[series]
    return {
        "groove": ENLARGED.get(dash, groove) if internal else groove,
        "depth": depth,
        "width": Limits(width, width + tolerance).tidy(),
        "wall_angle": ZERO,
        "corner_radius": CORNER_RADII[series],
    }


def groove_depth(section: Limits) -> Limits:
    """The deepest groove that squeezes the smallest ring 10 % (3.4)."""
    high = round_down(section.low * (1 - SQUEEZE_RANGE.low / 100), 0.001)
    return Limits(high - _DEPTH_TOLERANCES[as568.series(section.mid)], high).tidy()


def groove_diameter(
    internal: bool, ring_id: float, section: float, depth: float, places: int = 10
) -> Limits:
    """The supporting wall, from nominal sizes (Eq. A6 and A9, with their signs put right).

    Table 8 rounds any excess up. The workbook's example drops it below `places` = 4.

    >>> groove_diameter(True, 0.375, 0.055, 0.045, places=4)  # 0.49003 unrounded
    Limits(low=0.485, high=0.49)
    """
    squeezed = supported_diameter(internal, ring_id, section, racetrack_width(section, depth))
    free = supported_diameter(internal, ring_id, section, section)
    tolerance = diameter_tolerance(internal, free)
    if internal:
        crammed = round(squeezed * (1 - MOST_CRAMMING / 100) + tolerance / 2, places)
        high = round_up(max(free, crammed), 0.001)
        return Limits(high - tolerance, high).tidy()
    stretched = squeezed * (1 + MOST_STRETCH / 100) - tolerance / 2
    low = round_down(min(free, stretched), 0.001)
    return Limits(low, low + tolerance).tidy()


def diameter_tolerance(internal: bool, diameter: float) -> float:
    """Appendix A."""
    return 0.005 if diameter <= (3.010 if internal else 3.000) else 0.010


def size_face(ring: FaceRing) -> FaceGroove:
    series, depth = as568.series(ring.section.mid), ring.depth or _sized_depth(ring.section)
    places = 10 if ring.dash else 4
    groove = groove_diameter(
        ring.internal, ring.inner_diameter.mid, ring.section.mid, depth.mid, places
    )
    if ring.internal and ring.dash in ENLARGED and not ring.depth:
        groove = ENLARGED[ring.dash]
    return FaceGroove(groove, depth, CORNER_RADII[series], WIDTH_TOLERANCES[series])


def _sized_depth(section: Limits) -> Limits:
    """The standard's depth, with less tolerance where a small ring would be squeezed too much."""
    depth = groove_depth(section)
    shallowest = round_up(section.high * (1 - SQUEEZE_RANGE.high / 100), 0.001)
    return Limits(max(depth.low, min(shallowest, depth.high - 0.001)), depth.high).tidy()


def details(wanted: Wanted, section: float) -> Details:
    """Tables 5 and 7."""
    return Details(
        Limits(0.002 if above(wanted.psi, 3000) else 0.005, 0.010),
        (Finish("sealing faces", 16), Finish("supporting wall", 32), Finish("other wall", 63)),
    )


STANDARD = Standard(
    "as6235",
    "AS6235",
    TYPES,
    SOURCES,
    dashes,
    gland,
    details,
    criteria=CRITERIA,
    temperatures=TEMPERATURES,
    free_swell=FREE_SWELL,
    size_face=size_face,
    face_ring_thins=False,
)
