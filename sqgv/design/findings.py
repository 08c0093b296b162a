"""Holding a case's numbers to its criteria."""

from functools import lru_cache
from typing import NamedTuple

from sqgv.design.case import Case, standard_case, standard_dimensions, used_keys, variant
from sqgv.design.keys import RADIAL, converted
from sqgv.design.measure import Measures, base_criteria, measure
from sqgv.engine.limits import Limits
from sqgv.errors import InputError
from sqgv.standards import as568, as4716
from sqgv.standards.catalog import sizes, standards_for
from sqgv.standards.criteria import ALWAYS, CRITERIA, Band, past

STATUSES = ("ok", "warning", "critical")
OWN_LIMIT = "this case's criteria"


class Finding(NamedTuple):
    key: str  # the result or input that it is about
    status: str
    value: float
    limit: float
    source: str
    message: str


def bands(case: Case) -> dict[str, Band]:
    """The limits on each result, in the case's units."""
    table = tuple(case.criteria.items()) if isinstance(case.criteria, dict) else ()
    return _bands(base_criteria(case), case.type in RADIAL, case.units, table)


@lru_cache(maxsize=256)
def _bands(
    base: str, radial: bool, units: str, table: tuple[tuple[str, float | str], ...]
) -> dict[str, Band]:
    found = {}
    # The criteria's own bands win, and come first.
    for key, band in (CRITERIA[base] | ALWAYS | CRITERIA[base]).items():
        if band.limit and "deflection" in key:
            band = band._replace(limit=converted(band.limit, "length", "in", units))
        if not key.startswith("fit" if radial else "stretch"):
            found[key] = band
    for key, limit in table:
        if isinstance(limit, float):
            critical = found[key].critical if key in found else None
            if critical and past(key, limit, critical):
                # The user allows more than the band did. Overfill stays critical regardless.
                critical = 100 if key.endswith("fill_max") else None
            found[key] = Band(limit, critical, OWN_LIMIT)
    return found


def unit_of(key: str, units: str) -> str:
    return units if "deflection" in key else "%"


def places_of(key: str, units: str) -> int:
    return (4 if units == "in" else 3) if "deflection" in key else 2


class _Wording(NamedTuple):
    subject: str
    radial_advice: str
    face_advice: str = ""


_MORE = (
    "Make the gland shallower, or cut clearance and run-out.",
    "Make the groove shallower, or use a thicker ring.",
)
_LESS = ("Make the gland deeper, or cut clearance and run-out.", "Make the groove deeper.")
_WORDING = {
    "deflection_min": _Wording("minimum deflection", *_MORE),
    "deflection_max": _Wording("maximum deflection", *_LESS),
    "squeeze_min": _Wording("minimum squeeze", *_MORE),
    "squeeze_max": _Wording("maximum squeeze", *_LESS),
    "stretch_min": _Wording("least stretch", "Use a ring with a smaller ID."),
    "stretch_max": _Wording("greatest stretch", "Use a ring with a larger ID."),
    "fill_min": _Wording("minimum fill", "Make the groove narrower."),
    "fill_max": _Wording("maximum fill", "Make the groove wider."),
    "fit_min": _Wording("nominal stretch to the wall", "Use a larger groove or a smaller ring."),
    "fit_max": _Wording("nominal stretch to the wall", "Use a smaller groove or a larger ring."),
}


def _statement(case: Case, key: str, value: float, limit: float) -> tuple[str, str]:
    """What is missed, and what to change."""
    condition, _, rest = key.partition("_")
    wording = _WORDING.get(key) or _WORDING[rest]
    subject = wording.subject if key in _WORDING else f"{condition} {wording.subject}"
    unit, places = unit_of(key, case.units), places_of(key, case.units)
    while places < 9 and value != limit and round(value, places) == round(limit, places):
        places += 1
    side = "above" if key[-1] == "x" else "below" if limit or "str" in key else "not above"
    advice = wording.face_advice if case.type not in RADIAL else ""
    text = f"{subject.capitalize()} is {value:.{places}f} {unit}, {side} {limit:g} {unit}"
    return text, advice or wording.radial_advice


def judge(case: Case, found: Measures) -> tuple[list[Finding], list[str]]:
    """The findings, and notes on the misses that a standard accepts in its own gland."""
    findings, accepted = [], []
    lost = set()
    for key, band in bands(case).items():
        value = found.get(key)
        if value is None or not (verdict := band.verdict(key, value)):
            continue
        source = band.source
        if (
            verdict[0] == "critical"
            and key in ALWAYS
            and (worst := ALWAYS[key].verdict(key, value))
        ):
            verdict, source = worst, ALWAYS[key].source
        status, limit = verdict
        text, advice = _statement(case, key, value, limit)
        if status == "critical" and limit == 0:
            # Deflection and squeeze lose contact together.
            if (condition := key.rpartition("_")[0].rpartition("_")[0]) in lost:
                continue
            lost.add(condition)
            text += ": the ring can lose contact"
        elif band.source != OWN_LIMIT and (standard := _as_standard(case, key, value)):
            if standard == base_criteria(case) and not _admitted(case, key):
                accepted.append(f"{text}, as {standard.upper()}'s own gland allows.")
                continue
            if not key.startswith(("cold", "hot")):
                status, advice = "warning", f"{standard.upper()}'s own gland allows this."
        if status == "critical" and limit == 100:
            text += ": the gland is overfilled"
        findings.append(Finding(key, status, value, limit, source, f"{text}. {advice}"))
    return findings, accepted


def _admitted(case: Case, key: str) -> bool:
    """AS4716 itself says that its smallest glands are short of deflection."""
    return key == "deflection_min" and as568.in_ranges(case.ring or "", as4716.SHORT_OF_DEFLECTION)


def drawn_to(case: Case) -> str | None:
    """The standard whose gland for this ring has room for the case's main dimensions."""
    used = used_keys(case)
    for name in standards_for(case.type):
        if case.ring is None or case.ring not in sizes(name, case.type):
            continue
        try:
            dimensions = standard_dimensions(name, *variant(case))
        except InputError:
            continue
        for size in ("groove", "bore", "piston", "rod", "depth", "width"):
            ours, theirs = used.get(size), dimensions.get(size)
            if isinstance(ours, Limits) and isinstance(theirs, Limits) and not ours.within(theirs):
                break
        else:
            return name
    return None


def _as_standard(case: Case, key: str, value: float) -> str | None:
    """The standard whose gland this is, if that gland is no better in `key`."""
    name = case.ring and drawn_to(case)
    own = _own_measures(name, *variant(case), base_criteria(case)).get(key) if name else None
    return name if own is not None and not past(key, value, own) else None


@lru_cache(maxsize=2048)
def _own_measures(
    name: str, kind: str, dash: str, units: str, backups: int, pressure: float | None, criteria: str
) -> Measures:
    keys = {"units": units, "backups": backups, "pressure": pressure, "criteria": criteria}
    return measure(standard_case(dash, kind, name, **keys))


def shortfall(findings: list[Finding], case: Case) -> float:
    """How far the findings are past their limits in all, in percentage points."""
    section = case.ring_section.mid if case.ring_section else 1
    limits = bands(case)
    total = 0.0
    for finding in findings:
        if band := limits.get(finding.key):
            limit = finding.limit if band.limit is None else band.limit
            total += abs(finding.value - limit) * (100 / section if "defl" in finding.key else 1)
    return total
