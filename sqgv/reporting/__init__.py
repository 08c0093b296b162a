"""Results arranged for reading: terminal text, the section and the page."""
