"""The rule for a groove that is not round."""

from sqgv.case.fields import FACES
from sqgv.case.lid import lid_of
from sqgv.case.model import Case
from sqgv.checking.rule import Gland, Miss, Rule
from sqgv.engine.limits import exceeds, round_up

# The inside radius of a corner, in sections. A tighter bend kinks the ring and thins its outside.
LEAST_BEND = 3


def _is_not_round(case: Case) -> bool:
    return case.groove_length is not None


def _corners_are_gentle(gland: Gland) -> Miss | None:
    case = gland.case
    assert case.outline and case.width and case.ring_section
    inside = lid_of(case.outline).radius - case.width.mid / 2
    least = LEAST_BEND * case.ring_section.mid
    if not exceeds(least, inside):
        return None
    text = f"The groove's corners have an inside radius of {max(inside, 0):.3g} {case.units},"
    text += f" below {least:.3g}, which is {LEAST_BEND} times the ring's section"
    needed = round_up(least + case.width.mid / 2, 0.01 if case.units == "in" else 0.1)
    advice = f"Use a thinner ring, or an outline with R{needed:g} or more."
    return Miss(inside, least, text, advice)


RULES = (
    Rule(
        "The corners do not kink the ring",
        "outline",
        "a supplier's guide",
        _corners_are_gentle,
        fault="the corners kink the ring",
        limit=f"an inside radius of {LEAST_BEND} sections",
        types=FACES,
        applies=_is_not_round,
        needs=("outline", "width", "ring_section"),
        topic="the corners",
        groove_decides=False,
    ),
)
