"""One assembly: one size for each dimension, at one temperature and swell.

Worst cases are this at the corners of the tolerances, and the drawing is this at one of them.
"""

import math
from typing import NamedTuple

from sqgv.case.keys import RADIAL
from sqgv.case.model import Case, inputs_of
from sqgv.engine import face, service, squeeze, volume
from sqgv.standards.criteria import COLD, HOT
from sqgv.standards.quantities import Condition


class Sizes(NamedTuple):
    """At ambient, by case key. What a case lacks is 0."""

    ring_id: float
    ring_section: float
    bore: float
    piston: float
    rod: float
    groove: float
    depth: float
    width: float
    wall_angle: float
    corner_radius: float
    runout: float
    cap: float
    special_volume: float
    backup_id: float
    backup_width: float
    backup_thickness: float
    backup_gap: float
    backup_gap_angle: float
    mouth_width: float
    groove_length: float


class Growth(NamedTuple):
    """Factors on length."""

    ring: float
    grooved: float
    mate: float


class Assembly(NamedTuple):
    free_section: float
    section: float  # thinned by stretch
    depth: float  # with the parts centred
    clearance: float | None  # diametral
    offset: float  # how far the groove can be off centre
    cap: float
    fill: float | None  # percent

    @property
    def centered_squeeze(self) -> float:
        return 100 * (self.section - self.depth + self.cap) / self.free_section

    @property
    def least_deflection(self) -> float:
        """On the side that the parts have moved away from; negative where contact is lost."""
        return self.section - (self.depth + self.offset) + self.cap

    @property
    def most_deflection(self) -> float:
        return self.section - (self.depth - self.offset) + self.cap

    def percent(self, deflection: float) -> float:
        """Squeeze, which is on the free section (ARP4727 5.2, AS6235 Eq. A13)."""
        return 100 * deflection / self.free_section


_AS_DRAWN = Growth(1.0, 1.0, 1.0)


def completed(case: Case, sizes: Sizes) -> Sizes:
    """With the width and the diameter that follow from a mouth's width or a centre line."""
    if sizes.mouth_width and sizes.depth:
        sizes = sizes._replace(
            width=face.floor_width(sizes.mouth_width, sizes.depth, sizes.wall_angle)
        )
    if sizes.groove_length and sizes.width:
        groove = face.wall_diameter(case.type == "face-internal", sizes.groove_length, sizes.width)
        sizes = sizes._replace(groove=groove)
    return sizes


def lies_on_center_line(case: Case) -> bool:
    """In a dovetail, or a groove that is not round, the ring is not sized to a wall."""
    return bool(case.mouth_width or case.groove_length)


def growth_at(case: Case, temperature: float | None, swell: float = 0.0) -> Growth:
    if temperature is None:
        return _AS_DRAWN
    rise = temperature - case.temp_ambient
    return Growth(
        service.expansion(case.seal_cte or 0, rise) * service.swollen(swell),
        service.expansion(case.groove_cte, rise),
        service.expansion(case.mate_cte, rise),
    )


def assemble(
    case: Case,
    sizes: Sizes,
    temperature: float | None = None,
    swell: float = 0.0,
    thinned: bool = False,
) -> Assembly | None:
    """None while the case lacks a dimension of the squeeze. No temperature means as drawn.

    `thinned` thins a stretched face ring even under a standard whose own method does not.
    """
    growth = growth_at(case, temperature, swell)
    depth, section = _depth(case, sizes, growth), _installed_section(case, sizes, growth, thinned)
    if depth is None or section is None:
        return None
    clearance = clearance_of(case, sizes, growth)
    # Parts that bind have no play left. Where the clearance is unknown, they are taken as centred.
    offset = 0.0 if clearance is None else (max(clearance, 0) + sizes.runout) / 2
    fill = _fill(case, sizes, growth, depth)
    return Assembly(
        sizes.ring_section * growth.ring, section, depth, clearance, offset, sizes.cap, fill
    )


def in_service(case: Case, sizes: Sizes, temperature: float, new: Assembly) -> list[Assembly]:
    """An assembly at a temperature: with the new ring, and then with the soaked one."""
    swells = [0.0]
    if case.free_swell:
        swells.append(service.swell_under_squeeze(case.free_swell, new.centered_squeeze))
    return [found for swell in swells if (found := assemble(case, sizes, temperature, swell))]


def service_temperatures(case: Case) -> dict[Condition, float]:
    """With swell, ambient stands in for a temperature that is left out or cannot be used."""
    temperatures = {}
    for condition, given in ((COLD, case.temp_min), (HOT, case.temp_max)):
        if given is not None and case.seal_cte is not None:
            temperatures[condition] = given
        elif case.free_swell:
            temperatures[condition] = case.temp_ambient
    return temperatures


def _depth(case: Case, sizes: Sizes, growth: Growth) -> float | None:
    if sizes.depth:
        return sizes.depth * growth.grooved
    if sizes.groove and sizes.rod:
        return (sizes.groove * growth.grooved - sizes.rod * growth.mate) / 2
    if sizes.groove and sizes.bore and case.type == "piston":
        return (sizes.bore * growth.mate - sizes.groove * growth.grooved) / 2
    return None


def clearance_of(case: Case, sizes: Sizes, growth: Growth) -> float | None:
    if sizes.bore and sizes.piston:
        return sizes.bore * growth.mate - sizes.piston * growth.grooved
    if sizes.bore and sizes.rod:
        return sizes.bore * growth.grooved - sizes.rod * growth.mate
    return None


def stretch_of(case: Case, sizes: Sizes) -> float | None:
    """As a fraction. A face seal's is of the free ring against the wall that supports it."""
    ring, seat = sizes.ring_id, sizes.groove
    if case.type == "rod":
        seat = sizes.rod and sizes.rod + 2 * sizes.cap
    elif lies_on_center_line(case):
        ring = sizes.ring_id and sizes.ring_section and ring + sizes.ring_section
        seat = seat and face.mean_diameter(case.type == "face-internal", seat, sizes.width)
    elif case.type == "face-internal":
        ring = sizes.ring_id and sizes.ring_section and ring + 2 * sizes.ring_section
    return squeeze.stretch(seat, ring) if seat and ring else None


def _seat(case: Case, sizes: Sizes, growth: Growth) -> float:
    """The diameter that the ring's inside would be stretched over; 0 if that is not known."""
    if case.type == "rod":
        return sizes.rod and sizes.rod * growth.mate + 2 * sizes.cap
    if case.groove_length and sizes.groove:
        # Round the corners of such a groove, a ring is stretched about as its centre line is.
        return sizes.groove_length / math.pi * growth.grooved - sizes.ring_section * growth.ring
    if case.type == "face-internal":
        return sizes.groove and sizes.width and (sizes.groove - 2 * sizes.width) * growth.grooved
    return sizes.groove * growth.grooved


def _installed_section(case: Case, sizes: Sizes, growth: Growth, thinned: bool) -> float | None:
    """Stretch and thinning are those of the sizes at temperature (ARP4727 3.1.3)."""
    section, ring_id = sizes.ring_section * growth.ring, sizes.ring_id * growth.ring
    seat, radial = _seat(case, sizes, growth), case.type in RADIAL
    if not (seat and case.ring_id and case.ring_section):
        return None if radial else section or None
    if not (radial or thinned or inputs_of(case).face_ring_thins):
        return section
    hyperbolic = squeeze.is_hyperbolic(case.ring_id.mid, case.ring_section.mid)
    return squeeze.installed_section(section, ring_id, squeeze.stretch(seat, ring_id), hyperbolic)


def _fill(case: Case, sizes: Sizes, growth: Growth, depth: float) -> float | None:
    if not sizes.width or depth <= 0:
        return None
    width, groove = sizes.width * growth.grooved, sizes.groove * growth.grooved
    profile = volume.Profile(width, depth, sizes.wall_angle, sizes.corner_radius * growth.grooved)
    by_area = not (groove and sizes.ring_id)
    if by_area:
        # A face seal of unknown size: ring and groove on one mean diameter, which cancels.
        gland = volume.gland_volume(profile, growth.grooved, 0)
    elif case.type in RADIAL:
        gland = volume.gland_volume(profile, groove, -1 if case.type == "rod" else 1)
    else:
        mean = face.mean_diameter(case.type == "face-internal", groove, width)
        gland = volume.gland_volume(profile, mean, 0)

    ring_id = 1 - sizes.ring_section if by_area else sizes.ring_id
    contents = volume.ring_volume(ring_id, sizes.ring_section) * growth.ring**3
    if not by_area:
        contents = (
            contents + _backup_volume(case, sizes) + cap_volume(case, sizes) + sizes.special_volume
        )
    room = gland.total
    return 100 * contents / room if room > 0 else None


def _backup_volume(case: Case, sizes: Sizes) -> float:
    """A ring whose ID or height is not given is taken to span the gland."""
    if not case.backups:
        return 0.0
    inside = sizes.backup_id or sizes.rod or sizes.groove
    height = sizes.backup_width or _depth(case, sizes, _AS_DRAWN) or 0.0
    one = volume.backup_volume(
        inside, height, sizes.backup_thickness, sizes.backup_gap, sizes.backup_gap_angle
    )
    return case.backups * one


def cap_volume(case: Case, sizes: Sizes) -> float:
    """A cap strip lies on the mate and spans the width that the backup rings leave."""
    mate = case.rod or case.bore
    if not sizes.cap or not mate or not sizes.width:
        return 0.0
    inside = mate.mid if case.rod else mate.mid - 2 * sizes.cap
    across = max(sizes.width - sizes.backup_thickness * case.backups, 0)
    return volume.washer_volume(inside, sizes.cap, across)
