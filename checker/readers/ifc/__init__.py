"""Reads an IFC model: as floors in plan, or as a list of slabs."""
