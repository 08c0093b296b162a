"""Decoding, safe writing, and case files."""
