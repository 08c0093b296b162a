"""A batch's results as a table to read on a terminal."""

from collections.abc import Iterable, Iterator

from sqgv.case.keys import in_words
from sqgv.checking.result import unchecked_of
from sqgv.checking.rule import Unchecked
from sqgv.errors import printable
from sqgv.reporting.terminal import paragraph
from sqgv.sentences import listed
from sqgv.sheets.batch import Checked, filled_by_standard
from sqgv.standards.rings import ring_label


def batch_lines(rows: Iterable[Checked], several_sheets: bool) -> Iterator[str]:
    yield f"{'Row':>5}  {'Gland':29}{'Status':15}{'Squeeze, %':16}Fill, %"
    unchecked: dict[Unchecked, None] = {}
    sheet = None
    for checked in rows:
        if several_sheets and checked.table.sheet != sheet:
            sheet = checked.table.sheet
            yield f"Sheet {printable(sheet)}"
        result = checked.result
        lead = f"{checked.row.number:>5}{'h' if checked.row.hidden else ' '} "
        if result is None:
            yield f"{lead}{'':29}ERROR"
            yield from paragraph(" " * 7, checked.error)
            continue
        case = result.case
        name = printable(
            " ".join(filter(None, (case.name, case.ring and ring_label(case.ring), case.type)))
        )
        squeeze = (
            ""
            if result.squeeze_min is None
            else f"{result.squeeze_min:z.1f} to {result.squeeze_max:z.1f}"
        )
        fill = "" if result.fill_max is None else f"{result.fill_max:.1f}"
        name = name if len(name) < 29 else f"{name[:25]}..."
        yield f"{lead}{name:29}{checked.tally.upper():15}{squeeze:16}{fill}".rstrip()
        findings = checked.findings
        for finding in findings[:2]:
            yield from paragraph(" " * 7, finding.message)
        if len(findings) > 2:
            yield f"{'':7}And {len(findings) - 2} more."
        if filled := filled_by_standard(case):
            sizes = listed(in_words(case.type, key) for key in filled)
            yield from paragraph(" " * 7, f"The standard filled in the {sizes}.")
        unchecked |= dict.fromkeys(unchecked_of(result))
    if unchecked:
        topics = listed(dict.fromkeys(each.topic for each in unchecked))
        yield from paragraph("", f"Not checked in some or all rows: {topics}.")
    yield "Add -o RESULTS.xlsx for every result, and for what each row would need."
