"""The columns that a batch adds. New ones go at the end, where they move nothing."""

from sqgv.standards.quantities import FIRST_RESULTS, NOMINALS

RESULT_COLUMNS = (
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
)
