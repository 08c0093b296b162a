"""An inspection in words: the verdict first, then each size, and then why."""

from collections.abc import Iterator

from sqgv.case.fields import KEYS, in_words
from sqgv.case.model import Case, known_keys
from sqgv.case.showing import value_text, with_unit
from sqgv.case.units import unit_name
from sqgv.checking.result import workings
from sqgv.notation import number_text
from sqgv.search.inspection import Inspection, Measurement
from sqgv.standards.status import Status


def inspection_verdict(inspection: Inspection) -> str:
    if not inspection.usable:
        return "NOT USABLE"
    verdict = (
        "WITHIN THE DRAWING" if inspection.within_drawing else "OUTSIDE THE DRAWING, BUT USABLE"
    )
    if inspection.part.status is not Status.OK:
        return f"{verdict}, WITH A WARNING"
    has_no_limit = any(each.outside_by and each.limit is None for each in inspection.measurements)
    return f"{verdict}, PARTLY CHECKED" if inspection.part.missing or has_no_limit else verdict


def inspection_sentences(inspection: Inspection) -> list[str]:
    """A paragraph for each size, and then the reasons."""
    case, said = inspection.part.case, []
    for each in inspection.measurements:
        sentences = [_against_the_drawing(each, case)]
        if inspection.usable or (each.margin or 0) < 0:  # a part that is refused has no margin
            sentences += _against_its_range(each, inspection.drawing)
        if inspection.usable and each.outside_by and each.limit is None:
            sentences.append("No rule limits it this way, so use your judgement too.")
        said.append(" ".join(sentences))
    if sum(each.outside_by > 0 for each in inspection.measurements) > 1 and inspection.usable:
        said.append("Each margin holds with the other sizes as measured, so they do not add up.")
    if inspection.within_drawing and not inspection.usable:
        said.append("The part is to its drawing, so the drawing is at fault.")
    said += inspection.reasons
    if inspection.usable and (warnings := workings(inspection.part).failures):
        statements = (f"{each.miss.statement}." for each in warnings)
        said.append(" ".join(["The drawing has the same fault:", *statements]))
    if inspection.usable:
        said += inspection.notes
    practice = workings(inspection.part).practice_title
    basis = f"This is judged by {practice}, with the unmeasured sizes as drawn."
    return [*said, basis]


def _amount(key: str, size: float, case: Case) -> str:
    return f"{number_text(round(size, 5))} {unit_name(KEYS[key].kind, case.units)}"


def _against_the_drawing(measurement: Measurement, case: Case) -> str:
    key, place = measurement.key, "within"
    if measurement.outside_by:
        side = "over" if measurement.is_on_the_high_side else "under"
        place = f"{_amount(key, measurement.outside_by, case)} {side}"
    ours = with_unit(key, measurement.size, case.units)
    theirs = value_text(key, measurement.drawn, case.units)
    return f"The {in_words(case.type, key)} is {ours}, {place} the drawing's {theirs}."


def _against_its_range(measurement: Measurement, case: Case) -> Iterator[str]:
    limit, margin, is_high = measurement.limit, measurement.margin, measurement.is_held_from_above
    if not measurement.outside_by or limit is None or margin is None:
        return
    may_be = f"It can be {'up' if is_high else 'down'} to {number_text(limit)}"
    if limit < measurement.drawn.high if is_high else limit > measurement.drawn.low:
        if measurement.key in known_keys(case):
            yield "The drawing's own limit already misses a rule."
        may_be = f"It would have to be at {'most' if is_high else 'least'} {number_text(limit)}"
    amount = _amount(measurement.key, abs(margin), case)
    if margin >= 0:
        yield f"{may_be}, which leaves a margin of {amount}."
    else:
        yield f"{may_be}, so it is {amount} too {'large' if is_high else 'small'}."
