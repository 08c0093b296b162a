"""Saying what a command changed."""

from sqgv.case.keys import KEYS, RING_SIZES, full_label
from sqgv.tui.bench.state import Bench
from sqgv.tui.lines import shortened


class Before:
    """A bench's values, noted ahead of a command."""

    def __init__(self, bench: Bench) -> None:
        self._bench = bench
        self._units, self._kind, self._entries = bench.units, bench.kind, dict(bench.entries)

    def changes(self) -> str:
        """What was dropped comes first, since it no longer shows anywhere."""
        bench = self._bench
        then, now = Bench(bench.units, self._kind, self._entries).shown(), bench.shown()
        unsaid = RING_SIZES if then.get("ring") != now.get("ring") and "ring" in now else ()
        dropped, changed = [], []
        for key in KEYS:
            if then.get(key) == now.get(key) or key in unsaid:
                continue
            label = full_label(bench.kind, key)
            old, new = (shortened(values.get(key, ""), 30) for values in (then, now))
            if old and new:
                changed.append(f"{label} {old} → {new}")
            elif old and key in self._entries:
                dropped.append(f"{label} {old}")
            elif new and key in bench.entries:
                changed.append(f"{label} {new}")
        sentences = [f"Dropped {'; '.join(dropped)}."] if dropped else []
        sentences += [f"{'; '.join(changed)}."] if changed else []
        sentences += [f"The units are now {bench.units}."] if bench.units != self._units else []
        return " ".join(sentences) or "No value changed."
