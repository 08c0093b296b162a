"""Reading the value of one case key."""

import re
from collections.abc import Iterable, Mapping

from sqgv.case.dimensions import as_limits, as_number
from sqgv.case.keys import KEYS, RANGED, TYPES, Table, Value, nearest
from sqgv.case.units import converted, unit_name
from sqgv.engine.limits import Limits
from sqgv.errors import InputError
from sqgv.notation import quoted
from sqgv.standards import as568
from sqgv.standards.catalog import CRITERIA, STANDARDS
from sqgv.standards.materials import material_name
from sqgv.standards.quantities import RESULT_KEYS

MAX_TEXT = 2000
DIAMETERS = ("bore", "piston", "rod", "groove")
NEVER_ZERO = frozenset((*DIAMETERS, "ring_id", "ring_section", "width", "depth"))
_CHOICES = {"type": TYPES, "units": ("in", "mm"), "standard": tuple(STANDARDS)}
_SPELLINGS = {"p": "piston", "r": "rod", "inch": "in", "inches": "in"}
_SPELLINGS |= {"millimeters": "mm", "millimetres": "mm"}


def read_value(key: str, value: object, units: str) -> Value:
    kind = KEYS[key].kind
    if key == "seal_rating":
        return _rating(as_limits(value, unit_name(kind, units)))
    if key in RANGED:
        return _dimension(key, as_limits(value, unit_name(kind, units), key))
    if kind == "text":
        return _text(value)
    if kind == "choice":
        return _named(key, value)
    if kind == "runout" and isinstance(value, list | tuple):
        raise InputError("run-out is one number, the total indicator reading")
    if isinstance(value, str):
        value = _without_unit(value, kind, units)
    return _number(key, as_number(value), units)


def _dimension(key: str, limits: Limits) -> Limits:
    low, high = limits
    if key in NEVER_ZERO:
        if low <= 0:
            raise InputError("must be greater than zero")
        if high > 1.5 * low:
            raise InputError(
                f"{low:g} and {high:g} are too far apart to be limits; a tolerance is written"
                " like 1.242 ±.001 or 1.241 +.002/-0"
            )
    elif key == "wall_angle":
        if low <= -90 or high >= 90:
            raise InputError("must be less than 90 degrees from square; 0 is a square wall")
    elif low < 0:
        raise InputError("cannot be negative")
    elif key == "backup_gap_angle" and high >= 180:
        raise InputError("must be less than 180 degrees")
    return limits


def _rating(limits: Limits) -> Limits:
    if limits.low == limits.high:
        raise InputError("is the lowest and the highest temperature, such as [-40, 250]")
    return limits


def _text(value: object) -> str:
    if not isinstance(value, str | int) or isinstance(value, bool):
        raise InputError("must be text, in quotes")
    text = str(value)
    if len(text) > MAX_TEXT:
        raise InputError(f"is longer than {MAX_TEXT} characters")
    return text


def _named(key: str, value: object) -> str | Table:
    if key == "criteria":
        return _table(value) if isinstance(value, Mapping) else _choice(value, CRITERIA)
    if key == "ring":
        whole = isinstance(value, float) and value.is_integer()
        return as568.dash_number(_text(int(as_number(value)) if whole else value))
    if key in _CHOICES:
        return _choice(value, _CHOICES[key])
    return material_name(_text(value).strip())


def _choice(value: object, choices: Iterable[str]) -> str:
    if isinstance(value, str) and value in choices:
        return value
    word = re.sub("[ _-]+", "-", str(value).strip().lower())
    word = re.sub(r"^(as|arp)-?([0-9]{4})[a-d]?$", r"\1\2", _SPELLINGS.get(word, word))
    if word not in choices:
        raise InputError(f"{quoted(value)} is not one of {', '.join(choices)}")
    return word


def _table(table: Mapping[object, object]) -> Table:
    limits: Table = {}
    problems = []
    for key, value in table.items():
        try:
            if key == "base":
                limits["base"] = _choice(value, CRITERIA)
            elif key in RESULT_KEYS:
                limits[str(key)] = as_number(value)
            else:
                meant = nearest(str(key), (*RESULT_KEYS, "base"))
                raise InputError(f"is not a result key; the nearest is {meant}")
        except InputError as error:
            problems.append(f"{quoted(key)} {error}")
    if problems:
        raise InputError("; ".join(problems))
    return limits


def _without_unit(text: str, kind: str, units: str) -> str:
    unit = unit_name(kind, units).lower()
    bare = text.strip().lower().removesuffix(unit or " ").strip()
    if kind == "temperature":
        bare = re.sub(rf" ?(deg ?)?{unit[-1]}$", "", bare)
    if kind == "pressure" and re.fullmatch(r"[1-9][0-9]{0,2}[.,][0-9]{3}", bare):
        raise InputError(f"{quoted(text)} is ambiguous; write it with no thousands separator")
    if re.fullmatch(r"[-+0-9.,]+ ?[a-z°]+", bare) and unit:
        raise InputError(f"{quoted(text)} is not a number in {unit_name(kind, units)}")
    return bare


def _number(key: str, number: float, units: str) -> float:
    kind = KEYS[key].kind
    if kind == "count":
        if not number.is_integer() or not 0 <= number <= 4:
            raise InputError("must be a whole number from 0 to 4")
        return int(number)
    if kind == "cte":
        least, most = (1e-5, 5e-4) if key == "seal_cte" else (1e-7, 2e-4)
        if number and not least <= converted(number, kind, units, "in") <= most:
            like = "90e-6" if key == "seal_cte" else "13e-6"
            raise InputError(
                f"{number:g} is not a likely expansion per degree; write it like {like}"
            )
    elif kind == "temperature":
        if not -460 <= converted(number, kind, units, "in") <= 1200:
            raise InputError(f"{number:g} {unit_name(kind, units)} is beyond any elastomer")
    elif kind == "percent":
        if not -50 <= number <= 300:
            raise InputError("must be a percent from -50 to 300")
    elif kind == "hardness":
        if not 20 <= number <= 100:
            raise InputError("must be a Shore A hardness from 20 to 100")
    elif number < 0:
        raise InputError("cannot be negative")
    return number
