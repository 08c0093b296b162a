"""Saying each thing that is wrong with a gland once, and without contradicting it."""

from sqgv.checking.rule import Outcome, Rule
from sqgv.standards.criteria import COLD, HOT
from sqgv.standards.quantities import DEFLECTION, FIT, Condition, End, Measure, ends
from sqgv.standards.status import Status


def without_repeats(outcomes: list[Outcome]) -> list[Outcome]:
    """The outcomes, with `repeats` set on each that another one already says."""
    if len(outcomes) < 2:
        return outcomes
    outcomes = [_with_advice_for_both_ends(each, outcomes) for each in outcomes]
    return [
        each._replace(repeats=any(_says_it_all(other, each) for other in outcomes))
        for each in outcomes
    ]


def _with_advice_for_both_ends(outcome: Outcome, outcomes: list[Outcome]) -> Outcome:
    """Where both ends of a range fail, "deeper" and "shallower" would each undo the other."""
    measure = outcome.rule.measure
    if not measure or not outcome.miss or outcome.status is Status.OK or measure.quantity is FIT:
        return outcome
    failed = [other.rule.measure for other in outcomes if other.status is not Status.OK]
    if not all(end in failed for end in ends(measure.quantity, measure.condition)):
        return outcome
    advice = "Both ends of the range fail, so tighten the tolerances or use a larger ring."
    return outcome._replace(miss=outcome.miss._replace(advice=advice))


def _says_it_all(first: Outcome, second: Outcome) -> bool:
    """Whether the first outcome says all that the second would."""
    one, other = first.rule.measure, second.rule.measure
    if not (one and other and first.miss and second.miss) or one.end is not other.end:
        return False
    if first.status.severity < second.status.severity:
        return False
    if one.quantity is other.quantity:
        worse = other.end.is_past(second.miss.value, first.miss.value)
        return _condition_order(one) < _condition_order(other) and not worse
    # Least deflection and least squeeze are one fact, which the floor and the criteria both limit.
    one_fact = one.end is End.MIN and one.quantity.off_center and other.quantity.off_center
    if not (one_fact and one.condition is other.condition and second.miss.under_the_floor):
        return False
    graver = first.status.severity > second.status.severity
    return graver or _contact_order(first.rule) < _contact_order(second.rule)


def _condition_order(measure: Measure) -> int:
    """Order conditions so that a repeated finding is reported once, at ambient if it occurs there.

    Next comes the likelier condition: squeeze is usually least when cold, and most when hot.
    """
    likelier = HOT if measure.end is End.MAX else COLD
    return (
        0 if measure.condition is Condition.AMBIENT else 1 if measure.condition is likelier else 2
    )


def _contact_order(rule: Rule) -> tuple[bool, bool]:
    """Report too little contact as the result that the criteria limit, or else as deflection."""
    assert rule.measure
    limited = any(not edge.ground.is_floor for edge in rule.edges)
    return not limited, rule.measure.quantity is not DEFLECTION
