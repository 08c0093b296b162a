"""The loads in words, to two figures and with how far off they can be."""

from sqgv.case.fields import RADIAL
from sqgv.case.filling import Source
from sqgv.case.model import Case, origin_of
from sqgv.checking.loads import Loads
from sqgv.checking.result import Result, workings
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
    case, found = result.case, workings(result).loads
    if found.nominal is None or found.most is None:
        return ""
    unit = "lbf/in" if case.units == "in" else "N/mm"
    is_taken = not case.hardness or origin_of(case, "hardness").source is Source.DEFAULT
    hardness = f"{'an assumed ' if is_taken else ''}{found.hardness:g} Shore A"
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
    clamp = f"Clamp it with about {two_figures(found.clamp_force)} {unit}"
    for_the_ring = "three times the ring's greatest load"
    if case.type == "face-external":
        return f"{clamp}, which is {for_the_ring}. Pressure outside adds no bolt load."
    if case.pressure is None:
        return f"{clamp}, which is {for_the_ring}. Any pressure inside adds to that."
    ring, pressure = two_figures(found.for_the_ring), two_figures(found.for_the_pressure)
    return f"{clamp}: {ring} for {for_the_ring}, and {pressure} for the pressure, with no margin."
