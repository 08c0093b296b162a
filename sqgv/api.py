"""The public API, gathered from its folders. Nothing else in sqgv imports this."""

from sqgv.case.model import Case as Case
from sqgv.case.model import standard_case as standard_case
from sqgv.checking.result import Result as Result
from sqgv.checking.result import check as check
from sqgv.checking.rule import Finding as Finding
from sqgv.engine.limits import Limits as Limits
from sqgv.errors import CaseError as CaseError
from sqgv.errors import InputError as InputError
from sqgv.files.opening import load_case as load_case
from sqgv.files.saving import save_case as save_case
from sqgv.reporting.notebook import notebook_html
from sqgv.reporting.page import report as report
from sqgv.search.find import FoundRings as FoundRings
from sqgv.search.find import find as find
from sqgv.search.limits import Salvage as Salvage
from sqgv.search.limits import limits as limits
from sqgv.search.no_fit import NoFitError as NoFitError
from sqgv.search.salvage_range import SalvageRange as SalvageRange
from sqgv.search.size import Sized as Sized
from sqgv.search.size import size as size
from sqgv.search.spread import Spread as Spread
from sqgv.search.spread import spread as spread
from sqgv.standards.status import Status as Status

# A notebook looks for this method. It is added here, since `checking` knows nothing of pages.
Result._repr_html_ = notebook_html  # type: ignore[attr-defined]
