"""Opening a file of any kind, wherever the user is."""

from pathlib import Path

from sqgv.legacy.dialogue import Options
from sqgv.tui.app import SqgvApp
from sqgv.tui.bench.file_commands import opened_bench
from sqgv.tui.bench.workbench import Workbench
from sqgv.tui.picker import Picker
from sqgv.tui.program import ProgramScreen
from sqgv.tui.screen import HelpScreen

_SPREADSHEETS = (".xlsx", ".csv", ".xlsm", ".xls", ".ods", ".tsv", ".xlsb")
SUFFIXES = (".toml", ".txt", *_SPREADSHEETS)


async def open_file(app: SqgvApp, options: Options, path: Path) -> None:
    """A spreadsheet is checked. A case or a printout goes to the program that is open, if any."""
    while isinstance(app.top, Picker | HelpScreen):
        await app.pop_screen()
    if path.suffix.lower() in _SPREADSHEETS:
        from sqgv.tui.spreadsheet import SpreadsheetScreen

        await app.push_screen(SpreadsheetScreen(path))
    elif isinstance(app.top, Workbench | ProgramScreen):
        await app.top.open(path)
    else:
        await app.push_screen(Workbench(opened_bench(path), options))
