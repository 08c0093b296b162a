"""The rules about pressure, temperature and swell."""

from sqgv.case.impossible import centered_depth
from sqgv.case.keys import FACES, RADIAL, RING_SIZES
from sqgv.case.model import Case, inputs_of, used_keys
from sqgv.case.units import converted, unit_name
from sqgv.checking.assembly import clearance_of, growth_at
from sqgv.checking.corners import corners
from sqgv.checking.rule import NOTE, Miss, Rule, has_backups
from sqgv.engine.limits import Limits, exceeds
from sqgv.standards import as568, as4716, as6235, extrusion
from sqgv.standards.criteria import PRACTICE, Band
from sqgv.standards.gland import above
from sqgv.standards.materials import ELASTOMERS
from sqgv.standards.quantities import GAP, End, Measures, most

_GAP = most(GAP)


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


def _faces_stay_shut(case: Case, found: Measures) -> Miss | None:
    advice = "The faces can part and open a gap; prove the joint by test."
    return _pressure_above(case, as6235.MOST_PRESSURE, advice)


def _walls_are_square_enough(case: Case, found: Measures) -> Miss | None:
    # The half degree of undercut that the highest pressures allow does no harm at lower ones.
    allowed = Limits(-0.5, as4716.wall_angle(inputs_of(case).psi).high)
    if not case.pressure or case.wall_angle.within(allowed):
        return None
    too_open = exceeds(case.wall_angle.high, allowed.high)
    angle, limit = (
        (case.wall_angle.high, allowed.high) if too_open else (case.wall_angle.low, allowed.low)
    )
    text = f"The wall angle reaches {angle:g} degrees, past {limit:g} for this pressure"
    return Miss(angle, limit, text, "Make the walls more nearly square.")


def _length(case: Case, inches: float) -> float:
    return converted(inches, "length", "in", case.units)


def _most_clearance(case: Case) -> float:
    return _length(case, as4716.most_clearance(case.type, inputs_of(case).as4716_size))


def _bare_ring_gap(case: Case) -> float:
    elastomer = ELASTOMERS.get(case.seal_material or "")
    share = extrusion.SILICONE_SHARE if elastomer and elastomer.tears_easily else 1
    return _length(
        case, share * extrusion.largest_gap(inputs_of(case).psi or 0, case.hardness or 0)
    )


def is_off_the_chart(case: Case) -> bool:
    """Whether the ring is softer than any extrusion curve, and has no backup ring."""
    return bool(case.pressure and not case.backups and (case.hardness or 0) < extrusion.SOFTEST)


def gap_limit(case: Case) -> Band | None:
    if case.backups and case.ring_id and case.ring_section:
        # A backup ring never makes a gap worse that the bare ring could span.
        spanned = case.pressure and (case.hardness or 0) >= extrusion.SOFTEST
        if not spanned or _most_clearance(case) >= _bare_ring_gap(case):
            return Band(_most_clearance(case), None, "AS4716 Table 7A")
    return Band(_bare_ring_gap(case), None, extrusion.SOURCE) if case.pressure else None


def _widest_gap(case: Case, gap: float) -> tuple[float, str]:
    """Parts of unlike materials open it when hot or cold; less than 0.0001 in more is ignored."""
    widest, when = gap, ""
    for temperature in (case.temp_min, case.temp_max):
        if temperature is not None and case.groove_cte != case.mate_cte:
            there = clearance_of(case, corners(case).least_squeeze, growth_at(case, temperature))
            if there is not None and there > widest + _length(case, 0.0001):
                widest, when = (
                    there,
                    f" at {temperature:.4g} {unit_name('temperature', case.units)}",
                )
    return widest, when


def _does_not_extrude(case: Case, found: Measures) -> Miss | None:
    band, (gap, when) = gap_limit(case), _widest_gap(case, found[_GAP])
    if band is None or band.limit is None or not exceeds(gap, band.limit):
        return None
    places, units = GAP.places(case.units), case.units
    text = f"The extrusion gap is {gap:.{places}f} {units}{when},"
    text += f" above {band.limit:.{places}f} {units}"
    if case.backups:
        return Miss(
            gap, band.limit, f"{text} with backup rings", "Cut the clearance.", source=band.source
        )
    pressure = f"{case.pressure:.0f} {unit_name('pressure', units)}"
    text += f" for {extrusion.curve_for(case.hardness or 0)} Shore A at {pressure}"
    return Miss(gap, band.limit, text, "Cut the clearance, or use a harder ring or backup rings.")


def _published_gap(gland: Case, found: Measures) -> float | None:
    """No standard means its clearance for a bare ring above 1500 psi."""
    bare = not gland.backups and above(inputs_of(gland).psi, as4716.BACKUPS_ABOVE)
    return None if bare else found[_GAP]


def _backup_closes_the_gap(case: Case, found: Measures) -> Miss | None:
    """Pressure spreads a backup ring, so the usual ones are a little lower than their glands."""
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


def _swell_allowed_for(case: Case, found: Measures) -> Miss | None:
    limit = inputs_of(case).criteria.most_swell
    if limit is None or case.free_swell <= limit:
        return None
    text = f"Free swell is {case.free_swell:g} %, above the {limit} % that the glands allow for"
    return Miss(case.free_swell, limit, text, "Use another compound, or a wider groove.")


def is_static_only(case: Case) -> bool:
    inputs = inputs_of(case)
    if inputs.standard and inputs.standard.is_static:
        return True
    # Slender rings roll. AS4716 lists those that it has; the rest are more slender still.
    ranges = f"{as4716.STANDARD.static_only} {as4716.BEYOND_ITS_SIZES}"
    return case.type in RADIAL and as568.in_ranges(inputs.wanted.ring, ranges)


def _may_move(case: Case, found: Measures) -> Miss | None:
    if case.service != "dynamic" or not is_static_only(case):
        return None
    standard = inputs_of(case).standard
    if standard and standard.is_static:
        text = f"{standard.title}'s glands are for static seals only"
        return Miss(1, 0, text, "Use a dynamic gland.", source=standard.title)
    text = f"Size -{inputs_of(case).wanted.ring} is for static seals only, since it can spiral"
    return Miss(1, 0, text, "Use a thicker ring.")


def _within_rating(case: Case, key: str, end: End) -> Miss | None:
    inputs, unit = inputs_of(case), unit_name("temperature", case.units)
    if key not in inputs.given:
        return None
    temperature: float = inputs.used[key]
    at, side = (1, "above") if end is End.MAX else (0, "below")
    service = f"Service at {temperature:.4g} {unit} is {side}"
    if case.seal_rating:
        if not end.is_past(temperature, limit := case.seal_rating[at]):
            return None
        text = f"{service} the compound's rating of {limit:.4g} {unit}"
        return Miss(temperature, limit, text, "Use another compound.", source="this case's rating")
    elastomer = ELASTOMERS.get(case.seal_material or "")
    if elastomer is None:
        return None
    # To the nearest degree, since the ranges were rounded to deg C.
    celsius = round(converted(temperature, "temperature", case.units, "mm"))
    for span, status, extent in (
        (elastomer.widest, "warning", "any"),
        (elastomer.usual, NOTE, "general-purpose"),
    ):
        if end.is_past(celsius, span[at]):
            limit = converted(span[at], "temperature", "mm", case.units)
            text = f"{service} the {limit:.0f} {unit} of {extent} {case.seal_material}"
            return Miss(
                temperature, limit, text, "Give seal_rating if yours is rated for it.", status
            )
    return None


def _rated_cold(case: Case, found: Measures) -> Miss | None:
    return _within_rating(case, "temp_min", End.MIN)


def _rated_hot(case: Case, found: Measures) -> Miss | None:
    return _within_rating(case, "temp_max", End.MAX)


def is_rated(case: Case) -> bool:
    return case.seal_rating is not None or case.seal_material in ELASTOMERS


SERVICE_RULES = (
    Rule(
        "The size suits a moving seal",
        "service",
        "AS4716 3.1.3",
        _may_move,
        needs=("service",),
        types=RADIAL,
        applies=lambda case: case.service == "dynamic",
        groove_decides=False,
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
        "Pressure does not part the faces",
        "pressure",
        "AS6235 3.1.1",
        _faces_stay_shut,
        needs=("pressure",),
        types=FACES,
        groove_decides=False,
    ),
    Rule(
        "The ring does not extrude",
        "gap_max",
        extrusion.SOURCE,
        _does_not_extrude,
        types=RADIAL,
        measure=_GAP,
        published=_published_gap,
        judged=lambda case: gap_limit(case) is not None and not is_off_the_chart(case),
        groove_decides=False,
    ),
    Rule(
        "The walls suit the pressure",
        "wall_angle",
        "AS4716 Table 3",
        _walls_are_square_enough,
        needs=("pressure",),
        types=RADIAL,
        groove_decides=False,
    ),
    Rule(
        "The backup ring closes the gap",
        "backup_width",
        PRACTICE,
        _backup_closes_the_gap,
        needs=("pressure", "backup_width", "groove", *RING_SIZES),
        types=RADIAL,
        applies=has_backups,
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
        "The compound stands the cold",
        "temp_min",
        "makers' charts",
        _rated_cold,
        needs=("temp_min",),
        judged=is_rated,
        groove_decides=False,
    ),
    Rule(
        "The compound stands the heat",
        "temp_max",
        "makers' charts",
        _rated_hot,
        needs=("temp_max",),
        judged=is_rated,
        groove_decides=False,
    ),
)
