"""Files of old printouts, and a printout as a case."""

from pathlib import Path

from sqgv.design.case import ring_dimensions
from sqgv.design.geometry import THICKEST_INCH_SECTION
from sqgv.design.keys import KEYS, RANGED
from sqgv.errors import InputError
from sqgv.files.text import decode, read_bytes
from sqgv.legacy.reading import Printout, read_printout, split_printouts
from sqgv.legacy.sq.items import Defaults
from sqgv.standards import as568

MAX_BYTES = 20_000_000
_WORD_PROCESSORS = (b"PK\3\4", b"\xd0\xcf\x11\xe0", b"{\\rtf", b"%PDF")


def printouts_in(path: Path) -> list[tuple[str, str]]:
    data = read_bytes(path, MAX_BYTES)
    if data.startswith(_WORD_PROCESSORS):
        raise InputError(
            f"{path}: this is not a text file; save it, or paste its text, as a .txt file"
        )
    try:
        return split_printouts(decode(data))
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def the_printouts(path: Path, program: str | None = None) -> list[Printout]:
    """A file's one printout, or its one of each program; only `program`'s, if it has that."""
    found = printouts_in(path)
    found = [pair for pair in found if pair[0] == program] or found
    if len({name for name, _ in found}) < len(found):
        raise InputError(f"{path}: holds {len(found)} printouts; copy the one you want to a file")
    try:
        return [read_printout(*pair) for pair in found]
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def case_keys(printouts: list[Printout]) -> dict[str, object]:
    """The gland of a printout, or of an SQ and a GV one together."""
    keys: dict[str, object] = {"criteria": "as4716"}  # SQ's advisories, and AS4716's fill
    for printout in sorted(printouts, key=lambda printout: printout.program, reverse=True):
        for key, value in _keys(printout).items():
            if key in _SHARED and keys.get(key, value) != value:
                raise InputError(f"its SQ and GV printouts differ in {key}, so they are two glands")
            keys[key] = value
    return keys


_SHARED = ("type", "units", "ring_id", "ring_section", "groove", "bore", "rod")


def _keys(printout: Printout) -> dict[str, object]:
    entries, defaults = printout.entries, printout.defaults
    # The listings label a small metric ring as inches.
    metric = printout.metric or entries["ring_section_low"] > THICKEST_INCH_SECTION
    units = "mm" if metric else "in"
    keys: dict[str, object] = {"type": entries.shaft, "units": units}
    for key in KEYS:
        if KEYS[key].kind in RANGED and any(limits := entries.limits(key)):
            keys[key] = sorted(limits)
    if printout.program == "gv":
        keys |= {key: sorted(entries.limits(key)) for key in ("wall_angle", "corner_radius")}
        keys["backups"] = entries["backups"]
    else:
        keys |= {"runout": entries["runout"], "backup_width": entries["backup_width_high"] or None}
        if defaults[:4] != Defaults()[:4]:
            least = defaults.deflection_mm if metric else defaults.deflection_in
            limits_ = {"squeeze_max": defaults.squeeze, "stretch_max": defaults.stretch}
            keys["criteria"] = {"base": "as4716", "deflection_min": least, **limits_}
    size, comment = entries.texts["size"], entries.texts["comment"]
    keys |= {"comment": comment} if comment else {}
    sizes = {key: entries.limits(key).mid for key in ("ring_id", "ring_section")}
    return keys | ({"ring": size} if is_that_ring(size, sizes, units) else {"name": size})


def is_that_ring(code: str, sizes: dict[str, float], units: str) -> bool:
    """In SQ and GV a size code is only a label. It is the ring if these mid sizes bear it out."""
    try:
        ring = ring_dimensions(as568.dash_number(code), units)
    except InputError:
        return False
    return all(ring[key].low <= size <= ring[key].high for key, size in sizes.items())
