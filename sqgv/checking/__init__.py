"""The check: one assembly, the worst cases, the rules and the result."""
