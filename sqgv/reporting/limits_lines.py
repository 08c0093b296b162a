"""What `sqgv limits` prints."""

from collections.abc import Iterator

from sqgv.case.showing import value_text
from sqgv.checking.result import Result, workings
from sqgv.reporting.inspection_text import inspection_sentences, inspection_verdict
from sqgv.reporting.salvage import caution, range_sentences
from sqgv.reporting.terminal import paragraph, paragraphs
from sqgv.search.inspection import Inspection
from sqgv.search.limits import Salvage


def salvage_lines(salvage: Salvage) -> list[str]:
    result, found = salvage.result, list(salvage.ranges.values())
    ranges = [line for each in found for line in _hanging(range_sentences(each, result))]
    closing = paragraph("", " ".join([*_beside_the_drawing(salvage), _basis(result)]))
    for note in result.notes:
        closing += paragraph("Note  ", note)
    closing += paragraph("", workings(result).not_checked_line)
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


def _basis(result: Result) -> str:
    units = "inches" if result.case.units == "in" else "mm"
    practice = workings(result).practice_title
    return f"Sizes are in {units}, and judged by {practice} with all else as drawn."


def inspection_lines(inspection: Inspection) -> list[str]:
    lines = [inspection_verdict(inspection), ""]
    for said in (*inspection_sentences(inspection), workings(inspection.part).not_checked_line):
        lines += paragraph("", said)
    return lines
