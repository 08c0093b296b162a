"""The check, and what it returns."""

from collections.abc import Callable
from functools import cached_property
from typing import Any

from sqgv.case.model import Case, inputs_of
from sqgv.checking.judging import checklist, judge
from sqgv.checking.notes import Assumption, notes
from sqgv.checking.remedies import Advice, Remedy, advice_for
from sqgv.checking.rule import Finding, Outcome, Rule, State
from sqgv.checking.unchecked import (
    is_centered_only,
    missing_keys,
    missing_sizes,
    sentence,
    unchecked,
)
from sqgv.checking.worst_case import nominals, worst_case
from sqgv.errors import CaseError
from sqgv.standards.catalog import default_standard
from sqgv.standards.quantities import NOMINALS, RESULTS, Measures


class Result:
    """Each result key is an attribute: a number, or None where it cannot be computed."""

    def __init__(self, case: Case, found: Measures) -> None:
        self.case = case
        self.missing = missing_keys(case)
        self._checklist = checklist(case, found)
        self._unmet = judge(case, found, self._checklist.ready)
        statuses = {outcome.status for outcome in self._unmet}
        self.status = (
            "critical" if "critical" in statuses else "warning" if "warning" in statuses else "ok"
        )
        self._noted = list(notes(case, found, self.missing))
        self.notes = [note if isinstance(note, str) else note.text for note in self._noted]
        self.notes += filter(None, [outcome.note for outcome in self._unmet])
        self._unchecked = unchecked(case, found, self.missing)
        if self.missing and is_centered_only(case):
            # Judged as centred, which is the best case; not to be taken for the worst.
            found = {m: value for m, value in found.items() if not m.quantity.off_center}
        self._found = found

    # These are worked out when first asked for, since a search or a batch has no use for them.
    @cached_property
    def _advice(self) -> dict[Rule, Advice]:
        return advice_for(self.case, self._unmet)

    @cached_property
    def _nominals(self) -> Measures:
        return nominals(self.case)

    @cached_property
    def findings(self) -> list[Finding]:
        """The gravest first. One on a range says what drives it, and what would clear it."""
        found = []
        for outcome, finding in zip(missed(self), plain_findings(self), strict=True):
            if outcome.miss and (advice := self._advice.get(outcome.rule)):
                # A checked change says more than the general advice.
                lead = f"{outcome.miss.statement}." if advice.remedy else finding.message
                finding = finding._replace(message=f"{lead} {advice.sentences(self.case)}")
            found.append(finding)
        return found

    @property
    def not_checked(self) -> list[str]:
        return [str(each) for each in self._unchecked]

    def __getattr__(self, key: str) -> float | None:
        if key in RESULTS:
            return self._found.get(RESULTS[key])
        if key in NOMINALS:
            return self._nominals.get(NOMINALS[key])
        raise AttributeError(f"a result has no {key}")

    def __repr__(self) -> str:
        return f"<Result {self.status}, {len(missed(self))} finding(s)>"

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        return record(self, self.findings)


def record(result: Result, findings: list[Finding] | None = None) -> dict[str, Any]:
    """By default with the plain findings, for a long list of results."""
    return {
        "status": result.status,
        **{key: getattr(result, key) for key in (*RESULTS, *NOMINALS)},
        "findings": [each._asdict() for each in findings or plain_findings(result)],
        "notes": list(result.notes),
        "missing": list(result.missing),
        "not_checked": result.not_checked,
        "case": result.case.to_dict(),
    }


def plain_findings(result: Result) -> list[Finding]:
    """Without the search for a change that would clear each."""
    return [finding for outcome in missed(result) if (finding := outcome.finding)]


def remedies(result: Result) -> dict[str, Remedy]:
    """By the key of each finding that has one, in the order of the findings."""
    advised = ((each.rule.key, result._advice.get(each.rule)) for each in missed(result))
    return {key: advice.remedy for key, advice in advised if advice and advice.remedy}


def nominal_measures(result: Result) -> Measures:
    return result._nominals


def assumptions(result: Result) -> list[Assumption]:
    return [note for note in result._noted if isinstance(note, Assumption)]


def not_checked_line(result: Result, name_of: Callable[[str], str] = str) -> str:
    return sentence(result._unchecked, name_of)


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
