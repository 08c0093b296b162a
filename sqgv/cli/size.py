"""`sqgv size`."""

import sys
from pathlib import Path

import click

from sqgv.cli.options import PATH, as_json, case_file, force, print_json
from sqgv.cli.output import finish, save_as
from sqgv.errors import NoFitError, about


@click.command()
@case_file
@as_json
@click.option("--save", type=PATH, metavar="OUT.toml", help="Write the sized case.")
@force
def size(path: Path, as_json: bool, save: Path | None, force: bool) -> None:
    """Size a groove for a case's ring, and check it."""
    pass
    pass
    from sqgv.files.opening import OpenedFile
    from sqgv.search.size import size

    file = OpenedFile(path)
    try:
        with about(path):
            result = size(file.unchecked_keys()).result
    except NoFitError as error:
        if as_json:
            print_json({"status": "critical", "reason": str(error), "case": None})
        else:
            click.echo(click.wrap_text(str(error)))
        sys.exit(1)
    if save:
        save_as(result.case, save, force, file)
    finish(result, as_json, drawing=True)
