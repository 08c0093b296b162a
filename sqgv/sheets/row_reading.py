"""One row as a case, with every cell that could not be read."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sqgv.case.filling import Source
from sqgv.case.model import Case, origin_of, used_keys
from sqgv.checking.unchecked import missing_sizes
from sqgv.errors import CaseError, InputError
from sqgv.sheets.cells import Unreadable, is_blank
from sqgv.sheets.columns import Columns, keys_given_by, with_dates_named
from sqgv.sheets.header import Column
from sqgv.sheets.headings import SIZE_CODE


class Unread(NamedTuple):
    column: Column
    cell: object
    cause: str = ""  # where its heading was understood
    is_needed: bool = False


class Reading(NamedTuple):
    case: Case
    keys: dict[str, object]  # as the cells have them
    columns: Columns  # those that were read
    dropped: list[Unread]  # the cells that did not bear out their headings


def read_row(columns: Columns, cells: Sequence[object]) -> Reading:
    """A heading in an office's words may have been misunderstood. So where its cell makes no case,
    that cell is left unread, unless the gland cannot do without it.
    """
    try:
        return _read(columns, cells)
    except CaseError as error:
        first = error
    guesses = [column for column in columns.all if column.is_a_guess]
    causes, problems = _blamed(guesses, cells, first), list(first.problems)
    # First without the cells that are at fault; then without all that rest on a guess.
    while True:
        try:
            reading = _read(columns.without(frozenset(causes)), cells)
            break
        except CaseError as error:
            problems += error.problems
            more = _blamed(guesses, cells, error) | causes
            more = more if more != causes else {each.place: "" for each in guesses} | causes
            if more == causes:
                raise first from None
            causes = more
    dropped = [
        Unread(column, cells[column.place], causes[column.place], _is_needed(column, reading.case))
        for column in guesses
        if column.place in causes and not is_blank(cells[column.place])
    ]
    if faults := [each for each in dropped if each.is_needed and _is_a_fault(each, reading.case)]:
        keys = {key for each in faults for key in _keys_of(each.column)}
        own = dict.fromkeys(problem for problem in problems if problem[0] in keys)
        raise CaseError(list(own) or first.problems)
    return reading._replace(dropped=[*dropped, *reading.dropped])


def _blamed(guesses: list[Column], cells: Sequence[object], error: CaseError) -> dict[int, str]:
    """What is wrong, by the place of each cell that gives a key with a problem."""
    return {
        column.place: cause
        for key, cause in error.problems
        for column in guesses
        if key in _keys_of(column) and not is_blank(cells[column.place])
    }


def _keys_of(column: Column) -> set[str]:
    return keys_given_by(column.meaning) if column.meaning else set()


def _is_needed(column: Column, case: Case) -> bool:
    """Whether the case lacks what the column gives, or has a table's value in its place."""
    return not _keys_of(column).isdisjoint([*missing_sizes(case), *from_the_table(case)])


def _is_a_fault(unread: Unread, case: Case) -> bool:
    """Whether a table would stand in for a size that was given, or no squeeze is left to check."""
    keys = _keys_of(unread.column)
    if not keys.isdisjoint(from_the_table(case)):
        return isinstance(unread.cell, Unreadable) or any(map(str.isdigit, str(unread.cell)))
    return not keys.isdisjoint(set(missing_sizes(case)) - {"width", "piston"})


def from_the_table(case: Case) -> list[str]:
    if not case.standard:
        return []
    return [key for key in used_keys(case) if origin_of(case, key).source is Source.GLAND]


def _read(columns: Columns, cells: Sequence[object]) -> Reading:
    keys = columns.keys(cells)
    dropped = list(_unused_size(columns, keys)) if SIZE_CODE in keys else []
    try:
        return Reading(Case(**keys), keys, columns, dropped)
    except CaseError as error:
        refusal = CaseError(with_dates_named(error.problems, keys))
    # Headed in deg C or kPa alone, a row is in mm if it cannot be in inches.
    if columns.hints_at_mm and "units" not in keys:
        try:
            return Reading(Case(**keys, units="mm"), keys, columns, dropped)
        except InputError:
            pass
    raise refusal


def _unused_size(columns: Columns, keys: dict[str, object]) -> Iterator[Unread]:
    """Beside the ring's own sizes it is only a label; beside another ring it may be anything."""
    code = keys.pop(SIZE_CODE)
    if "ring" in keys and re.sub(r"\W", "", str(code)) != re.sub(r"\W", "", str(keys["ring"])):
        for column in columns.all:
            if column.meaning and column.meaning.key == SIZE_CODE:
                yield Unread(column, code, "the ring is given in another column")
