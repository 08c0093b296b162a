"""Writing a file only under a name that tells the truth about it, and never over another's work."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from sqgv.errors import InputError
from sqgv.files.safe import reason, replacing

# The endings that tell Windows, or a person, what a file is.
_KNOWN = (
    ".bmp .csv .doc .docx .dwg .dxf .gif .htm .html .iges .igs .ini .jpeg .jpg .json .jsonl .md"
    " .ods .odt .pdf .png .pptx .rtf .step .stl .stp .svg .tif .toml .tsv .txt .xls .xlsm .xlsx"
    " .xml .yaml .yml .zip"
).split()


class Format(NamedTuple):
    what: str
    suffixes: tuple[str, ...]
    # Comments that mark a file as sqgv's. A program that edits the file does not keep them there.
    first_line: bytes = b""
    last_line: bytes = b""


CASE = Format("a case file is TOML text", (".toml", ".txt"))
HTML = Format("a report is HTML or PDF", (".html", ".htm"))
PDF = Format("a report is HTML or PDF", (".pdf",), last_line=b"% Written by sqgv\n")
DXF = Format("the drawing is DXF", (".dxf",), first_line=b"999\nWritten by sqgv\n")


def refuse_a_false_name(form: Format, path: Path) -> None:
    suffix = path.suffix.lower()
    if suffix in _KNOWN and suffix not in form.suffixes:
        better = path.with_suffix(form.suffixes[0]).name
        raise InputError(f"{path} was not written: {form.what}, so name it like {better}")


def refuse_to_write(form: Format, path: Path, force: bool) -> None:
    """Raise an `InputError` if the name is false, or if a file of someone else's has it."""
    refuse_a_false_name(form, path)
    if not path.is_file():
        return
    if path.suffix.lower() not in form.suffixes:
        raise InputError(
            f"{path} exists and is not a {form.suffixes[0]} file, so it was not replaced"
        )
    try:
        old = path.read_bytes()
    except OSError as error:
        raise InputError(f"cannot write {path}: {reason(error)}") from None
    if not (force or (old.startswith(form.first_line) and old.endswith(form.last_line))):
        raise InputError(f"{path} exists and is not as sqgv wrote it; add --force to replace it")


def write_as(form: Format, path: Path, contents: Callable[[], bytes], force: bool = False) -> Path:
    """Returns the full path."""
    refuse_to_write(form, path, force)
    data = form.first_line + contents() + form.last_line
    with replacing(path) as scratch:
        scratch.write_bytes(data)
    return path.absolute()
