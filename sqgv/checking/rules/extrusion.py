"""The rules about the gap that pressure can push the ring through."""

from sqgv.case.fields import RADIAL, RING_SIZES, OwnCriteria
from sqgv.case.geometry import centered_depth
from sqgv.case.model import Case, basis_of, from_inches, psi_of, used_keys
from sqgv.case.showing import pressure_text, temperature_text
from sqgv.case.units import converted
from sqgv.checking.bands import OWN_LIMIT
from sqgv.checking.design import as4716_size, clearances, running_clearance
from sqgv.checking.rule import NOTE, WITH_THE_SIZES, Gland, Miss, Rule, Unchecked
from sqgv.checking.rules.hardware import has_backups
from sqgv.checking.rules.pressure import may_have_pressure
from sqgv.engine.limits import exceeds
from sqgv.standards import as4716, extrusion, floor
from sqgv.standards.criteria import PRACTICE, Band, Criteria
from sqgv.standards.gland import above
from sqgv.standards.materials import ELASTOMERS
from sqgv.standards.quantities import GAP, LENGTH, most
from sqgv.standards.status import Status

_NEGLIGIBLE = 0.0001  # in; a gap that opens less than this with temperature is not said to
_HOTTEST_TABLE = 275  # deg F; the published glands were drawn for no more
_CLOSEST_TOLERANCES = 0.001  # in, on the bore and the piston or rod together


def _most_clearance(case: Case) -> float:
    """K of AS4716 Table 7A, for the case's ring or the nearest that it lists."""
    return from_inches(case, as4716.most_clearance(case.type, as4716_size(case)))


def _is_softer_than_the_chart(case: Case) -> bool:
    return case.hardness is None or case.hardness < extrusion.SOFTEST


def _tears_easily(case: Case) -> bool:
    elastomer = ELASTOMERS.get(case.seal_material or "")
    return elastomer is not None and elastomer.tears_easily


def _bare_ring_gap(case: Case) -> float:
    """The largest gap that the ring spans with no backup ring, at the case's pressure."""
    assert case.hardness
    gap = extrusion.largest_gap(psi_of(case), case.hardness)
    return from_inches(case, gap * extrusion.SILICONE_SHARE if _tears_easily(case) else gap)


def is_off_the_chart(case: Case) -> bool:
    """Whether a ring under pressure is softer than any extrusion curve, and has no backup ring."""
    radial_under_pressure = case.type in RADIAL and case.pressure
    return bool(radial_under_pressure and not case.backups and _is_softer_than_the_chart(case))


def gap_limit(case: Case) -> Band | None:
    """The largest extrusion gap; None if the case has no pressure, backup ring or own limit."""
    usual = _usual_gap_limit(case)
    if isinstance(case.criteria, OwnCriteria) and most(GAP).key in case.criteria:
        return Band(float(case.criteria[most(GAP).key]), OWN_LIMIT, usual and usual.critical)
    return usual


def _usual_gap_limit(case: Case) -> Band | None:
    has_ring = case.ring_id and case.ring_section
    critical = None
    if case.pressure and has_ring:
        critical = floor.GAP_FACTOR * max(_bare_ring_gap(case), _most_clearance(case))
    if case.backups and has_ring:
        # A backup ring never makes a gap worse that the bare ring could span.
        on_the_chart = case.pressure and not _is_softer_than_the_chart(case)
        if not on_the_chart or _most_clearance(case) >= _bare_ring_gap(case):
            return Band(_most_clearance(case), "AS4716 Table 7A", critical)
    return Band(_bare_ring_gap(case), extrusion.SOURCE, critical) if case.pressure else None


def _widest_gap(case: Case) -> tuple[float, str]:
    """The gap, and words for its temperature: parts of unlike materials open it hot or cold."""
    at = clearances(case)
    widest, when = at[case.temp_ambient].high, ""
    for temperature, (_, gap) in at.items():
        if case.groove_cte != case.mate_cte and gap > widest + from_inches(case, _NEGLIGIBLE):
            widest, when = gap, f" at {temperature_text(temperature, case.units)}"
    return widest, when


def _does_not_extrude(gland: Gland) -> Miss | None:
    case, band = gland.case, gap_limit(gland.case)
    if band is None or band.limit is None:
        return None
    (gap, when), units, places = _widest_gap(case), case.units, LENGTH.places(case.units)
    status = band.status(most(GAP).end, gap)
    text = f"The extrusion gap is {gap:.{places}f} {units}{when}"
    if status is Status.OK:
        # A limit of the case's own may be the looser one, which its author may not know.
        usual = _usual_gap_limit(case) if band.source == OWN_LIMIT else None
        if not (usual and usual.limit and exceeds(gap, usual.limit)):
            return None
        text += f", above the usual {usual.limit:.{places}f} {units}{_limit_is_for(case, usual)}"
        return Miss(gap, usual.limit, text, "Only this case's own limit allows it.", NOTE)
    if exceeds(gap, band.limit):
        text += f", above {band.limit:.{places}f} {units}{_limit_is_for(case, band)}"
    advice = _extrusion_advice(case, band.limit)
    if status is Status.WARNING:
        return Miss(gap, band.limit, text, advice, source=band.source)
    assert band.critical
    text += f"; past {band.critical:.{places}f} {units} the ring is pushed through it"
    limit = min(band.limit, band.critical)
    return Miss(gap, limit, text, advice, status, band.source, under_the_floor=True)


def _limit_is_for(case: Case, band: Band) -> str:
    if band.source == OWN_LIMIT:
        return ""
    if case.backups:
        return " with backup rings"
    assert case.hardness
    ring = f"{extrusion.curve_for(case.hardness)} Shore A"
    if _tears_easily(case):
        ring += f" {case.seal_material}"
    return f" for {ring} at {pressure_text(case)}"


def _extrusion_advice(case: Case, limit: float) -> str:
    """A clearance is not cut where that would leave the parts no room to go together."""
    closest = running_clearance(case) + from_inches(case, _CLOSEST_TOLERANCES)
    if case.backups or not case.pressure:
        return "Cut the clearance."
    if limit < closest:
        return "No practical clearance is that small, so use backup rings in a wider groove."
    return "Cut the clearance, or use a harder ring, or backup rings in a wider groove."


def _extrusion_lacks(case: Case) -> Unchecked | None:
    if absent := tuple(key for key in ("bore", case.type) if key not in used_keys(case)):
        return Unchecked("extrusion", absent)
    if is_off_the_chart(case):
        return Unchecked(f"extrusion below {extrusion.SOFTEST} Shore A", ("backups",))
    if gap_limit(case) is None:
        return Unchecked("extrusion", ("pressure",) if case.pressure is None else ())
    return None


def _published_gap(case: Case, table: Gland) -> float | None:
    """A table's gap was drawn for backup rings, or for an ordinary 70 Shore A ring to 1500 psi."""
    band, standard = gap_limit(case), basis_of(table.case).standard
    assert standard
    if not standard.clearance_holds_pressure or (band and band.source == OWN_LIMIT):
        return None
    hottest = converted(_HOTTEST_TABLE, "temperature", "in", case.units)
    too_hot = case.temp_max is not None and exceeds(case.temp_max, hottest)
    weak = _tears_easily(case) or _is_softer_than_the_chart(case) or too_hot
    if not case.backups and (weak or above(psi_of(case), as4716.BACKUPS_ABOVE)):
        return None
    return table.found[most(GAP)]


def _has_a_k(criteria: Criteria) -> bool:
    return criteria.limits_clearance


def _clearance_within_k(gland: Gland) -> Miss | None:
    """Where there is an extrusion finding, that says more."""
    case, gap = gland.case, gland.found[most(GAP)]
    limit, places = _most_clearance(case), LENGTH.places(case.units)
    if not exceeds(gap, limit) or _does_not_extrude(gland):
        return None
    text = (
        f"The clearance reaches {gap:.{places}f} {case.units}, beyond the standard's K of {limit:g}"
    )
    return Miss(gap, limit, text, "", NOTE)


def _backup_closes_the_gap(gland: Gland) -> Miss | None:
    """Pressure spreads a backup ring, so the usual ones are a little lower than their glands."""
    case = gland.case
    assert case.backup_width
    depth = centered_depth(used_keys(case))
    if not case.pressure or not depth:
        return None
    k = _most_clearance(case)
    for height, deep, spread in (
        (case.backup_width.low, depth.high, 2 * k),  # the lowest ring in the deepest gland
        (case.backup_width.high, depth.low, k),  # and at its best
    ):
        if exceeds(deep - spread, height):
            text = (
                f"The backup ring, {height:g} high in a gland {deep:.4g} deep, leaves the gap open"
            )
            advice = f"Use one made for this gland, nearly {depth.low:.4g} high."
            return Miss(height, deep - spread, text, advice)
    return None


def _backup_is_whole(gland: Gland) -> Miss | None:
    """These limits are far from any real backup ring's sizes, and catch a misplaced point."""
    case = gland.case
    assert case.ring_section and case.backup_thickness
    if not (case.pressure and case.backups):
        return None
    cut, section = case.backup_gap.low, case.ring_section.mid
    if exceeds(cut, section):
        text = f"The backup ring's cut is {cut:g} wide, so the ring can be pushed through it"
        return Miss(cut, section, text, "Check its size.")
    thickness, thinnest = case.backup_thickness.high, 2 * _most_clearance(case)
    if exceeds(thinnest, thickness):
        text = f"The backup ring, {thickness:g} thick, can itself be pushed through the gap"
        return Miss(thickness, thinnest, text, "Check its size.")
    return None


RULES = (
    Rule(
        "The ring does not extrude",
        "gap_max",
        extrusion.SOURCE,
        _does_not_extrude,
        fault="the ring can extrude",
        limit="[the curve](#extrusion); with backup rings, K of AS4716 Table 7A if that is more;"
        " under pressure, critical past twice the larger of the two",
        types=RADIAL,
        applies=may_have_pressure,
        lacks=_extrusion_lacks,
        measure=most(GAP),
        published=_published_gap,
        groove_decides=False,
    ),
    *(
        Rule(
            "The clearance is as tabled",
            "clearance",
            "AS4716 Table 7A",
            _clearance_within_k,
            limit="a note beyond K",
            types=(kind,),
            under=_has_a_k,
            needs=(kind, "bore", *RING_SIZES),
            topic=WITH_THE_SIZES,
            groove_decides=False,
        )
        for kind in RADIAL
    ),
    Rule(
        "The backup ring closes the gap",
        "backup_width",
        PRACTICE,
        _backup_closes_the_gap,
        fault="the backup ring leaves the gap open",
        limit="under pressure, a height within 2 K of the gland's depth, and within K at its best",
        types=RADIAL,
        applies=has_backups,
        needs=("pressure", "backup_width", "groove", *RING_SIZES),
        topic=WITH_THE_SIZES,
    ),
    Rule(
        "The backup ring is whole",
        "backups",
        PRACTICE,
        _backup_is_whole,
        fault="the backup ring itself can fail",
        limit="under pressure, 2 K thick, with a cut no wider than the ring's section",
        types=RADIAL,
        applies=has_backups,
        needs=("pressure", "backup_thickness", *RING_SIZES),
        topic=WITH_THE_SIZES,
        groove_decides=False,
    ),
)
