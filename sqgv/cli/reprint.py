"""`sqgv reprint`."""

import sys
from collections import Counter
from pathlib import Path

import click

from sqgv.cli.console import warn
from sqgv.cli.options import PATH, expanded
from sqgv.errors import InputError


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
    from sqgv.files.opening import MOST_PRINTOUT_BYTES, OpenedFile
    from sqgv.legacy.reading import read_printout
    from sqgv.legacy.reprinting import reprint
    from sqgv.reporting.terminal import paragraph

    found, status, texts = OpenedFile(path, MOST_PRINTOUT_BYTES).printout_texts(), 0, []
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
        agreement = "agrees, as explained" if again.differences else "agrees"
        verdict = agreement if again.agrees else "DIFFERS"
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
