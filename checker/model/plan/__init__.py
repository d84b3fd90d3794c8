"""Floors in plan: their geometry, and what touches what. Only `build` and what it imports need shapely."""
