"""The ring and the gland for a bore, a rod or a face's diameter."""

import math
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from sqgv.case.inches import mid_inches
from sqgv.case.keys import RADIAL, given_diameter
from sqgv.case.model import Case
from sqgv.case.showing import value_text
from sqgv.checking.result import failures, plain_findings, shortfall
from sqgv.checking.rules.motion import is_static_only
from sqgv.engine.limits import Limits
from sqgv.errors import CaseError
from sqgv.search.no_fit import NoFitError
from sqgv.search.size_groove import Offer, groove_for, published_glands, sized_groove
from sqgv.search.size_radial import groove_findings
from sqgv.sentences import KeyName, Sentence, joined
from sqgv.standards import as568
from sqgv.standards.gland import Standard
from sqgv.standards.rings import OWN_SIZES, Listing, catalog, is_metric, ring_label

# The usual section for a ring up to each outside diameter, in inches: AS4716's dynamic sizes.
_USUAL_SECTIONS = ((0.55, 0.070), (0.95, 0.103), (1.8, 0.139), (4.9, 0.210), (math.inf, 0.275))
_MOST_SIZED = 24  # rings to size a groove for, before giving up


def best_glands(case: Case, standard: Standard | None, count: int) -> list[Offer]:
    """Published glands first, and then grooves sized for the likeliest rings."""
    if case.type not in RADIAL and not (case.groove or case.groove_length):
        cause = Sentence(
            "is missing; give it, or groove, or ", KeyName("ring_section"), " for a cord"
        )
        raise CaseError([("ring", cause)])
    metric = standard.units == "mm" if standard else case.units == "mm"
    try:
        return _best(case, standard, list(_candidates(case, metric)), count)
    except NoFitError as refusal:
        if standard or metric:
            raise
        # Below about 0.4 in, the steps between AS568's sizes are wider than the limits on stretch.
        with suppress(NoFitError):
            glands = _best(case, None, list(_candidates(case, metric=True)), count)
            why = "No AS568 ring meets the criteria here, so this one is metric."
            return [gland._replace(why=[*gland.why, why]) for gland in glands]
        raise refusal from None


def _best(case: Case, standard: Standard | None, candidates: list[Case], count: int) -> list[Offer]:
    found: list[Offer] = []
    for candidate in candidates if not case.groove_length else ():
        found += islice(published_glands(candidate, standard, widen=True), 1)
        if len(found) == count:
            return found

    refusals = []
    taken = {gland.result.case.ring for gland in found}
    likely = sorted(candidates, key=lambda candidate: not _seats_well(candidate))
    for candidate in [each for each in likely if each.ring not in taken][:_MOST_SIZED]:
        try:
            gland = (
                sized_groove(candidate, standard)
                if case.type in RADIAL
                else groove_for(candidate, standard)
            )
            if findings := groove_findings(gland.result):
                raise NoFitError(" ".join(each.message for each in findings), gland.result)
        except NoFitError as refusal:
            refusals.append(refusal)
            continue
        except CaseError:
            continue
        found.append(gland._replace(why=gland.why + _exact_note(case)))
        if len(found) == count:
            break
    if found:
        return found
    raise _nearest(refusals)


def _exact_note(case: Case) -> list[str]:
    key = given_diameter(case.type)
    limits: Limits | None = getattr(case, key)
    exact = limits and limits.low == limits.high
    return (
        [f"The {key} has no tolerance, so it is taken as exact. Give its limits."] if exact else []
    )


def _nearest(refusals: list[NoFitError]) -> NoFitError:
    """One refusal for all the rings that were tried, which describes the best of them."""
    tried = [refusal.nearest for refusal in refusals if refusal.nearest]
    if not tried:
        return NoFitError(Sentence("No listed ring is near this diameter. Give ", OWN_SIZES, "."))
    best = min(tried, key=lambda result: (len(failures(result)), shortfall(result)))
    assert best.case.ring and best.case.groove
    groove = value_text("groove", best.case.groove, best.case.units)
    nearest = f"The nearest is {ring_label(best.case.ring)}, in a groove of {groove}:"
    messages = [finding.message for finding in plain_findings(best)]
    return NoFitError(
        joined(" ", ["No ring and groove meet the criteria.", nearest, *messages]), best
    )


def _ideal_id(case: Case, section: float) -> float:
    """The ID that a ring of this section would best have, in inches."""
    if case.type == "piston":
        return (mid_inches(case, "bore") - 1.6 * section) / 1.025
    if case.type == "rod":
        return mid_inches(case, "rod") / 1.01
    if case.groove_length:
        return mid_inches(case, "groove_length") / math.pi / 1.01 - section
    return mid_inches(case, "groove") - (2 * section if case.type == "face-internal" else 0)


def _seats_well(case: Case) -> bool:
    """Whether the ring's ID is within 3 % of the ideal."""
    return (
        abs(_ideal_id(case, mid_inches(case, "ring_section")) / mid_inches(case, "ring_id") - 1)
        < 0.03
    )


def _candidates(case: Case, metric: bool) -> Iterator[Case]:
    """The case with each ring that is near its size, the most suitable first."""
    outside = _ideal_id(case, 0.1) + 0.2
    usual = next(section for most, section in _USUAL_SECTIONS if outside <= most)
    wanted = mid_inches(case, "ring_section") if case.ring_section else None

    def merit(ring: Listing) -> tuple[bool, float]:
        """Least for the drawing's own units, the usual section and the ideal ID, and not JIS."""
        off_size = abs(_ideal_id(case, ring.section) / ring.inner_diameter - 1)
        regional = 0.1 if ring.code[0] in "PG" else 0
        unlike = abs(math.log(ring.section / usual)) + 8 * off_size + regional
        return is_metric(ring.code) != metric, unlike

    near = [
        ring
        for ring in catalog("mm" if metric else "in")
        if abs(_ideal_id(case, ring.section) - ring.inner_diameter)
        < 0.06 * ring.inner_diameter + 0.4 * ring.section
        and (wanted is None or abs(ring.section - wanted) < 0.02 * wanted)
        and not as568.in_ranges(ring.code, as568.BOSS_GASKETS)
    ]
    for ring in sorted(near, key=merit):
        with suppress(CaseError):
            candidate = case.replace(ring=ring.code, ring_section=None)
            if not (case.service == "dynamic" and is_static_only(candidate)):
                yield candidate
