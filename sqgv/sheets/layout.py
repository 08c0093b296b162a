"""All the tables of a file, and what to tell the user of how they were read."""

from collections import Counter
from collections.abc import Iterator, Mapping

from sqgv.errors import InputError
from sqgv.notation import quoted
from sqgv.sheets.cells import Row, is_blank
from sqgv.sheets.header import Column, mapped_to
from sqgv.sheets.sheet import Sheet
from sqgv.sheets.source import Spreadsheet
from sqgv.sheets.tables import Table


class Layout:
    def __init__(self, source: Spreadsheet, mapping: Mapping[str, str]) -> None:
        self.source, self.sheets = source, list[Sheet]()
        self.refused = list(source.refused)  # one sheet's fault does not stop the others
        for page in source.pages:
            try:
                self.sheets.append(Sheet(page, mapping, source.is_workbook))
            except InputError as error:
                self.refused.append(f"{_of(page.name)}{error}")
        if not self.sheets:
            raise InputError("\n".join(self.refused))
        self.tables = [table for sheet in self.sheets for table in sheet.tables.values()]
        self.count = sum(sheet.count for sheet in self.sheets)
        if idle := list(self._idle_mappings(mapping)):
            raise InputError("\n".join(idle))

    def glands(self) -> Iterator[tuple[Table, Row]]:
        for sheet in self.sheets:
            yield from sheet.glands()

    def _idle_mappings(self, mapping: Mapping[str, str]) -> Iterator[str]:
        columns = [column for table in self.tables for column in table.columns.all]
        for heading, key in mapping.items():
            named = [c for c in columns if mapped_to({heading: ""}, c.heading, c.place) is not None]
            if not named:
                yield f"--map names {quoted(heading)}, but no column has that heading"
            elif key and not all(column.meaning and column.meaning.key for column in named):
                yield f"--map has no effect on {quoted(heading)}: {quoted(key)} is not a key there"

    def remarks(self, dropped: Counter[str]) -> list[str]:
        """`dropped` counts the cells that did not bear out their headings, by `cell_name`."""
        remarks = list(self.source.remarks)
        remarks += [f"Warning: NOT checked: {refusal}." for refusal in self.refused]
        for table in self.tables:
            taken = (
                _taken_for(column, dropped[cell_name(table, column)])
                for column in table.columns.all
                if column.meaning
            )
            which = (
                f"{_of(table.sheet)}table at row {table.first_row}"
                if len(self.tables) > 1
                else "columns"
            )
            remarks.append(f"{which[0].upper()}{which[1:]}: {', '.join(taken)}")
        unread = [column for table in self.tables for column in table.unread]
        others = [c for table in self.tables for c in table.columns.all if not c.meaning]
        for lead, columns in (
            ("Carried through, not used", [column for column in others if column not in unread]),
            ("Not understood, so not read", unread),
        ):
            if names := dict.fromkeys(column.name for column in columns if column.heading.strip()):
                remarks.append(f"{lead}: {', '.join(names)}")
        for sheet in self.sheets:
            remarks += _rows_set_apart(sheet, several=len(self.sheets) > 1)
        return list(dict.fromkeys(remarks))


def cell_name(table: Table, column: Column) -> str:
    return f"{table.place} {column.place}"


def _of(sheet: str) -> str:
    return f"sheet {quoted(sheet)}, " if sheet else ""


def _taken_for(column: Column, dropped: int) -> str:
    assert column.meaning
    key, part, unit = column.meaning[:3]
    words = " ".join(filter(None, (key, part.value, unit and f"({unit})")))
    taken = words if column.heading == key else f"{column.name} = {words}"
    return f"{taken} (but not read in {dropped} row(s))" if dropped else taken


def _rows_set_apart(sheet: Sheet, several: bool) -> Iterator[str]:
    where = f" of {quoted(sheet.page.name)}" if several else ""
    if sheet.skipped:
        firsts = ", ".join(
            f"row {row.number} {quoted(next(cell for cell in row.cells if not is_blank(cell)))}"
            for row in sheet.skipped_rows
        )
        more = ", and more" if sheet.skipped > len(sheet.skipped_rows) else ""
        yield f"Skipped {sheet.skipped} row(s){where}, as titles, notes or totals: {firsts}{more}"
    if sheet.hidden:
        yield f"{sheet.hidden} hidden row(s){where} were checked too, and are marked in source_row."
