"""The commands that check one gland: gland, check, size, design and verify."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn

import click

from sqgv import __version__
from sqgv.cli.console import on_terminal, pipe_encoding
from sqgv.cli.options import DASHES, PATH, UNITS, as_json, case_file, force, print_json
from sqgv.cli.port import legacy_options
from sqgv.errors import InputError, NoFitError, about

if TYPE_CHECKING:
    from sqgv.design.case import Case
    from sqgv.design.result import Result


def _finish(result: "Result", as_json: bool, drawing: bool = False) -> NoReturn:
    from sqgv.design.presenting import drawing_notes
    from sqgv.files.summary import check_lines, drawing_lines

    if as_json:
        extra = {"drawing_notes": drawing_notes(result.case)} if drawing else {}
        print_json(result.to_dict() | extra)
    else:
        lines = [*drawing_lines(result.case), ""] if drawing else []
        click.echo("\n".join([*lines, *check_lines(result)]))
    sys.exit(int(result.status == "critical"))


def _save(case: "Case", path: Path, force: bool, source: Path | None = None) -> None:
    from sqgv.files.cases import case_file_text, write_case
    from sqgv.files.safe import same_file

    # Naming a case's own file is asking for it to be updated.
    original = case_file_text(source) if source else ""
    own = bool(source and original and same_file(path, source))
    if path.exists() and not (force or own):
        raise InputError(f"{path} exists; add --force to replace it")
    write_case(case, path, original or None)
    click.echo(f"Saved {path}", err=True)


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
    from sqgv.design.case import standard_case
    from sqgv.design.result import check

    result = check(standard_case(ring, kind, **keys))
    if save:
        from sqgv.files.cases import spelled_out

        _save(spelled_out(result.case), save, force)
    _finish(result, as_json, drawing=True)


@click.command()
@case_file
@as_json
@click.option(
    "--printout",
    type=click.Choice(["sq", "gv"], case_sensitive=False),
    help="Print the case's ARP4727 printout instead.",
)
@click.option("--report", type=PATH, metavar="FILE.html", help="Also write a page for the record.")
def check(path: Path, as_json: bool, printout: str | None, report: Path | None) -> None:
    """Check a case file: ambient, cold, hot and swollen."""
    from sqgv.design.result import check
    from sqgv.files.cases import load_case

    if printout and as_json:
        raise click.UsageError("--printout and --json both go to standard output; choose one")
    with about(path):
        result = check(load_case(path))
        if report:
            from sqgv.files.report import write_report

            click.echo(f"Wrote {write_report(result, report)}", err=True)
        if printout:
            from sqgv.files.entries import printout_of

            text, notices = printout_of(result.case, printout)
            click.echo(text.encode(pipe_encoding(sys.stdout) or "utf-8", "replace"), nl=False)
            for notice in notices:
                click.echo(f"Notice: {notice}", err=True)
            sys.exit(int(result.status == "critical"))
    _finish(result, as_json)


@click.command()
@case_file
@as_json
@click.option("--save", type=PATH, metavar="OUT.toml", help="Write the sized case.")
@force
def size(path: Path, as_json: bool, save: Path | None, force: bool) -> None:
    """Size a groove for a case's ring, and check it."""
    from sqgv.design.result import check
    from sqgv.design.sizing import size
    from sqgv.files.cases import load_keys

    try:
        with about(path):
            keys = load_keys(path)
            result = check(size(keys))
    except NoFitError as error:
        if as_json:
            print_json({"status": "critical", "reason": str(error), "case": None})
        else:
            click.echo(click.wrap_text(str(error)))
        sys.exit(1)
    if result.case.criteria == "as4716" and not (keys.get("criteria") or keys.get("standard")):
        result.notes.append("No groove meets the general criteria, so this one is sized to as4716.")
    if save:
        _save(result.case, save, force, path)
    _finish(result, as_json, drawing=True)


@click.command()
@click.argument("path", metavar="[CASE.toml]", type=PATH, required=False)
def design(path: Path | None) -> None:
    """The workbench: live results and a section to scale."""
    from sqgv.tui.bench.state import Bench

    bench = Bench.opened(path) if path else Bench()
    if not on_terminal():
        raise InputError("the workbench needs a terminal; `sqgv check` does not")
    from sqgv.tui.app import SqgvApp
    from sqgv.tui.bench.workbench import Workbench

    SqgvApp(Workbench(bench, legacy_options())).launch()


@click.command()
@as_json
def verify(as_json: bool) -> None:
    """Recompute the standards' published figures and tables."""
    import platform
    from datetime import date

    from sqgv.files.verification import verify

    tallies = verify()
    passed = all(tally.passed for tally in tallies)
    system = f"Python {platform.python_version()}, {platform.system()}"
    if as_json:
        checks = [
            {"name": tally.name, "total": tally.total, "agreed": tally.agreed}
            | {"discrepancies": [discrepancy._asdict() for discrepancy in tally.discrepancies]}
            for tally in tallies
        ]
        print_json({"passed": passed, "version": __version__, "system": system, "checks": checks})
    else:
        click.echo(
            f"{'PASSED' if passed else 'FAILED'}  sqgv {__version__}, {system}, {date.today()}"
        )
        for tally in tallies:
            click.echo(
                f"\n{tally.name}: {tally.agreed} of {tally.total} agree to the printed digit"
            )
            for item, published, computed, _, reason in tally.discrepancies:
                click.echo(f"  {item}: {published}; computed {computed}\n    ({reason})")
    sys.exit(int(not passed))
