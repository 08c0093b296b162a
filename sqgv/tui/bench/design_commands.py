"""The workbench's commands that search, or that change values. Each says what it changed."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial

from sqgv.case.keys import (
    BACKUP_SIZES,
    KEYS,
    MATES,
    NOT_ROUND,
    RADIAL,
    Value,
    given_diameter,
    in_words,
    key_label,
)
from sqgv.case.model import Case, standard_case, used_keys
from sqgv.case.origins import Source
from sqgv.case.reading import usual_units
from sqgv.case.showing import value_text
from sqgv.case.units import in_other_units
from sqgv.checking.result import Result, remedies
from sqgv.errors import InputError
from sqgv.reporting.wording import one_line, ring_remarks
from sqgv.standards.rings import ring_label
from sqgv.tui.bench.changes import Before
from sqgv.tui.bench.choices import Diameter
from sqgv.tui.bench.form import FOLDS
from sqgv.tui.bench.form_screen import FormScreen
from sqgv.tui.bench.state import Entry
from sqgv.tui.picker import Option, Question, ask, choose
from sqgv.tui.screen import Action

# What still holds with another ring in another groove.
_CARRIED = (*FOLDS["Service conditions"], *FOLDS["Name and criteria"], "backups")


class DesignCommands:
    def __init__(self, screen: FormScreen) -> None:
        self.screen = screen

    async def _take(self, case: Case, said: str, why: Sequence[str] = ()) -> None:
        bench = self.screen.bench
        before = Before(bench)
        bench.take(case, why)
        self.screen.hold(bench)
        reasons = ["The notes say why."] if why else []
        self.screen.say(" ".join([said, before.changes(), *reasons, "Ctrl+Z undoes it."]))

    def _carried(self, kind: str, units: str) -> dict[str, Value]:
        bench = self.screen.bench
        for key in bench.problems.keys() & bench.entries.keys() & set(_CARRIED):
            raise bench.refusal(key)
        return {
            key: in_other_units(key, value, bench.units, units)
            for key, value in bench.values.items()
            if key in _CARRIED and key not in bench.chosen and kind in KEYS[key].types
        }

    async def size(self) -> None:
        from sqgv.search.size import size_from_keys

        sized = size_from_keys(self.screen.bench.sizing_keys())
        await self._take(sized.result.case, "Sized the groove.", sized.why)

    async def start_from(self, diameter: Diameter) -> None:
        """The best ring and groove for a diameter that was typed in the ring's field."""
        from sqgv.search.size import size_from_keys

        kind, key, text = diameter
        if key == "groove" and (shapes := self.screen.bench.entries.keys() & NOT_ROUND):
            label = KEYS[min(shapes)].label.lower()
            raise InputError(f"this groove is not round; clear its {label} to give it a diameter")
        units = "mm" if usual_units(None, text) == "mm" else self.screen.bench.units
        sized = size_from_keys(
            self._carried(kind, units) | {"type": kind, "units": units, key: text}
        )
        self.screen.form.take_back()
        ring = ring_label(sized.result.case.ring or "")
        await self._take(sized.result.case, f"Took {ring}, the best for this {key}.", sized.why)
        if self.screen.bench.entries[key].source is Source.GIVEN:
            self.screen.bench.entries[key] = Entry(text, units)  # it was typed, so it stays
        self.screen.form.move(1)

    async def other_glands(self) -> None:
        from sqgv.search.size import size_from_keys

        bench = self.screen.bench
        case = bench.valid_case()
        key = next((key for key in NOT_ROUND if key in bench.values), given_diameter(case.type))
        if key not in used_keys(case):
            raise InputError(f"first enter the {key_label(case.type, key).lower()}")
        named = {"type": case.type, "units": case.units, key: used_keys(case)[key]}
        sized = size_from_keys(self._carried(case.type, case.units) | named)
        text = f"Each has its own groove for this {in_words(case.type, key)}. Best first."
        await self._offer("Rings and grooves", text, [sized.result, *sized.alternatives])

    async def rings(self) -> None:
        from sqgv.search.find import find

        found = find(self.screen.bench.valid_case())
        text = "Best first." if found.rings else "No listed ring fits. These come nearest."
        await self._offer("Rings for this hardware", text, found.rings or found.nearest)

    async def _offer(self, title: str, text: str, results: list[Result]) -> None:
        actions: dict[Option, Action | None] = {}
        for result in results:
            ring = ring_label(result.case.ring) if result.case.ring else "a cord"
            option = Option(ring, ring, ", ".join([one_line(result), *ring_remarks(result.case)]))
            actions[option] = partial(self._take, result.case, f"Took {ring}.")
        await choose(self.screen, title, text, actions)

    async def glands(self) -> None:
        from sqgv.search.find import nearest_glands

        bench = self.screen.bench
        kind = bench.kind if bench.kind in RADIAL else "piston"
        mate, kept = MATES[kind], self._carried(kind, bench.units)

        def near(typed: str) -> list[Option]:
            options = []
            with suppress(InputError):
                for result in nearest_glands(kind, typed, bench.units):
                    size = value_text(mate, used_keys(result.case)[mate], bench.units)
                    dash = str(result.case.ring)
                    options.append(Option(dash, f"-{dash}", f"{mate} {size}"))
            return options

        async def chosen(dash: str) -> None:
            # Backup rings are made for one size.
            same = bench.values.get("ring") == dash and bench.kind == kind
            sizes = {key: bench.values.get(key) for key in BACKUP_SIZES if same}
            case = standard_case(dash, kind, "as4716", units=bench.units, **kept, **sizes)
            await self._take(case, f"Took the -{dash} gland.")

        prompt = f"{mate.capitalize()} diameter, {bench.units}?"
        await ask(self.screen, Question(f"AS4716 {kind} glands", prompt, near, chosen))

    async def limits(self) -> None:
        from sqgv.reporting.salvage import beyond_text, caution, span_text
        from sqgv.search.limits import limits

        result = self.screen.bench.valid_result()
        case, found = result.case, list(limits(result.case).ranges.values())
        text = "The sizes that one dimension may take, all else unchanged, and what sets each end."
        text = f"{caution(result)} {text}".strip()

        async def show(key: str) -> None:
            self.screen.form.focus(key)

        actions: dict[Option, Action | None] = {}
        for each in found:
            ends = f"{span_text(each, case.units)}. {beyond_text(each)}"
            option = Option(each.vary, key_label(case.type, each.vary), ends)
            actions[option] = partial(show, each.vary)
        await choose(self.screen, "Limits", text, actions)

    async def apply_remedy(self) -> None:
        bench = self.screen.bench
        suggested = remedies(bench.valid_result())
        if not suggested:
            raise InputError("no finding suggests a change")
        before = Before(bench)
        bench.change(next(iter(suggested.values())))
        self.screen.form.focus(self.screen.form.row)
        self.screen.say(f"{before.changes()} Ctrl+Z undoes it.")

    async def undo(self) -> None:
        self._step(self.screen.bench.undo, "Undone: {} Ctrl+Y redoes it.", "Nothing to undo.")

    async def redo(self) -> None:
        self._step(self.screen.bench.redo, "Redone: {}", "Nothing to redo.")

    def _step(self, step: Callable[[], bool], done: str, otherwise: str) -> None:
        before = Before(self.screen.bench)
        self.screen.say(done.format(before.changes()) if step() else otherwise)
        self.screen.form.focus(self.screen.form.row)
