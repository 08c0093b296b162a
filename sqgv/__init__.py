"""O-ring gland squeeze and volume."""

__version__ = "1.0.0"
