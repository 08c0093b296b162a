"""The check, and what it returns."""

from functools import cached_property
from typing import Any

from sqgv.case.fields import KEYS
from sqgv.case.filling import Source
from sqgv.case.model import Case, basis_of, origin_of
from sqgv.checking.judging import checklist, judge, measured
from sqgv.checking.loads import Loads, loads_of
from sqgv.checking.notes import Assumption, notes
from sqgv.checking.remedies import Advice, Remedy, advice_for
from sqgv.checking.rule import Finding, Gland, Outcome, Rule, State, Unchecked
from sqgv.checking.unchecked import (
    is_centered_only,
    missing_keys,
    missing_sizes,
    unchecked,
    unchecked_sentences,
)
from sqgv.checking.worst_case import by_eq_a12, nominals
from sqgv.errors import CaseError
from sqgv.sentences import Sentence
from sqgv.standards.catalog import default_standard
from sqgv.standards.criteria import HOT
from sqgv.standards.quantities import (
    CENTERED_SQUEEZE,
    FILL,
    LENGTH,
    LOAD_KEYS,
    NOMINALS,
    RESULTS,
    SQUEEZE,
    STRETCH,
    Measures,
    most,
    nominal,
)
from sqgv.standards.status import Status, gravest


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

    deflection_min: float | None = None
    deflection_max: float | None = None
    squeeze_min: float | None = None
    squeeze_max: float | None = None
    centered_squeeze_min: float | None = None
    centered_squeeze_max: float | None = None
    stretch_min: float | None = None
    stretch_max: float | None = None
    fill_min: float | None = None
    fill_max: float | None = None
    cold_deflection_min: float | None = None
    cold_deflection_max: float | None = None
    cold_squeeze_min: float | None = None
    cold_squeeze_max: float | None = None
    cold_fill_min: float | None = None
    cold_fill_max: float | None = None
    hot_deflection_min: float | None = None
    hot_deflection_max: float | None = None
    hot_squeeze_min: float | None = None
    hot_squeeze_max: float | None = None
    hot_fill_min: float | None = None
    hot_fill_max: float | None = None
    gap_max: float | None = None

    def __init__(self, gland: Gland) -> None:
        self.case = case = gland.case
        self.missing = missing_keys(case)
        self._design = gland.design
        self._judged_on = shown = gland.found
        self._not_met = judge(gland)
        self._unchecked = unchecked(gland, is_partial=bool(self.missing))
        self.status = gravest(outcome.status for outcome in self._not_met)

        said = list(notes(case, gland.found))
        self._assumptions = [note for note in said if isinstance(note, Assumption)]
        self.notes = [note.text if isinstance(note, Assumption) else note for note in said]
        self.notes += [note for outcome in self._not_met if (note := outcome.note)]

        if case.type == "rod" and gland.criteria.reports_eq_a12:
            shown = shown | by_eq_a12(gland.design)
        if is_centered_only(case):
            # It was judged as centred, which is the best case and must not pass for the worst.
            shown = {each: value for each, value in shown.items() if not each.quantity.off_center}
        self._shown = shown
        self.__dict__.update({key: shown.get(measure) for key, measure in RESULTS.items()})

    # These are worked out when first asked for, since a search has no use for them.
    @cached_property
    def _advice(self) -> dict[Rule, Advice]:
        return advice_for(self.case, self._not_met)

    @cached_property
    def _nominals(self) -> Measures:
        return nominals(self._design)

    @property
    def centered_squeeze_nominal(self) -> float | None:
        return self._nominals.get(nominal(CENTERED_SQUEEZE))

    @property
    def stretch_nominal(self) -> float | None:
        return self._nominals.get(nominal(STRETCH))

    @property
    def fill_nominal(self) -> float | None:
        return self._nominals.get(nominal(FILL))

    @property
    def hot_fill_nominal(self) -> float | None:
        return self._nominals.get(nominal(FILL, HOT))

    @cached_property
    def _loads(self) -> Loads:
        greatest = self._shown.get(most(SQUEEZE), self.centered_squeeze_max)
        return loads_of(self.case, self.centered_squeeze_nominal, greatest)

    @property
    def load_nominal(self) -> float | None:
        return self._loads.nominal

    @property
    def load_max(self) -> float | None:
        return self._loads.most

    @property
    def clamp_force(self) -> float | None:
        return self._loads.clamp_force

    @property
    def load_hardness(self) -> float | None:
        return self._loads.hardness

    @cached_property
    def findings(self) -> list[Finding]:
        """The gravest first. One on a range says what drives it, and what would clear it."""
        found = []
        for outcome, finding in zip(failures(self), plain_findings(self), strict=True):
            if outcome.miss and (advice := self._advice.get(outcome.rule)):
                # A checked change says more than the general advice.
                lead = f"{outcome.miss.statement}." if advice.remedy else finding.message
                finding = finding._replace(message=Sentence(lead, " ", advice.sentences(self.case)))
            found.append(finding)
        return found

    @property
    def not_checked(self) -> list[str]:
        """Each thing that was not checked, with the keys to give for it."""
        return [str(each) for each in self._unchecked]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Result) and (self.case, self.notes) == (other.case, other.notes)

    def __hash__(self) -> int:
        return hash(self.case)

    def __repr__(self) -> str:
        partly = ", partly checked" if self.missing else ""
        return f"<Result {self.status}{partly}, {len(failures(self))} finding(s)>"

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        return record(self, self.findings)


def check(case: Case) -> Result:
    """Squeeze, stretch and fill at the worst corners, held to the case's criteria.

    A case with too few dimensions for any result raises a `CaseError` that names them.
    """
    gland = measured(case)
    if not gland.found:
        cause = "is missing, and nothing can be computed yet"
        if case.ring and not case.standard:
            standard = default_standard(basis_of(case).wanted)
            cause = f'is missing; give it, or standard = "{standard.name}"'
        raise CaseError([(key, cause) for key in missing_sizes(case)])
    return Result(gland)


# What follows are functions and not attributes, so that they stay out of the public API.


def record(result: Result, findings: list[Finding] | None = None) -> dict[str, Any]:
    """A result in Python's own types. By default it has the plain findings, for a long list."""
    return {
        "status": result.status.value,
        **{key: getattr(result, key) for key in (*RESULTS, *NOMINALS, *LOAD_KEYS)},
        "findings": [
            each._asdict() | {"status": each.status.value, "message": str(each.message)}
            for each in findings or plain_findings(result)
        ],
        "notes": [str(note) for note in result.notes],
        "missing": list(result.missing),
        "not_checked": result.not_checked,
        "case": result.case.to_dict(),
    }


def measures(result: Result) -> Measures:
    """Those that the result reports."""
    return result._shown


def true_measures(result: Result) -> Measures:
    """The same, but with the true extremes where AS4716's Eq. A12 is reported."""
    return {measure: result._judged_on[measure] for measure in result._shown}


def nominal_measures(result: Result) -> Measures:
    return result._nominals


def loads(result: Result) -> Loads:
    return result._loads


def assumptions(result: Result) -> list[Assumption]:
    return result._assumptions


def unchecked_of(result: Result) -> tuple[Unchecked, ...]:
    return result._unchecked


def not_checked_line(result: Result) -> str:
    case = result.case
    at_room = origin_of(case, "temp_ambient").source is Source.DEFAULT
    return unchecked_sentences(result._unchecked, case.type, at_room)


def keys_to_check_more(result: Result) -> list[str]:
    """What that line asks for, as the keys of a case file."""
    wanted = (give for each in result._unchecked for give in each.give)
    parts = (part for give in wanted for part in getattr(give, "parts", (give,)))
    return list(dict.fromkeys(str(part) for part in parts if part in KEYS))


def is_sound(result: Result) -> bool:
    """No finding, and no key missing."""
    return result.status is Status.OK and not result.missing


def not_met(result: Result) -> list[Outcome]:
    """Each rule that is missed or accepted, whether or not it changes the verdict."""
    return result._not_met


def failures(result: Result) -> list[Outcome]:
    """The outcome behind each finding, the gravest first."""
    with_findings = [outcome for outcome in result._not_met if outcome.finding]
    return sorted(with_findings, key=lambda outcome: -outcome.status.severity)


def plain_findings(result: Result) -> list[Finding]:
    """The findings, without the search for a change that would clear each."""
    return [finding for outcome in failures(result) if (finding := outcome.finding)]


def remedies(result: Result) -> dict[str, Remedy]:
    """By the key of each finding that has one, in the order of the findings."""
    advised = ((each.rule.key, result._advice.get(each.rule)) for each in failures(result))
    return {key: advice.remedy for key, advice in advised if advice and advice.remedy}


def outcomes(result: Result) -> list[Outcome]:
    """Of every rule that applies to the case: met, missed, accepted or not checked."""
    case, missed = result.case, {outcome.rule: outcome for outcome in result._not_met}
    gland = Gland(case, basis_of(case).criteria, result._design, result._judged_on)
    ready, waiting = checklist(gland)
    listed = []
    for rule in (*ready, *waiting):
        if rule in missed:
            listed.append(missed[rule])
        elif rule.applies_to(case):
            checked = rule in ready and rule.unchecked(case) is None
            listed.append(Outcome(rule, State.MET if checked else State.NOT_CHECKED))
    return listed


def shortfall(result: Result) -> float:
    """How far the findings are past their limits in all, in percentage points."""
    return points_past(result.case, failures(result))


def points_past(case: Case, missed: list[Outcome]) -> float:
    section = case.ring_section.mid if case.ring_section else 1
    total = 0.0
    for outcome in missed:
        rule, miss = outcome.rule, outcome.miss
        if miss and (rule.measure or rule.in_percent):
            is_length = rule.measure and rule.measure.quantity.unit == LENGTH
            total += miss.excess * (100 / section if is_length else 1)
    return total
