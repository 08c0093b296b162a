"""The worst case of each quantity, at ambient, cold and hot."""

from collections.abc import Iterator

from sqgv.case.keys import RADIAL
from sqgv.case.model import Case, inputs_of
from sqgv.checking.assembly import Assembly, assemble, stretch_of
from sqgv.checking.corners import corners
from sqgv.engine import face, service, squeeze
from sqgv.standards.quantities import (
    CENTERED_SQUEEZE,
    DEFLECTION,
    FILL,
    FIT,
    SQUEEZE,
    STRETCH,
    Condition,
    Measures,
    ends,
)

_AT = {
    condition: (*ends(DEFLECTION, condition), *ends(SQUEEZE, condition), *ends(FILL, condition))
    for condition in Condition
}
_CENTERED, _STRETCH, _FIT = ends(CENTERED_SQUEEZE), ends(STRETCH), ends(FIT)


def worst_case(case: Case) -> Measures:
    """Where the clearance is unknown, squeeze is centred; where a diameter is, fill is by area."""
    found: Measures = {}
    at = corners(case)
    slackest, tautest = stretch_of(case, at.least_stretch), stretch_of(case, at.most_stretch)
    if slackest is not None and tautest is not None:
        found[_STRETCH[0]], found[_STRETCH[1]] = slackest * 100, tautest * 100
    if case.type not in RADIAL and (fit := _nominal_fit(case)) is not None:
        found |= dict.fromkeys(_FIT, fit)

    loose, tight = assemble(case, at.least_squeeze), assemble(case, at.most_squeeze)
    if not loose or not tight:
        return found
    centered = loose.percent(loose.centered_deflection), tight.percent(tight.centered_deflection)
    found[_CENTERED[0]], found[_CENTERED[1]] = centered
    _record(found, Condition.AMBIENT, loose, tight)

    for condition, temperature, free_swell in _service(case):
        swells = [service.swell_under_squeeze(free_swell, percent) for percent in centered]
        loose = assemble(case, at.least_squeeze, temperature, swells[0])
        tight = assemble(case, at.most_squeeze, temperature, swells[1])
        assert loose and tight
        _record(found, condition, loose, tight)
    return found


def _service(case: Case) -> Iterator[tuple[Condition, float, float]]:
    """Each condition that can be computed, with its temperature and free swell."""
    expands = case.seal_cte is not None
    if case.temp_min is not None and expands:
        yield Condition.COLD, case.temp_min, 0.0
    if case.temp_max is not None and expands:
        yield Condition.HOT, case.temp_max, case.free_swell
    elif case.temp_max is None and case.free_swell:
        yield Condition.HOT, case.temp_ambient, case.free_swell


def _record(found: Measures, condition: Condition, loose: Assembly, tight: Assembly) -> None:
    low, high = loose.least_deflection, tight.most_deflection
    values = [low, high, loose.percent(low), tight.percent(high)]
    if loose.fill is not None and tight.fill is not None:
        values += loose.fill, tight.fill
    found.update(zip(_AT[condition], values, strict=False))


def _nominal_fit(case: Case) -> float | None:
    """A face seal's nominal stretch to its wall. The extremes are mostly the ring's tolerance."""
    if not (case.ring_id and case.ring_section and case.groove):
        return None
    width = section = case.ring_section.mid
    if inputs_of(case).criteria.fit_is_squeezed and case.depth:
        width = face.racetrack_width(section, case.depth.mid)
    ring = face.supported_diameter(case.type == "face-internal", case.ring_id.mid, section, width)
    # To one decimal, since the groove's diameter is itself rounded.
    return round(100 * squeeze.stretch(case.groove.mid, ring), 1) if ring > 0 else None
