"""The worst case of each quantity, at ambient, cold and hot."""

from sqgv.case.keys import RADIAL
from sqgv.case.model import Case, inputs_of
from sqgv.checking.assembly import (
    Assembly,
    assemble,
    clearance_of,
    growth_at,
    in_service,
    lies_on_center_line,
    service_temperatures,
    stretch_of,
)
from sqgv.checking.corners import corners
from sqgv.engine import face, squeeze
from sqgv.standards.quantities import (
    CENTERED_SQUEEZE,
    DEFLECTION,
    FILL,
    FIT,
    GAP,
    SQUEEZE,
    STRETCH,
    Condition,
    End,
    Measures,
    ends,
    most,
)

_AT = {
    condition: [
        end
        for quantity in (DEFLECTION, SQUEEZE, CENTERED_SQUEEZE, FILL)
        for end in ends(quantity, condition)
    ]
    for condition in Condition
}
_STRETCH, _FIT, _GAP = ends(STRETCH), ends(FIT), most(GAP)


def worst_case(case: Case) -> Measures:
    """Where the clearance is unknown, squeeze is centred; where a diameter is, fill is by area."""
    found: Measures = {}
    at = corners(case)
    slackest, tautest = stretch_of(case, at.least_stretch), stretch_of(case, at.most_stretch)
    if slackest is not None and tautest is not None:
        found[_STRETCH[0]], found[_STRETCH[1]] = slackest * 100, tautest * 100
    if case.type not in RADIAL and (fit := _nominal_fit(case)) is not None:
        found |= dict.fromkeys(_FIT, fit)

    if (gap := clearance_of(case, at.least_squeeze, growth_at(case, None))) is not None:
        found[_GAP] = gap

    new = {sizes: assemble(case, sizes) for sizes in dict.fromkeys(at[:4])}
    if not new[at.least_squeeze]:
        return found
    found.update(zip(_AT[Condition.AMBIENT], _extremes(*map(new.get, at[:4])), strict=False))

    for condition, temperature in service_temperatures(case).items():
        served = {s: in_service(case, s, temperature, built) for s, built in new.items() if built}
        # A ring is new on its first hot day, and stays shrunk on every cold one.
        states = [
            _extremes(*each) for each in zip(*(served[sizes] for sizes in at[:4]), strict=True)
        ]
        for measure, *values in zip(_AT[condition], *states, strict=False):
            found[measure] = max(values) if measure.end is End.MAX else min(values)
    return found


def _extremes(*at_corners: Assembly | None) -> list[float]:
    """The ends of deflection, squeeze, centred squeeze and, where it is known, fill."""
    loose, tight, roomy, cramped = at_corners
    assert loose and tight and roomy and cramped
    low, high = loose.least_deflection, tight.most_deflection
    values = [low, high, loose.percent(low), tight.percent(high)]
    centered = max(each.percent(each.centered_deflection) for each in (tight, cramped))
    values += loose.percent(loose.centered_deflection), centered
    if roomy.fill is not None and cramped.fill is not None:
        values += roomy.fill, cramped.fill
    return values


def _nominal_fit(case: Case) -> float | None:
    """A face seal's nominal stretch to its wall. The extremes are mostly the ring's tolerance."""
    if not (case.ring_id and case.ring_section and case.groove):
        return None
    width = section = case.ring_section.mid
    if lies_on_center_line(case) and case.width:
        mean = face.mean_diameter(case.type == "face-internal", case.groove.mid, case.width.mid)
        return round(100 * squeeze.stretch(mean, case.ring_id.mid + section), 1)
    if inputs_of(case).criteria.fit_is_squeezed and case.depth:
        width = face.racetrack_width(section, case.depth.mid)
    ring = face.supported_diameter(case.type == "face-internal", case.ring_id.mid, section, width)
    # To one decimal, since the groove's diameter is itself rounded.
    return round(100 * squeeze.stretch(case.groove.mid, ring), 1) if ring > 0 else None
