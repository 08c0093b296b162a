"""How QBasic reads text, and stores and prints numbers."""

import struct
from collections.abc import Callable
from datetime import datetime
from decimal import ROUND_HALF_UP, Context, Decimal

from sqgv.errors import InputError

MAX_LINE = 255  # the most that BASIC's INPUT takes
STARS = "*" * 80
SCIENTIFIC = "#.######^^^^"

_ROUNDING = Context(prec=200, rounding=ROUND_HALF_UP)

_SINGLE = struct.Struct("<f")

# What storing a value in a variable does to it: `single`, or `float` to see it unrounded.
Store = Callable[[float], float]


def single(value: float) -> float:
    """A value as QBasic stores it. Within one expression it works in double precision.

    >>> single(0.1)
    0.10000000149011612
    """
    return float(_SINGLE.unpack(_SINGLE.pack(value))[0])


def tabbed(*parts: str | int) -> str:
    r"""One PRINT statement, where each int is a TAB. A TAB behind the cursor starts a new line.

    >>> tabbed(3, "ab", 6, "cd", 2, "e")
    '  ab cd\n e'
    """
    done, line = "", ""
    for part in parts:
        if isinstance(part, str):
            line += part
        elif len(line) < part:
            line = line.ljust(part - 1)
        else:
            done, line = f"{done}{line}\n", " " * (part - 1)
    return done + line


def using(picture: str, value: float) -> str:
    """PRINT USING. A number too wide for its field is printed whole behind a percent sign.

    It rounds the stored binary value, half away from zero, so 2.675 goes down.

    >>> using("##.##", 2.675), using("##.##", 115.6), using(SCIENTIFIC, -0.0123)
    (' 2.67', '%115.60', '-.123000E-01')
    """
    exact = Decimal(single(value))
    if picture == SCIENTIFIC:
        return _scientific(exact)
    places = len(picture.partition(".")[2])
    digits = f"{_ROUNDING.quantize(exact.copy_abs(), Decimal(1).scaleb(-places)):f}"
    sign = "-" if exact < 0 else ""
    if len(sign + digits) > len(picture) and digits.startswith("0."):
        digits = digits[1:]
    text = sign + digits
    return text.rjust(len(picture)) if len(text) <= len(picture) else f"%{text}"


def _scientific(value: Decimal) -> str:
    if value == 0:
        return "0.000000E+00"
    rounded = Context(prec=6, rounding=ROUND_HALF_UP).plus(value.copy_abs())
    exponent = rounded.adjusted() + 1
    return f"{'-' if value < 0 else '0'}.{int(rounded.scaleb(6 - exponent))}E{exponent:+03d}"


def stamp_line(when: datetime) -> str:
    """The time and date under a printout's title. The hour after midnight prints as 0."""
    hour = when.hour - 12 if when.hour > 12 else when.hour
    time = f"Time:  {hour}:{when:%M:%S} {'AM' if when.hour < 12 else 'PM'}"
    return tabbed(8, time, 28, f"Date: {when:%m-%d}-{when.year:04d}")


def file_text(lines: list[str]) -> str:
    """Lines joined as in a DOS file; end the list with an empty one for a final line end."""
    return "\n".join(lines).replace("\n", "\r\n")


def input_text(typed: str) -> str:
    """Text as INPUT takes it: trimmed, and out of the quotes that BASIC needs around a comma.

    >>> input_text(' "seal, aft" '), input_text('5" bore')
    ('seal, aft', '5" bore')
    """
    text = typed.replace("\t", " ").strip(" ")
    if any(c < " " or "\x7f" <= c <= "\x9f" or "\ud800" <= c <= "\udfff" for c in text):
        raise InputError("the text holds a control character")
    inner = text[1:].removesuffix('"')
    return inner if text.startswith('"') and '"' not in inner else text


def retyped(text: str) -> str:
    """What to type for `input_text` to give `text`."""
    return f'"{text}"' if text != text.strip(" ") else text
