"""`sqgv batch`."""

import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from sqgv.cli.console import is_terminal, pipe_encoding, warn
from sqgv.cli.options import PATH, strict
from sqgv.errors import InputError

if TYPE_CHECKING:
    from sqgv.sheets.batch import Checked


@click.command()
@click.argument("path", metavar="GLANDS.csv|xlsx", type=PATH, required=False)
@click.option("-o", "--output", type=PATH, metavar="RESULTS", help="A .csv, .xlsx or .jsonl file.")
@click.option("--template", type=PATH, metavar="FILE", help="Write a starter .csv or .xlsx.")
@strict
def batch(path: Path | None, output: Path | None, template: Path | None, strict: bool) -> None:
    """Check a spreadsheet of glands, one to a row.

    Without -o, CSV goes to standard output.
    """
    from sqgv.files.safe import same_file
    from sqgv.sheets import writing
    from sqgv.sheets.batch import PARTIAL, check_rows
    from sqgv.sheets.columns import Columns
    from sqgv.sheets.tables import read_table

    if template and not path and not output:
        writing.write_template(template)
        click.echo(f"Wrote {template}")
        return
    if template or not path:
        raise click.UsageError("give a spreadsheet, or --template FILE alone")
    if output and output.suffix.lower() not in writing.SUFFIXES:
        raise InputError(f"{output}: the output's name ends in .csv, .xlsx or .jsonl")
    table = read_table(path)
    if output and same_file(output, path):
        raise InputError(f"{output} is the input; choose another name")
    try:
        columns = Columns(table.header)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    warn(*table.remarks, *columns.remarks())

    counts: Counter[str] = Counter()
    rows = _counted(
        check_rows(columns, table.rows), counts, bool(output) or not is_terminal(sys.stdout)
    )
    if output:
        writing.write_results(output, table, columns, rows)
    else:
        if not table.plain and pipe_encoding(sys.stdout) not in (None, "cp65001"):
            warn("The output is UTF-8, which PowerShell 5 garbles in a pipe; -o FILE avoids that.")
        sys.stdout.reconfigure(encoding="utf-8", errors="replace", newline="")  # type: ignore[union-attr]
        writing.write_csv(sys.stdout, table, columns, rows)
        sys.stdout.flush()
    tally = ", ".join(
        f"{counts[s]} {s}" for s in ("ok", PARTIAL, "warning", "critical", "error") if counts[s]
    )
    warn(f"{tally}.{f' Wrote {output}' if output else ''}")
    failed = counts["critical"] or (strict and (counts["warning"] or counts[PARTIAL]))
    sys.exit(2 if counts["error"] else int(bool(failed)))


def _counted(rows: Iterator["Checked"], counts: Counter[str], quiet: bool) -> Iterator["Checked"]:
    """Tally the rows, showing progress where the terminal is `quiet` enough for it."""
    number, progress = 0, quiet and is_terminal(sys.stderr)
    for number, checked in enumerate(rows, 1):
        counts[checked.tally] += 1
        if progress and number % 2000 == 0:
            click.echo(f"\rChecked {number:,} rows", err=True, nl=False)
        yield checked
    if progress and number >= 2000:
        click.echo(f"\rChecked {number:,} rows", err=True)
    if not number:
        raise InputError("the spreadsheet has a header, but no rows under it")
