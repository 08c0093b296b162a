"""What `sqgv limits` prints."""

from collections.abc import Iterator

from sqgv.case.model import Case
from sqgv.case.showing import criteria_title, value_text
from sqgv.checking.result import not_checked_line
from sqgv.reporting.inspection_text import inspection_sentences, inspection_verdict
from sqgv.reporting.salvage import caution, range_sentences
from sqgv.reporting.terminal import paragraph, paragraphs
from sqgv.search.inspection import Inspection
from sqgv.search.limits import Salvage


def salvage_lines(salvage: Salvage) -> list[str]:
    result, case, found = salvage.result, salvage.result.case, list(salvage.ranges.values())
    ranges = [line for each in found for line in _hanging(range_sentences(each, result))]
    closing = paragraph("", " ".join([*_beside_the_drawing(salvage), _basis(case)]))
    for note in result.notes:
        closing += paragraph("Note  ", note)
    closing += paragraph("", not_checked_line(result))
    return paragraphs(paragraph("", caution(result)), ranges, closing)


def _hanging(text: str) -> list[str]:
    first, *rest = paragraph("  ", text)
    return [first.lstrip(), *rest]


def _beside_the_drawing(salvage: Salvage) -> Iterator[str]:
    case = salvage.result.case
    if salvage.vary:
        found = salvage.ranges[salvage.vary]
        yield f"The drawing has {value_text(salvage.vary, found.drawn, case.units)}."
        if found.past_the_table:
            yield f"Part of the range is outside {found.past_the_table}."
    elif any(each.past_the_table for each in salvage.ranges.values()):
        yield "These ranges go outside the published limits, so they are not for a new drawing."


def _basis(case: Case) -> str:
    units = "inches" if case.units == "in" else "mm"
    return f"Sizes are in {units}, and judged by {criteria_title(case)} with all else as drawn."


def inspection_lines(inspection: Inspection) -> list[str]:
    lines = [inspection_verdict(inspection), ""]
    for said in (*inspection_sentences(inspection), not_checked_line(inspection.part)):
        lines += paragraph("", said)
    return lines
