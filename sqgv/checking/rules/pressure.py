"""The rules about how much pressure a gland can hold."""

from sqgv.case.fields import FACES, RADIAL
from sqgv.case.model import Case, psi_of
from sqgv.case.showing import pressure_text
from sqgv.case.units import converted
from sqgv.checking.rule import Gland, Miss, Rule
from sqgv.engine.limits import Limits, exceeds
from sqgv.standards import as4716, as6235
from sqgv.standards.gland import above


def may_have_pressure(case: Case) -> bool:
    """A vacuum seal holds one atmosphere, so it is not asked for a pressure."""
    return case.service != "vacuum" or case.pressure is not None


def _pressure_above(case: Case, psi: float, what: str, advice: str) -> Miss | None:
    if not case.pressure or not above(psi_of(case), psi):
        return None
    text = f"{pressure_text(case)} is more than {what} ({pressure_text(case, psi)})"
    return Miss(float(case.pressure), converted(psi, "pressure", "in", case.units), text, advice)


def _pressure_in_range(gland: Gland) -> Miss | None:
    what = "any published gland is drawn for"
    return _pressure_above(gland.case, as4716.MOST_PRESSURE, what, "Prove the gland by test.")


def _backed_up(gland: Gland) -> Miss | None:
    if gland.case.backups:
        return None
    what = "a ring can hold with no backup ring"
    advice = "Widen the groove for two backup rings, or for one if pressure comes from one side."
    return _pressure_above(gland.case, as4716.BACKUPS_ABOVE, what, advice)


def _faces_stay_shut(gland: Gland) -> Miss | None:
    what = "a face seal is drawn for"
    advice = "The faces can part and open a gap, so prove the joint by test."
    return _pressure_above(gland.case, as6235.MOST_PRESSURE, what, advice)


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


RULES = (
    Rule(
        "Pressure is within the glands' range",
        "pressure",
        "AS4716 3.1.3",
        _pressure_in_range,
        limit=f"{as4716.MOST_PRESSURE} psi",
        types=RADIAL,
        applies=may_have_pressure,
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
        applies=may_have_pressure,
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
        applies=may_have_pressure,
        needs=("pressure",),
        topic="pressure",
        groove_decides=False,
    ),
    Rule(
        "The walls suit the pressure",
        "wall_angle",
        "AS4716 Table 3",
        _walls_are_square_enough,
        fault="the walls slope too much for the pressure",
        limit="-0.5° to 5°; to 2° above 4000 psi; to 0.5° above 6000 psi",
        types=RADIAL,
        applies=may_have_pressure,
        needs=("pressure",),
        topic="extrusion",
        groove_decides=False,
    ),
)
