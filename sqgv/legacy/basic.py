"""How BASIC reads text and prints numbers, which the printouts must match byte for byte."""

from datetime import datetime
from decimal import ROUND_HALF_UP, Context, Decimal

from sqgv.errors import InputError

MAX_LINE = 255  # the most that BASIC's INPUT takes
STARS = "*" * 80
SCIENTIFIC = "#.######^^^^"

_ROUNDING = Context(prec=200, rounding=ROUND_HALF_UP)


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

    >>> using("##.##", 7.215), using("##.##", 115.6), using(SCIENTIFIC, -0.0123)
    (' 7.22', '%115.60', '-.123000E-01')
    """
    if picture == SCIENTIFIC:
        return _scientific(value)
    # Halves round up as decimals, so first drop the binary noise.
    exact = Decimal(f"{value:.11f}")
    places = len(picture.partition(".")[2])
    digits = f"{_ROUNDING.quantize(abs(exact), Decimal(1).scaleb(-places)):f}"
    sign = "-" if exact < 0 else ""
    if len(sign + digits) > len(picture) and digits.startswith("0."):
        digits = digits[1:]
    text = sign + digits
    return text.rjust(len(picture)) if len(text) <= len(picture) else f"%{text}"


def _scientific(value: float) -> str:
    if value == 0:
        return "0.000000E+00"
    rounded = Context(prec=6, rounding=ROUND_HALF_UP).plus(Decimal(f"{abs(value):.11e}"))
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
