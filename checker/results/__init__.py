"""The immutable result of a check, from which every output is made."""
