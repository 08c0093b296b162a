"""What a check lacked, and what it assumed."""

from collections.abc import Iterator

from sqgv.case.filling import Source
from sqgv.case.keys import BACKUP_SIZES, HARDWARE, RADIAL, RING_SIZES
from sqgv.case.model import Case, inputs_of, used_keys
from sqgv.case.units import unit_name
from sqgv.checking.assembly import backups_are_sized
from sqgv.engine.limits import Limits, exceeds
from sqgv.engine.service import SWELL_FITTED
from sqgv.engine.squeeze import FITTED_STRETCH
from sqgv.standards import as568
from sqgv.standards.quantities import (
    CENTERED_SQUEEZE,
    FILL,
    SQUEEZE,
    STRETCH,
    Condition,
    Measures,
    ends,
    least,
    most,
)

NEEDED = {kind: (*RING_SIZES, *sizes) for kind, sizes in HARDWARE.items()}
_SQUEEZE, _STRETCH, _FILL = most(SQUEEZE), most(STRETCH), most(FILL)
_COLD, _HOT = least(SQUEEZE, Condition.COLD), least(SQUEEZE, Condition.HOT)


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
    inputs = inputs_of(case)
    if not (case.standard and case.ring and case.corner_radius.high):
        zero = ["runout"] if case.type in RADIAL and _SQUEEZE in found else []
        zero += ["wall_angle", "corner_radius"] if _FILL in found else []
        if zero := [key for key in zero if key not in inputs.given]:
            yield f"Not given, so taken as 0: {', '.join(zero)}."
    if inputs.standard and as568.in_ranges(case.ring or "", inputs.standard.static_only):
        yield f"Size -{case.ring} is for static seals only (AS4716 3.1.3)."
    if exceeds(found.get(_STRETCH, 0), 100 * FITTED_STRETCH) and case.type in RADIAL:
        yield "The equations for the ring's thinning end at 25 % stretch; squeeze is an estimate."
    if _COLD in found or _HOT in found:
        yield from _conditions(case, found)


def _left_out(case: Case, found: Measures, missing: list[str]) -> Iterator[str]:
    if sizes := missing_sizes(case):
        lost = [
            measure.quantity.name for measure in (_SQUEEZE, _STRETCH, _FILL) if measure not in found
        ]
        if _SQUEEZE in found and not {"bore", "piston"}.isdisjoint(missing):
            lost.insert(0, "squeeze off centre")
        if _FILL in found and not {"groove", "ring_id"}.isdisjoint(missing):
            lost.append("fill by volume (it was judged by area)")
        yield f"Not checked: {', '.join(lost)}. Give {', '.join(sizes)}."
    if not backups_are_sized(case):
        names = ", ".join(key for key in missing if key in BACKUP_SIZES)
        yield f"Fill leaves the backup rings out, so it is too low. Give {names}."
    if "seal_material" in missing:
        yield "Not checked: cold and hot. Give seal_material or seal_cte."


def _conditions(case: Case, found: Measures) -> Iterator[str]:
    inputs, degrees = inputs_of(case), unit_name("temperature", case.units)
    taken = []
    if inputs.origin("temp_min").source is Source.CONDITIONS:
        span = f"{case.temp_min:.4g} and {case.temp_max:.4g} {degrees}"
        taken.append(f"{span}, {case.free_swell:g} % free swell")
    if inputs.origin("seal_material").source is Source.CONDITIONS:
        taken.append("its reference nitrile")
    if taken and inputs.standard:
        yield f"Not given, so taken from {inputs.standard.title}: {', '.join(taken)}."
    if case.type in RADIAL and ("groove_cte" in used_keys(case)) != ("mate_cte" in used_keys(case)):
        fixed = "mate" if case.groove_cte else "groove"
        yield f"No {fixed}_material is given, so that part keeps its size and the other does not."
    if _HOT not in found:
        yield "No temp_max or free_swell is given, so the ring is not checked hot or swollen."
    else:
        if "free_swell" not in used_keys(case):
            yield "No free_swell is given, so the hot results have no swell."
        elif case.temp_max is None:
            yield "No temp_max is given, so the hot results are swollen at ambient."
        centered = Limits(*(found[measure] for measure in ends(CENTERED_SQUEEZE)))
        if case.free_swell > 0 and not centered.within(SWELL_FITTED):
            yield "AS6235 Eq. 1 was fitted for 5 to 35 % squeeze; swell is held at the nearer end."
        if 0 < case.free_swell < 1:
            yield f"free_swell is in percent: {case.free_swell:g} %."
