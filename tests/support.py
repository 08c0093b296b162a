"""Running the commands and the dialogues."""

import io
import sys
from contextlib import redirect_stderr, redirect_stdout
from datetime import datetime
from typing import NamedTuple
from unittest.mock import patch

from sqgv.cli.main import main
from sqgv.legacy.dialogue import Options
from sqgv.legacy.golden import FIGURES
from sqgv.legacy.programs import PROGRAMS

STAMP = datetime(2003, 3, 20, 10, 20, 31)

# The answers of ARP4727 Figures 1 and 3, by item number.
SQ = dict(enumerate(FIGURES[0].answers[1:18]))
GV = dict(zip([*range(28), 29], FIGURES[2].answers[1:30], strict=True))

# A 1.5 mm ring with about 0.04 mm of squeeze, which SQ.BAS takes for inches.
SMALL_MM = "A0150 P 1.42 1.58 9.9 10.1 12.78 12.79 12.8 12.82 10.1 10.12 0 0 0 0 mm"
SMALL_MM = dict(enumerate(SMALL_MM.split()))


def entry(items, **changed):
    """The answers from the opening menu to the review, with `i12="0.1"` for item 12."""
    items = items | {int(name[1:]): value for name, value in changed.items()}
    return ["R", *(items[n] for n in sorted(items) if items[n] is not None)]


def dialogue(program, *answers, units=None):
    printed = []
    talk = PROGRAMS[program](Options(lambda name, text: printed.append(text) or name, units, STAMP))
    talk.printed = printed
    for answer in answers:
        talk.answer(answer)
    return talk


class Ran(NamedTuple):
    status: int
    out: str
    err: str


def sqgv(*arguments, stdin=b""):
    """The real entry point, in this process."""
    if isinstance(stdin, list):
        stdin = "".join(f"{line}\n" for line in stdin).encode()
    out, err = (io.TextIOWrapper(io.BytesIO(), "utf-8", newline="") for _ in range(2))
    piped = io.TextIOWrapper(io.BufferedReader(io.BytesIO(stdin)))
    status = 0
    with (
        patch.object(sys, "argv", ["sqgv", *map(str, arguments)]),
        patch.object(sys, "stdin", piped),
        redirect_stdout(out),
        redirect_stderr(err),
    ):
        try:
            main()
        except SystemExit as stop:
            status = stop.code or 0
    out.flush()
    err.flush()
    return Ran(status, out.buffer.getvalue().decode(), err.buffer.getvalue().decode())
