"""The columns that a batch adds. New ones go at the end, where they move nothing."""

from sqgv.standards.quantities import FIRST_RESULTS, LOAD_KEYS, NOMINALS, RESULTS

_FIXED = (
    "status",
    "error",
    "findings",
    *FIRST_RESULTS,
    "check_notes",
    "gap_max",
    "not_checked",
    "from_standard",
    "source_row",
    *NOMINALS,
    *LOAD_KEYS,
    "source_sheet",
)
LATER_RESULTS = {key: measure for key, measure in RESULTS.items() if key not in _FIXED}
RESULT_COLUMNS = (*_FIXED, *LATER_RESULTS)
