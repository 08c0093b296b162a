"""What a check assumed."""

from collections.abc import Iterator
from typing import NamedTuple

from sqgv.case.filling import Source
from sqgv.case.keys import RADIAL
from sqgv.case.model import Case, given_keys, inputs_of
from sqgv.case.showing import value_text
from sqgv.case.units import unit_name
from sqgv.checking.assembly import assemble, service_temperatures
from sqgv.checking.corners import corners
from sqgv.checking.unchecked import exact_ring_sizes, is_centered_only, is_cord
from sqgv.engine.limits import Limits, exceeds
from sqgv.engine.service import SWELL_FITTED
from sqgv.engine.squeeze import FITTED_STRETCH
from sqgv.standards import as568
from sqgv.standards.fits import Fit
from sqgv.standards.gland import Standard
from sqgv.standards.quantities import (
    CENTERED_SQUEEZE,
    DEFLECTION,
    FILL,
    GAP,
    QUANTITIES,
    SQUEEZE,
    STRETCH,
    Condition,
    Measures,
    Quantity,
    ends,
    least,
    most,
)
from sqgv.standards.rings import is_metric, matching_dash, ring_label

_SQUEEZE, _STRETCH, _FILL = most(SQUEEZE), most(STRETCH), most(FILL)
_LEAST_SQUEEZE = least(SQUEEZE)
_SQUEEZES = (DEFLECTION, SQUEEZE, CENTERED_SQUEEZE)


class Assumption(NamedTuple):
    """A note on something that was taken for granted, and the results that rest on it."""

    text: str
    quantities: tuple[Quantity, ...] = QUANTITIES
    in_service_only: bool = False

    def bears_on(self, quantity: Quantity, condition: Condition) -> bool:
        spared = self.in_service_only and condition is Condition.AMBIENT
        return quantity in self.quantities and not spared


Note = str | Assumption


def notes(case: Case, found: Measures, missing: list[str]) -> Iterator[Note]:
    if missing:
        yield from _stand_ins(case, found, missing)
    inputs = inputs_of(case)
    if not (case.standard and case.ring and case.corner_radius.high):
        zero = ["runout"] if case.type in RADIAL and _SQUEEZE in found else []
        zero += ["wall_angle", "corner_radius"] if _FILL in found else []
        if zero := [
            key
            for key in zero
            if key not in inputs.given and not (case.mouth_width and key == "wall_angle")
        ]:
            resting = (DEFLECTION, SQUEEZE, GAP) if "runout" in zero else ()
            resting_too = (FILL,) if zero != ["runout"] else ()
            yield Assumption(f"Not given, so taken as 0: {', '.join(zero)}.", resting + resting_too)
    if inputs.recognized:
        ring, title = ring_label(inputs.recognized.wanted.ring), inputs.recognized.title
        yield f"These are the dimensions of the {title} gland for {ring}, so it is judged as that."
    if case.ring:
        yield from ring_notes(case.ring, None if case.service else inputs.gland_standard)
    if case.units == "mm":
        yield from _fits(case)
    if case.mouth_width and inputs.origin("wall_angle").source is Source.DEFAULT:
        yield Assumption(
            "No wall_angle is given, so the dovetail has the usual -24 degrees.", (FILL,)
        )
    if is_cord(case):
        yield "With no ring_id, it is taken as a cord that is cut to the groove's length."
    if case.pressure and not case.backups and inputs.origin("hardness").source is Source.DEFAULT:
        yield Assumption(
            f"No hardness is given, so extrusion is judged for {case.hardness:g} Shore A.", (GAP,)
        )
    if exceeds(found.get(_STRETCH, 0), 100 * FITTED_STRETCH) and case.type in RADIAL:
        yield Assumption(
            "The equations for the ring's thinning end at 25 % stretch; squeeze is an estimate.",
            _SQUEEZES,
        )
    if case.type not in RADIAL and _SQUEEZE in found and not inputs.face_ring_thins:
        yield from _thinning_left_out(case, found)
    if _SQUEEZE in found and service_temperatures(case):
        yield from _service(case, found)


def ring_notes(ring: str, standard: Standard | None) -> Iterator[str]:
    if standard and as568.in_ranges(ring, standard.static_only):
        yield f"Size -{ring} is for static seals only (AS4716 3.1.3)."
    if as568.in_ranges(ring, as568.BOSS_GASKETS):
        yield f"Size -{ring} is a boss gasket, made for tube fittings."
    if is_metric(ring) and (dash := matching_dash(ring)):
        yield f"Ring {ring} is taken as typed. AS568 -{dash} is nearly the same size."


def _fits(case: Case) -> Iterator[str]:
    holes = {"bore": True, "piston": False, "rod": False}
    shown = []
    for key, value in given_keys(case).items():
        if isinstance(value, Fit):
            odd = f" (a {'hole' if value.is_hole else 'shaft'}'s fit)" * (
                holes.get(key, value.is_hole) != value.is_hole
            )
            shown.append(f"{key} {value.text}{odd} is {value_text(key, value, case.units)}")
    if shown:
        yield f"By ISO 286, {'; '.join(shown)}."


def _stand_ins(case: Case, found: Measures, missing: list[str]) -> Iterator[Assumption]:
    if _SQUEEZE in found and is_centered_only(case):
        absent = "bore" if "bore" in missing else case.type
        yield Assumption(
            f"Squeeze is judged with the parts centred, which is the best case. Give {absent}.",
            _SQUEEZES,
        )
    if _FILL in found and not (case.groove and case.ring_id) and not is_cord(case):
        yield Assumption("Fill is by area, since a diameter is not known.", (FILL,))
    if _FILL in found and case.backups and not case.backup_thickness:
        thickness = inputs_of(case).assumed_backup_thickness
        yield Assumption(
            f"Each backup ring is assumed {thickness:.3g} {case.units} thick, from the width that"
            " the standard adds for them.",
            (FILL,),
        )
    elif _FILL in found and case.backups and not (case.backup_id and case.backup_width):
        yield Assumption("The backup rings are assumed to span the gland's depth.", (FILL,))
    if exact_ring_sizes(case):
        yield Assumption("The ring has no tolerance, so it is taken as exact. Real rings vary.")


def _thinning_left_out(case: Case, found: Measures) -> Iterator[str]:
    thinned = assemble(case, corners(case).least_squeeze, thinned=True)
    assert thinned
    squeeze = thinned.percent(thinned.least_deflection)
    if not exceeds(1, found[_LEAST_SQUEEZE] - squeeze):
        yield (
            "The standard's method does not thin a stretched ring. Thinned, its minimum squeeze is"
            f" {squeeze:.2f} %."
        )


def _service(case: Case, found: Measures) -> Iterator[Note]:
    inputs, degrees = inputs_of(case), unit_name("temperature", case.units)
    wordings = {
        "temp_min": f"{case.temp_min or 0:.4g} {degrees}",
        "temp_max": f"{case.temp_max or 0:.4g} {degrees}",
        "free_swell": f"{case.free_swell:g} % free swell",
        "seal_material": "its reference nitrile",
    }
    if taken := [key for key in wordings if inputs.origin(key).source is Source.CONDITIONS]:
        publisher = inputs.origin(taken[0]).publisher
        values = ", ".join(wordings[key] for key in taken)
        yield Assumption(f"Not given, so taken from {publisher}: {values}.", in_service_only=True)
    if case.type in RADIAL and ("groove_cte" in inputs.used) != ("mate_cte" in inputs.used):
        fixed = "mate_material" if "groove_cte" in inputs.used else "groove_material"
        yield Assumption(
            f"No {fixed} is given, so that part keeps its size and the other does not.",
            in_service_only=True,
        )
    centered = Limits(*(found[measure] for measure in ends(CENTERED_SQUEEZE)))
    if case.free_swell > 0 and not centered.within(SWELL_FITTED):
        yield "AS6235 Eq. 1 was fitted for 5 to 35 % squeeze; swell is held at the nearer end."
    if 0 < abs(case.free_swell) < 1:
        yield f"free_swell is in percent: {case.free_swell:g} %."
