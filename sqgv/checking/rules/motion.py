"""The rules for a seal that moves."""

from sqgv.case.keys import RADIAL
from sqgv.case.model import Case, basis_of
from sqgv.checking.rule import Gland, Miss, Rule
from sqgv.standards import as568, as4716

# Slender rings roll. AS4716 lists those that it has; the rest are more slender still.
_SLENDER = f"{as4716.STANDARD.static_only} {as4716.BEYOND_ITS_SIZES}"


def is_static_only(case: Case) -> bool:
    basis = basis_of(case)
    if basis.named and basis.named.is_static:
        return True
    return case.type in RADIAL and as568.in_ranges(basis.wanted.ring, _SLENDER)


def _moves(case: Case) -> bool:
    return case.service == "dynamic"


def _may_move(gland: Gland) -> Miss | None:
    if not (_moves(gland.case) and is_static_only(gland.case)):
        return None
    basis = basis_of(gland.case)
    if basis.named and basis.named.is_static:
        text = f"{basis.named.title}'s glands are for static seals only"
        return Miss(1, 0, text, "Use a dynamic gland.", source=basis.named.title)
    text = f"Size -{basis.wanted.ring} is for static seals only, since it can spiral"
    return Miss(1, 0, text, "Use a thicker ring.")


RULES = (
    Rule(
        "The size suits a moving seal",
        "service",
        "AS4716 3.1.3",
        _may_move,
        limit="not AS5857, nor -013 to -050, -117 to -178, -223 to -284, -350 to -395 or -461 up",
        types=RADIAL,
        applies=_moves,
        needs=("service",),
        groove_decides=False,
    ),
)
