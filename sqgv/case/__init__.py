"""A case: its keys, how they are written, what is filled in, and what cannot exist."""
