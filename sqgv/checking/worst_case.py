"""Each quantity at ambient, cold and hot: at its worst, at its nominal, or for one assembly."""

from itertools import cycle
from operator import itemgetter

from sqgv.case.filling import Source
from sqgv.case.keys import RADIAL
from sqgv.case.model import Case, inputs_of
from sqgv.checking.assembly import (
    Assembly,
    Sizes,
    assemble,
    clearance_of,
    completed,
    growth_at,
    in_service,
    lies_on_center_line,
    service_temperatures,
    stretch_of,
)
from sqgv.checking.corners import Corners, corners, tolerances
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
    ends,
    most,
    telling_end,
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
    return _measured(case, corners(case))


def one_assembly(case: Case, sizes: Sizes) -> Measures:
    """The same measures with one size for each dimension, fully off centre."""
    return _measured(case, Corners(*[completed(case, sizes)] * len(Corners._fields)))


def middle(case: Case) -> Sizes:
    return Sizes(*((low + high) / 2 for low, high in tolerances(case)))


def nominals(case: Case) -> Measures:
    found = one_assembly(case, middle(case))
    ends_ = {
        measure: telling_end(measure.quantity, measure.condition) for measure in NOMINALS.values()
    }
    return {measure: found[end] for measure, end in ends_.items() if end in found}


def swings(case: Case) -> dict[str, Measures]:
    """By how much each tolerance moves each measure, with the other sizes at their middles."""
    moved, nominal_sizes = {}, middle(case)
    for key, (low, high) in zip(Sizes._fields, tolerances(case), strict=True):
        if low != high and inputs_of(case).origin(key).source is not Source.DERIVED:
            one, other = (
                one_assembly(case, nominal_sizes._replace(**{key: end})) for end in (low, high)
            )
            moved[key] = {m: abs(one[m] - other[m]) for m in one if m in other}
    return moved


def _measured(case: Case, at: Corners) -> Measures:
    found: Measures = {}
    slackest, tautest = stretch_of(case, at.least_stretch), stretch_of(case, at.most_stretch)
    if slackest is not None and tautest is not None:
        found[_STRETCH[0]], found[_STRETCH[1]] = slackest * 100, tautest * 100
    if case.type not in RADIAL and (fit := _nominal_fit(case)) is not None:
        found |= dict.fromkeys(_FIT, fit)

    if (gap := clearance_of(case, at.least_squeeze, growth_at(case, None))) is not None:
        found[_GAP] = gap

    # Corners often coincide, and each is assembled once.
    distinct = list(dict.fromkeys(at[:4]))
    order = itemgetter(*map(distinct.index, at[:4]))
    new = [built for sizes in distinct if (built := assemble(case, sizes))]
    if not new:
        return found
    found.update(zip(_AT[Condition.AMBIENT], _extremes(*order(new)), strict=False))

    for condition, temperature in service_temperatures(case).items():
        served = [
            in_service(case, sizes, temperature, built)
            for sizes, built in zip(distinct, new, strict=True)
        ]
        # A ring is new on its first hot day, and stays shrunk on every cold one.
        states = [_extremes(*each) for each in zip(*order(served), strict=True)]
        for measure, worse, one, other in zip(
            _AT[condition], cycle((min, max)), states[0], states[-1], strict=False
        ):
            found[measure] = worse(one, other)
    return found


def _extremes(loose: Assembly, tight: Assembly, roomy: Assembly, cramped: Assembly) -> list[float]:
    """The ends of deflection, squeeze, centred squeeze and, where it is known, fill."""
    low, high = loose.least_deflection, tight.most_deflection
    values = [low, high, loose.percent(low), tight.percent(high)]
    values += loose.centered_squeeze, max(tight.centered_squeeze, cramped.centered_squeeze)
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
