"""The choices that take a duty to a gland. `search/size.py` makes them in order."""
