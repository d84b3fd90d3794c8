"""The design model: its fields, their validation, and members as columns."""
