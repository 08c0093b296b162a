"""Runs SQ.BAS and GV.BAS beside the port."""
