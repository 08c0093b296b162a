"""Why a line of an old printout may differ from what QBasic prints for its entries."""

from functools import cached_property
from itertools import product

from sqgv.legacy.basic import Store, single
from sqgv.legacy.gv import arithmetic as gv
from sqgv.legacy.items import Entries
from sqgv.legacy.reading import Printout
from sqgv.legacy.run import Run
from sqgv.legacy.sq import arithmetic as sq
from sqgv.legacy.sq.arithmetic import AT_MAX, AT_MIN, Equation
from sqgv.legacy.sq.run import SqRun
from sqgv.legacy.unrounding import Vector, can_explain, slopes

SINGLE = "PC-BASIC and sqgv 1.0.0 do not round as QBasic's single precision does"
AT_LIMIT = (
    "the value is at a limit, where QBasic's single precision can decide otherwise than PC-BASIC"
    " or sqgv 1.0.0"
)
ROUNDED = "the entries or limits were printed rounded"
LEFT_OVER = "the original printed a value left over from an earlier run"

_EPSILON = 2.0**-23
_STRAY = 1e-5  # relative; what PC-BASIC's functions lose beyond their inputs' error
_HALF_DIGIT = 0.00005  # of an entry
_RATIO_LINES = ("IDSL/WL", "IDSH/WH")

Equations = tuple[Equation | None, ...]  # at SQ's two corners


def _half_digit(number: str) -> float:
    digits, _, exponent = number.partition(".")[2].partition("E")
    return 0.5 * 10.0 ** (int(exponent or 0) - len(digits)) if float(number) or not exponent else 0


class Explainer:
    def __init__(self, printout: Printout, run: Run) -> None:
        self.printout, self.run, self.entries = printout, run, printout.entries
        self.names = [row.label for row in run.computed(screen=False)]
        self.left_over = printout.program == "gv" and not self.entries["backups"]
        if self.left_over:
            self.names.remove("BACKUP VOLUME")
        self.printed = [field for name in self.names for field in printout.lines[name].fields]

    def reason(self, name: str) -> str:
        """Empty where nothing explains the line."""
        if name in self.names:
            return self._result_reasons[name]
        if name == "BACKUP VOLUME":
            return LEFT_OVER
        if name in _RATIO_LINES:
            return self._ratio_reason(name)
        if name.endswith("advisory") and isinstance(self.run, SqRun):
            return self._verdict_reason(name, self.run)
        return self._entry_reason(name)

    def _entry_reason(self, name: str) -> str:
        """From 1,024 up, single precision cannot hold four decimals."""
        numbers = self.printout.numbers(name)
        return SINGLE if any(abs(single(n) - n) >= _HALF_DIGIT for n in numbers) else ""

    def _results(self, entries: Entries, equations: Equations, store: Store = float) -> Vector:
        """The printed results in order; by default unrounded, and so smooth in the entries."""
        if isinstance(self.run, SqRun):
            at_min, at_max = (sq.corner(entries, at, store, equations[at]) for at in (0, 1))
            rows = self.run.rows_of((at_min, at_max), screen=False)
            return [value for row in rows for value in row.values]
        pairs = list(zip(*gv.corners(entries, store), strict=True))
        if self.left_over:
            del pairs[gv.Volumes._fields.index("backup")]
        return [value for pair in pairs for value in pair]

    def _moved(self, shifts: dict[str, float]) -> Entries:
        entries = self.entries.copy()
        for field, shift in shifts.items():
            entries.numbers[field] += shift
        return entries

    def _nearby_equations(self, at: int, relative: float, absolute: float) -> set[Equation]:
        """The equations that a corner takes when its sizes are moved this much."""
        end = ("low", "high")[at]
        keys = "ring_id", "ring_section", "rod" if self.entries.rod else "groove", "cap"
        fields = [f"{key}_{end}" for key in keys if self.entries[f"{key}_{end}"]]
        found = set()
        for signs in product((-1, 1), repeat=len(fields)):
            shifts = {
                field: sign * (relative * self.entries[field] + absolute)
                for field, sign in zip(fields, signs, strict=True)
            }
            found.add(sq.corner(self._moved(shifts), at, float).equation)
        return found

    def _choices(self, absolute: float) -> list[Equations]:
        """The pairs of equations that could have given this printout's ratio lines."""
        if self.printout.program == "gv":
            return [(None, None)]
        possible = []
        for at, name in enumerate(_RATIO_LINES):
            hyperbolic = self.printout.lines[name].fields[1] == "HYPERBOLIC"
            nearby = self._nearby_equations(at, 2 * _EPSILON, absolute)
            named = [
                equation
                for equation in Equation
                if equation in nearby
                and (equation is Equation.NONE or hyperbolic == (equation is Equation.HYPERBOLIC))
            ]
            possible.append(named or list(nearby))
        return list(product(*possible))

    def _margins(self, equations: Equations) -> Vector:
        """How far each result may be from its printed value with no entry changed."""
        fields = [field for field, value in self.entries.numbers.items() if value]

        def results(last_bits: Vector) -> Vector:
            shifts = (
                bits * _EPSILON * self.entries[f] for f, bits in zip(fields, last_bits, strict=True)
            )
            return self._results(self._moved(dict(zip(fields, shifts, strict=True))), equations)

        per_bit = slopes(results, [0.0] * len(fields))
        return [
            _half_digit(number) + _STRAY * abs(float(number)) + sum(map(abs, row)) + lost + 1e-15
            for number, row, lost in zip(self.printed, per_bit, self._lost(equations), strict=True)
        ]

    def _lost(self, equations: Equations) -> Vector:
        """What storing costs each result. Near a square wall, arcsin(cos a) loses many bits."""
        angles = [f for f in ("wall_angle_low", "wall_angle_high") if self.entries[f]]
        losses = []
        for degrees in (0, -0.001, 0.001, -0.003, 0.003, -0.01, 0.01) if angles else (0,):
            entries = self._moved(dict.fromkeys(angles, degrees))
            stored, exact = (self._results(entries, equations, store) for store in (single, float))
            losses.append([2 * abs(a - b) for a, b in zip(stored, exact, strict=True)])
        return [max(each) for each in zip(*losses, strict=True)]

    def _misfits(self, entries: Entries, equations: Equations, margins: Vector) -> Vector:
        found = zip(self._results(entries, equations), self.printed, margins, strict=True)
        return [(value - float(number)) / margin for value, number, margin in found]

    def _lines_off(self, equations: Equations) -> set[str]:
        misfits = self._misfits(self.entries, equations, self._margins(equations))
        return {self.names[n // 2] for n, misfit in enumerate(misfits) if abs(misfit) > 1}

    def _rounding_explains(self, equations: Equations, zeros_too: bool) -> bool:
        margins = self._margins(equations)
        if zeros_too and self.printout.program == "gv":
            # V1 is in proportion to the wall angle, so it shows an angle that prints as 0.
            leaning = self._moved({"wall_angle_low": _HALF_DIGIT, "wall_angle_high": _HALF_DIGIT})
            pairs = zip(
                self._results(leaning, equations),
                self._results(self.entries, equations),
                strict=True,
            )
            margins = [margin + abs(a - b) for margin, (a, b) in zip(margins, pairs, strict=True)]
        spans = {}  # the middle of what each entry could have been, and half its range
        for field, value in self.entries.numbers.items():
            if field.startswith("special") and value:
                spans[field] = 0.0, 5e-6 * abs(value)
            elif value and field != "backups":
                spans[field] = 0.0, _HALF_DIGIT
            elif zeros_too and field.startswith(("runout", "cap", "corner", "backup_gap_low")):
                spans[field] = _HALF_DIGIT / 2, _HALF_DIGIT / 2

        def misfits(shares: Vector) -> Vector:
            moved = zip(spans.items(), shares, strict=True)
            shifts = {field: middle + share * half for (field, (middle, half)), share in moved}
            return self._misfits(self._moved(shifts), equations, margins)

        return can_explain(misfits, len(spans))

    @cached_property
    def _result_reasons(self) -> dict[str, str]:
        ours: Equations = (None, None)
        if isinstance(self.run, SqRun):
            ours = tuple(corner.equation for corner in self.run.corners)
        off = self._lines_off(ours)
        reason = ""
        if off and any(not self._lines_off(choice) for choice in self._choices(0)):
            reason = AT_LIMIT
        elif off:
            attempts = product((False, True), self._choices(_HALF_DIGIT))
            if any(self._rounding_explains(choice, zeros) for zeros, choice in attempts):
                return dict.fromkeys(self.names, ROUNDED)
        return {name: reason if name in off else SINGLE for name in self.names}

    def _ratio_reason(self, name: str) -> str:
        at = _RATIO_LINES.index(name)
        printed, named = self.printout.lines[name].fields
        ring_id, section = (self.entries.limits(key)[at] for key in ("ring_id", "ring_section"))
        ratio = ring_id / section

        def gives_it(equation: Equation, absolute: float) -> bool:
            if equation is Equation.NONE:
                return float(printed) == 0 and named == "HYPERBOLIC"
            margin = 0.005 + ratio * (_STRAY + absolute * (1 / ring_id + 1 / section))
            same_name = (named == "HYPERBOLIC") == (equation is Equation.HYPERBOLIC)
            return same_name and abs(float(printed) - ratio) <= margin

        if gives_it(sq.corner(self.entries, at).equation, 0):
            return SINGLE
        for absolute, reason in ((0.0, AT_LIMIT), (_HALF_DIGIT, ROUNDED)):
            nearby = self._nearby_equations(at, 2 * _EPSILON, absolute)
            if any(gives_it(equation, absolute) for equation in nearby):
                return reason
        return LEFT_OVER if self.printout.numbers("STRETCH - PERCENT")[at] <= 0 else ""

    def _verdict_reason(self, name: str, run: SqRun) -> str:
        """A verdict must follow from the printout's own result and limit, as they were rounded."""
        printout, exact = self.printout, run.exact
        verdict, limit_text, *_ = printout.lines[name].fields
        passed = "OKAY" in verdict or "NOT" in verdict
        limit = float(limit_text)
        last_bits = 2 * _EPSILON * self.entries["bore_high"]
        # `room` is by how much it passes, as printed and exactly. Precision can move it by `doubt`.
        if name == "deflection advisory":
            room = (
                printout.numbers("O-RING DEFLECTION")[AT_MIN] - limit,
                exact.deflection.low - exact.least,
            )
            rounding, doubt = _half_digit(limit_text) + 0.000005, last_bits
        elif name == "squeeze advisory":
            room = limit - printout.numbers("SQUEEZE - PERCENT")[AT_MAX], limit - exact.percent.high
            rounding, doubt = 0.055, 100 * last_bits / exact.section.high
        elif name == "stretch advisory":
            shown, true = printout.numbers("STRETCH - PERCENT"), [100 * s for s in exact.stretches]
            room = min(*shown, limit - max(shown)), min(*true, limit - max(true))
            rounding, doubt = 0.01, 400 * _EPSILON
        else:
            height, gland = printout.numbers(name)
            room = gland - height, exact.depth.low - height
            rounding, doubt = 2 * _HALF_DIGIT + 1e-6, last_bits + 0.5e-6
            if abs(gland - exact.depth.low) > 2 * _HALF_DIGIT + last_bits:
                return ""
            if passed == run.verdicts.backup:
                return (
                    SINGLE if abs(gland - exact.depth.low) <= _HALF_DIGIT + last_bits else ROUNDED
                )
        if abs(room[1]) <= doubt:
            return AT_LIMIT
        follows = room[0] >= -rounding if passed else room[0] <= rounding
        return ROUNDED if follows else ""
