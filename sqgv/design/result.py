"""The check, and what it returns."""

from typing import Any

from sqgv.design import advice
from sqgv.design.case import Case
from sqgv.design.findings import Finding, judge
from sqgv.design.keys import RESULT_KEYS
from sqgv.design.measure import Measures, measure
from sqgv.errors import CaseError
from sqgv.standards.catalog import standards_for

_OFF_CENTER = [
    key for key in RESULT_KEYS if ("defl" in key or "squeeze" in key) and "centered" not in key
]


class Result:
    """Each result key is an attribute: a number, or None where it cannot be computed."""

    def __init__(self, case: Case, found: Measures) -> None:
        self.case = case
        self.missing = advice.missing_keys(case)
        findings, accepted = judge(case, found)
        findings += advice.input_findings(case)
        self.findings: list[Finding] = sorted(findings, key=lambda f: f.status != "critical")
        self.status = self.findings[0].status if findings else "ok"
        self.notes = [*advice.notes(case, found, self.missing), *accepted]
        if "bore" in self.missing or "piston" in self.missing:
            # Judged as centred, which is the best case; not to be taken for the worst.
            found = {key: value for key, value in found.items() if key not in _OFF_CENTER}
        if "groove" in self.missing or "ring_id" in self.missing:
            found = {key: value for key, value in found.items() if "fill" not in key}
        self._found = found

    def __getattr__(self, key: str) -> float | None:
        if key in RESULT_KEYS:
            return self._found.get(key)
        raise AttributeError(f"a result has no {key}")

    def __repr__(self) -> str:
        return f"<Result {self.status}, {len(self.findings)} finding(s)>"

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        return {
            "status": self.status,
            **{key: self._found.get(key) for key in RESULT_KEYS},
            "findings": [finding._asdict() for finding in self.findings],
            "notes": list(self.notes),
            "missing": list(self.missing),
            "case": self.case.to_dict(),
        }


def measures(result: Result) -> Measures:
    return result._found


def check(case: Case) -> Result:
    """Squeeze, stretch and fill at the worst corners, held to the case's criteria."""
    found = measure(case)
    if not found:
        cause = "is missing, and nothing can be computed yet"
        if case.ring and not case.standard:
            cause = f'is missing; give it, or standard = "{standards_for(case.type)[0]}"'
        raise CaseError([(key, cause) for key in advice.missing_sizes(case)])
    return Result(case, found)
