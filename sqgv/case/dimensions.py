"""Dimensions as drawings write them."""

import re

from sqgv.engine.limits import Limits
from sqgv.errors import InputError
from sqgv.notation import NUMBER, in_range, number_text, parse_number, quoted

_ONE = rf"[-+]?{NUMBER}"
_PAIR = re.compile(rf"({_ONE}) ?(/|-|to|\.\.) ?({_ONE})")
_EITHER_WAY = re.compile(rf"({_ONE}) ?± ?({NUMBER})")
_DEVIATIONS = re.compile(
    rf"({_ONE}) ?([-+] ?{NUMBER})(?: ?/ ?([-+]? ?{NUMBER})| ?([-+] ?{NUMBER}))"
)
_FRACTION = re.compile(r"(?:([0-9]{1,4})[- ])?([1-9][0-9]?) ?/ ?(2|4|8|16|32|64)")
_UNIT = re.compile(r' ?(mm|inches|inch|in\.?|"|″|°|degrees|deg)(?![a-z])')
_UNIT_NAMES = {"m": "mm", "°": "deg", "d": "deg"}
_SIGNS = str.maketrans("‐‑‒–—−", "------", "ø⌀∅")

# What the trade calls each standard section.
NOMINAL_SECTIONS = {
    1 / 32: 0.040,
    3 / 64: 0.050,
    1 / 16: 0.070,
    3 / 32: 0.103,
    1 / 8: 0.139,
    3 / 16: 0.210,
    1 / 4: 0.275,
}
_FORMS = "write 1.241/1.243, 1.242 ±.001 or 1.241 +.002/-0"


def as_number(value: object) -> float:
    if isinstance(value, str):
        return parse_number(value)
    if isinstance(value, int | float) and not isinstance(value, bool):
        return in_range(value, value if abs(value) < 1e300 else "that")
    raise InputError(f"{quoted(value)} is not a number")


def as_limits(value: object, unit: str, key: str = "") -> Limits:
    """A pair, one number, or text.

    >>> forms = "1.241/1.243", "1.241-1.243", "1.242 ±.001", "1.242 +/-.001", "1.241 +.002/-0"
    >>> {as_limits(text, "in") for text in forms}
    {Limits(low=1.241, high=1.243)}
    """
    if isinstance(value, str):
        return _from_text(value, unit, key)
    if not isinstance(value, list | tuple):
        number = as_number(value)
        return Limits(number, number)
    if len(value) != 2:
        raise InputError(f"a list of limits is [low, high], not {len(value)} values")
    return _ordered(as_number(value[0]), as_number(value[1]))


def _ordered(low: float, high: float) -> Limits:
    if low > high:
        raise InputError(f"the low limit {low:g} is above the high limit {high:g}")
    return Limits(low, high)


def _from_text(typed: str, unit: str, key: str) -> Limits:
    if len(typed) > 80:
        raise InputError(f"{quoted(typed)} is too long for a dimension")
    text = " ".join(typed.lower().translate(_SIGNS).split())
    for written in _UNIT.findall(text):
        if _UNIT_NAMES.get(written[0], "in") != unit:
            raise InputError(f"{quoted(typed)} is not in {unit}, the unit of this value")
    text = _UNIT.sub("", text).replace("+/-", "±").replace("+-", "±")
    if unit == "deg" and text.startswith("±"):
        text = f"0{text}"

    if re.fullmatch(_ONE, text):
        return as_limits(parse_number(text), unit)
    _refuse_fraction(text, unit, key)
    if match := _EITHER_WAY.fullmatch(text):
        nominal, tolerance = map(parse_number, match.groups())
        return Limits(nominal - tolerance, nominal + tolerance).tidy()
    if match := _PAIR.fullmatch(text):
        first, second = parse_number(match[1]), parse_number(match[3])
        # Drawings stack the high limit over the low one.
        return Limits(*sorted((first, second))) if match[2] == "/" else _ordered(first, second)
    if match := _DEVIATIONS.fullmatch(text):
        texts = [part.replace(" ", "") for part in match.groups() if part]
        nominal, first, second = map(parse_number, texts)
        if texts[2][0] in "+-" or second == 0:
            return Limits(*sorted((nominal + first, nominal + second))).tidy()
    raise InputError(f"{quoted(typed)} is not a dimension; {_FORMS}")


def _refuse_fraction(text: str, unit: str, key: str) -> None:
    match = _FRACTION.match(text)
    if not match or re.match("[0-9.,]", text[match.end() :]) or int(match[2]) >= int(match[3]):
        return
    value = int(match[1] or 0) + int(match[2]) / int(match[3])
    if key == "ring_section" and value in NOMINAL_SECTIONS:
        real = NOMINAL_SECTIONS[value]
        raise InputError(f"{match[0]} is a nominal size; that ring's section is {real:.3f} in")
    pair = f", or {match[2]}.0/{match[3]}.0 for limits" if unit != "in" else ""
    raise InputError(f"{match[0]} could be a fraction or two limits; write {value:g}{pair}")


def limits_text(limits: Limits, places: int = 0) -> str:
    """The text that `as_limits` reads back.

    >>> limits_text(Limits(1.24, 1.242), 3), limits_text(Limits(1, 2)), limits_text(Limits(0, 5))
    ('1.240/1.242', '1 to 2', '0/5')
    """
    low, high = (number_text(end, places) for end in limits)
    if low == high:
        return low
    places = max(len(text.partition(".")[2]) for text in (low, high))
    text = f"{number_text(limits.low, places)}/{number_text(limits.high, places)}"
    return text.replace("/", " to ") if _FRACTION.fullmatch(text) else text
