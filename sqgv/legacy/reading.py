"""Reading printouts as they survive. Layout is ignored; only words and numbers count."""

import re
from contextlib import suppress
from datetime import datetime
from typing import NamedTuple

from sqgv.engine.limits import Limits
from sqgv.errors import InputError, printable
from sqgv.legacy.gv.run import VOLUME_NAMES
from sqgv.legacy.items import Entries
from sqgv.legacy.sq.items import Defaults

_TYPOGRAPHY = str.maketrans("‐‑‒–—−\x1e", "-------", "\u200b\ufeff\xad")
_TITLE = re.compile(
    r"(?<!\")(?:O-RING\s+SEAL\s+SQUEEZE|GLAND\s+VOLUME\s+AND\s+PERCENT\s+OCCUPANCY)"
    r"\s*-\s*USING\s+PGM\s+(SQ|GV)\.BAS"
)
_STAMP = re.compile(r"Time: ?(\d\d?):(\d\d):(\d\d) ?([AP])M ?Date: ?(\d\d)-(\d\d)-(\d{4})")
_SIZE_AND_TYPE = re.compile(
    r"O-RING\s+CODE\)\s*-(.{0,400}?)TYPE:\s*(ROD|PISTON)\s*\(.D\s+SEAL\)", re.S
)
_BODY = {
    "sq": re.compile(r"IDSL/WL\s*=\s*%?[\d.]+\s*RATIO"),
    "gv": re.compile(r"\*{40}|LOW\s+HIGH\s+-{3}|GROOVE\s+WIDTH\s*-"),
}
_MOST_TEXT = 20_000  # characters from a title on; a printout has under 3,000


def _number(places: int) -> str:
    return rf" ?%?(-?\d{{0,12}}\.\d{{{places}}})(?![\dE])"


_UNIT = r" ?- ?(?:in\.|inches|mm)"
_ENTRY = _number(4) * 2
_VOLUME = r" ?- ?(?:in|mm)(?:\^3|³|3)" + r" ?(-?0?\.\d{6}E[-+]\d\d)" * 2
_RATIO = r" ?=" + _number(2) + r" ?RATIO ?[<>=]+ ?2\.95: ?USED (HYPERBOLIC|QUADRATIC)"
_DOTS = r" ?(?:\.\.\.|…) ?"

# What each line is called, and what follows that name.
_SQ_ENTRIES = {
    "SEAL CROSS SECTION": "ring_section",
    "SEAL ID": "ring_id",
    "PISTON DIAMETER": "piston",
    "ROD DIAMETER": "rod",
    "BORE DIAMETER": "bore",
    "GROOVE DIAMETER": "groove",
    "GROOVE ECCENTRICITY": "runout",
    "CAP SEAL THICKNESS": "cap",
}
_GV_ENTRIES = {
    "GROOVE WIDTH": "width",
    "GROOVE DIA": "groove",
    "GROOVE WALL ANGLE": "wall_angle",
    "GROOVE CORNER RADIUS": "corner_radius",
    "ROD DIAMETER": "rod",
    "BORE DIAMETER": "bore",
    "O-RING CROSS-SECTION DIA.": "ring_section",
    "O-RING INNER DIAMETER": "ring_id",
    "BACKUP RING INNER DIAMETER": "backup_id",
    "BACKUP RING WIDTH": "backup_width",
    "BACKUP RING THICKNESS": "backup_thickness",
    "BACKUP RING GAP": "backup_gap",
    "BACKUP RING GAP ANGLE": "backup_gap_angle",
}


def _named(names: dict[str, str]) -> dict[str, str]:
    return {name: re.escape(name) + rest for name, rest in names.items()}


_LINES = {
    "sq": _named(
        {"IDSL/WL": _RATIO, "IDSH/WH": _RATIO}
        | dict.fromkeys(_SQ_ENTRIES, _UNIT + _ENTRY)
        | {"SQUEEZE - PERCENT": _number(2) * 2, "O-RING DEFLECTION": _UNIT + _number(5) * 2}
        | {"DIAMETRAL CLEARANCE": _UNIT + _ENTRY, "STRETCH - PERCENT": _number(2) * 2}
    )
    | {
        "deflection advisory": rf"CROSS-SECT(?:ION)? DEFLECTION (OKAY|IS INSUFFICIENT){_DOTS}"
        r"MIN ALLOWED DEFL = ?%?(-?\d{0,12}\.\d+) ?(inches|mm)",
        "squeeze advisory": rf"CROSS-SECTION SQUEEZE (IS NOT EXCESSIVE|EXCEEDS LIMIT){_DOTS}"
        rf"MAX ALLOWED SQUEEZE ={_number(1)} ?%",
        "stretch advisory": rf"(?:NO ID STRETCH OR )?ID STRETCH (IS OKAY|EXCEEDS LIMIT){_DOTS}"
        rf"MAX ALLOWED STRETCH ={_number(2)} ?%",
        "backup advisory": r"BACKUP HEIGHT (?:TO GLAND CROSS-SECTION CLEARANCE NOT COMPUTED|"
        rf"(IN GLAND IS OKAY|EXCEEDS GLAND){_DOTS}MAX BU ={_number(4)} ?MIN GLAND ={_number(4)})",
    },
    "gv": _named(
        {name: (r" ?- ?DEG" if "ANGLE" in name else _UNIT) + _ENTRY for name in _GV_ENTRIES}
        | {"NUMBER OF BACKUP RINGS": r" ?%?(\d{1,10})(?![\d.])"}
        | dict.fromkeys(VOLUME_NAMES, _VOLUME)
        | {"PCT OCCUPANCY": _number(2) * 2}
    ),
}


class Line(NamedTuple):
    text: str
    fields: tuple[str, ...]  # its numbers and verdicts


class Printout(NamedTuple):
    program: str
    stamp: datetime
    entries: Entries
    metric: bool  # as labelled
    defaults: Defaults
    lines: dict[str, Line]

    def numbers(self, name: str) -> list[float]:
        return [float(field) for field in self.lines[name].fields if field[-1:].isdigit()]


def split_printouts(text: str) -> list[tuple[str, str]]:
    """Each printout's program, and its text up to the next one."""
    text = text.translate(_TYPOGRAPHY)
    titles = list(_TITLE.finditer(text))
    ends = [title.start() for title in titles[1:]] + [len(text)]
    return [
        (title[1].lower(), text[title.end() : min(end, title.end() + _MOST_TEXT)])
        for title, end in zip(titles, ends, strict=False)
    ]


def _one_line(text: str) -> str:
    return printable(re.sub(r"\s*[\r\n]\s*", " ", text.strip()))


def read_printout(program: str, text: str) -> Printout:
    """One printout, from after its title. An InputError names what it lacks."""
    heading = _SIZE_AND_TYPE.search(text)
    after = heading.end() if heading else 0
    start = _BODY[program].search(text, after)
    body = " ".join(text[start.start() if start else after :].split())
    lines = {}
    for name, pattern in _LINES[program].items():
        if match := re.search(rf"(?<!SPECIAL ){pattern}", body):
            lines[name] = Line(match[0], tuple(field or "" for field in match.groups()))

    entries = Entries()
    piston = ("PISTON DIAMETER" if program == "sq" else "BORE DIAMETER") in lines
    rod = "ROD DIAMETER" in lines or (not piston and heading is not None and heading[2] == "ROD")
    entries.texts["type"] = "R" if rod else "P"
    stamp = _stamp(" ".join(text[: after or None].split()))
    opening = {"the time and date": stamp, "the size and type": heading}
    missing = [name for name, found in opening.items() if not found]
    missing += [name for name in _expected(program, rod, lines, body) if name not in lines]
    if missing or not stamp or not heading:
        raise InputError(
            f"it is cut short or damaged; missing {', '.join(missing)}."
            " If it came from a PDF, keep the layout when you copy it"
        )

    comment = text[after : start.start() if start else after].strip()
    if program == "gv":
        comment = comment.removeprefix("COMMENT:")
    entries.texts["size"] = _one_line(heading[1])
    entries.texts["comment"] = _one_line(comment)
    lines["TYPE"] = Line(f"TYPE: {heading[2]}", (heading[2],))
    defaults = _fill(entries, program, lines)
    metric = "mm" in lines["SEAL ID" if program == "sq" else "GROOVE WIDTH"].text
    return Printout(program, stamp, entries, metric, defaults, lines)


def _stamp(text: str) -> datetime | None:
    if match := _STAMP.search(text):
        hour, minute, second, month, day, year = (int(match[n]) for n in (1, 2, 3, 5, 6, 7))
        hour = hour % 12 + (12 if match[4] == "P" else 0)
        with suppress(ValueError):
            return datetime(year, month, day, hour, minute, second)
    return None


def _expected(program: str, rod: bool, lines: dict[str, Line], body: str) -> list[str]:
    absent = (
        {"ROD DIAMETER"} if not rod else {"PISTON DIAMETER" if program == "sq" else "BORE DIAMETER"}
    )
    # A line that a printout need not have is still missing if a part of it is there.
    if "CAP SEAL" not in body:
        absent.add("CAP SEAL THICKNESS")
    if "BACKUP RING GAP" not in body:
        absent |= {"BACKUP RING GAP", "BACKUP RING GAP ANGLE"}
    count = lines.get("NUMBER OF BACKUP RINGS")
    if "BACKUP RING INNER" not in body and not (count and int(count.fields[0])):
        absent |= {name for name in _GV_ENTRIES if name.startswith("BACKUP")}
    return [name for name in _LINES[program] if name not in absent]


def _fill(entries: Entries, program: str, lines: dict[str, Line]) -> Defaults:
    names = (
        _SQ_ENTRIES if program == "sq" else _GV_ENTRIES | {"SPECIAL SEAL VOLUME": "special_volume"}
    )
    for name, key in names.items():
        if name in lines:
            entries.set_limits(key, Limits(*map(float, lines[name].fields)))
    if program == "gv":
        entries.numbers["backups"] = float(lines["NUMBER OF BACKUP RINGS"].fields[0])
        return Defaults()
    del entries.numbers["runout_low"]
    entries.numbers["runout"] = entries.numbers.pop("runout_high")
    entries.numbers["backup_width_high"] = float(lines["backup advisory"].fields[1] or 0)

    _, least, unit = lines["deflection advisory"].fields
    defaults = Defaults()
    if (least, unit) != ("0.13", "mm"):  # how the usual 0.127 prints
        defaults = defaults.changed(2 if unit == "mm" else 1, float(least))
    squeeze, stretch = (
        float(lines[f"{name} advisory"].fields[1]) for name in ("squeeze", "stretch")
    )
    return defaults._replace(squeeze=squeeze, stretch=stretch)
