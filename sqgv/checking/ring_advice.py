"""Advice on stretch that does not send the reader from one ring to the next and back."""

from functools import lru_cache

from sqgv.case.model import Case, mid_inches
from sqgv.case.published import ring_dimensions
from sqgv.checking.bands import bands
from sqgv.engine.limits import MM_PER_INCH, Limits
from sqgv.engine.squeeze import rod_seat, stretch, stretch_extremes
from sqgv.standards import floor
from sqgv.standards.criteria import INDUSTRIAL_SLACK, Criteria
from sqgv.standards.quantities import STRETCH, End, ends
from sqgv.standards.rings import inch_catalog, is_metric, metric_catalog, ring_label

_LARGE_RING = 250  # mm ID, from which a ring's OD may be compressed less


def stretch_advice(case: Case, criteria: Criteria, end: End) -> str:
    """A listed ring that meets both limits on stretch, or else what to change in the hardware."""
    seat = rod_seat(case.rod, case.cap) if case.rod else case.groove
    assert seat and case.ring
    least_band, most_band = (bands(case)[measure] for measure in ends(STRETCH))
    allowed = Limits(
        _slackest(case, criteria) if least_band.limit is None else least_band.limit,
        floor.MOST_STRETCH if most_band.limit is None else most_band.limit,
    )
    too_slack = end is End.MIN
    if better := _ring_within(
        case.ring, case.units, Limits(*seat), allowed, case.service == "dynamic"
    ):
        size = "smaller" if too_slack else "larger"
        return f"Use a ring with a {size} ID, such as {ring_label(better)}."
    part = "rod" if case.rod else "groove diameter"
    remedy = f"make the {part} {'larger' if too_slack else 'smaller'}"
    if case.rod and too_slack and not criteria.most_od_compression:
        remedy += ", or judge it by industrial practice, which allows a rod's ring some slack"
    return f"No listed ring of this section meets both limits here, so {remedy}."


def od_compression_limit(case: Case, criteria: Criteria) -> float | None:
    """In percent; None under criteria that limit a rod ring's stretch instead."""
    if criteria.most_od_compression is None:
        return None
    small, large = criteria.most_od_compression
    return large if mid_inches(case, "ring_id") * MM_PER_INCH >= _LARGE_RING else small


def _slackest(case: Case, criteria: Criteria) -> float:
    """The least stretch at which a rod's groove does not crowd the ring."""
    limit = od_compression_limit(case, criteria)
    if not (limit and case.rod and case.groove and case.ring_section):
        return -floor.MOST_SLACK
    largest_id = case.groove.low / (1 - limit / 100) - 2 * case.ring_section.high
    return min(INDUSTRIAL_SLACK, 100 * stretch(case.rod.low, largest_id))


@lru_cache(maxsize=1024)
def _ring_within(ring: str, units: str, seat: Limits, allowed: Limits, moves: bool) -> str | None:
    """The nearest ring of the same section whose stretch on this seat is within the limits."""
    inner, section = (size.mid for size in ring_dimensions(ring, "in").values())
    listed = metric_catalog() if is_metric(ring) else inch_catalog()
    alike = [each for each in listed if abs(each.section - section) < 0.0005]
    if moves:
        alike = [each for each in alike if not floor.can_spiral(each.inner_diameter, each.section)]
    for other in sorted(alike, key=lambda each: abs(each.inner_diameter - inner)):
        ring_id = ring_dimensions(other.code, units)["ring_id"]
        if stretch_extremes(seat, ring_id).times(100).within(allowed):
            return other.code
    return None
