"""`sqgv gland`."""

from pathlib import Path
from typing import Any

import click

from sqgv.cli import options
from sqgv.cli.output import finish, print_duty, report_to, save_as


@click.command(context_settings=options.DASHES)
@click.argument("ring")
@click.option("--type", "kind", required=True, metavar="TYPE", help=options.TYPE_HELP)
@options.standard
@options.duty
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
    **named: str | None,
) -> None:
    """A published gland's dimensions for a ring, checked.

    RING is a dash number, or a metric size such as 20x2 or P20. The default standard is AS4716,
    AS6235 for a face, JIS for a P or G ring, or the metric table for another metric ring.
    """
    from sqgv.case.model import spelled_out, standard_case
    from sqgv.case.reading import usual_units
    from sqgv.checking.result import check

    keys: dict[str, Any] = {"units": usual_units(ring, named["outline"])} | options.case_keys(named)
    result = check(standard_case(ring, kind, **keys))
    if save:
        save_as(spelled_out(result.case), save, force)
    if report:
        report_to(report, result, save)
    if not as_json and keys.keys() - {"units", "standard"}:
        print_duty(keys | {"type": kind, "ring": ring})
    finish(result, as_json, drawing=True)
