"""Floors in plan: their geometry, and what touches what. `records` is light; the rest needs shapely."""
