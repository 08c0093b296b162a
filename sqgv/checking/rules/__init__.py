"""The rules, a file to a subject. `table.py` gathers them."""
