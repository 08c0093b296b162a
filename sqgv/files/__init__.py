"""Reading what users hand over, and writing without losing anything."""
