"""Rings for given hardware, and standard glands near a diameter."""

from contextlib import suppress
from typing import NamedTuple

from sqgv.case.dimensions import as_limits
from sqgv.case.impossible import centered_depth
from sqgv.case.keys import MATES, RADIAL
from sqgv.case.model import Case, standard_case, unpinned, used_keys
from sqgv.case.units import converted
from sqgv.checking.notes import ring_notes
from sqgv.checking.published import drawn_to
from sqgv.checking.result import Result, check, measures, shortfall
from sqgv.checking.rule import STATUSES
from sqgv.errors import CaseError, InputError
from sqgv.standards import as568, as4716
from sqgv.standards.quantities import FIT, STRETCH, least, most

NEAREST = 5
_RING_KEYS = ("ring", "ring_id", "ring_section")


class Rings(NamedTuple):
    fitting: list[Result]  # with no critical finding, best first
    nearest: list[Result]  # only where none fits


def find_rings(case: Case) -> Rings:
    """Try every AS568 size in the case's hardware, in place of any ring that it names."""
    if not centered_depth(used_keys(case)) or not case.groove:
        mate = MATES.get(case.type, "depth")
        absent = [key for key in ("groove", mate) if key not in used_keys(case)]
        raise CaseError([(key, "is missing; rings are chosen for it") for key in absent])
    hardware = {key: value for key, value in unpinned(case).items() if key not in _RING_KEYS}
    results = []
    for dash in as568.dashes():
        with suppress(CaseError):  # a ring of quite another size
            results.append(check(Case(**hardware, ring=dash)))
    for result in results if case.type in RADIAL else ():
        notes = ring_notes(str(result.case.ring), as4716.STANDARD)
        result.notes += [note for note in notes if note not in result.notes]
    if not results:
        raise CaseError([("units", f'is "{case.units}", but no AS568 ring is near these sizes')])
    if fitting := [result for result in results if result.status != "critical"]:
        return Rings(sorted(fitting, key=_merit), [])
    return Rings([], sorted(results, key=shortfall)[:NEAREST])


def ring_remarks(case: Case) -> list[str]:
    """What a list of rings should say beside this one."""
    ring = case.ring or ""
    static = case.type in RADIAL and as568.in_ranges(ring, as4716.STANDARD.static_only)
    return ["static only"] * static + ["boss gasket"] * as568.in_ranges(ring, as568.BOSS_GASKETS)


def _merit(result: Result) -> tuple[bool, int, float, float]:
    """The gland's own standard ring, then the fewest misses, then the stretch nearest 2 %."""
    found = measures(result)
    stretch = found.get(least(FIT), (found[least(STRETCH)] + found[most(STRETCH)]) / 2 - 2)
    return not drawn_to(result.case), STATUSES.index(result.status), shortfall(result), abs(stretch)


def nearest_glands(kind: str, typed: str, units: str) -> list[Result]:
    """The AS4716 piston glands nearest a bore, or rod glands nearest a rod."""
    diameter = as_limits(typed, units).mid
    if not 0 < converted(diameter, "length", units, "in") <= 20:
        raise InputError(f"{diameter:g} {units} is far from AS4716's glands, which end near 16 in")

    def distance(case: Case) -> float:
        mate = case.rod or case.bore
        assert mate
        return max(mate.low - diameter, diameter - mate.high, 0)

    # Of two glands for one diameter, the thicker ring comes first.
    cases = [standard_case(dash, kind, units=units) for dash in reversed(as4716.dashes(kind))]
    return [check(case) for case in sorted(cases, key=distance)[:NEAREST]]
