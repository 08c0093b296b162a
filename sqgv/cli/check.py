"""`sqgv check`."""

import sys
from pathlib import Path

import click

from sqgv.cli.console import pipe_encoding, warn
from sqgv.cli.options import as_json, case_file, opened, report, strict
from sqgv.cli.output import exit_status, finish, report_to
from sqgv.cli.spread import drawn


@click.command()
@case_file
@as_json
@click.option(
    "--printout",
    type=click.Choice(["sq", "gv"], case_sensitive=False),
    help="Print the case's ARP4727 printout instead.",
)
@report
@click.option("--spread", is_flag=True, help="Add histograms of the scatter to the report.")
@strict
def check(
    path: Path, as_json: bool, printout: str | None, report: Path | None, spread: bool, strict: bool
) -> None:
    """Check a case file: ambient, cold, hot and swollen."""
    from sqgv.checking.result import check, not_checked_line

    if printout and as_json:
        raise click.UsageError("--printout and --json both go to standard output; choose one")
    if spread and not report:
        raise click.UsageError("--spread adds to --report FILE; `sqgv spread` prints it")
    with opened(path) as file:
        result = check(file.case())
        if report:
            report_to(report, result, path, drawn(result.case) if spread else None)
        if printout:
            from sqgv.legacy.cases import printout_of

            text, notices = printout_of(result.case, printout)
            click.echo(text.encode(pipe_encoding(sys.stdout) or "utf-8", "replace"), nl=False)
            for notice in notices:
                click.echo(f"Notice: {notice}", err=True)
            warn(*filter(None, [not_checked_line(result)]))
            sys.exit(exit_status(result, strict))
    finish(result, as_json, strict=strict)
