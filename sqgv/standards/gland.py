"""What every standard gives."""

from typing import NamedTuple

from sqgv.engine.limits import Limits

Dimensions = dict[str, Limits]  # by case key; run-out is from 0 to its limit


class Finish(NamedTuple):
    surface: str
    most: float  # microinches Ra
    least: float = 0


class Details(NamedTuple):
    """What a drawing needs and the check does not use."""

    edge_break: Limits
    finishes: tuple[Finish, ...]
    remarks: tuple[str, ...] = ()


def above(pressure: float | None, psi: float) -> bool:
    """To the nearest psi, since the standards' kPa values are rounded."""
    return pressure is not None and round(pressure) > psi
