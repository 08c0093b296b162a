"""A batch's rows as they are written: the input's cells, and then the results."""

import re
from collections import Counter
from collections.abc import Sequence

from sqgv.checking.result import workings
from sqgv.sheets.batch import Checked, filled_by_standard
from sqgv.sheets.cells import FORMULA_STARTS, NO_RESULT, text_of
from sqgv.sheets.headings import SIZE_CODE
from sqgv.sheets.layout import Layout
from sqgv.sheets.result_columns import LATER_RESULTS, RESULT_COLUMNS
from sqgv.standards.quantities import FIRST_RESULTS, NOMINALS, RESULT_KEYS, RESULTS

_PLAIN_NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?")
_FORMULA_WITHIN = re.compile(r"(?<=[\r\n])(?= *[-=+@])|(?<=[;\t])(?= *[=@])")
_FIRST, _GAP = tuple(FIRST_RESULTS.values()), RESULTS["gap_max"]


class InputColumns:
    """The columns of every table, side by side. Those with one heading share a place."""

    def __init__(self, layout: Layout) -> None:
        several = len({tuple(table.columns.all) for table in layout.tables}) > 1
        listed: dict[tuple[str, int], int] = {}
        self.places: dict[tuple[str, int], list[int]] = {}  # by each table's place
        self.numeric: set[int] = set()
        self.rings: set[int] = set()
        for table in layout.tables:
            seen: Counter[str] = Counter()
            self.places[table.place] = []
            for column in table.columns.all:
                meaning, heading = column.meaning, column.heading
                if several and meaning and column.borrowed:  # it may lose its neighbour
                    heading = f"{meaning.key} {heading}"
                seen[heading] += 1
                place = listed.setdefault((heading, seen[heading]), len(listed))
                self.places[table.place].append(place)
                if meaning and meaning.key in ("ring", SIZE_CODE):
                    self.rings.add(place)
                elif meaning and meaning.key not in ("name", "comment"):
                    self.numeric.add(place)
        self.headings = [heading for heading, _ in listed]
        self.from_workbook = layout.source.is_workbook
        self._as_read = not several and not self.from_workbook

    def names(self, unique: bool = False) -> list[str]:
        """A heading that a result has too, as in an earlier output, gets a prefix."""
        names: list[str] = []
        taken = {*RESULT_COLUMNS, *(("notes", "missing", "case", *RESULT_KEYS) if unique else ())}
        for name in self.headings:
            while name in taken:
                name = f"input_{name}"
            names.append(name)
            taken |= {name} if unique else set()
        return names

    def cells(self, checked: Checked) -> Sequence[object]:
        if self._as_read:
            return checked.row.cells
        cells: list[object] = [""] * len(self.headings)
        for place, cell in zip(self.places[checked.table.place], checked.row.cells, strict=True):
            if place in self.rings and isinstance(cell, float) and cell.is_integer():
                sign = "-" if cell < 0 else ""
                cell = f"{sign}{abs(cell):03.0f}"  # a workbook holds 014 as 14
            cells[place] = "" if cell is NO_RESULT else cell
        return cells


def inert(cell: object) -> str:
    """Text that no spreadsheet takes for a formula. A plain number, such as -214, is none."""
    # Some programs start a new cell at a line break, or at a semicolon.
    text = _FORMULA_WITHIN.sub("'", text_of(cell))
    if text.lstrip(" ").startswith(FORMULA_STARTS) and not _PLAIN_NUMBER.fullmatch(text.strip(" ")):
        return f"'{text}"
    return text


def result_cells(checked: Checked) -> list[object]:
    """A row's cells under RESULT_COLUMNS. Text is ASCII, so that any program reads it alike."""
    result = checked.result
    if result is None:
        said = {"status": "error", "error": _ascii(checked.error), "source_row": checked.source_row}
        said["source_sheet"] = checked.table.sheet
        return [said.get(column) for column in RESULT_COLUMNS]
    worked = workings(result)
    found, loads = worked.measures, worked.loads
    findings = " ".join([f"{f.status.upper()}: {f.message} [{f.source}]" for f in checked.findings])
    return [
        checked.status,
        None,
        _ascii(findings),
        *map(found.get, _FIRST),
        _ascii(" ".join(result.notes)),
        found.get(_GAP),
        worked.not_checked_line,
        " ".join(filled_by_standard(result.case)),
        checked.source_row,
        *map(worked.nominals.get, NOMINALS.values()),
        *(loads.nominal, loads.most, loads.clamp_force, loads.hardness),
        checked.table.sheet,
        *map(found.get, LATER_RESULTS.values()),
    ]


def _ascii(text: str) -> str:
    return text if text.isascii() else text.replace("°", "deg ").replace("±", "+/-")
