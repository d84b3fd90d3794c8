"""Turns the solids of an IFC model into floors in plan."""
