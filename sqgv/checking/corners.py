"""The corners of the tolerances at which a result can be at its worst."""

from sqgv.case.fields import FACES, RADIAL
from sqgv.checking.design import Design, Sizes, sizes_from, with_derived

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
_WALLS = {"groove_id", "groove_od"}


def middle(design: Design) -> Sizes:
    """Each dimension halfway between its limits."""
    return sizes_from({key: (low + high) / 2 for key, (low, high) in design.tolerances.items()})


def loose_corners(design: Design) -> list[Sizes]:
    """Those that can have the least squeeze or fill. The first has the widest gap."""
    return _corners(design, _LOOSEST[design.kind], _acts_both_ways(design))


def tight_corners(design: Design) -> list[Sizes]:
    """Those that can have the most squeeze or fill."""
    either = _acts_both_ways(design)
    if design.kind == "rod":
        # Off centre, any rod is as close to the groove, and the smallest thins the ring least.
        either.add("rod")
    if design.free_swell > 0:
        # A ring that is squeezed less swells more, so each size that sets squeeze acts both ways.
        either |= {"ring_id", "bore", *_SEAT}
    return _corners(design, _TIGHTEST[design.kind], either)


def standard_tight_corner(design: Design) -> Sizes:
    """The one at which the standards take the most squeeze."""
    return _corners(design, _TIGHTEST[design.kind], set())[0]


def stretch_corners(design: Design) -> list[Sizes]:
    """Those that can have the least or the greatest stretch."""
    either = _sets_another_size(design)
    return _corners(design, _SLACKEST, either) + _corners(design, _TAUTEST, either)


def _sets_another_size(design: Design) -> set[str]:
    """The dimensions that the groove's diameter or its width follows from."""
    given, setting = design.tolerances.keys(), set()
    if "mouth_width" in given:
        setting |= _DOVETAIL
    if not given.isdisjoint(_WALLS):
        setting |= {*_WALLS, "groove", "width"}
    if design.kind in RADIAL and "depth" in given:
        setting |= {"depth", "bore", "rod"}
    return setting


def _acts_both_ways(design: Design) -> set[str]:
    """The dimensions whose worse limit depends on the result, or on the other sizes."""
    either = _sets_another_size(design)
    if design.kind == "face-internal":
        either.add("width")  # a narrow groove is fuller, but its inner wall thins the ring
    if design.is_stubby:
        either |= _SEAT  # a larger seat can thin such a ring by more than it closes the gland
    return either


def _corners(design: Design, high: set[str], either: set[str]) -> list[Sizes]:
    """The corner with `high` at their high limits, and then with `either` at the other ones."""
    limits = design.tolerances
    corners = [{key: size.high if key in high else size.low for key, size in limits.items()}]
    for key in sorted(either.intersection(limits)):
        low, high_limit = limits[key]
        if low != high_limit:
            corners += [each | {key: low if key in high else high_limit} for each in corners]
    return [with_derived(design.kind, sizes_from(each)) for each in corners]
