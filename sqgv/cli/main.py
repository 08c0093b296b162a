"""The `sqgv` command, and the one place where errors become messages."""

import atexit
import errno
import gc
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

import click

from sqgv import __version__
from sqgv.cli import (
    batch,
    check,
    console,
    design,
    figures,
    find,
    gland,
    limits,
    port,
    reprint,
    size,
    spread,
    verify,
)
from sqgv.errors import InputError

GROUPS = {
    "The ARP4727 programs": (port.sq, port.gv, figures.figures),
    "Any gland, by the standards": (
        gland.gland,
        check.check,
        design.design,
        size.size,
        spread.spread,
        verify.verify,
    ),
    "What you already have": (reprint.reprint, batch.batch, find.find, limits.limits),
}


# As shells report them: 128 and the signal's number.
INTERRUPTED, PIPE_CLOSED = 130, 141


@contextmanager
def _cut_short() -> Iterator[None]:
    """click would exit with 1 for these, which here means a critical finding."""
    try:
        try:
            yield
        finally:
            sys.stdout.flush()
    except KeyboardInterrupt:
        click.echo("\nsqgv: interrupted", err=True)
        sys.exit(INTERRUPTED)
    except OSError as error:
        if error.filename:
            raise
        console.drop_output()
        # Windows reports a closed pipe as an invalid argument.
        if error.errno == errno.EPIPE or (os.name == "nt" and error.errno == errno.EINVAL):
            sys.exit(PIPE_CLOSED)
        raise


class Commands(click.Group):
    """Lists its commands by job, the port first."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with _cut_short():
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        with _cut_short():
            return super().invoke(ctx)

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
    console.prepare_streams()
    with suppress(ValueError):  # only the main thread may
        # Leaving by an exception removes scratch files on the way out.
        signal.signal(signal.SIGTERM, lambda number, frame: sys.exit(128 + number))
    try:
        cli(prog_name="sqgv", windows_expand_args=False)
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
