"""The check, and what it returns."""

from functools import cached_property
from typing import Any

from sqgv.case.model import Case, basis_of
from sqgv.checking.practices import evaluate
from sqgv.checking.rule import Finding
from sqgv.checking.unchecked import (
    missing_sizes,
)
from sqgv.checking.verdict import Judgement, best_judgement, judge
from sqgv.checking.workings import Workings
from sqgv.errors import CaseError
from sqgv.standards.catalog import Practice, default_standard
from sqgv.standards.quantities import (
    LOAD_KEYS,
    NOMINALS,
    RESULTS,
    End,
)
from sqgv.standards.status import Status


class _Number:
    """One of a result's numbers. The attribute's name is its key."""

    def __set_name__(self, owner: type, key: str) -> None:
        self._measure = (RESULTS | NOMINALS)[key]

    def __get__(self, result: "Result | None", owner: type) -> float | None:
        if result is None:
            return None
        worked = result._workings
        found = worked.nominals if self._measure.end is End.NOMINAL else worked.measures
        return found.get(self._measure)


class Result:
    """What `check` finds for one case.

    `status` is the verdict, and `findings` are its reasons. `notes` say what was assumed or
    accepted. `not_checked` says what was left unchecked, and with any key in `missing` the check
    is only partial.

    Each number is the worst case of the tolerances, or None where it cannot be computed.
    Deflection and the gap are in the case's units, and the rest are percent. Deflection and
    squeeze have the parts fully off centre. The cold and hot ones cover the new ring and the
    soaked one. A nominal has every size at the middle of its limits.

    The loads are estimates for a ring of `load_hardness`: per length of ring, in lbf/in or N/mm.
    A face's `clamp_force` is in lbf or N.
    """

    case: Case
    status: Status
    notes: list[str]
    missing: list[str]

    deflection_min = _Number()
    deflection_max = _Number()
    squeeze_min = _Number()
    squeeze_max = _Number()
    centered_squeeze_min = _Number()
    centered_squeeze_max = _Number()
    stretch_min = _Number()
    stretch_max = _Number()
    fill_min = _Number()
    fill_max = _Number()
    cold_deflection_min = _Number()
    cold_deflection_max = _Number()
    cold_squeeze_min = _Number()
    cold_squeeze_max = _Number()
    cold_fill_min = _Number()
    cold_fill_max = _Number()
    hot_deflection_min = _Number()
    hot_deflection_max = _Number()
    hot_squeeze_min = _Number()
    hot_squeeze_max = _Number()
    hot_fill_min = _Number()
    hot_fill_max = _Number()
    gap_max = _Number()
    centered_squeeze_nominal = _Number()
    stretch_nominal = _Number()
    fill_nominal = _Number()
    hot_fill_nominal = _Number()

    def __init__(self, judgement: Judgement) -> None:
        self._workings = worked = Workings(judgement)
        self.case, self.status = worked.case, judgement.status
        self.notes, self.missing = worked.notes_on_inputs + worked.notes_on_rules, worked.missing

    @property
    def load_nominal(self) -> float | None:
        return self._workings.loads.nominal

    @property
    def load_max(self) -> float | None:
        return self._workings.loads.most

    @property
    def clamp_force(self) -> float | None:
        return self._workings.loads.clamp_force

    @property
    def load_hardness(self) -> float | None:
        return self._workings.loads.hardness

    @cached_property
    def findings(self) -> list[Finding]:
        """The gravest first. One on a range says what drives it, and what would clear it."""
        return self._workings.advised_findings

    @property
    def not_checked(self) -> list[str]:
        """Each thing that was not checked, with the keys to give for it."""
        return [str(each) for each in self._workings.unchecked]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Result):
            return False
        ours, theirs = ((each.case, each.case.criteria, each.notes) for each in (self, other))
        return ours == theirs

    def __hash__(self) -> int:
        return hash(self.case)

    def __repr__(self) -> str:
        partly = ", partly checked" if self.missing else ""
        return f"<Result {self.status}{partly}, {len(self._workings.failures)} finding(s)>"

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        return record(self, self.findings)


def check(case: Case) -> Result:
    """Squeeze, stretch and fill at the worst corners, judged by the practices for the duty.

    A case with too few dimensions for any result raises a `CaseError` that names them.
    """
    judgement = best_judgement(case)
    if not judgement.gland.found:
        cause = "is missing, and nothing can be computed yet"
        if case.ring and not case.standard:
            standard = default_standard(basis_of(case).wanted)
            cause = f'is missing; give it, or standard = "{standard.name}"'
        raise CaseError([(key, cause) for key in missing_sizes(case)])
    return Result(judgement)


# What follows are functions and not attributes, so that they stay out of the public API.


def check_by(case: Case, practice: Practice) -> Result:
    """By this practice alone, as for a part that is judged by its drawing's."""
    return Result(judge(evaluate(case, practice)))


def workings(result: Result) -> Workings:
    return result._workings


def record(result: Result, findings: list[Finding] | None = None) -> dict[str, Any]:
    """A result in Python's own types. By default it has the plain findings, for a long list."""
    return {
        "status": result.status.value,
        **{key: getattr(result, key) for key in (*RESULTS, *NOMINALS, *LOAD_KEYS)},
        "findings": [
            each._asdict() | {"status": each.status.value, "message": str(each.message)}
            for each in findings or workings(result).plain_findings
        ],
        "notes": [str(note) for note in result.notes],
        "missing": list(result.missing),
        "not_checked": result.not_checked,
        "case": result.case.to_dict(),
    }
