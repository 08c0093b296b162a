"""The rules for a seal that moves."""

from sqgv.case.fields import RADIAL
from sqgv.case.model import Case, basis_of, from_inches, mid_inches
from sqgv.case.showing import temperature_text
from sqgv.checking.design import clearances, running_clearance
from sqgv.checking.rule import WITH_THE_SIZES, Gland, Miss, Rule
from sqgv.engine.limits import exceeds, round_up
from sqgv.standards import floor
from sqgv.standards.criteria import PRACTICE
from sqgv.standards.rings import ring_label


def _moves(case: Case) -> bool:
    return case.service == "dynamic"


def _can_spiral(case: Case) -> bool:
    if not (case.type in RADIAL and case.ring_id and case.ring_section):
        return False
    return floor.can_spiral(mid_inches(case, "ring_id"), mid_inches(case, "ring_section"))


def is_static_only(case: Case) -> bool:
    standard = basis_of(case).named
    return bool(standard and standard.is_static) or _can_spiral(case)


def _may_move(gland: Gland) -> Miss | None:
    case, standard = gland.case, basis_of(gland.case).named
    if not (_moves(case) and is_static_only(case)):
        return None
    if standard and standard.is_static:
        text = f"{standard.title}'s glands are for static seals only"
        return Miss(1, 0, text, "Use a dynamic gland.", source=standard.title)
    assert case.ring_id
    ring = basis_of(case).wanted.ring
    text = f"Size {ring_label(ring)}" if ring else "This ring"
    text += " is for static seals only, since it can spiral"
    if standard and "dynamic" in standard.charts:
        text += ". The table is at fault, since it does not allow for that"
    largest = from_inches(case, floor.largest_moving_id(mid_inches(case, "ring_section")))
    advice = f"Use a section of at least {_least_moving_section(case):g} {case.units}."
    return Miss(case.ring_id.mid, largest, text, advice, under_the_floor=True)


def _least_moving_section(case: Case) -> float:
    inner, section = mid_inches(case, "ring_id"), mid_inches(case, "ring_section")
    while inner > floor.largest_moving_id(section):
        section = round_up(section + 0.001, 0.001)
    return section if case.units == "in" else round_up(from_inches(case, section), 0.01)


def _has_room_to_move(gland: Gland) -> Miss | None:
    """Parts that bind are another rule's."""
    case = gland.case
    if not _moves(case):
        return None
    temperature, (clearance, _) = min(clearances(case).items(), key=lambda each: each[1].low)
    if exceeds(clearance, 0) or exceeds(0, clearance):
        return None
    text = f"The largest {case.type} has no clearance in the smallest bore"
    if temperature != case.temp_ambient:
        text += f" at {temperature_text(temperature, case.units)}"
    least = round_up(running_clearance(case), 0.0001 if case.units == "in" else 0.001)
    advice = f"Give it at least {least:g} {case.units}, as an ISO g fit does."
    return Miss(0, 0, f"{text}, so it can seize as it moves", advice, under_the_floor=True)


RULES = (
    Rule(
        "The size suits a moving seal",
        "service",
        "AS4716 3.1.3",
        _may_move,
        fault="the ring can spiral",
        limit="[no more slender](#moving-seals) than AS4716's moving rings, and not AS5857",
        types=RADIAL,
        applies=_moves,
        needs=("service",),
        groove_decides=False,
    ),
    *(
        Rule(
            "A moving part has clearance",
            "clearance",
            PRACTICE,
            _has_room_to_move,
            fault=f"the {kind} can seize",
            limit="more than none",
            types=(kind,),
            applies=_moves,
            needs=(kind, "bore"),
            topic=WITH_THE_SIZES,
            groove_decides=False,
        )
        for kind in RADIAL
    ),
)
