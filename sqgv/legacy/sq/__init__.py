"""SQ.BAS: squeeze and stretch."""
