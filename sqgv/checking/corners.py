"""The corners of the tolerances at which each result is worst."""

from collections.abc import Callable
from functools import cache
from itertools import chain
from operator import itemgetter
from typing import Any, NamedTuple

from sqgv.case.keys import FACES
from sqgv.case.model import Case, inputs_of, used_keys
from sqgv.checking.assembly import Sizes, completed, lies_on_center_line
from sqgv.engine.limits import ZERO, Limits
from sqgv.engine.volume import cut_angles


class Corners(NamedTuple):
    """The sizes at each corner."""

    least_squeeze: Sizes
    most_squeeze: Sizes
    least_fill: Sizes
    most_fill: Sizes
    least_stretch: Sizes
    most_stretch: Sizes


# The dimensions that are at their high limit; all others are at their low one.
# AS4716 Eq. A9-A12 and B.2.2.2; AS6235 Appendix A.
_ROOMY = "width mouth_width groove_length wall_angle backup_gap runout"
_CRAMPED = "ring_id ring_section cap corner_radius special_volume runout"
_CRAMPED += " backup_id backup_width backup_thickness backup_gap_angle"
_LOOSEST = {"piston": f"{_ROOMY} bore", "rod": f"{_ROOMY} groove bore"}
_LOOSEST |= dict.fromkeys(FACES, f"{_ROOMY} groove depth")
_TIGHTEST = {"piston": f"{_CRAMPED} groove", "rod": f"{_CRAMPED} rod bore"}
_TIGHTEST |= dict.fromkeys(FACES, _CRAMPED)
_SLACKEST, _TAUTEST = "ring_id ring_section", "groove groove_length rod cap"


@cache
def _picker(high: str) -> Callable[[list[float]], tuple[float, ...]]:
    """Takes a corner's sizes out of every dimension's two limits, laid end to end."""
    return itemgetter(*(2 * n + (key in high.split()) for n, key in enumerate(Sizes._fields)))


def tolerances(case: Case) -> list[Limits]:
    """The limits of each dimension, in the order of `Sizes`."""
    used: dict[str, Any] = used_keys(case) | {"runout": (0.0, case.runout)}
    if case.backups:
        used["backup_gap_angle"] = cut_angles(case.backup_gap_angle)
        if not case.backup_thickness and case.ring_id and case.ring_section:
            used["backup_thickness"] = (inputs_of(case).assumed_backup_thickness,) * 2
    return [used.get(key, ZERO) for key in Sizes._fields]


def corners(case: Case) -> Corners:
    limits = list(chain.from_iterable(tolerances(case)))
    loosest = Sizes._make(_picker(_LOOSEST[case.type])(limits))
    tightest = Sizes._make(_picker(_TIGHTEST[case.type])(limits))
    slackest = Sizes._make(_picker(_SLACKEST)(limits))
    tautest = Sizes._make(_picker(_TAUTEST)(limits))
    if lies_on_center_line(case):
        if case.mouth_width:  # with the mouth fixed, more undercut gives more room
            loosest = loosest._replace(wall_angle=case.wall_angle.low)
            tightest = tightest._replace(wall_angle=case.wall_angle.high)
        at = loosest, tightest, loosest, tightest, slackest, tautest
        return Corners(*(completed(case, sizes) for sizes in at))
    if case.type == "face-internal":
        # Its inner wall, which can stretch the ring, is largest where the groove is narrowest.
        narrow, wide = (
            loosest._replace(width=tightest.width),
            tightest._replace(width=loosest.width),
        )
        return Corners(narrow, wide, loosest, tightest, slackest, tautest)
    if case.free_swell > 0 and case.piston and case.bore and case.piston.low <= case.bore.low:
        # Off centre, a piston squeezes alike in any bore, but a larger one allows more swell.
        swollen = tightest._replace(bore=loosest.bore)
        return Corners(loosest, swollen, loosest, tightest, slackest, tautest)
    return Corners(loosest, tightest, loosest, tightest, slackest, tautest)
