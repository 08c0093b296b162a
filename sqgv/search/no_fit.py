"""The error of a search that finds nothing."""

from sqgv.checking.result import Result
from sqgv.errors import InputError


class NoFitError(InputError):
    """Sound input for which no design meets the criteria.

    `nearest` is the result of the design that came closest, if there is one.
    """

    def __init__(self, reason: str, nearest: Result | None = None) -> None:
        super().__init__(reason)
        self.nearest = nearest
