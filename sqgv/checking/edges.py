"""An edge is one limit on one result. A result's status is that of the gravest edge it is past."""

from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from sqgv.engine.limits import exceeds
from sqgv.standards.criteria import Band
from sqgv.standards.quantities import End, Measure
from sqgv.standards.status import Status


class Ground(Enum):
    """Why a limit is there, which decides how far a published gland can move it."""

    OWN = auto()  # the case's own criteria; it stays
    CRITERIA = auto()  # good practice; it moves as far as the published gland's own result
    UNPUBLISHED = auto()  # the floor for a gland that has no precedent; it moves as far
    WRONG_SIZE = auto()  # the floor; it moves to well beyond the published gland's own result
    PHYSICS = auto()  # the floor; it stays

    @property
    def is_floor(self) -> bool:
        return self not in (Ground.OWN, Ground.CRITERIA)


class Edge(NamedTuple):
    value: float
    status: Status
    ground: Ground
    source: str

    def is_crossed(self, measure: Measure, value: float) -> bool:
        if self.value == 0 and loses_contact(measure, self.status):
            return not exceeds(value, 0)  # no squeeze at all is already lost contact
        return measure.end.is_past(value, self.value)


def loses_contact(measure: Measure, status: Status) -> bool:
    return status is Status.CRITICAL and measure.quantity.off_center and measure.end is End.MIN


def strictest(measure: Measure, edges: Sequence[Edge]) -> Edge:
    """The first that a worsening result would cross; of equals, the first listed."""
    first = min if measure.end is End.MAX else max
    return first(edges, key=lambda edge: edge.value)


def band_of(measure: Measure, edges: Sequence[Edge]) -> Band:
    """Where a result first becomes a warning, and where critical, for a bar or a table."""
    critical = [edge for edge in edges if edge.status is Status.CRITICAL]
    first = strictest(measure, [*critical, *edges])
    return Band(
        first.value if first.status is Status.WARNING else None,
        first.source,
        strictest(measure, critical).value if critical else None,
    )
