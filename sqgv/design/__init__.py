"""A case, its check, and the searches built on the check."""
