"""Spreadsheets of glands: reading, headings and writing."""
