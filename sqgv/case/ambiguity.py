"""Values that are valid as they stand, but that their authors often mean otherwise."""

import re


def other_reading(key: str, typed: str) -> str | None:
    """How a value is read, and what to write for the other meaning; None if it has only one.

    >>> other_reading("pressure", "1.500 bar")
    '1.500 bar means 1.5 bar; for thousands, write 1500 bar'
    >>> other_reading("free_swell", "0.15"), other_reading("free_swell", "0.15 %")
    ('A swell of 0.15 means 0.15 %; for 15 %, write 15', None)
    """
    typed = typed.strip()
    thousands = re.fullmatch(r"(?i)([1-9][0-9]{0,2})\.([0-9]{3}) ?(barg?)", typed)
    if key == "pressure" and thousands:
        whole, rest, unit = thousands.groups()
        read = float(f"{whole}.{rest}")
        return f"{typed} means {read:g} {unit}; for thousands, write {whole}{rest} {unit}"
    if key == "free_swell" and re.fullmatch(r"[-+]?0?[.,][0-9]*[1-9][0-9]*", typed):
        swell = float(typed.replace(",", "."))
        return f"A swell of {typed} means {swell:g} %; for {100 * swell:g} %, write {100 * swell:g}"
    return None
