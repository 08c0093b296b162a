"""The workbench's results: the verdict, the bars and the findings."""

from itertools import groupby

from sqgv.case.keys import key_label
from sqgv.case.showing import criteria_name
from sqgv.checking.result import not_checked_line
from sqgv.engine.limits import Limits
from sqgv.report.ranges import Range, condition_heading, ranges, scales
from sqgv.report.wording import MARKS, verdict_text
from sqgv.standards.quantities import GAP
from sqgv.tui.bench.state import Bench
from sqgv.tui.lines import Line, Span, heading, wrapped

_ZONES = {"ok": "·", "warning": "-", "critical": "×"}


def ring_advice(units: str) -> str:
    size = "1 x .139" if units == "in" else "25 x 3.5"
    return f"Type an AS568 dash number, or a size such as {size}."


def waiting_lines(bench: Bench, width: int) -> list[Line]:
    """Why there are no results. The old ones are never left on show."""
    if not bench.kind:
        return [[], *wrapped("Pick a gland type, then a ring.", width, "muted")]
    if not bench.problems:
        names = ", ".join(key_label(bench.kind, key).lower() for key in bench.missing)
        text = ring_advice(bench.units) if "ring" in bench.missing else ""
        return [[], *wrapped(text or f"Enter: {names}.", width, "muted")]
    lines = [[Span(" NO RESULT ", "critical-badge")]]
    for key, cause in bench.problems.items():
        lines += [[], *wrapped(f"{key_label(bench.kind, key)}: {cause}", width)]
    return lines


def result_lines(bench: Bench, width: int) -> list[Line]:
    result = bench.result
    if result is None:
        return waiting_lines(bench, width)
    verdict = Span(f" {verdict_text(result)} ", f"{result.status}-badge")
    counts = {"finding": len(result.findings), "note": len(result.notes)}
    summary = [f"{n} {name}{'s' * (n > 1)}" for name, n in counts.items() if n]
    lines = wrapped(", ".join([criteria_name(result.case), *summary]), width, "", verdict)

    table = ranges(result)
    spans_shown = scales(table)
    spans = [span for row in table.values() for span in row]
    digits = max(len(f"{end:.{span.places}f}") for span in spans for end in span.values)
    for condition, row in table.items():
        lines.append(heading(condition_heading(result.case, condition), width))
        judged = (span for span in row if span.quantity is not GAP or span.edges)
        lines += (_range(span, spans_shown[span.quantity], digits, width) for span in judged)
    legend = [Span("■ range  ", "muted"), Span("· ok  ", "ok"), Span("- warning  ", "warning")]
    lines += [[*legend, Span("× critical", "critical")], []]

    for finding in result.findings:
        lead = Span(MARKS[finding.status].rjust(2), finding.status)
        lines += wrapped(f"{finding.message} [{finding.source}]", width, finding.status, lead)
    for note in result.notes:
        lines += wrapped(note, width, "muted", Span(" ·", "muted"))
    return lines + wrapped(not_checked_line(result), width, "muted")


def _range(span: Range, scale: Limits, digits: int, width: int) -> Line:
    roomy = width >= 56
    name = span.quantity.label if roomy else span.quantity.short_label
    label = f"{name} {span.unit}".ljust(18 if roomy else 12)
    low, high = (f"{end:.{span.places}f}" for end in span.values)
    low_look, high_look = ("strong" if status == "ok" else status for status in span.statuses)
    low_mark, high_mark = (MARKS[status] for status in span.statuses)
    left = f"{low:>{digits}}{low_mark or ' '}"
    return [
        Span(label),
        Span(left, low_look),
        *_bar(span, scale, width - len(label) - len(left) - digits - 3),
        Span(f" {high:>{digits}}{high_mark}", high_look),
    ]


def _bar(span: Range, scale: Limits, cells: int) -> Line:
    step = (scale.high - scale.low) / max(cells, 1)
    first, last = (int((end - scale.low) / step) for end in span.values)
    drawn = []
    for n in range(cells):
        inside = first <= n <= last
        # The range's own end cells take the verdict of the value, not of the cell's middle.
        at = span.values.high if n == last else span.values.low if n == first else None
        zone = span.zone(scale.low + (n + 0.5) * step if at is None else at)
        drawn.append(("■" if inside else _ZONES[zone], zone if span.edges else "muted"))
    return [Span(glyph * len(list(run)), look) for (glyph, look), run in groupby(drawn)]
