"""What keeps a row from being ok, though the gland that was read from it may be sound."""

import re
from collections.abc import Iterator
from datetime import date, time

from sqgv.case.ambiguity import other_reading
from sqgv.case.keys import MATERIAL_OF, RADIAL, in_words
from sqgv.case.model import given_keys
from sqgv.case.units import unit_name
from sqgv.checking.result import Result, unchecked_of
from sqgv.checking.rule import Finding
from sqgv.errors import InputError, printable
from sqgv.notation import quoted
from sqgv.sheets.cells import Unreadable, column_letters, is_number_like, text_of
from sqgv.sheets.headings import MATERIAL_KEYS, likely_key, words_of
from sqgv.sheets.other_columns import keys_named_by
from sqgv.sheets.row_reading import Reading, Unread, from_the_table
from sqgv.standards import fluids
from sqgv.standards.materials import ELASTOMERS, HARDWARE_CTES, material_name
from sqgv.standards.not_modelled import refuse_other_seals
from sqgv.standards.status import Status

_A_NUMBER = re.compile(r"(?<![^\W_])(?<![^\W\d_][-_./])\d|^[A-Za-z]{1,2}\d{1,2}$|\bR\.?\d")
_DATE_OR_TIME = re.compile(r"(?:\d{1,4}([-/.])\d\d?\1\d{2,4}[ T]?)?(?:\d+:\d\d(?::\d\d)?)?")
_A_SERVICE = re.compile("(?i)dynami|recip|moving|vacuum|vakuum")
_METRIC_UNIT = re.compile(r"(?i)(?:bar|pa|mm|[°\d ]c)\W*$")
_SERVICE = ("pressure", "temp_min", "temp_max", "fluid")
_MATERIALS = {*MATERIAL_OF.values(), *MATERIAL_KEYS}


def _warning(key: str, message: str) -> Finding:
    return Finding(key, Status.WARNING, 1, 0, "the spreadsheet", message)


def matters(unread: Unread) -> bool:
    """Whether an unread cell could change the verdict: a number, a material or a service."""
    column, cell = unread.column, unread.cell
    if unread.is_needed or isinstance(cell, Unreadable):
        return True
    if column.meaning and column.meaning.key in _MATERIALS:
        return True
    text = text_of(cell).strip()[:200]
    if isinstance(cell, date | time | bool) or _DATE_OR_TIME.fullmatch(text):
        return False
    if is_number_like(cell) or _A_NUMBER.search(text):
        # Under ID, all but a size is the row's own number.
        return words_of(column.heading) != ["id"] or bool(re.search(r"[.,]\d", text))
    return _is_known(text)


def _is_known(text: str) -> bool:
    try:
        refuse_other_seals(text)
    except InputError:
        return True
    name = material_name(text).split(" ")[0]
    is_a_material = name in ELASTOMERS or name in HARDWARE_CTES
    return (
        is_a_material or fluids.fluid_name(text) in fluids.fluids() or bool(_A_SERVICE.search(text))
    )


def _advice(unread: Unread) -> str:
    column = unread.column
    heading = printable(" ".join(column.heading.split()))[:120].replace('"', '\\"')
    name = heading or column_letters(column.place)
    ignore = f'--map "{name}="'
    if unread.cause:
        return f"Put the cell right, or pass over the column with {ignore}."
    key = next(iter(keys_named_by(column.heading)), None) or likely_key(column.heading) or "KEY"
    return f'Say what it is with --map "{name}={key}", or pass over it with {ignore}.'


def unread_finding(unread: Unread, result: Result) -> Finding:
    """A row error instead, where a table's value would stand in for the very size that it holds."""
    column, case = unread.column, result.case
    cause = unread.cause or column.why_not
    said = f"Column {column.name} was not read, and has {quoted(text_of(unread.cell))}"
    said += f" ({cause.partition(';')[0]})." if cause else "."
    filled = from_the_table(case)
    if column.meaning is None and is_number_like(unread.cell):
        for key in (key for key in keys_named_by(column.heading) if key in filled):
            size = in_words(case.type, key)
            raise InputError(f"{said} The standard would fill in the {size}. {_advice(unread)}")
    if filled and column.meaning is None:
        said += f" The standard filled in {', '.join(filled)}."
    return _warning("unread_column", f"{said} {_advice(unread)}")


def other_doubts(reading: Reading, result: Result) -> Iterator[Finding]:
    keys = reading.keys
    for key in ("pressure", "free_swell"):
        if key in keys and (other := other_reading(key, text_of(keys[key]))):
            yield _warning(key, f"{other}.")
    if not keys.keys().isdisjoint(_SERVICE):
        yield from _taken_units(reading)
        yield from _not_judged(result)


def _taken_units(reading: Reading) -> Iterator[Finding]:
    """A bare number has the row's units, which its author may not have meant."""
    case, keys = reading.case, reading.keys
    texts = {key: text_of(value).strip() for key, value in keys.items()}
    is_mixed = "units" not in keys and any(
        _METRIC_UNIT.search(text) for key, text in texts.items() if key not in ("name", "comment")
    )
    # In mm, most people mean bar. Only the case key itself is known to be in kPa.
    in_other_words = any(
        column.is_a_guess and column.meaning and column.meaning.key == "pressure"
        for column in reading.columns.all
    )
    for key, kind in (("temp_min", "temperature"), ("temp_max", "temperature"), ("pressure",) * 2):
        is_doubtful = is_mixed or (key == "pressure" and case.units == "mm" and in_other_words)
        if (
            is_doubtful
            and texts.get(key, "")[-1:].isdigit()
            and (key != "pressure" or case.pressure)
        ):
            taken = f"{texts[key]} {unit_name(kind, case.units)}"
            yield _warning(key, f"The {kind} has no unit, and was taken as {taken}. Give its unit.")


def _not_judged(result: Result) -> Iterator[Finding]:
    case = result.case
    given = given_keys(case)
    subjects = {
        "cold": "temp_min",
        "hot": "temp_max",
        "the fluid": "fluid",
        "extrusion": "pressure" if case.type in RADIAL and case.pressure else "",
    }
    for each in unchecked_of(result):
        for topic, key in subjects.items():
            if each.what.startswith(topic) and key in given:
                what = {"fluid": "The fluid", "pressure": "The pressure"}.get(key, "A temperature")
                yield _warning(
                    key, f"{what} was given, and could not be judged. Not checked: {each}."
                )
