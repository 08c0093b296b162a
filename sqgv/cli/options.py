"""Arguments and options that several commands take."""

import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

import click

from sqgv.cli.console import warn
from sqgv.errors import about

if TYPE_CHECKING:
    from pathlib import Path

    from sqgv.files.opening import OpenedFile


class _TypedPath(click.Path):
    """A name as typed. Windows shells leave `~` to the program."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        from pathlib import Path  # slow to load, and `sqgv gland` seldom needs it

        if isinstance(value, str) and value.startswith(("~/", "~\\")):
            value = Path("~", value[2:]).expanduser()
        return Path(os.fsdecode(super().convert(value, param, ctx)))


class _StandardOption(click.Option):
    """Its help lists the catalogue's standards, which are loaded only when the help is shown."""

    def get_help_record(self, ctx: click.Context) -> tuple[str, str] | None:
        from sqgv.standards.catalog import STANDARDS

        *others, last = STANDARDS
        self.help = f"{', '.join(others)} or {last}."
        return super().get_help_record(ctx)


PATH = _TypedPath()
UNITS = click.Choice(["in", "mm"], case_sensitive=False)
# So that `-214` is a dash number and not an option.
DASHES = {"ignore_unknown_options": True}

as_json = click.option("--json", "as_json", is_flag=True, help="Print JSON, unrounded.")
force = click.option("--force", is_flag=True, help="Replace a file that sqgv would otherwise keep.")
report = click.option(
    "--report", type=PATH, metavar="FILE", help="Also write a page for the record: .html or .pdf."
)
dxf = click.option("--dxf", type=PATH, metavar="FILE.dxf", help="Also write the section, for CAD.")
callout = click.option("--callout", is_flag=True, help="Print only the text for the drawing.")
strict = click.option(
    "--strict", is_flag=True, help="Exit with 1 for a warning or a partial check too."
)
standard = click.option("--standard", cls=_StandardOption, metavar="S")
service = click.option("--service", metavar="S", help="static, dynamic (or moving), or vacuum.")
_DUTY = (
    service,
    click.option(
        "--pressure", metavar="P", help="The highest, such as 200bar. [default: psi; kPa in mm]"
    ),
    click.option("--fluid", metavar="NAME", help='Such as "hydraulic oil", Skydrol or water.'),
    click.option("--temp-min", metavar="T", help="The coldest, as -20C. [default: °F; °C in mm]"),
    click.option("--temp-max", metavar="T", help="The hottest, as 100C."),
    click.option(
        "--swell", "free_swell", metavar="PCT", help="How much a loose ring swells in the fluid."
    ),
    click.option("--material", "seal_material", metavar="M", help="The ring's elastomer."),
    click.option("--hardness", metavar="N", help="The ring's hardness, in Shore A."),
    click.option("--hardware", metavar="M", help="What both parts are made of, such as steel."),
    click.option("--backups", metavar="N", help="Number of backup rings: 0, 1 or 2."),
    click.option("--outline", metavar="LxW_R", help='A lid groove\'s centre line: "120 x 80 R10".'),
)
units = click.option(
    "--units", type=UNITS, help="Of bare numbers. [default: in; mm for a metric ring or a fit]"
)
TYPE_HELP = "piston, rod, face-internal (pressure inside) or face-external (outside, or a vacuum)."
case_file = click.argument("path", metavar="CASE.toml", type=PATH)


def duty(command: Callable[..., None]) -> Callable[..., None]:
    """The options that say what a seal must do."""
    for option in reversed(_DUTY):
        command = option(command)
    return command


def handing_over(command: Callable[..., None]) -> Callable[..., None]:
    """The options that `output.Outputs` holds, but for --save."""
    for option in reversed((report, dxf, force, callout, as_json)):
        command = option(command)
    return command


def case_keys(named: dict[str, str | None]) -> dict[str, str]:
    """The options that were given, by case key."""
    keys = {key: value for key, value in named.items() if value is not None}
    if hardware := keys.pop("hardware", None):
        keys |= {"groove_material": hardware, "mate_material": hardware}
    return keys


def expanded(paths: Iterable["Path"]) -> Iterator["Path"]:
    """Windows shells leave `*` and `?` to the program. Brackets are part of a name there."""
    import glob
    from pathlib import Path

    for path in paths:
        pattern = str(path).replace("[", "[[]")
        matches = [] if path.exists() else sorted(glob.glob(pattern, recursive=True))  # noqa: PTH207
        yield from map(Path, matches) if matches else [path]


def print_json(data: object) -> None:
    import json

    click.echo(json.dumps(data, indent=2))


@contextmanager
def opened(path: "Path") -> Iterator["OpenedFile"]:
    """Errors in the block name the file, and the file's warnings are shown."""
    from sqgv.files.opening import OpenedFile

    file = OpenedFile(path)
    try:
        with about(path):
            yield file
    finally:
        warn(*(f"Warning: {warning}" for warning in file.warnings))
