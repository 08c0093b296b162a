"""Opening a file of any kind, wherever the user is."""

from pathlib import Path

from sqgv.legacy.dialogue import Options
from sqgv.tui.app import SqgvApp
from sqgv.tui.bench.file_commands import opened_bench
from sqgv.tui.bench.workbench import Workbench
from sqgv.tui.desk import opening
from sqgv.tui.picker import Picker
from sqgv.tui.program import ProgramScreen
from sqgv.tui.screen import HelpScreen
from sqgv.tui.spreadsheet import SpreadsheetScreen

_SPREADSHEETS = (".xlsx", ".csv", ".xlsm", ".xls", ".ods", ".tsv", ".xlsb")
SUFFIXES = (".toml", ".txt", *_SPREADSHEETS)


async def open_file(app: SqgvApp, options: Options, path: Path) -> None:
    """A spreadsheet is checked. A case or a printout goes to the program that is open, if any."""
    # An earlier spreadsheet's verdicts must not stay, to be taken for those of a corrected copy.
    while isinstance(app.top, Picker | HelpScreen | SpreadsheetScreen):
        await app.pop_screen()
    if path.suffix.lower() in _SPREADSHEETS:
        with opening():
            screen = SpreadsheetScreen(path)
        await app.push_screen(screen)
    elif isinstance(app.top, Workbench | ProgramScreen):
        await app.top.open(path)
    else:
        with opening():
            bench = opened_bench(path)
        await app.push_screen(Workbench(bench, options))
