"""The TOML of a case file, and what to write where it is wrong."""

import re
import tomllib
from typing import Any

from sqgv.errors import InputError, printable


def tidied(text: str) -> str:
    """Without what TOML refuses and no one can see: Ctrl-Z, a lone CR, no-break spaces by keys."""
    text = re.sub("\r(?!\n)", "\n", text.removesuffix("\x1a"))
    return re.sub("(?m)^[^\"'#\n]+", lambda bare: bare[0].replace("\xa0", " "), text)


def parse_toml(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except (RecursionError, ValueError) as error:
        raise InputError(_syntax_advice(text, error)) from None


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
