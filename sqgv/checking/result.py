"""The check, and what it returns."""

from typing import Any

from sqgv.case.model import Case, inputs_of
from sqgv.checking.judging import checklist, judge
from sqgv.checking.notes import notes
from sqgv.checking.rule import Finding, Outcome, State
from sqgv.checking.unchecked import (
    is_centered_only,
    missing_keys,
    missing_sizes,
    sentence,
    unchecked,
)
from sqgv.checking.worst_case import worst_case
from sqgv.errors import CaseError
from sqgv.standards.catalog import default_standard
from sqgv.standards.quantities import RESULTS, Measures


class Result:
    """Each result key is an attribute: a number, or None where it cannot be computed."""

    def __init__(self, case: Case, found: Measures) -> None:
        self.case = case
        self.missing = missing_keys(case)
        self._checklist = checklist(case, found)
        self._unmet = judge(case, found, self._checklist.ready)
        findings = filter(None, [outcome.finding for outcome in self._unmet])
        self.findings: list[Finding] = sorted(findings, key=lambda f: f.status != "critical")
        self.status = self.findings[0].status if self.findings else "ok"
        self.notes = list(notes(case, found, self.missing))
        self.notes += filter(None, [outcome.note for outcome in self._unmet])
        self._unchecked = unchecked(case, found, self.missing)
        if self.missing and is_centered_only(case):
            # Judged as centred, which is the best case; not to be taken for the worst.
            found = {m: value for m, value in found.items() if not m.quantity.off_center}
        self._found = found

    @property
    def not_checked(self) -> list[str]:
        return [str(each) for each in self._unchecked]

    def __getattr__(self, key: str) -> float | None:
        if key in RESULTS:
            return self._found.get(RESULTS[key])
        raise AttributeError(f"a result has no {key}")

    def __repr__(self) -> str:
        return f"<Result {self.status}, {len(self.findings)} finding(s)>"

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        return {
            "status": self.status,
            **{key: self._found.get(measure) for key, measure in RESULTS.items()},
            "findings": [finding._asdict() for finding in self.findings],
            "notes": list(self.notes),
            "missing": list(self.missing),
            "not_checked": self.not_checked,
            "case": self.case.to_dict(),
        }


def not_checked_line(result: Result) -> str:
    return sentence(result._unchecked)


def is_sound(result: Result) -> bool:
    """No finding, and no key missing."""
    return result.status == "ok" and not result.missing


def measures(result: Result) -> Measures:
    return result._found


def missed(result: Result) -> list[Outcome]:
    """The outcomes behind the findings, in their order."""
    with_findings = [outcome for outcome in result._unmet if outcome.finding]
    return sorted(with_findings, key=lambda outcome: outcome.status != "critical")


def outcomes(result: Result) -> list[Outcome]:
    """Of every rule that applies to the case."""
    unmet = {outcome.rule: outcome for outcome in result._unmet}
    ready, waiting = result._checklist
    listed = []
    for rule in (*ready, *waiting):
        if rule in unmet:
            listed.append(unmet[rule])
        elif rule.applies(result.case):
            judged = rule in ready and rule.judged(result.case)
            listed.append(Outcome(rule, State.MET if judged else State.NOT_CHECKED))
    return listed


def shortfall(result: Result) -> float:
    """How far the findings are past their limits in all, in percentage points."""
    section = result.case.ring_section.mid if result.case.ring_section else 1
    total = 0.0
    for rule, _, miss, _ in missed(result):
        if miss and (rule.measure or rule.in_percent):
            is_length = rule.measure and rule.measure.quantity.is_length
            total += abs(rule.excess(miss)) * (100 / section if is_length else 1)
    return total


def check(case: Case) -> Result:
    """Squeeze, stretch and fill at the worst corners, held to the case's criteria."""
    found = worst_case(case)
    if not found:
        cause = "is missing, and nothing can be computed yet"
        if case.ring and not case.standard:
            standard = default_standard(inputs_of(case).wanted)
            cause = f'is missing; give it, or standard = "{standard.name}"'
        raise CaseError([(key, cause) for key in missing_sizes(case)])
    return Result(case, found)
