"""The rules that compare what was typed with the standards' tables."""

from collections.abc import Sequence

from sqgv.case.fields import RADIAL, Value, in_words
from sqgv.case.model import Case, basis_of, given_keys, mid_inches, origin_of
from sqgv.case.showing import value_text
from sqgv.case.units import in_other_units
from sqgv.checking.rule import NOTE, WITH_THE_SIZES, Gland, Miss, Rule
from sqgv.engine.limits import Limits
from sqgv.standards import as568, as4716
from sqgv.standards.criteria import Criteria
from sqgv.standards.rings import NOMINAL_SECTIONS

_ROUNDING = 0.00051  # in; 1/16 may be typed as 0.062 or 0.063


def _tables_of(gland: Gland) -> Criteria:
    """Under pressure, a radial gland whose criteria have no tables is held to AS4716's."""
    case = gland.case
    if case.pressure and case.type in RADIAL and not gland.criteria.publisher:
        return as4716.CRITERIA
    return gland.criteria


def _has_tables(case: Case) -> bool:
    return bool(case.standard or basis_of(case).criteria.publisher)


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
    span, allowed = _as_limits(ours), _as_limits(theirs)
    # A drawing in mm has an inch table's sizes to 0.01 mm.
    slack = 0.005 if case.units == "mm" else 0
    if span.within(Limits(allowed.low - slack, allowed.high + slack)):
        return None
    shown, listed = (value_text(key, value, case.units) for value in (ours, theirs))
    text = f"The {in_words(case.type, key)} is {shown}, outside the table's {listed}"
    return Miss(span.high, allowed.high, text, "", NOTE, publisher)


def _radius_as_tabled(gland: Gland) -> Miss | None:
    tables = _tables_of(gland)
    return _beyond_the_table(gland.case, "corner_radius", tables.publisher, tables.corner_radii)


def _runout_as_tabled(gland: Gland) -> Miss | None:
    tables = _tables_of(gland)
    return _beyond_the_table(gland.case, "runout", tables.publisher, tables.runouts)


def _section_is_real(gland: Gland) -> Miss | None:
    case = gland.case
    assert case.ring_section
    if case.ring is not None or case.units != "in":
        return None
    section = case.ring_section.mid
    for nominal, real in NOMINAL_SECTIONS.items():
        if abs(section - nominal) < _ROUNDING:
            text = (
                f"A section of {section:g} in is a nominal size; the AS568 ring sold under it is"
                f" {real:.3f} in"
            )
            return Miss(section, real, text, "Check the ring's real section.")
    return None


RULES = (
    Rule(
        "The corner radius is as tabled",
        "corner_radius",
        "the standard's table",
        _radius_as_tabled,
        limit="a note beyond the standard's; under pressure, AS4716 Table 5",
        applies=_has_tables,
        needs=("ring_section",),
        topic=WITH_THE_SIZES,
    ),
    Rule(
        "Run-out is as tabled",
        "runout",
        "the standard's table",
        _runout_as_tabled,
        limit="a note beyond the standard's; under pressure, AS4716 Table 8",
        types=RADIAL,
        applies=_has_tables,
        needs=("ring_section",),
        topic=WITH_THE_SIZES,
    ),
    Rule(
        "The section is a real one",
        "ring_section",
        "AS568",
        _section_is_real,
        limit="not a trade name, such as 0.125 for the 0.139 section",
        needs=("ring_section",),
        topic=WITH_THE_SIZES,
        groove_decides=False,
        about_typing=True,
    ),
)
