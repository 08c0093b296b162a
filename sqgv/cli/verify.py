"""`sqgv verify`."""

import sys

import click

from sqgv import __version__
from sqgv.cli.options import as_json, print_json


@click.command()
@as_json
def verify(as_json: bool) -> None:
    """Recompute the standards' published figures and tables."""
    import platform
    from datetime import date

    from sqgv.reporting.verification import verify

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
