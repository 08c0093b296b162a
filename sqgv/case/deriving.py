"""The dimensions that follow from those given in their place."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from sqgv.case.fields import MATES, RADIAL, WALLS, in_place_of
from sqgv.case.lid import lid_of
from sqgv.engine.face import floor_width, wall_diameter
from sqgv.engine.limits import Limits
from sqgv.errors import Problem
from sqgv.sentences import KeyName, Sentence


def derived(keys: Mapping[str, Any], problems: list[Problem]) -> dict[str, Limits]:
    """Their widest limits. An assembly works each out afresh from its own sizes."""
    stand_ins = in_place_of(keys)
    if not stand_ins:
        return {}
    if twice := list(_given_twice(keys, stand_ins)):
        problems += twice
        return {}
    return _radial(keys, problems) if keys["type"] in RADIAL else _face(dict(keys), problems)


def _given_twice(keys: Mapping[str, Any], stand_ins: dict[str, str]) -> Iterator[Problem]:
    giving = {meant: meant for meant in stand_ins.values() if meant in keys}
    for key, meant in stand_ins.items():
        if (other := giving.setdefault(meant, key)) != key:
            yield key, Sentence("stands in place of ", KeyName(other), "; leave one of them out")


def _beyond(diameter: Limits, across: Limits, outward: bool) -> Limits:
    """The diameter that lies `across` from another, on each side."""
    if outward:
        return Limits(diameter.low + 2 * across.low, diameter.high + 2 * across.high).tidy()
    return Limits(diameter.low - 2 * across.high, diameter.high - 2 * across.low).tidy()


def _radial(keys: Mapping[str, Any], problems: list[Problem]) -> dict[str, Limits]:
    mate = keys.get(MATES[keys["type"]])
    if not mate:
        return {}
    groove = _beyond(mate, keys["depth"], outward=keys["type"] == "rod")
    if groove.low <= 0:
        problems.append(("depth", "is more than half of the bore"))
        return {}
    return {"groove": groove}


def _face(keys: dict[str, Any], problems: list[Problem]) -> dict[str, Limits]:
    given, internal = set(keys), keys["type"] == "face-internal"
    supporting, other = WALLS[keys["type"]]
    if supporting in keys:
        keys["groove"] = keys[supporting]
    if other in keys and "groove" in keys:
        inner, outer = (keys[other], keys["groove"]) if internal else (keys["groove"], keys[other])
        keys["width"] = Limits((outer.low - inner.high) / 2, (outer.high - inner.low) / 2).tidy()
        if keys["width"].low <= 0:
            problems.append((other, "the groove's inner wall must be smaller than its outer one"))
            return {}
    elif other in keys and "width" in keys:
        keys["groove"] = _beyond(keys[other], keys["width"], outward=internal)
        if keys["groove"].low <= 0:
            problems.append(("width", "is more than half of the groove's outer diameter"))
            return {}
    if "mouth_width" in keys and "depth" in keys:
        # With the mouth fixed, more undercut makes the floor wider.
        ends = zip(keys["mouth_width"], keys["depth"], reversed(keys["wall_angle"]), strict=True)
        keys["width"] = Limits(*(floor_width(*end) for end in ends))
        if keys["width"].low <= 0:
            problems.append(("wall_angle", "the walls meet before they reach the floor"))
    if "outline" in keys:
        perimeter = lid_of(keys["outline"]).perimeter
        keys["groove_length"] = Limits(perimeter, perimeter)
    if "groove_length" in keys and "width" in keys:
        length, width = keys["groove_length"], keys["width"]
        keys["groove"] = Limits(*(wall_diameter(internal, end, width.mid) for end in length))
        if length.low < math.pi * width.high:
            key = "outline" if "outline" in keys else "groove_length"
            problems.append((key, "is too short for a groove of this width"))
    return {key: value for key, value in keys.items() if key not in given}
