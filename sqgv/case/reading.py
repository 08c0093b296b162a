"""Reading all the keys of a case, and naming each one that is at fault."""

from collections.abc import Mapping

from sqgv.case.keys import KEYS, RADIAL, TYPES, Value, nearest
from sqgv.case.values import read_value
from sqgv.engine.limits import ZERO
from sqgv.errors import InputError, Problem

FORMAT = 1
_NOT_FOR = {
    kind: frozenset(k for k, key in KEYS.items() if kind not in key.types) for kind in TYPES
}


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
