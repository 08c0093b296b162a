"""Recomputing what the standards publish, with the installed code."""

import csv
from collections.abc import Iterator
from itertools import zip_longest
from typing import NamedTuple

from sqgv.case.model import standard_case
from sqgv.checking.result import check, workings
from sqgv.legacy.golden import FIGURES, GOLDEN, recordings
from sqgv.standards import as568, as6235
from sqgv.standards.quantities import DEFLECTION, ends

# Where the standard departs from its own method: the published value, and the one it gives.
KNOWN = {
    "-006 external occupancy": ("84.05", "82.88", "not what Appendix A gives"),
    "-008 internal occupancy": ("98.58", "99.90", "not what Appendix A gives"),
    "-211 external diameter": ("0.796/0.926", "0.796/0.801", "a misprint"),
    "-008 internal diameter": ("0.323/0.328", "0.320/0.325", "enlarged on purpose"),
    "-009 internal diameter": ("0.353/0.357", "0.351/0.356", "enlarged on purpose"),
}

Comparison = tuple[str, str, str]  # item, published, computed


class Discrepancy(NamedTuple):
    item: str
    published: str
    computed: str
    known: bool
    reason: str


class Tally(NamedTuple):
    name: str
    total: int
    discrepancies: list[Discrepancy]

    @property
    def agreed(self) -> int:
        return self.total - len(self.discrepancies)

    @property
    def passed(self) -> bool:
        return all(discrepancy.known for discrepancy in self.discrepancies)


def verify() -> list[Tally]:
    return [
        _tally("ARP4727 Figures 1-4", _figures()),
        _tally("AS4716 Table 1A squeeze values", _table_1a()),
        _tally("AS6235 Table 8 occupancies", _occupancies()),
        _tally("AS6235 Table 8 diameters", _diameters()),
        _tally("Printouts recorded under QBasic", _recordings()),
    ]


def _tally(name: str, comparisons: Iterator[Comparison]) -> Tally:
    compared = list(comparisons)
    discrepancies = []
    for item, published, computed in compared:
        if published != computed:
            known = KNOWN.get(item, ())[:2] == (published, computed)
            reason = KNOWN[item][2] if known else "UNEXPECTED"
            discrepancies.append(Discrepancy(item, published, computed, known, reason))
    return Tally(name, len(compared), discrepancies)


def _rows(name: str) -> list[dict[str, str]]:
    return list(csv.DictReader((GOLDEN / name).read_text("ascii").splitlines()))


def _figures() -> Iterator[Comparison]:
    for figure in FIGURES:
        published, computed = [*figure.differences(figure.regenerate()), ("", "")][0]
        yield f"Figure {figure.number}", published, computed


def _recordings() -> Iterator[Comparison]:
    for number, recording in enumerate(recordings(), 1):
        lines = (text.split("\r\n") for text in (recording.printout, recording.regenerate()))
        pairs = zip_longest(*lines, fillvalue="(no line)")
        theirs, ours = next((pair for pair in pairs if pair[0] != pair[1]), ("", ""))
        yield f"Printout {number} ({recording.name})", theirs, ours


def _table_1a() -> Iterator[Comparison]:
    for row in _rows("as4716_table_1a.csv"):
        for kind in ("piston", "rod"):
            found = workings(check(standard_case(row["dash"], kind))).measures
            for measure in ends(DEFLECTION):
                key = measure.key
                # The table shows lost contact as 0.
                yield (
                    f"-{row['dash']} {kind} {key}",
                    row[f"{kind}_{key}"],
                    f"{max(found[measure], 0):.4f}",
                )


def _table_8() -> Iterator[tuple[dict[str, str], str]]:
    for row in _rows("as6235_table_8.csv"):
        yield from (
            (row, side) for side in ("internal", "external") if row[f"{side}_occupancy_max"]
        )


def _occupancies() -> Iterator[Comparison]:
    for row, side in _table_8():
        fill = check(standard_case(row["dash"], f"face-{side}")).hot_fill_max
        yield f"-{row['dash']} {side} occupancy", row[f"{side}_occupancy_max"], f"{fill:.2f}"


def _diameters() -> Iterator[Comparison]:
    for row, side in _table_8():
        _, ring_id, section = as568.ring(row["dash"])
        depth, internal = as6235.groove_depth(section), side == "internal"
        low, high = as6235.groove_diameter(internal, ring_id.mid, section.mid, depth.mid)
        column = "internal_od" if internal else "external_id"
        published = f"{row[f'{column}_low']}/{row[f'{column}_high']}"
        yield f"-{row['dash']} {side} diameter", published, f"{low:.3f}/{high:.3f}"
