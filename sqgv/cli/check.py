"""`sqgv check`."""

import sys
from pathlib import Path
from typing import Any

import click

from sqgv.cli import options
from sqgv.cli.console import pipe_encoding, warn
from sqgv.cli.output import Outputs, exit_status, print_callout
from sqgv.cli.spread import drawn


@click.command()
@options.case_file
@click.option(
    "--printout",
    type=click.Choice(["sq", "gv"], case_sensitive=False),
    help="Print the case's ARP4727 printout instead.",
)
@options.handing_over
@click.option("--spread", is_flag=True, help="Add histograms of the scatter to the report.")
@options.strict
def check(path: Path, printout: str | None, spread: bool, strict: bool, **named: Any) -> None:
    """Check a case file: ambient, cold, hot and swollen."""
    from sqgv.checking.result import check, workings
    from sqgv.reporting.terminal import check_lines, paragraph
    from sqgv.sentences import listed

    outputs = Outputs.taken_from(named)
    if printout and (outputs.as_json or outputs.callout):
        other = "--json" if outputs.as_json else "--callout"
        raise click.UsageError(f"--printout and {other} both go to standard output; choose one")
    if spread and not outputs.report:
        raise click.UsageError("--spread adds to --report FILE; `sqgv spread` prints it")
    with options.opened(path) as file:
        result = check(file.case())
        outputs.write(result, path, scatter=drawn(result.case) if spread else None)
        if printout:
            from sqgv.legacy.cases import printout_of

            text, notices = printout_of(result.case, printout)
            click.echo(text.encode(pipe_encoding(sys.stdout) or "utf-8", "replace"), nl=False)
            for notice in notices:
                click.echo(f"Notice: {notice}", err=True)
            warn(*filter(None, [workings(result).not_checked_line]))
        elif outputs.as_json:
            options.print_json(result.to_dict())
        elif outputs.callout:
            print_callout(result)
        else:
            lines = check_lines(result)
            if file.toml and (keys := workings(result).keys_to_check_more):
                lines += paragraph("", f"In the case file, give {listed(keys)}.")
            click.echo("\n".join(lines))
    sys.exit(exit_status(result, strict))
