"""`sqgv sq`, `sqgv gv` and the start menu."""

from datetime import datetime
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from sqgv.cli.console import on_terminal
from sqgv.cli.options import PATH, UNITS
from sqgv.errors import InputError

if TYPE_CHECKING:
    from sqgv.legacy.dialogue import Options


def legacy_options(
    out_dir: Path | None = None, units: str | None = None, time: datetime | None = None
) -> "Options":
    from sqgv.files.safe import printout_folder, write_keeping_old
    from sqgv.legacy.dialogue import Options

    def write(name: str, text: str) -> str:
        return write_keeping_old(printout_folder(out_dir) / name, text)

    return Options(write, units, time)


def start_menu(path: Path | None) -> None:
    if path and not on_terminal():
        raise InputError("opening a file needs a terminal; `check`, `reprint` and `batch` do not")
    if not on_terminal():
        raise InputError("the start menu needs a terminal; pipe answers to `sqgv sq` or `sqgv gv`")
    from sqgv.tui.app import SqgvApp
    from sqgv.tui.start import StartScreen

    screen = StartScreen(legacy_options())
    SqgvApp(screen).launch(partial(screen.open, path) if path else None)


def _program(name: str, summary: str) -> click.Command:
    @click.command(name, help=summary)
    @click.option(
        "--out-dir",
        type=PATH,
        metavar="DIR",
        help="Folder for the printout. [default: SQGV_OUT_DIR, else C:\\SEALPRNT, else here]",
    )
    @click.option("--units", type=UNITS, help="Replaces the guess from the cross-section.")
    @click.option(
        "--time",
        type=click.DateTime(["%Y-%m-%dT%H:%M:%S", "%Y-%m-%d %H:%M:%S"]),
        metavar="STAMP",
        help="Fixes the printout's stamp, e.g. 2003-03-20T10:20:31.",
    )
    @click.option("--plain", is_flag=True, help="Plain lines, as when answers are piped in.")
    @click.option(
        "--open", "path", type=PATH, metavar="FILE", help="Start from a printout or a case file."
    )
    @click.argument("dropped", type=PATH, metavar="[FILE]", required=False)
    def command(
        out_dir: Path | None,
        units: str | None,
        time: datetime | None,
        plain: bool,
        path: Path | None,
        dropped: Path | None,
    ) -> None:
        from sqgv.legacy.programs import PROGRAMS

        options = legacy_options(out_dir, units, time)
        if path and dropped:
            raise InputError("give one file to open")
        if path := path or dropped:
            from sqgv.files.opening import MOST_PRINTOUT_BYTES, OpenedFile

            dialogue = OpenedFile(path, MOST_PRINTOUT_BYTES).dialogue(name, options)
        else:
            dialogue = PROGRAMS[name](options)
        if plain or not on_terminal():
            from sqgv.cli.lines import converse

            converse(dialogue)
        else:
            from sqgv.tui.app import SqgvApp
            from sqgv.tui.program import ProgramScreen

            SqgvApp(ProgramScreen(dialogue)).launch()

    return command


sq = _program("sq", "SQ.BAS: squeeze and stretch of a piston or rod seal.")
gv = _program("gv", "GV.BAS: gland volume and percent occupancy.")
