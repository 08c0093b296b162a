"""What a rule is, and how it can come out."""

import re
from collections.abc import Callable
from enum import Enum
from typing import NamedTuple

from sqgv.case.fields import TYPES
from sqgv.case.model import Case, used_keys
from sqgv.checking.design import Design
from sqgv.checking.edges import Edge
from sqgv.sentences import Sentence
from sqgv.standards.criteria import Criteria
from sqgv.standards.quantities import Measure, Measures
from sqgv.standards.status import Status

NOTE = Status.OK  # the status of a miss that is worth saying, but leaves the verdict alone
# The topic of a rule that needs only the gland's sizes. Where one of those is left out, the
# results that lack it already ask for it.
WITH_THE_SIZES = "sizes"


class Finding(NamedTuple):
    """One thing that is wrong with a gland."""

    key: str  # the result or input that it is about
    status: Status
    value: float
    limit: float
    source: str
    message: str


class Gland(NamedTuple):
    """What a rule is tested on."""

    case: Case
    criteria: Criteria
    design: Design
    found: Measures  # its worst case


class Miss(NamedTuple):
    """How a gland fails a rule."""

    value: float
    limit: float
    statement: str  # a sentence, without its full stop
    advice: str
    status: Status = Status.WARNING
    source: str = ""  # where it is not the rule's
    under_the_floor: bool = False  # so that no published gland excuses it, and no advice leaves it
    met_at: float | None = None  # where the rule is met, if that is short of `limit`

    @property
    def excess(self) -> float:
        """How far it is from meeting its rule."""
        return abs(self.value - (self.limit if self.met_at is None else self.met_at))


class Unchecked(NamedTuple):
    """Something that was not checked, and the keys to give for it."""

    what: str
    give: tuple[str, ...]

    @property
    def topic(self) -> str:
        """For a sentence."""
        if self.what == "hot":
            return "heat"
        # In a list, a comma would cut it in two.
        return re.sub(", (.*)", r" (\1)", self.what)

    def __str__(self) -> str:
        return f"{self.what} (give {', '.join(self.give)})"


class Rule(NamedTuple):
    """One thing that a sound gland must do.

    Results hold their rules, and can be pickled, so its functions have names and are not lambdas.
    """

    name: str
    key: str  # of its finding
    source: str
    test: Callable[[Gland], Miss | None]
    limit: str = ""  # in words, for the manual's table
    fault: str = ""  # what happens where a size strays too far, as in "the piston binds"

    # It is left out for other types and under other criteria.
    types: tuple[str, ...] = TYPES
    under: Callable[[Criteria], bool] | None = None
    applies: Callable[[Case], bool] | None = None  # if not, it is listed only when it is missed

    # `test` is called only for a case that has these keys. Any other is told to give them.
    needs: tuple[str, ...] = ()
    topic: str = ""  # what `not_checked` calls it, where several rules share an entry
    lacks: Callable[[Case], Unchecked | None] | None = None  # where those keys may not be enough

    measure: Measure | None = None  # the result that it holds to a limit,
    edges: tuple[Edge, ...] = ()  # and its limits, unless `test` works them out
    # From a case and a published gland like it: the value up to which that gland excuses a miss.
    published: Callable[[Case, Gland], float | None] | None = None
    groove_decides: bool = True  # another groove could meet it
    in_percent: bool = False  # its miss can be weighed against those of the results
    about_typing: bool = False  # it doubts what was typed, not the gland

    def __repr__(self) -> str:
        return f"<Rule {self.name!r}>"

    def applies_to(self, case: Case) -> bool:
        return self.applies is None or self.applies(case)

    def unchecked(self, case: Case) -> Unchecked | None:
        """What the case must give before this rule is fully checked; None if it has all that."""
        used = used_keys(case)
        if absent := [key for key in self.needs if key not in used]:
            return Unchecked(self.topic or f"whether {_in_a_sentence(self.name)}", tuple(absent))
        return self.lacks(case) if self.lacks else None


def _in_a_sentence(name: str) -> str:
    return name[0].lower() + name[1:]


class State(Enum):
    MET = "met"
    MISSED = "missed"
    ACCEPTED = "accepted"  # missed, but as a published gland itself does
    NOT_CHECKED = "not checked"


class Outcome(NamedTuple):
    """How one rule came out for one case."""

    rule: Rule
    state: State
    miss: Miss | None = None
    repeats: bool = False  # another outcome already says the same

    @property
    def status(self) -> Status:
        return self.miss.status if self.miss and self.state is State.MISSED else Status.OK

    @property
    def is_under_the_floor(self) -> bool:
        return self.status is not Status.OK and self.miss is not None and self.miss.under_the_floor

    @property
    def note(self) -> str | None:
        """What to say of a miss that leaves the verdict alone."""
        if self.miss is None or self.repeats or self.status is not Status.OK:
            return None
        if self.state is State.ACCEPTED:
            return f"{self.miss.statement}."
        said = f"{self.miss.statement} ({self.miss.source or self.rule.source})."
        return Sentence(said, " ", self.miss.advice) if self.miss.advice else said

    @property
    def finding(self) -> Finding | None:
        miss = self.miss
        if miss is None or self.repeats or self.status is Status.OK:
            return None
        source, message = (
            miss.source or self.rule.source,
            Sentence(miss.statement, ". ", miss.advice),
        )
        return Finding(self.rule.key, miss.status, miss.value, miss.limit, source, message)
