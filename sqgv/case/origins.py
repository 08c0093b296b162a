"""The record of where each of a case's values came from."""

from enum import Enum, auto
from typing import NamedTuple

from sqgv.case.fields import Value
from sqgv.engine.limits import Limits


class Source(Enum):
    GIVEN = auto()
    TOLERANCED = auto()  # given as one number, and toleranced by `size`
    CHOSEN = auto()  # by `size`
    MEASURED = auto()  # on a part, in place of the drawing's limits
    RING = auto()  # the ring's size
    GLAND = auto()  # a standard's table
    CONDITIONS = auto()  # the service that a standard designs for
    MATERIAL = auto()
    DERIVED = auto()  # from the key that was given in its place
    DEFAULT = auto()


class Origin(NamedTuple):
    source: Source
    publisher: str = ""  # such as AS4716; or the material
    clause: str = ""
    published: Value | None = None  # what the ring or the gland has, even where a value was given


GIVEN, DEFAULT, DERIVED = Origin(Source.GIVEN), Origin(Source.DEFAULT), Origin(Source.DERIVED)


def published_values(origins: dict[str, Origin]) -> dict[str, Value]:
    """What the ring's size and the standard's gland have, by key."""
    return {key: each.published for key, each in origins.items() if each.published is not None}


def same(first: Value | None, second: Value | None) -> bool:
    """Whether two values are equal as decimal numbers."""
    if isinstance(first, Limits) and isinstance(second, Limits):
        return first.within(second) and second.within(first)
    return first == second
