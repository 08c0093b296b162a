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
NOTE = "note"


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
    status: str = "warning"  # or "critical"; or NOTE, which leaves the verdict alone
    source: str = ""  # where it is not the rule's


def _always(subject: Criteria | Case) -> bool:
    return True


def has_backups(case: Case) -> bool:
    """SQ knows a backup ring only by its height."""
    return bool(case.backups or case.backup_width)


@dataclass(eq=False, repr=False)
class Rule:
    """One thing that a sound gland must do."""

    name: str
    key: str  # of its finding
    source: str
    test: Callable[[Case, Measures], Miss | None]
    needs: tuple[str, ...] = ()  # case keys; `test` is only called when they are all there
    types: tuple[str, ...] = TYPES
    under: Callable[[Criteria], object] = _always
    # These two only sort the rules that `test` found no fault with, for a report.
    applies: Callable[[Case], bool] = _always
    judged: Callable[[Case], bool] = _always  # False where `needs` was not enough
    measure: Measure | None = None  # the result that it holds to a limit,
    band: Band | None = None  # and that limit, where the criteria set it
    # The value in a published gland, up to which a miss in that gland is accepted.
    published: Callable[[Case, Measures], float | None] | None = None
    groove_decides: bool = True  # another groove could meet it
    in_percent: bool = False  # its miss can be weighed against those of the results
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
        missed = self.miss and self.state is State.MISSED and self.miss.status != NOTE
        return self.miss.status if self.miss and missed else "ok"

    @property
    def note(self) -> str:
        if self.miss is None or self.repeats or self.status != "ok":
            return ""
        if self.state is State.ACCEPTED:
            return f"{self.miss.statement}."
        source = self.miss.source or self.rule.source
        return f"{self.miss.statement} ({source}). {self.miss.advice}".strip()

    @property
    def finding(self) -> Finding | None:
        if self.status == "ok" or self.miss is None or self.repeats:
            return None
        value, limit, statement, advice, status, source = self.miss
        message = f"{statement}. {advice}"
        return Finding(self.rule.key, status, value, limit, source or self.rule.source, message)
