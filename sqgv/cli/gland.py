"""`sqgv gland`."""

from pathlib import Path

import click

from sqgv.cli import options
from sqgv.cli.output import finish, report_to, save_as


@click.command(context_settings=options.DASHES)
@click.argument("ring")
@click.option("--type", "kind", required=True, metavar="TYPE", help=options.TYPE_HELP)
@options.standard
@options.service
@options.backups
@options.pressure
@options.units
@click.option(
    "--save", type=options.PATH, metavar="CASE.toml", help="Write the gland as a case file."
)
@options.force
@options.report
@options.as_json
def gland(
    ring: str,
    kind: str,
    save: Path | None,
    force: bool,
    report: Path | None,
    as_json: bool,
    **keys: str | None,
) -> None:
    """A published gland's dimensions for a ring, checked.

    RING is a dash number, or a metric size such as 20x2 or P20. The default standard is AS4716,
    AS6235 for a face, or the metric table for a metric ring.
    """
    from sqgv.case.model import spelled_out, standard_case
    from sqgv.case.reading import usual_units
    from sqgv.checking.result import check

    keys["units"] = keys["units"] or usual_units(ring)
    result = check(standard_case(ring, kind, **keys))
    if save:
        save_as(spelled_out(result.case), save, force)
    if report:
        report_to(report, result, save)
    finish(result, as_json, drawing=True)
