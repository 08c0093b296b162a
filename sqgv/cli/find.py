"""`sqgv find`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from sqgv.cli.options import PATH, UNITS, as_json, print_json
from sqgv.errors import about

if TYPE_CHECKING:
    from sqgv.checking.result import Result


def _records(results: list["Result"]) -> list[dict[str, object]]:
    return [{"ring": result.case.ring} | result.to_dict() for result in results]


@click.command()
@click.argument("path", metavar="[CASE.toml]", type=PATH, required=False)
@click.option("--bore", metavar="D", help="List the AS4716 piston glands nearest this bore.")
@click.option("--rod", metavar="D", help="List the AS4716 rod glands nearest this rod.")
@click.option("--units", type=UNITS, help="Of --bore or --rod.  [default: in]")
@as_json
def find(
    path: Path | None, bore: str | None, rod: str | None, units: str | None, as_json: bool
) -> None:
    """Rings that fit your hardware, or standard glands near it."""
    if [path, bore, rod].count(None) != 2 or (path and units):
        raise click.UsageError("give a case file, or --bore D, or --rod D")
    if path is None:
        _find_glands("rod" if bore is None else "piston", bore or rod or "", units or "in", as_json)
        return
    from sqgv.case.showing import criteria_name
    from sqgv.files.opening import load_case
    from sqgv.report.terminal import paragraph
    from sqgv.report.wording import one_line
    from sqgv.search.find import find_rings

    with about(path):
        fitting, nearest = find_rings(load_case(path))
    if as_json:
        print_json({"rings": _records(fitting), "nearest": _records(nearest)})
        sys.exit(int(not fitting))
    results = fitting or nearest
    heading = "AS568 rings that fit, best first" if fitting else "No AS568 ring fits. The nearest"
    click.echo(f"{heading} (criteria {criteria_name(results[0].case)}):")
    for result in results:
        click.echo(f"-{result.case.ring}  {one_line(result)}")
        for finding in result.findings if result in results[:5] else ():
            click.echo(
                "\n".join(paragraph(" " * 6, finding.message.split(". ")[0].rstrip(".") + "."))
            )
    for note in results[0].notes:
        click.echo("\n".join(paragraph("Note  ", note)))
    sys.exit(int(not fitting))


def _find_glands(kind: str, diameter: str, units: str, as_json: bool) -> None:
    from sqgv.case.keys import MATES
    from sqgv.case.model import used_keys
    from sqgv.case.showing import value_text
    from sqgv.report.terminal import aligned
    from sqgv.search.find import nearest_glands
    from sqgv.standards import as568, as4716

    results = nearest_glands(kind, diameter, units)
    if as_json:
        print_json({"glands": _records(results)})
        return
    keys = (MATES[kind], "groove", "ring_section")
    grid = [["", *keys, ""]]
    for result in results:
        dash = str(result.case.ring)
        sizes = (value_text(key, used_keys(result.case)[key], units) for key in keys)
        remarks = [result.status] * (result.status != "ok")
        remarks += ["static only"] * as568.in_ranges(dash, as4716.STANDARD.static_only)
        grid.append([f"-{dash}", *sizes, ", ".join(remarks)])
    click.echo("\n".join([f"The nearest AS4716 {kind} glands ({units}):", *aligned(grid)]))
