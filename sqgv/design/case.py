"""A case: what the user gave, and what the standards fill in."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from sqgv.design.geometry import geometry_problems
from sqgv.design.keys import (
    HARDWARE,
    KEYS,
    RADIAL,
    RANGED,
    TYPES,
    converted,
    converted_limits,
    nearest,
)
from sqgv.design.values import Table, Value, read_value
from sqgv.engine.limits import ZERO, Limits
from sqgv.errors import CaseError, InputError, Problem
from sqgv.standards import as568, as6235
from sqgv.standards.catalog import STANDARDS, standard_gland, standards_for
from sqgv.standards.criteria import CRITERIA
from sqgv.standards.materials import ELASTOMERS, METALS, REFERENCE_NITRILE

FORMAT = 1
AMBIENT = {"in": 75.0, "mm": converted(75, "temperature", "in", "mm")}
_MATERIALS = {"seal": ELASTOMERS, "groove": METALS, "mate": METALS}
_NOT_FOR = {
    kind: frozenset(k for k, key in KEYS.items() if kind not in key.types) for kind in TYPES
}


class Case:
    """One gland. Each case key is an attribute, holding the value that the check will use."""

    type: str
    units: str
    name: str = ""
    comment: str = ""
    ring: str | None = None
    standard: str | None = None
    ring_id: Limits | None = None
    ring_section: Limits | None = None
    bore: Limits | None = None
    piston: Limits | None = None
    rod: Limits | None = None
    groove: Limits | None = None
    depth: Limits | None = None
    width: Limits | None = None
    wall_angle: Limits = ZERO
    corner_radius: Limits = ZERO
    runout: float = 0.0
    pressure: float | None = None
    backups: int = 0
    backup_id: Limits | None = None
    backup_width: Limits | None = None
    backup_thickness: Limits | None = None
    backup_gap: Limits = ZERO
    backup_gap_angle: Limits = ZERO
    cap: Limits = ZERO
    special_volume: Limits = ZERO
    temp_min: float | None = None
    temp_max: float | None = None
    temp_ambient: float
    free_swell: float = 0.0
    seal_material: str | None = None
    groove_material: str | None = None
    mate_material: str | None = None
    seal_cte: float | None = None
    groove_cte: float = 0.0
    mate_cte: float = 0.0
    criteria: str | Table

    _given: dict[str, Value]
    _used: dict[str, Value]

    def __init__(self, /, **keys: object) -> None:
        problems: list[Problem] = []
        given = read_keys(keys, problems)
        used = dict(given)
        if "type" in used and not any(key == "units" for key, _ in problems):
            unreadable = [key for key, _ in problems]
            _fill_in(used, problems)
            for key in unreadable:  # what filled their places is not what the user meant
                used.pop(key, None)
            problems += geometry_problems(used)
        if problems:
            raise CaseError(problems)
        self.__dict__.update(used, _given=given, _used=used)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("a case does not change; replace() makes another")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Case) and self._used == other._used

    def __repr__(self) -> str:
        return f"Case({', '.join(f'{k}={plain(v)!r}' for k, v in self._given.items())})"

    def replace(self, /, **keys: object) -> "Case":
        """The case with these keys changed; None leaves a key out."""
        return Case(**(self._given | keys))

    def to_dict(self) -> dict[str, Any]:
        """Every input as used, with what the standard filled in."""
        return {key: plain(self._used[key]) for key in KEYS if key in self._used}


def given_keys(case: Case) -> dict[str, Value]:
    return case._given


def used_keys(case: Case) -> dict[str, Value]:
    return case._used


def plain(value: Value) -> object:
    if isinstance(value, dict):
        return dict(value)
    return list(value) if isinstance(value, Limits) else value


def standard_case(ring: str | int, type: str, standard: str | None = None, **keys: object) -> Case:
    """A standard gland: by default AS4716's for a piston or rod, and AS6235's for a face."""
    kind = read_keys({"type": type}, []).get("type")
    standard = standard or (standards_for(str(kind))[0] if kind else None)
    return Case(type=type, ring=ring, standard=standard, **keys)


def read_keys(keys: Mapping[str, object], problems: list[Problem]) -> dict[str, Value]:
    """The keys that can be read, adding a problem for each of the others."""
    try:
        units = read_value("units", keys.get("units") or "in", "in")
    except InputError:
        units = "in"
    given: dict[str, Value] = {}
    for key, value in keys.items():
        if key not in KEYS:
            problems += _other_key(key, value)
        elif value is not None and value != "":
            try:
                given[key] = read_value(key, value, str(units))
            except InputError as error:
                problems.append((key, str(error)))
    if "type" in given:
        for key in sorted(_NOT_FOR[str(given["type"])].intersection(given)):
            if given.pop(key) not in (0, ZERO):
                problems.append((key, _misplaced(key, str(given["type"]))))
    elif not keys.get("type"):
        problems.append(("type", f"is missing; give one of {', '.join(TYPES)}"))
    return given


def _other_key(key: str, value: object) -> list[Problem]:
    if key != "format":
        return [(key, f"is not a case key; the nearest is {nearest(key, KEYS)}")]
    if value in (FORMAT, str(FORMAT), None):
        return []
    return [(key, f"this sqgv reads format {FORMAT}; a later format needs a later sqgv")]


def _misplaced(key: str, kind: str) -> str:
    if key == "depth":
        return f"a {kind} gland's depth comes from its diameters; give groove instead"
    if kind in RADIAL:
        return f"does not apply to a {kind} gland, whose inner part is {kind}"
    return "does not apply to a face seal"


@lru_cache(maxsize=4096)
def ring_dimensions(dash: str, units: str) -> dict[str, Limits]:
    ring = as568.ring(dash)
    return in_units({"ring_id": ring.inner_diameter, "ring_section": ring.section}, units)


@lru_cache(maxsize=4096)
def standard_dimensions(
    standard: str, kind: str, dash: str, units: str, backups: int, pressure: float | None
) -> dict[str, Value]:
    psi = pressure and converted(pressure, "pressure", units, "in")
    dimensions = in_units(standard_gland(standard, kind, dash, backups, psi), units)
    return {key: pair.high if key == "runout" else pair for key, pair in dimensions.items()}


def variant(case: Case) -> tuple[str, str, str, int, float | None]:
    """What `standard_dimensions` takes after the standard."""
    return case.type, case.ring or "", case.units, case.backups, case.pressure


def in_units(inches: dict[str, Limits], units: str) -> dict[str, Limits]:
    return {
        key: converted_limits(limits, KEYS[key].kind, "in", units) for key, limits in inches.items()
    }


def in_other_units(key: str, value: Value, source: str, target: str) -> Value:
    kind = KEYS[key].kind
    if isinstance(value, Limits) and kind in RANGED:
        return converted_limits(value, kind, source, target)
    if isinstance(value, dict):
        return {
            name: converted(float(limit), "length", source, target) if "defl" in name else limit
            for name, limit in value.items()
        }
    return converted(value, kind, source, target) if isinstance(value, float) else value


def _fill_in(used: dict[str, Any], problems: list[Problem]) -> None:
    units = used.setdefault("units", "in")
    if "ring" in used:
        _fill_ring(used, problems)
    if "standard" in used:
        _fill_gland(used, problems)
    used.setdefault("wall_angle", ZERO)
    used.setdefault("corner_radius", ZERO)
    if used["type"] in RADIAL:
        used.setdefault("runout", 0.0)
    used.setdefault("temp_ambient", AMBIENT[units])
    used.setdefault("criteria", default_criteria(used.get("standard")))
    for part, materials in _MATERIALS.items():
        name = used.get(f"{part}_material")
        if name and f"{part}_cte" not in used:
            if name in materials:
                used[f"{part}_cte"] = converted(materials[name], "cte", "in", units)
            else:
                known = f"is not one of {', '.join(materials)}; for another, give {part}_cte"
                problems.append((f"{part}_material", known))


def default_criteria(standard: str | None) -> str:
    return standard if standard in CRITERIA else "general"


def _fill_ring(used: dict[str, Any], problems: list[Problem]) -> None:
    for key, limits in ring_dimensions(used["ring"], used["units"]).items():
        given = used.setdefault(key, limits)
        if given is not limits and not limits.low <= given.mid <= limits.high:
            sizes = f"{limits.low:g} to {limits.high:g} {used['units']}"
            cause = f"contradicts ring -{used['ring']}, which is {sizes}; leave one of them out"
            problems.append((key, cause))


def _fill_gland(used: dict[str, Any], problems: list[Problem]) -> None:
    name, kind, units = used["standard"], used["type"], used["units"]
    if kind not in STANDARDS[name].TYPES:
        instead = " or ".join(standards_for(kind))
        problems.append(("standard", f"{name.upper()} has no {kind} glands; use {instead}"))
        return
    if name == "as6235":
        if used.keys().isdisjoint(as6235.SERVICE):
            used |= {k: converted(v, KEYS[k].kind, "in", units) for k, v in as6235.SERVICE.items()}
        if "seal_cte" not in used:
            used.setdefault("seal_material", REFERENCE_NITRILE)
    if "ring" not in used:
        return
    try:
        service = used.get("backups", 0), used.get("pressure")
        for key, value in standard_dimensions(name, kind, used["ring"], units, *service).items():
            used.setdefault(key, value)
    except InputError as error:
        if not all(key in used for key in HARDWARE[kind]):
            problems.append(("ring", str(error)))
