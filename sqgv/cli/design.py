"""`sqgv design`."""

from pathlib import Path

import click

from sqgv.cli.console import on_terminal
from sqgv.cli.options import PATH
from sqgv.cli.port import legacy_options
from sqgv.errors import InputError


@click.command()
@click.argument("path", metavar="[CASE.toml]", type=PATH, required=False)
def design(path: Path | None) -> None:
    """The workbench: live results and a section to scale."""
    from sqgv.tui.bench.file_commands import opened_bench

    bench = opened_bench(path)
    if not on_terminal():
        raise InputError("the workbench needs a terminal; `sqgv check` does not")
    from sqgv.tui.app import SqgvApp
    from sqgv.tui.bench.workbench import Workbench

    SqgvApp(Workbench(bench, legacy_options())).launch()
