"""Checking a spreadsheet of glands, a row at a time."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import product
from pathlib import Path
from typing import NamedTuple

from sqgv.case.dimensions import as_number
from sqgv.case.keys import HARDWARE, KEYS, nearest
from sqgv.case.model import Case, basis_of, origin_of, used_keys
from sqgv.case.origins import Source
from sqgv.checking.result import Result, check
from sqgv.errors import CaseError, InputError
from sqgv.files.safe import reason
from sqgv.notation import quoted
from sqgv.sheets.cells import MAX_CELL, Row, Shown, is_blank, text_of
from sqgv.sheets.columns import with_dates_named
from sqgv.sheets.headings import meaning_of
from sqgv.sheets.source import open_source
from sqgv.sheets.tables import Layout, Table

TEMPLATE = [
    row.split(";")
    for row in (
        "name;type;units;ring;standard;ring_id;ring_section;bore;piston;rod;groove;depth;width;"
        "wall_angle;corner_radius;runout;temp_min;temp_max;free_swell;seal_material;criteria",
        "A standard gland;piston;in;214;as4716;;;;;;;;;;;;;;;;",
        "From a drawing;rod;in;214;;;;1.000 +.001/-0;;0.996/0.998;1.241 +/-.001;;0.188/0.198;"
        "0 to 5;0.010/0.025;0.003;;;;;as4716",
        "Cold and hot;face-internal;in;120;as6235;;;;;;;;;;;;0;300;10;fkm;",
        "A metric cover;face-external;mm;;;50 +/-0.4;3 +/-0.09;;;;50.0/50.1;2.30/2.35;4.0/4.2;"
        "0;0.3/0.5;;;;;;",
    )
]


PARTIAL = "partly checked"


class Checked(NamedTuple):
    table: Table
    row: Row
    result: Result | None
    error: str = ""

    @property
    def status(self) -> str:
        return self.result.status if self.result else "error"

    @property
    def tally(self) -> str:
        """What it counts as in a summary."""
        partial = self.result and self.result.status == "ok" and self.result.missing
        return PARTIAL if partial else self.status

    @property
    def source_row(self) -> str:
        return f"{self.row.number} (hidden)" if self.row.hidden else str(self.row.number)


def read_layout(path: Path, sheet: str | None = None, maps: Iterable[str] = ()) -> Layout:
    mapping = dict(map(_mapping, maps))
    try:
        return Layout(open_source(path, sheet, mapping), mapping)
    except OSError as error:
        raise InputError(f"cannot read {path}: {reason(error)}") from None
    except InputError as error:
        raise InputError("\n".join(f"{path}: {line}" for line in str(error).split("\n"))) from None


def _mapping(typed: str) -> tuple[str, str]:
    heading, equals, key = typed.rpartition("=")
    if not equals or not heading.strip():
        raise InputError(f'--map takes "Heading=key" or "Heading=", not {quoted(typed)}')
    if key.strip() and not meaning_of(key):
        raise InputError(
            f"--map: {quoted(key)} is not a case key; the nearest is {nearest(key, KEYS)}"
        )
    return " ".join(heading.lower().split()), key.strip()


def check_rows(glands: Iterable[tuple[Table, Row]]) -> Iterator[Checked]:
    """Every gland, in order. A bad one stops nothing."""
    for table, row in glands:
        width, extra = table.width, row.cells[table.width :]
        if len(row.cells) != width:
            row = row._replace(cells=[*row.cells, *[""] * (width - len(row.cells))][:width])
        keys: dict[str, object] = {}
        try:
            if extra and not all(map(is_blank, extra)):
                cells = ", ".join(map(str, extra))[: MAX_CELL // 2]
                raise InputError(
                    f"more cells than the header has; an unquoted comma? Extra: {cells}"
                )
            keys = table.columns.keys(row.cells)
            case = _case(keys, table)
            if table.doubtful and case.standard:
                _refuse_a_stand_in(case, table, row)
            yield Checked(table, row, check(case))
        except CaseError as error:
            named = CaseError(with_dates_named(error.problems, keys))
            yield Checked(table, row, None, str(named).replace("\n", "; "))
        except InputError as error:
            yield Checked(table, row, None, str(error))


def _case(keys: dict[str, object], table: Table) -> Case:
    try:
        return Case(**keys)
    except CaseError:
        # Headed in deg C or kPa alone, a row is in mm if it cannot be in inches.
        if table.columns.hints_at_mm and "units" not in keys:
            with suppress(CaseError):
                return Case(**keys, units="mm")
        raise


def filled_by_standard(case: Case) -> list[str]:
    if not (case.standard or basis_of(case).conditions):
        return []
    from_standard = (Source.GLAND, Source.CONDITIONS)
    return [key for key in used_keys(case) if origin_of(case, key).source in from_standard]


def _refuse_a_stand_in(case: Case, table: Table, row: Row) -> None:
    """Whatever its heading, a number so near one that the standard filled in was meant for it."""
    filled = [key for key in filled_by_standard(case) if key in HARDWARE[case.type]]
    for column, key in product(table.doubtful, filled):
        cell = row.cells[column.place]
        if isinstance(cell, Shown) or not re.fullmatch(r"\s*[0-9]*[.,][0-9]+\s*", text_of(cell)):
            continue
        if abs(as_number(cell) / getattr(case, key).mid - 1) < 0.08:
            raise InputError(
                f"column {column.name} is not understood, and {text_of(cell).strip()} is"
                " close to the"
                f" standard's {key}; say what it is with --map"
            )
