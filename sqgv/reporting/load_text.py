"""The loads in words, to two figures and with how far off they can be."""

from sqgv.case.keys import RADIAL
from sqgv.case.model import Case, origin_of
from sqgv.case.origins import Source
from sqgv.checking.loads import Loads
from sqgv.checking.result import Result, loads
from sqgv.standards.ring_names import PartNumber


def two_figures(value: float) -> str:
    """
    >>> [two_figures(value) for value in (0.04567, 2.0, 12.8, 1549, 0)]
    ['0.046', '2.0', '13', '1500', '0']
    """
    rounded = float(f"{value:.2g}")
    return f"{rounded:#.2g}" if 0.001 <= rounded < 10 else f"{rounded:.0f}"


def load_text(result: Result) -> str:
    """Empty where there is no estimate."""
    case, found = result.case, loads(result)
    if found.nominal is None or found.most is None:
        return ""
    unit = "lbf/in" if case.units == "in" else "N/mm"
    is_taken = not case.hardness or origin_of(case, "hardness").source is Source.DEFAULT
    hardness = f"{found.hardness:g} Shore A" + (", taken as none is given" if is_taken else "")
    if is_taken and isinstance(case.ring, PartNumber):
        hardness = f"{found.hardness:g} Shore A, though {case.ring.typed} may be much harder"
    ring = (
        f"The ring's load is about {two_figures(found.nominal)} {unit}, and"
        f" {two_figures(found.most)} at the greatest squeeze, for {hardness}."
        " A real ring may need up to three times that load."
    )
    return f"{_clamp_text(case, found)} {ring}".strip()


def _clamp_text(case: Case, found: Loads) -> str:
    if case.type in RADIAL or found.clamp_force is None:
        return ""
    assert found.for_the_ring is not None and found.for_the_pressure is not None
    unit = "lbf" if case.units == "in" else "N"
    if case.type == "face-external":
        pressure = "none for pressure outside, which holds the joint shut"
    elif case.pressure is None:
        pressure = "none for pressure, which is not given"
    else:
        pressure = f"{two_figures(found.for_the_pressure)} for the pressure, with no margin"
    ring = f"{two_figures(found.for_the_ring)} for three times the ring's greatest load"
    return f"Clamp it with about {two_figures(found.clamp_force)} {unit}: {ring}, and {pressure}."
