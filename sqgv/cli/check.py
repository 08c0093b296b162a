"""`sqgv check`."""

import sys
from pathlib import Path

import click

from sqgv.cli.console import pipe_encoding, warn
from sqgv.cli.options import PATH, as_json, case_file, opened, strict
from sqgv.cli.output import exit_status, finish


@click.command()
@case_file
@as_json
@click.option(
    "--printout",
    type=click.Choice(["sq", "gv"], case_sensitive=False),
    help="Print the case's ARP4727 printout instead.",
)
@click.option("--report", type=PATH, metavar="FILE.html", help="Also write a page for the record.")
@strict
def check(
    path: Path, as_json: bool, printout: str | None, report: Path | None, strict: bool
) -> None:
    """Check a case file: ambient, cold, hot and swollen."""
    pass
    from sqgv.checking.result import check, not_checked_line

    if printout and as_json:
        raise click.UsageError("--printout and --json both go to standard output; choose one")
    with opened(path) as file:
        result = check(file.case())
        if report:
            from sqgv.report.page import write_report

            click.echo(f"Wrote {write_report(result, report)}", err=True)
        if printout:
            from sqgv.legacy.cases import printout_of

            text, notices = printout_of(result.case, printout)
            click.echo(text.encode(pipe_encoding(sys.stdout) or "utf-8", "replace"), nl=False)
            for notice in notices:
                click.echo(f"Notice: {notice}", err=True)
            warn(*filter(None, [not_checked_line(result)]))
            sys.exit(exit_status(result, strict))
    finish(result, as_json, strict=strict)
