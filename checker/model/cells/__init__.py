"""Reading one cell: numbers, units, bars, names and points."""
