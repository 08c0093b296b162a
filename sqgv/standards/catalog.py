"""The gland standards by name."""

from functools import cache
from typing import Protocol

from sqgv.errors import InputError
from sqgv.standards import arp1234, as568, as4716, as6235
from sqgv.standards.gland import Details, Dimensions


class Standard(Protocol):
    @property
    def TYPES(self) -> tuple[str, ...]: ...

    SOURCES: dict[str, str]  # the table or clause of each dimension

    def dashes(self, kind: str) -> list[str]: ...

    def gland(self, kind: str, dash: str, backups: int, pressure: float | None) -> Dimensions: ...

    def details(
        self, kind: str, dash: str | None, section: float, pressure: float | None
    ) -> Details: ...


STANDARDS: dict[str, Standard] = {"as4716": as4716, "as6235": as6235, "arp1234": arp1234}


def standards_for(kind: str) -> list[str]:
    """The standards of a gland type, the default first."""
    return [name for name, standard in STANDARDS.items() if kind in standard.TYPES]


@cache
def sizes(name: str, kind: str) -> frozenset[str]:
    return frozenset(STANDARDS[name].dashes(kind))


def standard_gland(
    name: str, kind: str, dash: str, backups: int = 0, pressure: float | None = None
) -> Dimensions:
    if dash not in sizes(name, kind):
        near = as568.neighbours(dash, sorted(sizes(name, kind)))
        others = [other.upper() for other in standards_for(kind) if dash in sizes(other, kind)]
        instead = f". {others[0]} has one" if others else ""
        raise InputError(f"{name.upper()} has no {kind} gland for -{dash}; {near}{instead}")
    return STANDARDS[name].gland(kind, dash, backups, pressure)
