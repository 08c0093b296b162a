"""A case: what the user gave, and what the standards fill in."""

from typing import Any

from sqgv.case.filling import Inputs, Source
from sqgv.case.impossible import geometry_problems
from sqgv.case.keys import KEYS, RING_SIZES, OwnCriteria, Value
from sqgv.case.reading import read_keys
from sqgv.engine.limits import ZERO, Limits
from sqgv.errors import CaseError, Problem
from sqgv.standards.catalog import default_standard
from sqgv.standards.criteria import INDUSTRIAL
from sqgv.standards.gland import Wanted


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
    mouth_width: Limits | None = None
    groove_length: Limits | None = None
    service: str | None = None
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
    hardness: float | None = None
    seal_rating: Limits | None = None
    criteria: str | OwnCriteria

    _inputs: Inputs

    def __init__(self, /, **keys: object) -> None:
        problems: list[Problem] = []
        given = read_keys(keys, problems)
        unreadable = [key for key, _ in problems]
        if "type" not in given or "units" in unreadable:
            raise CaseError(problems)
        inputs = Inputs(given)
        for key in unreadable:  # what filled their places is not what the user meant
            inputs.used.pop(key, None)
        problems += inputs.problems + geometry_problems(inputs.used)
        if problems:
            raise CaseError(problems)
        self.__dict__.update(inputs.used, _inputs=inputs)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("a case does not change; replace() makes another")

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Case) and used_keys(self) == used_keys(other)

    def __repr__(self) -> str:
        return f"Case({', '.join(f'{k}={plain(v)!r}' for k, v in given_keys(self).items())})"

    def replace(self, /, **keys: object) -> "Case":
        """The case with these keys changed; None leaves a key out."""
        return Case(**(given_keys(self) | keys))

    def to_dict(self) -> dict[str, Any]:
        """Every input as used, with what the standard filled in."""
        return {key: plain(value) for key, value in stated_keys(self).items()}


def inputs_of(case: Case) -> Inputs:
    """Not an attribute, so that it stays out of the public API."""
    return case._inputs


def given_keys(case: Case) -> dict[str, Value]:
    return case._inputs.given


def used_keys(case: Case) -> dict[str, Value]:
    return case._inputs.used


def stated_keys(case: Case) -> dict[str, Value]:
    """The used keys in order, less those that only follow from another."""
    inputs = case._inputs
    listed = (key for key in KEYS if key in inputs.used)
    return {
        key: inputs.used[key] for key in listed if inputs.origin(key).source is not Source.DERIVED
    }


def spelled_out(case: Case) -> Case:
    """The same case, with its standard's dimensions given, so that a file shows them."""
    published = inputs_of(case).published
    gland = {key: published[key] for key in KEYS if key in published and key not in RING_SIZES}
    return Case(**(gland | given_keys(case)))


def unpinned(case: Case) -> dict[str, Value]:
    """The case's values with no standard or dash number left to refill or contradict them."""
    inputs = inputs_of(case)
    # What would be filled in again is left out, so that it is still known not to be given.
    again = {
        Source.DEFAULT,
        Source.MATERIAL,
        *[Source.CONDITIONS] * bool(inputs.criteria.conditions),
    }
    keys = {k: v for k, v in stated_keys(case).items() if inputs.origin(k).source not in again}
    keys = {k: v for k, v in keys.items() if k not in ("standard", "ring")}
    keys["criteria"] = case.criteria
    if "seal_material" in inputs.given:
        keys["seal_material"] = inputs.given["seal_material"]  # with its hardness
    if inputs.recognized and inputs.criteria.name == INDUSTRIAL.name:
        keys["service"] = inputs.recognized.wanted.service
    if isinstance(case.criteria, dict):
        keys["criteria"] = case.criteria | {"base": inputs_of(case).criteria.name}
    return keys


def plain(value: Value) -> object:
    if isinstance(value, dict):
        return dict(value)
    return list(value) if isinstance(value, Limits) else value


def standard_case(ring: str | int, type: str, standard: str | None = None, **keys: object) -> Case:
    """A published gland: by default AS4716's, or AS6235's for a face, or else the metric one."""
    if not standard:
        named = {
            "type": type,
            "ring": ring,
            "units": keys.get("units"),
            "service": keys.get("service"),
        }
        read = read_keys(named, [])
        if "type" in read:
            service = str(read.get("service", "static"))
            standard = default_standard(
                Wanted(str(read["type"]), str(read.get("ring", "0")), service=service)
            ).name
    return Case(type=type, ring=ring, standard=standard, **keys)
