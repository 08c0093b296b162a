"""Each quantity at ambient, cold and hot: at its worst, at its nominal, or for one assembly."""

from collections.abc import Callable
from typing import NamedTuple

from sqgv.case.keys import RADIAL
from sqgv.case.model import Case, basis_of, origin_of
from sqgv.case.origins import Source
from sqgv.checking.assembly import Assembly, assemble, clearance_of, in_service, stretch_of
from sqgv.checking.corners import Corner, corners, middle, tolerances
from sqgv.checking.design import Design, Sizes, design_of, lies_on_center_line, with_derived
from sqgv.engine import face, squeeze
from sqgv.standards.quantities import (
    CENTERED_SQUEEZE,
    DEFLECTION,
    FILL,
    FIT,
    GAP,
    NOMINALS,
    SQUEEZE,
    STRETCH,
    Condition,
    Measures,
    Quantity,
    ends,
    least,
    most,
    worse_end,
)


class Reading(NamedTuple):
    """How a quantity's two ends are read off an assembly, and the corners to read them at."""

    quantity: Quantity
    least: Callable[[Assembly], float | None]
    most: Callable[[Assembly], float | None]
    least_at: tuple[Corner, ...] = (Corner.LEAST_SQUEEZE,)
    most_at: tuple[Corner, ...] = (Corner.MOST_SQUEEZE,)


READINGS = (
    Reading(DEFLECTION, Assembly.least_deflection, Assembly.most_deflection),
    Reading(SQUEEZE, Assembly.least_squeeze, Assembly.most_squeeze),
    Reading(
        CENTERED_SQUEEZE,
        Assembly.centered_squeeze,
        Assembly.centered_squeeze,
        most_at=(Corner.MOST_SQUEEZE, Corner.MOST_FILL),
    ),
    Reading(
        FILL,
        lambda assembly: assembly.fill,
        lambda assembly: assembly.fill,
        least_at=(Corner.LEAST_FILL,),
        most_at=(Corner.MOST_FILL,),
    ),
)
_ASSEMBLED = {corner for each in READINGS for corner in (*each.least_at, *each.most_at)}


def worst_case(case: Case) -> Measures:
    """Where the clearance is unknown, squeeze is centred; where a diameter is, fill is by area."""
    design, at = design_of(case), corners(case)
    found = _as_drawn(
        case.type, at[Corner.LEAST_STRETCH], at[Corner.MOST_STRETCH], at[Corner.LEAST_SQUEEZE]
    )
    if case.type not in RADIAL and (fit := _nominal_fit(case)) is not None:
        found |= dict.fromkeys(ends(FIT), fit)

    # Corners often coincide, and each is assembled once.
    built = {sizes: _by_condition(design, sizes) for sizes in {at[each] for each in _ASSEMBLED}}
    for condition in built[at[Corner.LEAST_SQUEEZE]]:
        there = {corner: built[at[corner]][condition] for corner in _ASSEMBLED}
        for reading in READINGS:
            low = [assembly for corner in reading.least_at for assembly in there[corner]]
            high = [assembly for corner in reading.most_at for assembly in there[corner]]
            _record(found, reading, condition, low, high)
    return found


def one_assembly(design: Design, sizes: Sizes) -> Measures:
    """The same measures with one size for each dimension, fully off centre."""
    sizes = with_derived(design.kind, sizes)
    found = _as_drawn(design.kind, sizes, sizes, sizes)
    for condition, assemblies in _by_condition(design, sizes).items():
        for reading in READINGS:
            _record(found, reading, condition, assemblies, assemblies)
    return found


def nominals(case: Case) -> Measures:
    """The measures of the assembly that has every size at the middle of its limits."""
    found = one_assembly(design_of(case), middle(case))
    return {
        measure: found[end]
        for measure in NOMINALS.values()
        if (end := worse_end(measure.quantity, measure.condition)) in found
    }


def swings(case: Case) -> dict[str, Measures]:
    """By how much each tolerance moves each measure, with the other sizes at their middles."""
    moved, design, nominal_sizes = {}, design_of(case), middle(case)
    for key, limits in tolerances(case).items():
        if limits.low != limits.high and origin_of(case, key).source is not Source.DERIVED:
            low, high = (
                one_assembly(design, nominal_sizes._replace(**{key: end})) for end in limits
            )
            moved[key] = {each: abs(low[each] - high[each]) for each in low if each in high}
    return moved


def _as_drawn(kind: str, slackest: Sizes, tautest: Sizes, loosest: Sizes) -> Measures:
    """Stretch and the gap, which are given at ambient only, and need no whole assembly."""
    values = {
        least(STRETCH): stretch_of(kind, slackest),
        most(STRETCH): stretch_of(kind, tautest),
        most(GAP): clearance_of(loosest),
    }
    return {measure: value for measure, value in values.items() if value is not None}


def _by_condition(design: Design, sizes: Sizes) -> dict[Condition, list[Assembly]]:
    """The assembly at ambient, and at each service temperature with the new and the soaked ring.

    A ring is new on its first hot day, and stays shrunk on every cold one.
    """
    as_drawn = assemble(design, sizes)
    if as_drawn is None:
        return {}
    built = {Condition.AMBIENT: [as_drawn]}
    for condition, growth in design.growths.items():
        built[condition] = in_service(design, sizes, growth, as_drawn)
    return built


def _record(
    found: Measures,
    reading: Reading,
    condition: Condition,
    low: list[Assembly],
    high: list[Assembly],
) -> None:
    """Add a quantity's range to `found`, unless one of its ends is not known."""
    smallest, largest = [], []
    for assembly in low:
        if (value := reading.least(assembly)) is None:
            return
        smallest.append(value)
    for assembly in high:
        if (value := reading.most(assembly)) is None:
            return
        largest.append(value)
    found[least(reading.quantity, condition)] = min(smallest)
    found[most(reading.quantity, condition)] = max(largest)


def _nominal_fit(case: Case) -> float | None:
    """A face seal's nominal stretch to its wall. The extremes are mostly the ring's tolerance."""
    if not (case.ring_id and case.ring_section and case.groove):
        return None
    internal = case.type == "face-internal"
    width = section = case.ring_section.mid
    if lies_on_center_line(case) and case.width:
        seat = face.mean_diameter(internal, case.groove.mid, case.width.mid)
        ring = case.ring_id.mid + section
    else:
        if basis_of(case).criteria.fit_is_squeezed and case.depth:
            width = face.racetrack_width(section, case.depth.mid)
        seat = case.groove.mid
        ring = face.supported_diameter(internal, case.ring_id.mid, section, width)
    # To one decimal, since the groove's diameter is itself rounded.
    return round(100 * squeeze.stretch(seat, ring), 1) if ring > 0 else None
