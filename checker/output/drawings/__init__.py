"""Drawings of one member, to scale, as SVG."""
