"""A groove for a ring, and with no ring, the ring too."""

from collections.abc import Mapping
from typing import NamedTuple

from sqgv.case.keys import MATES, RADIAL
from sqgv.case.model import Case
from sqgv.case.reading import read_keys
from sqgv.checking.result import Result
from sqgv.errors import CaseError, Problem
from sqgv.search.size_face import cut_length
from sqgv.search.size_groove import groove_for
from sqgv.search.size_ring import best_glands
from sqgv.standards import parker
from sqgv.standards.catalog import STANDARDS

NEXT_BEST = 4


class Sized(NamedTuple):
    result: Result  # of the complete case; its notes end with `why`
    why: list[str]  # each choice that was made for the user
    others: list[Result]  # the next best, where the ring was chosen
    cut_length: float | None = None  # of a cord


def size(keys: Mapping[str, object]) -> Sized:
    """A complete case. Its width, and a radial gland's groove, are sized afresh even if given.

    It takes keys and not a case, since the standard's own gland need not exist or fit.
    """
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
        why.append("Give groove_length or groove for the length to cut the cord.")
    result.notes += why
    return Sized(result, why, others, length)
