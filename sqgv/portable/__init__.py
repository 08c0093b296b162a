"""sqgv for a PC with nothing installed: one HTML file, or a Windows folder."""
