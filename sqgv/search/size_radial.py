"""A groove for any bore or rod, toleranced like AS4716's nearest gland."""

import math
from contextlib import suppress

from sqgv.case.inches import in_inches
from sqgv.case.keys import MATES, Value
from sqgv.case.model import Case, basis_of, given_keys, standard_case
from sqgv.case.showing import criteria_name, value_text
from sqgv.case.units import converted, in_units
from sqgv.checking.clearance import running_clearance
from sqgv.checking.result import Result, check, failures, shortfall
from sqgv.checking.rule import Finding
from sqgv.checking.rules.extrusion import gap_limit
from sqgv.engine.limits import Limits, exceeds, round_down
from sqgv.errors import CaseError
from sqgv.search.no_fit import NoFitError
from sqgv.search.size_width import fitted_radius, least_width
from sqgv.standards import as568, as4716, parker
from sqgv.standards.catalog import has_gland, standard_gland
from sqgv.standards.criteria import INDUSTRIAL
from sqgv.standards.gland import Dimensions, Standard, Wanted

_GRID = {"in": 0.001, "mm": 0.01}


def size_radial(case: Case, standard: Standard | None) -> Case:
    assert case.ring_section
    section = in_inches(case, case.ring_section)
    mate_key = MATES[case.type]
    mate: Limits = getattr(case, mate_key)
    dash = _model(case.type, mate_key, in_inches(case, mate).mid, section.mid)
    psi = basis_of(case).wanted.psi
    model = as4716.gland(Wanted(case.type, dash, 0, psi))
    scale = section.mid / as568.ring(dash).section.mid
    keys = _hardware(case, in_inches(case, mate), model, scale) | given_keys(case)
    nearest = standard_case(dash, case.type, units=case.units)
    if not (case.ring == dash and mate.within(getattr(nearest, mate_key))):
        keys |= _closer_fit(Case(**keys), mate) | given_keys(case)
    keys["groove"] = _groove(Case(**keys), mate, nearest, _depth_share(case, standard, dash))

    backed = as4716.gland(Wanted(case.type, dash, case.backups, psi))["width"]
    tolerance = backed.high - backed.low
    keys["criteria"] = case.criteria
    return least_width(keys, backed.low * scale, tolerance)


def _closer_fit(case: Case, mate: Limits) -> dict[str, Value]:
    """The piston or guide bore, made larger or smaller until the ring no longer extrudes."""
    band, rod = gap_limit(case), case.type == "rod"
    key = "bore" if rod else "piston"
    part: Limits = getattr(case, key)
    gap = part.high - mate.low if rod else mate.high - part.low
    if band is None or band.limit is None or not exceeds(gap, band.limit):
        return {}
    step = converted(0.0001, "length", "in", case.units)
    # What the limit leaves is shared between the part's tolerance and the least clearance.
    room = round_down(band.limit - (mate.high - mate.low), step)
    spare = round_down(min(room / 2, room - running_clearance(case)), step)
    tolerance = min(part.high - part.low, spare)
    if exceeds(5 * step, tolerance):
        return {}
    if rod:
        return {key: Limits(mate.high + room - tolerance, mate.high + room).tidy()}
    return {key: Limits(mate.low - room, mate.low - room + tolerance).tidy()}


def _model(kind: str, mate_key: str, diameter: float, section: float) -> str:
    """The dash number of the AS4716 gland whose tolerances the new one borrows."""
    series = str(as568.series(section))
    dashes = [dash for dash in as4716.dashes(kind) if dash[0] == series and dash > "003"]
    return min(dashes, key=lambda d: abs(as4716.gland(Wanted(kind, d))[mate_key].mid - diameter))


def _depth_share(case: Case, standard: Standard | None, dash: str) -> float:
    """A published gland's depth over its section: the handbook's for the industrial criteria."""
    if standard is None:
        industrial = basis_of(case).criteria.name == INDUSTRIAL.name
        standard = parker.STANDARD if industrial else as4716.STANDARD
    wanted = Wanted(case.type, dash, service=case.service or "static")
    if not has_gland(standard, wanted):
        wanted = wanted._replace(ring=as568.TYPICAL[int(dash[0])])
    gland = in_units(standard_gland(standard, wanted), "in", standard.units)
    return abs(gland["groove"].mid - gland[MATES[case.type]].mid) / 2 / as568.ring(dash).section.mid


def _hardware(case: Case, mate: Limits, model: Dimensions, scale: float) -> dict[str, Value]:
    """The model gland's clearance, run-out, wall angle and radii, for this bore or rod."""
    if case.type == "rod":
        other, shift = "bore", mate.high - model["rod"].high
    else:
        other, shift = "piston", mate.low - model["bore"].low
    depth = abs(model["groove"].mid - model[other].mid) / 2 * scale
    sizes = {
        other: Limits(model[other].low + shift, model[other].high + shift).tidy(),
        "wall_angle": model["wall_angle"],
        "corner_radius": fitted_radius(model["corner_radius"], depth),
    }
    runout = converted(model["runout"].high, "length", "in", case.units)
    return {**in_units(sizes, case.units), "runout": runout}


def _groove(case: Case, mate: Limits, model: Case, depth_share: float) -> Limits:
    """Of the grooves that meet the criteria, the one nearest that share of the section in depth."""
    model_mate = model.rod or model.bore
    assert case.ring_section and model.ring_section and model.groove and model_mate
    section, grid = case.ring_section.mid, _GRID[case.units]
    tolerance, outward = model.groove.high - model.groove.low, 2 if case.rod else -2
    ideal = depth_share * section

    def steps(depth: float) -> float:
        return (mate.mid + outward * (depth + case.cap.mid) - tolerance / 2) / grid

    def tried(groove: Limits) -> Result | None:
        with suppress(CaseError):
            return check(case.replace(groove=groove, criteria=case.criteria))
        return None

    if case.ring == model.ring and mate.within(model_mate) and case.criteria != INDUSTRIAL.name:
        result = tried(model.groove)
        if result and not groove_findings(result):
            return model.groove

    # Go each way from the ideal for as long as the findings shrink.
    first, last = sorted(round(steps(share * section)) for share in (0.55, 1.0))
    start = min(max(round(steps(ideal)), first), last)
    results = []
    for way in (range(start, first - 1, -1), range(start, last + 1)):
        before = math.inf
        for step in way:
            groove = Limits(step * grid, step * grid + tolerance).tidy()
            if (result := tried(groove)) is None:
                continue
            if not groove_findings(result):
                return groove
            results.append(result)
            if shortfall(result) >= before:
                break
            before = shortfall(result)
    raise NoFitError(_reason(case, results), min(results, key=shortfall, default=None))


def groove_findings(result: Result) -> list[Finding]:
    """The findings that another groove could clear."""
    return [each.finding for each in failures(result) if each.finding and each.rule.groove_decides]


def _reason(case: Case, tried: list[Result]) -> str:
    if not tried:
        return f"No groove for this ring fits the {case.type} gland's diameters."
    best = min(tried, key=shortfall)
    assert best.case.groove
    groove = value_text("groove", best.case.groove, case.units)
    messages = [finding.message for finding in groove_findings(best)]
    verdict = f"No groove meets the criteria ({criteria_name(case)}) with this ring."
    return " ".join([verdict, f"At best, {groove}:", *messages])
