"""Recomputing an old printout, and explaining where it differs."""

from typing import NamedTuple

from sqgv.engine.squeeze import HYPERBOLIC_RATIO
from sqgv.errors import InputError
from sqgv.legacy.dialogue import Dialogue, Options
from sqgv.legacy.gv_run import GvRun
from sqgv.legacy.items import Entries
from sqgv.legacy.programs import PROGRAMS
from sqgv.legacy.reading import Line, Printout, read_printout, split_printouts
from sqgv.legacy.run import GV_METRIC_ABOVE, SMALLEST_ISO_SECTION, Run
from sqgv.legacy.sq import SqDialogue
from sqgv.legacy.sq_items import Defaults
from sqgv.legacy.sq_run import SqRun
from sqgv.legacy.unrounding import Vector, can_explain, slopes

SINGLE = "the original computed in single precision"
ROUNDED = "the entries or limits were printed rounded"
LEFT_OVER = "the original printed a value left over from an earlier run"

_EPSILON = 2.0**-23
_STRAY = 1e-5  # relative; what BASIC's single-precision functions lose beyond their inputs' error
_HALF_DIGIT = 0.00005  # of an entry


class Difference(NamedTuple):
    printed: str
    computed: str
    explanation: str  # empty where there is none


class Reprint(NamedTuple):
    text: str
    differences: list[Difference]
    notices: list[str]

    @property
    def agrees(self) -> bool:
        return all(difference.explanation for difference in self.differences)


def forced_units(printout: Printout) -> str | None:
    """The --units that the printout shows it was made with; None if the listing's guess fits."""
    section = printout.entries["ring_section_low"]
    guess = section > (SMALLEST_ISO_SECTION if printout.program == "sq" else GV_METRIC_ABOVE)
    limit = printout.lines.get("deflection advisory")
    limit_fits = not limit or (limit.fields[2] == "mm") == (section >= SMALLEST_ISO_SECTION)
    return None if guess == printout.metric and limit_fits else "mm" if printout.metric else "in"


def reopened(printout: Printout, program: str, options: Options) -> Dialogue:
    """A program at its review page, with the printout's entries and limits."""
    dialogue = PROGRAMS[program](options._replace(units=options.units or forced_units(printout)))
    if isinstance(dialogue, SqDialogue):
        dialogue.defaults = printout.defaults
    dialogue.review(printout.entries.copy())
    return dialogue


def reprint(printout: Printout) -> Reprint:
    options = Options(lambda name, text: None, time=printout.stamp)
    dialogue = reopened(printout, printout.program, options)
    if not dialogue.execute():
        raise InputError(f"its gland cannot exist. {' '.join(map(str, dialogue.faults))}")
    text, run = dialogue.printout(), dialogue.run
    if text is None or run is None:
        raise InputError("its stretch is above 25 %, where SQ gives no printout")
    ours = read_printout(*split_printouts(text)[0]).lines
    theirs = printout.lines
    differing = [name for name in theirs if _gist(theirs[name]) != _gist(ours.get(name))]
    results = _Results(printout, run)
    reasons = results.explanations() if set(differing) & set(results.names) else {}
    differences = [
        Difference(
            theirs[name].text,
            ours[name].text if name in ours else "(no such line)",
            reasons.get(name) or _other_reason(name, printout, ours),
        )
        for name in differing
    ]
    return Reprint(text, differences, run.notices)


def _gist(line: Line | None) -> object:
    """Its unit and its values; -0.00 is 0.00."""
    return line and ("mm" in line.text, [_value(field) for field in line.fields])


def _value(field: str) -> float | str:
    return float(field) if field[-1:].isdigit() else field


def _half_digit(number: str) -> float:
    digits, _, exponent = number.partition(".")[2].partition("E")
    return 0.5 * 10.0 ** (int(exponent or 0) - len(digits)) if float(number) or not exponent else 0


class _Results:
    """The printed results, against those of entries moved by shares of their last half digit."""

    def __init__(self, printout: Printout, run: Run) -> None:
        self.printout, self.units = printout, run.units
        entries = printout.entries
        self.names = [row.label for row in run.computed(screen=False)]
        if printout.program == "gv" and not entries["backups"]:
            self.names.remove("BACKUP VOLUME")
        self.printed = [field for name in self.names for field in printout.lines[name].fields]
        self.steps = {
            key: 5e-6 * abs(value) if key.startswith("special") else _HALF_DIGIT
            for key, value in entries.numbers.items()
            if value and key != "backups"
        }

    def _run(self, entries: Entries) -> Run:
        if self.printout.program == "sq":
            return SqRun(entries, self.units, self.printout.defaults)
        return GvRun(entries, self.units)

    def at(self, shares: Vector) -> Vector:
        entries = self.printout.entries.copy()
        for (key, step), share in zip(self.steps.items(), shares, strict=True):
            entries.numbers[key] += share * step
        rows = self._run(entries).computed(screen=False)
        return [value for row in rows if row.label in self.names for value in row.values]

    def explanations(self) -> dict[str, str]:
        unmoved = [0.0] * len(self.steps)
        sizes = [abs(self.printout.entries[key]) / step for key, step in self.steps.items()]
        margins = [
            _half_digit(number)
            + _STRAY * abs(float(number))
            + _EPSILON * sum(abs(slope) * size for slope, size in zip(row, sizes, strict=True))
            + 1e-15
            for number, row in zip(self.printed, slopes(self.at, unmoved), strict=True)
        ]

        def misfits(shares: Vector) -> Vector:
            found = zip(self.at(shares), self.printed, margins, strict=True)
            return [(value - float(number)) / margin for value, number, margin in found]

        off = [abs(misfit) > 1 for misfit in misfits(unmoved)]
        rounded = ROUNDED if any(off) and can_explain(misfits, len(unmoved)) else ""
        ours = dict(zip(self.names, zip(off[::2], off[1::2], strict=True), strict=True))
        return {name: rounded or ("" if any(pair) else SINGLE) for name, pair in ours.items()}


def _other_reason(name: str, printout: Printout, ours: dict[str, Line]) -> str:
    """Why a line that is not a result may differ."""
    if name == "BACKUP VOLUME" and not printout.entries["backups"]:
        return LEFT_OVER
    if name.startswith("IDS"):
        return _ratio_reason(name, printout, ours[name])
    if name == "backup advisory" and ours[name].fields[0]:
        height, depth = _numbers(printout, name)
        fits = "OKAY" in printout.lines[name].text
        verdict = fits == (height <= depth) or abs(height - depth) < 2.2 * _HALF_DIGIT
        close = abs(depth - float(ours[name].fields[2])) < 2.2 * _HALF_DIGIT
        return ROUNDED if verdict and close else ""
    if name.endswith("advisory") and printout.lines[name].fields[1:] == ours[name].fields[1:]:
        return ROUNDED if _verdict_follows(name, printout) else ""
    return ""


def _numbers(printout: Printout, name: str) -> list[float]:
    return [float(field) for field in printout.lines[name].fields if field[-1:].isdigit()]


def _ratio_reason(name: str, printout: Printout, ours: Line) -> str:
    corner = int(name == "IDSH/WH")
    if _numbers(printout, "STRETCH - PERCENT")[corner] <= 0:
        return LEFT_OVER
    ring_id, section = (printout.entries.limits(key)[corner] for key in ("ring_id", "ring_section"))
    ratio, (printed, equation) = ring_id / section, printout.lines[name].fields
    margin = 0.005 + ratio * _HALF_DIGIT * (1 / ring_id + 1 / section)
    either = equation == ours.fields[1] or abs(ratio - HYPERBOLIC_RATIO) < margin
    return ROUNDED if either and abs(float(printed) - ratio) <= margin else ""


def _verdict_follows(name: str, printout: Printout) -> bool:
    """Whether the printout's own result and limit, as rounded, could have given its verdict."""
    verdict, printed, *unit = printout.lines[name].fields
    limit, margin = float(printed), _half_digit(printed)
    if name == "deflection advisory":
        if printout.defaults[:2] == Defaults()[:2]:
            limit, margin = printout.defaults[unit == ["mm"]], _HALF_DIGIT / 10
        room = _numbers(printout, "O-RING DEFLECTION")[0] - limit
    elif name == "squeeze advisory":
        room = limit - _numbers(printout, "SQUEEZE - PERCENT")[1]
    else:
        stretches = _numbers(printout, "STRETCH - PERCENT")
        room = min(*stretches, limit - max(stretches))
    passed = "OKAY" in verdict or "NOT" in verdict
    return room >= -margin if passed else room <= margin
