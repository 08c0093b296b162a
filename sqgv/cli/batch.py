"""`sqgv batch`."""

import sys
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING

import click

from sqgv.cli.console import is_terminal, pipe_encoding, progress, stopping_cleanly, warn
from sqgv.cli.options import PATH, strict
from sqgv.errors import InputError

if TYPE_CHECKING:
    from sqgv.sheets.layout import Layout
    from sqgv.sheets.writing import Glands

_WORTH_A_BAR = 2000  # rows


@click.command()
@click.argument("path", metavar="GLANDS", type=PATH, required=False)
@click.option("-o", "--output", type=PATH, metavar="RESULTS", help="A .csv, .xlsx or .jsonl file.")
@click.option("--sheet", metavar="NAME", help="[default: every sheet of glands]")
@click.option(
    "--map",
    "maps",
    metavar='"HEADING=KEY"',
    multiple=True,
    help='What a column is; "HEADING=" carries it through.',
)
@click.option("--template", type=PATH, metavar="FILE", help="Write a starter .csv or .xlsx.")
@strict
def batch(
    path: Path | None,
    output: Path | None,
    sheet: str | None,
    maps: tuple[str, ...],
    template: Path | None,
    strict: bool,
) -> None:
    """Check a spreadsheet of glands, one to a row.

    GLANDS is a CSV, .xlsx, .xls or .ods file. Without -o, a terminal gets a table and a pipe gets
    CSV.
    """
    from sqgv.files.safe import same_file
    from sqgv.reporting.batch_table import tally_text
    from sqgv.sheets import writing
    from sqgv.sheets.batch import PARTIAL, read_layout

    if template and not path and not output:
        writing.write_template(template)
        click.echo(f"Wrote {template}")
        return
    if template or not path:
        raise click.UsageError("give a spreadsheet, or --template FILE alone")
    if output and output.suffix.lower() not in writing.SUFFIXES:
        raise InputError(f"{output}: the output's name ends in .csv, .xlsx or .jsonl")
    if output and same_file(output, path):
        raise InputError(f"{output} is the input; choose another name")
    layout = read_layout(path, sheet, maps)
    with stopping_cleanly():
        counts = _run(layout, output)
    warn(*layout.remarks(counts))
    warn(tally_text(counts, layout) + (f" Wrote {output}" if output else ""))
    in_doubt = counts["warning"] or counts[PARTIAL] or layout.refused
    failed = counts["critical"] or (strict and in_doubt)
    sys.exit(2 if counts["error"] else int(bool(failed)))


def _run(layout: "Layout", output: Path | None) -> Counter[str]:
    from sqgv.sheets import writing

    if not output and is_terminal(sys.stdout):
        from sqgv.reporting.batch_table import batch_lines

        counts = Counter[str]()
        for line in batch_lines(writing.counted(layout.glands(), counts), len(layout.sheets) > 1):
            click.echo(line)
        return counts
    with progress("Checking", layout.count if layout.count >= _WORTH_A_BAR else 0) as track:
        glands = track(layout.glands())
        return writing.write_results(output, layout, glands) if output else _pipe(layout, glands)


def _pipe(layout: "Layout", glands: "Glands") -> Counter[str]:
    from sqgv.sheets.writing import write_lines

    if not layout.source.plain and pipe_encoding(sys.stdout) not in (None, "cp65001"):
        warn("The output is UTF-8, which PowerShell 5 garbles in a pipe; -o FILE avoids that.")
    sys.stdout.reconfigure(encoding="utf-8", errors="replace", newline="")  # type: ignore[union-attr]
    return write_lines(sys.stdout, layout, glands)
