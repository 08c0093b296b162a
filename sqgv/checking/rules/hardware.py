"""The rules about whether the parts go together, and the ring goes into its groove."""

from sqgv.case.impossible import centered_depth
from sqgv.case.inches import from_inches, mid_inches
from sqgv.case.keys import FACES, RADIAL, RING_SIZES
from sqgv.case.model import Case, used_keys
from sqgv.case.showing import temperature_text
from sqgv.checking.assembly import clearance_of
from sqgv.checking.design import Sizes, growth_at, lies_on_center_line
from sqgv.checking.rule import WITH_THE_SIZES, Gland, Miss, Rule
from sqgv.engine.limits import exceeds
from sqgv.engine.volume import Profile
from sqgv.standards import as568
from sqgv.standards.criteria import PRACTICE, Criteria
from sqgv.standards.status import Status

# A dovetail's mouth, as a share of the ring's section. The handbook's is 0.8.
TIGHT_MOUTH, SHUT_MOUTH = 0.7, 0.5


def has_backups(case: Case) -> bool:
    """SQ knows a backup ring only by its height."""
    return bool(case.backups or case.backup_width)


def _parts_go_together(gland: Gland) -> Miss | None:
    case = gland.case
    shaft, bore = case.rod or case.piston, case.bore
    assert shaft and bore
    tightest = Sizes(bore=bore.low, **{case.type: shaft.high})
    for temperature in (case.temp_ambient, case.temp_min, case.temp_max):
        if temperature is None:
            continue
        clearance = clearance_of(tightest, growth_at(case, temperature))
        if clearance is not None and exceeds(0, clearance):
            when, source = f" at {temperature_text(temperature, case.units)}", "AS4716 3.6"
            if temperature == case.temp_ambient:
                when = source = ""
            text = f"The largest {case.type} binds in the smallest bore{when},"
            text += f" by {-clearance:.2g} {case.units}"
            return Miss(clearance, 0, text, "Give it more clearance.", Status.CRITICAL, source)
    return None


def _backup_fits(gland: Gland) -> Miss | None:
    case = gland.case
    assert case.backup_width
    height, depth = case.backup_width.high, centered_depth(used_keys(case))
    if not depth or not exceeds(height, depth.low):
        return None
    text = f"The backup ring, {height:g} high, exceeds the gland's {depth.low:g}"
    return Miss(height, depth.low, text, "Use a ring made for this gland.")


def _limits_inner_diameter(criteria: Criteria) -> bool:
    return bool(criteria.least_inner_diameters)


def _metal_inside(gland: Gland) -> Miss | None:
    case = gland.case
    assert case.groove and case.width
    inner = case.groove.low
    if case.type == "face-internal":
        inner -= 2 * case.width.high
    series = as568.series(mid_inches(case, "ring_section"))
    limit = from_inches(case, gland.criteria.least_inner_diameters[series])
    if not exceeds(limit, inner):
        return None
    text = f"The groove's inner diameter is {inner:.4g}, below {limit:.4g}"
    return Miss(inner, limit, text, "Use a larger ring.")


def _ring_drops_in(gland: Gland) -> Miss | None:
    case = gland.case
    assert case.width and case.ring_section
    section, width = case.ring_section.mid, case.width.mid
    if not exceeds(section, width):
        return None
    text = f"The groove, {width:g} wide, is narrower than the ring"
    return Miss(width, section, text, "Make the groove wider.")


def _clear_of_the_other_wall(gland: Gland) -> Miss | None:
    """The wall on the pressure's side should not touch the ring."""
    case = gland.case
    assert case.groove and case.width and case.ring_id and case.ring_section
    if lies_on_center_line(case) or _ring_drops_in(gland):
        return None
    if case.type == "face-internal":
        side, size = "inner", "ID"
        wall, ring = case.groove.mid - 2 * case.width.mid, case.ring_id.mid
        touches = exceeds(wall, ring)
    else:
        side, size = "outer", "OD"
        wall = case.groove.mid + 2 * case.width.mid
        ring = case.ring_id.mid + 2 * case.ring_section.mid
        touches = exceeds(ring, wall)
    if not touches:
        return None
    text = (
        f"The ring's nominal {size}, {ring:.4g}, lies past the groove's {side} wall at"
        f" {wall:.4g}, on the pressure's side"
    )
    return Miss(ring, wall, text, "Is groove the other wall's diameter?")


def _is_undercut(case: Case) -> bool:
    return case.wall_angle.low < 0


def _passes_the_mouth(gland: Gland) -> Miss | None:
    case = gland.case
    assert case.width and case.ring_section
    section, depth = case.ring_section.mid, centered_depth(used_keys(case))
    if not (depth and _is_undercut(case)):
        return None
    narrowest = Profile(case.width.low, depth.high, case.wall_angle.low, 0)
    mouth = case.mouth_width.low if case.mouth_width else narrowest.opening
    if not exceeds(TIGHT_MOUTH * section, mouth):
        return None
    text = f"The groove's mouth, {mouth:.3g} wide, cannot take a ring of section {section:.4g}"
    status = Status.CRITICAL if exceeds(SHUT_MOUTH * section, mouth) else Status.WARNING
    return Miss(mouth, TIGHT_MOUTH * section, text, "Make the groove wider.", status)


_FACE_GROOVE = ("groove", "width", *RING_SIZES)

RULES = (
    *(
        Rule(
            "The parts go together",
            "clearance",
            "assembly",
            _parts_go_together,
            limit="critical with any interference, at ambient, cold or hot",
            types=(kind,),
            needs=(kind, "bore"),
            topic=WITH_THE_SIZES,
            groove_decides=False,
        )
        for kind in RADIAL
    ),
    Rule(
        "The backup ring fits the gland",
        "backup_width",
        "ARP4727 3.1.4.2",
        _backup_fits,
        limit="no higher than the gland is deep",
        types=RADIAL,
        applies=has_backups,
        needs=("backup_width", "groove"),
        topic=WITH_THE_SIZES,
    ),
    Rule(
        "Metal is left inside the groove",
        "groove",
        "AS6235 3.5",
        _metal_inside,
        limit="an inner diameter of 0.102 in for the -0xx section, and otherwise 0.153 in",
        types=FACES,
        under=_limits_inner_diameter,
        needs=_FACE_GROOVE,
        topic=WITH_THE_SIZES,
    ),
    Rule(
        "The ring drops into the groove",
        "width",
        PRACTICE,
        _ring_drops_in,
        limit="nominally, a width of at least the section",
        types=FACES,
        needs=_FACE_GROOVE,
        topic=WITH_THE_SIZES,
    ),
    Rule(
        "The ring is clear of the other wall",
        "groove",
        PRACTICE,
        _clear_of_the_other_wall,
        limit="nominally, no contact with the wall on the pressure's side",
        types=FACES,
        needs=_FACE_GROOVE,
        topic=WITH_THE_SIZES,
    ),
    Rule(
        "The ring passes the groove's mouth",
        "width",
        PRACTICE,
        _passes_the_mouth,
        limit=f"{100 * TIGHT_MOUTH:g} % of the section; critical under {100 * SHUT_MOUTH:g} %",
        applies=_is_undercut,
        needs=("width", "ring_section"),
        topic=WITH_THE_SIZES,
    ),
)
