"""What a field suggests as the user types."""

import math
import re
from contextlib import suppress

from sqgv.case.dimensions import NOMINAL_SECTIONS
from sqgv.case.units import converted
from sqgv.errors import InputError
from sqgv.notation import parse_number
from sqgv.standards import as568
from sqgv.standards.catalog import CRITERIA, standards_for
from sqgv.standards.materials import ELASTOMERS, METALS
from sqgv.tui.bench.state import NO_STANDARD
from sqgv.tui.picker import Option, matching

_TYPES = {
    "piston": "seals on a bore",
    "rod": "seals on a rod",
    "face-internal": "pressure inside",
    "face-external": "pressure outside",
}
_MOST_RINGS = 8


def suggestions(key: str, typed: str, kind: str, units: str) -> list[Option]:
    if key == "ring":
        return [_ring_option(dash, units) for dash in _rings(typed, units)[:_MOST_RINGS]]
    if key == "type":
        return matching([Option(name, name, detail) for name, detail in _TYPES.items()], typed)
    names = {
        "standard": [*(standard.name for standard in standards_for(kind)), NO_STANDARD],
        "criteria": list(CRITERIA),
        "seal_material": list(ELASTOMERS),
        "groove_material": list(METALS),
        "mate_material": list(METALS),
    }
    return matching([Option(name, name) for name in names.get(key, ())], typed)


def _ring_option(dash: str, units: str) -> Option:
    sizes = (converted(size.mid, "length", "in", units) for size in as568.ring(dash)[1:])
    return Option(dash, f"-{dash}", " × ".join(f"{s:.{3 if units == 'in' else 2}f}" for s in sizes))


def _rings(typed: str, units: str) -> list[str]:
    """By dash number, or by size: `1.0`, `1 x .139`, `1 x 1/8`."""
    typed = typed.strip().lower()
    if not typed:
        return []
    exact = []
    with suppress(InputError):
        exact = [as568.dash_number(typed)]
    if exact or not re.search("[.,/x×*]", typed):
        start = typed.rpartition("-")[2]
        return exact + [d for d in as568.dashes() if d.startswith(start) and [d] != exact]
    try:
        parts = re.split("[x×*]", typed)[:2]
        wanted = [
            _inches(part, units, n == 1) if part.strip() else 0 for n, part in enumerate(parts)
        ]
    except (InputError, ZeroDivisionError):
        return []

    def distance(dash: str) -> float:
        pairs = zip(as568.ring(dash)[1:], wanted, strict=False)
        return sum(abs(math.log(size.mid / want)) for size, want in pairs if want > 0)

    return sorted(as568.dashes(), key=distance)


def _inches(text: str, units: str, section: bool) -> float:
    if fraction := re.fullmatch(r"\s*(?:(\d{1,3})[- ])?(\d{1,3})/(\d{1,3})\s*", text):
        value = int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3])
        return NOMINAL_SECTIONS.get(value, value) if section else value
    return converted(parse_number(text), "length", units, "in")
