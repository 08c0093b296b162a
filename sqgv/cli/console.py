"""The standard streams, and what Windows does differently with them."""

import io
import os
import signal
import stat
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any, TextIO, TypeVar

import click


def is_terminal(stream: TextIO | None) -> bool:
    if not stream or not stream.isatty():
        return False
    if sys.platform == "win32":
        import ctypes
        import msvcrt

        # NUL passes for a terminal there, but has no console mode.
        handle, mode = ctypes.c_void_p(msvcrt.get_osfhandle(stream.fileno())), ctypes.c_ulong()
        return bool(ctypes.windll.kernel32.GetConsoleMode(handle, ctypes.byref(mode)))
    return True


def on_terminal() -> bool:
    return is_terminal(sys.stdin) and is_terminal(sys.stdout)


def console_code_page() -> str | None:
    if sys.platform == "win32":
        import ctypes

        if number := ctypes.windll.kernel32.GetConsoleOutputCP():
            return f"cp{number}"
    return None


def pipe_encoding(stream: TextIO) -> str | None:
    """PowerShell 5 reads a pipe in the console's code page, which is not Python's choice."""
    if os.environ.get("PYTHONIOENCODING") or os.environ.get("PYTHONUTF8") == "1":
        return None
    with suppress(OSError, ValueError):
        if stat.S_ISFIFO(os.fstat(stream.fileno()).st_mode):
            return console_code_page()
    return None


def prepare_streams() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A redirected stream on Windows cannot encode every comment.
            stream.reconfigure(errors="replace")
            with suppress(LookupError):
                stream.reconfigure(encoding=pipe_encoding(stream), errors="replace")


def drop_output() -> None:
    """After a failed write; Python would otherwise try again at exit, and complain."""
    with suppress(OSError, ValueError):
        descriptor = sys.stdout.fileno()
        os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)


def warn(*messages: str) -> None:
    """On standard error, after whatever has been printed."""
    sys.stdout.flush()
    for message in messages:
        click.echo(message, err=True)


@contextmanager
def stopping_cleanly() -> Iterator[None]:
    """Ctrl+C, or a closed terminal, unwinds the block once; a second could spoil that."""

    def stop(number: int, frame: object) -> None:
        for each in before:
            signal.signal(each, signal.SIG_IGN)
        before.clear()
        raise KeyboardInterrupt if number == signal.SIGINT else SystemExit(128 + number)

    numbers = [getattr(signal, name) for name in ("SIGINT", "SIGHUP") if hasattr(signal, name)]
    before: dict[int, Any] = {}
    with suppress(ValueError):  # only the main thread may
        for number in numbers:
            if signal.getsignal(number) is not signal.SIG_IGN:  # as under nohup
                before[number] = signal.signal(number, stop)
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)


Item = TypeVar("Item")


@contextmanager
def progress(what: str, total: int) -> Iterator[Callable[[Iterable[Item]], Iterable[Item]]]:
    """Gives a function that shows a bar while its items are taken; on a terminal only."""
    if not total or not is_terminal(sys.stderr):
        yield lambda items: items
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        yield partial(bar.track, total=total, description=what)
