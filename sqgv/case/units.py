"""The two systems of units."""

from sqgv.case.keys import KEYS, Value
from sqgv.engine.limits import MM_PER_INCH, Limits
from sqgv.standards.quantities import RESULTS

KPA_PER_PSI = 6.894757293168

_UNITS = {
    "length": ("in", "mm"),
    "runout": ("in", "mm"),
    "angle": ("deg", "deg"),
    "volume": ("in³", "mm³"),
    "pressure": ("psi", "kPa"),
    "temperature": ("°F", "°C"),
    "percent": ("%", "%"),
    "cte": ("/°F", "/°C"),
    "hardness": ("Shore A", "Shore A"),
}
_TO_METRIC = {
    "length": MM_PER_INCH,
    "runout": MM_PER_INCH,
    "volume": MM_PER_INCH**3,
    "pressure": KPA_PER_PSI,
    "cte": 1.8,
}


def unit_name(kind: str, units: str) -> str:
    return _UNITS.get(kind, ("", ""))[units == "mm"]


def converted(value: float, kind: str, source: str, target: str) -> float:
    """A value in the other system of units, without binary noise.

    >>> converted(0.139, "length", "in", "mm"), converted(135, "temperature", "mm", "in")
    (3.5306, 275.0)
    """
    if source == target:
        return value
    if kind == "temperature":
        value = (value - 32) / 1.8 if target == "mm" else value * 1.8 + 32
    else:
        factor = _TO_METRIC.get(kind, 1)
        value = value * factor if target == "mm" else value / factor
    return float(f"{value:.13g}")


def converted_limits(limits: Limits, kind: str, source: str, target: str) -> Limits:
    return Limits(*(converted(end, kind, source, target) for end in limits))


def in_units(inches: dict[str, Limits], units: str) -> dict[str, Limits]:
    """Dimensions by case key, from a standard's inches."""
    return {
        key: converted_limits(limits, KEYS[key].kind, "in", units) for key, limits in inches.items()
    }


def in_other_units(key: str, value: Value, source: str, target: str) -> Value:
    kind = KEYS[key].kind
    if isinstance(value, Limits):
        return converted_limits(value, kind, source, target)
    if isinstance(value, dict):
        lengths = [name for name in value if name in RESULTS and RESULTS[name].quantity.is_length]
        return value | {
            name: converted(float(value[name]), "length", source, target) for name in lengths
        }
    return converted(value, kind, source, target) if isinstance(value, float) else value
