"""`sqgv gland`."""

from pathlib import Path

import click

from sqgv.cli.options import DASHES, PATH, UNITS, as_json, force
from sqgv.cli.output import finish, save_as


@click.command(context_settings=DASHES)
@click.argument("ring", metavar="DASH")
@click.option(
    "--type",
    "kind",
    required=True,
    type=click.Choice(["piston", "rod", "face-internal", "face-external"], case_sensitive=False),
    help="A face seal is named for the side that the pressure is on.",
)
@click.option("--standard", metavar="S", help="as4716; for a face, as6235 (default) or arp1234.")
@click.option("--backups", metavar="N", help="Number of backup rings: 0, 1 or 2.")
@click.option("--pressure", metavar="P", help="In psi; in kPa with --units mm.")
@click.option("--units", type=UNITS, default="in", show_default=True)
@click.option("--save", type=PATH, metavar="CASE.toml", help="Write the gland as a case file.")
@force
@as_json
def gland(
    ring: str, kind: str, save: Path | None, force: bool, as_json: bool, **keys: str | None
) -> None:
    """A standard gland's dimensions by dash number, checked.

    Example: sqgv gland 214 --type piston
    """
    from sqgv.case.model import standard_case

    pass

    from sqgv.checking.result import check

    result = check(standard_case(ring, kind, **keys))
    if save:
        from sqgv.case.model import spelled_out

        save_as(spelled_out(result.case), save, force)
    finish(result, as_json, drawing=True)
