"""The numbers of a case, at ambient, cold and hot. The equations are the engine's."""

from typing import NamedTuple

from sqgv.design.case import Case, default_criteria
from sqgv.design.keys import RADIAL
from sqgv.engine import face, service, squeeze, volume
from sqgv.engine.limits import ZERO, Limits

Measures = dict[str, float]  # by result key; what cannot be computed is absent


class Growth(NamedTuple):
    """Factors on length. The ring has two, since it swells less where it is squeezed more."""

    ring: tuple[float, float] = (1.0, 1.0)
    groove: float = 1.0
    mate: float = 1.0


AS_DRAWN = Growth()


class Gap(NamedTuple):
    centered: Limits  # gland depth
    worst: Limits  # the same, off centre where the clearance is known
    clearance: tuple[float, float] | None


def gap(case: Case, growth: Growth = AS_DRAWN) -> Gap | None:
    if case.type not in RADIAL:
        depth = case.depth and case.depth.times(growth.groove)
        return Gap(depth, depth, None) if depth else None
    rod = case.type == "rod"
    groove, shaft, bore = case.groove, case.rod or case.piston, case.bore
    if growth is not AS_DRAWN:
        groove = groove and groove.times(growth.groove)
        shaft = shaft and shaft.times(growth.mate if rod else growth.groove)
        bore = bore and bore.times(growth.groove if rod else growth.mate)
    mate = shaft if rod else bore
    if not groove or not mate:
        return None
    depth = squeeze.radial_depth(rod, groove, mate)
    if not shaft or not bore:
        return Gap(depth, depth, None)
    clearance = squeeze.clearances(rod, shaft, bore)
    # Parts that bind have no play left; they do not gain any.
    play = (max(clearance[0], 0), max(clearance[1], 0)) if min(clearance) < 0 else clearance
    return Gap(depth, squeeze.off_center(depth, play, case.runout), clearance)


def seat(case: Case) -> Limits | None:
    """The diameter that a radial seal's ring is stretched over."""
    if case.type == "rod":
        return case.rod and squeeze.rod_seat(case.rod, case.cap)
    return case.groove


def installed_section(case: Case) -> Limits | None:
    section, ring_id = case.ring_section, case.ring_id
    if case.type not in RADIAL:
        return section
    if not section or not ring_id or not (over := seat(case)):
        return None
    hyperbolic = squeeze.is_hyperbolic(ring_id.mid, section.mid)
    return squeeze.installed_sections(section, ring_id, over, (hyperbolic, hyperbolic))


def backup_volume(case: Case) -> Limits | None:
    """All the backup rings; None where their sizes are not given."""
    if not case.backups:
        return ZERO
    sizes = case.backup_id, case.backup_width, case.backup_thickness
    if not (sizes[0] and sizes[1] and sizes[2]):
        return None
    angle = volume.cut_angles(case.backup_gap_angle)
    one = volume.backup_volumes(sizes[0], sizes[1], sizes[2], case.backup_gap, angle)
    return one.times(case.backups)


def cap_volume(case: Case) -> Limits:
    """A cap strip lies on the mate and spans the width that the backup rings leave."""
    mate = case.rod or case.bore
    if not case.cap.high or not mate or not case.width:
        return ZERO
    taken = (case.backup_thickness or ZERO).times(case.backups)
    low, high = (
        volume.washer_volume(mate.mid - (0 if case.rod else 2 * cap), cap, width)
        for cap, width in zip(
            case.cap, (case.width.high - taken.low, case.width.low - taken.high), strict=True
        )
    )
    return Limits(low, high)


def _fill(case: Case, depth: Limits, growth: Growth) -> Limits | None:
    width, radius, section = case.width, case.corner_radius, case.ring_section
    groove, ring_id = case.groove, case.ring_id
    if not (width and section) or depth.low <= 0:
        return None
    if growth.groove != 1:
        width, radius = width.times(growth.groove), radius.times(growth.groove)
        groove = groove and groove.times(growth.groove)
    roomiest, tightest = volume.fill_profiles(width, depth, case.wall_angle, radius)
    outward, parts = 0, [backup_volume(case) or ZERO, cap_volume(case), case.special_volume]
    if not (groove and ring_id):
        # A face seal of unknown size: ring and groove on one mean diameter, which cancels.
        floors, parts = (growth.groove, growth.groove), []
        ring_id = Limits(1 - section.low, 1 - section.high)
    elif case.type in RADIAL:
        outward = -1 if case.type == "rod" else 1
        floors = volume.floor_diameters(outward < 0, groove)
    else:
        internal = case.type == "face-internal"
        floors = (
            face.mean_diameter(internal, groove.high, roomiest.width),
            face.mean_diameter(internal, groove.low, tightest.width),
        )
    most = volume.gland_volume(roomiest, floors[0], outward).total
    least = volume.gland_volume(tightest, floors[1], outward).total
    if min(most, least) <= 0:
        return None
    low, high = volume.ring_volumes(ring_id, section)
    low, high = low * growth.ring[0] ** 3, high * growth.ring[1] ** 3
    for part in parts:
        low, high = low + part[0], high + part[1]
    return volume.percent_fill(Limits(low, high), most, least)


def _at(found: Measures, at: str, case: Case, installed: Limits | None, growth: Growth) -> None:
    space, section = gap(case, growth), case.ring_section
    if not space or not installed or not section:
        return
    if growth is not AS_DRAWN:
        low, high = growth.ring
        installed = Limits(installed.low * low, installed.high * high)
        section = Limits(section.low * low, section.high * high)
    deflection = squeeze.deflection(installed, space.worst, case.cap)
    found[at + "deflection_min"], found[at + "deflection_max"] = deflection
    percent = squeeze.percent_squeeze(deflection, section)
    found[at + "squeeze_min"], found[at + "squeeze_max"] = percent
    if not at:
        centered = squeeze.deflection(installed, space.centered, case.cap)
        percent = squeeze.percent_squeeze(centered, section)
        found["centered_squeeze_min"], found["centered_squeeze_max"] = percent
    if fill := _fill(case, space.centered, growth):
        found[at + "fill_min"], found[at + "fill_max"] = fill


def growth_at(case: Case, temperature: float, swell: Limits = ZERO) -> Growth:
    rise = temperature - case.temp_ambient
    ring = service.expansion(case.seal_cte or 0, rise)
    return Growth(
        (ring * service.swollen(swell.low), ring * service.swollen(swell.high)),
        service.expansion(case.groove_cte, rise),
        service.expansion(case.mate_cte, rise),
    )


def _stretch(case: Case) -> Limits | None:
    ring_id, section, wall = case.ring_id, case.ring_section, seat(case)
    if case.type == "face-internal" and ring_id:
        ring_id = section and Limits(ring_id.low + 2 * section.low, ring_id.high + 2 * section.high)
    return squeeze.stretch_extremes(wall, ring_id).times(100) if wall and ring_id else None


def _fit(case: Case, squeezed: bool) -> float | None:
    """A face seal's nominal stretch to its wall. The extremes are mostly the ring's tolerance."""
    if not (case.ring_id and case.ring_section and case.groove):
        return None
    width = section = case.ring_section.mid
    if squeezed and case.depth:
        width = face.racetrack_width(section, case.depth.mid)
    ring = face.supported_diameter(case.type == "face-internal", case.ring_id.mid, section, width)
    # To one decimal, since the groove's diameter is itself rounded.
    return round(100 * squeeze.stretch(case.groove.mid, ring), 1) if ring > 0 else None


def base_criteria(case: Case) -> str:
    if isinstance(case.criteria, str):
        return case.criteria
    return str(case.criteria.get("base", default_criteria(case.standard)))


def measure(case: Case) -> Measures:
    """Where the clearance is unknown, squeeze is centred; where a diameter is, fill is by area."""
    found: Measures = {}
    installed = installed_section(case)
    _at(found, "", case, installed, AS_DRAWN)
    if stretch := _stretch(case):
        found["stretch_min"], found["stretch_max"] = stretch
    if case.type not in RADIAL and (fit := _fit(case, base_criteria(case) == "as6235")) is not None:
        found["fit_min"] = found["fit_max"] = fit
    if "squeeze_min" not in found:
        return found

    expands = case.seal_cte is not None
    if case.temp_min is not None and expands:
        _at(found, "cold_", case, installed, growth_at(case, case.temp_min))
    if expands if case.temp_max is not None else case.free_swell:
        swell = Limits(
            service.swell_under_squeeze(case.free_swell, found["centered_squeeze_min"]),
            service.swell_under_squeeze(case.free_swell, found["centered_squeeze_max"]),
        )
        hottest = case.temp_ambient if case.temp_max is None else case.temp_max
        _at(found, "hot_", case, installed, growth_at(case, hottest, swell))
    return found
