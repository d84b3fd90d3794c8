"""Reads designs from spreadsheets."""
