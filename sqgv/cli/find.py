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
    return [
        {"ring": result.case.ring, "fits": result.status == "ok"} | result.to_dict()
        for result in results
    ]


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
    from sqgv.checking.result import missed, not_checked_line
    from sqgv.files.opening import load_case
    from sqgv.report.terminal import paragraph
    from sqgv.report.wording import one_line
    from sqgv.search.find import find_rings, ring_remarks

    with about(path):
        fitting, nearest = find_rings(load_case(path))
    if as_json:
        print_json({"rings": _records(fitting), "nearest": _records(nearest)})
        sys.exit(int(not fitting))
    results = fitting or nearest
    groups = {
        "Rings that fit, best first": [r for r in fitting if r.status == "ok"],
        "Rings with warnings": [r for r in fitting if r.status != "ok"],
        "No AS568 ring fits. The nearest": nearest,
    }
    if fitting and all(result.findings for result in fitting):
        click.echo("No ring fits without a warning.")
    for heading, group in groups.items():
        if group:
            click.echo(f"{heading} (criteria {criteria_name(group[0].case)}):")
        for result in group:
            click.echo(f"-{result.case.ring}  {one_line(result)}")
            remarks = [remark.capitalize() for remark in ring_remarks(result.case)]
            remarks += [o.miss.statement for o in missed(result) if o.miss and result in group[:5]]
            for remark in remarks:
                click.echo("\n".join(paragraph(" " * 6, f"{remark}.")))
    shared = [note for note in results[0].notes if all(note in r.notes for r in results)]
    for note in shared:
        click.echo("\n".join(paragraph("Note  ", note)))
    click.echo("\n".join(paragraph("", not_checked_line(results[0]))))
    sys.exit(int(not fitting))


def _find_glands(kind: str, diameter: str, units: str, as_json: bool) -> None:
    from sqgv.case.keys import MATES
    from sqgv.case.model import used_keys
    from sqgv.case.showing import value_text
    from sqgv.report.terminal import aligned
    from sqgv.search.find import nearest_glands, ring_remarks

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
        remarks += ring_remarks(result.case)
        grid.append([f"-{dash}", *sizes, ", ".join(remarks)])
    click.echo("\n".join([f"The nearest AS4716 {kind} glands ({units}):", *aligned(grid)]))
