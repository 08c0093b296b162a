"""The corners of the tolerances at which a result can be at its worst."""

from itertools import product

from sqgv.case.keys import FACES
from sqgv.case.model import Case, used_keys
from sqgv.case.stand_ins import assumed_backup_thickness
from sqgv.checking.design import Design, Sizes, with_derived
from sqgv.engine.limits import Limits
from sqgv.engine.volume import cut_angles

Tolerances = dict[str, Limits]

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

# A dovetail's floor follows from all three of these, and the ring's seat from its floor.
_DOVETAIL = {"mouth_width", "wall_angle", "depth"}
_SEAT = {"groove", "groove_length", "rod", "cap"}


def tolerances(case: Case) -> Tolerances:
    """The limits of each dimension that the case has, in the order of `Sizes`."""
    used = used_keys(case) | {"runout": Limits(0.0, case.runout)}
    if case.backups:
        used["backup_gap_angle"] = cut_angles(case.backup_gap_angle)
        if not case.backup_thickness and case.ring_id and case.ring_section:
            thickness = assumed_backup_thickness(case)
            used["backup_thickness"] = Limits(thickness, thickness)
    return {key: size for key in Sizes._fields if isinstance(size := used.get(key), Limits)}


def middle(limits: Tolerances) -> Sizes:
    """Each dimension halfway between its limits."""
    return Sizes(**{key: (low + high) / 2 for key, (low, high) in limits.items()})


def loose_corners(design: Design, limits: Tolerances) -> list[Sizes]:
    """Those that can have the least squeeze or fill. The first is the standards' own."""
    return _corners(design.kind, limits, _LOOSEST[design.kind], _acts_both_ways(design, limits))


def tight_corners(design: Design, limits: Tolerances) -> list[Sizes]:
    """Those that can have the most squeeze or fill. The first is the standards' own."""
    either = _acts_both_ways(design, limits)
    if design.kind == "rod":
        # Off centre, any rod is as close to the groove, and the smallest thins the ring least.
        either.add("rod")
    if design.free_swell > 0:
        # A ring that is squeezed less swells more, so each size that sets squeeze acts both ways.
        either |= {"ring_id", "bore", *_SEAT}
    return _corners(design.kind, limits, _TIGHTEST[design.kind], either)


def stretch_corners(kind: str, limits: Tolerances) -> list[Sizes]:
    """Those that can have the least or the greatest stretch."""
    either = _DOVETAIL if "mouth_width" in limits else set()
    return _corners(kind, limits, _SLACKEST, either) + _corners(kind, limits, _TAUTEST, either)


def _acts_both_ways(design: Design, limits: Tolerances) -> set[str]:
    """The dimensions whose worse limit depends on the result, or on the other sizes."""
    either = set()
    if "mouth_width" in limits:
        either |= _DOVETAIL
    elif design.kind == "face-internal":
        either.add("width")  # a narrow groove is fuller, but its inner wall thins the ring
    if design.is_stubby:
        either |= _SEAT  # a larger seat can thin such a ring by more than it closes the gland
    return either


def _corners(kind: str, limits: Tolerances, high: set[str], either: set[str]) -> list[Sizes]:
    """The corner with `high` at their high limits, and then with `either` at the other ones."""
    first = {key: size.high if key in high else size.low for key, size in limits.items()}
    free = [key for key, size in limits.items() if key in either and size.low != size.high]
    if not free:
        return [with_derived(kind, Sizes(**first))]
    choices = [limits[key][::-1] if key in high else limits[key] for key in free]
    return [
        with_derived(kind, Sizes(**first | dict(zip(free, sizes, strict=True))))
        for sizes in product(*choices)
    ]
