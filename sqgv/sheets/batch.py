"""Checking a spreadsheet of glands, a row at a time."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sqgv.case.model import Case
from sqgv.checking.result import Result, check
from sqgv.errors import CaseError, InputError
from sqgv.sheets.columns import Columns, with_dates_named
from sqgv.sheets.tables import MAX_CELL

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
    cells: Sequence[object]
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


def check_rows(columns: Columns, rows: Iterator[Sequence[object]]) -> Iterator[Checked]:
    """Every row that is not empty, in order. A bad one stops nothing."""
    width = columns.width
    for row in rows:
        if _empty(row):
            continue
        extra: Sequence[object] = ()
        if len(row) != width:
            row, extra = [*row, *[""] * (width - len(row))][:width], row[width:]
        keys: dict[str, object] = {}
        try:
            if not _empty(extra):
                cells = ", ".join(map(str, extra))[: MAX_CELL // 2]
                raise InputError(
                    f"more cells than the header has; an unquoted comma? Extra: {cells}"
                )
            keys = columns.keys(row)
            yield Checked(row, check(Case(**keys)))
        except CaseError as error:
            named = CaseError(with_dates_named(error.problems, keys))
            yield Checked(row, None, str(named).replace("\n", "; "))
        except InputError as error:
            yield Checked(row, None, str(error))


def _empty(cells: Sequence[object]) -> bool:
    return not any(str(cell).strip(" \t\xa0\x1a") for cell in cells)
