"""`sqgv limits`."""

import sys
from pathlib import Path
from typing import Any

import click

from sqgv.cli import options
from sqgv.cli.output import Outputs, exit_status
from sqgv.errors import InputError


@click.command()
@options.case_file
@click.option("--vary", metavar="KEY", help="One dimension, such as bore.  [default: each in turn]")
@click.option(
    "--measured",
    metavar="KEY=SIZE",
    multiple=True,
    help="Accept or reject a part, as with bore=1.495. Give it once for each size.",
)
@options.report
@options.force
@options.as_json
def limits(path: Path, vary: str | None, measured: tuple[str, ...], **named: Any) -> None:
    """Accept or reject an off-size part, or see how far it may stray."""
    from sqgv.case.reading import measured_sizes
    from sqgv.reporting.limits_lines import inspection_lines, salvage_lines
    from sqgv.search.limits import inspection_of, limits

    outputs = Outputs.taken_from(named)
    if outputs.report and not measured:
        raise click.UsageError("--report is the record of a part; give its sizes with --measured")
    if outputs.report and outputs.report.exists() and not outputs.force:
        raise InputError(
            f"{outputs.report} may be another part's record; add --force to replace it"
        )
    with options.opened(path) as file:
        salvage = limits(file.case(), vary, measured_sizes(measured))
    inspection = inspection_of(salvage)
    if outputs.report and inspection:
        from sqgv.reporting.page import report_html

        outputs.write_report(report_html(inspection.part, None, path.name, inspection))
    if outputs.as_json:
        options.print_json(salvage.to_dict())
    else:
        click.echo(
            "\n".join(inspection_lines(inspection) if inspection else salvage_lines(salvage))
        )
    sys.exit(int(not inspection.usable) if inspection else exit_status(salvage.result))
