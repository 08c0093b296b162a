"""The guide's list of glands, and what to know of the one that is pointed at."""

from sqgv.checking.result import failures, not_checked_line
from sqgv.reporting.callout import compound_text
from sqgv.reporting.terminal import aligned
from sqgv.reporting.wording import MARKS, verdict_text
from sqgv.search.size import Sized
from sqgv.standards.fits import Fit
from sqgv.standards.rings import ring_label
from sqgv.tui.lines import Line, Span, shortened, spread, wrapped

GLAND = "gland:"  # and its place in the list, as a click's target


def gland_lines(glands: list[Sized], pointed: int | None, width: int) -> list[Line]:
    """`pointed` is None while the focus is on a question."""
    lines = []
    rows = aligned([_cells(each) for each in glands])
    for n, (gland, row) in enumerate(zip(glands, rows, strict=True)):
        here, target = n == pointed, f"{GLAND}{n}"
        look = "current" if here else ""
        verdict = Span(f" {verdict_text(gland.result)} ", f"{gland.result.status}-badge", target)
        text = shortened(f"{'›' if here else ' '} {row}", width - len(verdict.text) - 1)
        lines.append(spread([Span(text, look, target, here)], [verdict], width, look, target))
    return [*lines, *_remarks(glands[pointed or 0], width)]


def _cells(gland: Sized) -> list[str]:
    """Each size is nominal, which is enough to choose by."""
    case = gland.result.case
    assert case.ring_section and case.width and case.groove

    def size(length: float) -> str:
        return f"{length:.3f}" if case.units == "in" else f"{length:.1f}"

    ring = ring_label(case.ring) if case.ring else f"{size(case.ring_section.mid)} cord"
    backups = {0: "", 1: "1 backup", 2: "2 backups"}[case.backups]
    diameter = case.groove.nominal if isinstance(case.groove, Fit) else case.groove.mid
    if case.depth is None:
        groove = f"Ø{size(diameter)}, {size(case.width.mid)} wide"
    elif case.groove_length:
        groove = f"{size((case.mouth_width or case.width).mid)} wide, {size(case.depth.mid)} deep"
    else:
        across = 2 * case.width.mid * (-1 if case.type == "face-internal" else 1)
        inner, outer = sorted([diameter, diameter + across])
        groove = f"Ø{size(inner)} to Ø{size(outer)}, {size(case.depth.mid)} deep"
    return [ring, ", ".join(filter(None, [compound_text(case), backups])), groove]


def _remarks(gland: Sized, width: int) -> list[Line]:
    lines = []
    for outcome in failures(gland.result):
        assert outcome.miss
        mark = Span(MARKS[outcome.status].rjust(2), outcome.status)
        lines += wrapped(f"{outcome.miss.statement}.", width, outcome.status, mark)
    return lines + wrapped(not_checked_line(gland.result), width, "muted")
