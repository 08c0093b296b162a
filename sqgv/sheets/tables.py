"""The tables on a sheet. Every row is a header, a gland, or a note that is counted."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import islice

from sqgv.case.keys import RADIAL, TYPES
from sqgv.case.reading import read_keys
from sqgv.errors import InputError, printable
from sqgv.notation import quoted
from sqgv.sheets.cells import (
    MAX_COLUMNS,
    Row,
    Shown,
    column_letters,
    is_blank,
    is_number_like,
    text_of,
)
from sqgv.sheets.columns import Columns
from sqgv.sheets.header import (
    Column,
    gland_keys,
    is_header,
    is_part_of_header,
    mapped_to,
    read_header,
    renamed,
)
from sqgv.sheets.headings import (
    is_plainly_other,
    likely_key,
    meaning_of,
    suggests_a_dimension,
    words_of,
)
from sqgv.sheets.result_columns import RESULT_COLUMNS
from sqgv.sheets.source import HEADER_ROWS, NO_HEADER, Spreadsheet

_NOTE_WORDS = re.compile(r"(?i)\W*(?:(?:sub|grand )?totals?|sum|count|average|notes?)\b")
_LIMITS_LIKE = re.compile(
    r"[.,][0-9]+ ?(?:/|-|to) ?[0-9]*[.,][0-9]|±|\+ ?/? ?-|[0-9] ?\+ ?[0-9]*[.,]"
    r"|[.][0-9]{3}|[Øø⌀]|[0-9] ?(?:mm\b|\"|[Hhf][0-9]\b)"
)
_MOST_TABLES = 500


class Table:
    """One header, and what has been seen under the columns of it that are not understood."""

    def __init__(self, header: list[Row], mapping: Mapping[str, str]) -> None:
        self.first_row, self.height = header[0].number, len(header)
        self.columns = Columns(read_header([row.cells for row in header], mapping))
        others = [column for column in self.columns.all if not column.meaning and not column.mapped]
        self.doubtful = [column for column in others if not _is_harmless(column.heading)]
        self.width = len(self.columns.all)
        keys = [column.meaning and column.meaning.key for column in self.columns.all]
        if keys.count("type") > 1 and any(
            not c.heading.strip() for c in self.columns.all[keys.index("type") :]
        ):
            raise InputError(
                f"row {self.first_row} has tables side by side; put one under the other"
            )

    def is_surely_a_gland(self, cells: Sequence[object]) -> bool:
        place = self.columns.type_place
        if place is None or place >= len(cells):
            return False
        if cells[place] not in TYPES and "type" not in read_keys({"type": cells[place]}, []):
            return False
        # The next table's header may have "piston" or "OD" in this very column.
        return is_number_like(cells[-1]) or any(map(is_number_like, cells)) or not is_header(cells)

    def is_a_note(self, cells: Sequence[object]) -> bool:
        """Of a row with no type. Whatever could be a gland is not one, and so gets an error."""
        filled = [cell for cell in cells if not is_blank(cell)]
        if _NOTE_WORDS.match(str(filled[0])) and not any(_is_a_type(cell) for cell in filled):
            return True
        ours = [
            cells[place]
            for place, meaning in self.columns.used
            if place < len(cells)
            and meaning.key not in ("name", "comment")
            and not is_blank(cells[place])
        ]
        if len(filled) == 1:
            # A footnote starts with a number too, but goes on in words.
            return not (ours and is_number_like(filled[0]) and len(str(filled[0]).split()) < 4)
        return not ours


def _is_harmless(heading: str) -> bool:
    earlier_result = re.sub("^(?:input_)+", "", heading) in RESULT_COLUMNS
    return earlier_result or (
        is_plainly_other(heading) and not {"dash", "backup"} & set(words_of(heading))
    )


def _is_a_type(cell: object) -> bool:
    return isinstance(cell, str) and len(cell) > 2 and "type" in read_keys({"type": cell}, [])


class Layout:
    """One pass over a sheet, which finds its tables and refuses a column that could be misread."""

    def __init__(self, sheet: Spreadsheet, mapping: Mapping[str, str]) -> None:
        self.sheet, self.mapping = sheet, mapping
        self.tables: dict[int, Table] = {}  # by first row
        self.count = self.hidden = self.skipped = 0
        self._skipped_rows: list[Row] = []
        _refuse_a_gland_to_a_column(sheet)
        refused: dict[str, str] = {}
        for table, row in self._walk(self._skip):
            self.count += 1
            self.hidden += row.hidden
            if sheet.is_workbook and len(row.cells) > table.width:
                _widen(table, len(row.cells), mapping)
            for column in table.doubtful:
                if column.place < len(row.cells) and _is_a_dimension(
                    column.heading, row.cells[column.place]
                ):
                    refused.setdefault(column.name, _not_understood(column, row))
        if not self.tables:
            raise InputError(NO_HEADER)
        if refused or (refused := self._unused_mappings()):
            raise InputError("\n".join(refused.values()))
        if not self.count:
            raise InputError("the spreadsheet has a header, but no rows under it")

    def glands(self) -> Iterator[tuple[Table, Row]]:
        return self._walk(lambda row: None)

    def _walk(self, skip: Callable[[Row], None]) -> Iterator[tuple[Table, Row]]:
        table: Table | None = None
        header: list[Row] = []  # while it may go on in the next row
        held: Row | None = None  # a note, unless it turns out to be the top of a header
        for row in self.sheet.rows():
            cells = row.cells
            if not (table and table.is_surely_a_gland(cells)):
                if all(is_blank(cell) for cell in cells):
                    continue
                if (
                    header
                    and len(header) < 4
                    and is_part_of_header(cells)
                    and not _starts_afresh(header, cells)
                ):
                    header.append(row)
                    table = self._table(header)
                    continue
                if is_header(renamed(cells, self.mapping)):
                    on_top = held and held.number == row.number - 1 and _is_upper_row(held.cells)
                    header, held = ([held, row], None) if held and on_top else ([row], held)
                    table = self._table(header)
                    continue
                if table is None or table.is_a_note(cells):
                    if held:
                        skip(held)
                    header, held = [], row
                    continue
            header = []
            yield table, row
        if held:
            skip(held)

    def _table(self, header: list[Row]) -> Table:
        if len(self.tables) > _MOST_TABLES or len(header[-1].cells) > MAX_COLUMNS:
            raise InputError(
                f"has more than the limit of {_MOST_TABLES} tables or {MAX_COLUMNS} columns"
            )
        # The second pass finds the tables of the first, with any columns that it added.
        key = header[0].number
        if key not in self.tables or self.tables[key].height < len(header):
            self.tables[key] = Table(header, self.mapping)
        return self.tables[key]

    def _skip(self, row: Row) -> None:
        numbers = sum(map(is_number_like, row.cells))
        above = not self.tables or row.number < min(self.tables)
        like_limits = sum(
            bool(_LIMITS_LIKE.search(text_of(c))) for c in row.cells if is_number_like(c)
        )
        if above and ((numbers and any(map(_is_a_type, row.cells))) or like_limits > 1):
            raise InputError(
                f"row {row.number} looks like a gland, but has no header above it that"
                " sqgv understands"
            )
        self.skipped += 1
        if len(self._skipped_rows) < 5:
            self._skipped_rows.append(row)

    def _unused_mappings(self) -> dict[str, str]:
        columns = [column for table in self.tables.values() for column in table.columns.all]
        return {
            heading: f"--map names {quoted(heading)}, but no column has that heading"
            for heading in self.mapping
            if all(mapped_to({heading: ""}, each.heading, each.place) is None for each in columns)
        }

    def remarks(self) -> list[str]:
        """What each column was taken for, and which rows were not glands."""
        remarks = list(self.sheet.remarks)
        for table in self.tables.values():
            taken = ", ".join(_taken_for(column) for column in table.columns.all if column.meaning)
            which = f"Table at row {table.first_row}" if len(self.tables) > 1 else "Columns"
            remarks.append(f"{which}: {taken}")
        columns = [column for table in self.tables.values() for column in table.columns.all]
        if carried := dict.fromkeys(c.name for c in columns if not c.meaning and c.heading.strip()):
            remarks.append(f"Carried through, not used: {', '.join(carried)}")
        for column in (column for table in self.tables.values() for column in table.doubtful):
            if column.heading.strip() and (meant := likely_key(column.heading)):
                remarks.append(
                    f"Warning: column {column.name} is not used; is it meant for {meant}?"
                )
        if self.skipped:
            firsts = (
                f"row {row.number} {quoted(next(c for c in row.cells if not is_blank(c)))}"
                for row in self._skipped_rows
            )
            more = ", and more" if self.skipped > len(self._skipped_rows) else ""
            remarks.append(
                f"Skipped {self.skipped} row(s) of titles, notes or totals:"
                f" {', '.join(firsts)}{more}"
            )
        if self.hidden:
            remarks.append(
                f"{self.hidden} hidden row(s) were checked too, and are marked in source_row."
            )
        return list(dict.fromkeys(remarks))


def _starts_afresh(header: list[Row], cells: Sequence[object]) -> bool:
    """A whole header straight under another, as when the first table is empty."""
    parts = any((meaning := meaning_of(str(cell))) and not meaning.key for cell in cells)
    return (
        not parts
        and "type" in gland_keys(cells) & gland_keys(header[0].cells)
        and len(gland_keys(cells)) > 2
    )


def _is_upper_row(cells: Sequence[object]) -> bool:
    """Groups such as Bore over Min and Max. A title starts in the first column."""
    return is_part_of_header(cells) and any(not is_blank(cell) for cell in cells[1:])


def _widen(table: Table, width: int, mapping: Mapping[str, str]) -> None:
    """In a workbook, a cell to the right of the header is in a column with no heading."""
    added = []
    for place in range(table.width, width):
        said = mapped_to(mapping, "", place)
        column = Column(place, "", meaning_of(said or ""), said is not None)
        added.append(column)
    table.columns, table.width = Columns([*table.columns.all, *added]), width
    table.doubtful += [column for column in added if not column.mapped]


def _is_a_dimension(heading: str, cell: object) -> bool:
    """Whether a cell shows that its column, which is not understood, holds a size."""
    if not is_number_like(cell) or (isinstance(cell, Shown) and not suggests_a_dimension(heading)):
        return False
    if not heading.strip() or _suggests(heading):
        return True
    text = text_of(cell)
    # A drawing's letter, such as A or d2, or ID.
    is_symbol = re.fullmatch(r"(?i)\W*(?:[a-z][0-9]?|id)\W*", heading) and re.search(
        "[.,][0-9]", text
    )
    return bool(is_symbol or _LIMITS_LIKE.search(text))


@lru_cache(maxsize=1024)
def _suggests(heading: str) -> bool:
    return suggests_a_dimension(heading) and words_of(heading) != ["id"]


def _not_understood(column: Column, row: Row) -> str:
    name = printable(" ".join(column.heading.split()))[:60] or column_letters(column.place)
    meant = likely_key(column.heading) if column.heading.strip() else None
    return (
        f"column {column.name} is not understood, and has"
        f" {quoted(text_of(row.cells[column.place]))} in"
        f' row {row.number}. Say what it is with --map "{name}={meant or "KEY"}", or carry it'
        f' through with --map "{name}="'
    )


def _taken_for(column: Column) -> str:
    assert column.meaning
    key, part, unit = column.meaning[:3]
    words = " ".join(filter(None, (key, part.value, unit and f"({unit})")))
    return words if column.heading == key else f"{column.name} = {words}"


def _refuse_a_gland_to_a_column(sheet: Spreadsheet) -> None:
    rows = [
        [cell for cell in row.cells if not is_blank(cell)]
        for row in islice(sheet.rows(), HEADER_ROWS)
    ]
    labelled = [cells for cells in rows if cells and gland_keys(cells[:1]) - set(RADIAL)]
    typed = any(
        gland_keys(cells[:1]) == {"type"} and cells[1:] and all(map(_is_a_type, cells[1:]))
        for cells in labelled
    )
    if (
        typed
        and len(labelled) > 1
        and any(is_number_like(cell) for cells in labelled for cell in cells[1:])
    ):
        raise InputError(
            "its glands run down columns; sqgv needs each gland in a row, under one header"
        )
