"""A case's values as text to read."""

from sqgv.case.dimensions import limits_text
from sqgv.case.fields import KEYS, Value
from sqgv.case.lid import Lid, lid_of
from sqgv.case.model import Case
from sqgv.case.units import Pressure, converted, unit_name
from sqgv.engine.limits import Limits
from sqgv.notation import number_text
from sqgv.standards.catalog import Practice
from sqgv.standards.fits import Fit


def practice_title(case: Case, practice: Practice) -> str:
    """What the case is judged by, to follow the word "by"."""
    own = " and this case's own limits" if isinstance(case.criteria, dict) else ""
    return practice.title + own


def value_text(key: str, value: Value, units: str) -> str:
    """A value to read, not to compute with: lengths to 0.0001 in or 0.001 mm.

    A fifth decimal of an inch is shown only where it is exact, as in a size that was typed so.

    >>> value_text("width", Limits(0.211843, 0.216), "in"), value_text("width", 0.09375, "in")
    ('0.2118/0.2160', '0.09375')
    """
    kind = KEYS[key].kind
    if isinstance(value, dict):
        return ", ".join(f"{name} = {limit}" for name, limit in value.items())
    if kind == "outline":
        return Lid(*(round(size, 4 if units == "in" else 3) for size in lid_of(str(value)))).text
    if isinstance(value, str):
        return value
    places, most = (0, 6)
    if kind in ("length", "runout"):
        ends = value if isinstance(value, Limits) else (value,)
        is_exact = all(abs(end - round(end, 5)) < 1e-9 for end in ends)
        places, most = (3, 5 if is_exact else 4) if units == "in" else (2, 3)
    if isinstance(value, Limits) and kind == "temperature":
        return " to ".join(number_text(round(end, 1)) for end in value)
    if isinstance(value, Fit):
        places, most = 3, 4
    if isinstance(value, Limits):
        return limits_text(Limits(round(value.low, most), round(value.high, most)), places)
    if kind == "cte":
        return f"{value * 1e6:.4g}e-6"
    return number_text(round(value, 1 if kind in ("temperature", "pressure") else most), places)


def written_text(key: str, value: Value, units: str) -> str:
    """As it would be typed: a fit by its name, and a pressure in the unit that it was given in."""
    return value.text if isinstance(value, Fit | Pressure) else value_text(key, value, units)


def temperature_text(temperature: float, units: str) -> str:
    return f"{number_text(round(temperature, 1))} {unit_name('temperature', units)}"


def pressure_text(case: Case, psi: float | None = None) -> str:
    """The case's pressure, or else a limit of `psi`, in the unit that its pressure was given in."""
    given = case.pressure
    assert given is not None
    if psi is None:
        return with_unit("pressure", given, case.units)
    if isinstance(given, Pressure):
        unit = given.written.name
        limit = converted(psi, "pressure", "in", given.written.system) / given.written.factor
    else:
        unit, limit = (
            unit_name("pressure", case.units),
            converted(psi, "pressure", "in", case.units),
        )
    return f"{limit:.0f} {unit}" if limit >= 100 else f"{limit:.3g} {unit}"


def with_unit(key: str, value: Value, units: str) -> str:
    """A value and its unit, and the fit that it stands for."""
    if isinstance(value, Pressure):
        return value.text
    text = f"{value_text(key, value, units)} {unit_name(KEYS[key].kind, units)}".rstrip()
    return f"{text} ({value.text})" if isinstance(value, Fit) else text
