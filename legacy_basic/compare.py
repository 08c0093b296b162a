"""Compare the port with the listings: `python -m legacy_basic.compare --help`."""

import os
import re
import subprocess
import sys
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime
from functools import partial
from itertools import zip_longest
from pathlib import Path

import click

from legacy_basic.dialogues import random_dialogue
from legacy_basic.original import listing_printouts
from sqgv.errors import InputError
from sqgv.files.text import decode
from sqgv.legacy.programs import printouts
from sqgv.legacy.reading import read_printout, split_printouts
from sqgv.legacy.reprinting import reprint

_NUMBER = re.compile(r" *-?\d*\.(\d+)(?:E([-+]\d\d))?")
_STAMP = re.compile(r"(?<=^       Time:  )1?\d:\d\d:\d\d [AP]M +(?=Date: )|(?<=Date: )[-\d]{10}$")

SINGLE = 2.0**-23
# V1 goes as the square of a wall's height, a difference of diameters up to 220 times its size.
RELATIVE = 2 * 220 * SINGLE


def same_line(theirs: str, ours: str, diameter: float = 0) -> bool:
    """Text and columns exactly; numbers within one last digit plus single precision.

    A deflection or a clearance is only as precise as the `diameter` it was subtracted from.
    """
    slack = 2 * SINGLE * diameter if re.search("O-RING DEFLECTION|DIAMETRAL", ours) else 0
    theirs, ours = (_STAMP.sub(lambda m: "#" * len(m[0]), line) for line in (theirs, ours))
    if len({_NUMBER.sub(lambda m: "#" * len(m[0]), line) for line in (theirs, ours)}) > 1:
        return False
    for a, b in zip(_NUMBER.finditer(theirs), _NUMBER.finditer(ours), strict=True):
        digit = 10.0 ** (int(a[2] or 0) - len(a[1]))
        allowed = 1.001 * digit + (slack or RELATIVE * abs(float(a[0])))
        if len(a[1]) != len(b[1]) or abs(float(a[0]) - float(b[0])) > allowed:
            return False
    return True


def differences(listing: list[str], port: list[str]) -> list[str]:
    if len(listing) != len(port) or not port:
        return [f"the listing printed {len(listing)} times and the port {len(port)} times"]
    lines = ("\f".join(texts).split("\r\n") for texts in (listing, port))
    diameter = max(map(float, re.findall(r"BORE DIAMETER.* ([\d.]+)", "".join(port))), default=0)
    return [
        f"listing: {theirs!r}\n   port: {ours!r}"
        for theirs, ours in zip_longest(*lines, fillvalue="(no line)")
        if not same_line(theirs, ours, diameter)
    ]


def compare(folder: Path, dialogue: tuple[str, list[str]]) -> list[str]:
    program, answers = dialogue
    try:
        port = printouts(program, answers, datetime.now())
    except InputError as error:
        return [f"the port refuses an answer: {error}"]
    try:
        listing = listing_printouts(folder, program, answers)
    except subprocess.TimeoutExpired:
        return ["the listing was still waiting; the answers must end by quitting"]
    except subprocess.CalledProcessError as error:
        return [f"PC-BASIC failed: {error.stderr.decode(errors='replace').strip()[-200:]}"]
    return differences(listing, port) + list(unreprintable(listing))


def unreprintable(listing: list[str]) -> Iterator[str]:
    """Where `sqgv reprint` would not accept what the listing printed."""
    for pair in split_printouts("".join(listing)):
        try:
            found = reprint(read_printout(*pair)).differences
        except InputError as error:
            yield f"reprint: {error}"
        else:
            yield from (f"reprint: {a!r}\n   port: {b!r}" for a, b, why in found if not why)


@click.command()
@click.argument("folder", type=click.Path(exists=True, file_okay=False, path_type=Path))
@click.option("--count", default=200, show_default=True, help="How many random dialogues.")
@click.option("--seed", default=0, show_default=True, help="The first dialogue's seed.")
@click.option(
    "--answers",
    type=(click.Choice(["sq", "gv"]), click.Path(exists=True, dir_okay=False, path_type=Path)),
    multiple=True,
    metavar="sq|gv FILE",
    help="Run this answer file instead. It must print, and end by quitting.",
)
def main(folder: Path, count: int, seed: int, answers: tuple[tuple[str, Path], ...]) -> None:
    """Run FOLDER's SQ.BAS and GV.BAS under PC-BASIC beside the port, and list the differences."""
    dialogues = {
        str(path): (program, decode(path.read_bytes()).splitlines()) for program, path in answers
    } or {f"seed {n}": random_dialogue(n) for n in range(seed, seed + count)}
    for program in {program.upper() for program, _ in dialogues.values()}:
        if not (folder / f"{program}.BAS").is_file():
            raise click.UsageError(f"{folder} has no {program}.BAS")
    agreed = 0
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = pool.map(partial(compare, folder), dialogues.values())
        for name, found in zip(dialogues, results, strict=True):
            agreed += not found
            for difference in found:
                click.echo(f"{name}\n{difference}")
    click.echo(f"{agreed} of {len(dialogues)} dialogues agree")
    sys.exit(int(agreed < len(dialogues)))


if __name__ == "__main__":
    main()
