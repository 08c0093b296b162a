"""The practices that a duty can be judged by, and how far each one's own gland widens it.

Nothing here looks at the groove's dimensions, so better results never earn a worse verdict.
"""

from functools import lru_cache
from typing import NamedTuple

from sqgv.case.basis import plain_practice
from sqgv.case.fields import KEYS, RADIAL, Value
from sqgv.case.geometry import is_dovetail
from sqgv.case.model import Case, basis_of, from_inches, table_case, used_keys
from sqgv.case.published import Published, ring_dimensions
from sqgv.case.units import converted, converted_limits
from sqgv.checking.design import Design, design_of
from sqgv.checking.limits import is_meant_to_be_full, strictest_first
from sqgv.checking.worst_case import nominal_fit, worst_case
from sqgv.engine.limits import Limits, exceeds
from sqgv.standards import as568, hard_limits
from sqgv.standards.catalog import PRACTICES, Practice, standards_with
from sqgv.standards.criteria import Limit
from sqgv.standards.gland import Standard, Wanted
from sqgv.standards.materials import MOST_METAL_CTE
from sqgv.standards.quantities import (
    DEFLECTION,
    FILL,
    FIT,
    LENGTH,
    Condition,
    End,
    Measure,
    Measures,
    ends,
    least,
)
from sqgv.standards.status import Status

# By this much a result may differ from a table's only through the last digit of a converted size.
_SAME_PERCENT, _SAME_INCHES = 0.005, 0.000005


class Evaluation(NamedTuple):
    """A case with its worst-case results, under one practice. It is what a rule is tested on."""

    case: Case
    practice: Practice
    design: Design  # the limits of each dimension, with any that are assumed
    found: Measures  # by measure, as in `found[most(FILL)]`; one that is not known is absent

    def under(self, practice: Practice) -> "Evaluation":
        """Of the results, only a face seal's nominal fit differs between practices."""
        case, found = self.case, self.found
        if case.type not in RADIAL:
            fit = nominal_fit(case, practice.criteria.fit_is_squeezed)
            found = {
                measure: value for measure, value in found.items() if measure.quantity is not FIT
            }
            found |= {} if fit is None else dict.fromkeys(ends(FIT), fit)
        return Evaluation(case, practice, self.design, found)


def evaluate(case: Case, practice: Practice | None = None) -> Evaluation:
    """By default, under the first of the case's practices."""
    return _evaluated(case, practice or basis_of(case).practice, design_of(case))


def _evaluated(case: Case, practice: Practice, design: Design) -> Evaluation:
    gland = Evaluation(case, practice, design, worst_case(case, design))
    return gland if case.type in RADIAL else gland.under(practice)


def practices_for(case: Case) -> list[Practice]:
    """The one that the case names; or else plain practice, and each standard with a gland for it.

    The first wins a tie, so that is the standard whose dimensions the case has.
    """
    basis = basis_of(case)
    if basis.names_practice:
        return [basis.practice]
    every = _practices_for(basis.listed, case.service is not None, is_dovetail(used_keys(case)))
    return sorted(every, key=lambda practice: practice.standard is not basis.practice.standard)


@lru_cache(maxsize=4096)
def _practices_for(wanted: Wanted, has_service: bool, dovetail: bool) -> list[Practice]:
    tables = [
        PRACTICES[standard.name]
        for standard in standards_with(wanted)
        if standard.is_dovetail == dovetail
        if Published(standard, wanted).dimensions_if_any(standard.units)
    ]
    rounded = [
        practice._replace(is_rounded=True)
        for practice in tables
        if practice.standard and practice.standard.units == "in"
    ]
    return [each.for_gland(wanted) for each in (plain_practice(has_service), *tables, *rounded)]


def is_past_own_gland(case: Case, measure: Measure | None, value: float, theirs: float) -> bool:
    """With no measure, these are percentages with an upper limit."""
    is_length = measure and measure.quantity.unit == LENGTH
    end = measure.end if measure else End.MAX
    same = from_inches(case, _SAME_INCHES) if is_length else _SAME_PERCENT
    return end.is_past(value, theirs + end.sign * same)


def widened(gland: Evaluation, limits: tuple[Limit, ...]) -> tuple[Limit, ...]:
    """One result's limits, with each that is not fixed moved out to the practice's own gland."""
    measure = limits[0].measure
    reach = _reach(gland, measure)
    if reach is None:
        return limits
    # A ring is not of the wrong size until it is well past the table's.
    well_past = reach + measure.end.sign * hard_limits.FAR_PAST_THE_TABLE

    def moved(limit: Limit) -> Limit:
        value = well_past if limit.status is Status.CRITICAL else reach
        stays = limit.is_fixed or not limit.is_crossed(value)
        return limit if stays else limit._replace(value=value)

    return strictest_first(map(moved, limits))


def _reach(gland: Evaluation, measure: Measure) -> float | None:
    """How far the practice's own gland goes in a result, as drawn or in the case's service."""
    standard, table = gland.practice.standard, own_gland(gland)
    if standard is None or table is None:
        return None
    # AS4716 itself says that its four smallest glands fall short.
    if as568.in_ranges(str(table.case.ring), standard.admitted.get(measure.at_ambient, "")):
        return None
    values = []
    for each in (measure.at_ambient, measure):
        if each not in table.found or is_unsound(table, each):
            break
        values.append(table.found[each])
    return (max if measure.end is End.MAX else min)(values, default=None)


def is_unsound(table: Evaluation, measure: Measure) -> bool:
    """Whether a published gland is overfilled or out of contact, and so is no guide there."""
    if measure.end is End.MAX:
        is_over = measure.quantity is FILL and exceeds(table.found[measure], hard_limits.FULL)
        return is_over and not is_meant_to_be_full(table.case)
    if not measure.quantity.off_center:
        return False
    deflection = table.found[least(DEFLECTION, measure.condition)]
    if measure.condition is Condition.AMBIENT:  # as drawn, it must do more than touch
        return exceeds(from_inches(table.case, hard_limits.BARE_CONTACT), deflection)
    return not exceeds(deflection, 0)


def own_gland(gland: Evaluation) -> Evaluation | None:
    """The practice's gland for this ring, measured as the case is. Plain practice has none."""
    case, practice = gland.case, gland.practice
    if practice.standard is None:
        return None
    service = _service(case, practice.standard)
    return _own_gland(practice, basis_of(case).listed, case.units, service, gland.design.ring_thins)


def own_gland_name(practice: Practice) -> str:
    standard = practice.standard
    assert standard
    name = standard.gland_name or f"{standard.title}'s own gland"
    return f"{name} (rounded to 0.01 mm)" if practice.is_rounded else name


Service = tuple[tuple[str, float], ...]  # by case key


def _service(case: Case, standard: Standard) -> Service:
    """The case's materials, temperatures and swell, as far as the standard was drawn for them."""
    if case.temp_min is None and case.temp_max is None and not case.free_swell:
        return ()
    most_cte = converted(max(case.groove_cte, case.mate_cte), "cte", case.units, "in")
    if exceeds(most_cte / MOST_METAL_CTE, 1):  # no standard was drawn for plastic
        return ()
    span = converted_limits(standard.temperatures, "temperature", "in", case.units)
    keys = {
        key: getattr(case, key) for key in ("temp_ambient", "seal_cte", "groove_cte", "mate_cte")
    }
    for key, given in (("temp_min", case.temp_min), ("temp_max", case.temp_max)):
        keys[key] = None if given is None else span.nearest(given)
    keys["free_swell"] = Limits(0, standard.free_swell).nearest(case.free_swell)
    return tuple((key, value) for key, value in keys.items() if value is not None)


@lru_cache(maxsize=4096)
def _own_gland(
    practice: Practice, wanted: Wanted, units: str, service: Service, ring_thins: bool
) -> Evaluation | None:
    assert practice.standard
    published = Published(practice.standard, wanted)
    if (sizes := published.dimensions_if_any(units)) is None:
        return None
    sizes = sizes | ring_dimensions(wanted.ring, units)
    if practice.is_rounded:
        sizes = {key: _with_rounding(key, size, units) for key, size in sizes.items()}
    keys: dict[str, Value] = {
        "type": wanted.kind,
        "units": units,
        "ring": wanted.ring,
        "service": wanted.service,
        "criteria": "general",
    }
    if wanted.backups:
        thickness = published.backup_thickness(units)
        keys |= {"backups": wanted.backups, "backup_thickness": Limits(thickness, thickness)}
    case = table_case(keys | sizes | dict(service))
    return _evaluated(case, practice, design_of(case)._replace(ring_thins=ring_thins))


def _with_rounding(key: str, size: Value, units: str) -> Value:
    """A dimension's limits, widened to hold what they become when they are rounded to 0.01 mm."""

    def both(end: float) -> list[float]:
        # A size that lies halfway may be rounded either way.
        mm = converted(end, "length", units, "mm")
        return [
            end,
            *(converted(round(mm + hair, 2), "length", "mm", units) for hair in (-1e-9, 1e-9)),
        ]

    if KEYS[key].kind == "angle":
        return size
    if isinstance(size, Limits):
        return Limits(max(min(both(size.low)), 0), max(both(size.high)))
    assert isinstance(size, float)
    return max(both(size))
