"""Case files."""

import re
import tomllib
from os import PathLike
from pathlib import Path
from typing import Any

from sqgv.design.case import FORMAT, Case, given_keys, plain, read_keys
from sqgv.design.keys import KEYS
from sqgv.design.presenting import standard_value
from sqgv.design.values import Value
from sqgv.errors import InputError, about, printable
from sqgv.files.safe import write_text
from sqgv.files.text import read_text

MAX_BYTES = 1_000_000


def load_case(path: str | PathLike[str]) -> Case:
    """The case in a TOML file, or in an SQ or GV printout."""
    with about(path):
        return Case(**load_keys(Path(path)))


def load_keys(path: Path) -> dict[str, Any]:
    """A case file's keys, unchecked."""
    try:
        return _parse(_read(path), str(path))
    except InputError:
        from sqgv.files.printouts import case_keys, the_printouts

        if (
            not path.is_file()
            or path.stat().st_size > MAX_BYTES
            or not (found := the_printouts(path))
        ):
            raise
    try:
        return case_keys(found)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _read(path: Path) -> str:
    """Without what TOML refuses and no one can see: Ctrl-Z, a lone CR, no-break spaces by keys."""
    text = re.sub("\r(?!\n)", "\n", read_text(path, MAX_BYTES).removesuffix("\x1a"))
    return re.sub("(?m)^[^\"'#\n]+", lambda bare: bare[0].replace("\xa0", " "), text)


def _parse(text: str, source: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except (RecursionError, ValueError) as error:
        raise InputError(f"{source}: {_syntax_advice(text, error)}") from None


def _syntax_advice(text: str, error: Exception) -> str:
    """TOML's complaint, with the line and what to write."""
    place = re.search(r" \(at (?:line (\d+), column \d+|end of document)\)", str(error))
    if not place:
        return "this is not a case file; a value is nested too deeply or is too long"
    lines = text.rstrip().split("\n")
    number = min(int(place[1] or len(lines)), len(lines))
    line = printable(lines[number - 1].strip()[:70], "")
    key, equals, value = (part.strip() for part in line.partition("#")[0].partition("="))
    if "overwrite" in str(error):
        advice = f"{key} is given twice"
    elif re.search("[“”‘’]", value):
        advice = 'use straight quotes (")'
    elif equals and value and not re.search("[\"'{]", value):
        fixed = re.sub(r"(?<!\d)\.(\d)", r"0.\1", value) if value[0] == "[" else f'"{value}"'
        advice = f"write {key} = {fixed}" if fixed != value else "write limits as [1.241, 1.243]"
    else:
        advice = f"{str(error)[: place.start()].lower()}; each line is key = value"
    return f"line {number}, {line}: {advice}"


def spelled_out(case: Case) -> Case:
    """The same case, with its standard's dimensions given, so that a file shows them."""
    theirs = {key: standard_value(case, key) for key in KEYS if not key.startswith("ring")}
    return Case(**(theirs | given_keys(case)))


def case_text(case: Case, original: str = "") -> str:
    """The file for a case. Of `original`, comments, order and unchanged lines stay as they are."""
    import tomlkit

    document = tomlkit.parse(original.replace("\r\n", "\n"))
    old = {"units": "in"} | read_keys(document.unwrap(), []) if original else {}
    given = given_keys(case)
    if not original:
        document["format"] = FORMAT
    for key in KEYS:
        if key in given and given[key] != old.get(key):
            if isinstance(given[key], dict) and isinstance(old.get(key), dict):
                _update_table(document[key], given[key])
            else:
                document[key] = _toml(given[key])
        elif key not in given and key in document:
            # Its comment may be worth more than the value.
            comment = tomlkit.item(document[key]).trivia.comment
            del document[key]
            if comment:
                document.add(tomlkit.comment(f"{key}: {comment.lstrip('# ')}"))
    text = tomlkit.dumps(document)
    return text.replace("\n", "\r\n") if "\r\n" in original else text


def _toml(value: Value) -> object:
    single = isinstance(value, tuple) and value[0] == value[1]
    return value[0] if isinstance(value, tuple) and single else plain(value)


def _update_table(table: Any, limits: Any) -> None:
    for key in set(table) - set(limits):
        del table[key]
    table.update({key: value for key, value in limits.items() if table.get(key) != value})


def save_case(case: Case, path: str | PathLike[str], overwrite: bool = False) -> None:
    """Write a case file, whole or not at all. Overwriting one keeps its comments."""
    if Path(path).exists() and not overwrite:
        raise InputError(f"{Path(path)} exists, and was not replaced")
    write_case(case, Path(path))


def write_case(case: Case, path: Path, original: str | None = None) -> str:
    """`original` is the file that the case came from, where that is another one."""
    if original is None:
        original = case_file_text(path)
    text = case_text(case, original)
    if not _holds(text, case):  # the old file had keys that no case has
        text = case_text(case)
    write_text(path, text)
    return text


def _holds(text: str, case: Case) -> bool:
    try:
        return Case(**_parse(text, "")) == case
    except InputError:
        return False


def case_file_text(path: Path) -> str:
    """The text of `path` if it is TOML, and so may have comments to keep."""
    try:
        text = _read(path)
        _parse(text, "")
    except InputError:
        return ""
    return text
