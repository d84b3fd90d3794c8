"""Finds the bars of each slab and beam from their geometry."""
