"""The CSV tables beside this file."""

from functools import cache
from pathlib import Path


@cache
def rows(name: str) -> list[list[str]]:
    """Without the header. No cell holds a comma, so this need not wait for `csv` to load."""
    lines = Path(__file__).with_name(f"{name}.csv").read_text("ascii").splitlines()
    return [line.split(",") for line in lines[1:]]


@cache
def by_dash(name: str) -> dict[str, list[str]]:
    return {row[0]: row[1:] for row in rows(name)}
