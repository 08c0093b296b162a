"""The `sqgv` command, and the one place where errors become messages."""

import atexit
import gc
import io
import os
import sys

import click

from sqgv import __version__
from sqgv.cli import checking, existing, port
from sqgv.errors import InputError

GROUPS = {
    "The ARP4727 programs": (port.sq, port.gv, port.figures),
    "Any gland, by the standards": (
        checking.gland,
        checking.check,
        checking.design,
        checking.size,
        checking.verify,
    ),
    "What you already have": (existing.reprint, existing.batch, existing.find, existing.limits),
}


class Commands(click.Group):
    """Lists its commands by job, the port first."""

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        for heading, commands in GROUPS.items():
            with formatter.section(heading):
                formatter.write_dl([(f"{c.name:7}", c.get_short_help_str(66)) for c in commands])


@click.group(
    cls=Commands,
    commands=[command for commands in GROUPS.values() for command in commands],
    invoke_without_command=True,
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__, prog_name="sqgv")
@click.pass_context
def cli(context: click.Context) -> None:
    """O-ring gland squeeze and volume: the SQ and GV programs of SAE ARP4727.

    With no command, opens the start menu.
    """
    if context.invoked_subcommand is None:
        port.start_menu()


def main() -> None:
    # Python's last sweep for garbage, at exit, would be a seventh of a quick command's time.
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A redirected stream on Windows cannot encode every comment.
            stream.reconfigure(errors="replace")
    try:
        cli(prog_name="sqgv")
    except InputError as error:
        message = str(error)
    except OSError as error:
        message = f"{error.filename or 'input or output'}: {error.strerror or error}"
    except Exception as error:
        if os.environ.get("SQGV_DEBUG"):
            raise
        message = f"internal error, no fault of yours ({error!r}); SQGV_DEBUG=1 shows where"
    for line in message.splitlines():
        click.echo(f"sqgv: {line}", err=True)
    sys.exit(2)
