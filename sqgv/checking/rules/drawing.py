"""The notes that compare what was typed with a standard's tables."""

from collections.abc import Sequence

from sqgv.case.fields import RADIAL, RING_SIZES, Value, in_words
from sqgv.case.model import Case, given_keys, mid_inches, origin_of
from sqgv.case.showing import value_text
from sqgv.case.units import in_other_units
from sqgv.checking.design import most_clearance
from sqgv.checking.practices import Evaluation
from sqgv.checking.rule import NOTE, Miss, Rule, Topic
from sqgv.checking.rules.pressure import gap_limits
from sqgv.engine.limits import Limits, exceeds
from sqgv.standards import as568, as4716
from sqgv.standards.criteria import Criteria
from sqgv.standards.quantities import GAP, LENGTH, most


def _tables_of(gland: Evaluation) -> Criteria:
    """Under pressure, a radial gland in plain practice is compared with AS4716's tables."""
    case = gland.case
    if (
        case.pressure
        and case.type in RADIAL
        and not (gland.practice.standard or gland.practice.criteria.publisher)
    ):
        return as4716.CRITERIA
    return gland.practice.criteria


def _as_limits(value: Value) -> Limits:
    """Run-out is one number, the most."""
    assert isinstance(value, Limits | float)
    return value if isinstance(value, Limits) else Limits(0, value)


def _beyond_the_table(
    case: Case, key: str, publisher: str, by_series: Sequence[Value]
) -> Miss | None:
    """Against the standard that the case names, or else against `publisher`'s table."""
    if key not in given_keys(case):
        return None
    origin = origin_of(case, key)
    if origin.published is not None:
        publisher, theirs = origin.publisher, origin.published
    elif by_series:
        inches = by_series[as568.series(mid_inches(case, "ring_section"))]
        theirs = in_other_units(key, inches, "in", case.units)
    else:
        return None
    ours = given_keys(case)[key]
    if ours == theirs:
        return None
    span, allowed = _as_limits(ours), _as_limits(theirs)
    # A drawing in mm has an inch table's sizes to 0.01 mm.
    slack = 0.005 if case.units == "mm" else 0
    if span.within(Limits(allowed.low - slack, allowed.high + slack)):
        return None
    shown, listed = (value_text(key, value, case.units) for value in (ours, theirs))
    text = f"The {in_words(case.type, key)} is {shown}, outside the published {listed}"
    return Miss(span.high, allowed.high, text, "", NOTE, publisher)


def _radius_as_tabled(gland: Evaluation) -> Miss | None:
    tables = _tables_of(gland)
    return _beyond_the_table(gland.case, "corner_radius", tables.publisher, tables.corner_radii)


def _runout_as_tabled(gland: Evaluation) -> Miss | None:
    tables = _tables_of(gland)
    return _beyond_the_table(gland.case, "runout", tables.publisher, tables.runouts)


def _clearance_within_k(gland: Evaluation) -> Miss | None:
    """Where the gap has a limit that it is past, that says more."""
    case, gap = gland.case, gland.found[most(GAP)]
    limit, places = most_clearance(case), LENGTH.places(case.units)
    if not exceeds(gap, limit) or any(each.is_crossed(gap) for each in gap_limits(case)):
        return None
    text = (
        f"The clearance reaches {gap:.{places}f} {case.units}, beyond the standard's K of {limit:g}"
    )
    return Miss(gap, limit, text, "", NOTE)


def _has_tables(gland: Evaluation) -> bool:
    return bool(gland.case.standard or _tables_of(gland).publisher)


def _has_a_k(gland: Evaluation) -> bool:
    return gland.practice.criteria.limits_clearance and most(GAP) in gland.found


RULES = (
    Rule(
        id="radius-off-table",
        key="corner_radius",
        topic=Topic.GROOVE,
        fault="the corner radius is outside the table's",
        limit="a note beyond the standard's; under pressure, AS4716 Table 5",
        source="the standard's table",
        test=_radius_as_tabled,
        needs=("corner_radius", "ring_section"),
        applies=_has_tables,
    ),
    Rule(
        id="runout-off-table",
        key="runout",
        topic=Topic.GROOVE,
        fault="the run-out is outside the table's",
        limit="a note beyond the standard's; under pressure, AS4716 Table 8",
        source="the standard's table",
        test=_runout_as_tabled,
        needs=("runout", "ring_section"),
        applies=_has_tables,
    ),
    Rule(
        id="clearance-off-table",
        key="clearance",
        topic=Topic.CLEARANCE,
        fault="the clearance is outside the table's",
        limit="under AS4716's limits, a note beyond K",
        source="AS4716 Table 7A",
        test=_clearance_within_k,
        needs=RING_SIZES,
        types=RADIAL,
        applies=_has_a_k,
    ),
)
