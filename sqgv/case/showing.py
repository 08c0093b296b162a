"""A case's values as text to read."""

from sqgv.case.dimensions import limits_text
from sqgv.case.keys import KEYS, Value
from sqgv.case.lid import Lid, lid_of
from sqgv.case.model import Case, basis_of
from sqgv.case.units import unit_name
from sqgv.engine.limits import Limits
from sqgv.notation import number_text
from sqgv.standards.fits import Fit


def criteria_name(case: Case) -> str:
    own = " with own limits" if isinstance(case.criteria, dict) else ""
    return basis_of(case).criteria.name + own


def value_text(key: str, value: Value, units: str) -> str:
    """A value to read, not to compute with: lengths to 0.00001 in or 0.001 mm."""
    kind = KEYS[key].kind
    if isinstance(value, dict):
        return ", ".join(f"{name} = {limit}" for name, limit in value.items())
    if kind == "outline":
        return Lid(*(round(size, 4 if units == "in" else 3) for size in lid_of(str(value)))).text
    if isinstance(value, str):
        return value
    places, most = {"in": (3, 5), "mm": (2, 3)}[units] if kind in ("length", "runout") else (0, 6)
    if isinstance(value, Limits) and kind == "temperature":
        return " to ".join(number_text(round(end, 1)) for end in value)
    if isinstance(value, Fit):
        places, most = 3, 4
    if isinstance(value, Limits):
        return limits_text(Limits(round(value.low, most), round(value.high, most)), places)
    if kind == "cte":
        return f"{value * 1e6:.4g}e-6"
    return number_text(round(value, 1 if kind in ("temperature", "pressure") else most), places)


def temperature_text(temperature: float, units: str) -> str:
    return f"{temperature:.4g} {unit_name('temperature', units)}"


def with_unit(key: str, value: Value, units: str) -> str:
    """A value and its unit, and the fit that it stands for."""
    text = f"{value_text(key, value, units)} {unit_name(KEYS[key].kind, units)}".rstrip()
    return f"{text} ({value.text})" if isinstance(value, Fit) else text
