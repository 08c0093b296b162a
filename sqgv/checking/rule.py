"""What a rule is, and how it can come out."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

from sqgv.case.keys import TYPES
from sqgv.case.model import Case
from sqgv.standards.criteria import Band, Criteria
from sqgv.standards.quantities import End, Measure, Measures

STATUSES = ("ok", "warning", "critical")


class Finding(NamedTuple):
    key: str  # the result or input that it is about
    status: str
    value: float
    limit: float
    source: str
    message: str


class Miss(NamedTuple):
    value: float
    limit: float
    statement: str  # a sentence, without its full stop
    advice: str
    status: str = "warning"
    source: str = ""  # where it is not the rule's


def _any_criteria(criteria: Criteria) -> bool:
    return True


@dataclass(frozen=True, eq=False)
class Rule:
    name: str
    key: str  # of its finding
    source: str
    test: Callable[[Case, Measures], Miss | None]
    needs: tuple[str, ...] = ()  # case keys; `test` is only called when they are all there
    types: tuple[str, ...] = TYPES
    under: Callable[[Criteria], object] = _any_criteria
    measure: Measure | None = None  # for a limit on a result,
    band: Band | None = None  # with its band
    groove_decides: bool = True  # another groove could meet it
    about_typing: bool = False  # it doubts what was typed, not the gland

    def excess(self, miss: Miss) -> float:
        """How far a miss is past the first limit; it grows as the miss gets worse."""
        if self.band is None or self.measure is None:
            return abs(miss.value - miss.limit)
        limit = miss.limit if self.band.limit is None else self.band.limit
        return miss.value - limit if self.measure.end is End.MAX else limit - miss.value


class State(Enum):
    MET = "met"
    MISSED = "missed"
    ACCEPTED = "accepted"  # missed, but as a published gland itself does
    NOT_CHECKED = "not checked"


class Outcome(NamedTuple):
    rule: Rule
    state: State
    miss: Miss | None = None
    repeats: bool = False  # another outcome already says the same

    @property
    def status(self) -> str:
        return self.miss.status if self.miss and self.state is State.MISSED else "ok"

    @property
    def finding(self) -> Finding | None:
        if self.state is not State.MISSED or self.miss is None or self.repeats:
            return None
        value, limit, statement, advice, status, source = self.miss
        message = f"{statement}. {advice}"
        return Finding(self.rule.key, status, value, limit, source or self.rule.source, message)
