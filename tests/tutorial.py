"""The tutorial's steps, read from its page, for its test and for its pictures."""

import re
import shlex
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

PAGE = Path(__file__).parent.parent / "docs" / "tutorial.md"


class Step(NamedTuple):
    kind: str  # an answer to type, words that the screen shows, or a picture's file
    text: str


def steps() -> Iterator[Step]:
    """In the page's order. What it prints in bold must be on the screen at that point."""
    text = PAGE.read_text("utf-8").partition("## Where to go next")[0]
    for row, picture, bold in re.findall(
        r"(?m)^\| ([`*].*?) \||!\[.*\]\((.*)\)|\*\*([^*]+)\*\*", text
    ):
        yield from (Step("answer", typed) for typed in re.findall(r"`(.*?)`|\*Enter\*", row))
        if picture:
            yield Step("picture", picture)
        if bold:
            yield Step("shown", " ".join(bold.split()))


def commands() -> Iterator[tuple[list[str], list[str]]]:
    """Each command's arguments, and the lines that the page says it prints."""
    for command, printed in re.findall(r"(?s)```\n> sqgv (.*?)\n(.*?)```", PAGE.read_text("utf-8")):
        yield shlex.split(command), [line for line in printed.splitlines() if line != "..."]
