"""`sqgv limits`."""

import sys
from pathlib import Path

import click

from sqgv.cli.options import as_json, case_file, opened, print_json
from sqgv.cli.output import exit_status


@click.command()
@case_file
@click.option("--vary", metavar="KEY", help="One dimension, such as bore.  [default: each in turn]")
@as_json
def limits(path: Path, vary: str | None, as_json: bool) -> None:
    """How far one dimension may stray: the salvage question."""
    from sqgv.case.showing import criteria_name, value_text
    from sqgv.checking.result import check, not_checked_line
    from sqgv.reporting.terminal import paragraph
    from sqgv.search.limits import caution, past_the_table, salvage, salvage_all

    with opened(path) as file:
        case = file.case()
        result = check(case)
        found = [salvage(case, vary.lower())] if vary else salvage_all(case)
    if as_json:
        records = [
            each._asdict() | {"past_the_table": past_the_table(case, each) or None}
            for each in found
        ]
        about_case = {
            key: getattr(result, key) for key in ("status", "notes", "missing", "not_checked")
        }
        print_json(
            (records[0] if vary else {"limits": records}) | {"units": case.units} | about_case
        )
        sys.exit(exit_status(result))
    lines = paragraph("", caution(result))
    for each in found:
        lines.append(f"{each.vary} may be {each.text(case.units)}")
        if theirs := past_the_table(case, each):
            lines.append(f"  That passes the standard's own table: {theirs}.")
    drawn = (
        f"The case has {value_text(found[0].vary, found[0].drawn, case.units)}"
        if vary
        else "Each with the others as drawn"
    )
    lines.append(f"{drawn}; criteria {criteria_name(case)}; units {case.units}.")
    if already := found[0].already_missed:
        lines += paragraph("", f"Already missed, held no worse: {', '.join(already)}.")
    for note in result.notes:
        lines += paragraph("Note  ", note)
    click.echo("\n".join(lines + paragraph("", not_checked_line(result))))
    sys.exit(exit_status(result))
