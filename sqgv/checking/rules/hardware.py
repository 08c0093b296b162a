"""The rules about whether the parts go together, and the ring goes into its groove."""

from sqgv.case.fields import FACES, RADIAL, RING_SIZES
from sqgv.case.geometry import centered_depth, is_dovetail
from sqgv.case.model import Case, from_inches, mid_inches, used_keys
from sqgv.case.showing import temperature_text
from sqgv.checking.design import clearances, lies_on_center_line
from sqgv.checking.rule import NOTE, WITH_THE_SIZES, Gland, Miss, Rule
from sqgv.engine.limits import exceeds, round_down
from sqgv.engine.volume import Profile
from sqgv.standards import as568, floor
from sqgv.standards.criteria import PRACTICE, Criteria
from sqgv.standards.quantities import FILL, most
from sqgv.standards.status import Status

# A dovetail's mouth, as a share of the ring's section. The handbook's is 0.8.
TIGHT_MOUTH, SHUT_MOUTH = 0.7, 0.5
# A backup ring's diameter can give by about this share of the gland's depth.
BACKUP_GIVE = 0.1
# Percent. Every published groove reaches over 50 % at its fullest.
EMPTY = 40


def has_backups(case: Case) -> bool:
    """SQ knows a backup ring only by its height."""
    return bool(case.backups or case.backup_width)


def _parts_go_together(gland: Gland) -> Miss | None:
    case = gland.case
    for temperature, (clearance, _) in clearances(case).items():
        if exceeds(0, clearance):
            when, source = f" at {temperature_text(temperature, case.units)}", "AS4716 3.6"
            if temperature == case.temp_ambient:
                when = source = ""
            text = f"The largest {case.type} binds in the smallest bore{when},"
            text += f" by {-clearance:.2g} {case.units}"
            advice = "Give it more clearance."
            return Miss(clearance, 0, text, advice, Status.CRITICAL, source, under_the_floor=True)
    return None


def _backup_fits(gland: Gland) -> Miss | None:
    case = gland.case
    assert case.backup_width
    height, depth = case.backup_width.high, centered_depth(used_keys(case))
    if not depth or not exceeds(height, depth.low):
        return None
    text = f"The backup ring, {height:g} high, is higher than the gland's {depth.low:g}"
    return Miss(height, depth.low, text, "Use a ring made for this gland.")


def _backup_lies_in_the_gland(gland: Gland) -> Miss | None:
    """It is missed only if no ring within the limits fits any gland within them."""
    case = gland.case
    inner, outer = (case.rod, case.groove) if case.type == "rod" else (case.groove, case.bore)
    assert case.backup_id
    # GV's printouts hold 0 for a size that was not entered.
    if not (case.backups and inner and outer and case.backup_id.high):
        return None
    outside = case.backup_id.low + 2 * (case.backup_width.low if case.backup_width else 0)
    if exceeds(outside, outer.high):
        size, room = outside, outer.high
        text = f"The backup ring's OD is at least {size:.5g}, in a gland whose OD is {room:.5g}"
    elif exceeds(inner.low, case.backup_id.high):
        size, room = case.backup_id.high, inner.low
        text = f"The backup ring's ID is at most {size:.5g}, on a diameter of {room:.5g}"
    else:
        return None
    cannot_give = exceeds(abs(size - room), BACKUP_GIVE * (outer.mid - inner.mid) / 2)
    status = Status.CRITICAL if cannot_give else Status.WARNING
    return Miss(size, room, text, "Use a ring made for this gland.", status, under_the_floor=True)


def _limits_inner_diameter(criteria: Criteria) -> bool:
    return bool(criteria.least_inner_diameters)


def _metal_inside(gland: Gland) -> Miss | None:
    case = gland.case
    assert case.groove and case.width
    if case.groove_length:
        return None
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
    return Miss(ring, wall, text, "Was the other wall's diameter given by mistake?")


def is_nearly_empty(fill: float | None) -> bool:
    return fill is not None and exceeds(EMPTY, fill)


def _groove_locates_the_ring(gland: Gland) -> Miss | None:
    fill = gland.found.get(most(FILL))
    if fill is None or not is_nearly_empty(fill):
        return None
    text = (
        f"The groove is never more than {fill:.0f} % full, so the ring can shuttle and wear in it"
    )
    return Miss(fill, EMPTY, text, "Check the width, and the number of backup rings.", NOTE)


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


def _is_a_dovetail(case: Case) -> bool:
    return is_dovetail(used_keys(case))


def _mouth_holds_the_ring(gland: Gland) -> Miss | None:
    case = gland.case
    assert case.width and case.depth and case.ring_section
    if not _is_a_dovetail(case):
        return None
    widest = Profile(case.width.high, case.depth.low, case.wall_angle.high, 0)
    mouth = case.mouth_width.high if case.mouth_width else widest.opening
    limit = floor.HOLDING_MOUTH * case.ring_section.low
    if not exceeds(mouth, limit):
        return None
    text = f"The dovetail's mouth, up to {mouth:.4g} wide, does not hold a ring of section"
    text += f" {case.ring_section.low:.4g}"
    advice = f"Keep the mouth to {round_down(limit, 0.001):g} or less."
    return Miss(mouth, limit, text, advice, under_the_floor=True)


_FACE_GROOVE = ("groove", "width", *RING_SIZES)

RULES = (
    *(
        Rule(
            "The parts go together",
            "clearance",
            "assembly",
            _parts_go_together,
            fault=f"the {kind} binds",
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
        fault="the backup ring is too high for the gland",
        limit="no higher than the gland is deep",
        types=RADIAL,
        applies=has_backups,
        needs=("backup_width", "groove"),
        topic=WITH_THE_SIZES,
    ),
    Rule(
        "The backup ring lies between the gland's diameters",
        "backup_id",
        "assembly",
        _backup_lies_in_the_gland,
        fault="the backup ring does not lie in the gland",
        limit=f"no overlap at its best; critical past {100 * BACKUP_GIVE:g} % of the gland's depth",
        types=RADIAL,
        applies=has_backups,
        needs=("backup_id", "groove"),
        topic=WITH_THE_SIZES,
    ),
    Rule(
        "Metal is left inside the groove",
        "groove",
        "AS6235 3.5",
        _metal_inside,
        fault="too little metal is left inside the groove",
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
        fault="the groove is narrower than the ring",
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
        fault="the ring lies against the wrong wall",
        limit="nominally, no contact with the wall on the pressure's side",
        types=FACES,
        needs=_FACE_GROOVE,
        topic=WITH_THE_SIZES,
    ),
    Rule(
        "The groove is not far too wide",
        "width",
        PRACTICE,
        _groove_locates_the_ring,
        limit=f"a note if maximum fill is under {EMPTY} %",
        needs=("width", "ring_section"),
        topic=WITH_THE_SIZES,
    ),
    Rule(
        "The ring passes the groove's mouth",
        "width",
        PRACTICE,
        _passes_the_mouth,
        fault="the ring does not pass the groove's mouth",
        limit=f"{100 * TIGHT_MOUTH:g} % of the section; critical under {100 * SHUT_MOUTH:g} %",
        applies=_is_undercut,
        needs=("width", "ring_section"),
        topic=WITH_THE_SIZES,
    ),
    Rule(
        "The dovetail holds the ring",
        "mouth_width",
        PRACTICE,
        _mouth_holds_the_ring,
        fault="the dovetail does not hold the ring",
        limit=f"a mouth of at most {100 * floor.HOLDING_MOUTH:g} % of the smallest section",
        types=FACES,
        applies=_is_a_dovetail,
        needs=("width", "depth", "ring_section"),
        topic=WITH_THE_SIZES,
    ),
)
