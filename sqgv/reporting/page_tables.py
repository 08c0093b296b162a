"""The report's tables of results, findings, rules and spread."""

from collections.abc import Iterator
from html import escape
from itertools import pairwise

from sqgv.case.filling import Source
from sqgv.case.model import origin_of
from sqgv.checking.judging import all_bands
from sqgv.checking.result import Result, assumptions, not_checked_line, outcomes
from sqgv.checking.rule import Outcome, Rule, State
from sqgv.engine.limits import Limits
from sqgv.reporting.histograms import charts, spread_heading
from sqgv.reporting.labels import labelled
from sqgv.reporting.ranges import Range, condition_heading, limits_in_words, ranges, scales
from sqgv.search.spread import Spread
from sqgv.standards.criteria import Band
from sqgv.standards.quantities import Condition, End, Quantity

_ACCEPTED = "Accepted means past the usual limit, but no further than the published gland is."


def row(*cells: str) -> str:
    return f"<tr>{''.join(f'<td>{cell}</td>' for cell in cells)}</tr>\n"


def _status(look: str, text: str = "") -> str:
    return f'<b class="{look}">{text or look.upper()}</b>'


def _rests_on(result: Result, quantity: Quantity, condition: Condition) -> str:
    """The numbers of the notes whose assumptions a result rests on."""
    bearing = (each.text for each in assumptions(result) if each.bears_on(quantity, condition))
    return ", ".join(str(result.notes.index(text) + 1) for text in bearing)


def results_table(result: Result) -> Iterator[str]:
    table = ranges(result)
    spans_shown = scales(table)
    yield '<table class="results">'
    for condition, spans in table.items():
        heading = condition_heading(result.case, condition)
        nominal = "Nominal" if any(span.nominal_text for span in spans) else ""
        yield f'<tr><th colspan="2">{escape(heading)}</th><th colspan="2">{nominal}</th>'
        yield "<th>Recommended</th><th>Critical</th></tr>\n"
        for span in spans:
            notes = _rests_on(result, span.quantity, condition)
            if span.accepted:
                status = _status("assumed", "ACCEPTED")
            elif notes and span.status == "ok":
                status = _status("assumed", f"SEE NOTE {notes}")
            else:
                status = _status(span.status)
            yield row(
                f"{span.quantity.label}, {span.unit}",
                span.marked_text,
                span.nominal_text,
                _bar(span, spans_shown[span.quantity], "assumed" if notes else "ok"),
                *span.limit_words,
                status if span.edges or notes else "",
            )
    yield "</table>"


def _bar(span: Range, scale: Limits, within: str) -> str:
    def box(look: str, low: float, high: float, y: int, height: int) -> str:
        x, width = ((n / (scale.high - scale.low) * 100) for n in (low - scale.low, high - low))
        size = f'width="{max(width, 0.8):.1f}%" height="{height}"'
        return f'<rect class="{look}" x="{x:.1f}%" y="{y}" {size}/>'

    def look(value: float) -> str:
        zone = span.zone(value) if span.edges else "free"
        return within if zone == "ok" else zone

    zones = (
        box(look((low + high) / 2), low, high, 0, 12)
        for low, high in pairwise(sorted({*scale, *span.edges}))
    )
    return f'<svg class="bar">{"".join(zones)}{box("span", *span.values, 4, 4)}</svg>'


def findings_table(result: Result) -> Iterator[str]:
    def said(text: str) -> str:
        return escape(labelled(text, result.case.type))

    rows = (row(_status(f.status), said(f.message), escape(f.source)) for f in result.findings)
    yield f'<table class="findings">{"".join(rows)}</table>' if result.findings else "<p>None.</p>"
    yield f"<p>{escape(not_checked_line(result))}</p>"
    if result.notes:
        yield f"<h2>Notes</h2><ol>{''.join(f'<li>{said(note)}</li>' for note in result.notes)}</ol>"


def rules_table(result: Result) -> Iterator[str]:
    """A row for each rule that is missed or accepted. The others take a paragraph."""
    bands, every = all_bands(result.case), outcomes(result)
    rows = []
    for outcome in every:
        rule, miss = outcome.rule, outcome.miss
        if miss:
            band = bands.get(rule.measure) if rule.measure else None
            source = miss.source or (band and band.source) or rule.source
            cells = escape(rule.name), _limit(result, rule, band), escape(source)
            rows.append(row(_missed(outcome), *cells))
    if rows:
        yield f'<table class="rules">{"".join(rows)}</table>'
    if any(each.state is State.ACCEPTED for each in every):
        yield f'<p class="quiet">{_ACCEPTED}</p>'
    met = [each.rule for each in every if each.state is State.MET]
    assumed = [rule for rule in met if _rests_on_an_assumption(result, rule)]
    for look, lead, rules in (
        ("ok", "Met", [rule for rule in met if rule not in assumed]),
        ("assumed", "Met, as assumed", assumed),
        ("quiet", "Not checked", [each.rule for each in every if each.state is State.NOT_CHECKED]),
    ):
        if rules:
            yield f"<p>{_status(look, f'{lead}:')} {escape(_listed(rules))}.</p>"


def _listed(rules: list[Rule]) -> str:
    """The limits on one quantity at one condition are named once."""
    limits = [rule.measure for rule in rules if rule.measure and rule.edges]
    subjects = dict.fromkeys(
        f"{each.condition.value} {each.quantity.label.lower()}".strip() for each in limits
    )
    names = [f"limits on {', '.join(subjects)}"] if subjects else []
    names += [rule.name[0].lower() + rule.name[1:] for rule in rules if not rule.edges]
    return "; ".join(names)


def _limit(result: Result, rule: Rule, band: Band | None) -> str:
    if band is None or rule.measure is None:
        return ""
    words = limits_in_words(upper=band) if rule.measure.end is End.MAX else limits_in_words(band)
    return f"{words} ({rule.measure.quantity.unit.name(result.case.units)})"


def _missed(outcome: Outcome) -> str:
    if outcome.state is State.ACCEPTED:
        return _status("assumed", "ACCEPTED")
    is_note = outcome.status == "ok"
    return _status("assumed", "MISSED, A NOTE") if is_note else _status(outcome.status)


def _rests_on_an_assumption(result: Result, rule: Rule) -> bool:
    if rule.measure:
        return bool(_rests_on(result, rule.measure.quantity, rule.measure.condition))
    origins = {origin_of(result.case, key).source for key in (rule.key, *rule.needs)}
    return bool(origins & {Source.DEFAULT, Source.CONDITIONS})


def spread_table(scatter: Spread, result: Result) -> Iterator[str]:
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
        yield row(
            f'{picture}<div class="axis quiet">{axis}</div>', f"<b>{escape(chart.title)}</b>{said}"
        )
    yield f'</table><p class="quiet">{escape(" ".join(scatter.assumptions))}</p>'
