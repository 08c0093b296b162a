"""Advice on stretch that does not send the reader from one ring to the next and back."""

from functools import lru_cache

from sqgv.case.model import Case, inputs_of
from sqgv.case.published import ring_dimensions
from sqgv.engine.limits import MM_PER_INCH, Limits
from sqgv.engine.squeeze import rod_seat, stretch, stretch_extremes
from sqgv.standards.criteria import INDUSTRIAL_SLACK, Band
from sqgv.standards.quantities import STRETCH, End, Measure, ends
from sqgv.standards.rings import inch_catalog, is_metric, metric_catalog, ring_label


def stretch_advice(case: Case, measure: Measure, bands: dict[Measure, Band]) -> str:
    seat = rod_seat(case.rod, case.cap) if case.rod else case.groove
    assert seat and case.ring
    low, high = (bands[end].limit for end in ends(STRETCH))
    if low is None:
        low = _slackest(case)
    allowed = Limits(low, 50 if high is None else high)
    if better := _ring_within(case.ring, case.units, Limits(*seat), allowed):
        return f"{measure.wording.radial_advice.removesuffix('.')}, such as {ring_label(better)}."
    larger = "larger" if measure.end is End.MIN else "smaller"
    remedy = f"make the {'rod' if case.rod else 'groove diameter'} {larger}"
    if case.rod and measure.end is End.MIN and not inputs_of(case).criteria.most_od_compression:
        remedy += ", or use the industrial criteria, which allow a rod's ring some slack"
    return f"No listed ring of this section meets both limits here, so {remedy}."


def od_compression_limit(case: Case) -> float | None:
    limits = inputs_of(case).criteria.most_od_compression
    return limits and limits[inputs_of(case).inches("ring_id") * MM_PER_INCH >= 250]


def _slackest(case: Case) -> float:
    """The least stretch at which a rod's groove does not crowd the ring."""
    limit = od_compression_limit(case)
    if not (limit and case.rod and case.groove and case.ring_section):
        return -10
    largest_id = case.groove.low / (1 - limit / 100) - 2 * case.ring_section.high
    return min(INDUSTRIAL_SLACK, 100 * stretch(case.rod.low, largest_id))


@lru_cache(maxsize=1024)
def _ring_within(ring: str, units: str, seat: Limits, allowed: Limits) -> str | None:
    """The nearest ring of the same section whose stretch on this seat is within the limits."""
    inner, section = (size.mid for size in ring_dimensions(ring, "in").values())
    listed = metric_catalog() if is_metric(ring) else inch_catalog()
    alike = [each for each in listed if abs(each.section - section) < 0.0005]
    for other in sorted(alike, key=lambda each: abs(each.inner_diameter - inner)):
        ring_id = ring_dimensions(other.code, units)["ring_id"]
        if stretch_extremes(seat, ring_id).times(100).within(allowed):
            return other.code
    return None
