"""`sqgv size`."""

import sys
from contextlib import nullcontext
from pathlib import Path
from typing import Any

import click

from sqgv.cli import options
from sqgv.cli.options import print_json
from sqgv.cli.output import exit_status, print_result, report_to, save_as


@click.command()
@click.argument("path", metavar="[CASE.toml]", type=options.PATH, required=False)
@click.option("--bore", metavar="D", help="A piston seal for this bore, such as 0.5 or '25 H8'.")
@click.option("--rod", metavar="D", help="A rod seal for this rod.")
@click.option("--groove", metavar="D", help="A face seal with this diameter; it needs --type.")
@click.option("--type", metavar="TYPE", help=options.TYPE_HELP)
@click.option("--ring", metavar="RING", help="[default: the one that suits best]")
@options.standard
@options.service
@options.backups
@options.pressure
@options.units
@click.option("--save", type=options.PATH, metavar="OUT.toml", help="Write the sized case.")
@options.force
@options.report
@options.as_json
def size(
    path: Path | None,
    as_json: bool,
    save: Path | None,
    force: bool,
    report: Path | None,
    **named: str | None,
) -> None:
    """Choose a ring and size its groove, and check them.

    Options add to a case file's keys, or stand in for the file.
    """
    from sqgv.case.model import spelled_out
    from sqgv.search.no_fit import NoFitError
    from sqgv.search.size import size_from_keys

    try:
        with options.opened(path) if path else nullcontext() as file:
            keys = _keys(file.unchecked_keys() if file else None, named)
            sized = size_from_keys(keys)
    except NoFitError as error:
        if as_json:
            refusal = {"status": "critical", "reason": str(error), "case": None}
            print_json(refusal | {"nearest": error.nearest and error.nearest.to_dict()})
        else:
            click.echo(click.wrap_text(str(error)))
        sys.exit(1)
    if save:
        save_as(spelled_out(sized.result.case), save, force, file)
    if report:
        # The file that was read holds the case as it was before sizing.
        report_to(report, sized.result, save)
    if as_json:
        print_json(sized.to_dict())
    else:
        print_result(sized.result, drawing=True, alternatives=sized.alternatives)
    sys.exit(exit_status(sized.result))


def _keys(from_file: dict[str, Any] | None, named: dict[str, str | None]) -> dict[str, Any]:
    from sqgv.case.reading import usual_units

    given = {key: value for key, value in named.items() if value is not None}
    if from_file is not None:
        if given.get("units", from_file.get("units", "in")) != from_file.get("units", "in"):
            raise click.UsageError("--units would change what the file's numbers mean")
        return from_file | given
    if "type" not in given and not given.keys() & {"bore", "rod"}:
        raise click.UsageError("give a case file, --bore D, --rod D, or --groove D with --type")
    units = usual_units(named["ring"], named["bore"], named["rod"], named["groove"])
    return {"type": "rod" if "rod" in given else "piston", "units": units} | given
