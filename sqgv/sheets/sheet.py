"""The tables on one sheet. Every row is a header, a gland, or a note that is counted."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import islice

from sqgv.case.fields import RADIAL
from sqgv.errors import InputError
from sqgv.sheets.cells import MAX_COLUMNS, Row, is_blank, is_number_like, text_of
from sqgv.sheets.header import gland_keys, is_header, is_part_of_header, renamed
from sqgv.sheets.headings import meaning_of
from sqgv.sheets.source import HEADER_ROWS, NO_HEADER, Page
from sqgv.sheets.stated import Stated, stated_in
from sqgv.sheets.tables import Table, is_a_type, looks_like_a_gland

_MOST_TABLES, _MOST_NAMED = 500, 5


class Sheet:
    """One pass over a sheet, which finds its tables and counts its rows."""

    def __init__(self, page: Page, mapping: Mapping[str, str], is_workbook: bool) -> None:
        self.page, self.mapping = page, mapping
        self.tables: dict[int, Table] = {}  # by first row
        self.count = self.hidden = self.skipped = 0
        self.skipped_rows: list[Row] = []  # the first few
        self._stated: dict[tuple[str, str, bool], Stated] = {}  # the first of each kind
        _refuse_a_gland_to_a_column(page)
        firsts: dict[Table, list[object]] = {}
        for table, row in self._walk(self._skip):
            self.count += 1
            self.hidden += row.hidden
            if is_workbook and len(row.cells) > table.width:
                table.widen(len(row.cells), mapping)
            if len(cells := firsts.setdefault(table, [])) < HEADER_ROWS:
                cells.append(row.cells[0])
        for table, cells in firsts.items():
            table.stated = list(self._stated.values())
            if _numbers_the_rows(table, cells):
                table.unread = [column for column in table.unread if column.place]
        if not self.tables:
            raise InputError(NO_HEADER)
        if not self.count:
            raise InputError("the spreadsheet has a header, but no rows under it")

    def glands(self) -> Iterator[tuple[Table, Row]]:
        return self._walk(lambda row: None)

    def _walk(self, skip: Callable[[Row], None]) -> Iterator[tuple[Table, Row]]:
        table: Table | None = None
        header: list[Row] = []  # while it may go on in the next row
        held: Row | None = None  # a note, unless it turns out to be the top of a header
        for row in self.page.rows():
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
            self.tables[key] = Table(self.page.name, header, self.mapping)
        return self.tables[key]

    def _skip(self, row: Row) -> None:
        above = not self.tables or row.number < min(self.tables)
        if above and looks_like_a_gland(row.cells):
            raise InputError(
                f"row {row.number} looks like a gland, but has no header above it that"
                " sqgv understands"
            )
        self.skipped += 1
        for each in stated_in(row):
            self._stated.setdefault((each.kind, each.unit, bool(each.value)), each)
        if len(self.skipped_rows) < _MOST_NAMED:
            self.skipped_rows.append(row)


def _numbers_the_rows(table: Table, firsts: list[object]) -> bool:
    """Whether the first column has no heading and counts up, as a data frame's index does."""
    texts = [text_of(cell).strip() for cell in firsts]
    if table.columns.all[0].heading.strip() or not all(map(str.isdecimal, texts)):
        return False
    numbers = [int(text[:9]) for text in texts]
    return numbers[0] in (0, 1) and numbers == sorted(set(numbers))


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


def _refuse_a_gland_to_a_column(page: Page) -> None:
    rows = [
        [cell for cell in row.cells if not is_blank(cell)]
        for row in islice(page.rows(), HEADER_ROWS)
    ]
    labelled = [cells for cells in rows if cells and gland_keys(cells[:1]) - set(RADIAL)]
    typed = any(
        gland_keys(cells[:1]) == {"type"} and cells[1:] and all(map(is_a_type, cells[1:]))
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
