"""Searches that run the check many times."""
