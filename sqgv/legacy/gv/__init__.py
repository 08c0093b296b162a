"""GV.BAS: gland volume and occupancy."""
