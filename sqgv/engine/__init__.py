"""The equations: pure functions, with no I/O and no wording."""
