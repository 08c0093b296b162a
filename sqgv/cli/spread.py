"""`sqgv spread`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from sqgv.cli.console import progress
from sqgv.cli.options import as_json, case_file, opened, print_json
from sqgv.cli.output import exit_status

if TYPE_CHECKING:
    from sqgv.case.model import Case
    from sqgv.search.spread import Spread

_WORTH_A_BAR = 40_000  # assemblies


@click.command()
@case_file
@click.option(
    "--distribution",
    type=click.Choice(["normal", "uniform"], case_sensitive=False),
    default="normal",
    show_default=True,
    help="How each size varies within its limits.",
)
@click.option(
    "--samples",
    type=int,
    default=20_000,
    show_default=True,
    metavar="N",
    help="How many assemblies; at most 2,000,000.",
)
@click.option("--seed", type=int, default=0, show_default=True, metavar="N")
@as_json
def spread(path: Path, distribution: str, samples: int, seed: int, as_json: bool) -> None:
    """How likely the worst case is, and which tolerance drives it."""
    from sqgv.checking.result import check
    from sqgv.reporting.histograms import BARS, PLAIN_BARS, spread_lines

    with opened(path) as file:
        result = check(file.case())
    found = drawn(result.case, distribution, samples, seed)
    if as_json:
        print_json(found.to_dict())
    else:
        has_blocks = b"?" not in BARS.encode(sys.stdout.encoding or "ascii", "replace")
        click.echo("\n".join(spread_lines(found, result, BARS if has_blocks else PLAIN_BARS)))
    sys.exit(exit_status(result))


def drawn(
    case: "Case", distribution: str = "normal", samples: int = 20_000, seed: int = 0
) -> "Spread":
    from sqgv.checking.design import service_temperatures
    from sqgv.search.spread import blocks_in, run_spread

    # Each condition is assembled new and soaked.
    work = samples * (1 + 2 * len(service_temperatures(case)))
    with progress("Drawing", blocks_in(samples) if samples >= _WORTH_A_BAR else 0) as track:
        return run_spread(case, distribution, samples, seed, track, shared=work >= _WORTH_A_BAR)
