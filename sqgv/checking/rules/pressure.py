"""The rules about pressure and extrusion."""

from sqgv.case.impossible import centered_depth
from sqgv.case.inches import from_inches, psi_of
from sqgv.case.keys import FACES, RADIAL, RING_SIZES
from sqgv.case.model import Case, used_keys
from sqgv.case.showing import temperature_text
from sqgv.case.stand_ins import as4716_size
from sqgv.case.units import converted, unit_name
from sqgv.checking.assembly import clearance_of
from sqgv.checking.design import Sizes, growth_at
from sqgv.checking.rule import WITH_THE_SIZES, Gland, Miss, Rule, Unchecked
from sqgv.checking.rules.hardware import has_backups
from sqgv.engine.limits import Limits, exceeds
from sqgv.standards import as4716, as6235, extrusion
from sqgv.standards.criteria import PRACTICE, Band
from sqgv.standards.gland import above
from sqgv.standards.materials import ELASTOMERS
from sqgv.standards.quantities import GAP, LENGTH, most

_NEGLIGIBLE = 0.0001  # in; a gap that opens less than this with temperature is not said to


def _pressure_above(case: Case, psi: float, advice: str) -> Miss | None:
    if not case.pressure or not above(psi_of(case), psi):
        return None
    limit, unit = converted(psi, "pressure", "in", case.units), unit_name("pressure", case.units)
    text = f"Pressure is {case.pressure:.0f} {unit}, above {limit:.0f} {unit}"
    return Miss(case.pressure, limit, text, advice)


def _pressure_in_range(gland: Gland) -> Miss | None:
    return _pressure_above(gland.case, as4716.MOST_PRESSURE, "Prove the gland by test.")


def _backed_up(gland: Gland) -> Miss | None:
    if gland.case.backups:
        return None
    advice = "Use two backup rings, or one if pressure comes from one side only."
    return _pressure_above(gland.case, as4716.BACKUPS_ABOVE, advice)


def _faces_stay_shut(gland: Gland) -> Miss | None:
    advice = "The faces can part and open a gap; prove the joint by test."
    return _pressure_above(gland.case, as6235.MOST_PRESSURE, advice)


def _walls_are_square_enough(gland: Gland) -> Miss | None:
    case = gland.case
    # The half degree of undercut that the highest pressures allow does no harm at lower ones.
    allowed = Limits(-0.5, as4716.wall_angle(psi_of(case)).high)
    if not case.pressure or case.wall_angle.within(allowed):
        return None
    if exceeds(case.wall_angle.high, allowed.high):
        angle, limit = case.wall_angle.high, allowed.high
    else:
        angle, limit = case.wall_angle.low, allowed.low
    text = f"The wall angle reaches {angle:g} degrees, past {limit:g} for this pressure"
    return Miss(angle, limit, text, "Make the walls more nearly square.")


def _most_clearance(case: Case) -> float:
    """K of AS4716 Table 7A, for the case's ring or the nearest that it lists."""
    return from_inches(case, as4716.most_clearance(case.type, as4716_size(case)))


def _is_softer_than_the_chart(case: Case) -> bool:
    return case.hardness is None or case.hardness < extrusion.SOFTEST


def _bare_ring_gap(case: Case) -> float:
    """The largest gap that the ring spans with no backup ring, at the case's pressure."""
    assert case.hardness
    gap = extrusion.largest_gap(psi_of(case), case.hardness)
    elastomer = ELASTOMERS.get(case.seal_material or "")
    if elastomer and elastomer.tears_easily:
        gap *= extrusion.SILICONE_SHARE
    return from_inches(case, gap)


def is_off_the_chart(case: Case) -> bool:
    """Whether a ring under pressure is softer than any extrusion curve, and has no backup ring."""
    radial_under_pressure = case.type in RADIAL and case.pressure
    return bool(radial_under_pressure and not case.backups and _is_softer_than_the_chart(case))


def gap_limit(case: Case) -> Band | None:
    """The largest extrusion gap; None for a bare ring under no pressure."""
    if case.backups and case.ring_id and case.ring_section:
        # A backup ring never makes a gap worse that the bare ring could span.
        on_the_chart = case.pressure and not _is_softer_than_the_chart(case)
        if not on_the_chart or _most_clearance(case) >= _bare_ring_gap(case):
            return Band(_most_clearance(case), None, "AS4716 Table 7A")
    return Band(_bare_ring_gap(case), None, extrusion.SOURCE) if case.pressure else None


def _widest_gap(gland: Gland) -> tuple[float, str]:
    """The gap, and words for its temperature: parts of unlike materials open it hot or cold."""
    case, widest, when = gland.case, gland.found[most(GAP)], ""
    shaft = case.rod or case.piston
    assert case.bore and shaft
    loosest = Sizes(bore=case.bore.high, **{case.type: shaft.low})
    for temperature in (case.temp_min, case.temp_max):
        if temperature is not None and case.groove_cte != case.mate_cte:
            gap = clearance_of(loosest, growth_at(case, temperature))
            if gap is not None and gap > widest + from_inches(case, _NEGLIGIBLE):
                widest, when = gap, f" at {temperature_text(temperature, case.units)}"
    return widest, when


def _does_not_extrude(gland: Gland) -> Miss | None:
    case = gland.case
    band, (gap, when) = gap_limit(case), _widest_gap(gland)
    if band is None or band.limit is None or not exceeds(gap, band.limit):
        return None
    places, units = LENGTH.places(case.units), case.units
    text = f"The extrusion gap is {gap:.{places}f} {units}{when},"
    text += f" above {band.limit:.{places}f} {units}"
    if case.backups:
        text += " with backup rings"
        return Miss(gap, band.limit, text, "Cut the clearance.", source=band.source)
    assert case.hardness
    pressure = f"{case.pressure:.0f} {unit_name('pressure', units)}"
    text += f" for {extrusion.curve_for(case.hardness)} Shore A at {pressure}"
    return Miss(gap, band.limit, text, "Cut the clearance, or use a harder ring or backup rings.")


def _extrusion_lacks(case: Case) -> Unchecked | None:
    if absent := tuple(key for key in ("bore", case.type) if key not in used_keys(case)):
        return Unchecked("extrusion", absent)
    if is_off_the_chart(case):
        return Unchecked(f"extrusion below {extrusion.SOFTEST} Shore A", ("backups",))
    if gap_limit(case) is None:
        return Unchecked("extrusion", ("pressure",) if case.pressure is None else ())
    return None


def _published_gap(published: Gland) -> float | None:
    """A standard's own gap is a precedent, but not for a bare ring above 1500 psi."""
    case = published.case
    if not case.backups and above(psi_of(case), as4716.BACKUPS_ABOVE):
        return None
    return published.found[most(GAP)]


def _backup_closes_the_gap(gland: Gland) -> Miss | None:
    """Pressure spreads a backup ring, so the usual ones are a little lower than their glands."""
    case = gland.case
    assert case.backup_width
    depth = centered_depth(used_keys(case))
    if not case.pressure or not depth:
        return None
    height, lowest = case.backup_width.low, depth.high - 2 * _most_clearance(case)
    if not exceeds(lowest, height):
        return None
    text = (
        f"The backup ring, {height:g} high in a gland {depth.high:.4g} deep, does not close the gap"
    )
    return Miss(height, lowest, text, f"Use one at least {lowest:.4g} high.")


RULES = (
    Rule(
        "Pressure is within the glands' range",
        "pressure",
        "AS4716 3.1.3",
        _pressure_in_range,
        limit=f"{as4716.MOST_PRESSURE} psi",
        types=RADIAL,
        needs=("pressure",),
        topic="extrusion",
        groove_decides=False,
    ),
    Rule(
        "High pressure has backup rings",
        "pressure",
        "AS4716 3.7",
        _backed_up,
        limit=f"{as4716.BACKUPS_ABOVE} psi with none",
        types=RADIAL,
        needs=("pressure",),
        topic="extrusion",
        groove_decides=False,
    ),
    Rule(
        "Pressure does not part the faces",
        "pressure",
        "AS6235 3.1.1",
        _faces_stay_shut,
        limit=f"{as6235.MOST_PRESSURE} psi",
        types=FACES,
        needs=("pressure",),
        topic="pressure",
        groove_decides=False,
    ),
    Rule(
        "The ring does not extrude",
        "gap_max",
        extrusion.SOURCE,
        _does_not_extrude,
        limit="[the curve](#extrusion); with backup rings, K of AS4716 Table 7A if that is more",
        types=RADIAL,
        lacks=_extrusion_lacks,
        measure=most(GAP),
        published=_published_gap,
        groove_decides=False,
    ),
    Rule(
        "The walls suit the pressure",
        "wall_angle",
        "AS4716 Table 3",
        _walls_are_square_enough,
        limit="-0.5° to 5°; to 2° above 4000 psi; to 0.5° above 6000 psi",
        types=RADIAL,
        needs=("pressure",),
        topic="extrusion",
        groove_decides=False,
    ),
    Rule(
        "The backup ring closes the gap",
        "backup_width",
        PRACTICE,
        _backup_closes_the_gap,
        limit="under pressure, a height within 2 K of the gland's depth",
        types=RADIAL,
        applies=has_backups,
        needs=("pressure", "backup_width", "groove", *RING_SIZES),
        topic=WITH_THE_SIZES,
    ),
)
