"""One assembly: one size for each dimension, at one temperature and swell.

Worst cases are this at the corners of the tolerances, and the drawing is this at one of them.
"""

from typing import NamedTuple

from sqgv.case.keys import RADIAL
from sqgv.case.model import Case
from sqgv.engine import face, service, squeeze, volume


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
    def centered_deflection(self) -> float:
        return self.section - self.depth + self.cap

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
    case: Case, sizes: Sizes, temperature: float | None = None, swell: float = 0.0
) -> Assembly | None:
    """None while the case lacks a dimension of the squeeze. No temperature means as drawn."""
    growth = growth_at(case, temperature, swell)
    depth, section = _depth(case, sizes, growth), _installed_section(case, sizes)
    if depth is None or section is None:
        return None
    clearance = clearance_of(case, sizes, growth)
    # Parts that bind have no play left. Where the clearance is unknown, they are taken as centred.
    offset = 0.0 if clearance is None else (max(clearance, 0) + sizes.runout) / 2
    fill = _fill(case, sizes, growth, depth)
    free = sizes.ring_section * growth.ring
    return Assembly(free, section * growth.ring, depth, clearance, offset, sizes.cap, fill)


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
    elif case.type == "face-internal":
        ring = sizes.ring_id and sizes.ring_section and ring + 2 * sizes.ring_section
    return squeeze.stretch(seat, ring) if seat and ring else None


def _installed_section(case: Case, sizes: Sizes) -> float | None:
    if case.type not in RADIAL:
        return sizes.ring_section or None
    stretch = stretch_of(case, sizes)
    if stretch is None or not case.ring_id or not case.ring_section:
        return None
    hyperbolic = squeeze.is_hyperbolic(case.ring_id.mid, case.ring_section.mid)
    return squeeze.installed_section(sizes.ring_section, sizes.ring_id, stretch, hyperbolic)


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


def backups_are_sized(case: Case) -> bool:
    return bool(
        not case.backups or (case.backup_id and case.backup_width and case.backup_thickness)
    )


def _backup_volume(case: Case, sizes: Sizes) -> float:
    if not case.backups or not backups_are_sized(case):
        return 0.0
    return case.backups * volume.backup_volume(
        sizes.backup_id,
        sizes.backup_width,
        sizes.backup_thickness,
        sizes.backup_gap,
        sizes.backup_gap_angle,
    )


def cap_volume(case: Case, sizes: Sizes) -> float:
    """A cap strip lies on the mate and spans the width that the backup rings leave."""
    mate = case.rod or case.bore
    if not sizes.cap or not mate or not sizes.width:
        return 0.0
    inside = mate.mid if case.rod else mate.mid - 2 * sizes.cap
    return volume.washer_volume(
        inside, sizes.cap, sizes.width - sizes.backup_thickness * case.backups
    )
