"""The corners of the tolerances at which each result is worst."""

from enum import StrEnum, auto

from sqgv.case.keys import FACES
from sqgv.case.model import Case, used_keys
from sqgv.case.stand_ins import assumed_backup_thickness
from sqgv.checking.design import Sizes, lies_on_center_line, with_derived
from sqgv.engine.limits import Limits
from sqgv.engine.volume import cut_angles


class Corner(StrEnum):
    LEAST_SQUEEZE = auto()
    MOST_SQUEEZE = auto()
    LEAST_FILL = auto()
    MOST_FILL = auto()
    LEAST_STRETCH = auto()
    MOST_STRETCH = auto()


# Each set names the dimensions that are at their high limit; all others are at their low one.
# AS4716 Eq. A9-A12 and B.2.2.2; AS6235 Appendix A.
_ROOMY = {"width", "mouth_width", "groove_length", "wall_angle", "backup_gap", "runout"}
_CRAMPED = {"ring_id", "ring_section", "cap", "corner_radius", "special_volume", "runout"}
_CRAMPED |= {"backup_id", "backup_width", "backup_thickness", "backup_gap_angle"}
_LOOSEST = {
    "piston": _ROOMY | {"bore"},
    "rod": _ROOMY | {"groove", "bore"},
    **dict.fromkeys(FACES, _ROOMY | {"groove", "depth"}),
}
_TIGHTEST = {
    "piston": _CRAMPED | {"groove"},
    "rod": _CRAMPED | {"rod", "bore"},
    **dict.fromkeys(FACES, _CRAMPED),
}
_SLACKEST = {"ring_id", "ring_section"}
_TAUTEST = {"groove", "groove_length", "rod", "cap"}


def tolerances(case: Case) -> dict[str, Limits]:
    """The limits of each dimension that the case has, in the order of `Sizes`."""
    used = used_keys(case) | {"runout": Limits(0.0, case.runout)}
    if case.backups:
        used["backup_gap_angle"] = cut_angles(case.backup_gap_angle)
        if not case.backup_thickness and case.ring_id and case.ring_section:
            thickness = assumed_backup_thickness(case)
            used["backup_thickness"] = Limits(thickness, thickness)
    return {key: size for key in Sizes._fields if isinstance(size := used.get(key), Limits)}


def middle(case: Case) -> Sizes:
    """Each dimension halfway between its limits."""
    return Sizes(**{key: limits.mid for key, limits in tolerances(case).items()})


def corners(case: Case) -> dict[Corner, Sizes]:
    limits = tolerances(case).items()

    def with_high(keys: set[str]) -> Sizes:
        return Sizes(**{key: high if key in keys else low for key, (low, high) in limits})

    loosest, tightest = with_high(_LOOSEST[case.type]), with_high(_TIGHTEST[case.type])
    if case.mouth_width:  # with the mouth fixed, more undercut gives more room
        loosest = loosest._replace(wall_angle=case.wall_angle.low)
        tightest = tightest._replace(wall_angle=case.wall_angle.high)
    at = {
        Corner.LEAST_SQUEEZE: loosest,
        Corner.MOST_SQUEEZE: tightest,
        Corner.LEAST_FILL: loosest,
        Corner.MOST_FILL: tightest,
        Corner.LEAST_STRETCH: with_high(_SLACKEST),
        Corner.MOST_STRETCH: with_high(_TAUTEST),
    }
    if lies_on_center_line(case):
        return {corner: with_derived(case.type, sizes) for corner, sizes in at.items()}
    if case.type == "face-internal":
        # Its inner wall, which can stretch the ring, is largest where the groove is narrowest.
        at[Corner.LEAST_SQUEEZE] = loosest._replace(width=tightest.width)
        at[Corner.MOST_SQUEEZE] = tightest._replace(width=loosest.width)
    elif case.free_swell > 0 and case.piston and case.bore and case.piston.low <= case.bore.low:
        # Off centre, a piston squeezes alike in any bore, but a larger one allows more swell.
        at[Corner.MOST_SQUEEZE] = tightest._replace(bore=loosest.bore)
    return at
