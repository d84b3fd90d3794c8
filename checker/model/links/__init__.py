"""Linking members that name each other: neighbours, chains of spans, and the slabs on beams."""
