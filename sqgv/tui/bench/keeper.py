"""Keeping a workbench's unsaved work in its draft, and taking it out of one."""

import asyncio
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

from sqgv.case.keys import KEYS, TYPES, UNITS
from sqgv.case.origins import Source
from sqgv.engine.limits import Limits
from sqgv.errors import InputError
from sqgv.files.drafts import Draft, LeftDraft, left_drafts
from sqgv.reporting.wording import case_title
from sqgv.standards.fits import Fit
from sqgv.tui.bench.state import Bench, Entries, Entry

FORMAT = 2
_DELAY = 0.3  # seconds from a change to its draft; the keys in between cost nothing


def _written(entries: Entries) -> dict[str, Any]:
    return {
        key: [value.text if isinstance(value, Fit) else value, units, source.name]
        for key, (value, units, source) in entries.items()
    }


def _read(written: dict[str, Any]) -> Entries:
    entries = {}
    for key, (value, units, *source) in written.items():  # format 1 has no source
        if key not in KEYS or units not in UNITS:
            raise ValueError(key)
        value = Limits(*value) if isinstance(value, list) else value
        entries[key] = Entry(value, units, Source[source[0]] if source else Source.GIVEN)
    return entries


def contents_of(bench: Bench) -> dict[str, Any]:
    """What was typed, half-typed values too, and the file that it belongs to."""
    title = bench.case.name or case_title(bench.case) if bench.case else "an unfinished case"
    return {
        "format": FORMAT,
        "title": bench.path.name if bench.path else title,
        "units": bench.units,
        "kind": bench.kind,
        "entries": _written(bench.entries),
        "saved": _written(bench.saved),
        "shelved": {kind: _written(entries) for kind, entries in bench.shelved.items()},
        "path": str(bench.path.absolute()) if bench.path else "",
        "file_text": bench.file_text,
    }


def _from_format_1(kept: dict[str, Any]) -> dict[str, Any]:
    """There, a P or G ring with no standard had the metric table's gland, and not JIS's."""
    ring, units = kept["entries"].get("ring", ["", "in"])
    if not re.match(r"(?i)\s*(JIS.*)?[PG][ -]?[0-9]", str(ring)):
        return kept
    metric = {"standard": ["metric", units]}
    shelved = {kind: metric | entries for kind, entries in kept["shelved"].items()}
    return kept | {"entries": metric | kept["entries"], "shelved": shelved}


def bench_of(draft: LeftDraft) -> Bench:
    kept = draft.contents
    try:
        known = kept["units"] in UNITS and kept["kind"] in ("", *TYPES)
        if kept["format"] not in (1, FORMAT) or not known:
            raise ValueError
        if kept["format"] == 1:
            kept = _from_format_1(kept)
        bench = Bench(kept["units"], kept["kind"], _read(kept["entries"]))
        bench.saved = _read(kept["saved"])
        bench.shelved = {kind: _read(entries) for kind, entries in kept["shelved"].items()}
        bench.path = Path(kept["path"]) if kept["path"] else None
        bench.file_text = str(kept["file_text"])
    except (KeyError, TypeError, ValueError, AttributeError):
        raise InputError(f"{draft.path} is damaged, or is from a later sqgv") from None
    return bench


class Keeper:
    def __init__(self, bench: Callable[[], Bench], on_trouble: Callable[[], None]) -> None:
        self._bench, self._on_trouble = bench, on_trouble
        self._draft = Draft()
        self._kept: dict[str, Any] = {}
        self._timer: asyncio.TimerHandle | None = None
        self._closed = False
        self.trouble = ""  # why no draft is being kept
        self.left = left_drafts()

    def keep_soon(self) -> None:
        if self._timer is None:
            self._timer = asyncio.get_running_loop().call_later(_DELAY, self.keep)

    def keep(self) -> None:
        self._timer = None
        if self._closed:
            return
        contents = contents_of(self._bench()) if self._bench().unsaved else {}
        if not contents:
            self._draft.discard()
        elif contents != self._kept:
            try:
                self._draft.write(contents)
            except InputError as error:
                if not self.trouble:
                    self.trouble = str(error)
                    self._on_trouble()
                return
        self._kept, self.trouble = contents, ""

    def discard(self) -> None:
        """The user chose to leave, and was asked about unsaved work."""
        self._closed = True
        self._draft.discard()

    def close(self) -> None:
        self.keep()
        self._closed = True
        self._draft.let_go()
