"""Printing and saving a result, for the commands that check one gland."""

import sys
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn

import click

from sqgv.cli.options import print_json
from sqgv.errors import InputError

if TYPE_CHECKING:
    from sqgv.case.model import Case
    from sqgv.checking.result import Result
    from sqgv.files.opening import OpenedFile
    from sqgv.search.spread import Spread


def print_duty(keys: Mapping[str, object], section: str | None = None) -> None:
    from sqgv.reporting.duty import duty_text
    from sqgv.reporting.terminal import paragraph

    click.echo("\n".join([*paragraph("Duty  ", duty_text(keys, section)), ""]))


def print_result(result: "Result", drawing: bool = False) -> None:
    from sqgv.reporting.terminal import check_lines, drawing_lines

    lines = [*drawing_lines(result.case), ""] if drawing else []
    click.echo("\n".join([*lines, *check_lines(result)]))


def finish(
    result: "Result", as_json: bool, drawing: bool = False, strict: bool = False
) -> NoReturn:
    from sqgv.case.drawing_notes import drawing_notes

    if as_json:
        extra = {"drawing_notes": drawing_notes(result.case)} if drawing else {}
        print_json(result.to_dict() | extra)
    else:
        print_result(result, drawing)
    sys.exit(exit_status(result, strict))


def exit_status(result: "Result", strict: bool = False) -> int:
    from sqgv.checking.result import is_sound

    return int(not is_sound(result) if strict else result.status == "critical")


def save_as(case: "Case", path: Path, force: bool, source: "OpenedFile | None" = None) -> None:
    from sqgv.files.safe import same_file
    from sqgv.files.saving import write_case

    # Naming a case's own file is asking for it to be updated.
    own = source is not None and source.toml and same_file(path, source.path)
    if path.exists() and not (force or own):
        raise InputError(f"{path} exists; add --force to replace it")
    write_case(case, path, source.toml or None if source else None)
    click.echo(f"Saved {path}", err=True)


def report_to(
    path: Path, result: "Result", case_file: Path | None, scatter: "Spread | None" = None
) -> None:
    from sqgv.reporting.page import write_report

    written = write_report(result, path, scatter, case_file.name if case_file else "")
    click.echo(f"Wrote {written}", err=True)
