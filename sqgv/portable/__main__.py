"""`python -m sqgv.portable`."""

from pathlib import Path

import click

from sqgv.cli.main import run
from sqgv.cli.options import PATH
from sqgv.errors import InputError


@click.group(context_settings={"help_option_names": ["-h", "--help"]})
def portable() -> None:
    """Build a copy of this sqgv that runs with nothing installed."""


@portable.command()
@click.option("-o", "--output", type=PATH, default="sqgv.html", show_default=True, metavar="FILE")
def page(output: Path) -> None:
    """One HTML file that runs in a browser. Building it needs npm."""
    from sqgv.portable.page import build_page

    _refuse_another_ending(output, ".html", ".htm")
    build_page(output, _progress)
    _say_written(output)


@portable.command()
@click.option(
    "--python",
    type=PATH,
    required=True,
    metavar="EMBEDDABLE.zip",
    help='The "Windows embeddable package" of Python 3.11 or newer.',
)
@click.option("-o", "--output", type=PATH, default="sqgv.zip", show_default=True, metavar="FILE")
def windows(python: Path, output: Path) -> None:
    """A zipped folder with sqgv.exe, SQ.exe and GV.exe."""
    from sqgv.portable.windows import build_folder

    _refuse_another_ending(output, ".zip")
    build_folder(python, output, _progress)
    _say_written(output)


def _refuse_another_ending(output: Path, *endings: str) -> None:
    if output.suffix.lower() not in endings:
        raise InputError(f"{output}: the name must end in {endings[0]}")


def _progress(step: str) -> None:
    click.echo(step, err=True)


def _say_written(output: Path) -> None:
    click.echo(f"Wrote {output.absolute()} ({output.stat().st_size / 1e6:.1f} MB)")


if __name__ == "__main__":
    run(portable, "python -m sqgv.portable")
