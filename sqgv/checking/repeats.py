"""Saying each thing that is wrong with a gland once, and without contradicting it."""

from sqgv.checking.limits import LimitTable
from sqgv.checking.rule import Miss, Outcome
from sqgv.standards.criteria import COLD, HOT
from sqgv.standards.quantities import DEFLECTION, FIT, Condition, End, Measure, ends
from sqgv.standards.status import Status


def without_repeats(outcomes: list[Outcome], limits: LimitTable) -> list[Outcome]:
    """The outcomes, with `repeats` set on each that another one already says."""
    if len(outcomes) < 2:
        return outcomes
    outcomes = [_with_advice_for_both_ends(each, outcomes) for each in outcomes]
    return [
        each._replace(repeats=True)
        if any(
            _reports_same_fault(other.miss, each.miss, limits)
            for other in outcomes
            if other is not each
        )
        else each
        for each in outcomes
    ]


def _with_advice_for_both_ends(outcome: Outcome, outcomes: list[Outcome]) -> Outcome:
    """Where both ends of a range fail, "deeper" and "shallower" would each undo the other."""
    measure = outcome.measure
    if not measure or outcome.status is Status.OK or measure.quantity is FIT:
        return outcome
    failed = [other.measure for other in outcomes if other.status is not Status.OK]
    if not all(end in failed for end in ends(measure.quantity, measure.condition)):
        return outcome
    advice = "Both ends of the range fail, so tighten the tolerances or use a larger ring."
    return outcome._replace(miss=outcome.miss._replace(advice=advice))


def _reports_same_fault(first: Miss, second: Miss, limits: LimitTable) -> bool:
    """Whether the first miss says all that the second would."""
    one, other = first.measure, second.measure
    if not (one and other) or one.end is not other.end:
        return False
    if first.status.severity < second.status.severity:
        return False
    if one.quantity is other.quantity:
        is_worse = other.end.is_past(second.value, first.value)
        if second.is_accepted and one.end.is_past(first.value, second.value):
            return True  # a note gives only the furthest
        return _condition_order(one) < _condition_order(other) and not is_worse
    # Least deflection and least squeeze are one fact.
    one_fact = one.end is End.MIN and one.quantity.off_center and other.quantity.off_center
    if not (one_fact and one.condition is other.condition and second.is_essential):
        return False
    graver = first.status.severity > second.status.severity
    return graver or _contact_order(one, limits) < _contact_order(other, limits)


def _condition_order(measure: Measure) -> int:
    """Order conditions so that a repeated finding is reported once, at ambient if it occurs there.

    Next comes the likelier condition: squeeze is usually least when cold, and most when hot.
    """
    likelier = HOT if measure.end is End.MAX else COLD
    return (
        0 if measure.condition is Condition.AMBIENT else 1 if measure.condition is likelier else 2
    )


def _contact_order(measure: Measure, limits: LimitTable) -> tuple[bool, bool]:
    """Report too little contact as the result that the criteria limit, or else as deflection."""
    return all(limit.is_essential for limit in limits[measure]), measure.quantity is not DEFLECTION
