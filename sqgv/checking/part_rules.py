"""The rules about the parts themselves. A new rule is a test and one entry in the table."""

from collections.abc import Callable, Sequence
from typing import Any

from sqgv.case.impossible import centered_depth
from sqgv.case.keys import FACES, KEYS, RADIAL, RING_SIZES
from sqgv.case.model import Case, inputs_of, used_keys
from sqgv.case.showing import value_text
from sqgv.case.units import converted, in_other_units, unit_name
from sqgv.checking.assembly import growth_at, lies_on_center_line
from sqgv.checking.limit_rules import bands
from sqgv.checking.ring_advice import od_compression_limit, stretch_advice
from sqgv.checking.rule import NOTE, Miss, Rule, has_backups
from sqgv.engine.limits import Limits, exceeds
from sqgv.engine.volume import Profile
from sqgv.standards import as568, as4716
from sqgv.standards.criteria import INDUSTRIAL_SLACK, INDUSTRY, PRACTICE, Criteria
from sqgv.standards.quantities import STRETCH, Measures, least
from sqgv.standards.rings import NOMINAL_SECTIONS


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
    if lies_on_center_line(case) or _ring_drops_in(case, found):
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


def _passes_the_mouth(case: Case, found: Measures) -> Miss | None:
    """A handbook dovetail's mouth is 80 % of the section."""
    if case.wall_angle.low >= 0 or not (depth := centered_depth(used_keys(case))):
        return None
    assert case.width and case.ring_section
    section = case.ring_section.mid
    profile = Profile(case.width.low, depth.high, case.wall_angle.low, 0)
    mouth = case.mouth_width.low if case.mouth_width else profile.opening
    if not exceeds(0.7 * section, mouth):
        return None
    text = f"The groove's mouth, {mouth:.3g} wide, cannot take a ring of section {section:.4g}"
    status = "critical" if exceeds(0.5 * section, mouth) else "warning"
    return Miss(mouth, 0.7 * section, text, "Make the groove wider.", status)


def _fitting_stretch(case: Case, found: Measures) -> float:
    assert case.piston and case.ring_id
    return 100 * (case.piston.high - case.ring_id.low) / case.ring_id.low


def _goes_over_the_piston(case: Case, found: Measures) -> Miss | None:
    """Elastomers break at about 150 to 400 %."""
    percent = _fitting_stretch(case, found)
    for limit, status, advice in (
        (400, "critical", "It will break; use a thinner ring or a two-piece piston."),
        (200, "warning", "It may break; use a thinner ring or a two-piece piston."),
        (50, NOTE, "Let it recover before assembly."),
    ):
        if exceeds(percent, limit):
            text = f"The ring stretches {percent:.0f} % to get over the piston, above {limit} %"
            return Miss(percent, limit, text, advice, status)
    return None


def _fits_inside_the_groove(case: Case, found: Measures) -> Miss | None:
    assert case.ring_id and case.ring_section and case.groove
    limit = od_compression_limit(case)
    assert limit
    outside = case.ring_id.high + 2 * case.ring_section.high
    percent = 100 * (outside - case.groove.low) / outside
    # A stubby ring that fits its rod is compressed this much by its squeeze alone.
    if not exceeds(percent, limit) or found.get(least(STRETCH), -100) >= INDUSTRIAL_SLACK:
        return None
    text = f"The groove compresses the ring's OD by {percent:.2f} %, above {limit:g} %"
    status = "critical" if found.get(least(STRETCH), 0) < -10 and percent > 10 else "warning"
    known = case.ring and case.rod
    advice = stretch_advice(case, least(STRETCH), bands(case)) if known else "Use a smaller ring."
    return Miss(percent, limit, text, advice, status)


def _as_limits(value: Any) -> Limits:
    """Run-out is one number, the most."""
    return value if isinstance(value, Limits) else Limits(0, value)


def _beyond_the_table(
    case: Case, key: str, table: Callable[[Criteria], Sequence[Any]]
) -> Miss | None:
    """Against the case's own standard, or else that of its criteria; under pressure, AS4716."""
    inputs = inputs_of(case)
    if key not in inputs.given:
        return None
    _, publisher, _, theirs = inputs.origin(key)
    if theirs is None:
        criteria = inputs.criteria
        if case.pressure and case.type in RADIAL and not criteria.publisher:
            criteria = as4716.CRITERIA
        if not table(criteria):
            return None
        inches = table(criteria)[as568.series(inputs.inches("ring_section"))]
        publisher, theirs = criteria.publisher, in_other_units(key, inches, "in", case.units)
    ours = inputs.used[key]
    span, allowed = _as_limits(ours), _as_limits(theirs)
    if span.within(allowed):
        return None
    shown, listed = (value_text(key, value, case.units) for value in (ours, theirs))
    text = f"{KEYS[key].label} is {shown}, beyond the standard's {listed}"
    return Miss(span.high, allowed.high, text, "", NOTE, publisher)


def _radius_as_tabled(case: Case, found: Measures) -> Miss | None:
    return _beyond_the_table(case, "corner_radius", lambda criteria: criteria.corner_radii)


def _runout_as_tabled(case: Case, found: Measures) -> Miss | None:
    return _beyond_the_table(case, "runout", lambda criteria: criteria.runouts)


def _has_tables(case: Case) -> bool:
    return bool(case.standard or inputs_of(case).criteria.publisher)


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
        "The backup ring fits the gland",
        "backup_width",
        "ARP4727 3.1.4.2",
        _backup_fits,
        applies=has_backups,
        needs=("backup_width", "groove"),
        types=RADIAL,
    ),
    Rule(
        "Metal is left inside the groove",
        "groove",
        "AS6235 3.5",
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
        "The ring passes the groove's mouth",
        "width",
        PRACTICE,
        _passes_the_mouth,
        needs=("width", "ring_section"),
        applies=lambda case: case.wall_angle.low < 0,
    ),
    Rule(
        "The ring goes over the piston",
        "ring_id",
        PRACTICE,
        _goes_over_the_piston,
        needs=("piston", "ring_id"),
        types=("piston",),
        published=_fitting_stretch,
        groove_decides=False,
    ),
    Rule(
        "The ring's OD is not crowded",
        "ring_id",
        INDUSTRY,
        _fits_inside_the_groove,
        in_percent=True,
        needs=(*RING_SIZES, "groove"),
        types=("rod",),
        under=lambda criteria: criteria.most_od_compression,
    ),
    Rule(
        "The corner radius is as tabled",
        "corner_radius",
        "the standard's table",
        _radius_as_tabled,
        needs=("ring_section",),
        applies=_has_tables,
    ),
    Rule(
        "Run-out is as tabled",
        "runout",
        "the standard's table",
        _runout_as_tabled,
        needs=("ring_section",),
        types=RADIAL,
        applies=_has_tables,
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
