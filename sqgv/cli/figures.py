"""`sqgv figures`."""

import sys
from pathlib import Path

import click

from sqgv.cli.options import PATH
from sqgv.errors import InputError


@click.command()
@click.option("--out-dir", type=PATH, metavar="DIR", help="Folder for figure1.txt to figure4.txt.")
def figures(out_dir: Path | None) -> None:
    """Regenerate ARP4727's Figures 1-4 and compare them."""
    from sqgv.files.safe import printout_folder, write_text
    from sqgv.legacy.golden import FIGURES, GOLDEN

    folder = printout_folder(out_dir)
    if folder.resolve() == GOLDEN.resolve():
        raise InputError(f"{folder} holds the published figures; choose another folder")
    failed = False
    for figure in FIGURES:
        text = figure.regenerate()
        path = write_text(folder / f"figure{figure.number}.txt", text)
        differences = figure.differences(text)
        verdict = "DIFFERS from" if differences else "agrees with"
        click.echo(f"Figure {figure.number} {verdict} the published one: {path}")
        for published, ours in differences:
            click.echo(f"  published: {published}\n  sqgv:      {ours}")
            failed = True
    sys.exit(int(failed))
