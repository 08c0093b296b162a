"""The one-page design record."""

from collections.abc import Iterator
from datetime import date
from html import escape
from itertools import pairwise
from pathlib import Path

from sqgv import __version__
from sqgv.case.keys import KEYS, RADIAL, key_label
from sqgv.case.model import Case, used_keys
from sqgv.case.showing import criteria_name, with_unit
from sqgv.checking.result import Result, not_checked_line
from sqgv.engine.limits import Limits
from sqgv.errors import InputError
from sqgv.files.safe import write_text
from sqgv.report.histograms import charts, spread_heading
from sqgv.report.outline import CORNERS, outline, section_remarks
from sqgv.report.ranges import Range, condition_heading, ranges, scales
from sqgv.report.section_svg import section_svg
from sqgv.report.wording import case_title, drawing_notes, origin_text, verdict_text
from sqgv.search.spread import Spread
from sqgv.standards.quantities import Condition

_METHOD = {
    "all": """Every range is the worst case of the tolerances. Percent squeeze is on the free
section. Fill is by exact volume, with wall angle and corner radii (ARP4727 Appendix C).""",
    "radial": """Squeeze is the section, thinned by stretch, less the gland's depth with clearance
and run-out fully to one side (AS4716 Appendix A). Stretch pairs opposite limits of seat and
ring.""",
    "face": """Squeeze is the section less the groove's depth (AS6235 Appendix A). Stretch is the
free ring against the wall that supports it; its findings use the nominal fit.""",
    "service": """Each part is scaled by its own CTE. Stretch and thinning are taken at temperature.
Cold and hot results are the extremes over the new ring and the soaked one (AS6235 Eq. 1).""",
}


def write_report(result: Result, path: Path, scatter: Spread | None = None) -> Path:
    if path.exists() and path.suffix.lower() not in (".html", ".htm"):
        raise InputError(f"{path} exists and is not an .html file, so it was not replaced")
    return write_text(path, report_html(result, scatter))


def report_html(result: Result, scatter: Spread | None = None) -> str:
    case = result.case
    title, table = case_title(case), ranges(result)
    method = [_METHOD["all"], _METHOD["radial" if case.type in RADIAL else "face"]]
    method += [_METHOD["service"]] * (len(table) > 1)
    under = f"{title}. " if case.name else ""
    return f"""<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{escape(case.name or title)}</title>
<style>
{Path(__file__).with_suffix(".css").read_text("ascii")}</style>
</head>
<body>
<header><div><h1>{escape(case.name or title)}</h1>
<p class="quiet">{escape(under)}Criteria: {criteria_name(case)}.</p></div>
<b class="verdict {result.status}">{verdict_text(result)}</b></header>
<p class="comment">{escape(case.comment)}</p>
{_figure(case)}
<h2>Results</h2>
<table class="results">{"".join(_results(case, table))}</table>
<p class="quiet">The bar is the range; green is recommended, amber a warning, red critical.</p>
<h2>Findings</h2>
{"".join(_findings(result))}
{"".join(_spread(scatter, result)) if scatter else ""}
<h2>Inputs</h2>
<table class="inputs">{"".join(_inputs(case))}</table>
<p>{escape(" ".join(drawing_notes(case)))}</p>
<h2>Method</h2>
<p>{escape(" ".join(method))}</p>
<footer>sqgv {__version__}, {date.today()}. sqgv is not affiliated with SAE and does not replace \
the standards.</footer>
</body>
</html>
"""


def _figure(case: Case) -> str:
    drawn = outline(case, len(CORNERS) - 1)
    if drawn is None:
        return '<p class="quiet">The case has too few dimensions for a section.</p>'
    units = "inches" if case.units == "in" else "mm"
    caption = f"Section to scale at {CORNERS[-1]}, ambient; dimensions in {units}."
    caption += "".join(f" {remark}" for remark in section_remarks(case, drawn))
    return f"<figure>{section_svg(case, drawn)}<figcaption>{escape(caption)}</figcaption></figure>"


def _row(*cells: str) -> str:
    return f"<tr>{''.join(f'<td>{cell}</td>' for cell in cells)}</tr>\n"


def _status(status: str) -> str:
    return f'<b class="{status}">{status.upper()}</b>'


def _results(case: Case, table: dict[Condition, list[Range]]) -> Iterator[str]:
    spans_shown = scales(table)
    for condition, spans in table.items():
        heading = condition_heading(case, condition)
        yield f'<tr><th colspan="3">{escape(heading)}</th><th>Limits (critical)</th></tr>\n'
        for span in spans:
            limits = ", ".join(
                filter(None, (_limit("≥", *span.lower[:2]), _limit("≤", *span.upper[:2])))
            )
            status = _status(span.status) if span.edges else ""
            if span.accepted:
                status = '<b class="ok">SEE NOTE</b>'
            yield _row(
                f"{span.quantity.label}, {span.unit}",
                span.marked_text,
                _bar(span, spans_shown[span.quantity]),
                limits,
                status,
            )


def _limit(sign: str, limit: float | None, critical: float | None) -> str:
    if limit is None:
        return "" if critical is None else f"({sign if critical else '&gt;'} {critical:g})"
    return f"{sign} {limit:g}" + ("" if critical is None else f" ({critical:g})")


def _bar(span: Range, scale: Limits) -> str:
    def box(look: str, low: float, high: float, y: int, height: int) -> str:
        x, width = ((n / (scale.high - scale.low) * 100) for n in (low - scale.low, high - low))
        size = f'width="{max(width, 0.8):.1f}%" height="{height}"'
        return f'<rect class="{look}" x="{x:.1f}%" y="{y}" {size}/>'

    zones = (
        box(span.zone((low + high) / 2) if span.edges else "free", low, high, 0, 12)
        for low, high in pairwise(sorted({*scale, *span.edges}))
    )
    return f'<svg class="bar">{"".join(zones)}{box("span", *span.values, 4, 4)}</svg>'


def _findings(result: Result) -> Iterator[str]:
    rows = (_row(_status(f.status), escape(f.message), escape(f.source)) for f in result.findings)
    yield f'<table class="findings">{"".join(rows)}</table>' if result.findings else "<p>None.</p>"
    yield f"<p>{escape(not_checked_line(result))}</p>"
    if result.notes:
        yield f"<ul>{''.join(f'<li>{escape(note)}</li>' for note in result.notes)}</ul>"


def _spread(scatter: Spread, result: Result) -> Iterator[str]:
    yield f'<h2>Spread</h2><p>{escape(spread_heading(scatter))}.</p><table class="spread">'
    for chart in charts(scatter, result):
        cells = 60
        columns = zip(chart.heights(cells), chart.zones(cells), strict=True)
        boxes = "".join(
            f'<rect class="{zone if chart.span.edges else "free"}" x="{x}" width="1" height="16"/>'
            f'<rect class="span" x="{x}.1" y="{16 - 15 * height:.2f}" width="0.8"'
            f' height="{15 * height:.2f}"/>'
            for x, (height, zone) in enumerate(columns)
        )
        axis = "".join(f"<span>{end}</span>" for end in chart.axis(cells).split())
        picture = (
            f'<svg class="histogram" viewBox="0 0 {cells} 16" role="img"'
            f' aria-label="Histogram">{boxes}</svg>'
        )
        words = [
            chart.figures.capitalize(),
            "; ".join(chart.outside).capitalize(),
            f"Variance: {chart.drivers}",
        ]
        said = "".join(f"<br>{escape(line)}." for line in words if line)
        yield _row(
            f'{picture}<div class="axis quiet">{axis}</div>', f"<b>{escape(chart.title)}</b>{said}"
        )
    yield f'</table><p class="quiet">{escape(" ".join(scatter.assumptions))}</p>'


def _inputs(case: Case) -> Iterator[str]:
    used = used_keys(case)
    for key in KEYS:
        if key in used and key not in ("name", "comment", "type", "units", "criteria"):
            value = with_unit(key, used[key], case.units)
            cells = key_label(case.type, key), value, origin_text(case, key)
            yield _row(*map(escape, cells))
