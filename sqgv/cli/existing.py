"""The commands for what an office already has: reprint, batch, find and limits."""

import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from sqgv.cli.console import is_terminal, pipe_encoding, warn
from sqgv.cli.options import PATH, UNITS, as_json, case_file, expanded, print_json
from sqgv.errors import InputError, about

if TYPE_CHECKING:
    from sqgv.design.result import Result
    from sqgv.files.batch import Checked


@click.command()
@click.argument("paths", metavar="FILE...", type=PATH, nargs=-1, required=True)
@click.option("--out-dir", type=PATH, metavar="DIR", help="Write the regenerated printouts here.")
def reprint(paths: tuple[Path, ...], out_dir: Path | None) -> None:
    """Recompute old SQ and GV printouts; do they agree?"""
    from sqgv.files.safe import write_keeping_old

    paths = tuple(dict.fromkeys(expanded(paths)))
    if out_dir:
        _refuse_clashes(paths, out_dir)
    worst = 0
    for path in paths:
        try:
            status, texts = _reprint_file(path)
            if out_dir and texts:
                written = write_keeping_old(out_dir / path.name, "\r\n".join(texts))
                click.echo(f"  Wrote {written}")
        except InputError as error:
            status = 2
            warn(f"sqgv: {error}")
        worst = max(worst, status)
    sys.exit(worst)


def _refuse_clashes(paths: tuple[Path, ...], out_dir: Path) -> None:
    from sqgv.files.safe import same_file

    names = Counter(path.name.lower() for path in paths)
    for path in paths:
        output = out_dir / path.name
        if output.exists() and any(same_file(output, source) for source in paths):
            raise InputError(f"{out_dir / path.name} is an input; choose another --out-dir")
        if names[path.name.lower()] > 1:
            raise InputError(f"two inputs are named {path.name}; give each its own --out-dir")


def _reprint_file(path: Path) -> tuple[int, list[str]]:
    from sqgv.files.printouts import printouts_in
    from sqgv.files.summary import paragraph
    from sqgv.legacy.reading import read_printout
    from sqgv.legacy.reprinting import reprint

    found, status, texts = printouts_in(path), 0, []
    if not found:
        raise InputError(
            f"{path}: no printout in it; one starts with a title like 'USING PGM SQ.BAS'"
        )
    for number, pair in enumerate(found, 1):
        name = f"{path} ({number} of {len(found)})" if found[1:] else str(path)
        try:
            printout = read_printout(*pair)
            again = reprint(printout)
        except InputError as error:
            status = 2
            warn(f"sqgv: {name}: {error}")
            continue
        gland = f"{printout.program.upper()} -{printout.entries.texts['size']}"
        verdict = (
            "agrees" + ", as explained" * bool(again.differences) if again.agrees else "DIFFERS"
        )
        click.echo(f"{name}: {verdict} ({gland}, {printout.stamp})")
        for printed, computed, explanation in again.differences:
            click.echo(f"  printed:  {printed}\n  computed: {computed}")
            if explanation:
                click.echo(f"    Explained: {explanation}.")
        for notice in again.notices:
            click.echo("\n".join(paragraph("  Notice: ", notice)))
        status = max(status, int(not again.agrees))
        texts.append(again.text)
    return status, texts


@click.command()
@click.argument("path", metavar="GLANDS.csv|xlsx", type=PATH, required=False)
@click.option("-o", "--output", type=PATH, metavar="RESULTS", help="A .csv, .xlsx or .jsonl file.")
@click.option("--template", type=PATH, metavar="FILE", help="Write a starter .csv or .xlsx.")
def batch(path: Path | None, output: Path | None, template: Path | None) -> None:
    """Check a spreadsheet of glands, one to a row.

    Without -o, CSV goes to standard output.
    """
    from sqgv.files import batch_output
    from sqgv.files.batch import check_rows
    from sqgv.files.columns import Columns
    from sqgv.files.safe import same_file
    from sqgv.files.tables import read_table

    if template and not path and not output:
        batch_output.write_template(template)
        click.echo(f"Wrote {template}")
        return
    if template or not path:
        raise click.UsageError("give a spreadsheet, or --template FILE alone")
    if output and output.suffix.lower() not in batch_output.SUFFIXES:
        raise InputError(f"{output}: the output's name ends in .csv, .xlsx or .jsonl")
    table = read_table(path)
    if output and same_file(output, path):
        raise InputError(f"{output} is the input; choose another name")
    try:
        columns = Columns(table.header)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    warn(*table.remarks, *columns.remarks())

    counts: Counter[str] = Counter()
    rows = _counted(
        check_rows(columns, table.rows), counts, bool(output) or not is_terminal(sys.stdout)
    )
    if output:
        batch_output.write_results(output, table, columns, rows)
    else:
        if not table.plain and pipe_encoding(sys.stdout) not in (None, "cp65001"):
            warn("The output is UTF-8, which PowerShell 5 garbles in a pipe; -o FILE avoids that.")
        sys.stdout.reconfigure(encoding="utf-8", errors="replace", newline="")  # type: ignore[union-attr]
        batch_output.write_csv(sys.stdout, table, columns, rows)
        sys.stdout.flush()
    tally = ", ".join(
        f"{counts[s]} {s}" for s in ("ok", "warning", "critical", "error") if counts[s]
    )
    warn(f"{tally}.{f' Wrote {output}' if output else ''}")
    sys.exit(2 if counts["error"] else int(bool(counts["critical"])))


def _counted(rows: Iterator["Checked"], counts: Counter[str], quiet: bool) -> Iterator["Checked"]:
    """Tally the rows, showing progress where the terminal is `quiet` enough for it."""
    number, progress = 0, quiet and is_terminal(sys.stderr)
    for number, checked in enumerate(rows, 1):
        counts[checked.status] += 1
        if progress and number % 2000 == 0:
            click.echo(f"\rChecked {number:,} rows", err=True, nl=False)
        yield checked
    if progress and number >= 2000:
        click.echo(f"\rChecked {number:,} rows", err=True)
    if not number:
        raise InputError("the spreadsheet has a header, but no rows under it")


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
    from sqgv.design.presenting import criteria_name, one_line
    from sqgv.design.rings import find_rings
    from sqgv.files.cases import load_case
    from sqgv.files.summary import paragraph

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
    from sqgv.design.case import used_keys
    from sqgv.design.keys import MATES
    from sqgv.design.presenting import value_text
    from sqgv.design.rings import nearest_glands
    from sqgv.files.summary import columns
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
        remarks += ["static only"] * as568.in_ranges(dash, as4716.STATIC_ONLY)
        grid.append([f"-{dash}", *sizes, ", ".join(remarks)])
    click.echo("\n".join([f"The nearest AS4716 {kind} glands ({units}):", *columns(grid)]))


@click.command()
@case_file
@click.option("--vary", required=True, metavar="KEY", help="The dimension, such as bore.")
@as_json
def limits(path: Path, vary: str, as_json: bool) -> None:
    """How far one dimension may stray: the salvage question."""
    from sqgv.design.presenting import criteria_name, value_text
    from sqgv.design.result import check
    from sqgv.design.salvage import salvage
    from sqgv.files.cases import load_case
    from sqgv.files.summary import paragraph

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
