"""A spread arranged for reading, alike on a terminal, a screen and a page."""

import math
from itertools import zip_longest
from typing import NamedTuple

from sqgv.case.fields import in_words
from sqgv.checking.result import Result, workings
from sqgv.engine.limits import Limits
from sqgv.reporting.ranges import Range, condition_title, ranges
from sqgv.reporting.terminal import paragraph
from sqgv.reporting.wording import verdict_line
from sqgv.search.spread import Past, Scatter, Spread
from sqgv.standards.quantities import LENGTH, End, worse_end

BARS, PLAIN_BARS = " ▁▂▃▄▅▆▇█", " ..::|||#"


class Chart(NamedTuple):
    title: str
    span: Range  # the worst case, and its limits
    scale: Limits
    scatter: Scatter
    figures: str  # nominal, mean and sigma
    outside: list[str]  # for each limit
    drivers: str

    def heights(self, cells: int) -> list[float]:
        """Of each cell across the scale, as a share of the tallest."""
        counts, (low, high) = [0.0] * cells, self.scatter.span
        per_cell = cells / (self.scale.high - self.scale.low)
        for place, count in enumerate(self.scatter.histogram):
            value = low + (place + 0.5) * (high - low) / len(self.scatter.histogram)
            counts[min(max(int((value - self.scale.low) * per_cell), 0), cells - 1)] += count
        return [count / max(counts) for count in counts]

    def zones(self, cells: int) -> list[str]:
        step = (self.scale.high - self.scale.low) / cells
        return [self.span.zone(self.scale.low + (n + 0.5) * step) for n in range(cells)]

    def bars(self, cells: int, rows: int, glyphs: str = BARS) -> list[str]:
        """From the top. Any count at all shows."""
        eighths = [math.ceil(height * 8 * rows) for height in self.heights(cells)]
        return [
            "".join(glyphs[min(max(n - 8 * row, 0), 8)] for n in eighths)
            for row in reversed(range(rows))
        ]

    def axis(self, cells: int) -> str:
        low, high = (f"{end:z.{self.span.places - 1}f}" for end in self.scale)
        return low + high.rjust(cells - len(low))


def share_text(count: int, samples: int) -> str:
    """
    >>> share_text(2500, 20_000), share_text(7, 20_000), share_text(0, 20_000)
    ('12.5 %', 'about 1 in 2,900', 'fewer than 1 in 6,600')
    """
    one_in = samples / (count or 3)
    step = 10 ** max(len(str(int(one_in))) - 2, 0)
    if count == 0:
        return f"fewer than 1 in {int(one_in // step * step):,}"
    return (
        f"{100 / one_in:.3g} %" if one_in <= 100 else f"about 1 in {round(one_in / step) * step:,}"
    )


def _side(past: Past) -> str:
    mark = " !!" if past.status == "critical" else ""
    return f"{'above' if past.end is End.MAX else 'below'} {past.limit:g}{mark}"


def charts(found: Spread, result: Result) -> list[Chart]:
    case, listed = found.case, []
    for condition, spans in ranges(result).items():
        for span in spans:
            scatter = found.results.get(worse_end(span.quantity, condition).stem)
            if scatter is None:
                continue
            # The limits that are near enough to matter, and the worst case.
            reach = span.values.high - scatter.span.low or abs(span.values.high) / 10 or 1
            near = [
                edge
                for edge in span.edges
                if scatter.span.low - reach <= edge <= span.values.high + reach
            ]
            low, high = (
                min(scatter.span.low, *near, math.inf),
                max(span.values.high, *near, -math.inf),
            )
            places = span.places + 1 if span.quantity.unit == LENGTH else span.places
            figures = ", ".join(
                f"{name} {getattr(scatter, name):z.{places}f}"
                for name in ("nominal", "mean", "sigma")
            )
            outside = [
                f"{_side(past)}: {share_text(past.assemblies, found.samples)}"
                for past in scatter.past
            ]
            drivers = (
                f"{in_words(case.type, key)} {100 * share:.0f} %"
                for key, share in scatter.drivers
                if share >= 0.005
            )
            listed.append(
                Chart(
                    f"{span.quantity.label}, {span.unit}; {condition_title(case, condition)}",
                    span,
                    Limits(low - reach / 20, high + reach / 20),
                    scatter,
                    figures,
                    outside,
                    ", ".join(drivers) or "no tolerance",
                )
            )
    return listed


def spread_heading(found: Spread) -> str:
    return f"{found.samples:,} assemblies, {found.distribution}, seed {found.seed}"


def spread_lines(found: Spread, result: Result, glyphs: str = BARS) -> list[str]:
    cells, zones = 36, {"ok": ".", "warning": "-", "critical": "x"}
    lines = [*paragraph("", f"{verdict_line(result)}, at the worst case"), spread_heading(found)]
    for chart in charts(found, result):
        left = [
            *chart.bars(cells, 2, glyphs),
            "".join(zones[zone] for zone in chart.zones(cells)),
            chart.axis(cells),
        ]
        beside = zip_longest(left, chart.outside or ["no limit"], fillvalue="")
        lines += [
            "",
            *paragraph("", f"{chart.title}: {chart.figures}"),
            *(f"{a:{cells}}  {b}".rstrip() for a, b in beside),
        ]
        lines += paragraph("Variance: ", chart.drivers)
    legend = "Under each histogram, . is within the limits, - is a warning and x is critical."
    lines += ["", *paragraph("", f"{legend} A limit with !! is a critical one.")]
    return (
        lines
        + paragraph("", " ".join(found.assumptions))
        + paragraph("", workings(result).not_checked_line)
    )
