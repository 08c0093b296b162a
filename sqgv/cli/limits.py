"""`sqgv limits`."""

import sys
from pathlib import Path

import click

from sqgv.cli.options import as_json, case_file, print_json
from sqgv.errors import about


@click.command()
@case_file
@click.option("--vary", required=True, metavar="KEY", help="The dimension, such as bore.")
@as_json
def limits(path: Path, vary: str, as_json: bool) -> None:
    """How far one dimension may stray: the salvage question."""
    from sqgv.case.showing import criteria_name, value_text
    from sqgv.checking.result import check

    pass
    from sqgv.files.opening import load_case
    from sqgv.report.terminal import paragraph
    from sqgv.search.limits import salvage

    with about(path):
        case = load_case(path)
        found, result = salvage(case, vary.lower()), check(case)
    if as_json:
        print_json(found._asdict() | {"units": case.units, "notes": result.notes})
    else:
        drawn = value_text(found.vary, found.drawn, case.units)
        lines = [f"{found.vary} may be {found.text(case.units)}"]
        lines += [f"The case has {drawn}; criteria {criteria_name(case)}; units {case.units}."]
        if found.already_missed:
            lines += paragraph(
                "", f"Already missed, held no worse: {', '.join(found.already_missed)}."
            )
        for note in result.notes:
            lines += paragraph("Note  ", note)
        click.echo("\n".join(lines))
    sys.exit(int(result.status == "critical"))
