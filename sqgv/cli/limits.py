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
    from sqgv.checking.result import not_checked_line
    from sqgv.reporting.salvage import caution, missed_text, range_text
    from sqgv.reporting.terminal import paragraph
    from sqgv.search.limits import limits

    with opened(path) as file:
        salvage = limits(file.case(), vary)
    result, case, found = salvage.result, salvage.result.case, list(salvage.ranges.values())
    if as_json:
        print_json(salvage.to_dict())
        sys.exit(exit_status(result))
    lines = paragraph("", caution(result))
    for each in found:
        lines.append(f"{each.vary} may be {range_text(each, case.units)}")
        lines += paragraph("  ", missed_text(each))
        if each.past_the_table:
            lines.append(f"  That range reaches beyond {each.past_the_table}.")
    drawn = (
        f"The case has {value_text(found[0].vary, found[0].drawn, case.units)}"
        if vary
        else "Each with the others as drawn"
    )
    lines.append(f"{drawn}; criteria {criteria_name(case)}; units {case.units}.")
    for note in result.notes:
        lines += paragraph("Note  ", note)
    click.echo("\n".join(lines + paragraph("", not_checked_line(result))))
    sys.exit(exit_status(result))
