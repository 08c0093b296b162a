"""The three verdicts."""

from collections.abc import Iterable
from enum import StrEnum


class Status(StrEnum):
    """A verdict. Each is equal to its string, so `result.status == "ok"` works."""

    OK = "ok"
    WARNING = "warning"
    CRITICAL = "critical"

    def __repr__(self) -> str:
        return repr(self.value)

    @property
    def severity(self) -> int:
        """0 for ok, 1 for a warning and 2 for critical."""
        return _SEVERITIES[self]


_SEVERITIES = {status: severity for severity, status in enumerate(Status)}


def gravest(statuses: Iterable[Status]) -> Status:
    return max(statuses, key=_SEVERITIES.__getitem__, default=Status.OK)
