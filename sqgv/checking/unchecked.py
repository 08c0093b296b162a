"""What was not checked, and what to give for it."""

from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from sqgv.case.keys import BACKUP_SIZES, HARDWARE, IN_PLACE_OF, RADIAL, RING_SIZES
from sqgv.case.model import Case, used_keys
from sqgv.checking.service_rules import is_off_the_chart, is_rated
from sqgv.standards.quantities import FILL, SQUEEZE, STRETCH, Measures, most

_NEEDED = {kind: (*RING_SIZES, *sizes) for kind, sizes in HARDWARE.items()}
_SERVICE_KEYS = frozenset(("temp_min", "temp_max", "free_swell", "seal_cte", "pressure"))
_SQUEEZE, _STRETCH, _FILL = most(SQUEEZE), most(STRETCH), most(FILL)


class Unchecked(NamedTuple):
    what: str
    give: tuple[str, ...]  # case keys

    def __str__(self) -> str:
        return f"{self.what} (give {', '.join(self.give)})"


@lru_cache(maxsize=256)
def sentence(unchecked: tuple[Unchecked, ...], name_of: Callable[[str], str]) -> str:
    if not unchecked:
        return ""
    keys = dict.fromkeys(name_of(key) for each in unchecked for key in each.give)
    return f"Not checked: {', '.join(each.what for each in unchecked)}. Give {', '.join(keys)}."


def exact_ring_sizes(case: Case) -> list[str]:
    """Those given with no tolerance, as no real ring is."""
    sizes = {"ring_id": case.ring_id, "ring_section": case.ring_section}
    return [key for key, limits in sizes.items() if limits and limits.low == limits.high]


def is_cord(case: Case) -> bool:
    return bool(case.groove_length and case.ring_section and not case.ring_id)


def _absent(case: Case) -> list[str]:
    used = used_keys(case)
    absent = [key for key in _NEEDED[case.type] if key not in used]
    if not absent:
        return absent
    excused = [other for key, other in IN_PLACE_OF.items() if key in used] + ["ring_id"] * is_cord(
        case
    )
    return [key for key in absent if key not in excused]


def missing_keys(case: Case) -> list[str]:
    """What a full check of the gland, in the service that the case describes, still needs."""
    used = used_keys(case)
    missing = _absent(case) + exact_ring_sizes(case)
    if case.backups:
        missing += [key for key in BACKUP_SIZES if key not in used]
    if case.seal_cte is None and (case.temp_min is not None or case.temp_max is not None):
        missing.append("seal_material")
    if case.type in RADIAL and is_off_the_chart(case):
        missing.append("backups")
    return missing


def missing_sizes(case: Case) -> list[str]:
    """The main dimensions to ask for; one `ring` stands for both of its own."""
    sizes = _absent(case)
    return ["ring", *sizes[2:]] if sizes[:2] == list(RING_SIZES) else sizes


def unchecked(case: Case, found: Measures, missing: list[str]) -> tuple[Unchecked, ...]:
    if not missing and _SERVICE_KEYS.isdisjoint(used_keys(case)):
        return _with_no_service(case.type)
    return *_of_the_gland(case, found), *_of_the_service(case)


@cache
def _with_no_service(kind: str) -> tuple[Unchecked, ...]:
    """The usual row of a batch."""
    return tuple(_of_the_service(Case(type=kind)))


def _of_the_gland(case: Case, found: Measures) -> Iterator[Unchecked]:
    used, sizes = used_keys(case), tuple(missing_sizes(case))
    for measure in (_SQUEEZE, _STRETCH, _FILL):
        if sizes and measure not in found:
            yield Unchecked(measure.quantity.name, sizes)
    if _SQUEEZE in found and is_centered_only(case):
        yield Unchecked(
            "squeeze off centre", tuple(k for k in ("bore", case.type) if k not in used)
        )
    if _FILL in found and not (case.groove and case.ring_id) and not is_cord(case):
        yield Unchecked("fill by volume", tuple(k for k in ("ring_id", "groove") if k not in used))
    if exact := exact_ring_sizes(case):
        yield Unchecked("the ring's tolerance", tuple(f"limits for {key}" for key in exact))
    if case.backups and (absent := tuple(key for key in BACKUP_SIZES if key not in used)):
        yield Unchecked("the backup rings' size", absent)


def is_centered_only(case: Case) -> bool:
    return case.type in RADIAL and not (case.bore and (case.piston or case.rod))


def _of_the_service(case: Case) -> Iterator[Unchecked]:
    used = used_keys(case)
    material = () if case.seal_cte is not None else ("seal_material",)
    for what, key in (("cold", "temp_min"), ("hot", "temp_max")):
        if give := (() if key in used else (key,)) + material:
            yield Unchecked(what, give)
    if "free_swell" not in used:
        yield Unchecked("swell", ("free_swell",))
    if not material and not is_rated(case) and ("temp_min" in used or "temp_max" in used):
        yield Unchecked("the compound's range", ("seal_rating",))
    if "pressure" not in used:
        yield Unchecked("extrusion" if case.type in RADIAL else "pressure", ("pressure",))
    elif is_centered_only(case):
        yield Unchecked("extrusion", tuple(k for k in ("bore", case.type) if k not in used))
    elif case.type in RADIAL and is_off_the_chart(case):
        yield Unchecked("extrusion below 70 Shore A", ("backups",))
