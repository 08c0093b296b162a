"""The rules about how far the ring is stretched or crowded as it is fitted."""

from sqgv.case.fields import RING_SIZES
from sqgv.case.model import Case
from sqgv.checking.ring_advice import od_compression_limit, stretch_advice
from sqgv.checking.rule import NOTE, WITH_THE_SIZES, Gland, Miss, Rule
from sqgv.engine.limits import exceeds
from sqgv.standards.criteria import INDUSTRIAL_SLACK, INDUSTRY, PRACTICE, Criteria
from sqgv.standards.quantities import STRETCH, End, least
from sqgv.standards.status import Status

# Percent stretch while fitting. Elastomers break at about 150 to 400 %.
NEEDS_REST, MAY_BREAK, WILL_BREAK = 50, 200, 400
# Percent. A ring that is this much too large for both its rod and its groove is another size.
WRONG_SIZE = 10


def _fitting_stretch(case: Case) -> float:
    assert case.piston and case.ring_id
    return 100 * (case.piston.high - case.ring_id.low) / case.ring_id.low


def _published_stretch(case: Case, table: Gland) -> float:
    return _fitting_stretch(table.case)


def _goes_over_the_piston(gland: Gland) -> Miss | None:
    percent = _fitting_stretch(gland.case)
    for limit, status, advice in (
        (WILL_BREAK, Status.CRITICAL, "It will break; use a thinner ring or a two-piece piston."),
        (MAY_BREAK, Status.WARNING, "It may break; use a thinner ring or a two-piece piston."),
        (NEEDS_REST, NOTE, "Let it recover before assembly."),
    ):
        if exceeds(percent, limit):
            text = f"The ring stretches {percent:.0f} % to get over the piston, above {limit} %"
            return Miss(percent, limit, text, advice, status)
    return None


def _limits_od_compression(criteria: Criteria) -> bool:
    return criteria.most_od_compression is not None


def _fits_inside_the_groove(gland: Gland) -> Miss | None:
    case = gland.case
    assert case.ring_id and case.ring_section and case.groove
    limit, stretch = od_compression_limit(case, gland.criteria), gland.found.get(least(STRETCH))
    assert limit
    outside = case.ring_id.high + 2 * case.ring_section.high
    percent = 100 * (outside - case.groove.low) / outside
    # A stubby ring that fits its rod is compressed this much by its squeeze alone.
    fits_its_rod = stretch is not None and stretch >= INDUSTRIAL_SLACK
    if fits_its_rod or not exceeds(percent, limit):
        return None
    text = f"The groove compresses the ring's OD by {percent:.2f} %, above {limit:g} %"
    another_size = stretch is not None and stretch < -WRONG_SIZE and percent > WRONG_SIZE
    advice = "Use a smaller ring."
    if case.ring and case.rod:
        advice = stretch_advice(case, gland.criteria, End.MIN)
    return Miss(percent, limit, text, advice, Status.CRITICAL if another_size else Status.WARNING)


RULES = (
    Rule(
        "The ring goes over the piston",
        "ring_id",
        PRACTICE,
        _goes_over_the_piston,
        fault="the ring may break as it goes over the piston",
        limit=f"{MAY_BREAK} % stretch; a note past {NEEDS_REST} %; critical past {WILL_BREAK} %",
        types=("piston",),
        needs=("piston", "ring_id"),
        topic=WITH_THE_SIZES,
        published=_published_stretch,
        groove_decides=False,
    ),
    Rule(
        "The ring's OD is not crowded",
        "ring_id",
        INDUSTRY,
        _fits_inside_the_groove,
        fault="the groove crowds the ring",
        limit=f"5 %, or 3 % from 250 mm, if stretch is under {INDUSTRIAL_SLACK} %; critical past"
        f" {WRONG_SIZE} % with stretch under -{WRONG_SIZE} %",
        types=("rod",),
        under=_limits_od_compression,
        needs=(*RING_SIZES, "groove"),
        topic=WITH_THE_SIZES,
        in_percent=True,
    ),
)
