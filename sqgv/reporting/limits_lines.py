"""What `sqgv limits` prints."""

from sqgv.case.showing import criteria_name, value_text
from sqgv.checking.result import not_checked_line
from sqgv.reporting.inspection_text import inspection_sentences, inspection_verdict
from sqgv.reporting.salvage import caution, missed_text, range_text
from sqgv.reporting.terminal import paragraph
from sqgv.search.inspection import Inspection
from sqgv.search.limits import Salvage


def salvage_lines(salvage: Salvage) -> list[str]:
    result, case, found = salvage.result, salvage.result.case, list(salvage.ranges.values())
    lines = paragraph("", caution(result))
    for each in found:
        lines.append(f"{each.vary} may be {range_text(each, case.units)}")
        lines += paragraph("  ", missed_text(each))
        if each.past_the_table:
            lines.append(f"  That range reaches beyond {each.past_the_table}.")
    drawn = "Each with the others as drawn"
    if salvage.vary:
        drawn = f"The case has {value_text(salvage.vary, found[0].drawn, case.units)}"
    lines.append(f"{drawn}; criteria {criteria_name(case)}; units {case.units}.")
    for note in result.notes:
        lines += paragraph("Note  ", note)
    return lines + paragraph("", not_checked_line(result))


def inspection_lines(inspection: Inspection) -> list[str]:
    lines = [inspection_verdict(inspection), ""]
    for said in (*inspection_sentences(inspection), not_checked_line(inspection.part)):
        lines += paragraph("", said)
    return lines
