"""A check as plain text, 80 columns wide."""

import textwrap
from collections.abc import Callable, Sequence
from itertools import chain
from typing import TYPE_CHECKING

from sqgv.case.drawing_notes import drawing_notes
from sqgv.case.keys import KEYS, RADIAL, key_label
from sqgv.case.model import Case, basis_of, stated_keys, used_keys
from sqgv.case.showing import criteria_name, value_text, with_unit
from sqgv.checking.result import Result, not_checked_line
from sqgv.errors import printable
from sqgv.reporting.callout import compound_text
from sqgv.reporting.load_text import load_text
from sqgv.reporting.ranges import Range, condition_title, ranges
from sqgv.reporting.wording import case_title, ring_remarks, verdict_text
from sqgv.standards.quantities import Condition
from sqgv.standards.rings import ring_label

if TYPE_CHECKING:
    from sqgv.search.size import Sized

WIDTH = 79


def paragraph(lead: str, text: str) -> list[str]:
    text = printable(text)
    indent = " " * len(lead)
    return textwrap.wrap(
        text, WIDTH, initial_indent=lead, subsequent_indent=indent, break_on_hyphens=False
    )


def check_lines(
    result: Result, worded: Callable[[str], str] = str, said: Sequence[str] = ()
) -> list[str]:
    """`worded` may give the keys in each sentence other names. Notes in `said` are left out."""
    case = result.case
    name = f"{case.name}: " if case.name else ""
    heading = f"{name}{case_title(case)}; criteria {criteria_name(case)}"
    lines = [*paragraph(f"{verdict_text(result)}  ", heading), "", *_table(result)]
    if case.type not in RADIAL and (load := load_text(result)):
        lines += ["", *paragraph(f"{'Load':9}", load)]
    if result.findings or result.notes or result.not_checked:
        lines.append("")
    for finding in result.findings:
        lines += paragraph(
            f"{finding.status.upper():9}", f"{worded(finding.message)} [{finding.source}]"
        )
    for note in result.notes:
        if note not in said:
            lines += paragraph(f"{'Note':9}", worded(note))
    return lines + paragraph("", worded(not_checked_line(result)))


def _table(result: Result) -> list[str]:
    """The conditions side by side, or one under another if they are too wide for that."""
    table = ranges(result)
    for short in (False, True):
        lines = _side_by_side(result.case, table, short)
        if max(map(len, lines)) <= WIDTH:
            return lines
    return [line for at in table for line in _side_by_side(result.case, {at: table[at]}, False)]


def _side_by_side(case: Case, table: dict[Condition, list[Range]], short: bool) -> list[str]:
    rows: dict[str, list[str]] = {}
    for span in chain.from_iterable(table.values()):
        label = span.quantity.short_label if short else span.quantity.label
        rows.setdefault(f"{label}, {span.unit}", []).append(span.marked_text)
    heading = ["(nominal)", *(condition_title(case, at) for at in table)]
    return aligned([heading, *([label, *cells] for label, cells in rows.items())])


def aligned(grid: list[list[str]], gap: int = 2) -> list[str]:
    widths = [max(len(row[n]) for row in grid if row[n:]) for n in range(max(map(len, grid)))]
    return [(" " * gap).join(map(str.ljust, row, widths)).rstrip() for row in grid]


def drawing_lines(case: Case) -> list[str]:
    """The dimensions to put on a drawing, two to a line."""
    cells = []
    for key, value in stated_keys(case).items():
        if key == "runout":
            # No shop can hold none, so a table that has no run-out puts none on the drawing.
            cells += [["Run-out", f"{with_unit(key, value, case.units)} TIR"]] if value else []
        elif KEYS[key].kind in ("length", "outline", "angle") or key == "backups":
            cells.append([key_label(case.type, key), with_unit(key, value, case.units)])
    half = (len(cells) + 1) // 2
    left, right = aligned(cells[:half]), [*aligned(cells[half:]), ""]
    lines = aligned([list(pair) for pair in zip(left, right, strict=False)], gap=6)
    if max(map(len, lines)) > WIDTH:
        lines = aligned(cells)
    return [
        *paragraph("", "; ".join(filter(None, [case_title(case), compound_text(case)]))),
        *lines,
        *paragraph("", " ".join(drawing_notes(case))),
    ]


def sized_lines(sized: "Sized") -> list[str]:
    """The drawing, the reason for each choice, the check, and the next best."""
    lines = [*drawing_lines(sized.result.case), ""]
    if sized.why:
        lines += ["Why", *chain.from_iterable(paragraph("- ", each) for each in sized.why), ""]
    lines += check_lines(sized.result, said=sized.why)
    if sized.alternatives:
        lines += ["", *_next_best(sized.result.case, [each.case for each in sized.alternatives])]
    return lines


def _next_best(best: Case, others: list[Case]) -> list[str]:
    keys = ("groove" if best.type in RADIAL else "depth", "width")
    grid = [["Next best", *keys, "table"]]
    for case in others:
        sizes = (value_text(key, used_keys(case)[key], case.units) for key in keys)
        standard = basis_of(case).named
        remarks = [standard.title if standard else "none"]
        if not case.service:
            remarks += ring_remarks(case)
        if case.hardness != best.hardness:
            remarks.append(f"{case.hardness:g} Shore A")
        if case.backups != best.backups:
            remarks.append(f"{case.backups} backups")
        grid.append([ring_label(case.ring or ""), *sizes, ", ".join(remarks)])
    return aligned(grid)
