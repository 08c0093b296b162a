"""The rules about the parts and their service. A new rule is a test and one entry in the table."""

from sqgv.case.dimensions import NOMINAL_SECTIONS
from sqgv.case.impossible import centered_depth
from sqgv.case.keys import FACES, RADIAL, RING_SIZES
from sqgv.case.model import Case, inputs_of, used_keys
from sqgv.case.units import converted, unit_name
from sqgv.checking.assembly import growth_at
from sqgv.checking.rule import Miss, Rule
from sqgv.engine.limits import exceeds
from sqgv.standards import as568, as4716
from sqgv.standards.criteria import PRACTICE
from sqgv.standards.gland import above
from sqgv.standards.quantities import Measures


def _parts_go_together(case: Case, found: Measures) -> Miss | None:
    shaft, bore = case.rod or case.piston, case.bore
    assert shaft and bore
    for temperature in (case.temp_ambient, case.temp_min, case.temp_max):
        if temperature is None:
            continue
        as_drawn = temperature == case.temp_ambient
        _, grooved, mate = growth_at(case, None if as_drawn else temperature)
        inner, outer = (mate, grooved) if case.rod else (grooved, mate)
        clearance = bore.low * outer - shaft.high * inner
        if exceeds(0, clearance):
            when = (
                "" if as_drawn else f" at {temperature:.4g} {unit_name('temperature', case.units)}"
            )
            text = f"The largest {case.type} binds in the smallest bore{when},"
            text += f" by {-clearance:.2g} {case.units}"
            source = "" if as_drawn else "AS4716 3.6"
            return Miss(clearance, 0, text, "Give it more clearance.", "critical", source)
    return None


def _pressure_above(case: Case, psi: float, advice: str) -> Miss | None:
    if not case.pressure or not above(inputs_of(case).psi, psi):
        return None
    limit, unit = converted(psi, "pressure", "in", case.units), unit_name("pressure", case.units)
    text = f"Pressure is {case.pressure:.0f} {unit}, above {limit:.0f} {unit}"
    return Miss(case.pressure, limit, text, advice)


def _pressure_in_range(case: Case, found: Measures) -> Miss | None:
    return _pressure_above(case, as4716.MOST_PRESSURE, "Prove the gland by test.")


def _backed_up(case: Case, found: Measures) -> Miss | None:
    advice = "Use two backup rings, or one if pressure comes from one side only."
    return None if case.backups else _pressure_above(case, as4716.BACKUPS_ABOVE, advice)


def _swell_allowed_for(case: Case, found: Measures) -> Miss | None:
    limit = inputs_of(case).criteria.most_swell
    if limit is None or case.free_swell <= limit:
        return None
    text = f"Free swell is {case.free_swell:g} %, above the {limit} % that the glands allow for"
    return Miss(case.free_swell, limit, text, "Use another compound, or a wider groove.")


def _backup_fits(case: Case, found: Measures) -> Miss | None:
    depth = centered_depth(used_keys(case))
    if not case.backup_width or not depth or not exceeds(case.backup_width.high, depth.low):
        return None
    height = case.backup_width.high
    text = f"The backup ring, {height:g} high, exceeds the gland's {depth.low:g}"
    return Miss(height, depth.low, text, "Use a ring made for this gland.")


def _metal_inside(case: Case, found: Measures) -> Miss | None:
    assert case.groove and case.width and case.ring_section
    inner = case.groove.low - (2 * case.width.high if case.type == "face-internal" else 0)
    series = as568.series(converted(case.ring_section.mid, "length", case.units, "in"))
    inches = inputs_of(case).criteria.least_inner_diameters[series]
    limit = converted(inches, "length", "in", case.units)
    if not exceeds(limit, inner):
        return None
    text = f"The groove's inner diameter is {inner:.4g}, below {limit:.4g}"
    return Miss(inner, limit, text, "Use a larger ring.")


def _ring_drops_in(case: Case, found: Measures) -> Miss | None:
    assert case.width and case.ring_section
    section, width = case.ring_section.mid, case.width.mid
    if not exceeds(section, width):
        return None
    text = f"The groove, {width:g} wide, is narrower than the ring"
    return Miss(width, section, text, "Make the groove wider.")


def _clear_of_the_other_wall(case: Case, found: Measures) -> Miss | None:
    """The wall on the pressure's side should not touch the ring."""
    assert case.groove and case.width and case.ring_id and case.ring_section
    if _ring_drops_in(case, found):
        return None
    if case.type == "face-internal":
        side, size = "inner", "ID"
        wall, ring = case.groove.mid - 2 * case.width.mid, case.ring_id.mid
        touches = exceeds(wall, ring)
    else:
        side, size = "outer", "OD"
        wall, ring = (
            case.groove.mid + 2 * case.width.mid,
            case.ring_id.mid + 2 * case.ring_section.mid,
        )
        touches = exceeds(ring, wall)
    if not touches:
        return None
    text = (
        f"The ring's nominal {size}, {ring:.4g}, lies past the groove's {side} wall at"
        f" {wall:.4g}, on the pressure's side"
    )
    return Miss(ring, wall, text, "Is groove the other wall's diameter?")


def _section_is_real(case: Case, found: Measures) -> Miss | None:
    assert case.ring_section
    if case.ring is not None or case.units != "in":
        return None
    section = case.ring_section.mid
    for nominal, real in NOMINAL_SECTIONS.items():
        if abs(section - nominal) < 0.00051:
            text = (
                f"A section of {section:g} in is a nominal size; the AS568 ring sold under it is"
                f" {real:.3f} in"
            )
            return Miss(section, real, text, "Check the ring's real section.")
    return None


_FACE_GROOVE = ("groove", "width", *RING_SIZES)

PART_RULES = (
    *(
        Rule(
            "The parts go together",
            "clearance",
            "assembly",
            _parts_go_together,
            needs=(kind, "bore"),
            types=(kind,),
            groove_decides=False,
        )
        for kind in RADIAL
    ),
    Rule(
        "Pressure is within the glands' range",
        "pressure",
        "AS4716 3.1.3",
        _pressure_in_range,
        needs=("pressure",),
        types=RADIAL,
        groove_decides=False,
    ),
    Rule(
        "High pressure has backup rings",
        "pressure",
        "AS4716 3.7",
        _backed_up,
        needs=("pressure",),
        types=RADIAL,
        groove_decides=False,
    ),
    Rule(
        "Swell is what the glands allow for",
        "free_swell",
        "AS4716 3.1.3",
        _swell_allowed_for,
        needs=("free_swell",),
        types=RADIAL,
        under=lambda criteria: criteria.most_swell,
        groove_decides=False,
    ),
    Rule(
        "The backup ring fits the gland",
        "backup_width",
        "ARP4727",
        _backup_fits,
        needs=("backup_width", "groove"),
        types=RADIAL,
    ),
    Rule(
        "Metal is left inside the groove",
        "groove",
        "AS6235 3.3",
        _metal_inside,
        needs=_FACE_GROOVE,
        types=FACES,
        under=lambda criteria: criteria.least_inner_diameters,
    ),
    Rule(
        "The ring drops into the groove",
        "width",
        PRACTICE,
        _ring_drops_in,
        needs=_FACE_GROOVE,
        types=FACES,
    ),
    Rule(
        "The ring is clear of the other wall",
        "groove",
        PRACTICE,
        _clear_of_the_other_wall,
        needs=_FACE_GROOVE,
        types=FACES,
    ),
    Rule(
        "The section is a real one",
        "ring_section",
        "AS568",
        _section_is_real,
        needs=("ring_section",),
        groove_decides=False,
        about_typing=True,
    ),
)
