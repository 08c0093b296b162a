"""Recomputing an old printout, and explaining where it differs."""

from typing import NamedTuple

from sqgv.errors import InputError
from sqgv.legacy.dialogue import Dialogue, Options
from sqgv.legacy.gv_run import GvRun
from sqgv.legacy.items import Entries
from sqgv.legacy.programs import PROGRAMS
from sqgv.legacy.reading import Line, Printout, read_printout, split_printouts
from sqgv.legacy.run import SMALLEST_ISO_SECTION, Run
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
    guess = section > (SMALLEST_ISO_SECTION if printout.program == "sq" else 1)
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
    lines, entries = printout.lines, printout.entries
    if name == "BACKUP VOLUME" and not entries["backups"]:
        return LEFT_OVER
    if name not in ours or printout.program == "gv":
        return ""

    def numbers(line: str) -> list[float]:
        return [float(field) for field in lines[line].fields if field[-1:].isdigit()]

    stretches = numbers("STRETCH - PERCENT")
    if name in ("IDSL/WL", "IDSH/WH"):
        corner = int(name == "IDSH/WH")
        if stretches[corner] <= 0:
            return LEFT_OVER
        ring_id, section = (entries.limits(key)[corner] for key in ("ring_id", "ring_section"))
        ratio = ring_id / section
        margin = 0.005 + ratio * _HALF_DIGIT * (1 / ring_id + 1 / section)
        equation = lines[name].fields[1] == ours[name].fields[1] or abs(ratio - 2.95) < margin
        return ROUNDED if equation and abs(numbers(name)[0] - ratio) <= margin else ""
    if name == "backup advisory" and ours[name].fields[0]:
        height, depth = numbers(name)
        verdict = lines[name].fields[0] == ours[name].fields[0] or abs(height - depth) < 0.00011
        return ROUNDED if verdict and abs(depth - float(ours[name].fields[2])) < 0.00011 else ""
    # A verdict may go either way where the value prints as its limit does.
    judged = {
        "deflection advisory": numbers("O-RING DEFLECTION")[:1],
        "squeeze advisory": numbers("SQUEEZE - PERCENT")[1:],
        "stretch advisory": stretches,
    }
    if name not in judged or lines[name].fields[1:] != ours[name].fields[1:]:
        return ""
    limit, margin = numbers(name)[0], _half_digit(lines[name].fields[1])
    if name == "deflection advisory" and printout.defaults[:2] == Defaults()[:2]:
        limit, margin = (0.127, 5e-5) if lines[name].fields[2] == "mm" else (0.005, 5e-6)
    edges = (0, limit) if name == "stretch advisory" else (limit,)
    near = any(abs(value - edge) <= margin for value in judged[name] for edge in edges)
    return ROUNDED if near else ""
