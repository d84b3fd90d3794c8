"""Running batches of members, and building the records of their checks."""
