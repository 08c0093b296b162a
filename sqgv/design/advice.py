"""Findings about the inputs themselves, and notes on what a check assumed or left out."""

from collections.abc import Iterator

from sqgv.design.case import Case, given_keys, used_keys
from sqgv.design.dimensions import NOMINAL_SECTIONS
from sqgv.design.findings import Finding
from sqgv.design.keys import BACKUP_SIZES, HARDWARE, RADIAL, converted, unit_name
from sqgv.design.measure import Measures, backup_volume, base_criteria, gap, growth_at
from sqgv.engine.limits import Limits, exceeds
from sqgv.engine.service import SWELL_FITTED
from sqgv.engine.squeeze import FITTED_STRETCH
from sqgv.standards import as568, as4716, as6235
from sqgv.standards.criteria import PRACTICE
from sqgv.standards.gland import above

NEEDED = {kind: ("ring_id", "ring_section", *sizes) for kind, sizes in HARDWARE.items()}


def input_findings(case: Case) -> Iterator[Finding]:
    if case.type in RADIAL:
        yield from _clearance(case)
        yield from _service(case)
        if case.backup_width and (space := gap(case)):
            height, depth = case.backup_width.high, space.centered.low
            if exceeds(height, depth):
                text = f"The backup ring, {height:g} high, exceeds the gland's {depth:g}."
                advice = "Use a ring made for this gland."
                yield Finding(
                    "backup_width", "warning", height, depth, "ARP4727", f"{text} {advice}"
                )
    else:
        yield from _face(case)
    if case.ring is None and case.units == "in" and case.ring_section:
        yield from _nominal_section(case.ring_section.mid)


def _nominal_section(section: float) -> Iterator[Finding]:
    for nominal, real in NOMINAL_SECTIONS.items():
        if abs(section - nominal) < 0.00051:
            text = (
                f"A section of {section:g} in is a nominal size; the AS568 ring sold under it is"
                f" {real:.3f} in. Check the ring's real section."
            )
            yield Finding("ring_section", "warning", section, real, "AS568", text)


def _clearance(case: Case) -> Iterator[Finding]:
    shaft, bore = case.rod or case.piston, case.bore
    if not shaft or not bore:
        return
    for temperature in (case.temp_ambient, case.temp_min, case.temp_max):
        if temperature is None:
            continue
        inner = outer = 1.0
        when = ""
        if temperature != case.temp_ambient:
            _, groove, mate = growth_at(case, temperature)
            inner, outer = (mate, groove) if case.rod else (groove, mate)
            when = f" at {temperature:.4g} {unit_name('temperature', case.units)}"
        least = bore.low * outer - shaft.high * inner
        if exceeds(0, least):
            text = (
                f"The largest {case.type} binds in the smallest bore{when}, by {-least:.2g}"
                f" {case.units}. Give it more clearance."
            )
            yield Finding(
                "clearance", "critical", least, 0, "AS4716 3.6" if when else "assembly", text
            )
            return


def _service(case: Case) -> Iterator[Finding]:
    if case.pressure:
        psi = converted(case.pressure, "pressure", case.units, "in")
        rules = [(as4716.MOST_PRESSURE, "3.1.3", "Prove the gland by test.")]
        if not case.backups:
            advice = "Use two backup rings, or one if pressure comes from one side only."
            rules.append((as4716.BACKUPS_ABOVE, "3.7", advice))
        for most, clause, advice in rules:
            if above(psi, most):
                limit = converted(most, "pressure", "in", case.units)
                unit = unit_name("pressure", case.units)
                text = f"Pressure is {case.pressure:.0f} {unit}, above {limit:.0f} {unit}. {advice}"
                yield Finding("pressure", "warning", case.pressure, limit, f"AS4716 {clause}", text)
    if case.free_swell > as4716.MOST_SWELL and base_criteria(case) == "as4716":
        text = (
            f"Free swell is {case.free_swell:g} %, above the {as4716.MOST_SWELL} % that the glands"
            " allow for. Use another compound, or a wider groove."
        )
        limit = as4716.MOST_SWELL
        yield Finding("free_swell", "warning", case.free_swell, limit, "AS4716 3.1.3", text)


def _face(case: Case) -> Iterator[Finding]:
    if not (case.groove and case.width and case.ring_id and case.ring_section):
        return
    internal = case.type == "face-internal"
    inner = case.groove.low - (2 * case.width.high if internal else 0)
    series = as568.series(converted(case.ring_section.mid, "length", case.units, "in"))
    least = converted(as6235.LEAST_INNER_DIAMETERS[series], "length", "in", case.units)
    if exceeds(least, inner) and base_criteria(case) == "as6235":
        text = f"The groove's inner diameter is {inner:.4g}, below {least:.4g}. Use a larger ring."
        yield Finding("groove", "warning", inner, least, "AS6235 3.3", text)

    # The wall on the pressure's side should not touch the ring.
    wall = case.groove.mid + (-2 if internal else 2) * case.width.mid
    ring = case.ring_id.mid + (0 if internal else 2 * case.ring_section.mid)
    if exceeds(case.ring_section.mid, case.width.mid):
        section, width = case.ring_section.mid, case.width.mid
        text = f"The groove, {width:g} wide, is narrower than the ring. Make the groove wider."
        yield Finding("width", "warning", width, section, PRACTICE, text)
    elif exceeds(wall, ring) if internal else exceeds(ring, wall):
        side, size = ("inner", "ID") if internal else ("outer", "OD")
        text = (
            f"The ring's nominal {size}, {ring:.4g}, lies past the groove's {side} wall at"
            f" {wall:.4g}, on the pressure's side. Is groove the other wall's diameter?"
        )
        yield Finding("groove", "warning", ring, wall, PRACTICE, text)


def missing_keys(case: Case) -> list[str]:
    used = used_keys(case)
    missing = [key for key in NEEDED[case.type] if key not in used]
    if case.backups:
        missing += [key for key in BACKUP_SIZES if key not in used]
    if case.seal_cte is None and (case.temp_min is not None or case.temp_max is not None):
        missing.append("seal_material")
    return missing


def missing_sizes(case: Case) -> list[str]:
    """The main dimensions to ask for; one `ring` stands for both of its own."""
    sizes = [key for key in NEEDED[case.type] if key not in used_keys(case)]
    return ["ring", *sizes[2:]] if sizes[:2] == ["ring_id", "ring_section"] else sizes


def notes(case: Case, found: Measures, missing: list[str]) -> Iterator[str]:
    if missing:
        yield from _left_out(case, found, missing)
    given = given_keys(case)
    if not (case.standard and case.ring and case.corner_radius.high):
        zero = ["runout"] if case.type in RADIAL and "squeeze_min" in found else []
        zero += ["wall_angle", "corner_radius"] if "fill_max" in found else []
        if zero := [key for key in zero if key not in given]:
            yield f"Not given, so taken as 0: {', '.join(zero)}."
    if case.standard == "as4716" and as568.in_ranges(case.ring or "", as4716.STATIC_ONLY):
        yield f"Size -{case.ring} is for static seals only (AS4716 3.1.3)."
    if exceeds(found.get("stretch_max", 0), 100 * FITTED_STRETCH) and case.type in RADIAL:
        yield "The equations for the ring's thinning end at 25 % stretch; squeeze is an estimate."
    if "cold_squeeze_min" in found or "hot_squeeze_min" in found:
        yield from _conditions(case, found)


def _left_out(case: Case, found: Measures, missing: list[str]) -> Iterator[str]:
    if sizes := missing_sizes(case):
        lost = [name for name in ("squeeze", "stretch", "fill") if f"{name}_max" not in found]
        if "squeeze" not in lost and not {"bore", "piston"}.isdisjoint(missing):
            lost.insert(0, "squeeze off centre")
        if "fill" not in lost and not {"groove", "ring_id"}.isdisjoint(missing):
            lost.append("fill by volume (it was judged by area)")
        yield f"Not checked: {', '.join(lost)}. Give {', '.join(sizes)}."
    if backup_volume(case) is None:
        names = ", ".join(key for key in missing if key.startswith("backup"))
        yield f"Fill leaves the backup rings out, so it is too low. Give {names}."
    if "seal_material" in missing:
        yield "Not checked: cold and hot. Give seal_material or seal_cte."


def _conditions(case: Case, found: Measures) -> Iterator[str]:
    given, degrees = given_keys(case), unit_name("temperature", case.units)
    if case.standard == "as6235":
        taken = []
        if given.keys().isdisjoint(as6235.SERVICE):
            span = f"{case.temp_min:.4g} and {case.temp_max:.4g} {degrees}"
            taken.append(f"{span}, {case.free_swell:g} % free swell")
        if "seal_cte" not in given and "seal_material" not in given:
            taken.append("its reference nitrile")
        if taken:
            yield f"Not given, so taken from AS6235: {', '.join(taken)}."
    if case.type in RADIAL and ("groove_cte" in used_keys(case)) != ("mate_cte" in used_keys(case)):
        fixed = "mate" if case.groove_cte else "groove"
        yield f"No {fixed}_material is given, so that part keeps its size and the other does not."
    if "hot_squeeze_min" not in found:
        yield "No temp_max or free_swell is given, so the ring is not checked hot or swollen."
    else:
        if "free_swell" not in used_keys(case):
            yield "No free_swell is given, so the hot results have no swell."
        elif case.temp_max is None:
            yield "No temp_max is given, so the hot results are swollen at ambient."
        centered = Limits(found["centered_squeeze_min"], found["centered_squeeze_max"])
        if case.free_swell > 0 and not centered.within(SWELL_FITTED):
            yield "AS6235 Eq. 1 was fitted for 5 to 35 % squeeze; swell is held at the nearer end."
        if 0 < case.free_swell < 1:
            yield f"free_swell is in percent: {case.free_swell:g} %."
