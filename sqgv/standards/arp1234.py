"""ARP1234A: the older practice for face seal glands."""

from sqgv.engine.face import supported_diameter
from sqgv.engine.limits import ZERO, Limits
from sqgv.standards import as568
from sqgv.standards.gland import Details, Dimensions, FaceGroove, FaceRing, Standard, Wanted

TYPES = ("face-internal", "face-external")
SOURCES = {"groove": "4.1", "depth": "Table 4", "width": "Table 4", "corner_radius": "Table 1"}
SOURCES |= {"wall_angle": "Figure 2"}

EXCESS_VOLUME = 30.0  # percent; the example of Figure 2
WIDTH_TOLERANCE = 0.010

_RANGES = {
    "face-internal": "011-050 111-178 205-284 309-395 425-475",
    "face-external": "004-050 102-178 201-284 309-395 425-475",
}
# Table 4, by series.
_LEAST_WIDTHS = (0.125, 0.170, 0.210, 0.300, 0.355)
_NOMINAL_DEPTHS = (0.052, 0.078, 0.110, 0.172, 0.234)


def dashes(kind: str, service: str = "static") -> list[str]:
    return [dash for dash in as568.dashes() if as568.in_ranges(dash, _RANGES[kind])]


def gland(wanted: Wanted) -> Dimensions:
    kind, dash = wanted.kind, wanted.ring
    ring, series = as568.ring(dash), int(dash[0])
    width = _LEAST_WIDTHS[series]
    internal = kind == "face-internal"
    return {
        "groove": groove_diameter(internal, ring.inner_diameter.mid, ring.section.mid),
        "depth": groove_depth(ring.section),
        "width": Limits(width, width + WIDTH_TOLERANCE).tidy(),
        "wall_angle": ZERO,
        "corner_radius": corner_radius(series),
    }


def corner_radius(series: int) -> Limits:
    return Limits(0.020, 0.030) if series else Limits(0.010, 0.020)


def groove_depth(section: Limits) -> Limits:
    """Table 4's depth, in proportion for a section that it does not list."""
    series = as568.series(section.mid)
    nominal = round(_NOMINAL_DEPTHS[series] * section.mid / as568.SECTIONS[series], 3)
    return Limits(nominal - 0.003, nominal + 0.003).tidy()


def groove_diameter(internal: bool, ring_id: float, section: float) -> Limits:
    """The free ring's nominal OD is the largest outer wall; its ID, the smallest inner (4.1)."""
    wall = round(supported_diameter(internal, ring_id, section, section), 3)
    return (Limits(wall - 0.005, wall) if internal else Limits(wall, wall + 0.005)).tidy()


def size_face(ring: FaceRing) -> FaceGroove:
    excess = EXCESS_VOLUME if ring.free_swell is None else max(ring.free_swell, 0)
    return FaceGroove(
        groove_diameter(ring.internal, ring.inner_diameter.mid, ring.section.mid),
        ring.depth or groove_depth(ring.section),
        corner_radius(as568.series(ring.section.mid)),
        WIDTH_TOLERANCE,
        most_fill=100 / (1 + excess / 100),
    )


def details(wanted: Wanted, section: float) -> Details:
    remarks = ["sqgv does not have ARP1234's Figure 1A, so the finishes are general practice."]
    if as568.in_ranges(wanted.ring, "282-475"):
        remarks.append("This size's diameter comes from the rule of 4.1 alone, not from Table 5.")
    edge_break = Limits(0.010, 0.020) if as568.series(section) else Limits(0.005, 0.015)
    return Details(edge_break, (), tuple(remarks))


STANDARD = Standard(
    "arp1234",
    "ARP1234",
    TYPES,
    SOURCES,
    dashes,
    gland,
    details,
    size_face=size_face,
    face_ring_thins=False,
)
