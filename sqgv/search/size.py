"""A groove for a ring, and with no ring, the ring too."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from sqgv.case.drawing_notes import drawing_notes
from sqgv.case.keys import MATES, RADIAL
from sqgv.case.model import Case, given_keys
from sqgv.case.reading import read_keys
from sqgv.checking.result import Result, record
from sqgv.errors import CaseError, Problem
from sqgv.search.size_face import cut_length
from sqgv.search.size_groove import groove_for
from sqgv.search.size_ring import best_glands
from sqgv.sentences import KeyName, Sentence
from sqgv.standards import parker
from sqgv.standards.catalog import STANDARDS

NEXT_BEST = 4


@dataclass(frozen=True)
class Sized:
    """What `size` chose.

    `result` is the check of the complete gland, and `result.case` has its dimensions. `why` gives
    each choice that was made for you; the result's notes end with the same. Where the ring was
    chosen, `alternatives` are the next best. `cut_length` is a cord's.
    """

    result: Result
    why: list[str]
    alternatives: list[Result]
    cut_length: float | None

    def to_dict(self) -> dict[str, Any]:
        """What `--json` prints."""
        data = self.result.to_dict() | {"drawing_notes": drawing_notes(self.result.case)}
        if self.alternatives:
            data["alternatives"] = [
                {"ring": each.case.ring} | record(each) for each in self.alternatives
            ]
        if self.cut_length:
            data["cut_length"] = self.cut_length
        return data


def size(case: Case) -> Sized:
    """Size a groove for the case's ring; with no ring, choose that too.

    The width, and a radial gland's groove, are sized afresh even if the case gives them.
    If no design passes, a `NoFitError` says why.
    """
    return size_from_keys(given_keys(case))


def size_from_keys(keys: Mapping[str, object]) -> Sized:
    """The same from keys that need not make a case, as when a standard has no gland that fits."""
    problems: list[Problem] = []
    given = read_keys(keys, problems)
    if problems:
        raise CaseError(problems)
    standard, kind = STANDARDS.get(str(given.pop("standard", ""))), str(given["type"])
    if standard and kind not in standard.types:
        raise CaseError([("standard", f"{standard.title} has no {kind} glands")])
    if given.pop("mouth_width", None) and not standard:
        standard = parker.DOVETAIL
    for key in ("width", "groove") if kind in RADIAL else ("width",):
        given.pop(key, None)
    case = Case(**given)
    if kind in RADIAL and not getattr(case, MATES[kind]):
        raise CaseError([(MATES[kind], "is missing; the groove is sized from it")])
    if case.ring_id and not case.ring_section:
        raise CaseError([("ring_section", "is missing; give it, or ring")])

    # A face's section alone is a cord.
    if case.ring_id or (case.ring_section and kind not in RADIAL):
        (result, why), others = groove_for(case, standard), []
    else:
        (result, why), *rest = best_glands(case, standard, 1 + NEXT_BEST)
        others = [each.result for each in rest]
    length = cut_length(result.case)
    if length:
        places = 2 if case.units == "in" else 1
        why.append(f"Cut the cord {length:.{places}f} {case.units} long, the groove's centre line.")
    elif not result.case.ring_id:
        why.append(
            Sentence(
                "Give ", KeyName("groove_length"), " or groove for the length to cut the cord."
            )
        )
    result.notes += why
    return Sized(result, why, others, length)
