"""Lists the slabs of an IFC model."""
