"""What has been typed in the workbench, and the check of it. Nothing here draws."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from sqgv.case.filling import fill_in
from sqgv.case.keys import FACES, KEYS, MATES, NOT_ROUND, RING_SIZES, TYPES, Value
from sqgv.case.model import Case, given_keys, origin_of, spelled_out, used_keys, with_choices
from sqgv.case.origins import Source, published_values, same
from sqgv.case.showing import value_text
from sqgv.case.units import in_other_units
from sqgv.case.values import read_value
from sqgv.checking.result import Result, check
from sqgv.errors import CaseError, InputError
from sqgv.files.opening import OpenedFile
from sqgv.files.saving import toml_at, write_case
from sqgv.reporting.labels import labelled
from sqgv.standards.catalog import standards_with
from sqgv.standards.fits import Fit
from sqgv.standards.gland import Wanted

NO_STANDARD = "none"
_OF_THE_DUTY = ("backups", "pressure", "service")
_CHOOSES_THE_GLAND = ("type", "ring", "standard", *_OF_THE_DUTY)
_OF_THE_TYPE = (
    "standard bore piston rod groove depth width runout"
    " mouth_width groove_length outline groove_id groove_od"
).split()


class Entry(NamedTuple):
    """Kept in the units that it was entered in, so that switching units never rounds it."""

    value: Value  # text as typed, or a value from a file
    units: str
    source: Source = Source.GIVEN  # or what `size` did to it


Entries = dict[str, Entry]


class Moment(NamedTuple):
    """What undo and redo go back to."""

    kind: str
    entries: Entries
    shelved: dict[str, Entries]


class Bench:
    def __init__(self, units: str = "in", kind: str = "", entries: Entries | None = None) -> None:
        self.entries = entries or {}
        self.units = units
        self.kind = kind  # the last type that was valid
        self.path: Path | None = None
        self.file_text = ""  # for its comments
        self.warnings: list[str] = []  # about that file
        self.saved: Entries = {}
        self.shelved: dict[str, Entries] = {}  # the dimensions of the other types
        self._history: list[Moment] = []
        self._undone: list[Moment] = []
        self._compute()

    @classmethod
    def opened(cls, path: Path) -> "Bench":
        bench = cls()
        file = OpenedFile(path)
        bench.take(file.case())
        bench.saved, bench._history = dict(bench.entries), []
        bench.file_text, bench.warnings = file.toml, file.warnings
        bench.path = path if bench.file_text else None  # a printout is never saved over
        return bench

    @property
    def unsaved(self) -> bool:
        return self.entries != self.saved

    def take(self, case: Case, why: Sequence[str] = ()) -> None:
        """Hold a whole case in place of what was there. `why` is shown until the next change."""
        self.remember()
        entries = {"standard": Entry(NO_STANDARD, case.units)}
        for key, value in given_keys(case).items():
            source, old = origin_of(case, key).source, self.entries.get(key)
            entries[key] = Entry(value, case.units, source)
            # A value that the command only passed on is still what it was: typed, or chosen.
            if old and source is Source.GIVEN and same(self.values.get(key), value):
                entries[key] = old if self.units == case.units else entries[key]
        entries.pop("units", None)
        self.entries, self.units, self.kind = entries, case.units, case.type
        self._compute()
        if self.result:
            self.result.notes += why

    def save(self, path: Path) -> None:
        self.file_text = write_case(spelled_out(self.valid_case()), path, self.file_text)
        self.path, self.saved = path, dict(self.entries)

    @property
    def file_has_changed(self) -> bool:
        """Whether another program has written to the case file since it was read."""
        return self.path is not None and toml_at(self.path) != self.file_text

    def valid_case(self) -> Case:
        if self.case is None:
            raise self.refusal(next(iter(self.problems)))
        return self.case

    def refusal(self, key: str) -> InputError:
        cause = labelled(self.problems[key], self.kind)
        return InputError(f"first put {KEYS[key].label.lower()} right: {cause}")

    def valid_result(self) -> Result:
        return self.result or check(self.valid_case())

    def sizing_keys(self) -> dict[str, Value]:
        """The ring and the mate, and what the user chose. The standard's other sizes may change."""
        for key in (self.problems.keys() & self.entries.keys()) - self.values.keys():
            raise self.refusal(key)
        own_ring = self.departs("ring_id") or self.departs("ring_section")
        kept = [MATES.get(self.kind), *(RING_SIZES if own_ring else ())]
        keys = {key: value for key, value in self.standard.items() if key in kept}
        keys |= {k: v for k, v in self.values.items() if self._is_its_own(k)}
        # What sqgv chose before, it chooses again; but the ring stays, and any table.
        again = self.chosen - {"ring", "ring_section", "standard"}
        left_out = again | ({"ring"} if own_ring else set())
        return {key: value for key, value in keys.items() if key not in left_out}

    @property
    def chosen(self) -> set[str]:
        return {key for key, entry in self.entries.items() if entry.source is Source.CHOSEN}

    def _is_its_own(self, key: str) -> bool:
        was_typed = key in self.entries and self._is_the_users(key, "ring")
        return key not in self.standard or self.departs(key) or was_typed

    def _now(self) -> Moment:
        return Moment(self.kind, dict(self.entries), dict(self.shelved))

    def remember(self) -> None:
        self._undone.clear()
        if not self._history or self._history[-1].entries != self.entries:
            self._history.append(self._now())

    def undo(self) -> bool:
        return self._step(self._history, self._undone)

    def redo(self) -> bool:
        return self._step(self._undone, self._history)

    def _step(self, onward: list[Moment], behind: list[Moment]) -> bool:
        while onward and onward[-1].entries == self.entries:
            onward.pop()
        if not onward:
            return False
        behind.append(self._now())
        self.kind, self.entries, self.shelved = onward.pop()
        self._compute()
        return True

    def change(self, values: dict[str, Value]) -> None:
        self.remember()
        self.entries |= {key: Entry(value, self.units) for key, value in values.items()}
        self._compute()

    def switch_units(self) -> None:
        self.units = "mm" if self.units == "in" else "in"
        self._compute()

    def begin(self, key: str) -> None:
        """Before the first change to a field."""
        self.remember()
        if key in _CHOOSES_THE_GLAND:
            # What only repeats the old gland would otherwise override the new one.
            for name in [name for name in self.standard if name in self.entries]:
                if not self.departs(name) and not self._is_the_users(name, key):
                    del self.entries[name]

    def _is_the_users(self, name: str, changing: str) -> bool:
        """What was typed stays. So does a file's bore or rod, unless another gland is asked for."""
        entry = self.entries[name]
        was_typed = isinstance(entry.value, str) or entry.source is Source.TOLERANCED
        return was_typed or (name == MATES.get(self.kind) and changing in _OF_THE_DUTY)

    def enter(self, key: str, text: str) -> None:
        """An empty text leaves the key to the standard."""
        self.entries.pop(key, None)
        if text.strip():
            self.entries[key] = Entry(text, self.units)
        if key == "type" and text in TYPES and text != self.kind:
            self._change_type(text)
        self._compute()

    def _change_type(self, kind: str) -> None:
        """A piston's bore is not a rod's, so each type keeps its own dimensions."""
        if self.kind:
            # A lid is the same lid, whichever side the pressure is on.
            shared = NOT_ROUND if kind in FACES else ()
            own = [key for key in _OF_THE_TYPE if key in self.entries and key not in shared]
            self.shelved[self.kind] = {key: self.entries.pop(key) for key in own}
        self.entries |= self.shelved.pop(kind, {})
        self.kind = kind

    def value(self, key: str) -> Value | None:
        """What was entered, or else what the ring, the standard or a default gives."""
        return self.values.get(key, self._implied.get(key))

    def text(self, key: str) -> str:
        """What a field shows."""
        entry = self.entries.get(key)
        if (
            entry
            and isinstance(entry.value, str)
            and (entry.units == self.units or key in self.problems)
        ):
            return entry.value
        value = self.value(key)
        if isinstance(value, Fit):
            return value.text
        return "" if value is None else value_text(key, value, self.units)

    def shown(self) -> dict[str, str]:
        """Each value that applies, spelled alike however it was entered."""
        values = (self._implied if self.result else self.standard) | self.values
        texts = {key: value_text(key, value, self.units) for key, value in values.items()}
        return texts | {key: self.text(key) for key in self.problems if key in self.entries}

    def departs(self, key: str) -> bool:
        return (
            key in self.standard
            and key in self.values
            and not same(self.values[key], self.standard[key])
        )

    def _compute(self) -> None:
        self.problems: dict[str, str] = {}
        self.values = self._read()
        # Half-typed values make no case, but the ring and the gland still fill in.
        origins = fill_in(self.values | {"type": self.kind}).origins if self.kind else {}
        self.standard = published_values(origins)
        self.case: Case | None = None
        self.result: Result | None = None
        self.missing: list[str] = []
        try:
            self.case = self._case() if not self.problems else None
        except CaseError as error:
            self.problems = dict(error.problems)
        self._implied = self.standard | (used_keys(self.case) if self.case else {})
        try:
            self.result = check(self.case) if self.case else None
        except CaseError as error:
            self.missing = [key for key, _ in error.problems]

    def _read(self) -> dict[str, Any]:
        values: dict[str, Value] = {"units": self.units}
        for key, (value, units, _) in self.entries.items():
            if (self.kind or "rod") in KEYS[key].types and (key, value) != (
                "standard",
                NO_STANDARD,
            ):
                try:
                    values[key] = in_other_units(
                        key, read_value(key, value, units), units, self.units
                    )
                except InputError as error:
                    self.problems[key] = error.cause
        if "standard" not in self.entries and "ring" in values:
            service = str(values.get("service", "static"))
            if found := standards_with(Wanted(self.kind, str(values["ring"]), service=service)):
                values["standard"] = found[0].name
        return values

    def _case(self) -> Case:
        choices = {
            k: each.source for k, each in self.entries.items() if each.source is not Source.GIVEN
        }
        try:
            return with_choices(Case(**self.values), choices)
        except CaseError:
            if not (self.departs("ring_id") or self.departs("ring_section")):
                raise
        # An overtyped ring is no longer that dash number, but it keeps the gland.
        return Case(**(self.standard | self.values | {"ring": None}))
