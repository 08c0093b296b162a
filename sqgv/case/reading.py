"""Reading all the keys of a case, and naming each one that is at fault."""

import re
from collections.abc import Mapping
from contextlib import suppress

from sqgv.case.fields import FACES, KEYS, RADIAL, TYPES, Value, nearest
from sqgv.case.values import read_value, type_words
from sqgv.engine.limits import ZERO
from sqgv.errors import InputError, Problem
from sqgv.standards.ring_names import compound_in, ring_code
from sqgv.standards.rings import is_metric

FORMAT = 1
_MOVING = {"dynamic", "reciprocating", "dynamisch"}
_NOT_FOR = {
    kind: frozenset(k for k, key in KEYS.items() if kind not in key.types) for kind in TYPES
}


def read_keys(keys: Mapping[str, object], problems: list[Problem]) -> dict[str, Value]:
    """The keys that can be read, adding a problem for each of the others."""
    units = "in"
    if keys.get("units"):
        with suppress(InputError):
            units = str(read_value("units", keys["units"], "in"))
    given: dict[str, Value] = {}
    for key, value in keys.items():
        if key not in KEYS:
            problems += _other_key(key, value)
        elif value is not None and value != "":
            try:
                given[key] = read_value(key, value, units)
            except InputError as error:
                problems.append((key, error.cause))
    if "ring" in given and given["ring"] != keys["ring"]:
        _take_compound(given, compound_in(str(keys["ring"])))
    if "type" in given:
        # A type such as "dynamic rod seal" gives the service too.
        if keys["type"] not in TYPES and type_words(str(keys["type"])) & _MOVING:
            given.setdefault("service", "dynamic")
        for key in sorted(_NOT_FOR[str(given["type"])].intersection(given)):
            if given.pop(key) not in (0, ZERO):
                problems.append((key, _misplaced(key, str(given["type"]))))
    elif not keys.get("type"):
        problems.append(("type", f"is missing; give one of {', '.join(TYPES)}"))
    return given


def _take_compound(given: dict[str, Value], compound: str | None) -> None:
    """A ring such as "20x2 NBR70" gives its material too, unless the case has its own."""
    if compound:
        given.setdefault("seal_material", compound.split()[0] if "hardness" in given else compound)


def _other_key(key: str, value: object) -> list[Problem]:
    if key != "format":
        return [(key, f"is not a case key; the nearest is {nearest(key, KEYS)}")]
    if value in (FORMAT, str(FORMAT), None):
        return []
    return [(key, f"this sqgv reads format {FORMAT}; a later format needs a later sqgv")]


def _misplaced(key: str, kind: str) -> str:
    if key in ("groove_id", "groove_od"):
        return f"applies to a face seal only; a {kind} gland's is groove"
    if KEYS[key].types == FACES:
        return "applies to a face seal only"
    if kind in RADIAL:
        return f"does not apply to a {kind} gland, whose inner part is {kind}"
    return "does not apply to a face seal"


def named_units(ring: str | None, *diameters: str | None) -> str | None:
    """For a command with no --units: mm for a metric ring or a fit, or what a diameter says."""
    with suppress(InputError):
        if ring and is_metric(ring_code(ring, "in")):
            return "mm"
    typed = [text for text in diameters if text]
    fit = r"[0-9] ?(?:[a-hk-qs-u]|js) ?[0-9]{1,2}(?: ?\(.*)?$"
    if any(re.search(f"(?i)mm|{fit}", text) for text in typed):
        return "mm"
    return "in" if any(re.search('(?i)in|["″]', text) for text in typed) else None


def usual_units(ring: str | None, *diameters: str | None) -> str:
    return named_units(ring, *diameters) or "in"
