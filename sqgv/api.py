"""The public API, gathered from its folders. Nothing else in sqgv imports this."""

from sqgv.case.model import Case, standard_case
from sqgv.checking.result import Result, check
from sqgv.checking.rule import Finding
from sqgv.engine.limits import Limits
from sqgv.errors import CaseError, InputError
from sqgv.files.opening import load_case
from sqgv.files.saving import save_case
from sqgv.reporting.notebook import notebook_html
from sqgv.reporting.page import report
from sqgv.search.find import FoundRings, find
from sqgv.search.limits import Salvage, limits
from sqgv.search.no_fit import NoFitError
from sqgv.search.salvage_range import SalvageRange
from sqgv.search.size import Sized, size
from sqgv.search.spread import Spread, spread
from sqgv.standards.status import Status

__all__ = [
    "Case",
    "CaseError",
    "Finding",
    "FoundRings",
    "InputError",
    "Limits",
    "NoFitError",
    "Result",
    "Salvage",
    "SalvageRange",
    "Sized",
    "Spread",
    "Status",
    "check",
    "find",
    "limits",
    "load_case",
    "report",
    "save_case",
    "size",
    "spread",
    "standard_case",
]

# A notebook looks for this method. It is added here, since `checking` knows nothing of pages.
Result._repr_html_ = notebook_html  # type: ignore[attr-defined]
