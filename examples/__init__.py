"""Example designs, which the local page offers."""
