"""O-ring gland squeeze and volume. The names in `__all__` are the whole public API.

>>> import sqgv
>>> result = sqgv.check(sqgv.standard_case("214", "piston"))
>>> result.status, round(result.deflection_min, 4)  # AS4716 Table 1A
('ok', 0.0054)
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from sqgv.case.model import Case, standard_case
    from sqgv.checking.result import Result, check
    from sqgv.checking.rule import Finding
    from sqgv.engine.limits import Limits
    from sqgv.errors import CaseError, InputError
    from sqgv.files.opening import load_case
    from sqgv.files.saving import save_case
    from sqgv.reporting.page import report
    from sqgv.search.find import FoundRings, find
    from sqgv.search.limits import Salvage, limits
    from sqgv.search.no_fit import NoFitError
    from sqgv.search.salvage_range import SalvageRange
    from sqgv.search.size import Sized, size
    from sqgv.search.spread import Spread, spread
    from sqgv.standards.status import Status

__version__ = "1.3.0"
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

# The modules that define those names, the quickest to load first.
_HOMES = (
    "errors",
    "case.model",
    "checking.result",
    "files.opening",
    "files.saving",
    "search.find",
    "search.limits",
    "search.no_fit",
    "search.size",
    "search.spread",
    "reporting.page",
)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]


if not TYPE_CHECKING:

    def __getattr__(name):
        # Loaded on first use, so that SQ and GV start without the rest.
        for home in _HOMES if name in __all__ else ():
            if hasattr(module := import_module(f"sqgv.{home}"), name):
                return getattr(module, name)
        raise AttributeError(f"module 'sqgv' has no attribute {name!r}")
